//! Lines and columns as a client counts them.

use gen_lsp_types::Position;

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

    pub fn offset(self, text: &str, position: Position) -> usize {
        let mut start = 0;
        for _ in 0..position.line {
            let rest = &text.as_bytes()[start..];
            let Some(end) = rest.iter().position(|byte| matches!(byte, b'\r' | b'\n')) else {
                return text.len();
            };
            start += end + 1 + usize::from(rest[end..].starts_with(b"\r\n"));
        }
        start + self.before(&text[start..], position.character).len()
    }
}
