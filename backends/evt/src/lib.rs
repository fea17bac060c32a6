//! The scmc backend for Paper Mario's EVT scripts: IR to bytes, and bytes to a listing and back.
//!
//! It knows no syntax and does no I/O. An image is bare big-endian words that refer to each other and
//! to the game by absolute address, so everything here needs to know where it is loaded.

pub mod codes;
mod image;
mod listing;
mod lower;
mod opcodes;
mod symbols;
pub mod trigger;
pub mod word;

pub use image::{DecodeError, LoadAddress, words_of};
pub use listing::{Headers, assemble, assemble_with, disassemble, disassemble_marked};
pub use lower::{Built, BuiltIn, Global, Trap, build};
pub use opcodes::Op;
pub use symbols::Symbols;

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// When absent: the one that a listing names, or else the default.
    pub load_address: Option<LoadAddress>,
    pub symbols: Symbols,
}
