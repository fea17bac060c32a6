//! Puts the faults and failed expectations of a run at their lines in the sources and the scenario.

use std::fmt::Write;

use scmc_ir::{Diagnostic, FileId, Severity, SourceFile, SourceMap, Span};
use scmc_vm::scm::Place;
use scmc_vm::{Clue, Fault, Mismatch, Outcome};

use super::session::ScenarioFile;
use super::{Scripts, codes};
use crate::Report;
use crate::report::rest_of_line;

const MOST_CALLERS_SHOWN: usize = 16;

pub(super) struct Diagnosis<'a> {
    scripts: &'a Scripts,
    /// Those of the scripts, then the scenario.
    sources: SourceMap,
    scenario: FileId,
}

impl<'a> Diagnosis<'a> {
    pub fn new(scripts: &'a Scripts, scenario: &ScenarioFile) -> Self {
        let mut sources = scripts.sources.clone();
        let text = scmc_dialects::decode_text(&scenario.bytes).into_owned();
        let scenario = sources.push(SourceFile::new(scenario.path.clone(), text.into_bytes()));
        Self {
            scripts,
            sources,
            scenario,
        }
    }

    pub fn report(self, outcome: &Outcome<Place>) -> Report {
        let warnings = outcome
            .warnings
            .iter()
            .map(|it| self.fault(it, Severity::Warning));
        let found: Vec<Diagnostic> = warnings
            .chain(
                outcome
                    .fault
                    .iter()
                    .map(|it| self.fault(it, Severity::Error)),
            )
            .chain(outcome.mismatches.iter().map(|it| self.mismatch(it)))
            .collect();
        Report::new(
            self.sources,
            [self.scripts.warnings.clone(), found].concat(),
        )
    }

    fn fault(&self, fault: &Fault<Place>, severity: Severity) -> Diagnostic {
        let span = self.scripts.span_of(fault.place);
        let function = self
            .scripts
            .function_at(fault.place)
            .map(|name| format!("in {name}, "));
        let context = format!(
            "{}script {}, frame {}",
            function.unwrap_or_default(),
            fault.script,
            fault.frame
        );
        let code = codes::of_fault(fault.kind);
        let mut diagnostic =
            Diagnostic::new(severity, code, span.unwrap_or(Span::NONE), &fault.message);
        diagnostic.help = fault.help.map(str::to_owned);
        match span {
            Some(_) => diagnostic.label = Some(context),
            None => {
                diagnostic.message = format!(
                    "{}: {} ({context})",
                    self.scripts.in_words(fault.place),
                    fault.message
                )
            }
        }

        // A recursion is shown once per call site.
        let mut sites: Vec<(Place, usize)> = Vec::new();
        for &caller in &fault.callers {
            match sites.iter_mut().find(|(site, _)| *site == caller) {
                Some((_, count)) => *count += 1,
                None => sites.push((caller, 1)),
            }
        }
        for (depth, &(caller, count)) in (1..).zip(&sites).take(MOST_CALLERS_SHOWN) {
            let times = if count > 1 {
                format!(", {count} times")
            } else {
                String::new()
            };
            let function = self
                .scripts
                .function_at(caller)
                .map(|name| format!(" in {name}"))
                .unwrap_or_default();
            match self.scripts.span_of(caller) {
                Some(span) => diagnostic
                    .related
                    .push((span, format!("caller {depth}{function}{times}"))),
                None => {
                    _ = write!(
                        diagnostic.message,
                        "; called from {}{times}",
                        self.scripts.in_words(caller)
                    )
                }
            }
        }
        if sites.len() > MOST_CALLERS_SHOWN {
            _ = write!(
                diagnostic.message,
                "; {} outer callers are not shown",
                sites.len() - MOST_CALLERS_SHOWN
            );
        }
        diagnostic
    }

    fn mismatch(&self, mismatch: &Mismatch<Place>) -> Diagnostic {
        let span = mismatch.position.map_or(Span::NONE, |(line, column)| {
            let range = rest_of_line(&self.sources[self.scenario], line, column);
            Span::new(self.scenario, range)
        });
        let mut diagnostic = Diagnostic::error(codes::UNMET, span, &mismatch.message);
        if let Some(place) = mismatch.place {
            match self.scripts.span_of(place) {
                Some(span) => diagnostic
                    .related
                    .push((span, "the script does it here".into())),
                None => _ = write!(diagnostic.message, " at {}", self.scripts.in_words(place)),
            }
        }
        let related =
            |clue: &Clue<Place>| Some((self.first_line_at(clue.place)?, clue.label.into()));
        diagnostic
            .related
            .extend(mismatch.clues.iter().filter_map(related));
        diagnostic
    }

    /// The jump of an `if` has the span of the whole block.
    fn first_line_at(&self, place: Place) -> Option<Span> {
        let span = self.scripts.span_of(place)?;
        let file = &self.sources[span.file];
        let end = file.line_range(file.line_of(span.start)).end as u32;
        Some(Span {
            end: span.end.min(end),
            ..span
        })
    }
}
