//! A diagnostic with its spans turned into lines and columns, and its one-line formats.

use std::fmt::Write;

use scmc_ir::{Diagnostic, SourceMap, Span};
use serde::Serialize;

/// One error or warning.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Message {
    /// `error` or `warning`.
    pub severity: &'static str,
    /// What `scmc explain` takes, such as `S0110`.
    pub code: &'static str,
    pub message: String,
    /// `None` for a problem with no place in a file.
    pub location: Option<Location>,
    /// A few words about the place.
    pub label: Option<String>,
    pub help: Option<String>,
    pub related: Vec<Related>,
}

/// Another place that matters, such as an earlier declaration.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Related {
    pub message: String,
    pub location: Location,
}

/// Lines and columns count from 1, in characters. The end is just past the last character.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Location {
    pub file: String,
    pub line: usize,
    pub column: usize,
    pub end_line: usize,
    pub end_column: usize,
}

impl Location {
    pub(super) fn of(span: Span, sources: &SourceMap) -> Option<Self> {
        let file = sources.get(span.file)?;
        let (line, column) = file.position(span.start);
        let (end_line, end_column) = file.position(span.end.max(span.start));
        Some(Self {
            file: file.path.to_string_lossy().into_owned(),
            line,
            column,
            end_line,
            end_column,
        })
    }

    pub(super) fn prefix(&self) -> String {
        printable(&format!("{}:{}:{}", self.file, self.line, self.column))
    }
}

impl Message {
    pub(super) fn new(diagnostic: &Diagnostic, sources: &SourceMap) -> Self {
        let related = diagnostic.notes().filter_map(|(span, message)| {
            Some(Related {
                message: message.clone(),
                location: Location::of(*span, sources)?,
            })
        });
        Self {
            severity: if diagnostic.is_error() {
                "error"
            } else {
                "warning"
            },
            code: diagnostic.code.id,
            message: diagnostic.message.clone(),
            location: Location::of(diagnostic.span, sources),
            label: diagnostic.label.clone(),
            help: (diagnostic.help.clone()).or_else(|| super::slips::hint(diagnostic, sources)),
            related: related.collect(),
        }
    }

    /// The message, its label and its help as one line.
    pub(crate) fn with_hints(&self) -> String {
        let parts = [Some(&self.message), self.label.as_ref(), self.help.as_ref()];
        let parts: Vec<&str> = parts.into_iter().flatten().map(String::as_str).collect();
        printable(&parts.join("; "))
    }

    pub(crate) fn short(&self) -> String {
        let place = (self.location.as_ref()).map_or_else(|| "scmc".into(), Location::prefix);
        let (severity, text, code) = (self.severity, self.with_hints(), self.code);
        let mut out = format!("{place}: {severity}: {text} [{code}]\n");
        for Related { message, location } in &self.related {
            let _ = writeln!(out, "{}: note: {}", location.prefix(), printable(message));
        }
        out
    }

    pub(crate) fn json(&self) -> String {
        #[derive(Serialize)]
        struct Line<'m> {
            version: u32,
            r#type: &'static str,
            #[serde(flatten)]
            message: &'m Message,
        }
        let line = Line {
            version: 1,
            r#type: "diagnostic",
            message: self,
        };
        let json = serde_json::to_string(&line).unwrap_or_default();
        // JSON itself only escapes the controls below the space.
        let mut out = String::new();
        for character in json.chars() {
            if is_unprintable(character) {
                let _ = write!(out, "\\u{:04x}", character as u32);
            } else {
                out.push(character);
            }
        }
        out + "\n"
    }
}

/// Terminal controls, line separators, and the marks that reorder text.
fn is_unprintable(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// One character for one, so that columns hold.
pub(super) fn printable_character(character: char) -> char {
    match character {
        '\0'..='\x1F' => char::from_u32(0x2400 + character as u32).unwrap_or('?'),
        _ if is_unprintable(character) => char::REPLACEMENT_CHARACTER,
        _ => character,
    }
}

/// Text from a user's file, made safe for one line of a terminal and cut to a readable length.
pub(crate) fn printable(text: &str) -> String {
    const MAX_LENGTH: usize = 1000;
    let mut characters = text.chars().map(printable_character);
    let mut out: String = characters.by_ref().take(MAX_LENGTH).collect();
    out.extend(characters.next().map(|_| '…'));
    out
}
