//! Which cells hold a value that is still to be read.

use super::{Access, Graph, Mark, Outcomes, Placement, Step, Transfer, subscript_of};
use crate::*;

/// A bit for each of up to 128 cells.
pub type CellSet = u128;

/// The bits of `count` cells from `first`, as far as a set has them.
pub fn cell_run(first: u32, count: u32) -> CellSet {
    let ones = CellSet::MAX
        .checked_shl(count)
        .map_or(CellSet::MAX, |high| !high);
    ones.checked_shl(first).unwrap_or(0)
}

/// A subroutine reads in its caller's frame, but is never relied on to write. What the caller reads
/// after a subroutine's return does not count inside that subroutine.
pub struct Liveness<'g, F> {
    graph: &'g Graph<'g>,
    outcomes: &'g Outcomes,
    cells_of: F,
    at_start: IdVec<Mark, CellSet>,
}

impl<'g, F: Fn(Place) -> CellSet> Liveness<'g, F> {
    /// `cells_of` gives all that a place may touch, and no cell for what the caller does not follow.
    pub fn of(graph: &'g Graph<'g>, outcomes: &'g Outcomes, cells_of: F) -> Self {
        Self::among(graph, graph.marks(), outcomes, cells_of)
    }

    /// As [`Self::of`], for a caller that knows that only `marks` name any of its cells.
    pub(crate) fn among(
        graph: &'g Graph<'g>,
        marks: impl Iterator<Item = Mark>,
        outcomes: &'g Outcomes,
        cells_of: F,
    ) -> Self {
        let mut liveness = Self {
            graph,
            outcomes,
            cells_of,
            at_start: graph.table(0),
        };
        let (mut live, mut kept) = (graph.table(0), graph.table(CellSet::MAX));
        for mark in marks {
            for &step in graph.steps(mark).iter().rev() {
                let (read, written) = liveness.effect(step);
                live[mark] = live[mark] & !written | read;
                kept[mark] &= !written;
            }
        }
        let links = graph.links(|edge| stays_in_frame(edge.transfer));
        (links.before).spread(&mut live, |mark, own, after| own | after & kept[mark]);
        liveness.at_start = live;
        liveness
    }

    pub fn at_start(&self, mark: Mark) -> CellSet {
        self.at_start[mark]
    }

    /// Visits a node's steps from the last, each with the cells that are live after it.
    pub fn walk_back(&self, mark: Mark, mut visit: impl FnMut(Step<'g>, CellSet)) {
        self.walk_back_with_effects(mark, |step, live, _| visit(step, live));
    }

    /// As [`Self::walk_back`], and with the [`Self::effect`] of each step.
    pub(crate) fn walk_back_with_effects(
        &self,
        mark: Mark,
        mut visit: impl FnMut(Step<'g>, CellSet, (CellSet, CellSet)),
    ) {
        let edges = self.graph.edges(mark).iter();
        let next = edges.filter(|it| stays_in_frame(it.transfer));
        let mut live = next.fold(0, |live, edge| live | self.at_start[edge.to]);
        for &step in self.graph.steps(mark).iter().rev() {
            let (read, written) = self.effect(step);
            visit(step, live, (read, written));
            live = live & !written | read;
        }
    }

    /// The cells that a step reads, and those that it is sure to overwrite.
    pub fn effect(&self, step: Step<'_>) -> (CellSet, CellSet) {
        let (program, mut read, mut written) = (self.graph.program, 0, 0);
        step.each_access_in_any_order(
            program,
            self.graph.dialect,
            self.outcomes,
            |place, access| match (subscript_of(place, program), access) {
                (None, Access::Write) => written |= (self.cells_of)(place),
                (Some(index), Access::Write) => read |= (self.cells_of)(index),
                (index, _) => read |= (self.cells_of)(place) | index.map_or(0, &self.cells_of),
            },
        );
        (read, written)
    }
}

pub(crate) fn stays_in_frame(transfer: Transfer) -> bool {
    matches!(transfer, Transfer::Jump | Transfer::Gosub)
}

/// For each node, the locals that the code from there on may read before it writes them. At the
/// start of a function, those that are no parameters have to be zero.
pub fn locals_read_first(
    graph: &Graph<'_>,
    outcomes: &Outcomes,
    placement: &Placement,
) -> IdVec<Mark, CellSet> {
    let locals = |place| placement.cells(place, graph.program).local_set();
    Liveness::of(graph, outcomes, locals).at_start
}
