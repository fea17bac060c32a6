//! The runs of cells that have to move as one: a variable, with all that overlaps it or that a
//! pointer to it reaches.

use rustc_hash::FxHashMap;
use scmc_dialects::{Attribute, Dialect};

use super::Fitter;
use super::cells::scope_of;
use super::code::place_of;
use super::frames::{FrameId, Partition};
use super::memory::address_query;
use super::runners::{Interruptions, Runners};
use super::storing::Store;
use crate::analysis::{
    CellSet, Graph, Mark, Step, is_text, locals_end, size_of, slot_of, subscript_of, width_of,
};
use crate::model::build::UNPLACED;
use crate::*;

#[derive(Clone, Default)]
pub(super) struct Unit {
    pub vars: Vec<VarId>,
    pub first: u32,
    pub size: u32,
    /// One past the last slot that it may have.
    pub room: u32,
    pub uses: u32,
    pub runners: Runners,
    /// A variable of it whose address is taken, and that is no array.
    pub pointed_at: Option<VarId>,
    pub can_be_stored: bool,
    /// If it has to be stored, the bytes that may be written past its end.
    pub slack: Option<u32>,

    /// Empty if it always holds a value.
    pub bit: CellSet,
    /// The bits of those that it cannot share a slot with.
    pub clashes: CellSet,
    /// It is read as its frame began: as zero, or as an argument.
    pub is_read_first: bool,
    pub outlasts: Interruptions,
    /// Two runs of its code can each have a value in it.
    pub is_shared: bool,
    pub is_pinned: bool,
}

impl Unit {
    /// Whether it is one cell that is only reached by name.
    pub fn is_plain(&self) -> bool {
        self.size == 1 && self.pointed_at.is_none()
    }

    pub fn is_the_sources(&self) -> bool {
        self.first < UNPLACED
    }

    pub fn end(&self) -> u32 {
        self.first.saturating_add(self.size)
    }

    fn reach_to(&mut self, end: u32) {
        self.size = self.size.max(end.saturating_sub(self.first));
    }

    /// `other` starts within it.
    fn absorb(&mut self, other: Self) {
        self.reach_to(other.end());
        self.vars.extend(other.vars);
        self.room = self.room.min(other.room);
        self.uses = self.uses.saturating_add(other.uses);
        self.runners = self.runners.with(other.runners);
        self.pointed_at = self.pointed_at.or(other.pointed_at);
        self.can_be_stored &= other.can_be_stored;
        self.slack = self.slack.max(other.slack);
    }
}

/// Those of each frame. The ones that cannot be stored come first, and then the most used.
pub(super) fn units_of(
    graph: &Graph<'_>,
    fitter: &Fitter<'_>,
    partition: &Partition,
    runners: &IdVec<Mark, Runners>,
) -> Vec<Vec<Unit>> {
    let mut finder = Finder {
        program: graph.program,
        fitter,
        store: Store::of(graph.program, fitter),
        units: FxHashMap::default(),
    };
    for (mark, frame) in partition.members() {
        for &step in graph.steps(mark) {
            finder.step(step, frame, runners[mark]);
        }
    }
    finder.follow_pointers();
    let mut singles: Vec<(FrameId, Unit)> = finder.units.into_values().collect();
    singles.sort_by_key(|(_, it)| (it.first, it.vars[0]));
    let mut frames: Vec<Vec<Unit>> = vec![Vec::new(); partition.count];
    for (FrameId(frame), unit) in singles {
        match frames[frame].last_mut().filter(|it| unit.first < it.end()) {
            Some(earlier) => earlier.absorb(unit),
            None => frames[frame].push(unit),
        }
    }
    for units in &mut frames {
        units.sort_by_key(|it| (it.can_be_stored, std::cmp::Reverse(it.uses / it.size)));
    }
    frames
}

struct Finder<'f> {
    program: &'f Program,
    fitter: &'f Fitter<'f>,
    store: Option<Store>,
    /// One for each variable.
    units: FxHashMap<VarId, (FrameId, Unit)>,
}

impl Finder<'_> {
    fn dialect(&self) -> &Dialect {
        self.fitter.games.to
    }

    fn unit(&mut self, id: VarId, frame: FrameId) -> Option<&mut Unit> {
        let (program, cells, dialect) = (self.program, &self.fitter.cells, self.fitter.games.to);
        let var = &program.vars[id];
        let scope = scope_of(var).filter(|_| cells.is_local(id, program))?;
        let is_argument = cells.carriers.contains(&id) && slot_of(var) < Some(UNPLACED);
        let can_be_stored = match self.store {
            None => false,
            Some(Store::Globals) => !cells.stored.contains(&id) && !is_argument,
            Some(Store::Code(_)) => !cells.carriers.contains(&id) && !is_text(var.typing.ty),
        };
        let new = || Unit {
            vars: vec![id],
            first: slot_of(var).unwrap_or(0),
            size: size_of(var, dialect).max(1),
            room: locals_end(program, dialect, scope),
            can_be_stored,
            slack: (cells.buffers.get(&id).copied()).filter(|_| !cells.stored.contains(&id)),
            ..Unit::default()
        };
        Some(&mut self.units.entry(id).or_insert_with(|| (frame, new())).1)
    }

    fn step(&mut self, step: Step<'_>, frame: FrameId, runners: Runners) {
        let program = self.program;
        // A loop's counter is worth keeping, as a stored one takes the loop apart.
        let weight = match step {
            Step::Count(_) => 16,
            _ => 1,
        };
        step.each_variable(program, |place| {
            let width = width_of(program.vars[place.var].typing.ty, self.dialect());
            let Some(unit) = self.unit(place.var, frame) else {
                return;
            };
            unit.uses = unit.uses.saturating_add(weight);
            unit.runners = unit.runners.with(runners);
            if let Subscript::Fixed(index @ 0..) = place.subscript {
                let cells = (index as u32 + 1).saturating_mul(width);
                unit.reach_to(unit.first.saturating_add(cells));
            }
            if subscript_of(place, program).is_some() && unit.size == width {
                unit.pointed_at = Some(place.var);
            }
        });
        if let Step::Action(action) = step {
            self.demands_of(action, frame);
        }
    }

    /// What a command asks of the variables that it is given.
    fn demands_of(&mut self, action: &Action, frame: FrameId) {
        let (program, dialect, store) = (self.program, self.fitter.games.to, self.store);
        let Some(command) = command_of(action).map(|it| dialect.command(it)) else {
            return;
        };
        let takes_address = dialect.has_attribute(command.id, Attribute::TakesAddress);
        let is_query = address_query(action, dialect).is_some();
        let mut operands = Vec::new();
        action.each_operand(|it| operands.push(place_of(it, program)));
        let addressed = if is_query {
            0
        } else {
            operands.len().saturating_sub(1)
        };
        for (index, place) in operands.into_iter().enumerate() {
            let Some((place, unit)) = place.and_then(|it| Some((it, self.unit(it.var, frame)?)))
            else {
                continue;
            };
            let is_addressed = takes_address && index == addressed;
            if is_addressed && size_of(&program.vars[place.var], dialect) == 1 {
                unit.pointed_at = Some(place.var);
            }
            unit.can_be_stored &= match store {
                Some(Store::Globals) => command.param(index).is_none_or(|it| it.takes_global),
                _ => !is_addressed || is_query,
            };
        }
    }

    /// A pointer to a declared variable reaches those of its type that follow it, as with `x y z`.
    /// One to a numbered local may reach all the rest.
    fn follow_pointers(&mut self) {
        let program = self.program;
        let mut pointed: Vec<(VarId, FrameId)> = Vec::new();
        let mut tops: FxHashMap<FrameId, u32> = FxHashMap::default();
        for (frame, unit) in self.units.values().filter(|it| it.1.is_the_sources()) {
            pointed.extend(unit.pointed_at.map(|it| (it, *frame)));
            let top = tops
                .entry(*frame)
                .or_insert(self.fitter.games.from.limits().locals);
            *top = unit.end().max(*top);
        }
        if pointed.is_empty() {
            return;
        }
        let is_declared =
            |var: &Var| var.name.is_some() && var.typing.refinement != Refinement::Untyped;
        let mut declared: FxHashMap<(ScopeId, u32), &Var> = FxHashMap::default();
        for var in program.vars.as_slice().iter().filter(|it| is_declared(it)) {
            declared.extend(scope_of(var).zip(slot_of(var)).map(|it| (it, var)));
        }
        for (id, frame) in pointed {
            let var = &program.vars[id];
            let (Some(scope), Some(first)) = (scope_of(var), slot_of(var)) else {
                continue;
            };
            let is_alike = |cell: &u32| {
                let next = declared.get(&(scope, *cell));
                next.is_some_and(|it| it.typing.ty == var.typing.ty && it.length.is_none())
            };
            let end = match is_declared(var) {
                true => (first + 1..).find(|it| !is_alike(it)).unwrap_or(first),
                false => tops[&frame],
            };
            self.unit(id, frame)
                .into_iter()
                .for_each(|it| it.reach_to(end));
        }
    }
}
