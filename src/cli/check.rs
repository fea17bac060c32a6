//! `scmc check`

use std::path::PathBuf;

use clap::Args;

use super::console::{Console, Status};
use super::inputs::Inputs;
use super::{Flags, batch, build};

#[derive(Args)]
#[command(after_help = "Example:\n  scmc check main.sc --game vc --message-format short")]
pub(super) struct Arguments {
    /// Main files, patterns such as *.sc, or folders of scripts; those of scmc.yaml when absent
    #[arg(value_name = "SOURCE")]
    sources: Vec<PathBuf>,

    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(arguments: &Arguments) -> Status {
    let inputs = Inputs::default();
    match batch::plan(&arguments.sources, &arguments.flags, &inputs) {
        Ok(jobs) => batch::run_all(&jobs, |job| {
            let built = build::compile(job, job.output.as_ref(), &inputs)?;
            Ok(batch::Remarks {
                notes: built.notes(),
                warnings: vec![built.warnings],
                written: Vec::new(),
            })
        }),
        Err(report) => Console::new(arguments.flags.message_format).conclude(Err(report)),
    }
}
