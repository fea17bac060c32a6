//! The cell that each variable is written as, and the type that each cell was last declared with.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, TextVariables};
use scmc_ir::analysis::{is_text, slot_of, width_of};
use scmc_ir::{IdVec, Program, Refinement, Storage, Type, Var, VarId};

use super::declarations::Plan;
use super::names::Names;

/// What a declaration gives a type to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Cell {
    NamedGlobal(VarId),
    /// Its type is that of its one declaration.
    NamedLocal(VarId),
    Global(i64),
    Address(i64),
    Local(i64),
    Timer(u8),
}

impl Cell {
    pub fn numbered(var: &Var, element: i32, dialect: &Dialect) -> Self {
        let cells = i64::from(element) * i64::from(width_of(var.typing.ty, dialect));
        let slot = (i64::from(slot_of(var).unwrap_or(0)) + cells).max(0);
        match var.storage {
            Storage::Local { .. } => Self::Local(slot),
            Storage::Address(offset) => Self::Address((i64::from(offset) + 4 * cells).max(0)),
            Storage::Timer(timer) => Self::Timer(timer),
            // `$1` would be read as a name.
            _ if slot == 1 && slot_of(var).is_some() => Self::Address(4),
            _ => Self::Global(slot),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Shape {
    pub ty: Type,
    pub length: Option<u32>,
}

impl Shape {
    pub fn of(var: &Var) -> Self {
        Self {
            ty: var.typing.ty,
            length: var.length,
        }
    }
}

/// How a variable is written.
pub struct Home {
    pub cell: Cell,
    /// The type of a variable whose text fills its cells, which its spelling shows.
    pub mark: Option<Type>,
    /// A constant with the name of its owner stands for it.
    pub is_alias: bool,
    /// One number, as most are.
    pub is_plain: bool,
}

pub fn homes(
    program: &Program,
    dialect: &Dialect,
    plan: &Plan,
    names: &Names,
) -> IdVec<VarId, Home> {
    let is_inline = dialect.features().text_variables == TextVariables::Inline;
    let mark_of =
        |id: VarId| Some(program.vars[id].typing.ty).filter(|&ty| is_inline && is_text(ty));
    let cell_of = |id: VarId| {
        let owner = plan.owners[id];
        let var = &program.vars[owner];
        match var.storage {
            Storage::Global { .. } if var.name.is_some() => Cell::NamedGlobal(owner),
            Storage::Local { .. }
                if plan.in_order.contains_key(&owner) && mark_of(owner) == mark_of(id) =>
            {
                Cell::NamedLocal(owner)
            }
            _ => Cell::numbered(&program.vars[id], 0, dialect),
        }
    };
    let home_of = |id: VarId| {
        let (owner, var) = (plan.owners[id], &program.vars[id]);
        Home {
            is_plain: var.length.is_none()
                && mark_of(id).is_none()
                && !matches!(var.typing.refinement, Refinement::FunctionPointer(_)),
            cell: cell_of(id),
            mark: mark_of(id),
            is_alias: !names.vars[owner].is_empty()
                && matches!(cell_of(owner), Cell::Local(_) | Cell::Address(_))
                && mark_of(owner) == mark_of(id),
        }
    };
    program.vars.ids().map(home_of).collect()
}

/// A map from cells, in which the slots that a game can have need no hashing.
#[derive(Clone, Default)]
pub struct Types {
    /// Globals and locals alternate.
    slots: Vec<Option<Shape>>,
    others: FxHashMap<Cell, Shape>,
}

impl Types {
    #[inline]
    fn index_of(cell: Cell) -> Option<usize> {
        match cell {
            Cell::Global(slot @ 0..0x4000) => Some(2 * slot as usize),
            Cell::Local(slot @ 0..0x4000) => Some(2 * slot as usize + 1),
            _ => None,
        }
    }

    #[inline]
    pub fn get(&self, cell: Cell) -> Option<Shape> {
        match Self::index_of(cell) {
            Some(index) => *self.slots.get(index)?,
            None => self.others.get(&cell).copied(),
        }
    }

    /// Returns the shape that the cell had.
    pub fn insert(&mut self, cell: Cell, shape: Shape) -> Option<Shape> {
        let Some(index) = Self::index_of(cell) else {
            return self.others.insert(cell, shape);
        };
        self.slots.resize(self.slots.len().max(index + 1), None);
        self.slots[index].replace(shape)
    }
}
