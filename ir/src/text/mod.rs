//! The IR as text, for people to read and for tools to write. `docs/contributing/ir.md` describes it.
//!
//! Printing what was read gives the same text again. Spans are all that the text leaves out.

pub mod codes;
mod names;
mod print;
mod read;
mod words;

pub use print::{print, print_marked};
pub use read::{game_of, read};

/// The first word of the text.
const MAGIC: &str = "scmc-ir";

/// Later releases read every earlier version.
const VERSION: u32 = 1;

#[cfg(test)]
mod tests;
