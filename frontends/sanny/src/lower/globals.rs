//! The slots of globals, as Sanny Builder hands them out.

use std::collections::BTreeSet;

use scmc_dialects::HeaderLayout;
use scmc_ir::{Diagnostic, ProgramKind, Slot, Span, Storage, Value, VarId};

use super::Lowerer;
use crate::codes::{NEW_GLOBAL, SHARED_GLOBAL};
use crate::names::{Binding, cell_count};
use crate::syntax::{Item, Term};
use crate::token::{Atom, Cell, Sign};

/// The jump that opens a main script takes the slots before it.
const FIRST_SLOT: u32 = 2;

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

    /// The globals in order of first use, each with its slot if it has one and its size.
    fn globals(&self) -> impl Iterator<Item = (VarId, Slot, u32)> {
        self.program
            .vars
            .iter()
            .filter_map(|(id, var)| match var.storage {
                Storage::Global { slot, .. } => {
                    Some((id, slot, cell_count(var.typing.ty, var.length)))
                }
                _ => None,
            })
    }

    /// A new global goes above the highest slot used so far, and around those that the mode names.
    pub(super) fn place_globals(&mut self) {
        let mut reserved = BTreeSet::new();
        if self.globals().any(|(_, slot, _)| slot == Slot::Next) {
            reserved.extend(
                self.modes
                    .active
                    .iter()
                    .take(1)
                    .flat_map(|mode| mode.globals())
                    .map(|(_, slot)| slot),
            );
        }
        let (mut end, mut fixed_end, mut new) = (FIRST_SLOT, 0, Vec::new());
        for (var, slot, cells) in self.globals() {
            let mut first = end;
            if let Slot::Fixed(slot) = slot {
                first = slot;
                fixed_end = slot.saturating_add(cells).max(fixed_end);
            } else {
                while let Some(taken) = reserved
                    .range(first..first.saturating_add(cells))
                    .next_back()
                {
                    first = taken + 1;
                }
                new.push((var, first));
            }
            end = first.saturating_add(cells).max(end);
        }
        self.warn_of_overlapping_arrays();
        self.pin_new_globals(&new, fixed_end, &reserved);
        if self.program.kind != ProgramKind::Main {
            new.iter()
                .for_each(|&(var, _)| self.warn_of_new_global(self.program.vars[var].span));
        } else if self.header.is_defined
            && self.dialect.features().header == HeaderLayout::Streamed
            && self.dialect.cleo().is_some()
        {
            // Sanny Builder leaves some cells spare. Without CLEO, the backend may need more.
            let end = self
                .cells
                .allocated
                .values()
                .fold(end, |end, slot| end.max(slot + 1));
            self.program.pins.global_cells = Some(end.saturating_add(2))
                .filter(|&cells| cells <= self.dialect.limits().global_cells);
        }
    }

    /// The backend can place those above every fixed slot, which leaves them free to move in a port.
    fn pin_new_globals(&mut self, new: &[(VarId, u32)], fixed_end: u32, reserved: &BTreeSet<u32>) {
        let (early, free) = new.split_at(new.partition_point(|&(_, first)| first < fixed_end));
        if !early.is_empty() {
            self.warn_of_shared_globals(early);
        }
        for &(var, first) in early {
            if let Storage::Global { slot, .. } = &mut self.program.vars[var].storage {
                *slot = Slot::Fixed(first);
            }
        }
        if let Some((&(_, first), &(_, last))) = free.first().zip(free.last()) {
            self.program.pins.first_free_global = first;
            self.program.pins.reserved_globals = reserved.range(first..last).copied().collect();
        }
    }

    /// An array may be declared on a name that the mode has given a slot, with less room after it.
    fn warn_of_overlapping_arrays(&mut self) {
        let mut named: Vec<(u32, Option<u32>, Span)> = self
            .cells
            .owners
            .iter()
            .filter_map(|((cell, _), &owner)| {
                let var = &self.program.vars[owner];
                let (
                    Cell::Global(name),
                    Storage::Global {
                        slot: Slot::Fixed(slot),
                        ..
                    },
                ) = (cell, var.storage)
                else {
                    return None;
                };
                let array = self
                    .cells
                    .declared
                    .get(cell)
                    .filter(|shape| shape.length.is_some());
                let cells = array.map(|shape| cell_count(shape.typing.ty, shape.length));
                (!self.cells.allocated.contains_key(name)).then_some((slot, cells, var.span))
            })
            .collect();
        named.sort_unstable();
        for (&(slot, cells, array), &(next, _, other)) in named.iter().zip(named.iter().skip(1)) {
            if cells.is_some_and(|cells| next - slot < cells) {
                let (name, other_name) = (self.show(array), self.show(other));
                let warning = Diagnostic::warning(
                    SHARED_GLOBAL,
                    other,
                    format!("{other_name} shares its cell with the array {name}"),
                )
                .with_related(array, format!("the edit mode puts {name} at slot {slot}"))
                .with_help("rename the array, or give it another slot with Alloc");
                self.diagnostics.push(warning);
            }
        }
    }

    /// A slot that the source names only further down is not kept free.
    fn warn_of_shared_globals(&mut self, new: &[(VarId, u32)]) {
        let vars = &self.program.vars;
        let shared = self.globals().filter_map(|(var, slot, cells)| {
            let Slot::Fixed(slot) = slot else { return None };
            let &(named, first) = new
                [..new.partition_point(|&(_, first)| first < slot.saturating_add(cells))]
                .last()?;
            let named = &vars[named];
            (first.saturating_add(cell_count(named.typing.ty, named.length)) > slot).then(|| {
                let (name, other) = (self.show(named.span), self.show(vars[var].span));
                Diagnostic::warning(
                    SHARED_GLOBAL,
                    vars[var].span,
                    format!("{other} shares its cell with {name}"),
                )
                .with_related(
                    named.span,
                    format!("{name} takes slot {first}, the next free one here"),
                )
                .with_help(format!("give {name} another slot with Alloc"))
            })
        });
        let shared: Vec<_> = shared.collect();
        self.diagnostics.extend(shared);
    }

    fn warn_of_new_global(&mut self, span: Span) {
        let written = self.show(span).into_owned();
        let message = format!(
            "{written} is a new global, so it overwrites a variable of the game's main script"
        );
        let mut warning = Diagnostic::warning(NEW_GLOBAL, span, message)
            .with_help("use a local, or give its slot with Alloc or --globals");
        if self.may_suggest() {
            let known = self
                .modes
                .active
                .iter()
                .flat_map(|mode| mode.globals())
                .map(|(name, _)| format!("${name}"));
            warning = warning.suggesting(&written, known);
        }
        self.diagnostics.push(warning);
    }
}
