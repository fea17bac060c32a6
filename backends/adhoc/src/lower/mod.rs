//! The IR to a script of the dialect's version.
//!
//! All code is first lowered to one flat list of [`steps`]. A jump cannot leave a frame, so each
//! frame then gets a copy of the steps that control can reach from its entry. The instructions
//! are those of version 12, until [`older`] replaces them.

mod actions;
mod calls;
mod cells;
mod commands;
mod emitter;
mod flow;
mod frame;
mod link;
mod older;
mod operands;
mod sizes;
mod statements;
mod steps;
mod stores;

use std::ops::Range;

use rustc_hash::FxHashSet;
use scmc_dialects::Dialect;
use scmc_ir::{Diagnostic, FunctionId, Program, Span};

/// The command that becomes the instruction of the same name.
pub const PRINT: &str = "PRINT";
/// The path of the later games' function that waits for a number of seconds.
pub const SLEEP: [&str; 3] = ["Thread", "Sleep", "Thread::Sleep"];

/// A compiled script, and what ties its byte offsets to the source.
#[derive(Debug)]
pub struct Built {
    pub bytes: Vec<u8>,
    /// In ascending order. Each holds until the next.
    pub origins: Vec<(u32, Span)>,
    pub functions: Vec<(FunctionId, Range<u32>)>,
}

pub fn build(program: &Program, dialect: &Dialect) -> (Option<Built>, Vec<Diagnostic>) {
    let (code, mut diagnostics) = emitter::Emitter::lower(program, dialect);
    let built = link::link(code, program, dialect, &mut diagnostics);
    // Code that is in several frames would report its faults once for each.
    let mut seen = FxHashSet::default();
    diagnostics.retain(|it| seen.insert((it.span, it.message.clone())));
    (built.filter(|_| diagnostics.is_empty()), diagnostics)
}
