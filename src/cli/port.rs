//! `scmc port`

use std::path::{Path, PathBuf};

use clap::Args;

use super::Flags;
use super::console::{Console, Status, print_error};
use super::inputs::Inputs;
use super::sources::{entry_name, write_sources};
use crate::PortOptions;
use crate::project::disk::{folder_of, on_disk};
use crate::project::file::Project;

const EXAMPLES: &str = "\
Examples:
  scmc port main.sc --game gta3 --to vc -o vc/main.sc         another game
  scmc port mod.sc --game sa --to-syntax sanny -o mod.txt     the other syntax
  scmc port mod.txt --game vc --to sa --to-syntax gta3script -o -

What cannot be ported is reported, and marked TODO(port) in the output, which is still written.";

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

pub(super) fn run(arguments: &Arguments) -> Status {
    let inputs = Inputs::default();
    let flags = match Project::in_folder(&inputs, folder_of(&on_disk(&arguments.source))) {
        Ok(project) => project.under(&arguments.flags),
        Err(report) => return Console::new(arguments.flags.message_format).conclude(Err(report)),
    };
    let ported = entry_name(&arguments.output).and_then(|entry_name| {
        let target = PortOptions {
            entry_name,
            ..arguments.target.clone()
        };
        let port = crate::port(&arguments.source, &inputs, &flags.options, &target)?;
        let files: Vec<(&Path, &[u8])> = port.files().collect();
        write_sources(&arguments.output, &files, arguments.force, &inputs)?;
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
