//! Conditions that end in a conditional jump, as an `if`.

use scmc_dialects::{Dialect, Role};

use crate::model::build::in_role;
use crate::plan::andor_for;
use crate::*;

/// The test is inverted if the jump is taken when it is false.
pub fn branches_to_ifs(block: &mut Block, dialect: &Dialect, is_wanted: &impl Fn(&Test) -> bool) {
    for mut stmt in std::mem::take(block) {
        stmt.each_block_mut(|inner| branches_to_ifs(inner, dialect, is_wanted));
        if let Some((then, inverted)) = consequence(&stmt, dialect)
            && let Some((start, test)) = closing_test(block, inverted, dialect)
            && is_wanted(&test)
        {
            let notes: Block = block.drain(start..).filter(|it| !is_code(it)).collect();
            let (trailing, others): (Block, Block) =
                notes.into_iter().partition(is_trailing_comment);
            block.extend(others);
            stmt.kind = StmtKind::If(Box::new(If {
                test,
                then: trailing.into_iter().chain([then.at(stmt.span)]).collect(),
                otherwise: None,
            }));
        }
        block.push(stmt);
    }
}

/// What a command that reads the compare flag does, and whether it does so when the flag is false.
fn consequence(stmt: &Stmt, dialect: &Dialect) -> Option<(StmtKind, bool)> {
    let StmtKind::Do(action) = &stmt.kind else {
        return None;
    };
    let role = role_of(action, dialect).filter(|_| !action.negated)?;
    let always = |role| StmtKind::Do(in_role(dialect, role, action.operands()).at(action.span));
    let jump = || match action.operands().first().map(|it| it.value) {
        Some(Value::Label(label)) => StmtKind::Goto(label),
        _ => always(Role::Goto),
    };
    match role {
        Role::GotoIfTrue => Some((jump(), false)),
        Role::GotoIfFalse => Some((jump(), true)),
        Role::GosubIfFalse => Some((always(Role::Gosub), true)),
        Role::ReturnIfFalse => Some((always(Role::Return), true)),
        _ => None,
    }
}

/// The conditions at the end of the block, and where they start with their ANDOR.
fn closing_test(block: &[Stmt], inverted: bool, dialect: &Dialect) -> Option<(usize, Test)> {
    let code = || block.iter().enumerate().rev().filter(|it| is_code(it.1));
    let count = code().map_while(|it| condition(it.1, dialect)).count();
    let andor = code()
        .nth(count)
        .and_then(|(at, it)| Some((at, andor_in(it, dialect)?)));
    let (join, start, announce) = match andor {
        _ if count == 0 => return None,
        None => (Join::And, code().next()?.0, Announce::Never),
        Some((at, Value::Int(operand, _))) => {
            let mut joins = [Join::And, Join::Or].into_iter();
            let join = joins.find(|&it| andor_for(it, count, dialect) == operand)?;
            (join, at, Announce::Always)
        }
        Some(_) => return None,
    };
    let conditions = block[start..]
        .iter()
        .filter_map(|it| condition(it, dialect));
    let test = Test {
        join,
        conditions: conditions.cloned().collect(),
        inverted,
        announce,
    };
    // The condition may close a list that began further up.
    (andor.is_some() || !has_open_list(&block[..start], dialect)).then_some((start, test))
}

/// Whether the block ends after an ANDOR whose conditions nothing has read yet.
pub(super) fn has_open_list(block: &[Stmt], dialect: &Dialect) -> bool {
    // The game joins no more conditions than this, and few steps stand among them.
    let reach = 4 * dialect.limits().conditions as usize;
    let is_inside = |it: &&Stmt| {
        matches!(it.kind, StmtKind::Do(_) | StmtKind::Label(_))
            && consequence(it, dialect).is_none()
    };
    let code = block.iter().rev().filter(|it| is_code(it));
    code.take(reach)
        .take_while(is_inside)
        .any(|it| andor_in(it, dialect).is_some())
}

/// Whether some ANDOR announces more conditions than follow it, as when one of them is a plain command.
pub(super) fn has_unfinished_list(block: &[Stmt], dialect: &Dialect) -> bool {
    let may_be_condition = |it: &Action| {
        analysis::is_condition(it, dialect)
            || matches!(it.kind, ActionKind::Opcode(_) | ActionKind::Invalid)
    };
    let (mut due, mut found) = (0_usize, false);
    walk(block, &mut |stmt| {
        let test = match &stmt.kind {
            StmtKind::If(it) => Some(&it.test),
            StmtKind::While(it) => it.test.as_ref(),
            StmtKind::Until(it) => it.test.as_ref(),
            _ => None,
        };
        match (test, andor_in(stmt, dialect)) {
            (
                Some(Test {
                    announce: Announce::Never,
                    ..
                }),
                _,
            ) => {}
            (
                Some(&Test {
                    announce: Announce::Exactly(operand),
                    ..
                }),
                _,
            )
            | (_, Some(Value::Int(operand, _))) => due = list_length(operand, dialect),
            (Some(test), _) if test.conditions.len() > 1 => due = test.conditions.len(),
            _ => {}
        }
        stmt.each_action(|it| due = due.saturating_sub(may_be_condition(it).into()));
        found |= due > 0 && (test.is_some() || consequence(stmt, dialect).is_some());
    });
    found
}

/// 0 for an ANDOR that opens no list.
fn list_length(operand: i32, dialect: &Dialect) -> usize {
    let is_announced = |&count: &usize| {
        [Join::And, Join::Or]
            .into_iter()
            .any(|join| andor_for(join, count, dialect) == operand)
    };
    (2..=dialect.limits().conditions as usize)
        .find(is_announced)
        .unwrap_or(0)
}

fn condition<'s>(stmt: &'s Stmt, dialect: &Dialect) -> Option<&'s Action> {
    let StmtKind::Do(action) = &stmt.kind else {
        return None;
    };
    analysis::is_condition(action, dialect).then_some(action)
}

fn andor_in(stmt: &Stmt, dialect: &Dialect) -> Option<Value> {
    match &stmt.kind {
        StmtKind::Do(action) if role_of(action, dialect) == Some(Role::AndOr) => {
            Some(action.operands().first()?.value)
        }
        _ => None,
    }
}
