//! Cells for values that live within one statement.

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;

use crate::analysis::{first_local, locals_end, next_slots, size_of, slot_of};
use crate::model::build::new_local;
use crate::*;

#[derive(Default)]
pub(crate) struct Spares {
    /// The first free local of each scope.
    locals: Option<IdVec<ScopeId, u32>>,
    global: Option<u32>,
}

impl Spares {
    /// A local, or else a global: nothing interrupts a script between a store and its use.
    pub fn take(
        &mut self,
        program: &mut Program,
        dialect: &Dialect,
        scope: ScopeId,
        ty: Type,
    ) -> Operand {
        let slot = self
            .locals
            .get_or_insert_with(|| free_locals(program, dialect))[scope];
        let var = new_local(program, scope, slot, ty);
        if slot >= locals_end(program, dialect, scope) && program.kind == ProgramKind::Main {
            let slot = Slot::Fixed(
                *self
                    .global
                    .get_or_insert_with(|| next_slots(program, dialect).1.permanent_end),
            );
            program.vars[var].storage = Storage::Global {
                slot,
                saved: false,
                mission: None,
            };
        }
        Value::var(var).at(Span::NONE)
    }
}

/// A subroutine runs in its caller's frame, so a script's scope keeps clear of all others' locals.
fn free_locals(program: &Program, dialect: &Dialect) -> IdVec<ScopeId, u32> {
    let limit = |scope| locals_end(program, dialect, scope);
    let mut ends: IdVec<ScopeId, u32> = program
        .scopes
        .ids()
        .map(|it| first_local(program, dialect, it))
        .collect();
    let mut ends_by_limit: FxHashMap<u32, u32> = FxHashMap::default();
    for var in program.vars.as_slice() {
        if let (Storage::Local { scope, .. }, Some(slot)) = (var.storage, slot_of(var))
            && slot < limit(scope)
        {
            ends[scope] = ends[scope].max(slot.saturating_add(size_of(var, dialect)));
            let shared = ends_by_limit.entry(limit(scope)).or_default();
            *shared = ends[scope].max(*shared);
        }
    }
    for (scope, _) in program
        .scopes
        .iter()
        .filter(|(_, it)| it.kind == ScopeKind::Script)
    {
        ends[scope] = ends[scope].max(ends_by_limit.get(&limit(scope)).copied().unwrap_or(0));
    }
    ends
}
