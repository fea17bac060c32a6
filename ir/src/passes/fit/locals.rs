//! Moves every local into the target's frame, or into storage.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{Attribute, Role};

use super::cells::{move_to, scope_of};
use super::code::name_of;
use super::frames::{Partition, Separation};
use super::lives::{Frame, survey};
use super::slots::{Budget, Verdict, assign};
use super::storing::{Store, Stored};
use super::units::Unit;
use super::{Fitted, Fitter, Remark};
use crate::analysis::{Graph, locals_end, size_of, slot_of};
use crate::model::build::new_local;
use crate::plan::temporaries::calls_share_frame;
use crate::*;

/// Takes the largest budget with which the backend has room.
pub(super) fn place(
    program: &mut Program,
    fitter: Fitter<'_>,
    has_room: impl Fn(&Program) -> bool,
) -> Fitted {
    let strays = fitter.fitted.homeless.len();
    let mut attempts = Budget::FROM_LARGEST.into_iter().map(|budget| {
        let (mut program, mut fitter) = (program.clone(), fitter.clone());
        place_within(budget, &mut program, &mut fitter);
        (program, fitter.fitted)
    });
    let is_whole = |fitted: &Fitted| fitted.homeless.len() == strays;
    let chosen = attempts.next().map(|first| {
        if !is_whole(&first.1) || has_room(&first.0) {
            return first;
        }
        attempts
            .find(|it| is_whole(&it.1) && has_room(&it.0))
            .unwrap_or(first)
    });
    let (placed, fitted) = chosen.unwrap_or_default();
    *program = placed;
    fitted
}

fn place_within(budget: Budget, program: &mut Program, fitter: &mut Fitter<'_>) {
    let dialect = fitter.games.to;
    // The locals of the frames that have nothing more to store. Most frames soon are such, so they
    // are left out until the others are too. A last round then goes over all.
    let mut resting: FxHashSet<VarId> = FxHashSet::default();
    // Storing a unit adds locals that carry its value, which may crowd out further units.
    loop {
        let mut graph = Graph::of(program, dialect);
        let partition = Partition::of(&graph, |var| {
            fitter.cells.is_local(var, program) && !resting.contains(&var)
        });
        if let Some(separation) = Separation::plan(&graph, &partition, &fitter.cells) {
            separation.apply(program, &mut fitter.cells);
            graph = Graph::of(program, dialect);
        }
        let mut frames = survey(&graph, &partition, fitter);
        let reason = reason_to_stay(&graph);
        if reason.is_some() {
            frames.iter_mut().for_each(hold_still);
        }
        let verdicts: Vec<Verdict> = frames
            .iter()
            .map(|it| assign(it, budget, dialect))
            .collect();
        let (mut stored, is_of_all_frames) = (Vec::new(), resting.is_empty());
        for (frame, verdict) in frames.iter().zip(&verdicts) {
            if let Verdict::Store(units) = verdict {
                stored.extend(units.iter().map(|&it| Stored::new(frame, it, &graph)));
            } else {
                resting.extend(frame.units.iter().flat_map(|it| &it.vars));
            }
        }
        match Store::of(program, fitter) {
            Some(store) if !stored.is_empty() => store.take(program, fitter, stored),
            _ if !is_of_all_frames => resting.clear(),
            _ => {
                for (frame, verdict) in frames.iter().zip(verdicts) {
                    settle(program, fitter, frame, verdict, reason);
                }
                return tidy(program, fitter, &frames, budget);
            }
        }
    }
}

/// Why the source's locals have to keep their slots.
fn reason_to_stay(graph: &Graph<'_>) -> Option<&'static str> {
    let (mut reaches_locals, mut skips) = (false, false);
    each_stmt(graph.program, |stmt| {
        stmt.each_action(|action| {
            skips |= role_of(action, graph.dialect) == Some(Role::SkipCutsceneStart);
            reaches_locals |= match command_of(action) {
                Some(id) => graph.dialect.has_attribute(id, Attribute::ReachesLocals),
                None => matches!(action.kind, ActionKind::Opcode(_)),
            };
        });
    });
    if reaches_locals {
        Some("the script has a command that may reach locals by their numbers")
    } else if skips {
        Some("a cutscene can be skipped at any point")
    } else if calls_share_frame(graph) {
        Some("a function enters a subroutine that has its caller's locals")
    } else {
        None
    }
}

/// Nothing shares a slot then.
fn hold_still(frame: &mut Frame) {
    for unit in &mut frame.units {
        unit.is_pinned |= unit.is_the_sources();
        unit.can_be_stored &= !unit.is_the_sources();
        unit.bit = 0;
    }
}

fn settle(
    program: &mut Program,
    fitter: &mut Fitter<'_>,
    frame: &Frame,
    verdict: Verdict,
    reason: Option<&str>,
) {
    let slots = match verdict {
        Verdict::Fits(slots) => slots,
        Verdict::Store(_) => return,
        Verdict::Full(unit) => {
            let remark = report_full(program, fitter, frame, &frame.units[unit], reason);
            fitter.fitted.homeless.push(remark);
            slots_as_they_come(frame)
        }
    };
    let has_moved = |(unit, &slot): (&Unit, &u32)| unit.is_the_sources() && unit.first != slot;
    let is_changed = frame.units.iter().zip(&slots).any(has_moved);
    let shares_slot = |(unit, slot): (&Unit, &u32)| {
        unit.is_the_sources() && slots.iter().filter(|&it| it == slot).count() > 1
    };
    fitter.fitted.is_tight |= frame.units.iter().zip(&slots).any(shares_slot);
    for (unit, first) in frame.units.iter().zip(slots) {
        for &var in &unit.vars {
            let offset = slot_of(&program.vars[var]).unwrap_or(0) - unit.first;
            move_to(&mut program.vars[var], first.saturating_add(offset));
        }
        if let Some(var) = unit.pointed_at {
            // The backend has to know of the cells that only the pointer reaches.
            let scope = scope_of(&program.vars[var]).unwrap_or(ScopeId(0));
            new_local(
                program,
                scope,
                first.saturating_add(unit.size - 1),
                Type::Int,
            );
        }
        let note = note_on_reach(program, unit).filter(|_| is_changed);
        fitter.fitted.notes.extend(note);
    }
}

/// For a unit that has moved, if the script may reach past its end.
pub(super) fn note_on_reach(program: &Program, unit: &Unit) -> Option<Remark> {
    let Some(var) = unit.pointed_at else {
        return note_on_numbered_array(program, unit);
    };
    let name = name_of(var, program)?;
    let message = match unit.size {
        1 => format!("the locals have moved, so the pointer to `{name}` reaches no other variable"),
        cells => format!(
            "the locals have moved, and only {cells} cells still lie together for the pointer to `{name}`"
        ),
    };
    Some(Remark::new(program.vars[var].span, message))
}

/// The game ignores the length in `0@(1@,4i)`, so scripts often give a wrong one.
fn note_on_numbered_array(program: &Program, unit: &Unit) -> Option<Remark> {
    let mut vars = unit.vars.iter().map(|&it| &program.vars[it]);
    let array = vars.find(|it| it.name.is_none() && it.span != Span::NONE && it.length > Some(1));
    let array = array.filter(|_| unit.slack.is_none())?;
    let message = format!(
        "the locals have moved, so an index has to stay within the {} elements of this array",
        array.length?
    );
    Some(Remark::new(array.span, message))
}

/// For a frame that does not fit, and only has to be printed.
fn slots_as_they_come(frame: &Frame) -> Vec<u32> {
    let own = frame.units.iter().filter(|it| it.is_the_sources());
    let mut next = own.map(Unit::end).max().unwrap_or(0);
    let slot = |unit: &Unit| match unit.is_the_sources() {
        true => unit.first,
        false => {
            next += unit.size;
            next - unit.size
        }
    };
    frame.units.iter().map(slot).collect()
}

fn report_full(
    program: &Program,
    fitter: &Fitter<'_>,
    frame: &Frame,
    stuck: &Unit,
    reason: Option<&str>,
) -> Remark {
    let mut units = [stuck].into_iter().chain(&frame.units);
    let span_of = |it: &Unit| Some(program.vars[it.vars[0]].span).filter(|&it| it != Span::NONE);
    let reason = match reason {
        Some(reason) => reason,
        None if Store::of(program, fitter).is_none() => {
            "without CLEO the script has no other storage"
        }
        None if frame.units.iter().any(|it| it.is_shared) => {
            "each run of this code needs its own, as it calls itself or waits in several scripts at once"
        }
        None => "too many of them are needed at once",
    };
    let (title, room) = (fitter.games.to.title(), stuck.room);
    let message = format!("the locals here do not fit in the {room} of {title}: {reason}");
    Remark::new(units.find_map(span_of).unwrap_or(Span::NONE), message)
}

#[derive(PartialEq, Eq, Hash)]
struct Identity {
    scope: Option<ScopeId>,
    slot: Option<u32>,
    name: Option<Symbol>,
}

/// Joins the variables that have one name and one slot, and puts away the locals that no code names and that
/// are in the way.
fn tidy(program: &mut Program, fitter: &Fitter<'_>, frames: &[Frame], budget: Budget) {
    let units = frames.iter().flat_map(|it| &it.units);
    let mut used: FxHashSet<VarId> = units.flat_map(|it| it.vars.iter().copied()).collect();
    let mut namesakes: FxHashMap<Identity, Vec<VarId>> = FxHashMap::default();
    let mut joined: FxHashMap<VarId, VarId> = FxHashMap::default();
    for (id, var) in program.vars.iter().filter(|it| used.contains(&it.0)) {
        let earlier = namesakes
            .entry(Identity {
                scope: scope_of(var),
                slot: slot_of(var),
                name: var.name,
            })
            .or_default();
        let is_alike = |it: &&VarId| {
            (program.vars[**it].typing, program.vars[**it].length) == (var.typing, var.length)
        };
        match earlier.iter().find(is_alike) {
            Some(&first) => drop(joined.insert(id, first)),
            None => earlier.push(id),
        }
    }
    used.retain(|it| !joined.contains_key(it));
    used.extend(
        program
            .functions
            .as_slice()
            .iter()
            .flat_map(|it| &it.params),
    );

    let dialect = fitter.games.to;
    let is_in_the_way = |id: VarId, var: &Var| {
        let room = scope_of(var).map_or(0, |it| locals_end(program, dialect, it));
        let end = slot_of(var)
            .unwrap_or(0)
            .saturating_add(size_of(var, dialect));
        let is_marker = var.name.is_none() && var.span == Span::NONE && end <= room;
        let is_spent = joined.contains_key(&id)
            || fitter.cells.copies.contains(&id)
            || fitter.cells.stored.contains(&id);
        is_spent || !is_marker && end > budget.of(room).min(dialect.limits().locals)
    };
    let unused = program.vars.iter().filter(|it| !used.contains(&it.0));
    let spare: FxHashSet<VarId> = unused
        .filter(|&(id, var)| fitter.cells.is_local(id, program) && is_in_the_way(id, var))
        .map(|it| it.0)
        .collect();
    for &id in &spare {
        let var = &mut program.vars[id];
        (var.name, var.typing, var.length) = (None, Type::Int.into(), None);
        move_to(var, 0);
    }
    each_stmt_mut(program, |_, stmt| {
        if let StmtKind::Note(Note::Vars(vars)) = &mut stmt.kind {
            vars.retain(|it| !spare.contains(it));
        }
        each_var_mut(stmt, |var| *var = *joined.get(var).unwrap_or(var));
    });
    let is_empty = |_: &Program, stmt: &Stmt| matches!(&stmt.kind, StmtKind::Note(Note::Vars(vars)) if vars.is_empty());
    crate::passes::rewrite_where(program, is_empty, |_, _, _, _| {});
}
