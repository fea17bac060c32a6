//! Whether two operands can be the same cell.

use scmc_dialects::Dialect;

use super::{Cells, Placement, subscript_of};
use crate::*;

#[derive(Clone, Copy)]
pub struct Aliases<'a> {
    program: &'a Program,
    dialect: &'a Dialect,
    placement: Option<&'a Placement>,
}

impl<'a> Aliases<'a> {
    pub fn new(program: &'a Program, dialect: &'a Dialect, placement: &'a Placement) -> Self {
        Self {
            program,
            dialect,
            placement: Some(placement),
        }
    }

    /// For a program whose variables have their slots written down, also those that a pass adds.
    pub(crate) fn with_fixed_slots(program: &'a Program, dialect: &'a Dialect) -> Self {
        Self {
            program,
            dialect,
            placement: None,
        }
    }

    fn cells(self, place: Place) -> Cells {
        match self.placement {
            Some(placement) => placement.cells(place, self.program),
            None => super::placement::fixed_cells(place, self.program, self.dialect),
        }
    }

    /// The cells that a variable may touch, and those of its subscript.
    fn touched(self, value: Value) -> Option<(Cells, Option<Cells>)> {
        let Value::Var(place) = self.program.resolve(value) else {
            return None;
        };
        let index = subscript_of(place, self.program);
        Some((self.cells(place), index.map(|it| self.cells(it))))
    }

    /// Whether both are always the same cells.
    pub fn are_same(self, one: Value, other: Value) -> bool {
        self.touched(one)
            .is_some_and(|it| Some(it) == self.touched(other))
    }

    /// Whether `target` is the subscript of `value`.
    pub fn is_subscript_of(self, target: Value, value: Value) -> bool {
        matches!((self.touched(target), self.touched(value)),
            (Some((cells, None)), Some((_, Some(index)))) if cells == index)
    }

    /// Whether storing into `target` may change what `value` reads.
    pub fn may_change(self, target: Value, value: Value) -> bool {
        let (Some((written, _)), Some((read, index))) = (self.touched(target), self.touched(value))
        else {
            return false;
        };
        read.overlaps(written) || index.is_some_and(|it| it.overlaps(written))
    }
}
