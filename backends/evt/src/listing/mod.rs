//! The text form: C arrays of macros, as the decompilation writes its scripts.

mod assembler;
mod expression;
mod layout;
mod lexer;
mod printer;

pub use assembler::assemble;
pub use printer::{disassemble, disassemble_marked};

const VERSION: i64 = 1;
