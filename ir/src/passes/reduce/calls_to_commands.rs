//! Calls and returns of routines as CLEO's commands, with their counts written out.

use scmc_dialects::{CommandId, Dialect, Naming, Role};

use crate::model::build::{in_role, int};
use crate::passes::driver::rewrite::edit_where;
use crate::*;

/// CLEO for III and VC has two numbers for most commands, and each language means its own.
pub fn twin_of(command: CommandId, naming: Naming, dialect: &Dialect) -> CommandId {
    let own = dialect.command(command);
    if own.extension.is_none() {
        return command;
    }
    let name = dialect.command_name(command, naming);
    let is_twin = |&twin: &CommandId| {
        let twin = dialect.command(twin);
        twin.extension == own.extension && twin.params == own.params
    };
    dialect
        .find_command(name.as_bytes(), naming)
        .filter(is_twin)
        .unwrap_or(command)
}

fn command(
    role: Role,
    naming: Naming,
    dialect: &Dialect,
    args: Vec<Operand>,
) -> Option<ActionKind> {
    let command = twin_of(dialect.role(role)?, naming, dialect);
    Some(ActionKind::Command { command, args })
}

/// `None` unless the callee is a routine or in a module, and CLEO calls it.
pub fn call_command(
    call: &Call,
    naming: Naming,
    program: &mut Program,
    dialect: &Dialect,
) -> Option<ActionKind> {
    let target = match call.callee {
        Callee::Routine(target) => target,
        Callee::Imported { name, module } => {
            let path = [&program.symbols[name], b"@", &program.symbols[module]].concat();
            Value::Text(program.symbols.intern(path), TextForm::String).at(Span::NONE)
        }
        _ => return None,
    };
    let args = [
        &[target, int(call.args.len())],
        &call.args[..],
        &call.results,
    ]
    .concat();
    command(Role::CleoCall, naming, dialect, args)
}

pub fn return_command(values: &[Operand], naming: Naming, dialect: &Dialect) -> Option<ActionKind> {
    command(
        Role::CleoReturn,
        naming,
        dialect,
        [&[int(values.len())], values].concat(),
    )
}

/// Without CLEO's call, this can only replace the returns with no values. Returns have to be plain.
pub fn calls_to_commands(program: &mut Program, dialect: &Dialect, naming: Naming) {
    let is_wanted = |_: &Program, stmt: &Stmt| {
        matches!(stmt.kind, StmtKind::Return(_))
            || has_action(stmt, |it| matches!(it, ActionKind::Call(_)))
    };
    edit_where(program, is_wanted, |program, scope, stmt| {
        stmt.each_action_mut(|action| {
            if let ActionKind::Call(call) = &action.kind
                && matches!(call.callee, Callee::Routine(_))
                && let Some(command) = call_command(call, naming, program, dialect)
            {
                action.kind = command;
            }
        });
        if let StmtKind::Return(exit) = &stmt.kind
            && let Return::KeepingFlag(values) = &**exit
            && matches!(program.scopes[scope].kind, ScopeKind::Routine { .. })
            && let Some(command) = return_command(values, naming, dialect).or_else(|| {
                values
                    .is_empty()
                    .then(|| in_role(dialect, Role::Return, Vec::new()))
            })
        {
            *stmt = command.at(stmt.span).into();
        }
    });
}
