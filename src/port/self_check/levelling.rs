//! Puts the two programs on equal terms where the games themselves differ.

use std::collections::{BTreeMap, BTreeSet};

use scmc_dialects::Dialect;
use scmc_ir::{
    ActionKind, Program, ProgramKind, Slot, Storage, Type, Value, VarId, each_stmt, each_stmt_mut,
};

/// `program`, with its floats cut as the other game cuts the same literals. A note reports those.
pub(super) fn with_floats_of(
    program: &Program,
    own: &Dialect,
    twin: &Program,
    other: &Dialect,
) -> Program {
    let mut program = program.clone();
    if own.features().fixed_point_floats || !other.features().fixed_point_floats {
        return program;
    }
    let mut shared = BTreeSet::new();
    each_stmt(twin, |stmt| {
        stmt.each_operand(|operand| {
            if let Value::Float(number) = twin.resolve(operand.value) {
                shared.insert((operand.span, number.to_bits()));
            }
        });
    });
    each_stmt_mut(&mut program, |program, stmt| {
        stmt.each_operand_mut(|operand| {
            if let Value::Float(number) = program.resolve(operand.value)
                && shared.contains(&(operand.span, number.to_bits()))
            {
                operand.value = Value::Float((number * 16.0).trunc() / 16.0);
            }
        });
    });
    program
}

/// The integers of the game's main script that a custom script tests, such as `$ONMISSION`.
pub(super) fn tested_globals(program: &Program) -> BTreeMap<VarId, u32> {
    let mut found = BTreeMap::new();
    if program.kind == ProgramKind::Main {
        return found;
    }
    each_stmt(program, |stmt| {
        stmt.each_action(|action| {
            if let ActionKind::Compare(it) = &action.kind
                && let (Type::Int, Value::Var(place)) = (it.ty, it.left.value)
                && program.vars[place.var].length.is_none()
            {
                found.extend(slot_of(program, place.var).map(|slot| (place.var, slot)));
            }
        });
    });
    found
}

pub(super) fn slot_of(program: &Program, var: VarId) -> Option<u32> {
    match program.vars.get(var)?.storage {
        Storage::Global {
            slot: Slot::Fixed(slot),
            ..
        } => Some(slot),
        _ => None,
    }
}
