//! Where conditions that stand as statements keep a result in the compare flag.

use scmc_dialects::{Dialect, Role};

use crate::analysis::is_condition;
use crate::model::build::{in_role, new_label, place};
use crate::passes::fit::code::{Code, number};
use crate::*;

#[derive(Clone, Copy, Default)]
pub(super) struct Flag {
    /// A result or an open list has to survive up to the statement.
    pub is_held_before: bool,
    pub is_held_after: bool,
    /// It stands in a list, whose state no steps can keep.
    pub is_in_list: bool,
    /// The statement is a condition, and something uses its result.
    pub is_read_after: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Effect {
    Opens,
    Sets,
    Reads,
    /// A structured statement, which has tests of its own.
    Forgets,
    None,
}

fn effect_of(stmt: &Stmt, dialect: &Dialect) -> Effect {
    use Role::*;
    match &stmt.kind {
        StmtKind::Do(action) => match role_of(action, dialect) {
            Some(AndOr) => Effect::Opens,
            Some(GotoIfFalse | GotoIfTrue | GosubIfFalse | ReturnIfFalse) => Effect::Reads,
            Some(Return | CleoReturn) => Effect::Reads,
            _ if is_condition(action, dialect) => Effect::Sets,
            _ => Effect::None,
        },
        StmtKind::Return(it) if matches!(**it, crate::Return::KeepingFlag(_)) => Effect::Reads,
        StmtKind::Note(_) | StmtKind::Label(_) => Effect::None,
        _ => Effect::Forgets,
    }
}

/// For each statement of the block.
pub(super) fn follow(block: &[Stmt], dialect: &Dialect) -> Vec<Flag> {
    let effects: Vec<Effect> = block.iter().map(|it| effect_of(it, dialect)).collect();
    // Before each statement, and after the last.
    let mut is_read = vec![false; block.len() + 1];
    for (index, &effect) in effects.iter().enumerate().rev() {
        is_read[index] = effect == Effect::Reads || effect == Effect::None && is_read[index + 1];
    }
    let (mut is_open, mut is_set) = (false, false);
    let flag_at = |(index, &effect): (usize, &Effect)| {
        let is_in_list = is_open;
        let is_held_before = is_open || is_set && is_read[index];
        match effect {
            Effect::Opens => is_open = true,
            Effect::Sets => is_set = true,
            Effect::Reads | Effect::Forgets => (is_open, is_set) = (false, false),
            Effect::None => {}
        }
        let is_held_after = is_open || is_set && is_read[index + 1];
        Flag {
            is_held_before,
            is_held_after,
            is_in_list,
            is_read_after: effect == Effect::Sets && is_held_after,
        }
    };
    effects.iter().enumerate().map(flag_at).collect()
}

/// The steps, which leave the compare flag as they found it if `is_held`. `None` if they cannot.
pub(super) fn keep(
    code: &mut Code<'_, '_>,
    steps: Block,
    is_held: bool,
    flag: Flag,
) -> Option<Block> {
    if !is_held || steps.iter().all(|it| matches!(it.kind, StmtKind::Do(_))) {
        return Some(steps);
    } else if flag.is_in_list {
        return None;
    }
    let was_true = code.holder("was_true", Type::Int.into());
    let past = new_label(code.program, "flag_kept");
    let target = vec![Value::Label(past).at(Span::NONE)];
    let mut block = vec![
        code.set(Type::Int, was_true, number(0)),
        in_role(code.fitter.games.to, Role::GotoIfFalse, target)
            .at(code.span)
            .into(),
        code.set(Type::Int, was_true, number(1)),
        place(past),
    ];
    block.extend(steps);
    block.push(code.equals(was_true, number(1)).into());
    Some(block)
}
