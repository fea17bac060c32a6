//! The locals that hold nothing while the code of a scope runs, in any frame that can reach it.

use std::ops::Range;

use scmc_dialects::Dialect;

use super::Scheme;
use crate::analysis::{
    CellSet, Frames, Graph, LocalsInUse, Placement, Transfer, cell_run, is_called, is_in_mission,
    locals_end,
};
use crate::*;

/// One past the last local in use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Extent {
    /// Among the locals that every script has.
    pub low: u32,
    /// With those that only a mission has.
    pub high: u32,
}

impl Extent {
    pub fn of(cells: u32) -> Self {
        Self {
            low: cells,
            high: cells,
        }
    }

    pub fn max(self, other: Self) -> Self {
        Self {
            low: self.low.max(other.low),
            high: self.high.max(other.high),
        }
    }

    /// The slots above it: a mission's own if `is_high`, and else those that every script has.
    pub fn room_above(self, is_high: bool, dialect: &Dialect) -> Range<u32> {
        let limits = dialect.limits();
        if is_high {
            self.high.max(limits.locals + TIMERS)..limits.mission_locals_end
        } else {
            self.low..limits.locals
        }
    }
}

/// They follow the locals that every script has.
pub(crate) const TIMERS: u32 = 2;

/// Whether the scope is in a mission, of a game whose missions have further locals.
pub fn has_high_locals(program: &Program, dialect: &Dialect, scope: ScopeId) -> bool {
    let limits = dialect.limits();
    limits.mission_locals_end > limits.locals && is_in_mission(program, scope)
}

/// Scripts also reach the timers by a local's number, and their own script object beyond those.
pub(crate) fn is_in_frame(
    first: u32,
    scope: ScopeId,
    program: &Program,
    dialect: &Dialect,
) -> bool {
    let locals = dialect.limits().locals;
    first < locals_end(program, dialect, scope) && !(locals..locals + TIMERS).contains(&first)
}

/// How far each scope's own variables reach.
pub fn extents(
    program: &Program,
    dialect: &Dialect,
    placement: &Placement,
) -> IdVec<ScopeId, Extent> {
    let mut extents: IdVec<ScopeId, Extent> =
        program.scopes.ids().map(|_| Extent::default()).collect();
    let locals = dialect.limits().locals;
    for id in program.vars.ids() {
        let cells = placement.whole(id);
        if let Storage::Local { scope, .. } = program.vars[program.owner_of(id)].storage
            && is_in_frame(cells.first, scope, program, dialect)
        {
            let low = if cells.first < locals {
                cells.end().min(locals)
            } else {
                0
            };
            extents[scope] = extents[scope].max(Extent {
                low,
                high: cells.end(),
            });
        }
    }
    extents
}

pub struct SpareCells {
    /// What other scopes hold in the frames that each scope's code runs in.
    shared: IdVec<ScopeId, Extent>,
}

impl SpareCells {
    pub fn of(graph: &Graph<'_>, placement: &Placement) -> Self {
        let frames = frames_of(graph);
        let named = locals_named(graph, &frames, placement);
        let every_scripts = cell_run(0, graph.dialect.limits().locals);
        let shared = frames.share_by_scope(named, LocalsInUse::with);
        let extent = |used: &LocalsInUse| Extent {
            low: CellSet::BITS - (used.cells & every_scripts).leading_zeros(),
            high: used.end,
        };
        Self {
            shared: shared.as_slice().iter().map(extent).collect(),
        }
    }

    /// The locals that are named in any frame that reaches the scope's code. Under
    /// [`Scheme::Static`] those of functions are left out, as they are yet to be moved.
    pub fn taken(&self, scope: ScopeId) -> Extent {
        self.shared[scope]
    }
}

pub(super) fn frames_of<'g>(graph: &'g Graph<'g>) -> Frames<'g> {
    match calls_keep_frame(graph.program, graph.dialect) {
        true => Frames::through_calls(graph),
        false => Frames::of(graph),
    }
}

/// The machines other than GTA's have no call command either, but give each call its own frame.
pub(super) fn calls_keep_frame(program: &Program, dialect: &Dialect) -> bool {
    dialect.is_gta() && Scheme::of(program, dialect) == Scheme::Static
}

/// Whether the backend moves the scope's locals above all that its callers hold.
pub(crate) fn is_moved(scope: ScopeId, program: &Program, dialect: &Dialect) -> bool {
    is_called(program, scope) && calls_keep_frame(program, dialect)
}

/// The locals that each node names and that a spare cell has to keep clear of.
pub(super) fn locals_named(
    graph: &Graph<'_>,
    frames: &Frames<'_>,
    placement: &Placement,
) -> IdVec<analysis::Mark, LocalsInUse> {
    let (program, dialect) = (graph.program, graph.dialect);
    // A function that is started as a script has no caller to lie above, once it is printed.
    let starts = graph
        .live_edges()
        .filter(|(_, edge)| matches!(edge.transfer, Transfer::Start { .. }));
    let mut is_started: IdVec<ScopeId, bool> = program.scopes.ids().map(|_| false).collect();
    for scope in starts.filter_map(|(_, edge)| graph.node(edge.to).scope) {
        is_started[scope] = true;
    }
    frames.locals_named(placement, |var, scope| {
        (is_started[scope] || !is_moved(scope, program, dialect))
            && is_in_frame(placement.whole(var).first, scope, program, dialect)
    })
}
