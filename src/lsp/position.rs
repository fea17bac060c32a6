//! Lines and columns as a client counts them.

use std::ops::Range;

use gen_lsp_types as lsp;

/// What a column counts.
#[derive(Clone, Copy, Debug, Default)]
pub(super) enum Unit {
    Utf8,
    #[default]
    Utf16,
    Utf32,
}

impl Unit {
    pub fn named(name: &str) -> Option<Self> {
        let all = [Self::Utf8, Self::Utf16, Self::Utf32];
        all.into_iter().find(|unit| unit.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "utf-8",
            Self::Utf16 => "utf-16",
            Self::Utf32 => "utf-32",
        }
    }

    pub fn width(self, character: char) -> u32 {
        match self {
            Self::Utf8 => character.len_utf8() as u32,
            Self::Utf16 => character.len_utf16() as u32,
            Self::Utf32 => 1,
        }
    }

    /// The part of a line before a column. A column past its end stands for the end.
    pub fn before(self, line: &str, column: u32) -> &str {
        let mut width = 0;
        let end = line.find(|character| {
            width += self.width(character);
            width > column || matches!(character, '\r' | '\n')
        });
        &line[..end.unwrap_or(line.len())]
    }

    /// A range that ends before its start is empty.
    pub fn offsets(self, text: &str, range: lsp::Range) -> Range<usize> {
        let at = |line_start: usize, column: u32| {
            line_start + self.before(&text[line_start..], column).len()
        };
        let end = range.end.max(range.start);
        let first = start_of_line(text, range.start.line);
        let last = first + start_of_line(&text[first..], end.line - range.start.line);
        at(first, range.start.character)..at(last, end.character)
    }
}

/// Past the last line, that is the end of the text.
fn start_of_line(text: &str, line: u32) -> usize {
    let bytes = text.as_bytes();
    let ends =
        memchr::memchr2_iter(b'\n', b'\r', bytes).filter(|&at| !bytes[at..].starts_with(b"\r\n"));
    let mut starts = std::iter::once(0).chain(ends.map(|at| at + 1));
    starts.nth(line as usize).unwrap_or(text.len())
}
