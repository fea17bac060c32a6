//! The cells that each variable gets.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::Dialect;

use super::{
    CellSet, FIRST_GLOBAL, GlobalSpace, cell_run, first_local, sharing_mission, size_of, slot_of,
    subscript_of, width_of,
};
use crate::*;

pub struct Placement {
    homes: IdVec<VarId, Home>,
    space: GlobalSpace,
}

#[derive(Clone, Copy)]
struct Home {
    cells: Cells,
    /// The cells of one element.
    width: u32,
}

/// A run of cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cells {
    pub area: Area,
    pub first: u32,
    pub count: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Area {
    Globals,
    /// Of whichever frame runs the code.
    Locals,
    Timers,
}

impl Cells {
    pub fn end(self) -> u32 {
        self.first.saturating_add(self.count)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.area == other.area && self.first < other.end() && other.first < self.end()
    }

    /// Empty unless these are locals.
    pub fn local_set(self) -> CellSet {
        match self.area {
            Area::Locals => cell_run(self.first, self.count),
            _ => 0,
        }
    }
}

impl Placement {
    /// Where missions share an area for their globals, this looks at the scripts' bodies.
    pub fn of(program: &Program, dialect: &Dialect) -> Self {
        let take = |next: &mut u32, count: u32| std::mem::replace(next, next.saturating_add(count));
        let first_locals = program.scopes.ids();
        let mut next_local: IdVec<ScopeId, u32> = first_locals
            .map(|it| first_local(program, dialect, it))
            .collect();
        let mut next_global = program.pins.first_free_global.max(FIRST_GLOBAL);
        let mut next_shared: FxHashMap<ScriptId, u32> = FxHashMap::default();
        let outliving = used_outside_their_mission(program, dialect);
        let (mut shared, mut permanent_end) = (Vec::new(), FIRST_GLOBAL);
        let mut homes: IdVec<VarId, Home> = (program.vars.iter())
            .map(|(id, var)| {
                let count = size_of(var, dialect);
                let mission = sharing_mission(var, dialect).filter(|_| !outliving.contains(&id));
                let (area, first) = match (var.storage, slot_of(var), mission) {
                    (Storage::Local { .. }, Some(slot), _) => (Area::Locals, slot),
                    (Storage::Local { scope, .. }, None, _) => {
                        (Area::Locals, take(&mut next_local[scope], count))
                    }
                    (Storage::Global { .. }, None, Some(mission)) => {
                        shared.push(id);
                        let next = next_shared.entry(program.head_of(mission)).or_default();
                        (Area::Globals, take(next, count))
                    }
                    (Storage::Global { .. }, fixed, _) => {
                        let first = fixed.unwrap_or_else(|| {
                            let reserved = &program.pins.reserved_globals;
                            next_global = first_unreserved(reserved, next_global, count);
                            take(&mut next_global, count)
                        });
                        permanent_end = permanent_end.max(first.saturating_add(count));
                        (Area::Globals, first)
                    }
                    (Storage::Address(offset), ..) => (Area::Globals, offset / CELL_BYTES),
                    (Storage::Timer(timer), ..) => (Area::Timers, timer.into()),
                    (Storage::View(_), ..) => (Area::Locals, 0),
                };
                Home {
                    cells: Cells { area, first, count },
                    width: width_of(var.typing.ty, dialect),
                }
            })
            .collect();
        for id in shared {
            homes[id].cells.first = homes[id].cells.first.saturating_add(permanent_end);
        }
        for (id, var) in program.vars.iter() {
            if let Storage::View(viewed) = var.storage {
                let count = homes[id].cells.count;
                homes[id].cells = Cells {
                    count,
                    ..homes[viewed].cells
                };
            }
        }
        let space = GlobalSpace {
            permanent_end,
            shared_cells: next_shared.into_values().max().unwrap_or(0),
        };
        Self { homes, space }
    }

    pub fn space(&self) -> GlobalSpace {
        self.space
    }

    /// Those of a variable, with all its elements.
    pub fn whole(&self, var: VarId) -> Cells {
        self.homes[var].cells
    }

    /// All that a place may touch.
    pub fn cells(&self, place: Place, program: &Program) -> Cells {
        self.homes[place.var].cells_at(place, program)
    }
}

/// The bytes by which a [`Storage::Address`] goes up for each cell.
const CELL_BYTES: u32 = 4;

impl Home {
    fn cells_at(self, place: Place, program: &Program) -> Cells {
        let index = match program.resolve(Value::Var(place)) {
            Value::Var(Place {
                subscript: Subscript::None,
                ..
            }) => 0,
            Value::Var(Place {
                subscript: Subscript::Fixed(index),
                ..
            }) => index,
            _ => return self.cells,
        };
        let offset = index.saturating_mul(self.width as i32);
        Cells {
            first: self.cells.first.saturating_add_signed(offset),
            count: self.width,
            ..self.cells
        }
    }
}

/// As [`Placement::cells`], from the slot that is written down.
pub(super) fn fixed_cells(place: Place, program: &Program, dialect: &Dialect) -> Cells {
    let (var, owner) = (&program.vars[place.var], program.owner_of(place.var));
    let (area, first) = match program.vars[owner].storage {
        Storage::Address(offset) => (Area::Globals, Some(offset / CELL_BYTES)),
        Storage::Timer(timer) => (Area::Timers, Some(timer.into())),
        Storage::Global { .. } => (Area::Globals, slot_of(&program.vars[owner])),
        _ => (Area::Locals, slot_of(&program.vars[owner])),
    };
    // One that has no slot yet is at least apart from the others.
    let first = first.unwrap_or(owner.0.wrapping_add(1) << 16);
    let home = Home {
        cells: Cells {
            area,
            first,
            count: size_of(var, dialect),
        },
        width: width_of(var.typing.ty, dialect),
    };
    home.cells_at(place, program)
}

/// These would be overwritten by the next mission's globals, so they get cells of their own.
fn used_outside_their_mission(program: &Program, dialect: &Dialect) -> FxHashSet<VarId> {
    let mut found = FxHashSet::default();
    if !dialect.features().shared_mission_globals {
        return found;
    }
    for (user, script) in program.scripts.iter() {
        let mut note = |place: Place| {
            let var = program.owner_of(place.var);
            let mission = sharing_mission(&program.vars[var], dialect);
            if mission.is_some_and(|it| program.head_of(it) != program.head_of(user)) {
                found.insert(var);
            }
        };
        walk(&script.body, &mut |stmt| {
            stmt.each_operand(|operand| {
                if let Value::Var(place) = program.resolve(operand.value) {
                    note(place);
                    subscript_of(place, program).into_iter().for_each(&mut note);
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
