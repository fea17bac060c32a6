//! Globals: whose they are, and how long they live.

use std::ops::Range;

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;
use scmc_ir::{
    ActionKind, AssignOp, Operand, Program, ProgramKind, ScriptId, Slot, Storage, Subscript,
    Symbol, Value, Var, VarId, walk,
};

use crate::classes::{cell_count, var_of};
use crate::constants::modes;
use crate::lack::Lack;
use crate::signature::command_of;
use crate::{Rules, main_globals};

/// Gives the globals their places in the target, and returns those that can have none.
pub fn relocate(program: &mut Program, rules: &Rules) -> FxHashMap<VarId, Lack> {
    if rules.from.id() == rules.to.id() {
        return FxHashMap::default();
    }
    if program.kind == ProgramKind::Main {
        free_named_slots(program, rules);
    }
    close_gaps(program);
    let foreign = main_globals::move_known(program, rules);
    main_globals::name_the_player(program, rules);
    foreign
}

fn fixed_cells(var: &Var) -> Option<Range<u32>> {
    match var.storage {
        Storage::Global {
            slot: Slot::Fixed(first),
            ..
        } => Some(first..first.saturating_add(cell_count(var))),
        _ => None,
    }
}

/// A global such as `$i` has a slot only because the source's edit mode lists its name. It loses
/// one that the target has no room for, unless another variable shares the cell.
fn free_named_slots(program: &mut Program, rules: &Rules) {
    let vars = program.vars.iter();
    let mut fixed: Vec<(Range<u32>, VarId)> =
        (vars.filter_map(|(id, var)| Some((fixed_cells(var)?, id)))).collect();
    fixed.sort_by_key(|(cells, _)| cells.start);
    let mut earlier_end = 0;
    for (index, (cells, id)) in fixed.iter().enumerate() {
        let is_alone = earlier_end <= cells.start
            && (fixed.get(index + 1)).is_none_or(|(next, _)| cells.end <= next.start);
        earlier_end = earlier_end.max(cells.end);
        let is_listed = |name: Symbol| {
            modes(rules.from).any(|it| it.global(&program.symbols[name]) == Some(cells.start))
        };
        if cells.end > rules.to.limits().global_cells
            && is_alone
            && program.vars[*id].name.is_some_and(is_listed)
            && let Storage::Global { slot, .. } = &mut program.vars[*id].storage
        {
            *slot = Slot::Next;
        }
    }
}

/// Sanny Builder puts a new global above the thousands that its edit mode names. Those are variables
/// of the source game's own script, and another game may have no room for them.
fn close_gaps(program: &mut Program) {
    let fixed = program.vars.as_slice().iter().filter_map(fixed_cells);
    let ends = fixed.map(|cells| cells.end);
    let (fixed_end, pins) = (ends.max().unwrap_or(0), &mut program.pins);
    pins.first_free_global = pins.first_free_global.min(fixed_end);
    pins.reserved_globals.retain(|&slot| slot < fixed_end);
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
