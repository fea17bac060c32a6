//! `{$IFDEF}` and its kin, which Sanny Builder does not have.

use scmc_ir::index::outline::TokenKind as Class;
use scmc_ir::{Diagnostic, Span, codes};

use super::directives::RawDirective;
use super::{Cursor, Lexer, is_line_end, is_name_byte};
use crate::codes::BAD_DIRECTIVE;
use crate::token::Token;

const NAMES: [&str; 6] = ["IFDEF", "IFNDEF", "ELSE", "ENDIF", "DEFINE", "UNDEF"];

/// An `{$IFDEF}` whose `{$ENDIF}` is still to come.
pub(super) struct OpenBranch {
    span: Span,
    has_else: bool,
}

impl Lexer<'_> {
    /// `false` if the directive is of another kind. It does not end the line, so that it can
    /// choose one argument.
    pub(super) fn conditional(&mut self, cursor: &mut Cursor, directive: &RawDirective) -> bool {
        let span = directive.span;
        let Some(name) = NAMES.into_iter().find(|it| it.as_bytes() == directive.name) else {
            return false;
        };
        if self.options.pedantic && !matches!(name, "ELSE" | "ENDIF") {
            let message = format!("Sanny Builder does not have {{${name}}}");
            self.report(Diagnostic::error(codes::EXTENSION, span, message));
        }
        match name {
            "ELSE" => {
                if self.enter_else(cursor, span) {
                    self.skip_branch(cursor);
                }
            }
            "ENDIF" if cursor.branches.pop().is_none() => self.unopened(span),
            "ENDIF" => {}
            _ => {
                let symbol = self.symbol_of(cursor, directive);
                match name {
                    "DEFINE" => drop(self.defined.insert(symbol)),
                    "UNDEF" => drop(self.defined.remove(&symbol)),
                    _ => {
                        let has_else = false;
                        cursor.branches.push(OpenBranch { span, has_else });
                        if self.defined.contains(&symbol) != (name == "IFDEF") {
                            self.skip_branch(cursor);
                        }
                    }
                }
            }
        }
        true
    }

    fn symbol_of(&mut self, cursor: &Cursor, directive: &RawDirective) -> Vec<u8> {
        let written = &cursor.text[directive.argument.range()];
        if written.is_empty() || !written.iter().copied().all(is_name_byte) {
            let message = "this directive takes one name, as in {$IFDEF DEBUG}";
            self.report(Diagnostic::error(BAD_DIRECTIVE, directive.span, message));
        }
        written.to_ascii_lowercase()
    }

    fn enter_else(&mut self, cursor: &mut Cursor, span: Span) -> bool {
        let Some(branch) = cursor.branches.last_mut() else {
            self.unopened(span);
            return false;
        };
        if std::mem::replace(&mut branch.has_else, true) {
            let message = "this {$IFDEF} has an {$ELSE} already";
            let error = Diagnostic::error(codes::UNBALANCED_BLOCK, span, message);
            self.report(error.with_related(branch.span, "it starts here"));
        }
        true
    }

    fn unopened(&mut self, span: Span) {
        let message = "no {$IFDEF} is open in this file";
        self.report(Diagnostic::error(codes::UNBALANCED_BLOCK, span, message));
    }

    fn skip_branch(&mut self, cursor: &mut Cursor) {
        if !self.out.recorder.reads_all_branches() {
            let start = cursor.at;
            let end = self.end_of_branch(cursor);
            self.out.recorder.token(Class::Inactive, start..end);
            if self.options.keep_hidden_code {
                self.keep_hidden_code(&mut Cursor {
                    file: cursor.file,
                    text: &cursor.text[..end],
                    at: start,
                    branches: Vec::new(),
                });
            }
        }
    }

    /// Reads to the cursor's end, and leaves the line that is being read as it was.
    fn keep_hidden_code(&mut self, cursor: &mut Cursor) {
        let active = std::mem::take(&mut self.tokens);
        let line_start = std::mem::take(&mut self.line_start);
        let reported = self.out.diagnostics.len();
        loop {
            cursor.skip_blanks();
            let start = cursor.at;
            let next = cursor.rest().first().copied();
            if next.is_none_or(is_line_end) {
                self.cut_deep_brackets();
                self.hidden.push(std::mem::take(&mut self.tokens));
                if next.is_none() {
                    break;
                }
                cursor.at += 1;
            } else if self.comment(cursor).is_none()
                && let Some(kind) = self.token(cursor)
            {
                let span = cursor.span_from(start);
                self.tokens.push(Token { kind, span });
            }
        }
        self.out.diagnostics.truncate(reported);
        (self.tokens, self.line_start) = (active, line_start);
    }

    /// Reads past the branch's `{$ELSE}` or `{$ENDIF}`, and tells where that starts. Comments and
    /// strings still hide those.
    fn end_of_branch(&mut self, cursor: &mut Cursor) -> usize {
        let mut depth = 0usize;
        while let Some(&byte) = cursor.rest().first() {
            if cursor.rest().starts_with(b"{$") {
                let RawDirective { name, span, .. } = self.raw_directive(cursor);
                match (&name[..], depth) {
                    (b"IFDEF" | b"IFNDEF", _) => depth += 1,
                    (b"ENDIF", 0) => {
                        cursor.branches.pop();
                        return span.range().start;
                    }
                    (b"ELSE", 0) if self.enter_else(cursor, span) => return span.range().start,
                    (b"ENDIF", _) => depth -= 1,
                    _ => {}
                }
            } else if self.skip_comment(cursor).is_none() {
                cursor.at += 1;
                if is_line_end(byte) {
                    self.end_line();
                } else if byte == b'"' || byte == b'\'' {
                    cursor.take_while(|it| it != byte && !is_line_end(it));
                    cursor.at += usize::from(cursor.rest().first() == Some(&byte));
                }
            }
        }
        cursor.at
    }

    pub(super) fn report_open_branches(&mut self, cursor: &Cursor) {
        for branch in &cursor.branches {
            let message = "this has no {$ENDIF} in its file";
            let error = Diagnostic::error(codes::UNBALANCED_BLOCK, branch.span, message);
            self.report(error);
        }
    }
}
