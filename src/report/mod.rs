//! Errors and warnings with the sources that they point into, ready to print.

pub(crate) mod codes;
mod excerpts;
mod human;
mod levels;
mod message;
pub(crate) mod run_codes;
mod selection;
mod slips;

use std::fmt::{self, Write};
use std::ops::Range;
use std::path::PathBuf;

use clap::ValueEnum;
use scmc_dialects::DialectError;
use scmc_ir::{Code, Diagnostic, SourceFile, SourceMap, Span};

pub(crate) use levels::{Level, Levels};
pub(crate) use message::printable;
pub use message::{Location, Message, Related};
use selection::Omitted;
pub(crate) use selection::fair_share;

pub(crate) const BACKSLASH_IN_YAML: &str = r"between double quotes in YAML, \ has a special meaning: write the path with /, or between single quotes";

/// More than this are counted and not printed.
const MAX_SHOWN: usize = 100;

/// How a [`Report`] is printed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
pub enum MessageFormat {
    #[default]
    Human,
    Short,
    Json,
}

/// The errors and warnings of a run, in the order of the source. It displays in the short format.
#[derive(Default)]
pub struct Report {
    sources: SourceMap,
    diagnostics: Vec<Diagnostic>,
}

impl Report {
    pub(crate) fn new(sources: SourceMap, mut diagnostics: Vec<Diagnostic>) -> Self {
        fn order(it: &Diagnostic) -> (Span, &str, &str) {
            (it.span, it.code.id, &it.message)
        }
        diagnostics.sort_by(|a, b| order(a).cmp(&order(b)));
        diagnostics.dedup();
        Self {
            sources,
            diagnostics,
        }
    }

    /// One problem that has no place in a source.
    pub(crate) fn of(diagnostic: Diagnostic) -> Self {
        Self::new(SourceMap::default(), vec![diagnostic])
    }

    pub(crate) fn error(code: &'static Code, message: impl Into<String>) -> Self {
        Self::of(Diagnostic::error(code, Span::NONE, message))
    }

    pub(crate) fn usage(message: impl Into<String>) -> Self {
        Self::error(codes::USAGE, message)
    }

    /// A fault in a file that is not a source.
    pub(crate) fn in_table(
        code: &'static Code,
        path: PathBuf,
        bytes: Vec<u8>,
        error: DialectError,
    ) -> Self {
        let Some(line) = error.line else {
            return Self::error(code, format!("{}: {}", path.display(), error.message));
        };
        let text = scmc_dialects::decode_text(&bytes).into_owned();
        let file = SourceFile::new(path, text.into_bytes());
        let range = rest_of_line(&file, line, error.column.unwrap_or(1));
        let mut sources = SourceMap::default();
        let span = Span::new(sources.push(file), range);
        // The YAML parser says this of a faulty escape.
        let is_escape = error.message.contains("while parsing a quoted scalar");
        let mut diagnostic = Diagnostic::error(code, span, error.message);
        diagnostic.help = is_escape.then(|| BACKSLASH_IN_YAML.into());
        Self::new(sources, vec![diagnostic])
    }

    pub(crate) fn sources(&self) -> &SourceMap {
        &self.sources
    }

    pub(crate) fn into_parts(self) -> (SourceMap, Vec<Diagnostic>) {
        (self.sources, self.diagnostics)
    }

    pub(crate) fn with_help(mut self, help: impl Into<String>) -> Self {
        if let Some(last) = self.diagnostics.last_mut() {
            last.help = Some(help.into());
        }
        self
    }

    pub(crate) fn is_usage(&self) -> bool {
        self.diagnostics.iter().any(|it| it.code == codes::USAGE)
    }

    pub fn is_empty(&self) -> bool {
        self.diagnostics.is_empty()
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// Every error and warning, however many there are.
    pub fn messages(&self) -> impl Iterator<Item = Message> {
        self.diagnostics.iter().map(|it| self.resolve(it))
    }

    /// Up to 100 messages and a count of the rest, without colour.
    pub fn render(&self, format: MessageFormat) -> String {
        self.render_in(format, false)
    }

    pub(crate) fn render_in(&self, format: MessageFormat, colour: bool) -> String {
        // A program that reads the other formats wants every place in a message of its own.
        let (distinct, mut repeats) = match format {
            MessageFormat::Human => selection::without_repeats(&self.diagnostics),
            _ => (self.diagnostics.iter().collect(), Default::default()),
        };
        let (shown, mut omitted) = fair_share(&distinct, MAX_SHOWN);
        let mut out = String::new();
        let mut human = None;
        for &diagnostic in &shown {
            let message = self.resolve(diagnostic);
            out += &match format {
                MessageFormat::Human => {
                    let group = (!diagnostic.is_error())
                        .then(|| repeats.remove(&selection::cause(diagnostic)));
                    let group = group.flatten().unwrap_or_default();
                    human
                        .get_or_insert_with(|| human::Renderer::new(&shown, &self.sources, colour))
                        .render(diagnostic, &message, &group)
                }
                MessageFormat::Short => message.short(),
                MessageFormat::Json => message.json(),
            };
        }
        if let Some(omitted) = &mut omitted {
            repeats.values().flatten().for_each(|it| omitted.add(it));
            let (errors, warnings) = (omitted.errors, omitted.warnings);
            let _ = match format {
                MessageFormat::Json => writeln!(
                    out,
                    r#"{{"version":1,"type":"omitted","errors":{errors},"warnings":{warnings}}}"#
                ),
                _ => writeln!(out, "note: {omitted}"),
            };
        }
        out
    }

    /// For a caller with a format of its own.
    pub(crate) fn capped_messages(&self) -> (Vec<Message>, Option<Omitted>) {
        let all: Vec<&Diagnostic> = self.diagnostics.iter().collect();
        let (shown, omitted) = fair_share(&all, MAX_SHOWN);
        let messages = shown.into_iter().map(|it| self.resolve(it));
        (messages.collect(), omitted)
    }

    /// Where a span of the run's sources is.
    pub(crate) fn locate(&self, span: Span) -> Option<Location> {
        Location::of(span, &self.sources)
    }

    fn resolve(&self, diagnostic: &Diagnostic) -> Message {
        Message::new(diagnostic, &self.sources)
    }
}

/// Lines and columns count from 1.
pub(crate) fn rest_of_line(file: &SourceFile, line: u32, column: u32) -> Range<usize> {
    let line = file.line_range(line.saturating_sub(1) as usize);
    let before: usize = String::from_utf8_lossy(&file.text()[line.clone()])
        .chars()
        .take(column.saturating_sub(1) as usize)
        .map(char::len_utf8)
        .sum();
    line.start + before..line.end
}

impl fmt::Display for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.render(MessageFormat::Short).trim_end())
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for Report {}
