//! The edits that hints name, for an editor to make.
//!
//! [`Diagnostic`] can get no further field, so a fix is one of its related places, with a text that
//! starts with one of [`MARKS`]. This file alone writes and reads those.

use crate::{Diagnostic, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FixKind {
    Replace,
    /// The text is whole lines, without indentation, for above the span's line.
    AddAbove,
    /// The same for the start of the block that the span's line opens.
    AddInside,
}

const MARKS: [(FixKind, &str); 3] = [
    (FixKind::Replace, "fix, in its place: "),
    (FixKind::AddAbove, "fix, above it: "),
    (FixKind::AddInside, "fix, inside it: "),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix<'d> {
    pub kind: FixKind,
    pub span: Span,
    pub text: &'d str,
}

fn as_fix((span, text): &(Span, String)) -> Option<Fix<'_>> {
    MARKS.iter().find_map(|&(kind, mark)| {
        let text = text.strip_prefix(mark)?;
        Some(Fix {
            kind,
            span: *span,
            text,
        })
    })
}

impl Diagnostic {
    /// Offers `text` in place of `span`. It comes after the help that names it, since a new help
    /// drops the fixes of the old one. Several fixes are alternatives.
    #[must_use]
    pub fn with_fix(self, span: Span, text: impl AsRef<str>) -> Self {
        self.with_fix_of(FixKind::Replace, span, text)
    }

    #[must_use]
    pub fn with_fix_of(self, kind: FixKind, span: Span, text: impl AsRef<str>) -> Self {
        let marks = MARKS.iter().filter(|(own, _)| *own == kind);
        marks.fold(self, |diagnostic, (_, mark)| {
            diagnostic.with_related(span, format!("{mark}{}", text.as_ref()))
        })
    }

    /// Offers `name` in place of `written`, which is the span or the span after a sigil.
    #[must_use]
    pub fn with_name_fix(self, written: &str, name: &str) -> Self {
        match self.span.range().len().checked_sub(written.len()) {
            Some(sigil @ (0 | 1)) => {
                let span = Span {
                    start: self.span.start + sigil as u32,
                    ..self.span
                };
                self.with_fix(span, name)
            }
            _ => self,
        }
    }

    pub fn fixes(&self) -> impl Iterator<Item = Fix<'_>> {
        self.related.iter().filter_map(as_fix)
    }

    /// The related places that are for a reader.
    pub fn notes(&self) -> impl Iterator<Item = &(Span, String)> {
        self.related.iter().filter(|it| as_fix(it).is_none())
    }

    pub(super) fn drop_fixes(&mut self) {
        self.related.retain(|it| as_fix(it).is_none());
    }
}
