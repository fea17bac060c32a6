//! `scmc disasm`

use std::path::PathBuf;

use clap::Args;
use scmc_ir::{Severity, SourceMap};

use super::Flags;
use super::console::Status;
use super::output::write_file;
use crate::Report;
use crate::pipeline::binary_input::CompiledFile;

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
        let input = CompiledFile::open(&arguments.binary, inputs, options)?;
        input.note.iter().for_each(|note| console.say(note));
        let machine = crate::pipeline::backend::load(&input.dialect, inputs, options)?;
        let listed = machine.disassemble(&input.main, input.script_img.as_deref(), &input.dialect);
        let (listing, faults) = listed.map_err(|fault| input.failure(fault))?;
        let severity = if arguments.keep_going {
            Severity::Warning
        } else {
            Severity::Error
        };
        let mut sources = SourceMap::default();
        let mut diagnostics = machine.option_warnings(&mut sources);
        diagnostics.extend(input.diagnostics(faults, severity));
        let report = Report::new(sources, diagnostics).with_levels(&options.levels()?);
        if report.has_errors() {
            return Err(report);
        }
        console.report(&report);
        write_file(&arguments.output, listing.text.as_bytes(), inputs)
    })
}
