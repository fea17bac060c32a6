//! Lines of tokens.

use std::str::FromStr;

use crate::text::codes;
use crate::text::words::Word;
use crate::{Diagnostic, FileId, Span};

pub(super) type Parsed<T> = Result<T, Box<Diagnostic>>;

pub(super) fn fault<T>(span: Span, message: impl Into<String>) -> Parsed<T> {
    Err(Box::new(Diagnostic::error(codes::BAD_TEXT, span, message)))
}

#[derive(Clone, Copy)]
pub(super) struct Token<'t> {
    pub text: &'t str,
    pub span: Span,
}

impl Token<'_> {
    pub fn unexpected<T>(self, wanted: &str) -> Parsed<T> {
        match self.text {
            "" => fault(self.span, format!("expected {wanted}, but the line ends")),
            found => fault(self.span, format!("expected {wanted}, found `{found}`")),
        }
    }

    /// Decimal, or hexadecimal after `0x`.
    pub fn number<N: FromStr + TryFrom<u32>>(self) -> Parsed<N> {
        let number = match self.text.strip_prefix("0x") {
            Some(digits) => u32::from_str_radix(digits, 16)
                .ok()
                .and_then(|it| it.try_into().ok()),
            None => self.text.parse().ok(),
        };
        number.map_or_else(|| self.unexpected("a number that fits here"), Ok)
    }
}

/// What is left of a line.
#[derive(Clone, Copy)]
pub(super) struct Line<'t> {
    rest: &'t str,
    offset: usize,
    /// The whole line.
    pub span: Span,
}

/// The lines that hold a token.
pub(super) fn lines(text: &str, file: FileId) -> impl Iterator<Item = Line<'_>> + Clone {
    let with_offsets = text.split(['\r', '\n']).scan(0, move |next, whole| {
        let offset = *next + whole.len() - whole.trim_start().len();
        *next += whole.len() + 1;
        let rest = whole.trim();
        let span = Span::new(file, offset..offset + rest.len());
        Some(Line { rest, offset, span })
    });
    with_offsets.filter(|line| !line.is_done())
}

impl<'t> Line<'t> {
    /// A bracket, or all up to the next bracket or space outside quotes. Empty at the line's end.
    pub fn take(&mut self) -> Token<'t> {
        let text = self.rest.trim_start();
        let start = self.offset + self.rest.len() - text.len();
        let (mut is_quoted, mut is_escaped) = (false, false);
        let end = text.find(|character: char| {
            let was_escaped = std::mem::take(&mut is_escaped);
            match character {
                _ if was_escaped => {}
                '"' => is_quoted = !is_quoted,
                '\\' => is_escaped = is_quoted,
                _ => {
                    return !is_quoted && (character.is_whitespace() || "()[]".contains(character));
                }
            }
            false
        });
        let length = match end {
            _ if text.starts_with("//") => 0,
            Some(end) => end.max(1),
            None => text.len(),
        };
        (self.rest, self.offset) = (&text[length..], start + length);
        Token {
            text: &text[..length],
            span: Span::new(self.span.file, start..start + length),
        }
    }

    pub fn peek(&self) -> Token<'t> {
        let mut copy = *self;
        copy.take()
    }

    pub fn is_done(&self) -> bool {
        self.peek().text.is_empty()
    }

    pub fn eat(&mut self, word: &str) -> bool {
        let is_next = self.peek().text == word;
        if is_next {
            self.take();
        }
        is_next
    }

    pub fn expect(&mut self, word: &str) -> Parsed<()> {
        if self.eat(word) {
            Ok(())
        } else {
            self.peek().unexpected(&format!("`{word}`"))
        }
    }

    pub fn finish(&self) -> Parsed<()> {
        if self.is_done() {
            Ok(())
        } else {
            self.peek().unexpected("the end of the line")
        }
    }

    pub fn eat_word<W: Word>(&mut self) -> Option<W> {
        let word = W::from_word(self.peek().text)?;
        self.take();
        Some(word)
    }

    pub fn word<W: Word>(&mut self) -> Parsed<W> {
        let wanted = || format!("one of {}", W::CHOICES.join(" "));
        self.eat_word()
            .map_or_else(|| self.peek().unexpected(&wanted()), Ok)
    }

    pub fn number<N: FromStr + TryFrom<u32>>(&mut self) -> Parsed<N> {
        self.take().number()
    }

    /// `item`, if `word` comes first.
    pub fn after<T>(
        &mut self,
        word: &str,
        item: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<Option<T>> {
        self.eat(word).then(|| item(self)).transpose()
    }

    /// Items up to the end of the line.
    pub fn all<T>(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = Vec::new();
        while !self.is_done() {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Items in parentheses.
    pub fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        self.expect("(")?;
        let mut items = Vec::new();
        while !self.is_done() && self.peek().text != ")" {
            items.push(item(self)?);
        }
        self.expect(")")?;
        Ok(items)
    }

    /// One item between `open` and `close`.
    pub fn between<T>(
        &mut self,
        [open, close]: [&str; 2],
        item: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        self.expect(open)?;
        let item = item(self)?;
        self.expect(close)?;
        Ok(item)
    }
}
