//! IR to bytes.
//!
//! The machine's own loops, switches, labels and calls are not used. Its labels and nesting are
//! few, leaving a loop by a jump leaks a record, and `ExecWait` costs a frame and overwrites every
//! local. `If` keeps no state and `Goto` takes an address, so those two do it all, with no limit.

mod arithmetic;
mod built_ins;
mod calls;
mod conditions;
mod emitter;
mod natives;
mod needs;
mod operands;
mod scripts;
mod statements;
mod storage;

use std::ops::Range;

use scmc_dialects::{Dialect, Type};
use scmc_ir::{Diagnostic, FunctionId, Program, Span};

use crate::Options;
pub use built_ins::BuiltIn;
use emitter::Emitter;
use needs::Needs;

#[derive(Clone, Debug)]
pub struct Built {
    pub bytes: Vec<u8>,
    /// Byte offsets, in ascending order. Each span holds until the next.
    pub origins: Vec<(u32, Span)>,
    pub functions: Vec<(FunctionId, Range<u32>)>,
    pub globals: Vec<Global>,
}

#[derive(Clone, Debug)]
pub struct Global {
    pub name: String,
    pub address: i32,
    pub length: u32,
    /// `None` if the source does not say.
    pub ty: Option<Type>,
}

/// Built code stops the game rather than corrupt it, by a `Goto` to one of these missing labels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trap {
    StackOverflow = -101,
    NothingToReturnTo = -102,
}

/// There is an image unless there is an error.
pub fn build(
    program: &Program,
    dialect: &Dialect,
    options: &Options,
) -> (Option<Built>, Vec<Diagnostic>) {
    let natives = options.symbols.by_loose_name();
    let base = options.load_address.unwrap_or_default();
    // Code depends on what the whole program needs, which emitting it finds out. Needs only grow.
    let mut needs = Needs::default();
    loop {
        let mut emitter = Emitter::new(program, dialect, &natives, &needs);
        emitter.program();
        if emitter.found == needs {
            return emitter.link(base);
        }
        needs = emitter.found;
    }
}
