//! The playground's side of scmc: one JSON request in, one JSON answer out.
//!
//! `page/compiler/protocol.ts` has the same shapes. The page and this crate are built into one file, so the
//! shapes have no version.

mod build;
mod commands;
mod format;
mod games;
mod open;
mod port;
mod run;
mod script;

use serde::{Deserialize, Serialize};

use script::Script;

#[derive(Deserialize)]
#[serde(tag = "job", rename_all = "camelCase")]
enum Request {
    Games,
    Commands(commands::Request),
    Build { script: Script },
    Format { script: Script },
    Port(port::Request),
    Run(run::Request),
    Open(open::Request),
}

/// A fault in the user's script is part of the answer.
///
/// # Errors
///
/// If the request is none that the page makes.
#[cfg_attr(target_family = "wasm", wasm_bindgen::prelude::wasm_bindgen)]
pub fn answer(request: &str) -> Result<String, String> {
    match serde_json::from_str(request).map_err(|error| error.to_string())? {
        Request::Games => json(games::all()),
        Request::Commands(request) => json(commands::answer(&request)),
        Request::Build { script } => json(build::answer(&script)),
        Request::Format { script } => json(format::answer(&script)),
        Request::Port(request) => json(port::answer(request)),
        Request::Run(request) => json(run::answer(request)),
        Request::Open(request) => json(open::answer(request)),
    }
}

fn json(answer: impl Serialize) -> Result<String, String> {
    serde_json::to_string(&answer).map_err(|error| error.to_string())
}

/// A line with a fault may be repeated thousands of times, and nobody reads that far.
fn messages(report: &scmc::Report) -> Vec<scmc::Message> {
    const MOST_MESSAGES: usize = 200;
    let mut messages: Vec<_> = report.messages().collect();
    messages.sort_by_key(|it| !is_error(it));
    messages.truncate(MOST_MESSAGES);
    messages
}

fn is_error(message: &scmc::Message) -> bool {
    message.severity == "error"
}
