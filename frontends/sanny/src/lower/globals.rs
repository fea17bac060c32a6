//! The slots of globals, as Sanny Builder hands them out.

use std::collections::BTreeSet;

use scmc_dialects::HeaderLayout;
use scmc_ir::{ProgramKind, Slot, Span, Storage, Value, VarId};
use scmc_modes::{Mode, Style};

use super::Lowerer;
use crate::codes::SHARED_GLOBAL;
use crate::edit_modes::ambiguity;
use crate::evidence::PLAYER_GLOBALS_END;
use crate::names::{Binding, cell_count};
use crate::syntax::{Item, Term};
use crate::token::{Atom, Cell, Name, Sign};

/// The jump that opens a main script takes the slots before it.
const FIRST_SLOT: u32 = 2;
/// An operand holds a byte offset in 16 bits.
const ADDRESSABLE_SLOTS: u32 = 0x4000;
/// How far the globals may run past those slots before it is an error.
const MAX_OVERHANG: u32 = 256;

/// A global with the cells that its widest use covers.
#[derive(Clone, Copy)]
pub struct Placed {
    pub var: VarId,
    pub first: u32,
    pub cells: u32,
}

struct Layout {
    fixed: Vec<Placed>,
    new: Vec<Placed>,
    end: u32,
}

impl Placed {
    pub fn end(&self) -> u32 {
        self.first.saturating_add(self.cells)
    }
}

impl<'a> Lowerer<'a> {
    /// `Alloc($name, 900)`, which is not a use of the variable.
    pub(super) fn alloc(&mut self, args: &'a [Item], span: Span) -> Option<()> {
        let (term, slot) = match args {
            [
                Item::Term(term),
                Item::Sign(Sign::Comma, _),
                Item::Term(slot),
            ]
            | [Item::Term(term), Item::Term(slot)] => (term, self.value(slot)?),
            _ => return self.bad_alloc(span),
        };
        let term = match term
            .head_word()
            .and_then(|word| self.scopes.find(word.name))
        {
            Some(Binding::Alias(aliased)) => aliased,
            _ => term,
        };
        let (
            Term {
                head: Atom::Cell(cell @ Cell::Global(name), _),
                ..
            },
            Value::Int(number @ 0.., _),
        ) = (term, self.literal(slot.value))
        else {
            return self.bad_alloc(span);
        };
        self.cells.allocated.insert(*name, number as u32);
        if let Some(&owner) = self.cells.owners.get(&(*cell, None))
            && let Storage::Global { slot, .. } = &mut self.program.vars[owner].storage
        {
            *slot = Slot::Fixed(number as u32);
        }
        Some(())
    }

    fn bad_alloc(&mut self, span: Span) -> Option<()> {
        self.fail(
            scmc_ir::codes::SYNTAX,
            span,
            "Alloc takes a named global and the number of its slot",
        )
    }

    /// The slot that the edit mode gives a name.
    pub(super) fn listed_slot(&mut self, name: Name, span: Span) -> Option<u32> {
        let name = &self.names[name.0];
        let listed = |index: usize| self.modes.active.get(index)?.global(name);
        let (first, second) = (listed(0), listed(1));
        if self.modes.is_settled {
            // Nobody means a variable of their own by `$scplayer`.
            return first.or(second.filter(|&slot| slot < PLAYER_GLOBALS_END));
        }
        match (first, second) {
            (Some(slot), None) => self.evidence.add_global(0, slot),
            (None, Some(slot)) => self.evidence.add_global(1, slot),
            (Some(slot), Some(other_slot)) if slot != other_slot => {
                let [one, other] = [0, 1].map(|index| self.modes.active[index].id());
                let message = format!(
                    "{} is ${slot} in mode {one} and ${other_slot} in mode {other}",
                    self.show(span)
                );
                self.evidence.has_open_choice = true;
                self.diagnostics
                    .push(ambiguity(span, message, [one, other]));
            }
            _ => {}
        }
        first.or(second)
    }

    /// The globals in order of first use, then those that are only declared. A new one has no
    /// slot yet.
    fn globals(&self) -> Vec<(Slot, Placed)> {
        let vars = &self.program.vars;
        let unused = vars.ids().filter(|id| !self.cells.used.contains_key(id));
        let all = self.cells.used.keys().copied().chain(unused);
        all.filter_map(|var| {
            let Storage::Global { slot, .. } = vars[var].storage else {
                return None;
            };
            let first = match slot {
                Slot::Fixed(slot) => slot,
                Slot::Next => 0,
            };
            let widest = self.cells.used.get(&var).copied();
            let cells = widest.unwrap_or_else(|| self.own_cells(var));
            Some((slot, Placed { var, first, cells }))
        })
        .collect()
    }

    fn own_cells(&self, var: VarId) -> u32 {
        let var = &self.program.vars[var];
        cell_count(var.typing.ty, var.length)
    }

    /// New globals go above the highest numbered or listed one that the code uses anywhere, and
    /// around the reserved slots. One with an `Alloc` lifts only those that follow its use.
    fn lay_out(&self, globals: &[(Slot, Placed)], reserved: &BTreeSet<u32>) -> Layout {
        let owner = |name: &Name| self.cells.owners.get(&(Cell::Global(*name), None));
        let allocated: BTreeSet<&VarId> = self.cells.allocated.keys().filter_map(owner).collect();
        let is_ini = self
            .modes
            .active
            .first()
            .is_some_and(|it| it.style() == Style::Ini);
        let (mut fixed, mut new) = (Vec::new(), Vec::new());
        let is_used = |it: &Placed| self.cells.used.contains_key(&it.var);
        let mut end = (globals.iter())
            .filter(|(slot, it)| *slot != Slot::Next && is_used(it) && !allocated.contains(&it.var))
            .fold(FIRST_SLOT, |end, (_, it)| end.max(it.end()));
        for &(slot, mut global) in globals {
            if slot == Slot::Next {
                global.first = end;
                // Version 3, which the INI modes are from, only looks at a global's first cell.
                let checked = if is_ini { 1 } else { global.cells };
                let taken_at = |first: u32| {
                    reserved
                        .range(first..first.saturating_add(checked))
                        .next_back()
                };
                while let Some(taken) = taken_at(global.first) {
                    global.first = taken + 1;
                }
                new.push(global);
            } else {
                fixed.push(global);
            }
            end = end.max(global.end());
        }
        Layout { fixed, new, end }
    }

    pub(super) fn place_globals(&mut self) {
        let mut globals = self.globals();
        let mut reserved = BTreeSet::new();
        // An `Alloc` may have given a slot to one that was new at first.
        self.evidence.has_new_globals = globals.iter().any(|(slot, _)| *slot == Slot::Next);
        if self.evidence.has_new_globals {
            let listed = self.modes.active.iter().take(1).flat_map(Mode::globals);
            reserved.extend(listed.map(|(_, slot)| slot));
        }
        let mut layout = self.lay_out(&globals, &reserved);
        if layout.end - FIRST_SLOT > self.dialect.limits().global_cells {
            // Sanny Builder gives no room to a global that is only declared.
            let mut unused = globals.iter_mut().map(|(_, it)| it).rev();
            while let Some(global) = unused
                .next()
                .filter(|it| !self.cells.used.contains_key(&it.var))
            {
                global.cells = 0;
            }
            layout = self.lay_out(&globals, &reserved);
        }
        let Layout { fixed, new, end } = layout;
        self.warn_of_overlapping_arrays();
        self.warn_of_shared_globals(&fixed, &new);
        self.pin_new_globals(&fixed, &new, &reserved);
        self.wrap_globals_past_the_end(&new, end);
        if self.program.kind == ProgramKind::Main {
            self.size_global_space(end, fixed.iter().chain(&new));
        } else {
            new.iter()
                .for_each(|it| self.warn_of_new_global(self.program.vars[it.var].span));
        }
    }

    fn size_global_space<'g>(&mut self, end: u32, mut globals: impl Iterator<Item = &'g Placed>) {
        // Sanny Builder leaves some cells spare. Without CLEO, the backend may need more.
        let cells = if self.dialect.features().header == HeaderLayout::Streamed
            && self.dialect.cleo().is_some()
        {
            let allocated = self.cells.allocated.values();
            let end = allocated.fold(end, |end, slot| end.max(slot + 1));
            Some(end.saturating_add(2))
        } else {
            // The backend counts a global as wide as its first use.
            let is_wider = |it: &Placed| it.end() == end && it.cells > self.own_cells(it.var);
            globals.any(is_wider).then(|| end - FIRST_SLOT)
        };
        self.program.pins.global_cells =
            cells.filter(|&cells| cells <= self.dialect.limits().global_cells + MAX_OVERHANG);
    }

    /// The backend can place the last ones, which leaves them free to move in a port: those above
    /// every fixed slot that come in the order and with the size of their variables.
    fn pin_new_globals(&mut self, fixed: &[Placed], new: &[Placed], reserved: &BTreeSet<u32>) {
        let fixed_end = fixed.iter().map(Placed::end).max().unwrap_or(0);
        // In a port to another kind of main script, no slot has to be Sanny Builder's.
        let header = self.dialect.features().header;
        let keeps_slots = self.options.ported_to.is_none_or(|it| it.header == header);
        let is_irregular = |index: &usize| {
            let global = new[*index];
            let is_out_of_line = reserved.range(global.first..global.end()).next().is_some()
                || new.get(index + 1).is_some_and(|next| next.var < global.var);
            global.first < fixed_end
                || global.cells != self.own_cells(global.var)
                || keeps_slots && is_out_of_line
        };
        let last_pinned = (0..new.len()).rfind(is_irregular);
        let (pinned, free) = new.split_at(last_pinned.map_or(0, |index| index + 1));
        for global in pinned {
            if let Storage::Global { slot, .. } = &mut self.program.vars[global.var].storage {
                *slot = Slot::Fixed(global.first);
            }
        }
        if let Some((first, last)) = free.first().zip(free.last()) {
            let skipped = reserved.range(first.first..last.first);
            self.program.pins.first_free_global = first.first;
            self.program.pins.reserved_globals = skipped.copied().collect();
        }
    }

    /// Sanny Builder lets the offsets of the last globals wrap around, and mods have shipped so.
    fn wrap_globals_past_the_end(&mut self, new: &[Placed], end: u32) {
        let is_full_size = self.dialect.limits().global_cells + FIRST_SLOT >= ADDRESSABLE_SLOTS;
        if !is_full_size || end > ADDRESSABLE_SLOTS + MAX_OVERHANG {
            return;
        }
        for global in new.iter().filter(|it| it.end() > ADDRESSABLE_SLOTS) {
            let slot = global.first % ADDRESSABLE_SLOTS;
            let var = &mut self.program.vars[global.var];
            var.storage = Storage::Address(slot * 4);
            let span = var.span;
            if slot != global.first && global.cells > 0 {
                let name = self.show(span);
                let message = format!("{name} is past the last slot, so it shares ${slot}");
                let help =
                    "the globals are full: remove some, or use lower numbers for the numbered ones";
                self.warn(SHARED_GLOBAL, span, message, help);
            }
        }
    }
}
