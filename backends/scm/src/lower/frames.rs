//! Where each scope's locals and scratch cells lie.

use std::cell::OnceCell;
use std::ops::Range;

use scmc_dialects::Dialect;
use scmc_ir::analysis::{
    CellSet, Graph, Mark, Outcomes, is_called, keeping_old_locals, locals_read_first, signature,
};
use scmc_ir::plan::{Calls, Extent, Scheme, SpareCells, has_high_locals};
use scmc_ir::{Diagnostic, FunctionId, IdVec, Program, ScopeId, Storage};

use super::layout::lay_out;
use super::slots::Slots;
use crate::binary::Cell;

pub struct Frames<'p> {
    program: &'p Program,
    dialect: &'p Dialect,
    pub calls: Calls<'p>,
    pub scheme: Scheme,
    /// The first slot of each frame. Only static frames start above 0.
    pub bases: IdVec<ScopeId, u32>,
    /// Most programs need none of these, so they are worked out on demand.
    graph: OnceCell<Graph<'p>>,
    outcomes: OnceCell<Outcomes>,
    read_first: OnceCell<IdVec<Mark, CellSet>>,
    old_locals: OnceCell<IdVec<ScopeId, bool>>,
    floors: OnceCell<IdVec<ScopeId, Extent>>,
}

impl<'p> Frames<'p> {
    /// Moves the locals of static frames to their places.
    pub fn plan(
        program: &'p Program,
        dialect: &'p Dialect,
        slots: &mut Slots,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Self {
        let mut frames = Self {
            program,
            dialect,
            scheme: Scheme::of(program, dialect),
            bases: program.scopes.ids().map(|_| 0).collect(),
            calls: Calls::of(program, dialect),
            graph: OnceCell::new(),
            outcomes: OnceCell::new(),
            read_first: OnceCell::new(),
            old_locals: OnceCell::new(),
            floors: OnceCell::new(),
        };
        let called = || program.scopes.ids().filter(|&it| is_called(program, it));
        if frames.scheme.is_cleo() || called().next().is_none() {
            return frames;
        }
        for scope in called() {
            let (inputs, outputs) = signature(program, dialect, scope);
            let results_end = frames.first_result(inputs) + outputs;
            slots.tops[scope] = slots.tops[scope].max(Extent::of(inputs.max(results_end)));
        }
        let layout = lay_out(&frames, program, dialect, slots, diagnostics);
        frames.floors = OnceCell::from(layout.floors);
        frames.bases = layout.bases;
        for id in program.vars.ids() {
            if let Storage::Local { scope, .. } = program.vars[program.owner_of(id)].storage
                && let Some(Cell::Local(slot)) = &mut slots.homes[id].cell
                && u32::from(*slot) < dialect.limits().locals
            {
                *slot = slot.saturating_add(frames.bases[scope] as u16);
            }
        }
        frames
    }

    pub fn graph(&self) -> &Graph<'p> {
        self.graph
            .get_or_init(|| Graph::of(self.program, self.dialect))
    }

    pub fn outcomes(&self) -> &Outcomes {
        self.outcomes
            .get_or_init(|| match self.program.functions.is_empty() {
                true => Outcomes::default(),
                false => Outcomes::of(self.graph()),
            })
    }

    /// The cells of its frame that a function may read before it writes them.
    pub fn read_first(&self, function: FunctionId, slots: &Slots) -> CellSet {
        let find = || locals_read_first(self.graph(), self.outcomes(), &slots.placement);
        self.read_first.get_or_init(find)[Mark::function(self.program, function)]
    }

    /// Whether CLEO's call may enter the scope without clearing its locals.
    pub fn keeps_old_locals(&self, scope: ScopeId) -> bool {
        self.old_locals
            .get_or_init(|| keeping_old_locals(self.graph()))[scope]
    }

    pub fn scope_at(&self, mark: Mark) -> Option<ScopeId> {
        self.graph().node(mark).scope
    }

    /// Where in its frame a function leaves its results.
    pub fn first_result(&self, inputs: u32) -> u32 {
        if self.scheme == Scheme::Native {
            inputs
        } else {
            0
        }
    }

    /// Whether the scope's locals lie among those that only a mission has.
    pub fn is_high(&self, scope: ScopeId) -> bool {
        has_high_locals(self.program, self.dialect, scope)
            && (self.scheme == Scheme::Static || !is_called(self.program, scope))
    }

    /// The slots that code in `scope` can use above `taken`.
    pub fn room_above(&self, scope: ScopeId, taken: Extent) -> Range<u32> {
        taken.room_above(self.is_high(scope), self.dialect)
    }

    /// The slots that hold nothing while code in `scope` runs.
    pub fn free_slots(&self, scope: ScopeId, slots: &Slots) -> Range<u32> {
        let floors = self.floors.get_or_init(|| {
            let spare_cells = SpareCells::of(self.graph(), &slots.placement);
            (slots.tops.iter())
                .map(|(scope, own)| own.max(spare_cells.taken(scope)))
                .collect()
        });
        self.room_above(scope, floors[scope])
    }
}
