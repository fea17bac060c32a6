//! The errors for words and signs that mean nothing where they stand, with what may have been meant.

use scmc_ir::{Diagnostic, FixKind, Span, codes};

use super::Lowerer;
use crate::codes::HEX_WITHOUT_PREFIX;
use crate::syntax::{Item, Word};
use crate::token::Keyword;

impl Lowerer<'_> {
    pub(super) fn unknown_name(&mut self, word: Word) -> Diagnostic {
        let error = self.misspelled_name(word);
        match error.help {
            Some(_) => error,
            None => self.with_declarations(error, word.span),
        }
    }

    /// The error for a word that names nothing, with what may have been meant.
    pub(super) fn misspelled_name(&mut self, word: Word) -> Diagnostic {
        let may_suggest = self.may_suggest();
        let written = self.show(word.span);
        let error = Diagnostic::error(
            codes::UNKNOWN_NAME,
            word.span,
            format!("`{written}` is not declared"),
        );
        if let Some(outer) = self.scopes.outer_local(word.name) {
            return error
                .with_related(outer, "this local is outside the function")
                .with_help("pass it as an argument");
        }
        if self.scopes.labels.contains_key(&word.name) {
            return error
                .with_help(format!("the label is written @{written}"))
                .with_fix(word.span, format!("@{written}"));
        }
        let declared = self
            .scopes
            .declarations()
            .take(if may_suggest { usize::MAX } else { 0 });
        let error = error.suggesting(&written, declared.map(|span| self.show(span)));
        if error.help.is_none() {
            self.hex_without_prefix(word.span).unwrap_or(error)
        } else {
            error
        }
    }

    /// The error for a word such as `B7CE50`, if it is one.
    pub(super) fn hex_without_prefix(&self, span: Span) -> Option<Diagnostic> {
        let text = self.bytes(span);
        let digits = text.strip_suffix(b"h").unwrap_or(text);
        if !(2..=8).contains(&digits.len()) || !digits.iter().all(u8::is_ascii_hexdigit) {
            return None;
        }
        let is_number =
            digits.iter().any(u8::is_ascii_digit) || digits.iter().all(|&digit| digit == b'F');
        is_number.then(|| {
            let number = format!("0x{}", String::from_utf8_lossy(digits));
            Diagnostic::error(
                HEX_WITHOUT_PREFIX,
                span,
                format!("`{}` is hexadecimal without its 0x", self.show(span)),
            )
            .with_help(format!("write {number}"))
            .with_fix(span, number)
        })
    }

    /// Offers to give a type to the variable at `span`.
    pub(super) fn with_declarations(&self, diagnostic: Diagnostic, span: Span) -> Diagnostic {
        let name = self.show(span);
        if name.contains(['(', '[']) {
            return diagnostic;
        }
        ["int", "float"].iter().fold(diagnostic, |diagnostic, ty| {
            diagnostic.with_fix_of(FixKind::AddAbove, span, format!("{ty} {name}"))
        })
    }

    pub(super) fn unexpected<T>(&mut self, item: &Item) -> Option<T> {
        let span = item.span();
        let error = Diagnostic::error(
            codes::SYNTAX,
            span,
            format!("did not expect `{}` here", self.show(span)),
        );
        let (before, after) = self.sources[span.file].text().split_at(span.start as usize);
        self.report(match (before, after) {
            ([.., b'0'..=b'9'], [b',', b'0'..=b'9', ..]) => Diagnostic::error(
                codes::BAD_NUMBER,
                span,
                "a float is written with a point, not a comma",
            )
            .with_help("write 1.5, not 1,5")
            .with_fix(span, "."),
            (_, [b'!', b'=', ..]) => error
                .with_help("\"not equal\" is written <>")
                .with_fix(span, "<>"),
            (_, [b'&', b'&', ..]) => self.with_list_of_conditions(error, "and"),
            (_, [b'|', b'|', ..]) => self.with_list_of_conditions(error, "or"),
            _ => match item.keyword() {
                Some(Keyword::And) => self.with_list_of_conditions(error, "and"),
                Some(Keyword::Or) => self.with_list_of_conditions(error, "or"),
                _ => error,
            },
        })
    }

    /// For the error about a word or sign that joins two conditions on one line.
    fn with_list_of_conditions(&self, error: Diagnostic, join: &str) -> Diagnostic {
        let (span, source) = (error.span, &self.sources[error.span.file]);
        let error =
            error.with_help("write `if and` or `if or`, with each condition on a line of its own");
        let line = source.line_range(source.line_of(span.start));
        let before = source.text()[line.start..span.range().start].trim_ascii_start();
        let after = &source.text()[span.range().end..line.end];
        let first = match before {
            [b'i' | b'I', b'f' | b'F', first @ ..] => String::from_utf8_lossy(first),
            _ => return error,
        };
        let is_in_brackets = first.matches('(').count() != first.matches(')').count();
        let word = first.split_whitespace().next().unwrap_or_default();
        let is_list = ["and", "or"].iter().any(|it| word.eq_ignore_ascii_case(it));
        if is_in_brackets || is_list || !first.starts_with([' ', '\t', '(']) {
            return error;
        }
        let start = span.range().start - before.len() + "if".len();
        let end = line.end - after.trim_ascii_start().len();
        let head = format!(" {join}\n{}\n", first.trim());
        error.with_fix(Span::new(span.file, start..end), head)
    }
}
