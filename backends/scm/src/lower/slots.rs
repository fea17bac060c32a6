//! Each variable's cells as an operand names them, and the variables that do not fit.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, TextVariables};
use scmc_ir::analysis::{FIRST_GLOBAL, Placement, first_local, locals_end, width_of};
use scmc_ir::plan::{Extent, extents};
use scmc_ir::{Diagnostic, IdVec, Program, ScopeId, Slot, Span, Storage, Type, Var, VarId, hints};

use crate::binary::{Cell, Width};
use crate::codes;

#[derive(Clone, Copy, Debug)]
pub struct Home {
    /// `None` once an error about the variable has been reported.
    pub cell: Option<Cell>,
    pub width: Width,
    pub ty: Type,
}

pub struct Slots {
    pub placement: Placement,
    pub homes: IdVec<VarId, Home>,
    pub tops: IdVec<ScopeId, Extent>,
    /// One past the last global that outlives a mission.
    pub permanent_end: u32,
    /// The area that the globals of missions share.
    pub mission_cells: u32,
    pub saved: Vec<u16>,
}

pub fn allocate(program: &Program, dialect: &Dialect, diagnostics: &mut Vec<Diagnostic>) -> Slots {
    let homes = program.vars.iter().map(|(_, var)| Home {
        cell: None,
        width: match width_of(var.typing.ty, dialect) {
            1 => Width::Cell,
            2 => Width::Text8,
            _ => Width::Text16,
        },
        ty: var.typing.ty,
    });
    let placement = Placement::of(program, dialect);
    let slots = Slots {
        homes: homes.collect(),
        tops: extents(program, dialect, &placement),
        permanent_end: placement.space().permanent_end,
        mission_cells: placement.space().shared_cells,
        placement,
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
    fn globals(&mut self) {
        let (program, features) = (self.program, self.dialect.features());
        let limit = self
            .dialect
            .limits()
            .global_cells
            .min(0x4000 - FIRST_GLOBAL);
        let mut first_excess = None;
        for (id, var) in program.vars.iter() {
            let Storage::Global { saved, .. } = var.storage else {
                continue;
            };
            let cells = self.slots.placement.whole(id);
            let (first, end) = (cells.first, cells.end());
            if end > limit + FIRST_GLOBAL {
                first_excess.get_or_insert(var.span);
                continue;
            }
            self.slots.homes[id].cell = Some(Cell::Global((first * 4) as u16));
            if features.saved_globals && saved {
                let offsets = (first..end).map(|cell| (cell * 4) as u16);
                self.slots.saved.extend(offsets);
            }
        }
        if let Some(span) = first_excess {
            let total = self.slots.placement.space().cells();
            let title = self.dialect.title();
            let message = format!("the globals take {total} cells, and {title} has {limit}");
            let error = Diagnostic::error(codes::TOO_MANY_GLOBALS, span, message);
            self.diagnostics
                .push(error.with_label("the first that does not fit"));
        }
    }

    fn locals(&mut self) {
        let (program, dialect) = (self.program, self.dialect);
        let timers = dialect.limits().locals..dialect.limits().locals + 2;
        // For each scope that overflows: the first variable that does, and where the last ends.
        let mut excess: FxHashMap<ScopeId, (Span, u32)> = FxHashMap::default();
        for (id, var) in program.vars.iter() {
            let Storage::Local { scope, slot } = var.storage else {
                continue;
            };
            let (cells, limit) = (
                self.slots.placement.whole(id),
                locals_end(program, dialect, scope),
            );
            let first = cells.first;
            if slot == Slot::Next && cells.end() > limit {
                excess.entry(scope).or_insert((var.span, 0)).1 = cells.end();
                continue;
            }
            if first >= limit && !timers.contains(&first) {
                // Scripts reach into their own script object this way, so it is no error.
                let message = format!("local {first} lies past the {limit} that this script has");
                let warning = Diagnostic::warning(codes::TOO_MANY_LOCALS, var.span, message);
                self.diagnostics.push(warning);
            }
            self.slots.homes[id].cell = match u16::try_from(first) {
                Ok(slot) => Some(Cell::Local(slot)),
                Err(_) => self.out_of_reach(var, format!("local {first}")),
            };
        }
        for scope in program.scopes.ids() {
            let Some(&(span, end)) = excess.get(&scope) else {
                continue;
            };
            let (start, title) = (first_local(program, dialect, scope), dialect.title());
            let (used, room) = (
                end - start,
                locals_end(program, dialect, scope).saturating_sub(start),
            );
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
