//! A source as lines, each with the tokens that start on it.

use std::ops::Range;

use scmc_ir::index::outline::{Outline, Token, TokenKind};
use scmc_ir::{SourceFile, blanks};

const TAB_WIDTH: usize = 4;

pub(super) struct Line<'s> {
    /// The whole file's.
    pub text: &'s [u8],
    /// Without the line end.
    pub range: Range<usize>,
    pub ending: &'s [u8],
    pub tokens: &'s [Token],
    /// Where the indentation ends.
    pub start: usize,
    /// The line starts inside a comment or inactive text, whose layout is its author's.
    pub keeps_its_indent: bool,
    /// The same for its end.
    pub keeps_its_end: bool,
}

pub(super) fn split<'s>(source: &'s SourceFile, outline: &'s Outline) -> Vec<Line<'s>> {
    let text = source.text();
    let mut lines = Vec::new();
    let mut rest = outline.tokens.as_slice();
    let mut last_token_end = 0;
    for index in 0..=source.line_of(text.len() as u32) {
        let range = source.line_range(index);
        let next = source.line_range(index + 1).start;
        let count = rest.iter().take_while(|it| it.range.start < next).count();
        let tokens;
        (tokens, rest) = rest.split_at(count);

        let is_verbatim =
            |token: &Token| token.kind == TokenKind::Inactive || token.range.end > range.end;
        let keeps_its_indent =
            index > 0 && last_token_end >= range.start || tokens.first().is_some_and(is_verbatim);
        last_token_end = tokens.last().map_or(last_token_end, |it| it.range.end);
        let keeps_its_end = last_token_end > range.end || tokens.last().is_some_and(is_verbatim);

        let first_token = tokens.first().map_or(range.end, |it| it.range.start);
        let margin = &text[range.start..first_token.min(range.end)];
        lines.push(Line {
            text,
            ending: &text[range.end..next],
            tokens,
            start: range.start + margin.len() - blanks::skip_blanks(margin).len(),
            range,
            keeps_its_indent,
            keeps_its_end,
        });
    }
    lines
}

impl<'s> Line<'s> {
    pub fn is_blank(&self) -> bool {
        self.start == self.range.end
    }

    /// The first token that is neither a comment nor a directive.
    pub fn first_code(&self) -> Option<&'s Token> {
        use TokenKind::{Comment, Directive, Inactive};
        let is_code = |token: &&Token| !matches!(token.kind, Comment | Directive | Inactive);
        self.tokens.iter().find(is_code)
    }

    pub fn starts_with(&self, kind: TokenKind) -> bool {
        self.tokens.first().is_some_and(|it| it.kind == kind)
    }

    /// How far its author indented the line.
    pub fn column(&self) -> usize {
        self.column_of(self.start)
    }

    pub fn column_of(&self, offset: usize) -> usize {
        width(&self.text[self.range.start..offset])
    }

    pub fn text_of(&self, token: &Token) -> &'s [u8] {
        &self.text[token.range.clone()]
    }

    /// All that the lexer takes from the line.
    pub fn words(&self) -> impl Iterator<Item = (TokenKind, &'s [u8])> {
        let tokens = self.tokens.iter();
        tokens.map(|token| (token.kind, self.text_of(token).trim_ascii_end()))
    }
}

/// The columns that the start of a line takes in an editor.
pub(super) fn width(text: &[u8]) -> usize {
    let is_utf8 = str::from_utf8(text).is_ok();
    text.iter().fold(0, |column, byte| match byte {
        b'\t' => (column + 1).next_multiple_of(TAB_WIDTH),
        0x80..=0xBF if is_utf8 => column,
        _ => column + 1,
    })
}
