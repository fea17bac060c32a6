//! What ties the bytes of an image back to the program.

use std::ops::Range;

use scmc_ir::{FunctionId, IdVec, LabelId, ScopeId, Span, VarId};

use crate::binary::{Cell, Location, UnitId};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct DebugInfo {
    /// One per instruction or block of data, in ascending order.
    pub origins: Vec<Origin>,
    /// A nested function lies within the range of its parent.
    pub functions: Vec<FunctionRange>,
    pub labels: IdVec<LabelId, Option<Location>>,
    /// The first cell of each variable. A local counts from the frame in which its scope runs.
    pub variables: IdVec<VarId, Cell>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Origin {
    pub location: Location,
    pub span: Span,
    pub scope: ScopeId,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FunctionRange {
    pub function: FunctionId,
    pub unit: UnitId,
    pub offsets: Range<u32>,
}

impl DebugInfo {
    /// Of the instruction that holds this byte.
    pub fn origin_of(&self, location: Location) -> Option<&Origin> {
        let after = self.origins.partition_point(|it| it.location <= location);
        self.origins[..after]
            .last()
            .filter(|it| it.location.unit == location.unit)
    }

    /// The innermost function around this byte.
    pub fn function_at(&self, location: Location) -> Option<FunctionId> {
        self.functions
            .iter()
            .filter(|it| it.unit == location.unit && it.offsets.contains(&location.offset))
            .min_by_key(|it| it.offsets.len())
            .map(|it| it.function)
    }
}
