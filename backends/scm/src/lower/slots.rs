//! Gives every variable its cells.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{Dialect, TextVariables};
use scmc_ir::{
    Diagnostic, IdVec, Program, ProgramKind, ScopeId, ScopeKind, ScriptId, ScriptKind, Slot,
    Storage, Subscript, Type, Value, Var, VarId, hints, walk,
};

use crate::binary::{Cell, Width};
use crate::codes;

/// The jump that opens the header takes the first two cells.
pub const FIRST_GLOBAL: u32 = 2;

#[derive(Clone, Copy, Debug)]
pub struct Home {
    /// `None` once an error about the variable has been reported.
    pub cell: Option<Cell>,
    pub width: Width,
    pub ty: Type,
}

/// One past the last local in use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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
}

pub struct Slots {
    pub homes: IdVec<VarId, Home>,
    pub tops: IdVec<ScopeId, Extent>,
    /// One past the last global that outlives a mission.
    pub permanent_end: u32,
    /// The area that the globals of missions share.
    pub mission_cells: u32,
    pub saved: Vec<u16>,
}

pub fn is_in_mission(program: &Program, scope: ScopeId) -> bool {
    let head = program.head_of(program.scopes[scope].script);
    program.kind == ProgramKind::CleoMission
        || matches!(program.scripts[head].kind, ScriptKind::Mission { .. })
}

pub fn allocate(program: &Program, dialect: &Dialect, diagnostics: &mut Vec<Diagnostic>) -> Slots {
    let homes = program.vars.iter().map(|(_, var)| Home {
        cell: None,
        width: match (var.typing.ty, dialect.features().text_variables) {
            (Type::Int | Type::Float, _) | (_, TextVariables::Offset) => Width::Cell,
            (Type::Text8, _) => Width::Text8,
            (Type::Text16, _) => Width::Text16,
        },
        ty: var.typing.ty,
    });
    let slots = Slots {
        homes: homes.collect(),
        tops: program.scopes.ids().map(|_| Extent::default()).collect(),
        permanent_end: FIRST_GLOBAL,
        mission_cells: 0,
        saved: Vec::new(),
    };
    let mut allocator = Allocator {
        program,
        dialect,
        diagnostics,
        slots,
    };
    allocator.globals();
    allocator.locals();
    allocator.others();
    allocator.slots
}

struct Allocator<'a> {
    program: &'a Program,
    dialect: &'a Dialect,
    diagnostics: &'a mut Vec<Diagnostic>,
    slots: Slots,
}

impl Allocator<'_> {
    fn cells(&self, id: VarId) -> u32 {
        let length = self.program.vars[id].length.unwrap_or(1);
        length.saturating_mul(self.slots.homes[id].width.cells())
    }

    fn globals(&mut self) {
        let (program, features) = (self.program, self.dialect.features());
        let mut next = program.pins.first_free_global.max(FIRST_GLOBAL);
        let mut placed = Vec::with_capacity(program.vars.len());
        let mut shared = Vec::new();
        let outliving = features
            .shared_mission_globals
            .then(|| used_outside_their_mission(program));
        for (id, var) in program.vars.iter() {
            let Storage::Global {
                slot,
                saved,
                mission,
            } = var.storage
            else {
                continue;
            };
            let cells = self.cells(id);
            let first = match (slot, mission) {
                (Slot::Fixed(slot), _) => slot,
                (Slot::Next, Some(mission))
                    if !saved && outliving.as_ref().is_some_and(|it| !it.contains(&id)) =>
                {
                    shared.push((id, program.head_of(mission)));
                    continue;
                }
                (Slot::Next, _) => {
                    let first = first_unreserved(&program.pins.reserved_globals, next, cells);
                    next = first.saturating_add(cells);
                    first
                }
            };
            self.slots.permanent_end = self.slots.permanent_end.max(first.saturating_add(cells));
            placed.push((id, first));
        }

        let mut used: FxHashMap<ScriptId, u32> = FxHashMap::default();
        for (id, mission) in shared {
            let used = used.entry(mission).or_default();
            placed.push((id, self.slots.permanent_end.saturating_add(*used)));
            *used = used.saturating_add(self.cells(id));
            self.slots.mission_cells = self.slots.mission_cells.max(*used);
        }

        let limit = self
            .dialect
            .limits()
            .global_cells
            .min(0x4000 - FIRST_GLOBAL);
        let mut first_excess = None;
        for (id, first) in placed {
            let (var, end) = (&program.vars[id], first.saturating_add(self.cells(id)));
            if end > limit + FIRST_GLOBAL {
                first_excess.get_or_insert(var.span);
                continue;
            }
            self.slots.homes[id].cell = Some(Cell::Global((first * 4) as u16));
            if features.saved_globals && matches!(var.storage, Storage::Global { saved: true, .. })
            {
                let offsets = (first..end).map(|cell| (cell * 4) as u16);
                self.slots.saved.extend(offsets);
            }
        }
        if let Some(span) = first_excess {
            let total =
                (self.slots.permanent_end - FIRST_GLOBAL).saturating_add(self.slots.mission_cells);
            let title = self.dialect.title();
            let message = format!("the globals take {total} cells, and {title} has {limit}");
            let error = Diagnostic::error(codes::TOO_MANY_GLOBALS, span, message);
            self.diagnostics
                .push(error.with_label("the first that does not fit"));
        }
    }

    fn locals(&mut self) {
        let (program, limits) = (self.program, self.dialect.limits());
        let ranges: IdVec<ScopeId, (u32, u32)> = (program.scopes.iter())
            .map(|(id, scope)| match scope.kind {
                ScopeKind::Script if is_in_mission(program, id) => {
                    (limits.first_mission_local, limits.mission_locals_end)
                }
                _ => (0, limits.locals),
            })
            .collect();
        let mut used: IdVec<ScopeId, u32> = program.scopes.ids().map(|_| 0).collect();
        let mut overflowed = FxHashSet::default();
        let mut excess = Vec::new();
        for (id, var) in program.vars.iter() {
            let Storage::Local { scope, slot } = var.storage else {
                continue;
            };
            let (cells, (start, limit)) = (self.cells(id), ranges[scope]);
            let first = match slot {
                Slot::Fixed(slot) => slot,
                Slot::Next => {
                    let first = start.saturating_add(used[scope]);
                    used[scope] = used[scope].saturating_add(cells);
                    if first.saturating_add(cells) > limit {
                        if overflowed.insert(scope) {
                            excess.push((scope, var.span));
                        }
                        continue;
                    }
                    first
                }
            };
            let is_timer = (limits.locals..limits.locals + 2).contains(&first);
            if first >= limit && !is_timer {
                // Scripts reach into their own script object this way, so it is no error.
                let message = format!("local {first} lies past the {limit} that this script has");
                let warning = Diagnostic::warning(codes::TOO_MANY_LOCALS, var.span, message);
                self.diagnostics.push(warning);
            } else if !is_timer {
                let (top, end) = (&mut self.slots.tops[scope], first.saturating_add(cells));
                top.high = top.high.max(end);
                if first < limits.locals {
                    top.low = top.low.max(end.min(limits.locals));
                }
            }
            self.slots.homes[id].cell = match u16::try_from(first) {
                Ok(slot) => Some(Cell::Local(slot)),
                Err(_) => self.out_of_reach(var, format!("local {first}")),
            };
        }
        for (scope, span) in excess {
            let ((start, limit), title) = (ranges[scope], self.dialect.title());
            let (used, room) = (used[scope], limit.saturating_sub(start));
            let message = format!("the locals here take {used} cells, and {title} has {room}");
            let error = Diagnostic::error(codes::TOO_MANY_LOCALS, span, message);
            self.diagnostics
                .push(error.with_label("the first that does not fit"));
        }
    }

    fn others(&mut self) {
        for (id, var) in self.program.vars.iter() {
            match var.storage {
                Storage::Global { .. } | Storage::Local { .. } => {}
                Storage::Timer(timer) => self.slots.homes[id].cell = Some(Cell::Timer(timer)),
                Storage::View(viewed) => self.slots.homes[id].cell = self.slots.homes[viewed].cell,
                Storage::Address(offset) => {
                    self.slots.homes[id].cell = match u16::try_from(offset) {
                        Ok(offset) => Some(Cell::Global(offset)),
                        Err(_) => self.out_of_reach(var, format!("offset {offset}")),
                    }
                }
            }
            let home = &mut self.slots.homes[id];
            if home.width != Width::Cell
                && self.dialect.features().text_variables == TextVariables::None
            {
                home.cell = None;
                let message = format!("{} has no text variables", self.dialect.title());
                let mut error = Diagnostic::error(codes::UNSUPPORTED_OPERAND, var.span, message);
                error.label =
                    hints::games_with(|game| game.features().text_variables != TextVariables::None);
                self.diagnostics.push(error);
            }
        }
    }

    fn out_of_reach(&mut self, var: &Var, what: String) -> Option<Cell> {
        let message = format!("{what} cannot be addressed: an operand reaches 65535");
        let error = Diagnostic::error(codes::UNSUPPORTED_OPERAND, var.span, message);
        self.diagnostics.push(error);
        None
    }
}

/// These would be overwritten by the next mission's globals, so they get cells of their own.
fn used_outside_their_mission(program: &Program) -> FxHashSet<VarId> {
    let mut found = FxHashSet::default();
    for (user, script) in program.scripts.iter() {
        let mut note = |var: VarId| {
            let var = program.owner_of(var);
            if let Storage::Global {
                mission: Some(owner),
                ..
            } = program.vars[var].storage
                && program.head_of(owner) != program.head_of(user)
            {
                found.insert(var);
            }
        };
        walk(&script.body, &mut |stmt| {
            stmt.each_operand(|operand| {
                if let Value::Var(place) = program.resolve(operand.value) {
                    note(place.var);
                    if let Subscript::Var(index) = place.subscript {
                        note(index);
                    }
                }
            });
        });
    }
    found
}

/// The first slot from `slot` on that starts a run of `cells` with none of them reserved.
fn first_unreserved(reserved: &[u32], mut slot: u32, cells: u32) -> u32 {
    for &taken in &reserved[reserved.partition_point(|&taken| taken < slot)..] {
        if taken >= slot.saturating_add(cells) {
            break;
        }
        slot = taken.saturating_add(1);
    }
    slot
}
