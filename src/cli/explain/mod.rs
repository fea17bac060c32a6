//! `scmc explain`

mod examples;

use std::fmt::Write;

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
    let Some(asked) = &arguments.code else {
        return print(every_code().into_iter().map(summary).collect::<String>());
    };
    let code = find_code(asked)?;
    let mut out = summary(code);
    for example in examples::examples().iter().filter(|it| it.code == code.id) {
        let indented = |line: &str| format!("    {line}\n");
        let wrong: String = example.wrong().map(indented).collect();
        let right: String = example.right().map(indented).collect();
        let (syntax, game) = (example.syntax, example.game);
        let _ = write!(
            out,
            "\nWrong (--syntax {syntax} --game {game}):\n\n{wrong}\nRight:\n\n{right}"
        );
    }
    print(out)
}

fn summary(code: &scmc_ir::Code) -> String {
    format!("{}: {}\n", code.id, code.explanation)
}
