//! The bytes of compiled scripts, each reader beside its writer. It knows no IR program.
//!
//! [`Binary::read`] splits a file into units, [`Decoder`] reads one instruction, and [`discover`]
//! tells code from data.

mod archive;
mod discovery;
mod encoding;
mod exports;
mod file;
mod header;
mod instruction;
mod operand;
mod packed;
mod per_unit;
mod reader;
mod skim;
mod sweep;
mod tagged;
mod trailer;

pub use archive::{ArchiveEntry, read_archive, write_archive};
pub use discovery::{CodeMap, Piece, UnitMap, discover, fitting_games};
pub use encoding::{Encoding, Unencodable};
pub use exports::{Export, read_exports, write_exports};
pub use file::{Binary, Unit};
pub(crate) use file::{MAX_SCRIPTS, ZERO_PREFIX};
pub(crate) use header::name_field;
pub use header::{BUILD_WORD, Header, Stream, prefix_size};
pub use instruction::{Decoder, Instruction};
pub use operand::{Cell, Element, Operand, TextEncoding, Variable, Width, until_zero};
pub(crate) use per_unit::{map_units, side_by_side};
pub use reader::DecodeError;
pub(crate) use tagged::{Common, read_common};
pub use trailer::Trailer;

/// The bit of an opcode that negates a condition.
pub const NOT: u16 = 0x8000;

/// A piece of code that the game loads as a whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum UnitId {
    /// The header and main code, or all of a script that has no header.
    Main,
    Mission(u32),
    Streamed(u32),
}

/// A place in a unit. In main code the offset counts the header, but not the prefix of LCS and VCS.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location {
    pub unit: UnitId,
    pub offset: u32,
}

impl std::fmt::Display for UnitId {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Main => f.write_str("main code"),
            Self::Mission(number) => write!(f, "mission {number}"),
            Self::Streamed(number) => write!(f, "streamed script {number}"),
        }
    }
}
