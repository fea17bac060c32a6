//! Operands are read from left to right, though the calls among them run ahead in the prelude.
//! A variable that such a call may change is therefore copied where the source has it.

use scmc_dialects::Param;
use scmc_ir::{
    Action, ActionKind, AssignOp, Operand, Stmt, Storage, Subscript, Type, Value, VarId,
    command_of, walk,
};

use super::Lowerer;

/// The variables that code may change, besides temporaries.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Changes {
    Nothing,
    /// Globals and timers. A function has locals of its own.
    Shared,
    Any,
}

/// An operand, and how long the prelude was when its turn came.
#[derive(Clone, Copy)]
pub(super) struct Read {
    pub operand: Operand,
    pub position: usize,
}

/// Whether the command wants the variable itself, which a copy cannot stand for.
pub(super) fn takes_variable(param: &Param) -> bool {
    param.is_output || !param.takes_literal
}

impl Lowerer<'_> {
    pub(super) fn read_here(&self, operand: Operand) -> Read {
        Read {
            operand,
            position: self.prelude.len(),
        }
    }

    pub(super) fn changes_of(&self, code: &[Stmt]) -> Changes {
        let mut changes = Changes::Nothing;
        walk(code, &mut |stmt| {
            stmt.each_action(|action| changes = changes.max(self.changes_of_action(action)));
        });
        changes
    }

    fn changes_of_action(&self, action: &Action) -> Changes {
        let is_variable =
            |it: &Operand| matches!(it.value, Value::Var(place) if !self.is_temporary(place.var));
        let args = match &action.kind {
            ActionKind::Call(it) if it.results.iter().any(is_variable) => return Changes::Any,
            ActionKind::Call(_) => return Changes::Shared,
            ActionKind::Assign(it) if is_variable(&it.target) => return Changes::Any,
            ActionKind::Command { args, .. } => args,
            ActionKind::Opcode(it) => &it.args,
            _ => return Changes::Nothing,
        };
        let command = command_of(action).map(|id| self.dialect.command(id));
        let is_stored_into = |(index, arg): (usize, &Operand)| {
            let param = command.and_then(|command| command.param(index));
            param.is_none_or(takes_variable) && is_variable(arg)
        };
        match args.iter().enumerate().any(is_stored_into) {
            true => Changes::Any,
            false => Changes::Nothing,
        }
    }

    pub(super) fn may_change(&self, changes: Changes, value: Value) -> bool {
        let Value::Var(place) = value else {
            return false;
        };
        let is_exposed = |var: VarId| match self.program.vars[self.program.owner_of(var)].storage {
            Storage::Local { .. } => changes == Changes::Any && !self.is_temporary(var),
            _ => changes != Changes::Nothing,
        };
        is_exposed(place.var) || matches!(place.subscript, Subscript::Var(it) if is_exposed(it))
    }

    /// What stands for the operand once the rest of the prelude has run.
    pub(super) fn as_read(&mut self, read: Read) -> Operand {
        let changes = self.changes_of(&self.prelude[read.position..]);
        self.copied_if_changed(read, changes)
    }

    /// The same for a list. `reads` are in the source's order, and `operands` in any.
    pub(super) fn keep_order(
        &mut self,
        reads: &[Read],
        operands: &mut [Operand],
        is_value: impl Fn(&Self, usize) -> bool,
    ) {
        if self.prelude.is_empty() {
            return;
        }
        let (mut changes, mut seen) = (Changes::Nothing, self.prelude.len());
        for &read in reads.iter().rev() {
            changes = changes.max(self.changes_of(&self.prelude[read.position..seen]));
            seen = read.position;
            if self.may_change(changes, read.operand.value)
                && let Some(index) = operands.iter().position(|it| *it == read.operand)
                && is_value(self, index)
            {
                operands[index] = self.copied_if_changed(read, changes);
            }
        }
    }

    fn copied_if_changed(&mut self, Read { operand, position }: Read, changes: Changes) -> Operand {
        if !self.may_change(changes, operand.value) {
            return operand;
        }
        let copy = self.stand_in(operand);
        let store = self.plain_copy(copy, operand);
        self.prelude.insert(position, store.at(operand.span).into());
        copy
    }

    /// For two variables of one type, or of none.
    pub(super) fn plain_copy(&self, target: Operand, value: Operand) -> ActionKind {
        let ty = self.type_of(target.value).unwrap_or(Type::Int);
        ActionKind::assign(AssignOp::Set, ty, target, value)
    }
}
