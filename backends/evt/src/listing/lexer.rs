//! The tokens of C, read one at a time.

use scmc_ir::{Diagnostic, FileId, Span};

use crate::codes::BAD_LISTING;

pub type Parsed<T> = Result<T, Box<Diagnostic>>;

pub fn error<T>(span: Span, message: impl Into<String>) -> Parsed<T> {
    Err(Box::new(Diagnostic::error(BAD_LISTING, span, message)))
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Name,
    Number,
    Sign,
    End,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    /// Empty for a byte that is not ASCII.
    pub text: &'a str,
    pub span: Span,
    pub starts_line: bool,
}

#[derive(Clone)]
pub struct Lexer<'a> {
    source: &'a [u8],
    pub token: Token<'a>,
    /// The span of the token before.
    pub previous: Span,
}

impl<'a> Lexer<'a> {
    pub fn new(source: &'a [u8]) -> Self {
        let span = Span::new(FileId(0), 0..0);
        let token = Token {
            kind: Kind::End,
            text: "",
            span,
            starts_line: true,
        };
        let mut lexer = Self {
            source,
            token,
            previous: span,
        };
        lexer.advance();
        lexer.token.starts_line = true;
        lexer
    }

    /// Gives the current token, and reads the next.
    pub fn advance(&mut self) -> Token<'a> {
        let (start, starts_line) = self.skip_blanks(self.token.span.end as usize);
        let rest = &self.source[start..];
        let is_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
        let (kind, length) = match rest {
            [] => (Kind::End, 0),
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
                let is_hex = matches!(rest, [b'0', b'x' | b'X', ..]);
                let goes_on = |&at: &usize| match rest[at] {
                    b'+' | b'-' => !is_hex && rest[at - 1].eq_ignore_ascii_case(&b'e'),
                    byte => is_word(byte) || byte == b'.',
                };
                (Kind::Number, (0..rest.len()).take_while(goes_on).count())
            }
            &[first, ..] if is_word(first) => {
                let length = rest.iter().take_while(|&&it| is_word(it)).count();
                (Kind::Name, length)
            }
            [b'<', b'<', ..] | [b'>', b'>', ..] => (Kind::Sign, 2),
            // A comment that is never closed.
            [b'/', b'*', ..] => (Kind::Sign, rest.len()),
            [0x80..=0xFF, ..] => (Kind::Sign, rest.iter().take_while(|it| **it > 0x7F).count()),
            _ => (Kind::Sign, 1),
        };
        let text = match rest {
            [b'/', b'*', ..] => "/*",
            [0x80..=0xFF, ..] => "",
            _ => str::from_utf8(&rest[..length]).unwrap_or_default(),
        };
        let token = Token {
            kind,
            text,
            span: Span::new(FileId(0), start..start + length),
            starts_line: starts_line || kind == Kind::End,
        };
        self.previous = self.token.span;
        std::mem::replace(&mut self.token, token)
    }

    fn skip_blanks(&self, mut at: usize) -> (usize, bool) {
        let mut has_line_end = false;
        loop {
            let rest = &self.source[at..];
            at += match rest {
                [b'\n' | b'\r', ..] => {
                    has_line_end = true;
                    1
                }
                // The last is a non-breaking space, which UTF-8 writes in two bytes.
                [b' ' | b'\t' | 0x0C | 0xA0, ..] => 1,
                [0xC2, 0xA0, ..] => 2,
                [b'/', b'/', ..] => rest.iter().take_while(|it| !b"\r\n".contains(it)).count(),
                [b'/', b'*', inside @ ..] => match inside.windows(2).position(|it| it == b"*/") {
                    Some(length) => length + 4,
                    None => return (at, has_line_end),
                },
                _ => return (at, has_line_end),
            };
        }
    }

    pub fn is(&self, text: &str) -> bool {
        self.token.text == text
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.is(text);
        if found {
            self.advance();
        }
        found
    }

    pub fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) {
            return Ok(());
        }
        self.unexpected(&format!("`{text}`"))
    }

    pub fn name(&mut self) -> Parsed<Token<'a>> {
        match self.token.kind {
            Kind::Name => Ok(self.advance()),
            _ => self.unexpected("a name"),
        }
    }

    pub fn unexpected<T>(&self, wanted: &str) -> Parsed<T> {
        match self.token.kind {
            Kind::End => error(self.previous, format!("expected {wanted} after this")),
            _ if self.is("/*") => {
                let start = self.token.span.start as usize;
                let span = Span::new(FileId(0), start..start + 2);
                error(span, "this comment is never closed")
            }
            _ => error(self.token.span, format!("expected {wanted}")),
        }
    }

    pub fn skip_rest_of_line(&mut self) {
        while !self.token.starts_line {
            self.advance();
        }
    }
}
