//! The lines of source under a message.
//!
//! ariadne wants UTF-8 and has its own idea of a line end, so it never sees a real file: it gets a
//! stand-in that holds only the lines in question, already made printable.

use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::ops::Range;

use ariadne::{Cache, Color, Config, Label, ReportKind, Source};
use scmc_ir::{FileId, SourceFile, SourceMap, Span};

use super::message::{Location, printable, printable_character};

/// A place beyond either is named without an excerpt.
const MAX_COLUMN: usize = 240;
const MAX_LINE: usize = 1_000_000;

pub(super) struct Mark {
    file: FileId,
    pub place: Location,
    pub text: Option<String>,
    tint: Color,
}

impl Mark {
    pub fn new(
        span: Span,
        text: Option<&String>,
        tint: Color,
        sources: &SourceMap,
    ) -> Option<Self> {
        Some(Self {
            file: span.file,
            place: Location::of(span, sources)?,
            text: text.map(|text| printable(text)),
            tint,
        })
    }

    fn is_far(&self) -> bool {
        self.place.column > MAX_COLUMN || self.place.line > MAX_LINE
    }

    fn file_name(&self) -> String {
        printable(&self.place.file)
    }
}

/// One for all the messages of a report, since a stand-in has as many lines as its file.
pub(super) struct Excerpts {
    /// By the file's name.
    stand_ins: BTreeMap<String, StandIn>,
}

impl Excerpts {
    pub fn of(marks: &[Mark], sources: &SourceMap) -> Self {
        let mut files: BTreeMap<String, BTreeMap<usize, String>> = BTreeMap::new();
        for mark in marks.iter().filter(|it| !it.is_far()) {
            let (lines, line) = (files.entry(mark.file_name()).or_default(), mark.place.line);
            lines.insert(line, line_text(&sources[mark.file], line));
        }
        let stand_ins = files
            .into_iter()
            .map(|(name, lines)| (name, StandIn::of(lines)));
        Self {
            stand_ins: stand_ins.collect(),
        }
    }

    /// The first mark is the message's own. `None` if there is none, or one is too far to show.
    pub fn draw(&mut self, marks: &[Mark], colour: bool) -> Option<String> {
        let primary = marks.first().filter(|_| !marks.iter().any(Mark::is_far))?;
        let mut in_order: Vec<&Mark> = marks.iter().collect();
        in_order.sort_by_key(|it| (it.file != primary.file, it.file, it.place.line));
        let labels = in_order.into_iter().map(|mark| {
            // ariadne underlines only a label that has words.
            let text = mark.text.as_deref().unwrap_or("here");
            let label = Label::new(self.span_of(mark));
            label.with_color(mark.tint).with_message(text)
        });
        let report = ariadne::Report::build(ReportKind::Error, self.span_of(primary))
            .with_config(Config::default().with_color(colour))
            .with_labels(labels)
            .finish();
        let mut out = Vec::new();
        report.write(self, &mut out).ok()?;
        let out = String::from_utf8(out).ok()?;
        // The first line is ariadne's own title.
        let lines = out.lines().skip(1);
        Some(lines.flat_map(|line| [line.trim_end(), "\n"]).collect())
    }

    /// The characters of the stand-in that the mark covers on its first line.
    fn span_of(&self, mark: &Mark) -> (String, Range<usize>) {
        let (name, place) = (mark.file_name(), &mark.place);
        let line = &self.stand_ins[&name].lines[&place.line];
        let first = (place.column - 1).min(line.len() - 1);
        let end = if place.end_line == place.line {
            place.end_column - 1
        } else {
            line.len() - 1
        };
        let end = end.clamp(first + 1, line.len());
        (name, line.start + first..line.start + end)
    }
}

impl Cache<String> for Excerpts {
    type Storage = String;

    fn fetch(&mut self, name: &String) -> Result<&Source, impl Debug> {
        let stand_in = self.stand_ins.get(name);
        stand_in
            .map(|it| &it.source)
            .ok_or("no mark is in this file")
    }

    fn display<'n>(&self, name: &'n String) -> Option<impl Display + 'n> {
        Some(name)
    }
}

struct StandIn {
    source: Source,
    /// Where each line is, in characters.
    lines: BTreeMap<usize, Range<usize>>,
}

impl StandIn {
    /// A space at the end of each line gives a mark there something to underline.
    fn of(texts: BTreeMap<usize, String>) -> Self {
        let (mut whole, mut lines) = (String::new(), BTreeMap::new());
        let (mut last_line, mut characters) = (0, 0);
        for (line, text) in texts {
            let skipped = line.saturating_sub(last_line + 1);
            whole.extend(std::iter::repeat_n('\n', skipped));
            whole.extend([&text, " \n"]);
            let start = characters + skipped;
            let end = start + text.chars().count() + 1;
            lines.insert(line, start..end);
            (last_line, characters) = (line, end + 1);
        }
        Self {
            source: Source::from(whole),
            lines,
        }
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
