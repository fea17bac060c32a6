//! Names for the variables that hold handles, for a syntax in which every variable needs one.

use scmc_dialects::{Dialect, EntityId};

use super::per_script::map_bodies;
use super::slot_of;
use crate::*;

/// An unnamed variable that commands only ever take as a car becomes `car_12`, after its slot, or
/// `local_car_12`.
pub fn name_handles(program: &mut Program, dialect: &Dialect) {
    let uses = map_bodies(program, |_, body| handle_uses_in(body, dialect));
    name_handles_after(program, dialect, uses.into_iter().flatten());
}

pub(super) fn handle_uses_in(body: &Block, dialect: &Dialect) -> Vec<(VarId, EntityId)> {
    let mut found = Vec::new();
    walk(body, &mut |stmt| {
        stmt.each_action(|action| {
            let ActionKind::Command { command, args } = &action.kind else {
                return;
            };
            for (arg, param) in args.iter().zip(dialect.params_of(*command)) {
                if let (Some(entity), Value::Var(place)) = (param.entity, arg.value) {
                    found.push((place.var, entity));
                }
            }
        });
    });
    found
}

/// [`name_handles`], for a caller that has the [`handle_uses_in`] all scripts.
pub(super) fn name_handles_after(
    program: &mut Program,
    dialect: &Dialect,
    uses: impl Iterator<Item = (VarId, EntityId)>,
) {
    // The inner `None` is for uses that disagree.
    let mut entities: IdVec<VarId, Option<Option<EntityId>>> =
        program.vars.ids().map(|_| None).collect();
    for (var, entity) in uses {
        let known = entities[var].get_or_insert(Some(entity));
        *known = known.filter(|&it| it == entity);
    }
    for id in program.vars.ids() {
        let var = &program.vars[id];
        if let (None, Some(slot), Some(Some(entity))) = (var.name, slot_of(var), entities[id]) {
            let scope = if program.is_global(id) { "" } else { "local_" };
            let name = format!(
                "{scope}{}_{slot}",
                dialect.entity_name(entity).to_ascii_lowercase()
            );
            program.vars[id].name = Some(program.symbols.intern(name));
        }
    }
}
