//! `scmc port`

use std::path::{Path, PathBuf};

use clap::Args;

use super::Flags;
use super::console::{Console, Status, print_error};
use super::devices::is_null;
use super::inputs::Inputs;
use super::output::{is_stdout, write_files};
use super::sources::{entry_name, write_sources};
use crate::PortOptions;
use crate::project::disk::{folder_of, on_disk};
use crate::project::file::Project;

const EXAMPLES: &str = "\
Examples:
  scmc port main.sc --game gta3 --to vc -o vc/main.sc         another game
  scmc port mod.sc --game sa --to-syntax sanny -o mod.txt     the other syntax
  scmc port mod.txt --game vc --to sa --to-syntax gta3script -o -

What cannot be ported is reported, and marked TODO(port) in the output, which is still written.
The port's questions go into a .rules.yaml file beside it. Answer them there, and port again.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// The project's main file
    source: PathBuf,

    /// The main file to write, with any others beside it; - is standard output
    #[arg(short, long, value_name = "ENTRY")]
    output: PathBuf,

    /// Replace files that exist, other than the input
    #[arg(long)]
    force: bool,

    #[command(flatten)]
    target: PortOptions,

    #[command(flatten)]
    flags: Flags,
}

fn rules_beside(output: &Path) -> Option<PathBuf> {
    (!is_stdout(output) && !is_null(output)).then(|| output.with_extension("rules.yaml"))
}

pub(super) fn run(arguments: &Arguments) -> Status {
    let inputs = Inputs::default();
    let flags = match Project::in_folder(&inputs, folder_of(&on_disk(&arguments.source))) {
        Ok(project) => project.under(&arguments.flags),
        Err(report) => return Console::new(arguments.flags.message_format).conclude(Err(report)),
    };
    let ported = entry_name(&arguments.output).and_then(|entry_name| {
        let target = PortOptions {
            rules: (arguments.target.rules.clone()).or_else(|| rules_beside(&arguments.output)),
            entry_name,
            ..arguments.target.clone()
        };
        let port = crate::port(&arguments.source, &inputs, &flags.options, &target)?;
        let files: Vec<(&Path, &[u8])> = port.files().collect();
        let may_replace = |old: &[u8]| arguments.force || port.is_unedited(old);
        write_sources(&arguments.output, &files, may_replace, &inputs)?;
        if let Some((path, text)) = target.rules.as_ref().zip(port.rules()) {
            // It is one of the inputs, and the only one that a port is meant to change.
            write_files(&[(on_disk(path), text.as_bytes())], &Inputs::default())?;
        }
        Ok(port)
    });
    match ported {
        Ok(port) => {
            print_error(&port.render(flags.message_format.unwrap_or_default()));
            if port.report().has_errors() {
                Status::Errors
            } else {
                Status::Done
            }
        }
        Err(report) => Console::new(flags.message_format).conclude(Err(report)),
    }
}
