//! A list of conditions as ANDOR, the conditions and a jump.

use scmc_dialects::{Dialect, Role};

use super::Calls;
use crate::*;

/// The operand of ANDOR that announces `count` conditions.
pub fn andor_for(join: Join, count: usize, dialect: &Dialect) -> i32 {
    let base = if join == Join::Or && count > 1 { 20 } else { 0 };
    base + count as i32 - i32::from(!dialect.features().andor_counts_from_one)
}

/// The operand of the test's ANDOR, if it has one.
pub fn announced(test: &Test, dialect: &Dialect) -> Option<i32> {
    let count = test.conditions.len();
    match test.announce {
        Announce::Exactly(operand) => Some(operand),
        Announce::Never if count < 2 => None,
        Announce::AsTheGame if count < 2 && !dialect.features().andor_before_one_condition => None,
        _ => Some(andor_for(test.join, count, dialect)),
    }
}

pub trait Jumps {
    type Label: Copy + PartialEq;

    /// `purpose` is the name that a printed source gives it.
    fn new_label(&mut self, purpose: &'static str) -> Self::Label;

    fn place_label(&mut self, label: Self::Label);

    /// The role is GOTO, or one of the two that test the compare flag.
    fn jump(&mut self, role: Role, target: Self::Label);

    /// ANDOR
    fn announce(&mut self, operand: i32);

    /// `is_negated` takes the place of the action's own.
    fn condition(&mut self, action: &Action, is_negated: bool);

    fn can_fail(&self, function: FunctionId) -> bool;
}

/// Jumps if the compare flag is `flag`.
pub fn jump_when<Out: Jumps>(flag: bool, target: Out::Label, dialect: &Dialect, out: &mut Out) {
    if !flag {
        out.jump(Role::GotoIfFalse, target);
    } else if dialect.role(Role::GotoIfTrue).is_some() {
        out.jump(Role::GotoIfTrue, target);
    } else {
        let past = out.new_label("then");
        out.jump(Role::GotoIfFalse, past);
        out.jump(Role::Goto, target);
        out.place_label(past);
    }
}

/// Goes on if the test holds, and to `target` if not. `andor` is what [`announced`] gives.
pub fn jump_unless<Out: Jumps>(
    test: &Test,
    andor: Option<i32>,
    target: Out::Label,
    calls: Calls<'_>,
    out: &mut Out,
) {
    let breaks_list = |it: &Action| calls.breaks_list(it, |id| out.can_fail(id));
    if test.conditions.len() > 1 && test.conditions.iter().any(breaks_list) {
        return one_by_one(test, target, calls, out);
    }
    if let Some(operand) = andor {
        out.announce(operand);
    }
    let mut is_opposite = false;
    for condition in &test.conditions {
        is_opposite = evaluate(condition, calls, out);
    }
    jump_when(test.inverted != is_opposite, target, calls.dialect, out);
}

/// Returns whether the compare flag then holds the opposite of the result.
fn evaluate(condition: &Action, calls: Calls<'_>, out: &mut impl Jumps) -> bool {
    let is_opposite = calls.loses_negation(condition, |id| out.can_fail(id));
    out.condition(condition, condition.negated && !is_opposite);
    is_opposite
}

/// A list without ANDOR. Once a condition has decided it, a second copy of the later ones runs
/// for their effects. That needs no variable, so it survives recursion and waiting.
fn one_by_one<Out: Jumps>(test: &Test, target: Out::Label, calls: Calls<'_>, out: &mut Out) {
    let (deciding, holds) = (test.join == Join::Or, out.new_label("then"));
    let (decided, undecided) = if deciding == test.inverted {
        (target, holds)
    } else {
        (holds, target)
    };
    let has_effects = |it: &Action| !matches!(it.kind, ActionKind::Compare(_));
    let last_with_effects = test.conditions.iter().rposition(has_effects).unwrap_or(0);
    let copies: Vec<Out::Label> = (0..last_with_effects)
        .map(|_| out.new_label("decided"))
        .collect();
    for (index, condition) in test.conditions.iter().enumerate() {
        if condition.kind != ActionKind::Empty {
            let is_opposite = evaluate(condition, calls, out);
            let exit = copies.get(index).copied().unwrap_or(decided);
            jump_when(deciding != is_opposite, exit, calls.dialect, out);
        }
    }
    if undecided == target || !copies.is_empty() {
        out.jump(Role::Goto, undecided);
    }
    for (&copy, condition) in copies.iter().zip(&test.conditions[1..]) {
        out.place_label(copy);
        if has_effects(condition) {
            evaluate(condition, calls, out);
        }
    }
    if decided == target && !copies.is_empty() {
        out.jump(Role::Goto, target);
    }
    out.place_label(holds);
}
