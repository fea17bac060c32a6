//! Calls of foreign functions as CLEO's commands.

use scmc_dialects::Dialect;

use super::steps::expand_by_plan;
use crate::plan::ForeignCall;
use crate::*;

/// Replaces each call that `can_say` refuses.
pub fn foreign_calls_to_commands(
    program: &mut Program,
    dialect: &Dialect,
    can_say: impl Fn(&Program, &Call) -> bool,
) {
    if program.foreigns.is_empty() {
        return;
    }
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
                planned
                    .tested(is_condition, action.negated)
                    .carry_out(program, dialect, steps);
            }
        },
    );
}
