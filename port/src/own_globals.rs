//! A global that a custom script makes up for itself, and so takes from the game's main script.

use indexmap::IndexSet;
use rustc_hash::FxHashMap;
use scmc_dialects::Role;
use scmc_ir::{ActionKind, AssignOp, Diagnostic, Program, ProgramKind, Slot, Storage, Var, VarId};

use crate::classes::{cell_count, each_action, var_of};
use crate::main_globals::merge;
use crate::signature::command_of;
use crate::{Rules, codes};

/// Whether all its code sees the same locals.
fn has_one_frame(program: &Program, rules: &Rules) -> bool {
    let mut has_one = program.scopes.len() == 1;
    each_action(program, |action| {
        let role = command_of(action).and_then(|(id, _)| rules.from.command(id).role);
        has_one &= !matches!(role, Some(Role::CleoCall | Role::StartScript));
    });
    has_one
}

/// A global that the script only reads gets its value from somewhere else.
fn written_without_slot(program: &Program, rules: &Rules) -> IndexSet<VarId> {
    let mut written = IndexSet::new();
    each_action(program, |action| match (&action.kind, command_of(action)) {
        (ActionKind::Assign(it), _) if it.op == AssignOp::Set => {
            written.extend(var_of(program, &it.target));
        }
        (_, Some((id, args))) => {
            let pairs = rules.from.command(id).params.iter().zip(args);
            let outputs = pairs.filter(|(param, _)| param.is_output);
            written.extend(outputs.filter_map(|(_, arg)| var_of(program, arg)));
        }
        _ => {}
    });
    written.retain(|&id| {
        let var = &program.vars[id];
        let is_new = matches!(
            var.storage,
            Storage::Global {
                slot: Slot::Next,
                ..
            }
        );
        is_new && var.length.is_none()
    });
    written
}

/// The first slot above both the numbered locals and those that are counted up from 0.
fn first_free_local(program: &Program) -> u32 {
    let (mut counted, mut numbered) = (0u32, 0u32);
    for var in program.vars.as_slice() {
        match var.storage {
            Storage::Local {
                slot: Slot::Fixed(slot),
                ..
            } => numbered = numbered.max(slot.saturating_add(cell_count(var))),
            Storage::Local { .. } => counted = counted.saturating_add(cell_count(var)),
            _ => {}
        }
    }
    counted.saturating_add(numbered)
}

/// Makes them locals, so that they overwrite nothing in the other game, and returns a note on each.
pub fn localise(program: &mut Program, rules: &Rules) -> Vec<Diagnostic> {
    if program.kind != ProgramKind::Cleo || rules.is_same_game() || !has_one_frame(program, rules) {
        return Vec::new();
    }
    let (mut locals, mut notes) = (FxHashMap::default(), Vec::new());
    let end = rules.from.limits().locals.min(rules.to.limits().locals);
    let free_slots = first_free_local(program)..end;
    for (id, slot) in written_without_slot(program, rules)
        .into_iter()
        .zip(free_slots)
    {
        let global = program.vars[id].clone();
        let Some((name, script)) = global.name.zip(program.scripts.as_slice().first()) else {
            continue;
        };
        let message = format!(
            "${} is no variable that the main script is known to have, so it becomes a local that no other script sees",
            program.symbols.show(name)
        );
        notes.push(Diagnostic::warning(codes::LOOK_OVER, global.span, message));
        let storage = Storage::Local {
            scope: script.scope,
            slot: Slot::Fixed(slot),
        };
        locals.insert(id, program.vars.push(Var { storage, ..global }));
    }
    merge(program, &locals);
    notes
}
