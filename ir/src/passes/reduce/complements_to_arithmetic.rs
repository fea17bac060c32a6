//! `~a` as `-a - 1`, where there is no command for it.

use scmc_dialects::Dialect;

use super::steps::expand_by_plan;
use crate::plan::{complement, pick_command};
use crate::*;

pub fn is_complement(kind: &ActionKind) -> bool {
    match kind {
        ActionKind::Assign(it) => it.op == AssignOp::Complement,
        ActionKind::Unary(it) => it.op == UnaryOp::Complement,
        _ => false,
    }
}

pub fn complements_to_arithmetic(program: &mut Program, dialect: &Dialect) {
    expand_by_plan(
        program,
        dialect,
        is_complement,
        |program, action, _, steps| match &action.kind {
            kind if !is_complement(kind) || pick_command(action, program, dialect).is_some() => {}
            ActionKind::Assign(it) => complement(it.target, Some(it.value), steps),
            ActionKind::Unary(it) => complement(it.target, None, steps),
            _ => {}
        },
    );
}
