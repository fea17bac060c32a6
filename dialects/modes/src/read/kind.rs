//! Telling Sanny Builder's files apart. Users rename them, so the content decides where it can.

use scmc_dialects::normalized_text;

use super::{entries, ini};

/// A file of an edit mode that is not a command table of the dialect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileKind {
    /// SASCM.INI
    Opcodes,
    /// keywords.txt
    Keywords,
    /// classes.db
    Classes,
    /// enums.txt
    Enums,
    /// constants.txt, which is Sanny source, and is for the frontend to read.
    Constants,
    /// CustomVariables.ini
    Globals,
}

impl FileKind {
    /// `None` for a table that the dialect reads.
    pub fn of(file_name: &str, bytes: &[u8]) -> Option<FileKind> {
        let name = file_name.to_ascii_lowercase();
        let name = name.rsplit(['/', '\\']).next().unwrap_or_default();
        let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
        match extension {
            "json" | "xml" | "yaml" | "yml" => return None,
            "db" => return Some(Self::Classes),
            _ => {}
        }
        let text = normalized_text(bytes);
        if ini::is_recognised(&text) {
            return Some(Self::Opcodes);
        }
        if text.lines().any(|line| line.starts_with("#CLASSES")) {
            return Some(Self::Classes);
        }
        let first_line = entries(&text).next().map_or("", |(_, line)| line);
        let first_word = first_line.split_whitespace().next().unwrap_or_default();
        let is_numbered = first_line.split_once('=').is_some_and(|(key, value)| {
            key.trim().bytes().all(|byte| byte.is_ascii_hexdigit()) && !value.contains(',')
        });
        match first_word.to_ascii_lowercase().as_str() {
            "enum" => Some(Self::Enums),
            "const" | "var" => Some(Self::Constants),
            _ if is_numbered && stem.contains("variables") => Some(Self::Globals),
            _ if is_numbered && (stem.contains("keyword") || has_only_opcode_keys(&text)) => {
                Some(Self::Keywords)
            }
            _ if is_numbered && !first_line.contains(char::is_whitespace) => Some(Self::Globals),
            _ => (extension == "ini").then_some(Self::Opcodes),
        }
    }
}

/// An opcode has four digits, and the first is seldom other than 0. A slot has no leading zero.
fn has_only_opcode_keys(text: &str) -> bool {
    let keys = || entries(text).filter_map(|(_, line)| Some(line.split_once('=')?.0.trim()));
    keys().all(|key| key.len() == 4)
        && keys().any(|key| key.starts_with('0') || key.parse::<u16>().is_err())
}
