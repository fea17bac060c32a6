//! `scmc lsp` and `scmc dap`

use clap::Args;

use super::console::Status;

/// Serves until the editor leaves, and tells whether it left in good order.
pub(crate) type Server = fn() -> bool;

#[derive(Clone, Copy)]
pub(crate) struct Servers {
    pub language: Server,
    pub debug: Server,
}

#[derive(Args)]
#[command(after_help = "An editor starts this. docs/guide/editors.md has the set-up for each.")]
pub(super) struct Arguments {
    /// Talk on standard input and output, which is the only way; some editors always pass this
    #[arg(long)]
    stdio: bool,
}

pub(super) fn run(serve: Server) -> Status {
    match serve() {
        true => Status::Done,
        false => Status::Errors,
    }
}
