//! The words of a line, and the spelling of text, numbers and raw bytes.

use std::fmt::Write;
use std::ops::Range;

use scmc_ir::blanks::{blank_length, skip_blanks};

/// A word and its place in the listing.
#[derive(Clone, Debug)]
pub struct Word<'t> {
    pub text: &'t [u8],
    pub range: Range<usize>,
}

/// What is wrong with a word.
pub struct Mistake {
    pub range: Range<usize>,
    pub message: String,
}

pub type Parsed<T> = Result<T, Mistake>;

impl Word<'_> {
    pub fn wrong(&self, message: impl Into<String>) -> Mistake {
        Mistake {
            range: self.range.clone(),
            message: message.into(),
        }
    }

    pub fn is(&self, keyword: &str) -> bool {
        self.text.eq_ignore_ascii_case(keyword.as_bytes())
    }

    pub fn number<T: TryFrom<i64>>(&self) -> Parsed<T> {
        number(self.text).ok_or_else(|| self.wrong("expected a whole number that fits this field"))
    }

    pub fn quoted(&self) -> Parsed<Vec<u8>> {
        match unquote(self.text) {
            Some((bytes, [])) => Ok(bytes),
            _ => Err(self.wrong("expected text in quotes")),
        }
    }
}

/// Puts all but quoted text in lower case, which is how the rest of the assembler spells it.
pub fn lower_case(listing: &[u8]) -> Vec<u8> {
    let mut text = listing.to_vec();
    let (mut quote, mut is_escaped) = (None, false);
    for byte in &mut text {
        match (quote, *byte, std::mem::take(&mut is_escaped)) {
            (_, b'\r' | b'\n', _) => quote = None,
            (None, b'\'' | b'"', _) => quote = Some(*byte),
            (None, ..) | (_, _, true) => byte.make_ascii_lowercase(),
            (Some(_), b'\\', _) => is_escaped = true,
            (Some(open), it, _) if open == it => quote = None,
            _ => {}
        }
    }
    text
}

/// Splits at blanks outside quotes, up to a `;`. `start` is the line's offset in the listing.
pub fn split<'t>(line: &'t [u8], start: usize, words: &mut Vec<Word<'t>>) {
    words.clear();
    let mut at = 0;
    loop {
        at = line.len() - skip_blanks(&line[at..]).len();
        let (first, mut quote) = (at, None);
        while let Some(&byte) = line.get(at) {
            match (quote, byte) {
                (None, b';') => break,
                // In UTF-8, the non-breaking space of the code pages also ends letters.
                (None, 0xA0) if !line[at - 1].is_ascii() => {}
                (None, _) if blank_length(&line[at..]) > 0 => break,
                (None, b'\'' | b'"') => quote = Some(byte),
                (Some(_), b'\\') if at + 1 < line.len() => at += 1,
                (Some(open), _) if open == byte => quote = None,
                _ => {}
            }
            at += 1;
        }
        if at == first {
            return;
        }
        words.push(Word {
            text: &line[first..at],
            range: start + first..start + at,
        });
    }
}

/// Decimal, or hexadecimal after `0x`.
pub fn number<T: TryFrom<i64>>(text: &[u8]) -> Option<T> {
    let value = match text.strip_prefix(b"0x") {
        Some(digits) => hexadecimal(digits)?.into(),
        None => str::from_utf8(text).ok()?.parse::<i64>().ok()?,
    };
    T::try_from(value).ok()
}

pub fn hexadecimal(digits: &[u8]) -> Option<u32> {
    let digits = str::from_utf8(digits)
        .ok()
        .filter(|it| !it.starts_with('+'))?;
    u32::from_str_radix(digits, 16).ok()
}

/// Anything but printable ASCII is escaped, so a listing is safe to show and has no code page.
pub fn quote(bytes: &[u8], mark: char, out: &mut String) {
    out.push(mark);
    for &byte in bytes {
        match char::from(byte) {
            it if it == mark || it == '\\' => out.extend(['\\', it]),
            it @ ' '..='~' => out.push(it),
            _ => _ = write!(out, "\\x{byte:02X}"),
        }
    }
    out.push(mark);
}

/// The text between the quotes, and what follows them.
pub fn unquote(text: &[u8]) -> Option<(Vec<u8>, &[u8])> {
    let (&mark @ (b'\'' | b'"'), mut rest) = text.split_first()? else {
        return None;
    };
    let mut bytes = Vec::new();
    loop {
        let (byte, length) = match *rest {
            [b'\\', b'x', high, low, ..] => (hexadecimal(&[high, low])? as u8, 4),
            [b'\\', byte @ (b'\\' | b'\'' | b'"'), ..] => (byte, 2),
            [b'\\', ..] | [] => return None,
            [byte, ..] if byte == mark => return Some((bytes, &rest[1..])),
            [byte, ..] => (byte, 1),
        };
        bytes.push(byte);
        rest = &rest[length..];
    }
}

pub fn without_padding(field: &[u8]) -> &[u8] {
    &field[..field
        .iter()
        .rposition(|&byte| byte != 0)
        .map_or(0, |last| last + 1)]
}

pub fn print_hex(bytes: &[u8], out: &mut String) {
    for byte in bytes {
        _ = write!(out, " {byte:02X}");
    }
}

pub fn parse_hex(words: &[Word<'_>]) -> Parsed<Vec<u8>> {
    let byte = |word: &Word<'_>| match hexadecimal(word.text) {
        Some(byte) if word.text.len() == 2 => Ok(byte as u8),
        _ => Err(word.wrong("expected a byte as two hexadecimal digits")),
    };
    words.iter().map(byte).collect()
}
