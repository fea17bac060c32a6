//! An image's words, and where they are loaded.

use std::fmt;
use std::str::FromStr;

/// All the memory of an N64 with its expansion.
pub(crate) const MOST_BYTES: usize = 8 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodeError {
    pub offset: usize,
    pub message: String,
}

pub fn words_of(bytes: &[u8]) -> Result<Vec<i32>, DecodeError> {
    let (words, rest) = bytes.as_chunks();
    let (offset, message) = match bytes.len() {
        0 => (0, "the file is empty"),
        length if length > MOST_BYTES => (MOST_BYTES, "an image holds at most 8 MiB"),
        _ if !rest.is_empty() => (4 * words.len(), "the file ends inside a 4-byte word"),
        _ => return Ok(words.iter().map(|&it| i32::from_be_bytes(it)).collect()),
    };
    let message = message.into();
    Err(DecodeError { offset, message })
}

pub(crate) fn bytes_of(words: &[i32]) -> Vec<u8> {
    words.iter().flat_map(|it| it.to_be_bytes()).collect()
}

/// Aligned, and such that the game takes every address in an image for an address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LoadAddress(u32);

impl LoadAddress {
    pub fn new(address: u32) -> Result<Self, String> {
        if (0x8000_0000..=0xE800_0000).contains(&address) && address.is_multiple_of(4) {
            return Ok(Self(address));
        }
        Err(format!(
            "0x{address:X} is not a load address: it is a multiple of 4 from 0x80000000 to 0xE8000000"
        ))
    }

    /// The address of the word with this index.
    pub fn of_word(self, index: usize) -> i32 {
        self.0.wrapping_add((index as u32).wrapping_mul(4)) as i32
    }

    /// The index of the word at an address, which may lie past the image.
    pub fn word_at(self, address: i32) -> Option<usize> {
        let offset = (address as u32).checked_sub(self.0)?;
        offset.is_multiple_of(4).then_some(offset as usize / 4)
    }
}

/// Where the game loads a map's overlay.
impl Default for LoadAddress {
    fn default() -> Self {
        Self(0x8024_0000)
    }
}

impl FromStr for LoadAddress {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let refusal = || format!("`{text}` is not an address such as 0x80240000");
        Self::new(hexadecimal(text).ok_or_else(refusal)?)
    }
}

impl fmt::Display for LoadAddress {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "0x{:08X}", self.0)
    }
}

/// With or without `0x`.
pub(crate) fn hexadecimal(text: &str) -> Option<u32> {
    let digits = text.strip_prefix("0x").or(text.strip_prefix("0X"));
    u32::from_str_radix(digits.unwrap_or(text), 16).ok()
}
