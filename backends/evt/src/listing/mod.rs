//! The text form: C arrays of macros, as the decompilation writes its scripts.

mod assembler;
mod cursor;
mod declarations;
mod expression;
mod layout;
mod lexer;
mod number;
mod preprocessor;
mod printer;

pub use assembler::{assemble, assemble_with};
pub use preprocessor::Headers;
pub use printer::{disassemble, disassemble_marked};

const VERSION: i64 = 1;
const MOST_DIAGNOSTICS: usize = 100;
