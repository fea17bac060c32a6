//! Gran Turismo's Adhoc: the IR to bytes of version 5, 7, 10 or 12, and bytes of versions 5 to 12
//! to a listing and back.
//!
//! It knows no syntax and does no I/O. What the machine cannot do is an error, never other code.

pub mod binary;
pub mod codes;
mod listing;
mod lower;

pub use binary::DecodeError;
pub use listing::{assemble, disassemble, disassemble_marked};
pub use lower::{Built, PRINT, SLEEP, build};
