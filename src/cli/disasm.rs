//! `scmc disasm`

use std::path::{Path, PathBuf};

use clap::Args;
use scmc_ir::{Diagnostic, Severity, SourceMap, Span, find_path};
use scmc_scm::DecodeError;
use scmc_scm::binary::fitting_games;

use super::Flags;
use super::console::{Console, Status};
use super::inputs::Inputs;
use super::output::{SCRIPT_IMG, write_file};
use crate::disk::{extension_of, folder_of, read_named};
use crate::target::Target;
use crate::{Options, Report, codes};

#[derive(Args)]
#[command(after_help = "Example:\n  scmc disasm main.scm --game vc -o main.asm")]
pub(super) struct Arguments {
    /// A main.scm, with any script.img beside it, or a CLEO script
    binary: PathBuf,

    /// Where the listing goes; - is standard output
    #[arg(short, long, value_name = "LISTING", default_value = "-")]
    output: PathBuf,

    /// List code that cannot be read as data, with a warning
    #[arg(long)]
    keep_going: bool,

    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(arguments: &Arguments) -> Status {
    (arguments.flags).run_beside(&arguments.binary, |options, inputs, console| {
        let (path, main) = read_named(inputs, &arguments.binary)?;
        let game = guess_game(&main, options, console);
        let dialect = Target::load(inputs, options, game.as_deref())?.dialect;
        let has_archive = dialect.limits().streamed_scripts > 0 && extension_of(&path) == "scm";
        let archive = has_archive.then(|| archive_beside(&path, inputs));
        let archive = archive.transpose()?.flatten();

        let (listing, faults) =
            scmc_scm::disassemble_leniently(&main, archive.as_deref(), &dialect)
                .map_err(|fault| report(&path, vec![fault], Severity::Error))?;
        let severity = if arguments.keep_going {
            Severity::Warning
        } else {
            Severity::Error
        };
        let report = report(&path, faults, severity).denying_warnings(options.deny_warnings);
        if report.has_errors() {
            return Err(report);
        }
        console.report(&report);
        write_file(&arguments.output, listing.as_bytes(), inputs)
    })
}

/// The game to use where the options name none.
fn guess_game(main: &[u8], options: &Options, console: Console) -> Option<String> {
    if options.game.is_some() || options.mode.is_some() {
        return None;
    }
    let game = fitting_games(main).into_iter().next()?;
    console.say(&format!(
        "note: read as a script of {}; --game chooses another",
        game.title()
    ));
    Some(game.id().to_owned())
}

fn archive_beside(main: &Path, inputs: &Inputs) -> Result<Option<Vec<u8>>, Report> {
    let path = find_path(inputs, folder_of(main), SCRIPT_IMG);
    path.map(|path| Ok(read_named(inputs, &path)?.1))
        .transpose()
}

fn report(path: &Path, faults: Vec<DecodeError>, severity: Severity) -> Report {
    let diagnostics = faults.into_iter().map(|fault| {
        let message = format!(
            "{}, byte {}: {}",
            path.display(),
            fault.offset,
            fault.message
        );
        Diagnostic {
            help: fault.help,
            ..Diagnostic::new(severity, codes::BAD_BINARY, Span::NONE, message)
        }
    });
    Report::new(SourceMap::default(), diagnostics.collect())
}
