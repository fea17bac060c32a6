//! How functions are called on the target, and where each scope's locals and scratch cells lie.

use std::cell::OnceCell;
use std::ops::Range;

use scmc_dialects::{Dialect, Role};
use scmc_ir::{Diagnostic, IdVec, Program, ProgramKind, ScopeId, ScopeKind, Storage};

use super::flow::Flow;
use super::layout::lay_out;
use super::slots::{Extent, Slots, is_in_mission};
use crate::binary::Cell;
use scmc_ir::analysis::Mark;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scheme {
    /// CLEO's call, with returns that can fail and that set the compare flag.
    CleoWithOutcomes,
    /// CLEO's call, whose only return stores every result.
    Cleo,
    /// The game's own CALL, which moves the base of the locals.
    Native,
    /// GOSUB, with a fixed place among the script's locals for each function.
    Static,
}

impl Scheme {
    fn of(program: &Program, dialect: &Dialect) -> Self {
        let has = |role: Role| dialect.role(role).is_some();
        // CLEO on the PSP replaces RETURN with one that knows nothing of CALL's frames.
        if has(Role::Call) && program.kind == ProgramKind::Main {
            Self::Native
        } else if !has(Role::CleoCall) {
            Self::Static
        } else if has(Role::CleoReturnWith) {
            Self::CleoWithOutcomes
        } else {
            Self::Cleo
        }
    }

    pub fn is_cleo(self) -> bool {
        matches!(self, Self::Cleo | Self::CleoWithOutcomes)
    }
}

pub struct Frames<'p> {
    program: &'p Program,
    dialect: &'p Dialect,
    pub scheme: Scheme,
    /// The first slot of each frame. Only static frames start above 0.
    pub bases: IdVec<ScopeId, u32>,
    /// Most programs need neither, so they are worked out on demand.
    flow: OnceCell<Flow>,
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
            flow: OnceCell::new(),
            floors: OnceCell::new(),
        };
        let called = || program.scopes.ids().filter(|&it| is_called(program, it));
        if frames.scheme.is_cleo() || called().next().is_none() {
            return frames;
        }
        for scope in called() {
            let (inputs, outputs) = signature(program, slots, scope);
            let results_end = frames.first_result(inputs) + outputs;
            slots.tops[scope] = slots.tops[scope].max(Extent::of(inputs.max(results_end)));
        }
        let layout = lay_out(&frames, program, dialect, &slots.tops, diagnostics);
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

    pub fn flow(&self) -> &Flow {
        self.flow
            .get_or_init(|| Flow::of(self.program, self.dialect))
    }

    pub fn scope_at(&self, mark: Mark) -> Option<ScopeId> {
        self.flow().nodes[mark.index()].scope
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
        let limits = self.dialect.limits();
        limits.mission_locals_end > limits.locals
            && is_in_mission(self.program, scope)
            && (self.scheme == Scheme::Static || !is_called(self.program, scope))
    }

    /// The slots that code in `scope` can use above `taken`.
    pub fn room_above(&self, scope: ScopeId, taken: Extent) -> Range<u32> {
        let limits = self.dialect.limits();
        if self.is_high(scope) {
            taken.high.max(limits.locals + 2)..limits.mission_locals_end
        } else {
            taken.low..limits.locals
        }
    }

    /// The slots that hold nothing while code in `scope` runs.
    pub fn free_slots(&self, scope: ScopeId, slots: &Slots) -> Range<u32> {
        let floors = self
            .floors
            .get_or_init(|| self.flow().shared_tops(&slots.tops));
        self.room_above(scope, floors[scope])
    }
}

pub fn is_called(program: &Program, scope: ScopeId) -> bool {
    program.scopes[scope].kind != ScopeKind::Script
}

/// The cells of a scope's inputs, and its number of results.
pub fn signature(program: &Program, slots: &Slots, scope: ScopeId) -> (u32, u32) {
    match &program.scopes[scope].kind {
        ScopeKind::Script => (0, 0),
        ScopeKind::Routine { inputs, outputs } => (*inputs, outputs.len() as u32),
        ScopeKind::Function(function) => {
            let function = &program.functions[*function];
            let cells = function.params.iter().map(|&param| {
                let length = program.vars[param].length.unwrap_or(1).min(0x1_0000);
                length * slots.homes[param].width.cells()
            });
            (
                cells.fold(0, u32::saturating_add).min(0x1_0000),
                function.results.values().len() as u32,
            )
        }
    }
}
