//! Globals: whose they are, and how long they live.

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;
use scmc_ir::{
    ActionKind, AssignOp, Operand, Program, ProgramKind, ScriptId, Slot, Storage, Subscript, Value,
    VarId, walk,
};

use crate::classes::{cell_count, var_of};
use crate::constants::{Lack, modes};
use crate::signature::command_of;
use crate::{Rules, codes};

/// Moves the well-known globals of a CLEO script to the target's slots, and returns the others.
pub fn relocate(program: &mut Program, rules: &Rules) -> FxHashMap<VarId, Lack> {
    let mut foreign = FxHashMap::default();
    if rules.from.id() == rules.to.id() {
        return foreign;
    }
    close_gaps(program);
    for id in program.vars.ids() {
        let var = &program.vars[id];
        let name = var.name.map(|name| program.symbols.show(name).into_owned());
        let (slot, written) = match var.storage {
            Storage::Address(offset) => (None, format!("&{offset}")),
            Storage::Global { .. } if program.kind == ProgramKind::Main => continue,
            Storage::Global {
                slot: Slot::Fixed(slot),
                ..
            } => (Some(slot), format!("${slot}")),
            Storage::Global { .. } => (None, "a global".to_owned()),
            _ => continue,
        };
        match name
            .as_deref()
            .zip(slot)
            .and_then(|(name, slot)| counterpart(rules, name, slot))
        {
            Some((other, slot)) => {
                let var = &mut program.vars[id];
                var.storage = Storage::Global {
                    slot: Slot::Fixed(slot),
                    saved: false,
                    mission: None,
                };
                if !name.is_some_and(|it| it.eq_ignore_ascii_case(other)) {
                    var.name = Some(program.symbols.intern(other));
                }
            }
            None => {
                let written = name.map_or(written, |name| format!("${name}"));
                let message = format!(
                    "{written} is a variable of the main script of {}",
                    rules.from.title()
                );
                foreign.insert(
                    id,
                    Lack {
                        code: codes::GLOBAL,
                        message,
                        help: None,
                    },
                );
            }
        }
    }
    foreign
}

/// Sanny Builder puts a new global above the thousands that its edit mode names. Those are variables
/// of the source game's own script, and another game may have no room for them.
fn close_gaps(program: &mut Program) {
    let ends = program.vars.as_slice().iter().map(|var| match var.storage {
        Storage::Global {
            slot: Slot::Fixed(first),
            ..
        } => first.saturating_add(cell_count(var)),
        _ => 0,
    });
    let (fixed_end, pins) = (ends.max().unwrap_or(0), &mut program.pins);
    pins.first_free_global = pins.first_free_global.min(fixed_end);
    pins.reserved_globals.retain(|&slot| slot < fixed_end);
}

fn counterpart<'r>(rules: &'r Rules, name: &str, slot: u32) -> Option<(&'r str, u32)> {
    let is_it = |other: &String| other.eq_ignore_ascii_case(name);
    let family = rules
        .globals
        .iter()
        .rev()
        .find(|family| family.iter().any(is_it))?;
    modes(rules.from).find(|mode| mode.global(name.as_bytes()) == Some(slot))?;
    let own_first = family.iter().filter(|it| is_it(it)).chain(family);
    modes(rules.to).find_map(|mode| {
        own_first
            .clone()
            .find_map(|name| Some((name.as_str(), mode.global(name.as_bytes())?)))
    })
}

/// The Stories games only keep the globals that are marked as saved, and the others of a mission
/// share their cells with those of the other missions. Every global is marked, except one that
/// only its mission uses and that is set before it is read. Returns whether there is such a one.
pub fn choose_saved(program: &mut Program, rules: &Rules) -> bool {
    let (was_marked, is_marked) = (
        rules.from.features().saved_globals,
        rules.to.features().saved_globals,
    );
    if was_marked == is_marked || program.kind != ProgramKind::Main {
        return false;
    }
    let scratch = scratch_of_missions(program, rules.from);
    let mut has_scratch = false;
    for id in program.vars.ids() {
        if let Storage::Global { saved, mission, .. } = &mut program.vars[id].storage {
            let is_scratch =
                mission.is_some() && scratch.get(&id).is_none_or(|user| user == mission);
            *saved = is_marked && !is_scratch;
            has_scratch |= is_marked && is_scratch;
        }
    }
    has_scratch
}

/// For each variable that is used: its only script, if that starts by writing it.
fn scratch_of_missions(program: &Program, dialect: &Dialect) -> FxHashMap<VarId, Option<ScriptId>> {
    let mut users = FxHashMap::default();
    for (id, script) in program.scripts.iter() {
        let head = program.head_of(id);
        walk(&script.body, &mut |stmt| {
            let mut written: Vec<Operand> = Vec::new();
            stmt.each_action(|action| match (&action.kind, command_of(action)) {
                (ActionKind::Assign(it), _)
                    if matches!(it.op, AssignOp::Set | AssignOp::Convert) =>
                {
                    written.push(it.target)
                }
                (ActionKind::Compute(it), _) => written.push(it.target),
                (_, Some((id, args))) => {
                    let pairs = dialect.command(id).params.iter().zip(args);
                    written.extend(
                        pairs
                            .filter(|(param, _)| param.is_output)
                            .map(|(_, arg)| *arg),
                    );
                }
                _ => {}
            });
            let mut enter = |var: VarId, is_written: bool| {
                let user = users.entry(var).or_insert(is_written.then_some(head));
                *user = user.filter(|&it| it == head);
            };
            // Reads first, so that `a = a + b` counts as one.
            for wants_written in [false, true] {
                stmt.each_operand(|operand| {
                    if let Value::Var(place) = operand.value
                        && let Subscript::Var(index) = place.subscript
                    {
                        enter(program.owner_of(index), false);
                    }
                    if let Some(var) = var_of(program, operand)
                        .filter(|_| written.contains(operand) == wants_written)
                    {
                        enter(var, wants_written);
                    }
                });
            }
        });
    }
    users
}
