//! `scmc completions`

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use super::CommandLine;
use super::console::print;
use crate::Report;

#[derive(Args)]
#[command(after_help = "Example:\n  scmc completions powershell >> $PROFILE")]
pub(super) struct Arguments {
    #[arg(ignore_case = true)]
    shell: Shell,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Report> {
    let (mut command, mut script) = (CommandLine::command(), Vec::new());
    clap_complete::generate(arguments.shell, &mut command, "scmc", &mut script);
    print(script)
}
