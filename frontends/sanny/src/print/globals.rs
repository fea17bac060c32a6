//! The slots of named globals, which `Alloc` fixes.

use rustc_hash::FxHashSet;
use scmc_dialects::{Attribute, Dialect};
use scmc_ir::analysis::{Placement, size_of, slot_of};
use scmc_ir::{Program, ProgramKind, Slot, Storage, VarId, command_of, each_stmt};
use scmc_modes::Mode;

use super::Printer;
use super::cell_table::Cell;

/// Whether the program does the same with whichever slots Sanny Builder gives its globals.
pub fn can_take_any_slot(program: &Program, dialect: &Dialect, mode: &Mode) -> bool {
    let mut listed = FxHashSet::default();
    let is_free = |(_, var): (VarId, &scmc_ir::Var)| match (var.storage, var.name) {
        (
            Storage::Global {
                slot: Slot::Next, ..
            },
            Some(name),
        ) => {
            // The mode has one cell for a name that it lists, and may have two names for one.
            let slot = mode.global(&program.symbols[name]);
            slot.is_none_or(|it| size_of(var, dialect) == 1 && listed.insert(it))
        }
        (Storage::View(viewed), _) => {
            !program.is_global(viewed)
                || size_of(var, dialect) <= size_of(&program.vars[viewed], dialect)
        }
        (storage, _) => !matches!(storage, Storage::Global { .. } | Storage::Address(_)),
    };
    let are_all_free = program.vars.iter().all(is_free);
    // New globals go above the listed ones that are used, and around the others.
    let first = listed.into_iter().max().unwrap_or(0);
    let skipped = mode.globals().filter(|it| it.1 > first).count() as u32;
    let cells = || Placement::of(program, dialect).space().cells();
    program.kind == ProgramKind::Main
        && !dialect.features().saved_globals
        && are_all_free
        && cells().saturating_add(first + skipped) < dialect.limits().global_cells
        && !takes_addresses(program, dialect)
}

/// A pointer to one global may be meant to reach the next.
fn takes_addresses(program: &Program, dialect: &Dialect) -> bool {
    let mut found = false;
    each_stmt(program, |stmt| {
        stmt.each_action(|action| {
            found |= command_of(action)
                .is_some_and(|it| dialect.has_attribute(it, Attribute::TakesAddress));
        });
    });
    found
}

impl Printer<'_> {
    pub(super) fn allocate(&mut self, id: VarId) {
        let (name, slot) = (&self.names.vars[id], slot_of(&self.program.vars[id]));
        if self.homes[id].cell == Cell::NamedGlobal(id)
            && !self.leaves_slots
            && (self.mode.global(name.as_bytes()) != slot || self.plan.is_apart)
        {
            self.out
                .line(format!("Alloc(${name}, {})", slot.unwrap_or(0)));
        }
    }
}
