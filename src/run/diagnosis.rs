//! Puts the faults and failed expectations of a run at their lines in the sources and the scenario.

use std::fmt::Write;
use std::path::PathBuf;

use scmc_ir::{Diagnostic, FileId, Severity, SourceFile, SourceMap, Span};
use scmc_scm::binary::UnitId;
use scmc_vm::scm::Place;
use scmc_vm::{Fault, Mismatch, Outcome};

use super::codes;
use super::loaded::Loaded;
use crate::Report;
use crate::report::rest_of_line;

const MOST_CALLERS_SHOWN: usize = 16;

pub(super) struct Diagnosis {
    /// The entry, then the scenario's files, each with the id of its first source.
    files: Vec<(Loaded, u32)>,
    sources: SourceMap,
    diagnostics: Vec<Diagnostic>,
    scenario: Option<FileId>,
}

impl Diagnosis {
    pub fn new(main: Loaded, others: Vec<Loaded>, scenario: Option<(PathBuf, Vec<u8>)>) -> Self {
        let (mut files, mut sources, mut diagnostics) =
            (Vec::new(), SourceMap::default(), Vec::new());
        for mut file in [main].into_iter().chain(others) {
            let first = sources.len() as u32;
            if let Some(source) = &mut file.source {
                let (own_sources, warnings) = std::mem::take(&mut source.warnings).into_parts();
                for (_, own) in own_sources.iter() {
                    sources.push(own.clone());
                }
                diagnostics.extend(warnings.into_iter().map(|mut warning| {
                    warning.span = shifted(warning.span, first);
                    warning
                        .related
                        .iter_mut()
                        .for_each(|it| it.0 = shifted(it.0, first));
                    warning
                }));
            }
            files.push((file, first));
        }
        let scenario = scenario.map(|(path, bytes)| {
            let text = scmc_dialects::decode_text(&bytes).into_owned();
            sources.push(SourceFile::new(path, text.into_bytes()))
        });
        Self {
            files,
            sources,
            diagnostics,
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
        Report::new(self.sources, [self.diagnostics, found].concat())
    }

    fn file_of(&self, place: Place) -> &(Loaded, u32) {
        &self.files[place.file.map_or(0, |index| index + 1)]
    }

    fn span_of(&self, place: Place) -> Option<Span> {
        let (file, first) = self.file_of(place);
        let origin = file.source.as_ref()?.debug_info.origin_of(place.location)?;
        Some(shifted(origin.span, *first)).filter(|it| self.sources.get(it.file).is_some())
    }

    /// For a place that has no source. The offset is the one in `scmc disasm`.
    fn in_words(&self, place: Place) -> String {
        let (path, offset) = (self.file_of(place).0.path.display(), place.location.offset);
        match place.location.unit {
            UnitId::Main => format!("{path}, offset {offset}"),
            unit => format!("{path}, {unit}, offset {offset}"),
        }
    }

    fn function_at(&self, place: Place) -> Option<String> {
        let source = self.file_of(place).0.source.as_ref()?;
        let function = &source.program.functions[source.debug_info.function_at(place.location)?];
        Some(String::from_utf8_lossy(&source.program.symbols[function.name]).into_owned())
    }

    fn fault(&self, fault: &Fault<Place>, severity: Severity) -> Diagnostic {
        let span = self.span_of(fault.place);
        let function = self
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
                    self.in_words(fault.place),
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
                .function_at(caller)
                .map(|name| format!(" in {name}"))
                .unwrap_or_default();
            match self.span_of(caller) {
                Some(span) => diagnostic
                    .related
                    .push((span, format!("caller {depth}{function}{times}"))),
                None => {
                    _ = write!(
                        diagnostic.message,
                        "; called from {}{times}",
                        self.in_words(caller)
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
        let span = self
            .scenario
            .zip(mismatch.position)
            .map(|(file, (line, column))| {
                Span::new(file, rest_of_line(&self.sources[file], line, column))
            });
        let mut diagnostic =
            Diagnostic::error(codes::UNMET, span.unwrap_or(Span::NONE), &mismatch.message);
        if let Some(place) = mismatch.place {
            match self.span_of(place) {
                Some(span) => diagnostic
                    .related
                    .push((span, "the script does it here".into())),
                None => _ = write!(diagnostic.message, " at {}", self.in_words(place)),
            }
        }
        diagnostic
    }
}

fn shifted(span: Span, first_file: u32) -> Span {
    match span {
        Span::NONE => span,
        _ => Span {
            file: FileId(span.file.0.saturating_add(first_file)),
            ..span
        },
    }
}
