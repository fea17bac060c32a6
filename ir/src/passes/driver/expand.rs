//! Replacing one action by several, wherever it stands.

use scmc_dialects::Dialect;

use super::rewrite::rewrite_where;
use crate::*;

/// Replaces actions by the steps that `expand` gives for them. Only the last may be a condition.
pub(crate) fn expand_actions(
    program: &mut Program,
    dialect: &Dialect,
    may_expand: impl Fn(&ActionKind) -> bool + Sync,
    mut expand: impl FnMut(&mut Program, ScopeId, &Action, bool) -> Option<Vec<Action>>,
) {
    let is_wanted = |_: &Program, stmt: &Stmt| has_action(stmt, &may_expand);
    rewrite_where(program, is_wanted, |program, scope, stmt, block| {
        expand_stmt(stmt, block, dialect, |action, is_condition| {
            expand(program, scope, action, is_condition)
        })
    });
}

/// Appends the statement, with its actions expanded as by [`expand_actions`].
pub(crate) fn expand_stmt(
    mut stmt: Stmt,
    block: &mut Block,
    dialect: &Dialect,
    mut expand: impl FnMut(&Action, bool) -> Option<Vec<Action>>,
) {
    let is_condition = !matches!(stmt.kind, StmtKind::Do(_));
    let mut expanded = Vec::new();
    let mut index = 0;
    stmt.each_action_mut(|action| {
        match expand(action, is_condition) {
            Some(mut steps) if steps.len() == 1 => *action = steps.remove(0),
            Some(steps) => expanded.push((index, steps)),
            None => {}
        }
        index += 1;
    });
    if expanded.is_empty() {
        return block.push(stmt);
    }
    // ANDOR counts the conditions, not the steps.
    let splice = |test: &mut Test| {
        test.announce = Announce::Exactly(
            plan::announced(test, dialect).unwrap_or(plan::andor_for(Join::And, 1, dialect)),
        );
        for (index, steps) in expanded.iter().rev() {
            test.conditions.splice(*index..=*index, steps.clone());
        }
    };
    match &mut stmt.kind {
        StmtKind::If(it) => splice(&mut it.test),
        StmtKind::While(it) => it.test.as_mut().into_iter().for_each(splice),
        StmtKind::Until(it) => it.test.as_mut().into_iter().for_each(splice),
        _ => {
            let mut steps = expanded.remove(0).1;
            let mut last = steps.pop();
            block.extend(steps.into_iter().map(Stmt::from));
            stmt.each_action_mut(|action| last.take().into_iter().for_each(|it| *action = it));
        }
    }
    block.push(stmt);
}
