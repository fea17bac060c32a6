//! The scmc backend for GTA III, Vice City, San Andreas and the Stories games: IR to bytes, and
//! bytes to a listing and back.
//!
//! It knows no syntax and does no I/O. It asks the dialect what a game can do, never which it is.

pub mod binary;
pub mod codes;
mod debug_info;
mod difference;
mod extension;
pub mod graph;
mod listing;
mod lower;
mod optimise;
mod raise;
pub mod usage;

pub use binary::DecodeError;
pub use debug_info::{DebugInfo, FunctionRange, Origin};
pub use difference::first_differing_source;
pub use extension::{check_extension, extension};
pub use listing::{assemble, disassemble, disassemble_leniently, disassemble_marked};
pub use lower::build;
pub use raise::{
    Detail, Expected, RaiseOptions, Raised, detect_games, mobile_variant, raise, raise_with,
};

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Writes no ANDOR before a single condition.
    pub skip_single_andor: bool,
    /// Writes 0.0 as the integer 0, which has the same bits and is shorter.
    pub zero_floats_as_ints: bool,
    /// Writes the labels of main code as negative offsets.
    pub local_offsets: bool,
    /// Writes a main program without its header.
    pub headerless: bool,
    /// Runs the passes of -O that need instructions.
    pub optimise: bool,
    /// Fills [`Image::debug_info`].
    pub source_map: bool,
    /// The other threads are busy, so writing the code in two halves would only add work.
    pub keeps_to_one_thread: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Image {
    pub main: Vec<u8>,
    pub script_img: Option<Vec<u8>>,
    pub debug_info: Option<DebugInfo>,
}
