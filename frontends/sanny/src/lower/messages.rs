//! The ways to report an error or a warning.

use std::collections::hash_map::Entry;

use scmc_ir::{Code, Diagnostic, Severity, Span, codes};

use super::{Lowerer, Topic};

impl Lowerer<'_> {
    pub(super) fn report<T>(&mut self, diagnostic: Diagnostic) -> Option<T> {
        self.diagnostics.push(diagnostic);
        None
    }

    pub(super) fn fail<T>(
        &mut self,
        code: &'static Code,
        span: Span,
        message: impl Into<String>,
    ) -> Option<T> {
        self.report(Diagnostic::error(code, span, message))
    }

    pub(super) fn error(&mut self, code: &'static Code, span: Span, message: impl Into<String>) {
        self.diagnostics
            .push(Diagnostic::error(code, span, message));
    }

    pub(super) fn warn(
        &mut self,
        code: &'static Code,
        span: Span,
        message: impl Into<String>,
        help: impl Into<String>,
    ) {
        self.diagnostics
            .push(Diagnostic::warning(code, span, message).with_help(help));
    }

    /// Makes a warning of the diagnostic, unless there has been one on the topic.
    pub(super) fn warn_once(&mut self, topic: Topic, mut diagnostic: Diagnostic) {
        if let Entry::Vacant(entry) = self.warned_of.entry(topic) {
            entry.insert(self.diagnostics.len());
            diagnostic.severity = Severity::Warning;
            self.diagnostics.push(diagnostic);
        }
    }

    /// An error under `--pedantic`, and otherwise a warning.
    pub(super) fn tolerate(&mut self, mut diagnostic: Diagnostic) {
        if !self.options.pedantic {
            diagnostic.severity = Severity::Warning;
        }
        self.diagnostics.push(diagnostic);
    }

    pub(super) fn extension(&mut self, span: Span, what: &str) {
        if !self.options.pedantic {
            return;
        }
        let is_repeated = self.diagnostics.last().is_some_and(|last| {
            let line = |span: Span| (span.file, self.sources[span.file].line_of(span.start));
            last.code == codes::EXTENSION && line(last.span) == line(span)
        });
        if !is_repeated {
            self.error(
                codes::EXTENSION,
                span,
                format!("Sanny Builder does not have {what}"),
            );
        }
    }

    pub(super) fn may_suggest(&mut self) -> bool {
        self.suggestions_left = self.suggestions_left.saturating_sub(1);
        self.suggestions_left > 0
    }
}
