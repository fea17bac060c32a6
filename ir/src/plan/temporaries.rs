//! Which of a frontend's temporaries need another cell than the next of their scope, and which.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, Role};

use super::spare_cells::{TIMERS, calls_keep_frame, frames_of, is_moved, locals_named};
use crate::analysis::{
    CellSet, Graph, Liveness, LocalsInUse, Mark, Outcomes, Placement, Step, Transfer, cell_run,
    first_local, is_called, locals_end, size_of,
};
use crate::model::build::global_at;
use crate::*;

#[derive(Clone, Copy)]
pub(crate) struct Temporary {
    pub var: VarId,
    pub scope: ScopeId,
    /// Nothing would be wrong with its slot, if the scope had that many.
    pub only_overflows: bool,
    /// It keeps its value while other code runs in the same frame.
    is_held: bool,
    /// It keeps its value while other scripts may run.
    outlasts_pause: bool,
}

pub(crate) struct Demands {
    pub moving: Vec<Temporary>,
}

/// What the locals of one scope are like.
#[derive(Clone, Copy, Default)]
struct Locals {
    /// Some have fixed slots, or share a frame with those of another scope.
    may_clash: bool,
    cells: u32,
    cells_of_temporaries: u32,
}

impl Demands {
    pub fn of(program: &Program, dialect: &Dialect, temporaries: &[VarId]) -> Self {
        let mut scopes: IdVec<ScopeId, Locals> =
            program.scopes.ids().map(|_| Locals::default()).collect();
        for (id, var) in program.vars.iter() {
            if let Storage::Local { scope, slot } = var.storage {
                scopes[scope].may_clash |= slot != Slot::Next;
                scopes[scope].cells = scopes[scope]
                    .cells
                    .saturating_add(size_of(&program.vars[id], dialect));
            }
        }
        let graph = Graph::of(program, dialect);
        let in_frames = in_frames_of(&graph, temporaries, &Placement::of(program, dialect));
        for (&var, in_frame) in temporaries.iter().zip(&in_frames) {
            let scope = scope_of(var, program);
            let locals = &mut scopes[scope];
            // A CLEO mission's named locals start at 0, where its arguments arrive.
            locals.may_clash |= in_frame.are_of_several_scopes()
                && !is_moved(scope, program, dialect)
                || lowest_slot(scope, program, dialect) != first_local(program, dialect, scope);
            locals.cells_of_temporaries += size_of(&program.vars[var], dialect);
        }
        let moving = temporaries.iter().filter_map(|&var| {
            let scope = scope_of(var, program);
            let (locals, first) = (scopes[scope], first_local(program, dialect, scope));
            let room = locals_end(program, dialect, scope).saturating_sub(first);
            let overflows =
                locals.cells > room && locals.cells - locals.cells_of_temporaries <= room;
            (locals.may_clash || overflows).then_some(Temporary {
                var,
                scope,
                only_overflows: !locals.may_clash,
                is_held: false,
                outlasts_pause: false,
            })
        });
        let mut demands = Self {
            moving: moving.collect(),
        };
        if !demands.moving.is_empty() {
            demands.follow_lives(&graph);
        }
        demands
    }

    fn follow_lives(&mut self, graph: &Graph<'_>) {
        let (program, dialect) = (graph.program, graph.dialect);
        let mut counts: FxHashMap<ScopeId, u32> = FxHashMap::default();
        let mut next_bit = |scope| {
            let count = counts.entry(scope).or_default();
            cell_run(std::mem::replace(count, *count + 1), 1)
        };
        let bits: FxHashMap<VarId, CellSet> = self
            .moving
            .iter()
            .map(|it| (it.var, next_bit(it.scope)))
            .collect();
        let outcomes = Outcomes::of(graph);
        let bit_of = |place: Place| bits.get(&program.owner_of(place.var)).copied().unwrap_or(0);
        let liveness = Liveness::of(graph, &outcomes, bit_of);
        let calls_share_frame = calls_share_frame(graph);
        let mut held: IdVec<ScopeId, CellSet> = program.scopes.ids().map(|_| 0).collect();
        let mut paused = held.clone();
        for mark in graph.marks() {
            let Some(scope) = graph.node(mark).scope else {
                continue;
            };
            liveness.walk_back(mark, |step, live_after| {
                let Step::Action(action) = step else {
                    return;
                };
                let role = role_of(action, dialect);
                let is_gosub = matches!(
                    role,
                    Some(Role::Gosub | Role::GosubFile | Role::GosubIfFalse)
                );
                let is_call = matches!(action.kind, ActionKind::Call(_))
                    || matches!(role, Some(Role::CleoCall | Role::Call | Role::CallNot));
                if is_gosub || is_call || role == Some(Role::Wait) {
                    let kept = live_after & !liveness.effect(step).1;
                    paused[scope] |= kept;
                    held[scope] |= if is_gosub || is_call && calls_share_frame {
                        kept
                    } else {
                        0
                    };
                }
            });
        }
        for it in &mut self.moving {
            let is_among = |cells: CellSet| bits[&it.var] & !cells == 0;
            (it.is_held, it.outlasts_pause) =
                (is_among(held[it.scope]), is_among(paused[it.scope]));
        }
    }

    /// A cell for each that `is_held`, or for each that is not. Those yet to be placed have to lie
    /// outside every frame.
    pub fn place(
        &self,
        program: &Program,
        dialect: &Dialect,
        is_held: bool,
    ) -> Vec<(Temporary, Option<Storage>)> {
        let chosen: Vec<Temporary> = self
            .moving
            .iter()
            .filter(|it| it.is_held == is_held)
            .copied()
            .collect();
        if chosen.is_empty() {
            return Vec::new();
        }
        let (graph, placement) = (Graph::of(program, dialect), Placement::of(program, dialect));
        let vars: Vec<VarId> = chosen.iter().map(|it| it.var).collect();
        let mut taken = own_cells(program, dialect, &placement, &chosen);
        let mut globals: FxHashMap<ScopeId, u32> = FxHashMap::default();
        // Two held ones only meet if the code of one is entered from another scope.
        let mut is_entered: IdVec<ScopeId, bool> = program.scopes.ids().map(|_| false).collect();
        for (from, edge) in graph.live_edges() {
            if let Some(scope) = graph.node(edge.to).scope {
                is_entered[scope] |= graph.node(from).scope != Some(scope);
            }
        }
        let (mut of_held, mut of_entered): (CellSet, CellSet) = (0, 0);
        let in_frames = in_frames_of(&graph, &vars, &placement);
        let place = |(it, in_frame): (Temporary, LocalsInUse)| {
            let size = size_of(&program.vars[it.var], dialect);
            let of_others = if is_moved(it.scope, program, dialect) {
                0
            } else {
                in_frame.cells
                    | if is_entered[it.scope] {
                        of_held
                    } else {
                        of_entered
                    }
            };
            let own = taken.entry(it.scope).or_default();
            let is_free = |slot: u32| {
                own.get(slot as usize) == Some(&false) && of_others & cell_run(slot, 1) == 0
            };
            let mut slots = lowest_slot(it.scope, program, dialect)..own.len() as u32;
            if let Some(first) = slots.find(|&first| (first..first + size).all(is_free)) {
                own[first as usize..][..size as usize].fill(true);
                let held = if is_held { cell_run(first, size) } else { 0 };
                of_held |= held;
                of_entered |= if is_entered[it.scope] { held } else { 0 };
                let slot = Slot::Fixed(first);
                return (
                    it,
                    Some(Storage::Local {
                        scope: it.scope,
                        slot,
                    }),
                );
            }
            // Nothing interrupts a script between two pauses, so one global serves every script.
            let first = (placement.space().first_spare(program.pins.global_cells))
                .filter(|_| program.kind == ProgramKind::Main && !it.outlasts_pause)
                .filter(|_| program.vars[it.var].name.is_none());
            let used = globals.entry(it.scope).or_default();
            let offset = std::mem::replace(used, *used + size);
            (
                it,
                first.map(|first| global_at(first.saturating_add(offset))),
            )
        };
        chosen.into_iter().zip(in_frames).map(place).collect()
    }
}

fn scope_of(var: VarId, program: &Program) -> ScopeId {
    match program.vars[var].storage {
        Storage::Local { scope, .. } => scope,
        _ => ScopeId(0),
    }
}

fn lowest_slot(scope: ScopeId, program: &Program, dialect: &Dialect) -> u32 {
    match program.kind {
        ProgramKind::CleoMission => 0,
        _ => first_local(program, dialect, scope),
    }
}

/// For the scope of each temporary, whether each slot is a timer's or one of its variables'.
fn own_cells(
    program: &Program,
    dialect: &Dialect,
    placement: &Placement,
    temporaries: &[Temporary],
) -> FxHashMap<ScopeId, Vec<bool>> {
    let timers = dialect.limits().locals..dialect.limits().locals + TIMERS;
    let mut taken: FxHashMap<ScopeId, Vec<bool>> = FxHashMap::default();
    for it in temporaries {
        let slots = 0..locals_end(program, dialect, it.scope);
        taken.entry(it.scope).or_insert_with(|| {
            slots
                .take(u16::MAX.into())
                .map(|it| timers.contains(&it))
                .collect()
        });
    }
    for id in program.vars.ids() {
        if let Storage::Local { scope, .. } = program.vars[program.owner_of(id)].storage
            && let Some(slots) = taken.get_mut(&scope)
        {
            let cells = placement.whole(id);
            let covered = slots
                .iter_mut()
                .skip(cells.first as usize)
                .take(cells.count as usize);
            covered.for_each(|it| *it = true);
        }
    }
    taken
}

/// For each variable, the locals that are named in the frames where it is.
fn in_frames_of(graph: &Graph<'_>, vars: &[VarId], placement: &Placement) -> Vec<LocalsInUse> {
    let frames = frames_of(graph);
    let in_frame = frames.share(locals_named(graph, &frames, placement), LocalsInUse::with);
    let mut found: FxHashMap<VarId, LocalsInUse> = vars
        .iter()
        .map(|&it| (it, LocalsInUse::default()))
        .collect();
    for mark in graph.marks() {
        for step in graph.steps(mark) {
            step.each_variable(graph.program, |place| {
                if let Some(locals) = found.get_mut(&graph.program.owner_of(place.var)) {
                    *locals = locals.with(in_frame[mark]);
                }
            });
        }
    }
    vars.iter().map(|it| found[it]).collect()
}

/// Whether a call may run code that names the caller's own locals.
pub(crate) fn calls_share_frame(graph: &Graph<'_>) -> bool {
    gosubs_from_functions(graph).next().is_some()
}

/// The subroutines outside functions that functions enter, if calls leave the frame as it is.
fn gosubs_from_functions(graph: &Graph<'_>) -> impl Iterator<Item = Mark> {
    let is_static = calls_keep_frame(graph.program, graph.dialect);
    let is_in_function =
        |mark| (graph.node(mark).scope).is_some_and(|it| is_called(graph.program, it));
    let leaves_function = move |&(from, edge): &(Mark, &analysis::Edge)| {
        edge.transfer == Transfer::Gosub && is_in_function(from) && !is_in_function(edge.to)
    };
    let edges = is_static.then(|| graph.live_edges()).into_iter().flatten();
    edges.filter(leaves_function).map(|(_, edge)| edge.to)
}

/// The variables that such subroutines name, each with the start of the first one that does.
pub(crate) fn subroutines_of_functions(
    program: &Program,
    dialect: &Dialect,
) -> FxHashMap<VarId, Mark> {
    let mut found = FxHashMap::default();
    if !calls_keep_frame(program, dialect) || program.functions.is_empty() {
        return found;
    }
    let graph = Graph::of(program, dialect);
    let mut pending: Vec<(Mark, Mark)> = gosubs_from_functions(&graph).map(|it| (it, it)).collect();
    let mut is_seen = graph.table(false);
    while let Some((mark, start)) = pending.pop() {
        if std::mem::replace(&mut is_seen[mark], true) {
            continue;
        }
        for step in graph.steps(mark) {
            step.each_variable(program, |place| {
                found.entry(place.var).or_insert(start);
            });
        }
        for edge in graph.edges(mark) {
            match edge.transfer {
                Transfer::Jump => pending.push((edge.to, start)),
                Transfer::Gosub => pending.push((edge.to, edge.to)),
                _ => {}
            }
        }
    }
    found
}
