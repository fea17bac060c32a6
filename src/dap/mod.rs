//! The debug adapter. It runs a script in the VM, and answers the editor between two instructions.
//!
//! `launch` compiles what the editor asks for, `debugger` watches the run and decides where it
//! stops, and `inspector` shows the scripts that stand still.

mod adapter;
mod breakpoints;
mod client;
mod debugger;
mod expression;
mod inspector;
mod launch;
mod values;
mod variables;

use adapter::Adapter;
use client::Client;

/// Serves standard input and output. Returns whether the client took its leave.
pub(crate) fn serve() -> bool {
    let mut adapter = Adapter::new(Client::on_standard_streams());
    adapter.serve();
    adapter.has_disconnected
}
