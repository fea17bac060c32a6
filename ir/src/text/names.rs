//! How names and text are spelled, so that whatever bytes they hold stay inside one token.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use crate::{Symbol, Symbols};

/// Only printable ASCII stands for itself.
pub(super) fn quote(bytes: &[u8]) -> String {
    let mut out = String::from('"');
    for &byte in bytes {
        match byte {
            b'"' | b'\\' => out.extend(['\\', char::from(byte)]),
            b' '..=b'~' => out.push(char::from(byte)),
            _ => drop(write!(out, "\\x{byte:02X}")),
        }
    }
    out + "\""
}

/// The bytes of the quoted text at the start of `text`, and what follows it.
pub(super) fn unquote(text: &str) -> Option<(Vec<u8>, &str)> {
    let (mut rest, mut bytes) = (text.strip_prefix('"')?, Vec::new());
    loop {
        let (plain, marked) = rest.split_at(rest.find(['"', '\\'])?);
        bytes.extend_from_slice(plain.as_bytes());
        let (byte, length) = match *marked.as_bytes() {
            [b'"', ..] => return Some((bytes, &marked[1..])),
            [_, escaped @ (b'"' | b'\\'), ..] => (escaped, 2),
            [_, b'x', high, low, ..] => (hex_byte(high, low)?, 4),
            _ => return None,
        };
        bytes.push(byte);
        rest = &marked[length..];
    }
}

pub(super) fn hex_byte(high: u8, low: u8) -> Option<u8> {
    let digit = |byte: u8| char::from(byte).to_digit(16);
    Some((digit(high)? * 16 + digit(low)?) as u8)
}

fn is_plain(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// Bare if it can be, else quoted.
pub(super) fn spell(name: &[u8]) -> String {
    if !name.is_empty() && name.iter().copied().all(is_plain) {
        String::from_utf8_lossy(name).into_owned()
    } else {
        quote(name)
    }
}

/// The name at the start of `text`, if there is one, and what follows it.
pub(super) fn split_name(text: &str) -> Option<(Option<Vec<u8>>, &str)> {
    if text.starts_with('"') {
        return unquote(text).map(|(name, rest)| (Some(name), rest));
    }
    let (name, rest) = text.split_at(text.bytes().take_while(|&it| is_plain(it)).count());
    Some(((!name.is_empty()).then(|| name.into()), rest))
}

/// Hands out references: `$x`, then `$x.2` for another of that name, and `$.1` for one with none.
pub(super) struct Namer<'s> {
    sigil: char,
    symbols: &'s Symbols,
    counts: FxHashMap<Option<Symbol>, u32>,
}

impl<'s> Namer<'s> {
    pub fn new(sigil: char, symbols: &'s Symbols) -> Self {
        Self {
            sigil,
            symbols,
            counts: FxHashMap::default(),
        }
    }

    pub fn next(&mut self, name: Option<Symbol>) -> String {
        let count = self.counts.entry(name).or_default();
        *count += 1;
        let spelled = name.map(|name| spell(&self.symbols[name]));
        match (spelled, *count) {
            (Some(spelled), 1) => format!("{}{spelled}", self.sigil),
            (spelled, count) => format!("{}{}.{count}", self.sigil, spelled.unwrap_or_default()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_survives_quoting_as_printable_ascii() {
        let bytes: Vec<u8> = (0..=255).collect();
        let quoted = quote(&bytes) + " rest";
        assert!(quoted.bytes().all(|byte| (b' '..=b'~').contains(&byte)));
        assert_eq!(unquote(&quoted), Some((bytes, " rest")));
    }
}
