//! The format with source excerpts.
//!
//! ariadne wants UTF-8 and has its own idea of a line end, so it never sees a real file: it gets a
//! stand-in that holds only the lines in question, already made printable.

use std::collections::BTreeMap;
use std::fmt::Write;

use ariadne::{Color, Config, Fmt, Label, ReportKind};
use scmc_ir::{Diagnostic, FileId, SourceFile, SourceMap, Span};

use super::message::{Location, Message, printable, printable_character};

/// A place beyond either is named without an excerpt.
const MAX_COLUMN: usize = 240;
const MAX_LINE: usize = 1_000_000;
/// A chain of calls has a note for each, and ariadne's time grows with the square of their number.
const MAX_NOTES: usize = 100;

pub(super) fn render(
    diagnostic: &Diagnostic,
    message: &Message,
    repeats: &[&Diagnostic],
    sources: &SourceMap,
    colour: bool,
) -> String {
    let tint = if diagnostic.is_error() {
        Color::Red
    } else {
        Color::Yellow
    };
    let title = format!("{}[{}]:", message.severity, message.code);
    let title = title.fg(colour.then_some(tint));
    let mut out = format!("{title} {}\n", printable(&message.message));

    let primary = (diagnostic.span, diagnostic.label.as_ref(), tint);
    let related = diagnostic
        .notes()
        .take(MAX_NOTES)
        .map(|(span, text)| (*span, Some(text), Color::Blue));
    let marks: Vec<Mark> = std::iter::once(primary)
        .chain(related)
        .filter_map(|(span, text, tint)| Mark::new(span, text, tint, sources))
        .collect();
    match excerpts(&marks, sources, colour) {
        Some(excerpts) => out += &excerpts,
        None => {
            for Mark { place, text, .. } in &marks {
                let text = text.as_ref().map(|text| format!(": {text}"));
                let _ = writeln!(out, "  at {}{}", place.prefix(), text.unwrap_or_default());
            }
        }
    }
    if let (None, Some(label)) = (&message.location, &message.label) {
        let _ = writeln!(out, "  note: {}", printable(label));
    }
    if let Some(help) = &message.help {
        let title = "help:".fg(colour.then_some(Color::Cyan));
        let _ = writeln!(out, "  {title} {}", printable(help));
    }
    if !repeats.is_empty() {
        let _ = writeln!(out, "  note: {}", places_of(repeats, sources));
    }
    if !marks.is_empty() {
        out.push('\n');
    }
    out
}

fn places_of(repeats: &[&Diagnostic], sources: &SourceMap) -> String {
    const MOST_NAMED: usize = 10;
    let places = repeats.iter().take(MOST_NAMED);
    let places = places.filter_map(|it| Location::of(it.span, sources));
    let mut places: Vec<String> = places.map(|it| it.prefix()).collect();
    places.extend((places.len() < repeats.len()).then(|| "…".to_owned()));
    let (count, places) = (repeats.len(), places.join(", "));
    format!("the same in {count} more places: {places}")
}

struct Mark {
    file: FileId,
    place: Location,
    text: Option<String>,
    tint: Color,
}

impl Mark {
    fn new(span: Span, text: Option<&String>, tint: Color, sources: &SourceMap) -> Option<Self> {
        Some(Self {
            file: span.file,
            place: Location::of(span, sources)?,
            text: text.map(|text| printable(text)),
            tint,
        })
    }
}

fn excerpts(marks: &[Mark], sources: &SourceMap, colour: bool) -> Option<String> {
    let is_far = |mark: &Mark| mark.place.column > MAX_COLUMN || mark.place.line > MAX_LINE;
    if marks.iter().any(is_far) {
        return None;
    }
    let primary = marks.first()?;
    let mut by_line: BTreeMap<_, Vec<&Mark>> = BTreeMap::new();
    for mark in marks {
        let key = (mark.file != primary.file, mark.file, mark.place.line);
        by_line.entry(key).or_default().push(mark);
    }

    let mut stand_ins: BTreeMap<String, StandIn> = BTreeMap::new();
    let (mut labels, mut anchor) = (Vec::new(), None);
    for ((_, file, line), marks) in by_line {
        let name = printable(&marks[0].place.file);
        let stand_in = stand_ins.entry(name.clone()).or_default();
        let (start, length) = stand_in.add(line, &line_text(&sources[file], line));
        for mark in marks {
            let first = (mark.place.column - 1).min(length - 1);
            let end = if mark.place.end_line == line {
                mark.place.end_column - 1
            } else {
                length - 1
            };
            let span = (
                name.clone(),
                start + first..start + end.clamp(first + 1, length),
            );
            if std::ptr::eq(mark, primary) {
                anchor = Some(span.clone());
            }
            // ariadne underlines only a label that has words.
            let text = mark.text.as_deref().unwrap_or("here");
            labels.push(Label::new(span).with_color(mark.tint).with_message(text));
        }
    }

    let mut out = Vec::new();
    let cache = ariadne::sources(stand_ins.into_iter().map(|(name, it)| (name, it.text)));
    ariadne::Report::build(ReportKind::Error, anchor?)
        .with_config(Config::default().with_color(colour))
        .with_labels(labels)
        .finish()
        .write(cache, &mut out)
        .ok()?;
    let out = String::from_utf8(out).ok()?;
    // The first line is ariadne's own title.
    let lines = out.lines().skip(1);
    Some(lines.flat_map(|line| [line.trim_end(), "\n"]).collect())
}

#[derive(Default)]
struct StandIn {
    text: String,
    lines: usize,
    characters: usize,
}

impl StandIn {
    /// Returns the line's offset and length in characters. A space at its end gives a mark at the
    /// end of the line something to underline.
    fn add(&mut self, line: usize, text: &str) -> (usize, usize) {
        let skipped = line.saturating_sub(self.lines + 1);
        self.text.extend(std::iter::repeat_n('\n', skipped));
        self.text.extend([text, " \n"]);
        let (start, length) = (self.characters + skipped, text.chars().count() + 1);
        (self.lines, self.characters) = (line, start + length + 1);
        (start, length)
    }
}

/// Text that is not UTF-8 is in some code page of one byte per character.
fn line_text(file: &SourceFile, line: usize) -> String {
    let bytes = &file.text()[file.line_range(line - 1)];
    let characters: Box<dyn Iterator<Item = char>> = match str::from_utf8(bytes) {
        Ok(text) => Box::new(text.chars()),
        Err(_) => Box::new(bytes.iter().map(|&byte| char::from(byte))),
    };
    characters
        .take(MAX_COLUMN + 40)
        .map(|it| {
            if it == '\t' {
                it
            } else {
                printable_character(it)
            }
        })
        .collect()
}
