//! What a statement does to the flow of control, as far as it can be told from the statement alone.

use scmc_dialects::{Command, Dialect, Naming, Role};

use crate::{Action, ActionKind, LoopTest, Operand, Stmt, StmtKind, Value};

/// The command and its arguments, whether the source wrote its name or its number.
pub fn command_of<'a>(
    action: &'a Action,
    dialect: &'a Dialect,
) -> Option<(Command<'a>, &'a [Operand])> {
    match &action.kind {
        ActionKind::Command { command, args } => Some((dialect.command(*command), args)),
        ActionKind::Opcode(it) => Some((dialect.command(it.command?), &it.args)),
        _ => None,
    }
}

/// Also where CLEO gives the command a second number.
pub fn role_of(action: &Action, dialect: &Dialect) -> Option<Role> {
    let (command, _) = command_of(action, dialect)?;
    if command.role.is_some() || command.extension.is_none() {
        return command.role;
    }
    let mut twins = dialect.commands_named(command.name.as_bytes(), Naming::Gta3script);
    twins.find_map(|twin| dialect.command(twin).role)
}

/// Whether control may be at the end of `stmt`, given whether it may be at its start. Jumps to
/// labels are left to the caller.
pub fn is_live_after(stmt: &Stmt, is_live: bool, dialect: &Dialect) -> bool {
    use Role::*;
    match &stmt.kind {
        StmtKind::Label(_)
        | StmtKind::Note(_)
        | StmtKind::Data(_)
        | StmtKind::EnterScope(_)
        | StmtKind::LeaveScope => is_live,
        StmtKind::Function(it) => is_live && it.is_jumped_over,
        StmtKind::Goto(_)
        | StmtKind::Break
        | StmtKind::Continue
        | StmtKind::BreakSwitch
        | StmtKind::Return(_) => false,
        StmtKind::Do(action) => !matches!(
            role_of(action, dialect),
            Some(
                Goto | Return
                    | ReturnTrue
                    | ReturnFalse
                    | Terminate
                    | TerminateCustom
                    | CleoReturn
                    | CleoReturnWith
                    | CleoReturnFail
            )
        ),
        StmtKind::While(it) if it.test == LoopTest::True => has_break(&it.body),
        StmtKind::Until(it) if it.test == LoopTest::False => has_break(&it.body),
        _ => true,
    }
}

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
