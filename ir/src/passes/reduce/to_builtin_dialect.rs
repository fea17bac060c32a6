//! Frees a program of the tables that its user loaded.

use rustc_hash::FxHashMap;
use scmc_dialects::{CommandId, ConstantId, Dialect};

use crate::*;

/// Returns the dialect that the program is then for. A command that only a table has becomes its
/// number, and a constant is declared.
pub fn to_builtin_dialect(program: &mut Program, dialect: &Dialect) -> Dialect {
    let Some(mut builtin) = Dialect::builtin(dialect.id()) else {
        return dialect.clone();
    };
    if builtin.set_cleo(dialect.cleo()).is_err() {
        return dialect.clone();
    }
    if !dialect.has_own_entries() {
        return builtin;
    }
    let mut commands: FxHashMap<CommandId, Option<CommandId>> = FxHashMap::default();
    let mut counterpart = |id: CommandId| {
        *commands.entry(id).or_insert_with(|| {
            let own = dialect.command(id);
            let same = builtin
                .commands_with_opcode(own.opcode)
                .map(|it| builtin.command(it));
            let same = same.filter(|it| {
                (it.params.len(), it.is_variadic()) == (own.params.len(), own.is_variadic())
            });
            same.min_by_key(|it| (it.id != id, it.name != own.name))
                .map(|it| it.id)
        })
    };
    let known = |id: ConstantId| {
        let own = dialect.constant(id);
        let same = builtin
            .constants_named(own.name.as_bytes())
            .filter(|it| it.value == own.value);
        same.map(|it| it.id).min_by_key(|&it| it != id)
    };
    for constant in program.constants.as_mut_slice() {
        if let Value::Builtin(id, form) = constant.value {
            constant.value = known(id).map_or(Value::int(dialect.constant(id).value), |it| {
                Value::Builtin(it, form)
            });
        }
    }
    let mut constants: FxHashMap<ConstantId, Result<ConstantId, ConstId>> = FxHashMap::default();
    each_stmt_mut(program, |program, stmt| {
        stmt.each_action_mut(|action| match &mut action.kind {
            ActionKind::Opcode(it) => it.command = it.command.and_then(&mut counterpart),
            ActionKind::Command { command, args } => match counterpart(*command) {
                Some(same) => *command = same,
                None => {
                    let own = dialect.command(*command);
                    let (number, is_variadic) = (own.opcode, own.is_variadic());
                    action.kind = ActionKind::Opcode(Box::new(Opcode {
                        number,
                        command: None,
                        args: std::mem::take(args),
                        is_variadic,
                    }));
                }
            },
            _ => {}
        });
        stmt.each_operand_mut(|operand| {
            let Value::Builtin(id, form) = operand.value else {
                return;
            };
            let found = constants.entry(id).or_insert_with(|| {
                known(id).ok_or_else(|| {
                    let own = dialect.constant(id);
                    let name = program.symbols.intern(own.name);
                    program.constants.push(Const {
                        name,
                        value: Value::int(own.value),
                        span: Span::NONE,
                    })
                })
            });
            operand.value =
                found.map_or_else(|it| Value::Const(it, form), |it| Value::Builtin(it, form));
        });
    });
    builtin
}
