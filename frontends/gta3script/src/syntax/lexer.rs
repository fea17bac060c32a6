//! Turns one line into tokens.
//!
//! Arguments are only separated by blanks, so that `my-file.sc` and `tw@t_cafe` are single words.
//! Operators count only on a line whose first operand is followed by one.

use std::ops::Range;

use scmc_ir::{Diagnostic, FileId, Radix, Span, Symbol, Symbols, codes};

use super::number;
use super::token::{Keyword, OPERATORS, Sigil, Token, TokenKind};
use crate::Options;

/// Brackets and commas only decorate.
pub fn is_blank(byte: u8) -> bool {
    const BLANKS: u64 = ((1 << (b' ' + 1)) - 1) | 1 << b'(' | 1 << b')' | 1 << b',';
    byte < 64 && BLANKS >> byte & 1 == 1
}

/// The bytes that are part of a word in any mode, which is nearly all that a source has.
static IS_PLAIN: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < table.len() {
        table[byte] = matches!(byte as u8, b'0'..=b'9' | b'A'..=b'Z' | b'_' | b'.');
        byte += 1;
    }
    table
};

pub struct RawLine<'a> {
    pub file: FileId,
    pub offset: usize,
    pub written: &'a [u8],
    /// `written` in upper case and without comments.
    pub code: &'a [u8],
}

impl RawLine<'_> {
    pub fn span(&self, range: Range<usize>) -> Span {
        Span::new(
            self.file,
            self.offset + range.start..self.offset + range.end,
        )
    }

    pub fn skip_blanks(&self, at: usize) -> usize {
        at + self.code[at..]
            .iter()
            .take_while(|&&byte| is_blank(byte))
            .count()
    }

    fn skip_plain(&self, at: usize) -> usize {
        at + self.code[at..]
            .iter()
            .take_while(|&&byte| IS_PLAIN[usize::from(byte)])
            .count()
    }

    /// The text of the string whose opening quote is at `at`.
    pub fn string_at(&self, at: usize) -> Result<&[u8], Diagnostic> {
        let length = memchr::memchr(b'"', &self.code[at + 1..]).ok_or_else(|| {
            Diagnostic::error(
                codes::UNBALANCED_BLOCK,
                self.span(at..self.code.len()),
                "this string has no closing quote",
            )
        })?;
        Ok(&self.written[at + 1..][..length])
    }

    fn starts_negative_number(&self, at: usize) -> bool {
        matches!(self.code[at..], [b'-', b'0'..=b'9' | b'.', ..])
    }

    fn starts_operator(&self, at: usize) -> bool {
        matches!(
            self.code.get(at),
            Some(b'+' | b'-' | b'*' | b'/' | b'=' | b'<' | b'>')
        ) && !self.starts_negative_number(at)
            || matches!(self.code[at..], [b'%' | b'&' | b'|' | b'^', b'=', ..])
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mode {
    /// Up to and including the first word that is not IF, NOT or their like.
    Head,
    Expression,
    Arguments,
}

pub struct Lexer<'a> {
    pub options: &'a Options,
    pub symbols: Symbols,
    pub tokens: Vec<Token>,
    pub diagnostics: Vec<Diagnostic>,
}

impl<'a> Lexer<'a> {
    /// For a file of `size` bytes.
    pub fn new(options: &'a Options, size: usize) -> Self {
        let mut symbols = Symbols::with_capacity(Keyword::ALL.len() + size / 128);
        // Interned first, so that a symbol's index finds its keyword.
        for keyword in Keyword::ALL {
            symbols.intern(keyword.text());
        }
        Self {
            options,
            symbols,
            tokens: Vec::with_capacity(size / 12),
            diagnostics: Vec::new(),
        }
    }

    /// The label that the line defines at `at`, and where its colon ends.
    pub fn label(&mut self, line: &RawLine, at: usize) -> Option<(Symbol, usize)> {
        memchr::memchr(b':', line.code)?;
        let length = line.code[at..]
            .iter()
            .take_while(|&&byte| !is_blank(byte))
            .count();
        let name = line.code[at..at + length]
            .strip_suffix(b":")
            .filter(|name| !name.is_empty())?;
        Some((self.symbols.intern(name), at + length))
    }

    /// Appends the tokens from `at` to the end of the line.
    pub fn line(&mut self, line: &RawLine, mut at: usize) -> Result<(), Diagnostic> {
        let mut mode = Mode::Head;
        let mut follows_operand = false;
        while at < line.code.len() {
            // Rockstar's compiler subtracts in `a = b -1`; gta3sc sees a number too many.
            let subtracts = mode == Mode::Expression
                && follows_operand
                && !self.options.is_strict()
                && line.code[at] == b'-';
            follows_operand = mode == Mode::Arguments || !(subtracts || line.starts_operator(at));
            let end = if follows_operand {
                self.operand(line, at, mode)?
            } else {
                self.operator(line, at)
            };
            at = line.skip_blanks(end);
            if mode == Mode::Head
                && !self
                    .tokens
                    .last()
                    .and_then(Token::keyword)
                    .is_some_and(Keyword::is_prefix)
            {
                mode = if !follows_operand || line.starts_operator(at) {
                    Mode::Expression
                } else {
                    Mode::Arguments
                };
            }
        }
        Ok(())
    }

    fn push(&mut self, kind: TokenKind, line: &RawLine, range: Range<usize>) -> usize {
        let Span { start, end, .. } = line.span(range.clone());
        self.tokens.push(Token { kind, start, end });
        range.end
    }

    fn operator(&mut self, line: &RawLine, at: usize) -> usize {
        let found = OPERATORS
            .iter()
            .find(|(text, _)| text[0] == line.code[at] && line.code[at..].starts_with(text));
        found.map_or(at + 1, |&(text, operator)| {
            self.push(TokenKind::Operator(operator), line, at..at + text.len())
        })
    }

    #[inline(always)]
    pub(super) fn operand(
        &mut self,
        line: &RawLine,
        at: usize,
        mode: Mode,
    ) -> Result<usize, Diagnostic> {
        let first = line.code[at];
        if first == b'"' {
            return self.string(line, at);
        }
        if first == b'R'
            && let Some(end) = self.raw_operand(line, at)?
        {
            return Ok(end);
        }
        if !first.is_ascii() {
            pasted_punctuation(line, at)?;
        }
        let is_numeric = matches!(first, b'0'..=b'9' | b'-' | b'.');
        let plain_end = line.skip_plain(at + 1);
        let is_plain = line.code.get(plain_end).is_none_or(|&byte| is_blank(byte));
        let end = if is_plain {
            plain_end
        } else {
            self.word_end(line, plain_end, mode, is_numeric)
        };
        if is_numeric
            && let Some(number) = number::read(&line.code[at..end], self.options.is_strict())
        {
            self.check_number(line, at..end, &number);
            return Ok(self.push(number.kind, line, at..end));
        }
        if is_plain && first.is_ascii_uppercase() {
            return Ok(self.push_name(Sigil::None, &line.code[at..end], line, at..end));
        }
        Ok(self.name(line, at..end))
    }

    fn string(&mut self, line: &RawLine, at: usize) -> Result<usize, Diagnostic> {
        let text = line.string_at(at)?;
        self.symbols.intern(text.to_ascii_uppercase());
        let symbol = self.symbols.intern(text);
        Ok(self.push(TokenKind::String(symbol), line, at..at + text.len() + 2))
    }

    fn word_end(&self, line: &RawLine, at: usize, mode: Mode, is_numeric: bool) -> usize {
        let ends_word = |index: usize| match line.code[index] {
            // The San Andreas source has `175.1-2041.9` and `cop[2]-1613.2`, each two arguments.
            b'-' if line.starts_negative_number(index) => {
                let is_in_subscript = line.code[index - 1] == b'[';
                let follows_operand =
                    mode == Mode::Expression || is_numeric || line.code[index - 1] == b']';
                follows_operand && !is_in_subscript && !self.options.is_strict()
            }
            byte => is_blank(byte) || (mode != Mode::Arguments && line.starts_operator(index)),
        };
        (at..line.code.len())
            .find(|&index| ends_word(index))
            .unwrap_or(line.code.len())
    }

    fn check_number(&mut self, line: &RawLine, range: Range<usize>, number: &number::Number) {
        let (word, span) = (&line.code[range.clone()], line.span(range));
        match number.kind {
            TokenKind::Int(value, _) if !number.is_exact => {
                self.odd(span, format!("this is read as {value}"))
            }
            TokenKind::Float(value) if !number.is_exact => {
                self.odd(span, format!("this is read as {value:?}"))
            }
            TokenKind::Int(_, Radix::Hexadecimal) => self
                .diagnostics
                .extend(self.options.extension("hexadecimal numbers", span)),
            TokenKind::Int(value, _)
                if self.options.is_strict()
                    && number::read(word, false).is_some_and(|it| it.kind != number.kind) =>
            {
                self.odd(span, format!("gta3sc reads this as octal, {value}; Rockstar's compiler and `scmc build` read it as decimal"));
            }
            _ => {}
        }
    }

    fn push_name(
        &mut self,
        sigil: Sigil,
        name: &[u8],
        line: &RawLine,
        range: Range<usize>,
    ) -> usize {
        let symbol = self.symbols.intern(name);
        self.push(
            TokenKind::Name(symbol, sigil, Keyword::ALL.get(symbol.index()).copied()),
            line,
            range,
        )
    }

    /// A word with a sigil, a subscript or unusual characters.
    fn name(&mut self, line: &RawLine, range: Range<usize>) -> usize {
        let word = &line.code[range.clone()];
        let (sigil, rest) = match word {
            [b'$', rest @ ..] if !rest.is_empty() => (Sigil::Variable, rest),
            [b'&', rest @ ..] if !rest.is_empty() && !self.options.is_strict() => {
                (Sigil::Text, rest)
            }
            _ => (Sigil::None, word),
        };
        let (name, subscript) = rest.split_at(
            rest.iter()
                .position(|&byte| byte == b'[')
                .unwrap_or(rest.len()),
        );
        let name_end = self.push_name(sigil, name, line, range.start..range.end - subscript.len());
        if let [b'[', inside @ ..] = subscript {
            // As text, the whole word counts.
            self.symbols.intern(rest);
            let kind = self.subscript(inside, line.span(name_end..range.end));
            self.push(kind, line, name_end..range.end);
        }
        range.end
    }

    fn subscript(&mut self, inside: &[u8], span: Span) -> TokenKind {
        let index = inside
            .split(|&byte| byte == b']')
            .next()
            .unwrap_or_default();
        if index.is_empty() || index.contains(&b'[') {
            return TokenKind::BadSubscript;
        }
        if index.len() == inside.len() {
            self.odd(
                span,
                "this has no `]`, and Rockstar's compiler reads it as [0]".to_owned(),
            );
            return TokenKind::NumberSubscript(0);
        }
        if index.len() + 1 != inside.len() {
            self.odd(span, format!("this is read as [{}]", index.escape_ascii()));
        }
        match number::read(index, false).map(|number| number.kind) {
            Some(TokenKind::Int(value, _)) => TokenKind::NumberSubscript(value),
            Some(_) => TokenKind::BadSubscript,
            None => TokenKind::NameSubscript(self.symbols.intern(index)),
        }
    }

    #[cold]
    fn odd(&mut self, span: Span, message: String) {
        self.diagnostics.push(Diagnostic::warning(
            crate::codes::ODD_SPELLING,
            span,
            message,
        ));
    }
}

/// Word processors and forums replace quotes and minus signs, in UTF-8 or in a Windows code page.
#[cold]
fn pasted_punctuation(line: &RawLine, at: usize) -> Result<(), Diagnostic> {
    let (length, what, plain) = match line.code[at..] {
        [0xE2, 0x80, 0x98..=0x9E, ..] => (3, "a curly quote", '"'),
        [0x84 | 0x91..=0x94, ..] => (1, "a curly quote", '"'),
        [0xE2, 0x80, 0x90..=0x95, ..] | [0xE2, 0x88, 0x92, ..] => (3, "a typographic dash", '-'),
        [0x96 | 0x97, ..] => (1, "a typographic dash", '-'),
        _ => return Ok(()),
    };
    let span = line.span(at..at + length);
    Err(
        Diagnostic::error(codes::STRAY_CHARACTER, span, format!("this is {what}"))
            .with_help(format!("type a plain {plain} in its place"))
            .with_plain_sign_fix(&line.written[at..], length, plain),
    )
}
