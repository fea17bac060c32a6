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

use std::sync::mpsc::Receiver;

use crate::transport::{self, Incoming};
use adapter::Adapter;
use client::{Client, Outlet};

/// Serves standard input and output. Returns whether the client took its leave.
pub(crate) fn serve() -> bool {
    serve_on(transport::listen(), Box::new(|it| transport::write(&it)))
}

pub(crate) fn serve_on(messages: Receiver<Incoming>, outlet: Outlet) -> bool {
    let mut adapter = Adapter::new(Client::new(messages, outlet));
    adapter.serve();
    adapter.has_disconnected
}
