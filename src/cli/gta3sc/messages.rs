//! Diagnostics in the two forms that gta3sc's users' editors parse.

use serde::Serialize;

use crate::cli::console::print_error;
use crate::report::printable;
use crate::{Location, Report};

/// A line, column or length of 0 means that there is none.
#[derive(Serialize)]
struct Line<'a> {
    file: Option<&'a str>,
    r#type: &'a str,
    line: usize,
    column: usize,
    length: usize,
    message: &'a str,
    helper: Option<&'a str>,
}

pub(super) fn print(report: &Report, is_json: bool) {
    let (messages, omitted) = report.capped_messages();
    let mut out = String::new();
    for message in &messages {
        out += &line(
            message.severity,
            message.location.as_ref(),
            &message.with_hints(),
            is_json,
        );
        for related in &message.related {
            out += &line(
                "note",
                Some(&related.location),
                &printable(&related.message),
                is_json,
            );
        }
    }
    if let Some(omitted) = omitted {
        out += &line("note", None, &omitted.to_string(), is_json);
    }
    print_error(&out);
}

fn line(kind: &str, place: Option<&Location>, message: &str, is_json: bool) -> String {
    let file = place.map(|it| printable(&it.file));
    let (line, column) = place.map_or((0, 0), |it| (it.line, it.column));
    if !is_json {
        let place = file.map_or_else(|| "gta3sc".into(), |file| format!("{file}:{line}:{column}"));
        return format!("{place}: {kind}: {message}\n");
    }
    let on_one_line = place.filter(|it| it.end_line == it.line);
    let line = Line {
        file: file.as_deref(),
        r#type: kind,
        line,
        column,
        length: on_one_line.map_or(0, |it| it.end_column.saturating_sub(it.column)),
        message,
        helper: None,
    };
    serde_json::to_string(&line).unwrap_or_default() + "\n"
}
