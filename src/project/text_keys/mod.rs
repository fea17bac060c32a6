//! The texts that a script shows by their keys, from a project's .fxt and .gxt files.

mod gxt;

use std::collections::{BTreeMap, HashMap};
use std::path::PathBuf;
use std::sync::Arc;

use scmc_dialects::{Attribute, CommandId, Dialect, ParamKind, decode_text};
use scmc_ir::Files;

use super::disk::read_named;
use crate::{CodePage, Report, codes};

/// In letters. No game shows a text of nearly this length.
const LONGEST_TEXT: usize = 1000;

/// Whether a command takes the key of a text at this position.
pub(crate) fn is_text_key(dialect: &Dialect, command: CommandId, position: usize) -> bool {
    let param = dialect.command(command).param(position);
    dialect.has_attribute(command, Attribute::TakesTextKeys)
        && param.is_some_and(|it| it.kind == ParamKind::TextLabel && !it.is_output)
}

/// A text is only decoded when it is shown, since a build needs none.
pub(crate) struct Text {
    file_name: Arc<str>,
    bytes: Arc<[u8]>,
    start: usize,
    /// It has two bytes for each letter.
    is_wide: bool,
}

impl Text {
    pub fn file_name(&self) -> &str {
        &self.file_name
    }

    /// In UTF-8, or in a code page that the file does not name.
    pub fn read(&self) -> Vec<u8> {
        let rest = self.bytes.get(self.start..).unwrap_or_default();
        let letters = rest.chunks_exact(if self.is_wide { 2 } else { 1 });
        let letters = letters.map(|it| u16::from_le_bytes([it[0], *it.get(1).unwrap_or(&0)]));
        let letters: Vec<u16> = letters
            .take_while(|&it| it != 0)
            .take(LONGEST_TEXT)
            .collect();
        match in_game_font(&letters) {
            Some(text) => text.into_bytes(),
            None if self.is_wide => String::from_utf16_lossy(&letters).into_bytes(),
            None => letters.iter().map(|&it| it as u8).collect(),
        }
    }
}

/// `None` if the font of the unmodified games lacks one of the letters.
fn in_game_font(letters: &[u16]) -> Option<String> {
    let letter = |&code: &u16| match code.checked_sub(0x80) {
        Some(index) => CodePage::GAME_LETTERS.chars().nth(index.into()),
        None => char::from_u32(code.into()),
    };
    letters.iter().map(letter).collect()
}

#[derive(Default)]
pub(crate) struct TextKeys {
    /// In upper case.
    named: BTreeMap<String, Text>,
    /// San Andreas keeps only a checksum of each key.
    hashed: HashMap<u32, Text>,
}

impl TextKeys {
    /// Of two texts with one key, the later file's wins.
    pub fn load(files: &dyn Files, paths: &[PathBuf]) -> Result<Self, Report> {
        let mut keys = Self::default();
        for path in paths {
            let (path, bytes) = read_named(files, path)?;
            let file_name = path
                .file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .into();
            if !path
                .extension()
                .is_some_and(|it| it.eq_ignore_ascii_case("gxt"))
            {
                keys.add_fxt(&file_name, &bytes);
            } else if keys.add_gxt(&file_name, bytes.into()).is_none() {
                let message = format!(
                    "{} is damaged, or is not a .gxt file that scmc knows",
                    path.display()
                );
                return Err(Report::error(codes::BAD_TEXTS, message));
            }
        }
        Ok(keys)
    }

    fn add_fxt(&mut self, file_name: &Arc<str>, bytes: &[u8]) {
        for entry in scmc_vm::read_fxt(bytes) {
            let text = Text {
                file_name: file_name.clone(),
                bytes: entry.text.into(),
                start: 0,
                is_wide: false,
            };
            self.named.insert(spelling(&entry.key), text);
        }
    }

    fn add_gxt(&mut self, file_name: &Arc<str>, bytes: Arc<[u8]>) -> Option<()> {
        let contents = gxt::read(&bytes)?;
        for gxt::Entry { key, start } in contents.entries {
            let text = Text {
                file_name: file_name.clone(),
                bytes: bytes.clone(),
                start,
                is_wide: contents.is_wide,
            };
            match key {
                gxt::Key::Name(name) => self.named.insert(spelling(name), text),
                gxt::Key::Hash(hash) => self.hashed.insert(hash, text),
            };
        }
        Some(())
    }

    /// In any letter case.
    pub fn find(&self, key: &[u8]) -> Option<&Text> {
        let named = self.named.get(&spelling(key));
        named.or_else(|| self.hashed.get(&gxt::hash(key)))
    }

    /// All that have their keys spelled out.
    pub fn named(&self) -> impl Iterator<Item = (&str, &Text)> {
        self.named.iter().map(|(key, text)| (key.as_str(), text))
    }
}

fn spelling(key: &[u8]) -> String {
    decode_text(key).to_ascii_uppercase()
}
