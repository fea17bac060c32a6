//! The steps of a list of conditions, ahead of its test.

use super::{Detour, Lowering, plan, uses_of};
use crate::analysis::Access;
use crate::passes::fit::code::{Code, number, single, variable};
use crate::*;

/// A longer list would hold too many values at once.
const MOST_STEPS_AHEAD: usize = 16;

/// Returns the steps that go before the test, which it changes.
pub(super) fn prepare(lowering: &impl Lowering, code: &mut Code<'_, '_>, test: &mut Test) -> Block {
    let mut conditions = std::mem::take(&mut test.conditions);
    let mut detours = Vec::new();
    let (mut has_effects, mut can_go_ahead) = (false, true);
    for condition in &mut conditions {
        let own_effects = changes_variables(condition, code);
        let detour = plan(lowering, code, condition, true);
        can_go_ahead &= detour.after.is_empty()
            && !detour.stands_alone
            && (detour.before.is_empty() || !has_effects);
        has_effects |= own_effects;
        detours.push(detour);
    }
    let steps: usize = detours.iter().map(|it| it.before.len()).sum();
    if can_go_ahead && (steps <= MOST_STEPS_AHEAD || conditions.len() == 1) {
        test.conditions = conditions;
        return detours.into_iter().flat_map(|it| it.before).collect();
    }
    // Each list has a variable of its own, as a condition may be a subroutine with another list.
    let cells = &mut code.fitter.cells;
    let holds = variable(cells.new_local(code.program, code.scope, "holds", Type::Int.into()));
    let deciding = test.join == Join::Or;
    let mut block = vec![code.set(Type::Int, holds, number((!deciding).into()))];
    for (condition, detour) in conditions.into_iter().zip(detours) {
        let decide = code.set(Type::Int, holds, number(deciding.into()));
        run_alone(code, condition, detour, deciding, decide, &mut block);
    }
    *test = Test {
        inverted: test.inverted,
        ..single(code.equals(holds, number(1)))
    };
    block
}

/// As [`prepare`], for a condition that is no list.
pub(super) fn prepare_one(
    lowering: &impl Lowering,
    code: &mut Code<'_, '_>,
    condition: &mut Action,
) -> Block {
    let mut test = single(condition.clone());
    let steps = prepare(lowering, code, &mut test);
    *condition = test.conditions.remove(0);
    steps
}

fn changes_variables(condition: &Action, code: &Code<'_, '_>) -> bool {
    let dialect = code.fitter.games.to;
    let uses = uses_of(condition, code.program, dialect);
    matches!(condition.kind, ActionKind::Call(_))
        || role_of(condition, dialect).is_some()
        || command_of(condition).is_some_and(|it| dialect.is_extension(it))
        || uses.accesses.iter().any(|&it| it != Access::Read)
}

/// Runs `decide` if the condition is as true as `deciding`.
fn run_alone(
    code: &Code<'_, '_>,
    mut condition: Action,
    detour: Detour,
    deciding: bool,
    decide: Stmt,
    out: &mut Block,
) {
    out.extend(detour.before);
    // A faulty line keeps its place, and decides nothing.
    if matches!(condition.kind, ActionKind::Empty | ActionKind::Invalid) {
        return out.extend((condition.kind == ActionKind::Invalid).then(|| condition.into()));
    }
    let decides_on_success = condition.negated != deciding;
    if !detour.stands_alone && !detour.needs_success {
        condition.negated = !decides_on_success;
        out.push(code.when(condition, vec![decide]));
        return out.extend(detour.after);
    }
    condition.negated = false;
    let (mut then, always) = match detour.needs_success {
        true => (detour.after, Vec::new()),
        false => (Vec::new(), detour.after),
    };
    let otherwise = (!decides_on_success).then(|| vec![decide.clone()]);
    then.extend(decides_on_success.then_some(decide));
    let branch = If {
        test: single(condition),
        then,
        otherwise,
    };
    out.push(StmtKind::If(Box::new(branch)).at(code.span));
    out.extend(always);
}
