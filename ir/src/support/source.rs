//! Source files, and places in them.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::OnceLock;

use crate::{FileId, IdVec};

/// A range of bytes in a [`SourceFile`]'s text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub file: FileId,
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// For what no source wrote.
    pub const NONE: Span = Span {
        file: FileId(u32::MAX),
        start: 0,
        end: 0,
    };

    pub fn new(file: FileId, range: Range<usize>) -> Self {
        Self {
            file,
            start: range.start as u32,
            end: range.end as u32,
        }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// The empty span at its start.
    #[must_use]
    pub fn before(self) -> Self {
        Self {
            end: self.start,
            ..self
        }
    }

    /// What lies between this span and a later one.
    #[must_use]
    pub fn gap_to(self, later: Span) -> Self {
        Self {
            start: self.end,
            end: later.start.max(self.end),
            ..self
        }
    }

    /// From this span to the end of `other`, if that is in the same file.
    pub fn to(self, other: Span) -> Self {
        if self.file == other.file {
            Self {
                end: other.end.max(self.end),
                ..self
            }
        } else {
            self
        }
    }
}

/// How a source's text is saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// UTF-8 or a code page, which is read as it is.
    Bytes,
    Utf16Le,
    Utf16Be,
}

impl Encoding {
    /// That of a saved file, and the length of its byte-order mark.
    pub fn of(saved: &[u8]) -> (Self, usize) {
        match saved {
            [0xEF, 0xBB, 0xBF, ..] => (Self::Bytes, 3),
            [0xFF, 0xFE, ..] => (Self::Utf16Le, 2),
            [0xFE, 0xFF, ..] => (Self::Utf16Be, 2),
            [1..=0x7F, 0, 1..=0x7F, 0, ..] => (Self::Utf16Le, 0),
            [0, 1..=0x7F, 0, 1..=0x7F, ..] => (Self::Utf16Be, 0),
            _ => (Self::Bytes, 0),
        }
    }

    /// A part of [`SourceFile::text`] as it is saved.
    pub fn encode(self, text: &[u8]) -> Vec<u8> {
        let unit = match self {
            Self::Bytes => return text.to_vec(),
            Self::Utf16Le => u16::to_le_bytes,
            Self::Utf16Be => u16::to_be_bytes,
        };
        let text = String::from_utf8_lossy(text);
        text.encode_utf16().flat_map(unit).collect()
    }
}

pub type SourceMap = IdVec<FileId, SourceFile>;

#[derive(Clone, Debug)]
pub struct SourceFile {
    pub path: PathBuf,
    text: Vec<u8>,
    line_starts: OnceLock<Vec<u32>>,
}

impl SourceFile {
    /// Drops a byte-order mark and trailing NULs or Ctrl-Z, and turns UTF-16 into UTF-8. Any other
    /// bytes stay as they are, because a string in a script keeps its code page.
    pub fn new(path: PathBuf, bytes: Vec<u8>) -> Self {
        let mut text = match Encoding::of(&bytes) {
            (Encoding::Bytes, 0) => bytes,
            (Encoding::Bytes, mark) => bytes[mark..].to_vec(),
            (Encoding::Utf16Le, mark) => from_utf16(&bytes[mark..], u16::from_le_bytes),
            (Encoding::Utf16Be, mark) => from_utf16(&bytes[mark..], u16::from_be_bytes),
        };
        // An editor may have added a line end after the padding.
        let is_padding = |byte: &u8| matches!(byte, 0 | 0x1A);
        let tail = (text
            .iter()
            .rposition(|it| !is_padding(it) && !it.is_ascii_whitespace()))
        .map_or(0, |last| last + 1);
        if let Some(length) = text[tail..].iter().position(is_padding) {
            text.truncate(tail + length);
        }
        Self {
            path,
            text,
            line_starts: OnceLock::new(),
        }
    }

    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// The line that holds `offset`, from 0. A line ends in LF, CRLF or a lone CR.
    pub fn line_of(&self, offset: u32) -> usize {
        self.line_starts().partition_point(|&start| start <= offset) - 1
    }

    /// The bytes of a line, without its end. Past the last line, that is nothing.
    pub fn line_range(&self, line: usize) -> Range<usize> {
        let start_of = |line: usize| {
            self.line_starts()
                .get(line)
                .map_or(self.text.len(), |&at| at as usize)
        };
        let (start, next) = (start_of(line), start_of(line + 1));
        let length = self.text[start..next]
            .iter()
            .take_while(|byte| !b"\r\n".contains(byte))
            .count();
        start..start + length
    }

    /// The line and the column in characters, both from 1.
    pub fn position(&self, offset: u32) -> (usize, usize) {
        let line = self.line_of(offset);
        let before =
            &self.text[self.line_starts()[line] as usize..self.text.len().min(offset as usize)];
        let column = std::str::from_utf8(before).map_or(before.len(), |text| text.chars().count());
        (line + 1, column + 1)
    }

    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let ends = memchr::memchr2_iter(b'\n', b'\r', &self.text)
                .filter(|&at| !self.text[at..].starts_with(b"\r\n"));
            std::iter::once(0)
                .chain(ends.map(|at| at as u32 + 1))
                .collect()
        })
    }
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Vec<u8> {
    let units: Vec<u16> = bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect();
    String::from_utf16_lossy(&units).into_bytes()
}

/// Empty for what no source wrote.
#[inline]
pub fn source_text(sources: &SourceMap, span: Span) -> &[u8] {
    let text = sources.get(span.file).map(|file| file.text());
    text.and_then(|text| text.get(span.range()))
        .unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file(bytes: &[u8]) -> SourceFile {
        SourceFile::new("a.sc".into(), bytes.to_vec())
    }

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        for saved in [
            &b"ab"[..],
            b"\xEF\xBB\xBFab",
            b"\xFF\xFEa\0b\0",
            b"\xFE\xFF\0a\0b",
            b"a\0b\0",
            b"ab\x1A\0",
            b"ab\0\r\n\x1A\n",
        ] {
            assert_eq!(file(saved).text(), b"ab");
        }
    }

    #[test]
    fn positions_count_mixed_line_ends_and_characters() {
        let file = file("a\r\nb\rc\né x".as_bytes());
        assert_eq!(
            [0, 3, 5, 10].map(|at| file.position(at)),
            [(1, 1), (2, 1), (3, 1), (4, 3)]
        );
        assert_eq!((file.line_range(0), file.line_range(9)), (0..1, 11..11));
    }
}
