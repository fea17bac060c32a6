//! The tokens of C.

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
    /// In double quotes, which are part of the token.
    Text,
    Character,
    Sign,
    End,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    /// U+FFFD for what is not UTF-8.
    pub text: &'a str,
    /// For a token of a macro's body, where the macro was used.
    pub span: Span,
    pub starts_line: bool,
    pub follows_space: bool,
    /// A macro's name that came out of that macro. C never expands it again.
    pub is_final: bool,
}

impl<'a> Token<'a> {
    pub fn new(kind: Kind, text: &'a str, span: Span) -> Self {
        Self {
            kind,
            text,
            span,
            starts_line: false,
            follows_space: false,
            is_final: false,
        }
    }
}

/// A comment that is never closed is the last token, `/*`.
pub fn tokens_of(source: &[u8], file: FileId) -> Vec<Token<'_>> {
    let (mut tokens, mut end) = (Vec::new(), 0);
    loop {
        let (start, has_line_end) = skip_blanks(source, end);
        let Some((kind, length)) = measure(&source[start..]) else {
            return tokens;
        };
        let range = start..start + length;
        let text = str::from_utf8(&source[range.clone()]).unwrap_or("\u{FFFD}");
        tokens.push(Token {
            starts_line: has_line_end || tokens.is_empty(),
            follows_space: start > end,
            ..Token::new(kind, text, Span::new(file, range))
        });
        end = match text {
            "/*" => source.len(),
            _ => start + length,
        };
    }
}

/// The kind and the length of the token that `rest` starts with.
fn measure(rest: &[u8]) -> Option<(Kind, usize)> {
    let is_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
    let quoted = |kind| quoted_length(rest).map_or((Kind::Sign, 1), |length| (kind, length));
    Some(match rest {
        [] => return None,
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
        [b'"', ..] => quoted(Kind::Text),
        [b'\'', ..] => quoted(Kind::Character),
        [b'.', b'.', b'.', ..] => (Kind::Sign, 3),
        [b'<' | b'>' | b'=' | b'!', b'=', ..] | [b'/', b'*', ..] => (Kind::Sign, 2),
        [first @ (b'<' | b'>' | b'&' | b'|' | b'#'), second, ..] if first == second => {
            (Kind::Sign, 2)
        }
        // No line of C has a backslash outside quotes. Taking the next byte too means that the
        // quotes which an unclosed text has escaped do not each start another search for an end.
        [b'\\', b'"' | b'\'', ..] => (Kind::Sign, 2),
        [0x80..=0xFF, ..] => (Kind::Sign, rest.iter().take_while(|it| **it > 0x7F).count()),
        _ => (Kind::Sign, 1),
    })
}

fn quoted_length(rest: &[u8]) -> Option<usize> {
    let mut at = 1;
    loop {
        at += match rest.get(at..)? {
            [] | [b'\n' | b'\r', ..] => return None,
            [b'\\', b'\r', b'\n', ..] => 3,
            [b'\\', ..] => 2,
            [byte, ..] if *byte == rest[0] => return Some(at + 1),
            _ => 1,
        };
    }
}

/// The length with its line end. As for gcc, blanks may follow a backslash that joins two lines.
fn rest_of_blank_line(rest: &[u8]) -> Option<usize> {
    let blanks = rest.iter().take_while(|it| b" \t".contains(it)).count();
    match rest[blanks..] {
        [b'\r', b'\n', ..] => Some(blanks + 2),
        [b'\r' | b'\n', ..] => Some(blanks + 1),
        _ => None,
    }
}

fn skip_blanks(source: &[u8], mut at: usize) -> (usize, bool) {
    let mut has_line_end = false;
    loop {
        let rest = &source[at..];
        at += match rest {
            [b'\n' | b'\r', ..] => {
                has_line_end = true;
                1
            }
            // 0xA0 is a non-breaking space, which UTF-8 writes in two bytes.
            [b' ' | b'\t' | 0x0C | 0xA0, ..] => 1,
            [0xC2, 0xA0, ..] => 2,
            [b'\\', after @ ..] => match rest_of_blank_line(after) {
                Some(length) => 1 + length,
                None => return (at, has_line_end),
            },
            [b'/', b'/', ..] => rest.iter().take_while(|it| !b"\r\n".contains(it)).count(),
            [b'/', b'*', inside @ ..] => match inside.windows(2).position(|it| it == b"*/") {
                Some(length) => length + 4,
                None => return (at, has_line_end),
            },
            _ => return (at, has_line_end),
        };
    }
}
