//! Which kind of handle each variable holds.
//!
//! Like Rockstar's compiler, this follows the order of the source and not the flow of control.

use scmc_dialects::{Command, EntityId};
use scmc_ir::{Assign, AssignOp, Diagnostic, IdVec, Operand, Program, Span, Value, VarId};

use super::Checker;
use crate::codes::ENTITY_MISMATCH;

pub struct Entities(IdVec<VarId, Option<EntityId>>);

impl Entities {
    pub fn new(program: &Program) -> Self {
        Self(program.vars.ids().map(|_| None).collect())
    }

    pub fn of(&self, var: VarId) -> Option<EntityId> {
        self.0[var]
    }
}

pub fn var_of(operand: &Operand) -> Option<VarId> {
    if let Value::Var(place) = operand.value {
        Some(place.var)
    } else {
        None
    }
}

impl Checker<'_> {
    pub(super) fn track_command(&mut self, command: &Command, args: &[Operand]) {
        for (param, arg) in command.params.iter().zip(args) {
            let (Some(entity), Some(var)) = (param.entity, var_of(arg)) else {
                continue;
            };
            if param.is_output {
                self.store_entity(var, Some(entity), arg.span);
            } else {
                self.expect_entity(var, Some(entity), arg.span);
            }
        }
    }

    pub(super) fn track_assignment(&mut self, assign: &Assign, span: Span) {
        if let (AssignOp::Set, Some(target), Some(source)) =
            (assign.op, var_of(&assign.target), var_of(&assign.value))
        {
            self.store_entity(target, self.entities.of(source), span);
        }
    }

    pub(super) fn store_entity(&mut self, var: VarId, entity: Option<EntityId>, span: Span) {
        self.pass_entity(var, entity, span);
        self.entities.0[var] = entity;
    }

    /// Like a store, but the variable keeps the kind that it has.
    pub(super) fn pass_entity(&mut self, var: VarId, entity: Option<EntityId>, span: Span) {
        match self.entities.of(var) {
            None => self.entities.0[var] = entity,
            held if held != entity => self.mismatch(var, entity, span, "is given"),
            _ => {}
        }
    }

    pub(super) fn expect_entity(&mut self, var: VarId, entity: Option<EntityId>, span: Span) {
        if self.entities.of(var) != entity {
            self.mismatch(var, entity, span, "is used as");
        }
    }

    /// A variable of no known kind may well hold a handle from memory or from a call, so only the
    /// older compilers' rules object to it.
    fn mismatch(&mut self, var: VarId, other: Option<EntityId>, span: Span, verb: &str) {
        let held = self.entities.of(var);
        let is_reported = match &self.options.strict {
            Some(strict) => strict.entity_tracking,
            None => self.options.pedantic || (held.is_some() && other.is_some()),
        };
        if is_reported {
            let kind = |entity: Option<EntityId>| {
                entity.map_or("a plain number".to_owned(), |it| {
                    format!("a {} handle", self.dialect.entity_name(it))
                })
            };
            let name = self.program.vars[var]
                .name
                .map(|name| self.program.symbols.show(name))
                .unwrap_or_default();
            let message = format!("{name} holds {}, but {verb} {}", kind(held), kind(other));
            self.diagnostics.push(Diagnostic::new(
                self.options.suspicion(),
                ENTITY_MISMATCH,
                span,
                message,
            ));
        }
    }
}
