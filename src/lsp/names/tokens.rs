//! Where a file's words, strings and comments are. It takes any text, and reports nothing.

use std::ops::Range;

use scmc_ir::{FileId, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::lsp) enum TokenKind {
    Word,
    /// `$name`
    Variable,
    /// `@name`, `:name` or `name:`
    Label,
    /// `#name`
    Model,
    /// `.name`
    Member,
    /// `intro.sc`, or the path in `{$INCLUDE}`, whose name is its last part.
    File,
    /// `0001:`
    Opcode,
    /// A number, `3@` or `&text`.
    Literal,
    Quoted,
    Sign(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::lsp) struct Token {
    pub kind: TokenKind,
    pub start: u32,
    /// After the sigil.
    pub name_start: u32,
    pub end: u32,
}

impl Token {
    pub fn name(self, text: &[u8]) -> &[u8] {
        &text[self.name_start as usize..self.end as usize]
    }

    pub fn name_span(self, file: FileId) -> Span {
        Span::new(file, self.name_start as usize..self.end as usize)
    }

    pub fn span(self, file: FileId) -> Span {
        Span::new(file, self.start as usize..self.end as usize)
    }

    pub fn is_named(self) -> bool {
        use TokenKind::*;
        matches!(self.kind, Word | Variable | Label | Model | Member | File)
    }

    pub fn is_sign(self, sign: u8) -> bool {
        self.kind == TokenKind::Sign(sign)
    }

    /// Whether it is one of some words, in any letter case.
    pub fn is_any(self, text: &[u8], words: &[&str]) -> bool {
        let is_it = |word: &&str| self.name(text).eq_ignore_ascii_case(word.as_bytes());
        self.kind == TokenKind::Word && words.iter().any(is_it)
    }
}

#[derive(Default)]
pub(in crate::lsp) struct Scan {
    pub tokens: Vec<Token>,
    /// The offsets at which a cursor is in a comment or a directive.
    comments: Vec<Range<usize>>,
}

fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn run(text: &[u8], accept: impl Fn(u8) -> bool) -> usize {
    text.iter().take_while(|&&byte| accept(byte)).count()
}

fn rest_of_line(text: &[u8]) -> usize {
    run(text, |byte| !matches!(byte, b'\r' | b'\n'))
}

impl Scan {
    pub fn of(text: &[u8], is_sanny: bool) -> Self {
        let (mut scan, mut at, mut starts_line) = (Self::default(), 0, true);
        while let Some(&byte) = text.get(at) {
            let rest = &text[at..];
            if !byte.is_ascii_graphic() {
                starts_line |= matches!(byte, b'\r' | b'\n');
                at += 1;
            } else if let Some((length, is_closed)) = comment(rest, is_sanny) {
                if let Some((path, name_start)) = included_path(&rest[..length]) {
                    let range = at + path.start..at + path.end;
                    scan.push(TokenKind::File, range, name_start);
                }
                (scan.comments).push(at + 1..at + length + usize::from(!is_closed));
                at += length;
            } else {
                let (kind, sigil, length) = match is_sanny {
                    true => sanny_token(rest, starts_line),
                    false => gta3script_token(rest, starts_line),
                };
                scan.push(kind, at..at + length, sigil);
                at += length;
                starts_line = false;
            }
        }
        scan
    }

    fn push(&mut self, kind: TokenKind, range: Range<usize>, sigil: usize) {
        self.tokens.push(Token {
            kind,
            start: range.start as u32,
            name_start: (range.start + sigil) as u32,
            end: range.end as u32,
        });
    }

    /// The tokens that start in a range.
    pub fn within(&self, start: u32, end: u32) -> &[Token] {
        let index = |offset| self.tokens.partition_point(|it| it.start < offset);
        &self.tokens[index(start)..index(end.max(start))]
    }

    /// The token that a cursor is in or just after. Signs do not count.
    pub fn at(&self, offset: u32) -> Option<Token> {
        let near = self.within(0, offset + 1).iter().rev().take(2).copied();
        near.filter(|it| !matches!(it.kind, TokenKind::Sign(_)))
            .find(|it| offset <= it.end)
    }

    pub fn is_in_comment(&self, offset: u32) -> bool {
        let offset = offset as usize;
        let next = self.comments.partition_point(|it| it.end <= offset);
        (self.comments.get(next)).is_some_and(|it| it.contains(&offset))
    }
}

/// The length of a comment or directive that starts here, and whether a mark closes it.
fn comment(text: &[u8], is_sanny: bool) -> Option<(usize, bool)> {
    match text {
        [b'/', b'/', ..] => Some((rest_of_line(text), false)),
        [b'#', ..] if !is_sanny => Some((rest_of_line(text), false)),
        [b'{', rest @ ..] if is_sanny => {
            let is_directive = rest.starts_with(b"$");
            let end = run(text, |it| {
                it != b'}' && !(is_directive && b"\r\n".contains(&it))
            });
            let is_closed = text.get(end) == Some(&b'}');
            Some((end + usize::from(is_closed), is_closed))
        }
        [b'/', b'*', ..] => {
            let (mut at, mut depth) = (2, 1);
            while depth > 0 && at < text.len() {
                let (length, change) = match &text[at..] {
                    [b'*', b'/', ..] => (2, -1),
                    [b'/', b'*', ..] if !is_sanny => (2, 1),
                    [b'/', b'/', ..] if !is_sanny => (2, 0),
                    _ => (1, 0),
                };
                (at, depth) = (at + length, depth + change);
            }
            Some((at, depth == 0))
        }
        _ => None,
    }
}

/// The path in an `{$INCLUDE}`, and the length of its folders.
fn included_path(directive: &[u8]) -> Option<(Range<usize>, usize)> {
    let inside = directive.strip_prefix(b"{$")?;
    let (name, rest) = inside.split_at(run(inside, is_name_byte));
    let is_it = |it: &str| name.eq_ignore_ascii_case(it.as_bytes());
    let is_padding = |byte: u8| byte.is_ascii_whitespace() || b"\"'}".contains(&byte);
    let first = rest.iter().position(|&byte| !is_padding(byte))?;
    let path = &rest[first..=rest.iter().rposition(|&byte| !is_padding(byte))?];
    let slash = path.iter().rposition(|byte| b"/\\".contains(byte));
    let start = 2 + name.len() + first;
    (["I", "INCLUDE", "INCLUDE_ONCE"].into_iter().any(is_it))
        .then_some((start..start + path.len(), slash.map_or(0, |at| at + 1)))
}

fn quoted(text: &[u8], has_escapes: bool) -> (TokenKind, usize, usize) {
    let (end, mut at) = (rest_of_line(text), 1);
    while at < end && text[at] != text[0] {
        at += 1 + usize::from(has_escapes && text[at] == b'\\');
    }
    (TokenKind::Quoted, 0, end.min(at + 1))
}

/// The token's kind, the length of its sigil and its whole length.
fn gta3script_token(text: &[u8], starts_line: bool) -> (TokenKind, usize, usize) {
    let is_inner = |byte| is_name_byte(byte) || b".@&$".contains(&byte) || byte >= 0x80;
    let length = run(text, is_inner);
    let file = &text[..run(text, |byte| is_inner(byte) || byte == b'-')];
    let kind = match text[0] {
        b'"' => return quoted(text, false),
        first if length == 0 || first == b'@' => return (TokenKind::Sign(first), 0, 1),
        _ if (file.last_chunk::<3>()).is_some_and(|it| it.eq_ignore_ascii_case(b".sc")) => {
            return (TokenKind::File, 0, file.len());
        }
        _ if starts_line && text.get(length) == Some(&b':') => TokenKind::Label,
        b'$' => return (TokenKind::Variable, 1, length),
        b'0'..=b'9' | b'.' | b'&' => TokenKind::Literal,
        _ => TokenKind::Word,
    };
    (kind, 0, length)
}

fn sanny_token(text: &[u8], starts_line: bool) -> (TokenKind, usize, usize) {
    let named = |kind, sigil: usize| (kind, sigil, sigil + run(&text[sigil..], is_name_byte));
    match text {
        [b'"', ..] => quoted(text, true),
        [b'\'', ..] => quoted(text, false),
        [b'0'..=b'9' | b'A'..=b'F', b, c, d, b':', ..]
            if [b, c, d].into_iter().all(u8::is_ascii_hexdigit) =>
        {
            (TokenKind::Opcode, 0, 5)
        }
        [b's' | b'S' | b'v' | b'V', b'$', ..] => named(TokenKind::Variable, 2),
        [b'$', ..] => named(TokenKind::Variable, 1),
        [b'@', ..] => named(TokenKind::Label, 1),
        [b':', ..] if starts_line => named(TokenKind::Label, 1),
        [b'=', b'#' | b'@', b' ', ..] => (TokenKind::Sign(b'='), 0, 2),
        [b'#', ..] => named(TokenKind::Model, 1),
        [b'.', b'.', b'.', ..] => (TokenKind::Sign(b'.'), 0, 3),
        [b'0'..=b'9', ..] | [b'.' | b'&', b'0'..=b'9', ..] => {
            let length = 1 + run(&text[1..], |byte| is_name_byte(byte) || byte == b'.');
            match text.get(length) {
                Some(b'@') => (
                    TokenKind::Literal,
                    0,
                    named(TokenKind::Literal, length + 1).2,
                ),
                _ => (TokenKind::Literal, 0, length),
            }
        }
        [b'.', ..] => named(TokenKind::Member, 1),
        _ if is_name_byte(text[0]) => named(TokenKind::Word, 0),
        _ => (TokenKind::Sign(text[0]), 0, 1),
    }
}
