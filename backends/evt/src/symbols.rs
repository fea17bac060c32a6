//! The names of the game's natives, scripts and variables.

use rustc_hash::FxHashMap;
use scmc_dialects::{DialectError, decode_text};

use crate::image::hexadecimal;

const MOST_BYTES: usize = 32 << 20;
/// A listing repeats a name at every use.
const LONGEST_NAME: usize = 128;

#[derive(Clone, Debug, Default)]
pub struct Symbols {
    values: FxHashMap<String, i32>,
    /// In the order of the files.
    names: Vec<String>,
}

impl Symbols {
    /// Adds lines of `Name = 0x80100000;`, or of `80100000 T Name` as `nm` prints them. A name that
    /// is known gets the new value. Gives the lines that are neither, counted from 0.
    pub fn load(&mut self, bytes: &[u8]) -> Result<Vec<usize>, DialectError> {
        if bytes.len() > MOST_BYTES {
            return Err(DialectError {
                message: "a symbol file holds at most 32 MiB".into(),
                line: None,
                column: None,
            });
        }
        let mut odd_lines = Vec::new();
        let text = decode_text(bytes).replace("\r\n", "\n");
        let text = text.trim_end_matches(['\0', '\x1A']);
        for (number, line) in text.split(['\n', '\r']).enumerate() {
            let line = line.split(['/', '#']).next().unwrap_or_default();
            let words: Vec<&str> = (line.split(|it: char| it.is_whitespace() || "=;".contains(it)))
                .filter(|word| !word.is_empty())
                .collect();
            let (name, value) = match words[..] {
                [] | ["U" | "w", _] => continue,
                [name, value] if line.contains('=') => (name, number_of(value)),
                [name, value] if value.starts_with("0x") => (name, hexadecimal(value)),
                [value, name] | [value, _, name] => (name, address_of(value)),
                _ => ("", None),
            };
            let Some(value) = value else {
                odd_lines.push(number);
                continue;
            };
            // A linker also lists sections and local labels, which no script can name.
            if is_identifier(name) && self.values.insert(name.into(), value as i32).is_none() {
                self.names.push(name.into());
            }
        }
        Ok(odd_lines)
    }

    pub fn get(&self, name: &str) -> Option<i32> {
        self.values.get(name).copied()
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, i32)> {
        (self.names.iter()).map(|name| (name.as_str(), self.values[name]))
    }

    /// By [`Symbols::loose`] name. `None` where two different symbols have the same.
    pub fn by_loose_name(&self) -> FxHashMap<String, Option<i32>> {
        let mut found = FxHashMap::default();
        for (name, value) in self.iter() {
            let entry = found.entry(Self::loose(name)).or_insert(Some(value));
            *entry = entry.filter(|&it| it == value);
        }
        found
    }

    /// A command's name has no letter case, so GET_PLAYER_POS has to find `GetPlayerPos`.
    pub fn loose(name: &str) -> String {
        name.replace('_', "").to_ascii_uppercase()
    }
}

fn is_identifier(name: &str) -> bool {
    (1..=LONGEST_NAME).contains(&name.len())
        && !name.starts_with(|it: char| it.is_ascii_digit())
        && (name.bytes()).all(|it| it.is_ascii_alphanumeric() || it == b'_')
}

fn number_of(text: &str) -> Option<u32> {
    if text.starts_with("0x") || text.starts_with("0X") {
        return hexadecimal(text);
    }
    let signed = text.parse::<i32>().map(|it| it as u32);
    signed.or(text.parse()).ok()
}

/// `nm` may extend an address to 64 bits.
fn address_of(text: &str) -> Option<u32> {
    let short = text.strip_prefix("ffffffff").filter(|it| it.len() == 8);
    hexadecimal(short.unwrap_or(text))
}
