//! `scmc explain`

use clap::Args;

use super::console::print;
use crate::Report;
use crate::codes::{every_code, find_code};

#[derive(Args)]
#[command(after_help = "Example:\n  scmc explain S0110")]
pub(super) struct Arguments {
    /// The code in a message; all of them when absent
    code: Option<String>,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Report> {
    let codes = match &arguments.code {
        Some(asked) => vec![find_code(asked)?],
        None => every_code(),
    };
    let lines = codes
        .iter()
        .map(|it| format!("{}: {}\n", it.id, it.explanation));
    print(lines.collect::<String>())
}
