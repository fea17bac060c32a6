//! The stricter rule of Rockstar's compiler and of gta3sc: the first handle that a variable gets
//! declares its kind for good. It follows the order of the source, and not the flow of control.

use scmc_dialects::{Dialect, EntityId};

use super::handle_kind::mismatch;
use crate::lints::Context;
use crate::lints::uses::{self, Content, Effect, Source};
use crate::*;

/// The kind that each variable has so far. Its messages are errors.
pub struct HandleLedger<'p> {
    program: &'p Program,
    dialect: &'p Dialect,
    kinds: IdVec<VarId, Option<EntityId>>,
    errors: Vec<Diagnostic>,
}

/// What happens to a variable.
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum HandleStep {
    Stored,
    /// As a store, but the variable keeps the kind that it has.
    Passed,
    Used,
}

impl<'p> HandleLedger<'p> {
    pub fn new(program: &'p Program, dialect: &'p Dialect) -> Self {
        Self {
            program,
            dialect,
            kinds: program.vars.ids().map(|_| None).collect(),
            errors: Vec::new(),
        }
    }

    /// For a command or an assignment.
    pub fn action(&mut self, action: &Action) {
        if !matches!(
            action.kind,
            ActionKind::Command { .. } | ActionKind::Assign(_)
        ) {
            return;
        }
        let context = Context {
            program: self.program,
            dialect: self.dialect,
            sources: &SourceMap::default(),
        };
        uses::each_in_action(context, action, &mut |used| {
            let Value::Var(Place { var, .. }) = used.operand.value else {
                return;
            };
            let span = used.operand.span;
            match used.effect {
                Effect::Needs(Content::Handle(kind)) => {
                    self.step(var, HandleStep::Used, Some(kind), span)
                }
                Effect::Gets { source, .. } => match source {
                    Source::Known(Content::Handle(kind)) => {
                        self.step(var, HandleStep::Stored, Some(kind), span)
                    }
                    Source::Copy(from) => {
                        self.like(var, HandleStep::Stored, Some(from), action.span)
                    }
                    _ => {}
                },
                _ => {}
            }
        });
    }

    /// `var` meets the kind of `other`, which is `None` for a literal.
    pub fn like(&mut self, var: VarId, step: HandleStep, other: Option<VarId>, span: Span) {
        self.step(var, step, other.and_then(|it| self.kinds[it]), span);
    }

    fn step(&mut self, var: VarId, step: HandleStep, kind: Option<EntityId>, span: Span) {
        let held = self.kinds[var];
        let is_stored = step != HandleStep::Used;
        if held != kind && !(is_stored && held.is_none()) {
            let name = self.program.vars[var]
                .name
                .map(|it| self.program.symbols.show(it));
            let name = format!("`{}`", name.unwrap_or_default());
            self.errors.push(Diagnostic {
                severity: Severity::Error,
                ..mismatch(self.dialect, &name, [held, kind], is_stored, span)
            });
        }
        if step == HandleStep::Stored || is_stored && held.is_none() {
            self.kinds[var] = kind;
        }
    }

    pub fn into_errors(self) -> Vec<Diagnostic> {
        self.errors
    }
}
