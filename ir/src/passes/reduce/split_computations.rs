//! `a = b + c` as `a = b`, then `a += c`.

use scmc_dialects::Dialect;

use super::steps::{Steps, expand_by_plan};
use crate::analysis::Aliases;
use crate::passes::driver::expand::expand_stmt;
use crate::passes::driver::rewrite::rewrite_in;
use crate::plan::{Computation, pick_command};
use crate::*;

/// Leaves the computations that are one instruction. Of the others, it splits those that `is_split`
/// asks for, and those that have other steps than [`ComputeShape::InPlace`] would give.
pub fn split_computations(
    program: &mut Program,
    dialect: &Dialect,
    is_split: impl Fn(BinaryOp) -> bool + Sync,
) {
    let may_split = |kind: &ActionKind| matches!(kind, ActionKind::Compute(it) if is_split(it.op) || it.shape != ComputeShape::InPlace);
    expand_by_plan(program, dialect, may_split, |program, action, _, steps| {
        let Some((it, plan)) = planned(action, program, dialect) else {
            return;
        };
        let in_place = Compute {
            shape: ComputeShape::InPlace,
            ..*it
        };
        if is_split(it.op)
            || plan != Computation::of(&in_place, Aliases::with_fixed_slots(program, dialect))
        {
            plan.carry_out(it, [it.target, it.left, it.right], action.negated, steps);
        }
    });
}

/// Splits those that are statements and need no spare cell. The rest are for [`split_computations`].
pub fn split_simple_computations_in(body: &mut Block, program: &Program, dialect: &Dialect) {
    let is_computation = |stmt: &Stmt| matches!(&stmt.kind, StmtKind::Do(it) if matches!(it.kind, ActionKind::Compute(_)));
    rewrite_in(body, &is_computation, &mut |stmt, block| {
        expand_stmt(stmt, block, dialect, |action, _| {
            let (it, plan) = planned(action, program, dialect).filter(|it| !it.1.needs_spare())?;
            let mut steps = Steps::new(program, dialect, action.span);
            plan.carry_out(
                it,
                [it.target, it.left, it.right],
                action.negated,
                &mut steps,
            );
            Some(steps.actions)
        })
    });
}

fn planned<'a>(
    action: &'a Action,
    program: &Program,
    dialect: &Dialect,
) -> Option<(&'a Compute, Computation)> {
    match &action.kind {
        ActionKind::Compute(it) if pick_command(action, program, dialect).is_none() => Some((
            it,
            Computation::of(it, Aliases::with_fixed_slots(program, dialect)),
        )),
        _ => None,
    }
}
