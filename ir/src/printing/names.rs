//! Safe names for symbols and files.

use std::path::{Component, PathBuf};

use crate::{FileId, SourceMap, is_identifier, is_word_byte};

/// A name that is valid in the syntax, but may be taken.
pub struct Wanted {
    pub name: String,
    /// The author wrote it this way.
    pub is_own: bool,
}

impl Wanted {
    pub fn made(name: String) -> Self {
        Self {
            name,
            is_own: false,
        }
    }

    /// `name` if it is ASCII and passes the test, else the nearest plain identifier.
    pub fn of(name: &[u8], is_valid: impl Fn(&[u8]) -> bool) -> Self {
        match str::from_utf8(name) {
            Ok(text) if !text.is_empty() && text.is_ascii() && is_valid(name) => Self {
                name: text.to_owned(),
                is_own: true,
            },
            _ => Self::made(identifier(name)),
        }
    }
}

fn identifier(name: &[u8]) -> String {
    let word = word(name);
    if is_identifier(word.as_bytes()) {
        word
    } else {
        format!("n{word}")
    }
}

fn word(name: &[u8]) -> String {
    let plain = |&byte: &u8| char::from(if is_word_byte(byte) { byte } else { b'_' });
    name.iter().map(plain).collect()
}

/// A file name without its extension, which is the same file on every system.
pub fn file_stem(name: &[u8]) -> Wanted {
    const LONGEST: usize = 100;
    let mut stem = word(&name[..name.len().min(LONGEST)]);
    let upper = stem.to_ascii_uppercase();
    let is_device = matches!(
        upper.as_bytes(),
        b"CON"
            | b"PRN"
            | b"AUX"
            | b"NUL"
            | [b'C', b'O', b'M', b'0'..=b'9']
            | [b'L', b'P', b'T', b'0'..=b'9']
    );
    if is_device || stem.is_empty() {
        stem.push('_');
    }
    Wanted {
        is_own: stem.as_bytes() == name,
        name: stem,
    }
}

/// Where a source file lay, below the entry's folder or the one named after the entry.
pub fn subfolder(sources: &SourceMap, file: FileId) -> PathBuf {
    let below = || {
        let entry = &sources.get(FileId(0))?.path;
        let folder = sources
            .get(file)?
            .path
            .parent()?
            .strip_prefix(entry.parent()?)
            .ok()?;
        let mut parts = folder
            .components()
            .filter(|it| matches!(it, Component::Normal(_)))
            .peekable();
        parts.next_if(|it| {
            entry
                .file_stem()
                .is_some_and(|stem| it.as_os_str().eq_ignore_ascii_case(stem))
        });
        Some(
            parts
                .map(|it| file_stem(it.as_os_str().as_encoded_bytes()).name)
                .collect(),
        )
    };
    below().unwrap_or_default()
}

/// The last part of a path, unless that is no name of a file.
pub fn entry_file_name<'n>(name: &'n str, fallback: &'n str) -> &'n str {
    let last = name.rsplit(['/', '\\', ':']).next().unwrap_or_default();
    if last.trim_matches(['.', ' ']).is_empty() {
        fallback
    } else {
        last
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_name_stays_in_its_folder() {
        let stems = ["../x", "C:\\x", "nul", ""].map(|it| file_stem(it.as_bytes()).name);
        assert_eq!(stems, ["___x", "C__x", "nul_", "_"]);
        assert_eq!(entry_file_name("../up/a b.sc", "main.sc"), "a b.sc");
        assert_eq!(entry_file_name("a/..", "main.sc"), "main.sc");
    }
}
