//! Calls of foreign functions as CLEO's commands.

use rustc_hash::FxHashSet;
use scmc_dialects::Dialect;

use super::flatten_loops::{Exits, flatten_loops_in};
use super::flatten_tests::flatten_tests_in;
use super::steps::expand_by_plan;
use crate::passes::driver::labeller::edit_with_labels;
use crate::plan::{Calls, ForeignCall};
use crate::*;

/// The printer adapts the exits of the remaining loops to its syntax later.
const EXITS: Exits = Exits {
    continues_at: ContinueAt::Test,
    are_operands: true,
    break_passes_switch: true,
};

/// Replaces each call that `can_say` refuses.
pub fn foreign_calls_to_commands(
    program: &mut Program,
    dialect: &Dialect,
    can_say: impl Fn(&Program, &Call) -> bool + Sync,
) {
    if program.foreigns.is_empty() {
        return;
    }
    let spelled_out = spell_out_lists(program, dialect, &can_say);
    let is_call = |kind: &ActionKind| matches!(kind, ActionKind::Call(_));
    expand_by_plan(
        program,
        dialect,
        is_call,
        |program, action, is_condition, steps| {
            if let ActionKind::Call(call) = &action.kind
                && !can_say(program, call)
                && let Some(planned) = ForeignCall::of(call, Span::NONE, |&operand| operand)
            {
                let is_condition = is_condition || spelled_out.contains(&action.span);
                planned
                    .tested(is_condition, action.negated)
                    .carry_out(program, dialect, steps);
            }
        },
    );
}

/// As a plain command, a call would not get the jumps that keep it out of a list. Gives the places
/// of those calls, which are statements afterwards but still have to set the compare flag.
fn spell_out_lists(
    program: &mut Program,
    dialect: &Dialect,
    can_say: &(impl Fn(&Program, &Call) -> bool + Sync),
) -> FxHashSet<Span> {
    let calls = Calls::of(program, dialect);
    if calls.lists_take_foreign_calls() {
        return FxHashSet::default();
    }
    let (places, mut renumbering) = edit_with_labels(program, |program, _, body, labeller| {
        let is_replaced = |it: &Action| {
            matches!(&it.kind, ActionKind::Call(call)
                if matches!(call.callee, Callee::Foreign { .. }) && !can_say(program, call))
        };
        let stays =
            |test: &Test| test.conditions.len() < 2 || !test.conditions.iter().any(is_replaced);
        let loop_stays = |_: &Program, kind: &StmtKind| match kind {
            StmtKind::While(it) => !matches!(&it.test, LoopTest::When(test) if !stays(test)),
            StmtKind::Until(it) => !matches!(&it.test, LoopTest::When(test) if !stays(test)),
            _ => true,
        };
        let (mut all_loops_stay, mut places) = (true, Vec::new());
        walk(body, &mut |stmt| {
            all_loops_stay &= loop_stays(program, &stmt.kind);
            if !matches!(stmt.kind, StmtKind::Do(_)) {
                stmt.each_action(|it| places.extend(is_replaced(it).then_some(it.span)));
            }
        });
        if !all_loops_stay {
            flatten_loops_in(body, labeller, dialect, EXITS, loop_stays);
        }
        flatten_tests_in(body, labeller, dialect, stays);
        places
    });
    renumbering.apply(program);
    places.into_iter().flatten().collect()
}
