//! The messages that a whole check would give after an edit, from three checks that are at hand.

use std::collections::HashSet;

use scmc_ir::lints::codes::{MODEL_TYPO, UNREQUESTED_MODEL, UNSET_HANDLE};
use scmc_ir::{Diagnostic, FileId, Span};

use super::names::Names;
use crate::lsp::project::Findings;

/// A check, and where its text has the stretch that is edited.
#[derive(Clone, Copy)]
pub(super) struct Witness<'a> {
    pub findings: &'a Findings,
    pub stretch: Span,
}

pub(super) struct Merged {
    /// Of the edited excerpt: those that point into the stretch.
    pub inside: Vec<Diagnostic>,
    /// Of the whole check: the others.
    pub outside: Vec<Diagnostic>,
}

/// What a message says, wherever an edit has moved it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Gist<'a> {
    file: FileId,
    code: &'a str,
    message: &'a str,
}

#[derive(Default)]
struct Divided<'a> {
    inside: Vec<&'a Diagnostic>,
    outside: Vec<&'a Diagnostic>,
}

/// `whole` and the excerpt `before` are of the same text. `None` if only a whole check can tell.
pub(super) fn merge(
    whole: Witness,
    before: Witness,
    after: Witness,
    names: &Names,
) -> Option<Merged> {
    let with_flow = match [whole, before, after].map(|it| it.findings.flow_warnings.is_some()) {
        [true, true, now] => now,
        // An error that the excerpt does not have, or one that it still has.
        [false, true, _] | [false, false, false] => false,
        _ => return None,
    };
    let source = after.findings.texts.clone();
    let [whole, before, after] = [whole, before, after].map(|it| it.divide(with_flow));
    if !gists(&before.outside).eq(gists(&after.outside)) {
        return None;
    }
    let unfounded = unfounded(&whole.inside, &before.inside)?;
    let known: HashSet<Gist> = gists(&whole.inside).collect();
    let mut inside = after.inside;
    inside.retain(|it| !unfounded.contains(&gist(it)));
    // These say that something is nowhere, or comes first, which holds only in the excerpt.
    let is_doubtful = |it: &&Diagnostic| {
        let needs_all_code = [UNREQUESTED_MODEL, MODEL_TYPO].contains(&it.code)
            || it.code == UNSET_HANDLE && !names.is_local(&source.show(it.span));
        needs_all_code && !known.contains(&gist(it))
    };
    (!inside.iter().any(is_doubtful)).then(|| Merged {
        inside: inside.into_iter().cloned().collect(),
        outside: whole.outside.into_iter().cloned().collect(),
    })
}

/// The warnings that come only from leaving code out. `None` if that has done more.
fn unfounded<'a>(
    whole: &[&'a Diagnostic],
    excerpt: &[&'a Diagnostic],
) -> Option<HashSet<Gist<'a>>> {
    let true_ones: HashSet<Gist> = gists(whole).collect();
    let (founded, unfounded): (Vec<&Diagnostic>, Vec<&Diagnostic>) =
        (excerpt.iter()).partition(|it| true_ones.contains(&gist(it)));
    let is_faithful = gists(&founded).eq(gists(whole)) && !unfounded.iter().any(|it| it.is_error());
    is_faithful.then(|| gists(&unfounded).collect())
}

fn gist(diagnostic: &Diagnostic) -> Gist<'_> {
    Gist {
        file: diagnostic.span.file,
        code: diagnostic.code.id,
        message: &diagnostic.message,
    }
}

fn gists<'a>(diagnostics: &[&'a Diagnostic]) -> impl Iterator<Item = Gist<'a>> {
    diagnostics.iter().map(|it| gist(it))
}

impl<'a> Witness<'a> {
    fn divide(self, with_flow: bool) -> Divided<'a> {
        let left_out = self.findings.flow_warnings.as_ref().filter(|_| !with_flow);
        let is_inside = |span: Span| {
            span.file == self.stretch.file && self.stretch.range().contains(&span.range().start)
        };
        let mut divided = Divided::default();
        for diagnostic in self.findings.diagnostics.iter() {
            if left_out.is_some_and(|it| it.has(diagnostic)) {
                continue;
            }
            let mut notes = diagnostic.notes().map(|(span, _)| *span);
            match is_inside(diagnostic.span) || notes.any(is_inside) {
                true => divided.inside.push(diagnostic),
                false => divided.outside.push(diagnostic),
            }
        }
        divided
    }
}
