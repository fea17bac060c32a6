//! Readers for the files that users extend a mode with. On an error the mode is unchanged.

mod classes;
mod globals;
mod ini;
mod kind;
mod library;
mod mode_file;
mod words;

use std::fmt;

use scmc_dialects::normalized_text;

use crate::Mode;
use crate::store::facts::{Facts, Opcode};
use crate::store::pack::pack;
use crate::store::table::Table;
pub use kind::FileKind;
pub use mode_file::{ModeFile, ModePath};

/// Why a file was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ModeError {
    pub message: String,
    /// From 1.
    pub line: Option<u32>,
}

impl ModeError {
    fn at(line: u32, message: String) -> Self {
        let line = Some(line);
        ModeError { message, line }
    }
}

impl From<String> for ModeError {
    fn from(message: String) -> Self {
        ModeError {
            message,
            line: None,
        }
    }
}

impl fmt::Display for ModeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}: {}", self.message),
            None => f.write_str(&self.message),
        }
    }
}

impl std::error::Error for ModeError {}

impl Mode {
    /// Loads an opcode INI, and returns the opcodes that it defines. Later lines win.
    pub fn load_ini(&mut self, bytes: &[u8]) -> Result<Vec<u16>, ModeError> {
        let facts = ini::read(&normalized_text(bytes))?;
        self.load(&facts)?;
        Ok(facts.opcodes.into_keys().collect())
    }

    /// Loads the INI line of an `{$OPCODE}` directive, and returns its opcode.
    pub fn load_ini_line(&mut self, line: &[u8]) -> Result<u16, ModeError> {
        let (opcode, shape) = ini::read_directive(&normalized_text(line))?;
        let opcodes = [(opcode, Opcode::Shaped(shape))].into();
        self.load(&Facts {
            opcodes,
            ..Facts::default()
        })?;
        Ok(opcode)
    }

    /// Loads the classes of a Sanny Builder Library file, or the enums of its `enums.json`.
    pub fn load_library(&mut self, bytes: &[u8]) -> Result<(), ModeError> {
        self.load(&library::read(&normalized_text(bytes), self)?)
    }

    /// Loads a `CustomVariables.ini`. An earlier name stays unless the file takes it or its slot.
    pub fn load_globals(&mut self, bytes: &[u8]) -> Result<(), ModeError> {
        self.load(&globals::read(&normalized_text(bytes))?)
    }

    /// Loads what any file of commands holds for a mode, and returns the opcodes of its INI lines.
    pub fn load_table(&mut self, file_name: &str, bytes: &[u8]) -> Result<Vec<u16>, ModeError> {
        let text = normalized_text(bytes);
        match FileKind::of(file_name, bytes) {
            Some(FileKind::Opcodes) => return self.load_ini(bytes),
            Some(FileKind::Keywords) => self.load(&words::read_keywords(&text)?)?,
            Some(FileKind::Classes) => self.load(&classes::read(&text)?)?,
            Some(FileKind::Enums) => self.load(&words::read_enums(&text)?)?,
            Some(FileKind::Globals) => self.load_globals(bytes)?,
            None if library::is_recognised(&text) => self.load_library(bytes)?,
            Some(FileKind::Constants) | None => {}
        }
        Ok(Vec::new())
    }

    fn load(&mut self, facts: &Facts) -> Result<(), ModeError> {
        let (pool, words) = pack(facts)?;
        self.push(Table::loaded(pool, words));
        Ok(())
    }
}

/// The numbered lines of an INI file, without comments, section headers and blank lines.
fn entries(text: &str) -> impl Iterator<Item = (u32, &str)> {
    let lines = text.lines().map(without_comment);
    (1..).zip(lines).filter(|(_, line)| {
        !line.is_empty() && !line.starts_with(['[', '#']) && !line.starts_with("//")
    })
}

fn without_comment(line: &str) -> &str {
    // Files that were joined end to end have a byte order mark in the middle.
    let line = line.trim_start_matches('\u{FEFF}');
    line.split_once(';').map_or(line, |(code, _)| code).trim()
}

fn opcode_in(written: &str) -> Result<u16, String> {
    let opcode = u16::from_str_radix(written.trim(), 16).ok();
    (opcode.filter(|&opcode| opcode <= 0x7FFF))
        .ok_or_else(|| format!("{} is not an opcode from 0000 to 7FFF", quoted(written)))
}

/// A piece of the user's text for a message: short, and free of control characters.
fn quoted(text: &str) -> String {
    const SHOWN: usize = 40;
    let shown: String = text
        .chars()
        .take(SHOWN)
        .map(|c| if c.is_control() { ' ' } else { c })
        .collect();
    let more = if text.chars().nth(SHOWN).is_some() {
        "…"
    } else {
        ""
    };
    format!("`{shown}{more}`")
}
