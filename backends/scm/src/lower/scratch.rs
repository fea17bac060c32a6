//! Cells for values that live within one statement.

use scmc_ir::plan::Operations;
use scmc_ir::{AssignOp, Type};

use super::emitter::Emitter;
use super::operands::Arg;
use crate::binary::Cell;
use crate::codes;
use scmc_ir::analysis::FIRST_GLOBAL;

impl<'p> Emitter<'p> {
    /// Frees the scratch cells that `emit` takes.
    #[inline]
    pub fn with_scratch<T>(&mut self, emit: impl FnOnce(&mut Self) -> T) -> T {
        let in_use = self.scratch_in_use;
        let result = emit(self);
        self.scratch_in_use = in_use;
        result
    }

    /// The first local that neither a variable nor a scratch value holds.
    pub fn first_free_slot(&self) -> u32 {
        self.frames.free_slots(self.scope, &self.slots).start + self.scratch_in_use
    }

    pub fn scratch_local(&mut self, ty: Type) -> Arg<'p> {
        let (slot, free) = (
            self.first_free_slot(),
            self.frames.free_slots(self.scope, &self.slots),
        );
        self.scratch_in_use += 1;
        if slot >= free.end {
            let (needed, room, title) = (slot + 1, free.end, self.dialect.title());
            let message = format!(
                "this needs a spare local, which makes {needed} cells, and {title} has {room}"
            );
            self.error(codes::NO_SCRATCH_LOCAL, self.span, message);
            return Arg::Faulty;
        }
        if self.frames.is_high(self.scope) {
            self.mission_scratch_end = self.mission_scratch_end.max(slot + 1);
        }
        Arg::local(slot, ty)
    }

    /// A local, or else a global. Nothing interrupts a script between a store and its use, so one
    /// global serves every script.
    pub fn scratch(&mut self, ty: Type) -> Arg<'p> {
        let free = self.frames.free_slots(self.scope, &self.slots);
        let first = (self.first_spare_global())
            .filter(|_| self.has_header() && self.slots.mission_cells == 0);
        let excess = self.scratch_in_use.checked_sub(free.len() as u32);
        let end = FIRST_GLOBAL
            + self
                .dialect
                .limits()
                .global_cells
                .min(0x4000 - FIRST_GLOBAL);
        match first.zip(excess) {
            Some((first, index)) if first.saturating_add(index) < end => {
                self.scratch_in_use += 1;
                self.scratch_globals = self.scratch_globals.max(index + 1);
                let offset = (first + index) * 4;
                Arg::Var(Cell::Global(offset as u16).into(), ty)
            }
            _ => self.scratch_local(ty),
        }
    }

    fn first_spare_global(&self) -> Option<u32> {
        let space = self.slots.placement.space();
        space.first_spare(self.program.pins.global_cells)
    }

    pub fn copy_to_scratch(&mut self, value: Arg<'p>, ty: Type) -> Arg<'p> {
        let copy = self.scratch(ty);
        self.store(AssignOp::Set, ty, [copy, value], false);
        copy
    }
}
