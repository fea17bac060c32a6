//! What the source wrote, and text that cannot leave its quotes.

use crate::{SourceMap, Span};

/// The word after a constant's name.
pub fn written_value(sources: &SourceMap, name: Span) -> &[u8] {
    let text = sources
        .get(name.file)
        .and_then(|file| file.text().get(name.end as usize..));
    let is_gap = |byte: &u8| byte.is_ascii_whitespace() || b"=,;/".contains(byte);
    let mut words = text.unwrap_or_default().split(is_gap);
    words.find(|word| !word.is_empty()).unwrap_or_default()
}

/// Whether the byte would end a line or a file, or not show in an editor.
#[inline]
pub fn is_control(byte: u8) -> bool {
    byte.is_ascii_control() && byte != b'\t'
}

/// In double quotes, with `\xHH` for all that is not plain ASCII.
pub fn escaped(text: &[u8]) -> String {
    let mut quoted = String::from('"');
    for (at, &byte) in text.iter().enumerate() {
        let opens_escape = byte == b'\\' && matches!(text.get(at + 1), Some(b'x' | b'X'));
        match byte {
            b' '..=b'~' if byte != b'"' && !opens_escape => quoted.push(byte.into()),
            _ => quoted += &format!("\\x{byte:02X}"),
        }
    }
    quoted + "\""
}

/// The bytes that [`escaped`] put between the quotes.
pub fn unescaped(mut text: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(text.len());
    while let Some((&first, rest)) = text.split_first() {
        let digit = |at: usize| char::from(*rest.get(at)?).to_digit(16);
        match (first, rest.first(), digit(1), digit(2)) {
            (b'\\', Some(b'x' | b'X'), Some(high), Some(low)) => {
                bytes.push((high * 16 + low) as u8);
                text = &rest[3..];
            }
            _ => {
                bytes.push(first);
                text = rest;
            }
        }
    }
    bytes
}

/// The lines of a block of raw bytes. Words stand in quotes, which need no escape in either syntax.
pub fn data_lines(bytes: &[u8]) -> Vec<String> {
    const SHORTEST_TEXT: usize = 6;
    let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || b" _.,:;!?%~-+=".contains(byte);
    let is_text = |run: &[u8]| run.len() >= SHORTEST_TEXT && is_plain(&run[0]);
    let mut lines = Vec::new();
    let mut pending = Vec::new();
    let flush = |pending: &mut Vec<String>, lines: &mut Vec<String>| {
        lines.extend(pending.chunks(16).map(|row| row.join(" ")));
        pending.clear();
    };
    for run in bytes.chunk_by(|a, b| is_plain(a) == is_plain(b)) {
        if is_text(run) {
            flush(&mut pending, &mut lines);
            lines.push(format!("\"{}\"", String::from_utf8_lossy(run)));
        } else {
            pending.extend(run.iter().map(|byte| format!("{byte:02X}")));
        }
    }
    flush(&mut pending, &mut lines);
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_survives_escaping() {
        let text: Vec<u8> = (0..=255).chain(*b"\\x41\\").collect();
        let quoted = escaped(&text);
        let inside = &quoted.as_bytes()[1..quoted.len() - 1];
        assert!(!inside.contains(&b'"'));
        assert_eq!(unescaped(inside), text);
    }
}
