//! Reads the FXT and INI files that a mod comes with.
//!
//! A script's texts are bytes, so a file in a code page or in UTF-8 keeps its bytes. UTF-16
//! becomes UTF-8, as it does in a source.

use std::borrow::Cow;

use scmc_dialects::decode_text;

/// A line of an FXT file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FxtEntry {
    /// As it is written. The game ignores its case.
    pub key: Vec<u8>,
    pub text: Vec<u8>,
    /// From 1.
    pub line: u32,
}

/// In the order of the file. Of two with one key, CLEO keeps the later.
pub fn read_fxt(bytes: &[u8]) -> Vec<FxtEntry> {
    let entry = |(line, text): (u32, &[u8])| {
        let is_comment = text.starts_with(b"#") || text.starts_with(b"//");
        let gap = text.iter().position(u8::is_ascii_whitespace);
        let (key, rest) = text.split_at(gap.filter(|_| !is_comment)?);
        Some(FxtEntry {
            key: key.to_vec(),
            text: rest.trim_ascii().to_vec(),
            line,
        })
    };
    (1..).zip(lines(&narrow(bytes))).filter_map(entry).collect()
}

pub(crate) struct IniEntry {
    pub section: Vec<u8>,
    pub key: Vec<u8>,
    pub value: Vec<u8>,
}

/// As Windows reads it: a `;` only starts a comment at the start of a line, and a value loses
/// one pair of quotes.
pub(crate) fn read_ini(bytes: &[u8]) -> Vec<IniEntry> {
    let text = narrow(bytes);
    let (mut entries, mut section) = (Vec::new(), None);
    for line in lines(&text).filter(|it| !it.starts_with(b";")) {
        if let Some(header) = line.strip_prefix(b"[") {
            section = header.split(|&it| it == b']').next();
        } else if let Some(section) = section
            && let Some(sign) = line.iter().position(|&it| it == b'=')
        {
            let value = match line[sign + 1..].trim_ascii() {
                [b'"', inner @ .., b'"'] | [b'\'', inner @ .., b'\''] => inner,
                plain => plain,
            };
            entries.push(IniEntry {
                section: section.trim_ascii().to_vec(),
                key: line[..sign].trim_ascii().to_vec(),
                value: value.to_vec(),
            });
        }
    }
    entries
}

/// With one byte for each ASCII letter, and no byte order mark.
fn narrow(bytes: &[u8]) -> Cow<'_, [u8]> {
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => rest.into(),
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [_, 0, _, 0, ..] | [0, _, 0, _, ..] => {
            decode_text(bytes).into_owned().into_bytes().into()
        }
        _ => bytes.into(),
    }
}

/// Trimmed. A line ends in LF, CRLF or a lone CR, and the text at a NUL or a Ctrl-Z.
fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let end = text.iter().position(|it| matches!(it, 0 | 0x1A));
    (text[..end.unwrap_or(text.len())].split(|&it| it == b'\n'))
        .map(|line| line.strip_suffix(b"\r").unwrap_or(line))
        .flat_map(|line| line.split(|&it| it == b'\r'))
        .map(<[u8]>::trim_ascii_start)
}
