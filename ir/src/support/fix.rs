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

/// The quotes that word processors write, in UTF-8 and in the Windows code pages.
const CURLY_PAIRS: [[&[u8]; 2]; 9] = [
    ["“".as_bytes(), "”".as_bytes()],
    ["”".as_bytes(), "”".as_bytes()],
    ["„".as_bytes(), "“".as_bytes()],
    ["„".as_bytes(), "”".as_bytes()],
    ["«".as_bytes(), "»".as_bytes()],
    ["‘".as_bytes(), "’".as_bytes()],
    [b"\x93", b"\x94"],
    [b"\x84", b"\x93"],
    [b"\x91", b"\x92"],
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

    /// Offers `plain` in place of a typographic sign, and of the quote that closes it if there is
    /// one. `line` is the rest of the line from the span's start, and the sign is its first `length`
    /// bytes.
    #[must_use]
    pub fn with_plain_sign_fix(self, line: &[u8], length: usize, plain: char) -> Self {
        let (sign, rest) = line.split_at(length);
        let mut pairs = CURLY_PAIRS.iter().filter(|[opening, _]| *opening == sign);
        let quoted = pairs.find_map(|[_, closing]| {
            let end = rest.windows(closing.len()).position(|it| it == *closing)?;
            let inside = String::from_utf8_lossy(&rest[..end]);
            Some((
                length + end + closing.len(),
                format!("{plain}{inside}{plain}"),
            ))
        });
        let (length, text) = quoted.unwrap_or((length, plain.to_string()));
        let span = Span {
            end: self.span.start + length as u32,
            ..self.span
        };
        self.with_fix(span, text)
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
