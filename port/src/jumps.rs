//! `IF … GOTO`, for a game that can only jump when a test is false.

use scmc_dialects::{Dialect, Role};
use scmc_ir::plan::andor_for;
use scmc_ir::{
    Action, ActionKind, Announce, Block, If, Join, Program, Stmt, StmtKind, Test, Value,
};

use crate::Rules;
use crate::signature::command_of;

/// Turns each test that ends in GOTO_IF_TRUE into an `if` around a jump.
pub fn structure_true_jumps(program: &mut Program, rules: &Rules) {
    if rules.to.role(Role::GotoIfTrue).is_none() && rules.from.role(Role::GotoIfTrue).is_some() {
        for script in program.scripts.as_mut_slice() {
            structure(&mut script.body, rules.from);
        }
    }
}

fn structure(block: &mut Block, dialect: &Dialect) {
    for mut stmt in std::mem::take(block) {
        stmt.each_block_mut(|inner| structure(inner, dialect));
        if let Some(Value::Label(label)) = operand_of(&stmt, Role::GotoIfTrue, dialect)
            && let Some(test) = take_test(block, dialect)
        {
            stmt.kind = StmtKind::If(Box::new(If {
                test,
                then: vec![StmtKind::Goto(label).at(stmt.span)],
                otherwise: None,
            }));
        }
        block.push(stmt);
    }
}

/// The conditions at the end of the block, with their ANDOR.
fn take_test(block: &mut Block, dialect: &Dialect) -> Option<Test> {
    let from_last = block.iter().rev().map_while(|it| condition(it, dialect));
    let count = from_last.count();
    let first = block.len() - count;
    let andor = (block[..first].last()).and_then(|it| operand_of(it, Role::AndOr, dialect));
    let (join, start) = match andor {
        _ if count == 0 => return None,
        None => (Join::And, block.len() - 1),
        Some(Value::Int(operand, _)) => {
            let mut joins = [Join::And, Join::Or].into_iter();
            let join = joins.find(|&it| andor_for(it, count, dialect) == operand)?;
            (join, first - 1)
        }
        Some(_) => return None,
    };
    let taken = block.split_off(start);
    let conditions = taken.iter().filter_map(|it| condition(it, dialect));
    Some(Test {
        join,
        conditions: conditions.cloned().collect(),
        inverted: false,
        announce: Announce::AsTheGame,
    })
}

fn condition<'s>(stmt: &'s Stmt, dialect: &Dialect) -> Option<&'s Action> {
    let StmtKind::Do(action) = &stmt.kind else {
        return None;
    };
    let is_condition = match command_of(action) {
        Some((id, _)) => dialect.command(id).is_condition,
        None => matches!(action.kind, ActionKind::Compare(_) | ActionKind::Call(_)),
    };
    is_condition.then_some(action)
}

fn operand_of(stmt: &Stmt, role: Role, dialect: &Dialect) -> Option<Value> {
    let StmtKind::Do(action) = &stmt.kind else {
        return None;
    };
    match command_of(action)? {
        (id, [only]) if dialect.role(role) == Some(id) => Some(only.value),
        _ => None,
    }
}
