//! Gives a program the shapes that a person would write. These passes change the bytes, and keep
//! the behaviour.

mod branches;
mod exits;
mod idioms;
mod jump_loops;
mod loops;
mod negation;
mod switches;

use scmc_dialects::Dialect;

use super::{drop_unused_labels, fixed_layouts};
use crate::*;
pub use branches::branches_to_ifs;
pub use idioms::Idiom;
pub use loops::{drop_true_tests, is_for_pc};
use negation::Negator;
pub(crate) use negation::{opposite, tested_functions};

/// Blocks that these passes make nest no deeper, as a jump reads better than that.
const DEEPEST: usize = 16;

/// Rewrites tests, loops and switches as those that `idiom` has words for.
pub fn adopt_idiom(program: &mut Program, dialect: &Dialect, idiom: Idiom) {
    // A main script may also be run on a phone or a console.
    if idiom == Idiom::SannyBuilder && program.kind != ProgramKind::Main {
        drop_true_tests(program, dialect);
    }
    let negator = Negator::of(program, dialect);
    each_movable_body(program, dialect, |program, body| {
        let negator = negator.within(body);
        idioms::adopt(idiom, body, program, negator);
    });
}

/// Turns the labels and jumps of decompiled code into loops, `break`, `continue` and `else`.
pub fn structure_jumps(program: &mut Program, dialect: &Dialect) {
    let negator = Negator::of(program, dialect);
    let entries = jump_loops::entry_labels(program, dialect);
    each_movable_body(program, dialect, |_, body| {
        branches_to_ifs(body, dialect, &|_| true);
        exits::name_exits(body);
        jump_loops::find(body, &entries, dialect, 0);
        exits::name_exits(body);
    });
    drop_unused_labels(program);
    let mut uses = analysis::label_uses(program);
    each_movable_body(program, dialect, |_, body| {
        let negator = negator.within(body);
        exits::skips_to_ifs(body, &mut uses, negator);
        exits::name_exits(body);
    });
    drop_unused_labels(program);
    each_movable_body(program, dialect, |_, body| {
        let negator = negator.within(body);
        walk_mut(body, &mut |stmt| jump_loops::find_test(stmt, negator));
    });
}

/// Code that counts on its own offsets has to keep its bytes.
fn each_movable_body(
    program: &mut Program,
    dialect: &Dialect,
    mut edit: impl FnMut(&mut Program, &mut Block),
) {
    let fixed = fixed_layouts(program, dialect);
    for script in program.scripts.ids().filter(|&it| fixed[it].is_none()) {
        let mut body = std::mem::take(&mut program.scripts[script].body);
        edit(program, &mut body);
        program.scripts[script].body = body;
    }
}

fn depth_of(block: &[Stmt]) -> usize {
    let mut deepest = 0;
    for stmt in block {
        stmt.each_block(|inner| deepest = deepest.max(1 + depth_of(inner)));
    }
    deepest
}

fn last_code(block: &[Stmt]) -> Option<&StmtKind> {
    block.iter().rfind(|it| is_code(it)).map(|it| &it.kind)
}

fn take_last_code(block: &mut Block) -> Option<Stmt> {
    let last = block.iter().rposition(is_code)?;
    Some(block.remove(last))
}
