//! A compilation's errors and warnings, with the texts that they point into.

use std::borrow::Borrow;
use std::sync::Arc;

use scmc_ir::Diagnostic;

use super::Texts;
use crate::pipeline::FlowWarnings;

#[derive(Clone)]
pub(in crate::lsp) struct Findings {
    pub texts: Arc<Texts>,
    pub diagnostics: Arc<Vec<Diagnostic>>,
    /// `None` if an error has kept those lints from running.
    pub(super) flow_warnings: Option<FlowWarnings>,
}

#[derive(Clone, Copy)]
pub(in crate::lsp) struct Message<'a> {
    pub diagnostic: &'a Diagnostic,
    pub texts: &'a Texts,
}

impl Findings {
    pub fn messages(&self) -> impl Iterator<Item = Message<'_>> {
        let texts = &*self.texts;
        (self.diagnostics.iter()).map(move |diagnostic| Message { diagnostic, texts })
    }
}

impl Message<'_> {
    /// In the editor. `None` for a message that has no place in a file.
    pub fn line(self) -> Option<usize> {
        let span = self.diagnostic.span;
        self.texts.sources.get(span.file)?;
        Some(self.texts.line_of(span))
    }

    pub(super) fn reads_as(self, other: Self) -> bool {
        let (own, others) = (self.diagnostic, other.diagnostic);
        own.span.file == others.span.file
            && own.message == others.message
            && self.line() == other.line()
    }
}

impl Borrow<Diagnostic> for Message<'_> {
    fn borrow(&self) -> &Diagnostic {
        self.diagnostic
    }
}
