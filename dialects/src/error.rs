//! What is wrong with a table, and where.

use std::fmt;

/// Lines and columns count from 1. `Display` prints the message alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DialectError {
    pub message: String,
    pub line: Option<u32>,
    pub column: Option<u32>,
}

impl DialectError {
    pub(crate) fn new(message: impl Into<String>) -> DialectError {
        DialectError {
            message: message.into(),
            line: None,
            column: None,
        }
    }

    pub(crate) fn at(self, line: usize, column: usize) -> DialectError {
        DialectError {
            line: u32::try_from(line).ok(),
            column: u32::try_from(column).ok(),
            ..self
        }
    }

    /// For parsers whose messages end in their own "at line 3 column 5".
    pub(crate) fn from_parser(message: &str, line: usize, column: usize) -> DialectError {
        let place = format!(" at line {line} column {column}");
        DialectError::new(message.replacen(&place, "", 1)).at(line, column)
    }

    /// Places the error at the first use of `word` outside a `#` comment, from the YAML key `section` on.
    pub(crate) fn at_word(self, text: &str, section: &str, word: &str) -> DialectError {
        let is_name = |c: char| c.is_ascii_alphanumeric() || c == '_';
        let word = word.to_ascii_uppercase();
        let lines = text.lines().enumerate();
        for (index, line) in lines.skip_while(|(_, line)| !line.trim_start().starts_with(section)) {
            let code = line.split('#').next().unwrap_or(line).to_ascii_uppercase();
            let found = code.match_indices(&word).find(|(start, _)| {
                !code[..*start].ends_with(is_name)
                    && !code[start + word.len()..].starts_with(is_name)
            });
            if let Some((start, _)) = found {
                return self.at(index + 1, code[..start].chars().count() + 1);
            }
        }
        self
    }
}

impl fmt::Display for DialectError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for DialectError {}
