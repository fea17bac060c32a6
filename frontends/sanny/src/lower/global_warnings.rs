//! Globals that take a cell which something else has.

use scmc_ir::{Diagnostic, Slot, Span, Storage};
use scmc_modes::Mode;

use super::Lowerer;
use super::globals::Placed;
use crate::codes::{NEW_GLOBAL, SHARED_GLOBAL};
use crate::names::cell_count;
use crate::token::Cell;

impl Lowerer<'_> {
    /// An array may be declared on a name that the mode has given a slot, with less room after it.
    pub(super) fn warn_of_overlapping_arrays(&mut self) {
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

    /// The slot of an `Alloc` is not kept free before its name is used.
    pub(super) fn warn_of_shared_globals(&mut self, fixed: &[Placed], new: &[Placed]) {
        for global in fixed {
            let below = &new[..new.partition_point(|it| it.first < global.end())];
            let Some(named) = below.last().filter(|it| it.end() > global.first) else {
                continue;
            };
            let [at, named_at] = [global, named].map(|it| self.program.vars[it.var].span);
            let (other, name, slot) = (self.show(at), self.show(named_at), named.first);
            let message = format!("{other} shares its cell with {name}");
            let warning = Diagnostic::warning(SHARED_GLOBAL, at, message)
                .with_related(
                    named_at,
                    format!("{name} takes slot {slot}, the next free one here"),
                )
                .with_help(format!("give {name} another slot with Alloc"));
            self.diagnostics.push(warning);
        }
    }

    pub(super) fn warn_of_new_global(&mut self, span: Span) {
        let written = self.show(span).into_owned();
        let message = format!(
            "{written} is a new global, so it overwrites a variable of the game's main script"
        );
        let mut warning = Diagnostic::warning(NEW_GLOBAL, span, message)
            .with_help("use a local, or give its slot with Alloc or --globals");
        if let Some((other, own)) = self.name_in_other_mode(&written) {
            let help = format!(
                "it is a name of the mode {other}: write {own}, or build with --mode {other}"
            );
            warning = warning.with_help(help).with_fix(span, own);
        } else if self.may_suggest() {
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

    /// For `$PLAYER_ACTOR` in an SBL mode, or `$scplayer` in an INI mode: the mode that has the
    /// name, and what this one writes.
    fn name_in_other_mode(&self, written: &str) -> Option<(&'static str, String)> {
        let (prefix, name) = written.split_once('$')?;
        let name = name.as_bytes();
        let others = scmc_modes::modes_of_dialect(self.dialect.id()).filter_map(Mode::builtin);
        let mut listed = others.filter_map(|mode| Some((mode.global(name)?, mode.id())));
        let (slot, other) = listed.next()?;
        let own = self.modes.active.first()?.global_name(slot);
        let own = own.map_or(slot.to_string(), str::to_owned);
        Some((other, format!("{prefix}${own}")))
    }
}
