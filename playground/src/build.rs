//! Building the script, which the page does after each edit.

use scmc::{Compilation, Inspection, LinkedLine, Message};
use serde::Serialize;

use crate::script::Script;
use crate::{is_error, messages};

/// A whole game has half a million lines, which would stall the page after each edit.
const MOST_LINES: usize = 20_000;

#[derive(Serialize)]
pub(crate) struct Answer {
    messages: Vec<Message>,
    /// Of all errors, of which `messages` may have only the first.
    error_count: usize,
    built: Option<Built>,
}

#[derive(Serialize)]
struct Built {
    files: Vec<Output>,
    notes: Vec<String>,
    ir: Vec<Line>,
    listing: Vec<Line>,
}

#[derive(Serialize)]
struct Output {
    name: String,
    bytes: Vec<u8>,
}

#[derive(Serialize)]
struct Line {
    text: String,
    /// The line of the script that it comes from.
    source: Option<usize>,
}

pub(crate) fn answer(script: &Script) -> Answer {
    match scmc::inspect(script.entry(), &script.files(), &script.options()) {
        Ok(inspection) => Answer {
            messages: messages(inspection.compilation.warnings()),
            error_count: 0,
            built: Some(built(&inspection, script)),
        },
        Err(report) => Answer {
            messages: messages(&report),
            error_count: report.messages().filter(is_error).count(),
            built: None,
        },
    }
}

fn built(inspection: &Inspection, script: &Script) -> Built {
    Built {
        files: outputs(&inspection.compilation),
        notes: inspection.compilation.notes(),
        ir: lines(inspection.ir(), script),
        listing: match inspection.listing() {
            Ok(listing) => lines(listing, script),
            Err(report) => vec![remark(report.to_string())],
        },
    }
}

fn outputs(compilation: &Compilation) -> Vec<Output> {
    let main = Output {
        name: match compilation.extension() {
            "scm" => "main.scm".into(),
            extension => format!("script.{extension}"),
        },
        bytes: compilation.bytecode().to_vec(),
    };
    let archive = compilation.script_img().map(|bytes| Output {
        name: "script.img".into(),
        bytes: bytes.to_vec(),
    });
    [main].into_iter().chain(archive).collect()
}

fn lines(linked: Vec<LinkedLine>, script: &Script) -> Vec<Line> {
    let left_out = linked.len().saturating_sub(MOST_LINES);
    let line = |linked: LinkedLine| {
        let in_editor = linked.source.filter(|it| it.file == script.entry());
        Line {
            text: linked.text,
            source: in_editor.map(|it| it.line),
        }
    };
    let rest = (left_out > 0).then(|| remark(format!("… {left_out} more lines are not shown")));
    let shown = linked.into_iter().take(MOST_LINES).map(line);
    shown.chain(rest).collect()
}

fn remark(text: String) -> Line {
    Line { text, source: None }
}
