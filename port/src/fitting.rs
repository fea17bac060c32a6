//! Gives a translated program's variables their places in the other game.

use scmc_dialects::Dialect;
use scmc_ir::analysis::{Graph, first_local};
use scmc_ir::passes::{Fitting, clear_routine_locals, place_with_temporaries};
use scmc_ir::plan::zeroed_by_calls;
use scmc_ir::{Diagnostic, Id, Program, ScopeId, Slot, SourceMap, Span, Storage, VarId};

use crate::notes::Notes;
use crate::{Ledger, codes};

/// What has to be known of a program's variables from before its translation.
pub struct SourceVariables {
    vars: usize,
    scopes: usize,
    /// Some routine may count on a call that clears its locals.
    expects_zeros: bool,
}

/// The named locals whose slots follow from their order, each with its scope.
fn declared_locals(program: &Program) -> impl Iterator<Item = (VarId, ScopeId)> {
    let named = program.vars.iter().filter(|(_, var)| var.name.is_some());
    named.filter_map(|(id, var)| match var.storage {
        Storage::Local {
            scope,
            slot: Slot::Next,
        } => Some((id, scope)),
        _ => None,
    })
}

impl SourceVariables {
    pub fn of(program: &Program, dialect: &Dialect) -> Self {
        let zeroed = zeroed_by_calls(&Graph::of(program, dialect));
        Self {
            vars: program.vars.len(),
            scopes: program.scopes.len(),
            expects_zeros: zeroed.as_slice().contains(&true),
        }
    }

    /// `has_room` says whether the backend finds the locals that it needs for itself.
    pub fn settle(
        &self,
        program: &mut Program,
        sources: &SourceMap,
        fitting: Fitting<'_>,
        ledger: &mut Ledger,
        has_room: impl Fn(&Program) -> bool,
    ) {
        let is_added = |&(var, scope): &(VarId, ScopeId)| {
            var.index() >= self.vars && scope.index() < self.scopes
        };
        let added: Vec<VarId> = declared_locals(program)
            .filter(is_added)
            .map(|it| it.0)
            .collect();
        let as_declared =
            (!fitting.is_needed(program)).then(|| place_as_declared(program, &fitting, &added));
        match as_declared.flatten().filter(&has_room) {
            Some(placed) => *program = placed,
            None => {
                let mut fitting = fitting;
                fitting.added_locals = &added;
                let fitted = fitting.apply(program, sources, has_room);
                for it in fitted.lost_operands {
                    ledger.reject(Diagnostic::error(codes::VARIABLE, it.span, it.message));
                }
                for it in fitted.homeless {
                    ledger.flag(Diagnostic::error(codes::NO_FREE_LOCAL, it.span, it.message));
                }
                let mut notes = Notes::default();
                if fitted.is_tight {
                    let message = "some locals share a slot or are kept in memory, so a line that you add or restore may not find their values: change the source and port it again";
                    notes.add(codes::LOOK_OVER, message.to_owned(), Span::NONE);
                }
                (fitted.notes.into_iter())
                    .for_each(|it| notes.add(codes::LOOK_OVER, it.message, it.span));
                notes.into_diagnostics().for_each(|it| ledger.flag(it));
            }
        }
        if self.expects_zeros {
            clear_routine_locals(program, fitting.to);
        }
    }
}

/// The source's locals keep their order, and the others take the free cells. So do those of a
/// mission, if the target starts them lower, among the locals of other code.
fn place_as_declared(program: &Program, games: &Fitting<'_>, added: &[VarId]) -> Option<Program> {
    let is_lower =
        |scope| first_local(program, games.to, scope) < first_local(program, games.from, scope);
    let moving = declared_locals(program)
        .filter(|&(var, scope)| is_lower(scope) || added.binary_search(&var).is_ok());
    let moving: Vec<VarId> = moving.map(|it| it.0).collect();
    let mut placed = program.clone();
    let homeless = place_with_temporaries(&mut placed, games.to, &moving);
    homeless.is_empty().then_some(placed)
}
