//! What a statement does to the flow of control, as far as it can be told from the statement alone.

use scmc_dialects::{Command, Dialect, Naming, Role};

use crate::{Action, ActionKind, Operand, Stmt, StmtKind, ends_flow, reaches_end};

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
    match &stmt.kind {
        StmtKind::Label(_) => is_live,
        StmtKind::Do(action) => is_live && !role_of(action, dialect).is_some_and(ends_flow),
        _ => reaches_end(std::slice::from_ref(stmt), is_live, dialect),
    }
}
