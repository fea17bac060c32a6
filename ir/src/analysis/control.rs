//! What a command or a statement does to control, as far as it can be told without the graph.

use scmc_dialects::{Attribute, CommandId, Dialect, Naming, Role};

use crate::*;

#[inline]
pub fn role_of(action: &Action, dialect: &Dialect) -> Option<Role> {
    twin_role(command_of(action)?, dialect)
}

/// Also where CLEO gives the command a second number.
#[inline(always)]
pub(crate) fn twin_role(id: CommandId, dialect: &Dialect) -> Option<Role> {
    let of_twins = || {
        dialect
            .is_extension(id)
            .then(|| role_of_twins(id, dialect))?
    };
    dialect.role_of(id).or_else(of_twins)
}

#[inline(never)]
fn role_of_twins(id: CommandId, dialect: &Dialect) -> Option<Role> {
    let command = dialect.command(id);
    let twins = dialect.commands_named(command.name.as_bytes(), Naming::Gta3script);
    (twins.map(|twin| dialect.command(twin)))
        .find_map(|twin| twin.role.filter(|_| twin.extension == command.extension))
}

/// Whether it leaves a result in the compare flag, as a subroutine may.
pub(crate) fn is_condition(action: &Action, dialect: &Dialect) -> bool {
    matches!(action.kind, ActionKind::Compare(_) | ActionKind::Call(_))
        || role_of(action, dialect) == Some(Role::Gosub)
        || command_of(action).is_some_and(|it| dialect.command(it).is_condition)
}

/// Whether the next instruction is only reached by a jump.
#[inline]
pub fn never_continues(action: &Action, dialect: &Dialect) -> bool {
    role_of(action, dialect).is_some_and(ends_flow)
        || command_of(action).is_some_and(|it| dialect.has_attribute(it, Attribute::EndsFlow))
}

/// The first script of the main code, the mission or the streamed script that holds `script`.
pub fn unit_head(program: &Program, script: ScriptId) -> ScriptId {
    let head = program.head_of(script);
    match program.scripts[head].kind {
        ScriptKind::Mission { .. } | ScriptKind::Streamed { .. } => head,
        _ => ScriptId(0),
    }
}

#[inline]
pub fn command_of(action: &Action) -> Option<CommandId> {
    match &action.kind {
        ActionKind::Command { command, .. } => Some(*command),
        ActionKind::Opcode(opcode) => opcode.command,
        _ => None,
    }
}

/// Whether control can run off the end of a block; in doubt, it can.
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
            StmtKind::Do(action) => is_live && !never_continues(action, dialect),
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
