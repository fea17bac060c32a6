//! The format with source excerpts.

use std::fmt::Write;

use ariadne::{Color, Fmt};
use scmc_ir::{Diagnostic, SourceMap};

use super::excerpts::{Excerpts, Mark};
use super::message::{Location, Message, printable};

/// A chain of calls has a note for each, and ariadne's time grows with the square of their number.
const MAX_NOTES: usize = 100;

pub(super) struct Renderer<'r> {
    sources: &'r SourceMap,
    excerpts: Excerpts,
    colour: bool,
}

impl<'r> Renderer<'r> {
    /// It can render these diagnostics only.
    pub fn new(shown: &[&Diagnostic], sources: &'r SourceMap, colour: bool) -> Self {
        let marks: Vec<Mark> = shown.iter().flat_map(|it| marks_of(it, sources)).collect();
        Self {
            sources,
            excerpts: Excerpts::of(&marks, sources),
            colour,
        }
    }

    pub fn render(
        &mut self,
        diagnostic: &Diagnostic,
        message: &Message,
        repeats: &[&Diagnostic],
    ) -> String {
        let Self {
            sources, colour, ..
        } = *self;
        let title = format!("{}[{}]:", message.severity, message.code);
        let title = title.fg(colour.then_some(tint_of(diagnostic)));
        let mut out = format!("{title} {}\n", printable(&message.message));

        let marks = marks_of(diagnostic, sources);
        match self.excerpts.draw(&marks, colour) {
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
}

fn tint_of(diagnostic: &Diagnostic) -> Color {
    if diagnostic.is_error() {
        Color::Red
    } else {
        Color::Yellow
    }
}

fn marks_of(diagnostic: &Diagnostic, sources: &SourceMap) -> Vec<Mark> {
    let primary = (
        diagnostic.span,
        diagnostic.label.as_ref(),
        tint_of(diagnostic),
    );
    let related = diagnostic
        .notes()
        .take(MAX_NOTES)
        .map(|(span, text)| (*span, Some(text), Color::Blue));
    std::iter::once(primary)
        .chain(related)
        .filter_map(|(span, text, tint)| Mark::new(span, text, tint, sources))
        .collect()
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
