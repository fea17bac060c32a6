//! Slots for the temporaries of a frontend's expressions, clear of every frame that reaches them.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::Dialect;

use crate::model::build::UNPLACED;
use crate::plan::temporaries::{Demands, Temporary, subroutines_of_functions};
use crate::*;

/// A temporary is a local with no name and [`Slot::Next`], other than a parameter. It keeps that
/// slot where only its own scope's named locals share the frame. Returns those that find no cell.
pub fn place_temporaries(program: &mut Program, dialect: &Dialect) -> Vec<VarId> {
    place_with_temporaries(program, dialect, &[])
}

/// As [`place_temporaries`], also for `locals` that have [`Slot::Next`] and may take any cell.
pub fn place_with_temporaries(
    program: &mut Program,
    dialect: &Dialect,
    locals: &[VarId],
) -> Vec<VarId> {
    let mut temporaries = find_temporaries(program);
    if temporaries.is_empty() && locals.is_empty() {
        return Vec::new();
    }
    separate_subroutines(program, dialect, &mut temporaries);
    temporaries.splice(..0, locals.iter().copied());
    let demands = Demands::of(program, dialect, &temporaries);
    let set_slot = |program: &mut Program, it: &Temporary, slot| {
        program.vars[it.var].storage = Storage::Local {
            scope: it.scope,
            slot,
        };
    };
    for it in &demands.moving {
        set_slot(program, it, Slot::Fixed(UNPLACED));
    }
    let mut homeless = Vec::new();
    // One that is held while other code runs in the frame keeps clear of that code's temporaries.
    for is_held in [false, true] {
        let mut takes_globals = false;
        for (it, storage) in demands.place(program, dialect, is_held) {
            takes_globals |= matches!(storage, Some(Storage::Global { .. }));
            match storage {
                Some(storage) => program.vars[it.var].storage = storage,
                None => homeless.push(it),
            }
        }
        if takes_globals && let Some(pinned) = program.pins.global_cells {
            let needed = crate::analysis::next_slots(program, dialect).1.cells();
            program.pins.global_cells = Some(pinned.max(needed));
        }
    }
    for it in &homeless {
        set_slot(program, it, Slot::Next);
    }
    // Where the scope is merely full, -O may still make room, and the backend says if it cannot.
    homeless.retain(|it| !it.only_overflows);
    homeless.iter().map(|it| it.var).collect()
}

pub(super) fn find_temporaries(program: &Program) -> Vec<VarId> {
    let functions = program.functions.as_slice().iter();
    let params: FxHashSet<VarId> = functions.flat_map(|it| &it.params).copied().collect();
    let is_temporary = |(id, var): &(VarId, &Var)| {
        var.name.is_none()
            && matches!(
                var.storage,
                Storage::Local {
                    slot: Slot::Next,
                    ..
                }
            )
            && !params.contains(id)
    };
    program
        .vars
        .iter()
        .filter(is_temporary)
        .map(|(id, _)| id)
        .collect()
}

/// The statements of a scope take turns at its temporaries, as views. Where a subroutine can run in
/// the middle of a statement and in the same frame, its views get cells of their own.
fn separate_subroutines(program: &mut Program, dialect: &Dialect, temporaries: &mut Vec<VarId>) {
    let subroutines = subroutines_of_functions(program, dialect);
    if subroutines.is_empty() {
        return;
    }
    let old_owners: Vec<VarId> = program.vars.ids().map(|it| program.owner_of(it)).collect();
    let (mut owners, known) = (FxHashMap::default(), temporaries.len());
    for (id, owner) in program.vars.ids().zip(old_owners) {
        if temporaries[..known].binary_search(&owner).is_ok() {
            let first = *owners.entry((owner, subroutines.get(&id))).or_insert(id);
            if first != id {
                program.vars[id].storage = Storage::View(first);
            } else if id != owner {
                program.vars[id].storage = program.vars[owner].storage;
                temporaries.push(id);
            }
        }
    }
}
