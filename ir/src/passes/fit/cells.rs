//! The cells that locals have until they get slots in the target's frame.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Fitting, Remark};
use crate::analysis::{Placement, size_of, slot_of};
use crate::model::build::UNPLACED;
use crate::passes::place_temporaries::find_temporaries;
use crate::passes::recall_names;
use crate::plan::is_in_frame;
use crate::*;

/// A temporary may be read as the widest type.
const WIDEST: u32 = 4;

#[derive(Clone, Default)]
pub(super) struct Cells {
    /// How many beyond the frames are taken.
    taken: u32,
    /// Numbered locals that lie outside the source's frame, and so mean something else.
    strays: FxHashSet<VarId>,
    /// These carry values to and from storage, and so cannot go there.
    pub carriers: FxHashSet<VarId>,
    /// These must not stay in the frame, each with the bytes that may be written past its end.
    pub buffers: FxHashMap<VarId, u32>,
    /// Those that were made for the code of another frame.
    pub copies: FxHashSet<VarId>,
    /// Their values are in storage now.
    pub stored: FxHashSet<VarId>,
    temporaries: FxHashMap<Purpose, VarId>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Purpose {
    scope: ScopeId,
    name: String,
    ty: Type,
    is_untyped: bool,
}

pub(super) fn scope_of(var: &Var) -> Option<ScopeId> {
    match var.storage {
        Storage::Local { scope, .. } => Some(scope),
        _ => None,
    }
}

pub(super) fn move_to(var: &mut Var, cell: u32) {
    if let Storage::Local { slot, .. } = &mut var.storage {
        *slot = Slot::Fixed(cell);
    }
}

/// Whether a numbered local is no longer where the source has it: past the target's frame, on one
/// of its timers, or with more cells than before.
pub(super) fn has_displaced(program: &Program, games: &Fitting<'_>) -> bool {
    program.vars.iter().any(|(id, var)| {
        let owner = &program.vars[program.owner_of(id)];
        let (Some(scope), Some(first)) = (scope_of(owner), slot_of(owner)) else {
            return false;
        };
        let [before, after] = [games.from, games.to].map(|it| size_of(var, it));
        let fits = |size: u32, dialect| {
            let last = first.saturating_add(size.saturating_sub(1));
            [first, last].map(|it| is_in_frame(it, scope, program, dialect))
        };
        after > before || fits(before, games.from) != fits(after, games.to)
    })
}

impl Cells {
    /// Afterwards every local has a fixed cell, and none is a view.
    pub fn spread(program: &mut Program, sources: &SourceMap, games: &Fitting<'_>) -> Self {
        let mut cells = Self::default();
        for id in program.vars.ids() {
            let owner = &program.vars[program.owner_of(id)];
            if let (Some(scope), Some(first)) = (scope_of(owner), slot_of(owner))
                && !is_in_frame(first, scope, program, games.from)
            {
                cells.strays.insert(id);
            }
        }
        let added = games.added_locals.iter().copied();
        for id in find_temporaries(program).into_iter().chain(added) {
            let cell = cells.fresh(size_of(&program.vars[id], games.to));
            move_to(&mut program.vars[id], cell);
        }
        let placement = Placement::of(program, games.from);
        let mut grown: FxHashMap<(u32, u32), u32> = FxHashMap::default();
        for id in program.vars.ids() {
            let Some(scope) = scope_of(&program.vars[program.owner_of(id)]) else {
                continue;
            };
            let (own, size) = (placement.whole(id), size_of(&program.vars[id], games.to));
            let first = if size > own.count && own.first < UNPLACED {
                *(grown.entry((own.first, size))).or_insert_with(|| cells.fresh(size))
            } else {
                own.first
            };
            let slot = Slot::Fixed(first);
            program.vars[id].storage = Storage::Local { scope, slot };
        }
        // A numbered local that moves keeps the name that a constant gave it.
        let known = program.vars.len();
        recall_names(program, sources, |value| !matches!(value, Value::Var(_)));
        let stray_cells: Vec<Storage> = cells
            .strays
            .iter()
            .map(|&it| program.vars[it].storage)
            .collect();
        let named = program.vars.iter().skip(known);
        let strays = named.filter(|(_, var)| stray_cells.contains(&var.storage));
        cells.strays.extend(strays.map(|it| it.0));
        cells
    }

    pub fn report_strays(&self, program: &Program, games: &Fitting<'_>) -> Vec<Remark> {
        if games.from.id() == games.to.id() {
            return Vec::new();
        }
        let strays = program.vars.iter().filter(|it| self.strays.contains(&it.0));
        let report = |(_, var): (VarId, &Var)| {
            let (slot, title) = (slot_of(var).unwrap_or(0), games.from.title());
            let message = format!("local {slot} lies outside a script's locals in {title}");
            Remark::new(var.span, message)
        };
        strays.map(report).collect()
    }

    /// Whether the variable is a local that needs a place.
    pub fn is_local(&self, var: VarId, program: &Program) -> bool {
        scope_of(&program.vars[var]).is_some() && !self.strays.contains(&var)
    }

    /// The first of `size` cells that nothing has.
    pub fn fresh(&mut self, size: u32) -> u32 {
        let first = UNPLACED.saturating_add(self.taken);
        self.taken = self.taken.saturating_add(size.max(WIDEST));
        first
    }

    pub fn new_local(
        &mut self,
        program: &mut Program,
        scope: ScopeId,
        name: &str,
        typing: Typing,
    ) -> VarId {
        let slot = Slot::Fixed(self.fresh(1));
        let name = Some(program.symbols.intern(name));
        program.vars.push(Var {
            name,
            typing,
            length: None,
            storage: Storage::Local { scope, slot },
            span: Span::NONE,
        })
    }

    /// The scope's one variable of this name, which holds a value within a statement.
    pub fn temporary(
        &mut self,
        program: &mut Program,
        scope: ScopeId,
        name: &str,
        typing: Typing,
    ) -> VarId {
        let purpose = Purpose {
            scope,
            name: name.to_owned(),
            ty: typing.ty,
            is_untyped: typing.refinement == Refinement::Untyped,
        };
        if let Some(&known) = self.temporaries.get(&purpose) {
            return known;
        }
        let var = self.new_local(program, scope, name, typing);
        self.temporaries.insert(purpose, var);
        self.carriers.insert(var);
        var
    }

    /// The next steps may come between those that are there, so they need temporaries of their own.
    pub fn retire_temporaries(&mut self) {
        self.temporaries.clear();
    }

    /// Another variable for the same cell.
    pub fn copy(&mut self, program: &mut Program, var: VarId) -> VarId {
        let copy = program.vars.push(program.vars[var].clone());
        self.copies.insert(copy);
        self.carriers
            .extend(self.carriers.contains(&var).then_some(copy));
        self.stored
            .extend(self.stored.contains(&var).then_some(copy));
        if let Some(&slack) = self.buffers.get(&var) {
            self.buffers.insert(copy, slack);
        }
        copy
    }
}
