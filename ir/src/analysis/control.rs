//! Whether control can run off the end of a block. In doubt, it can.

use scmc_dialects::{CommandId, Dialect, Role};

use crate::{Action, ActionKind, LoopTest, Stmt, StmtKind, Value, walk};

#[inline]
pub fn role_of(action: &Action, dialect: &Dialect) -> Option<Role> {
    dialect.role_of(command_of(action)?)
}

#[inline]
pub fn command_of(action: &Action) -> Option<CommandId> {
    match &action.kind {
        ActionKind::Command { command, .. } => Some(*command),
        ActionKind::Opcode(opcode) => opcode.command,
        _ => None,
    }
}

/// `is_live` says whether control enters at the top. It may also enter at any label.
pub fn reaches_end(block: &[Stmt], mut is_live: bool, dialect: &Dialect) -> bool {
    for stmt in block {
        is_live = match &stmt.kind {
            StmtKind::Label(_) => true,
            StmtKind::Goto(_)
            | StmtKind::Break
            | StmtKind::Continue
            | StmtKind::BreakSwitch
            | StmtKind::Return(_) => false,
            StmtKind::Do(action) => is_live && !role_of(action, dialect).is_some_and(ends_flow),
            StmtKind::Function(it) => is_live && it.is_jumped_over,
            StmtKind::If(it) => {
                let otherwise = it.otherwise.as_deref().unwrap_or_default();
                reaches_end(&it.then, is_live, dialect) || reaches_end(otherwise, is_live, dialect)
            }
            StmtKind::While(it) if it.test == LoopTest::True => has_break(&it.body),
            StmtKind::Until(it) if it.test == LoopTest::False => has_break(&it.body),
            _ => {
                let mut has_label = false;
                if !is_live {
                    walk(std::slice::from_ref(stmt), &mut |inner| {
                        has_label |= matches!(inner.kind, StmtKind::Label(_));
                    });
                }
                is_live || has_label
            }
        };
    }
    is_live
}

/// Whether the body of a loop may leave that loop at its end.
fn has_break(body: &[Stmt]) -> bool {
    body.iter().any(|stmt| {
        let mut found = stmt.kind == StmtKind::Break;
        stmt.each_operand(|operand| found |= operand.value == Value::LoopEnd);
        if matches!(stmt.kind, StmtKind::If(_) | StmtKind::Switch(_)) {
            stmt.each_block(|inner| found |= has_break(inner));
        }
        found
    })
}

/// Whether the instruction after a command in this role is only reached by a jump.
pub fn ends_flow(role: Role) -> bool {
    use Role::*;
    let returns = [
        Return,
        ReturnTrue,
        ReturnFalse,
        CleoReturn,
        CleoReturnWith,
        CleoReturnFail,
    ];
    matches!(role, Goto | Terminate | TerminateCustom) || returns.contains(&role)
}
