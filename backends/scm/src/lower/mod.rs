//! IR to bytes. One pass writes the code with gaps for labels; linking adds the header and fills them.

mod arithmetic;
mod bitwise;
mod call_graph;
mod calls;
mod cleo_traps;
mod commands;
mod comparison;
mod conditions;
pub(crate) mod emitter;
mod foreign;
mod frames;
mod layout;
mod limits;
mod link;
mod old_locals;
mod operands;
mod reading;
mod returns;
mod scratch;
mod slots;
mod started;
mod statements;
mod switch;
mod tables;
mod text_addresses;
mod units;

use rustc_hash::FxHashSet;
use scmc_dialects::Dialect;
use scmc_ir::{Diagnostic, Program};

use crate::{Image, Options};

/// Also takes a program that has frontend errors, so that one run reports everything. There is no
/// image if this finds an error.
pub fn build(
    program: &Program,
    dialect: &Dialect,
    options: &Options,
) -> (Option<Image>, Vec<Diagnostic>) {
    let mut emitter = emitter::Emitter::new(program, dialect, options);
    emitter.scripts();
    emitter.warn_of_started_returns();
    emitter.find_cleo_traps();
    if options.optimise {
        crate::optimise::optimise(&mut emitter);
    }
    let image = emitter.link();
    let mut diagnostics = emitter.diagnostics;
    // A lowering may write one piece of source twice.
    let mut seen = FxHashSet::default();
    diagnostics.retain(|it| seen.insert((it.code.id, it.span, it.message.clone())));
    let is_sound = !diagnostics.iter().any(Diagnostic::is_error);
    (is_sound.then_some(image), diagnostics)
}
