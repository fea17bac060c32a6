//! Names for the variables that hold handles, for a syntax in which every variable needs one.

use scmc_dialects::{Dialect, EntityId};

use crate::analysis::slot_of;
use crate::*;

pub(crate) fn handle_uses_in(body: &Block, dialect: &Dialect) -> Vec<(VarId, EntityId)> {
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
pub(crate) fn name_handles_after(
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
