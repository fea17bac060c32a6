//! `scmc lsp`

use clap::Args;

use super::console::Status;

#[derive(Args)]
#[command(after_help = "An editor starts this. docs/editors.md has the set-up for each.")]
pub(super) struct Arguments {
    /// Talk on standard input and output, which is the only way; some editors always pass this
    #[arg(long)]
    stdio: bool,
}

pub(super) fn run(_: &Arguments) -> Status {
    match crate::lsp::serve() {
        true => Status::Done,
        false => Status::Errors,
    }
}
