//! Symbols and numbers as a listing spells them, in both directions.

use std::fmt::Write;
use std::ops::Range;

use encoding_rs::EUC_JP;

use crate::binary::{Field, state};

const PUNCTUATION: &[u8] = b"[]{}|:#";

/// A name stands bare. Other text is quoted, with all that a terminal could act on escaped.
pub fn print_text(text: &[u8], out: &mut String) {
    let is_name = text.first().is_some_and(|it| !it.is_ascii_digit())
        && text
            .iter()
            .all(|&it| it.is_ascii_alphanumeric() || it == b'_');
    if is_name {
        return out.extend(text.iter().map(|&it| char::from(it)));
    }
    let japanese = as_euc_jp(text);
    out.push_str(if japanese.is_some() { "euc-jp\"" } else { "\"" });
    for chunk in japanese
        .as_ref()
        .map_or(text, String::as_bytes)
        .utf8_chunks()
    {
        for letter in chunk.valid().chars() {
            match letter {
                '"' | '\\' => out.extend(['\\', letter]),
                _ if is_visible(letter) => out.push(letter),
                _ => print_escaped(letter.encode_utf8(&mut [0; 4]).as_bytes(), out),
            }
        }
        print_escaped(chunk.invalid(), out);
    }
    out.push('"');
}

fn print_escaped(bytes: &[u8], out: &mut String) {
    for byte in bytes {
        let _ = write!(out, "\\x{byte:02X}");
    }
}

fn is_visible(letter: char) -> bool {
    // U+3000 is the ordinary space of Japanese text.
    matches!(letter, ' '..='~' | '\u{3000}') || letter.escape_debug().len() == 1
}

/// Only text that is not UTF-8, and that converts back to the same bytes.
fn as_euc_jp(text: &[u8]) -> Option<String> {
    std::str::from_utf8(text).err()?;
    let decoded = EUC_JP.decode_without_bom_handling_and_without_replacement(text)?;
    let is_plain = decoded.chars().all(|it| it.is_ascii() || is_visible(it));
    (is_plain && EUC_JP.encode(&decoded).0 == text).then(|| decoded.into_owned())
}

/// The bytes that a bare or quoted word stands for.
pub fn read_text(word: &[u8]) -> Result<Vec<u8>, String> {
    let Some(quote) = word.iter().position(|&it| it == b'"') else {
        return match word {
            [first, ..] if !PUNCTUATION.contains(first) => Ok(word.to_vec()),
            _ => Err("expected a name or quoted text".to_owned()),
        };
    };
    let is_japanese = match &word[..quote] {
        [] => false,
        prefix if prefix.eq_ignore_ascii_case(b"euc-jp") => true,
        _ => return Err("only `euc-jp` can stand before a quote".to_owned()),
    };
    let (mut rest, mut text) = (&word[quote + 1..], Vec::new());
    loop {
        let end = rest.iter().position(|it| b"\"\\".contains(it));
        let (plain, marked) = rest.split_at(end.ok_or("the text has no closing quote")?);
        if is_japanese {
            let plain =
                str::from_utf8(plain).map_err(|_| "save a listing with `euc-jp` as UTF-8")?;
            match EUC_JP.encode(plain) {
                (_, _, true) => return Err("the text has a character that EUC-JP lacks".to_owned()),
                (bytes, ..) => text.extend(bytes.iter()),
            }
        } else {
            text.extend(plain);
        }
        let digit = |byte: u8| char::from(byte).to_digit(16);
        let escape = match *marked {
            [b'"', ..] => return Ok(text),
            [_, byte @ (b'"' | b'\\'), ..] => Some((byte, 2)),
            [_, b'x', high, low, ..] => {
                (digit(high).zip(digit(low))).map(|it| ((it.0 * 16 + it.1) as u8, 4))
            }
            _ => None,
        };
        let (byte, length) = escape.ok_or(r#"the escapes are \", \\ and \xNN"#)?;
        text.push(byte);
        rest = &marked[length..];
    }
}

pub fn number_text(field: Field, bits: u64) -> String {
    let (single, double) = (f32::from_bits(bits as u32), f64::from_bits(bits));
    let unused = 64 - 8 * field.width();
    match field {
        Field::F32 if single.is_finite() => format!("{single:?}"),
        Field::F64 if double.is_finite() => format!("{double:?}"),
        Field::F32 | Field::F64 => format!("0x{bits:X}"),
        Field::State if bits < state::NAMES.len() as u64 => state::NAMES[bits as usize].to_owned(),
        _ if field.is_signed() => ((bits << unused) as i64 >> unused).to_string(),
        _ => bits.to_string(),
    }
}

/// Hexadecimal gives the bits of any field.
pub fn read_number(field: Field, word: &[u8]) -> Result<u64, String> {
    let word = String::from_utf8_lossy(word).to_ascii_uppercase();
    let mask = u64::MAX >> (64 - 8 * field.width());
    let low = if field.is_signed() {
        -1 - i128::from(mask / 2)
    } else {
        0
    };
    let high = low + i128::from(mask);
    let named = state::NAMES.iter().position(|&it| it == word);
    let bits = match (word.strip_prefix("0X"), field) {
        (Some(digits), _) => u64::from_str_radix(digits, 16)
            .ok()
            .filter(|&it| it <= mask),
        (_, Field::F32) => {
            (word.parse::<f32>().ok().filter(|it| it.is_finite())).map(|it| it.to_bits().into())
        }
        (_, Field::F64) => (word.parse::<f64>().ok().filter(|it| it.is_finite())).map(f64::to_bits),
        (_, Field::State) if named.is_some() => named.map(|it| it as u64),
        _ => (word.parse().ok().filter(|it| (low..=high).contains(it)))
            .map(|it: i128| it as u64 & mask),
    };
    bits.ok_or_else(|| match field {
        Field::F32 | Field::F64 => {
            "expected a float such as 1.5, or its bits in hexadecimal".to_owned()
        }
        Field::State => "expected a state such as EXIT, RETURN or YIELD".to_owned(),
        _ => format!("expected an integer from {low} to {high}"),
    })
}

/// In bytes. Besides the ASCII ones, a non-breaking space in UTF-8 or in a code page.
fn blank_at(rest: &[u8]) -> usize {
    match rest {
        [b' ' | b'\t' | 0xA0, ..] => 1,
        [0xC2, 0xA0, ..] => 2,
        _ => 0,
    }
}

/// The word at or after `at`, or an empty range where the line or its code ends.
pub fn word_at(line: &[u8], mut at: usize) -> Range<usize> {
    while let length @ 1.. = blank_at(&line[at..]) {
        at += length;
    }
    let start = at;
    while at < line.len() && blank_at(&line[at..]) == 0 && !line[at..].starts_with(b"//") {
        if PUNCTUATION.contains(&line[at]) {
            return start..at.max(start + 1);
        } else if line[at] == b'"' {
            at += 1;
            while at < line.len() && line[at] != b'"' {
                at += if line[at] == b'\\' { 2 } else { 1 };
            }
            return start..line.len().min(at + 1);
        }
        // A whole character, since 0xA0 may be one of its later bytes.
        let head = &line[at..line.len().min(at + 4)];
        let letter = head
            .utf8_chunks()
            .next()
            .and_then(|it| it.valid().chars().next());
        at += letter.map_or(1, char::len_utf8);
    }
    start..at
}
