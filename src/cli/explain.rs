//! `scmc explain`

use clap::Args;

use super::console::print;
use crate::Report;
use crate::codes::every_code;

#[derive(Args)]
#[command(after_help = "Example:\n  scmc explain S0110")]
pub(super) struct Arguments {
    /// The code in a message; all of them when absent
    code: Option<String>,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Report> {
    let mut codes = every_code();
    if let Some(asked) = &arguments.code {
        let number = |id: &str| id.trim_matches(['[', ']', 'S', 's']).parse::<u32>().ok();
        codes.retain(|code| number(code.id) == number(asked));
        if codes.is_empty() {
            return Err(Report::usage(format!("there is no code `{asked}`"))
                .with_help("`scmc explain` lists them all"));
        }
    }
    let lines = codes
        .iter()
        .map(|it| format!("{}: {}\n", it.id, it.explanation));
    print(lines.collect::<String>())
}
