//! What the emitter asks about a command, kept because it asks for every instruction.

use std::cell::Cell;

use scmc_dialects::{Attribute, CommandId, Dialect, Param, ParamKind, Role};

use crate::binary::NOT;

/// An instruction's opcode, and whether its operands end in a terminator.
#[derive(Clone, Copy)]
pub struct Op {
    pub opcode: u16,
    pub is_variadic: bool,
}

impl Op {
    pub fn negated(mut self, is_negated: bool) -> Self {
        self.opcode ^= if is_negated { NOT } else { 0 };
        self
    }
}

#[derive(Clone, Copy)]
pub struct Summary {
    pub op: Op,
    pub role: Option<Role>,
    pub takes_label: bool,
    /// With numbers and variables for operands, there is nothing to check about it.
    pub is_plain: bool,
}

/// More than any built-in dialect has. Commands past it are looked up each time.
const CAPACITY: usize = 8192;

pub struct Commands<'d> {
    dialect: &'d Dialect,
    known: Vec<Cell<Option<Summary>>>,
}

impl<'d> Commands<'d> {
    pub fn new(dialect: &'d Dialect) -> Self {
        Self {
            dialect,
            known: vec![Cell::new(None); CAPACITY],
        }
    }

    #[inline]
    pub fn get(&self, id: CommandId) -> Summary {
        let known = self.known.get(id.0 as usize).and_then(Cell::get);
        known.unwrap_or_else(|| self.look_up(id))
    }

    #[cold]
    fn look_up(&self, id: CommandId) -> Summary {
        let command = self.dialect.command(id);
        // CALL gives the length of its list in advance.
        let is_counted = matches!(command.role, Some(Role::Call | Role::CallNot));
        let is_number = |it: &Param| {
            matches!(
                it.kind,
                ParamKind::Int | ParamKind::Float | ParamKind::Constant
            )
        };
        let has = |attribute| self.dialect.has_attribute(id, attribute);
        let is_special = [Attribute::Unconfirmed, Attribute::KeepsGlobal]
            .into_iter()
            .any(has)
            || self.dialect.returns_through_game(id);
        let summary = Summary {
            is_plain: !is_special && command.params.iter().all(is_number),
            op: Op {
                opcode: command.opcode,
                is_variadic: command.is_variadic() && !is_counted,
            },
            role: command.role,
            takes_label: command.params.iter().any(|it| it.kind == ParamKind::Label),
        };
        if let Some(entry) = self.known.get(id.0 as usize) {
            entry.set(Some(summary));
        }
        summary
    }
}
