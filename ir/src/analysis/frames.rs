//! Which frames reach which code. A subroutine, and code that is jumped to, runs with the locals of
//! whoever got there.

use super::liveness::stays_in_frame;
use super::{CellSet, Graph, Links, Mark, Placement, Transfer};
use crate::*;

pub struct Frames<'g> {
    graph: &'g Graph<'g>,
    links: Links,
}

/// The locals that some code names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LocalsInUse {
    pub cells: CellSet,
    /// One past the last, also where that is beyond the set.
    pub end: u32,
    /// The bits that are set in some of their scopes' numbers, and those that are clear in some.
    scope_bits: [u32; 2],
}

impl LocalsInUse {
    pub fn with(self, other: Self) -> Self {
        Self {
            cells: self.cells | other.cells,
            end: self.end.max(other.end),
            scope_bits: [0, 1].map(|it| self.scope_bits[it] | other.scope_bits[it]),
        }
    }

    pub fn are_of_several_scopes(self) -> bool {
        self.scope_bits[0] & self.scope_bits[1] != 0
    }
}

impl<'g> Frames<'g> {
    pub fn of(graph: &'g Graph<'g>) -> Self {
        let links = graph.links(|edge| stays_in_frame(edge.transfer));
        Self { graph, links }
    }

    /// For a target on which a function has no frame of its own, but a place in its caller's.
    pub fn through_calls(graph: &'g Graph<'g>) -> Self {
        let links = graph.links(|edge| !matches!(edge.transfer, Transfer::Start { .. }));
        Self { graph, links }
    }

    /// Gives each node the values of all nodes that can run in one frame with it: those that lead
    /// to it, and all that those lead to. Two missions that share a subroutine stay apart.
    pub fn share<T: Copy + PartialEq>(
        &self,
        mut values: IdVec<Mark, T>,
        merge: impl Fn(T, T) -> T,
    ) -> IdVec<Mark, T> {
        for side in [&self.links.before, &self.links.after] {
            side.spread(&mut values, |_, own, other| merge(own, other));
        }
        values
    }

    /// As [`Self::share`], merged over the nodes of each scope.
    pub fn share_by_scope<T: Copy + PartialEq + Default>(
        &self,
        values: IdVec<Mark, T>,
        merge: impl Fn(T, T) -> T,
    ) -> IdVec<ScopeId, T> {
        let scopes = self.graph.program.scopes.ids();
        let mut merged: IdVec<ScopeId, T> = scopes.map(|_| T::default()).collect();
        for (mark, &value) in self.share(values, &merge).iter() {
            if let Some(scope) = self.graph.node(mark).scope {
                merged[scope] = merge(merged[scope], value);
            }
        }
        merged
    }

    /// The locals that each node itself names, of the variables that `counts`.
    pub fn locals_named(
        &self,
        placement: &Placement,
        counts: impl Fn(VarId, ScopeId) -> bool,
    ) -> IdVec<Mark, LocalsInUse> {
        let (program, mut named) = (self.graph.program, self.graph.table(LocalsInUse::default()));
        for mark in self.graph.marks() {
            for step in self.graph.steps(mark) {
                step.each_variable(program, |place| {
                    let owner = program.owner_of(place.var);
                    if let Storage::Local { scope, .. } = program.vars[owner].storage
                        && counts(owner, scope)
                    {
                        // An array counts whole, as a command may be handed its first element.
                        let cells = placement.cells(place, program);
                        let whole = placement.whole(place.var);
                        named[mark] = named[mark].with(LocalsInUse {
                            cells: cells.local_set() | whole.local_set(),
                            end: cells.end().max(whole.end()),
                            scope_bits: [scope.0, !scope.0],
                        });
                    }
                });
            }
        }
        named
    }
}
