//! What Sanny Builder's edit modes add to a game's command table: operand orders, keywords,
//! classes, enums, constants and named globals.
//!
//! A mode names commands by opcode and never describes them: that is the dialect's job. Lookups by
//! name ignore ASCII case and do not allocate. Nothing here does I/O.
//!
//! ```
//! let mode = scmc_modes::Mode::builtin("sa").unwrap();
//! // `0226: 2@ = actor 1@ health` is stored as `0226 1@ 2@`.
//! assert_eq!(mode.opcode(0x0226).unwrap().order, [1, 0]);
//! assert_eq!(mode.global(b"onmission"), Some(409));
//! ```

mod class;
mod commands;
mod enums;
mod mode;
mod opcode;
mod read;
mod store;
mod symbols;

pub use class::{Class, Member, MemberKind};
pub use enums::{Enum, EnumValue};
pub use mode::{Mode, Style, dialect_of_mode, mode_ids, modes_of_dialect};
pub use opcode::OpcodeLine;
pub use read::{FileKind, ModeError, ModeFile, ModePath};
pub use store::facts::{PropertyOperator, Side};
pub use symbols::{Array, Constant};
