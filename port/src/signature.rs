//! Whether an argument that suits one game's parameter suits another's.

use scmc_dialects::{Command, CommandId, Dialect, Naming, Param, ParamKind, Support};
use scmc_ir::{Action, ActionKind, Operand};

#[derive(PartialEq)]
pub enum Class {
    Int,
    Float,
    Label,
    Text,
    Any,
}

pub fn class_of(param: &Param) -> Class {
    match param.kind {
        ParamKind::Int | ParamKind::Constant => Class::Int,
        ParamKind::Float => Class::Float,
        ParamKind::Label => Class::Label,
        ParamKind::Any => Class::Any,
        _ => Class::Text,
    }
}

pub fn is_compatible(from: &Param, to: &Param) -> bool {
    match (class_of(from), class_of(to)) {
        // The tables leave some operands untyped, and those do not say whether they are written.
        (Class::Any, _) | (_, Class::Any) => true,
        (own, other) => own == other && from.is_output == to.is_output,
    }
}

pub fn takes_the_same(from: &Command, to: &Command) -> bool {
    from.params.len() == to.params.len()
        && from.is_variadic() == to.is_variadic()
        && (from.params.iter().zip(to.params)).all(|(from, to)| is_compatible(from, to))
}

pub fn entity_of<'d>(dialect: &'d Dialect, param: &Param) -> Option<&'d str> {
    param.entity.map(|entity| dialect.entity_name(entity))
}

/// The commands of this name that the game would run, best first.
pub fn available<'d>(dialect: &'d Dialect, name: &str) -> Vec<Command<'d>> {
    let ids = dialect.commands_named(name.as_bytes(), Naming::Gta3script);
    let ids = ids.filter(|&id| dialect.is_available(id));
    ids.map(|id| dialect.command(id)).collect()
}

/// The first of them that does something.
pub fn working<'d>(dialect: &'d Dialect, name: &str) -> Option<Command<'d>> {
    (available(dialect, name).into_iter()).find(|it| it.support == Support::Implemented)
}

/// The command of an action and its arguments, whether it is written by name or by number.
pub fn command_of(action: &Action) -> Option<(CommandId, &[Operand])> {
    match &action.kind {
        ActionKind::Command { command, args } => Some((*command, args)),
        ActionKind::Opcode(it) => Some((it.command?, &it.args)),
        _ => None,
    }
}
