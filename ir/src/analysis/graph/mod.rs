//! The control-flow graph of a whole program, with GOSUB, calls and started scripts.

mod builder;

use std::ops::Range;

use scmc_dialects::Dialect;

use super::Mark;
use crate::*;

/// Each [`Mark`] of the program starts a node. The others start where control parts or meets.
pub struct Graph<'p> {
    pub program: &'p Program,
    pub dialect: &'p Dialect,
    nodes: IdVec<Mark, Node>,
    steps: Vec<Step<'p>>,
    edges: Vec<Edge>,
    /// What the code names without going there: a callback, or data.
    addresses: Vec<Mark>,
}

/// Steps that run one after another, in one scope.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Node {
    /// `None` for a label that stands nowhere.
    pub scope: Option<ScopeId>,
    /// It may leave the subroutine or the function that it runs in.
    pub returns: bool,
    /// Control can get here from a label, a function's start or a script's.
    pub is_live: bool,
    steps: Range<u32>,
    edges: Range<u32>,
}

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Step<'p> {
    /// A statement or a condition.
    Action(&'p Action),
    /// Sets the counter of a REPEAT or a `for`.
    StartCounting(&'p Stmt),
    /// Steps that counter and tests it.
    Count(&'p Stmt),
    Select(&'p Switch),
    Return(&'p Return),
    Data(&'p [Datum]),
    /// The code above a function's body arrives at it.
    FunctionAhead(FunctionId),
    FunctionEnd(FunctionId),
}

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Edge {
    pub to: Mark,
    pub transfer: Transfer,
    /// For a branch, the result that takes it.
    pub when: Option<bool>,
    pub span: Span,
}

/// A node that ends in any but a jump also has a jump, to the code that runs afterwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Transfer {
    /// Also running on into the next node.
    Jump,
    /// The code runs with the same locals, and comes back.
    Gosub,
    /// The code runs with locals of its own, and comes back.
    Call,
    /// The code runs as a new script, whose first locals get this many values.
    Start { inputs: u32 },
}

impl<'p> Graph<'p> {
    pub fn of(program: &'p Program, dialect: &'p Dialect) -> Self {
        let mut graph = builder::build(program, dialect);
        let own_marks = (0..Mark::count(program)).map(Mark::from_index);
        let live = graph.reach(own_marks, |_, _| true);
        for mark in graph.marks() {
            graph.nodes[mark].is_live = live[mark];
        }
        graph
    }

    pub fn marks(&self) -> impl DoubleEndedIterator<Item = Mark> + use<> {
        (0..self.nodes.len()).map(Mark::from_index)
    }

    #[inline]
    pub fn node(&self, mark: Mark) -> &Node {
        &self.nodes[mark]
    }

    #[inline]
    pub fn steps(&self, mark: Mark) -> &[Step<'p>] {
        let Range { start, end } = self.nodes[mark].steps;
        &self.steps[start as usize..end as usize]
    }

    #[inline]
    pub fn edges(&self, mark: Mark) -> &[Edge] {
        let Range { start, end } = self.nodes[mark].edges;
        &self.edges[start as usize..end as usize]
    }

    /// Whether the edge leads to its own node, or to one above it in the code.
    pub(crate) fn goes_back(&self, from: Mark, edge: &Edge) -> bool {
        self.nodes[edge.to].edges.start <= self.nodes[from].edges.start
    }

    /// Those of live code, each with the node that it leaves.
    pub fn live_edges(&self) -> impl Iterator<Item = (Mark, &Edge)> {
        let live = self.marks().filter(|&it| self.nodes[it].is_live);
        live.flat_map(|from| self.edges(from).iter().map(move |edge| (from, edge)))
    }

    /// What the code names without going there: a callback, or data.
    pub fn addresses(&self) -> &[Mark] {
        &self.addresses
    }

    /// Whether raw bytes stand at the mark, after any further labels.
    pub fn starts_with_data(&self, mut mark: Mark) -> bool {
        // Labels with nothing between them may also jump round in a circle.
        const MOST_LABELS_IN_A_ROW: usize = 64;
        for _ in 0..MOST_LABELS_IN_A_ROW {
            match (self.steps(mark), self.edges(mark)) {
                ([], [next]) => mark = next.to,
                (steps, _) => return matches!(steps, [Step::Data(_), ..]),
            }
        }
        false
    }

    /// Where control may enter from outside: scripts, what they start, and what they take the
    /// address of.
    pub fn roots(&self) -> impl Iterator<Item = Mark> {
        let scripts = self.program.scripts.ids();
        let started =
            (self.edges.iter()).filter(|it| matches!(it.transfer, Transfer::Start { .. }));
        (scripts.map(|id| Mark::script(self.program, id)))
            .chain(started.map(|it| it.to))
            .chain(self.addresses.iter().copied())
    }

    /// The nodes that control gets to from `starts`, by the edges that `follows` allows.
    pub fn reach(
        &self,
        starts: impl IntoIterator<Item = Mark>,
        follows: impl Fn(Mark, &Edge) -> bool,
    ) -> IdVec<Mark, bool> {
        let mut is_reached = self.table(false);
        let mut pending: Vec<Mark> = starts.into_iter().collect();
        while let Some(mark) = pending.pop() {
            if !std::mem::replace(&mut is_reached[mark], true) {
                let edges = self.edges(mark).iter();
                pending.extend(edges.filter(|it| follows(mark, it)).map(|it| it.to));
            }
        }
        is_reached
    }

    /// An entry for each node.
    pub fn table<T: Clone>(&self, value: T) -> IdVec<Mark, T> {
        vec![value; self.nodes.len()].into_iter().collect()
    }

    /// The edges of live code that `follows` allows, to be walked in either direction.
    pub fn links(&self, follows: impl Fn(&Edge) -> bool) -> Links {
        let edges = self.live_edges().filter(|(_, edge)| follows(edge));
        let forward: Vec<(Mark, Mark)> = edges.map(|(from, edge)| (from, edge.to)).collect();
        Links {
            before: self.predecessors(follows),
            after: Neighbours::of(self.nodes.len(), &forward),
        }
    }

    /// [`Links::before`] alone.
    pub(crate) fn predecessors(&self, follows: impl Fn(&Edge) -> bool) -> Neighbours {
        let edges = self.live_edges().filter(|(_, edge)| follows(edge));
        let backward: Vec<(Mark, Mark)> = edges.map(|(from, edge)| (edge.to, from)).collect();
        Neighbours::of(self.nodes.len(), &backward)
    }
}

#[non_exhaustive]
pub struct Links {
    pub before: Neighbours,
    pub after: Neighbours,
}

/// For each node, those on one side of it.
pub struct Neighbours {
    starts: Vec<u32>,
    marks: Vec<Mark>,
}

impl Neighbours {
    fn of(count: usize, pairs: &[(Mark, Mark)]) -> Self {
        let mut starts = vec![0; count + 1];
        pairs.iter().for_each(|(own, _)| starts[own.index()] += 1);
        for index in 1..=count {
            starts[index] += starts[index - 1];
        }
        let mut marks = vec![Mark(0); starts[count] as usize];
        for &(own, other) in pairs {
            starts[own.index()] -= 1;
            marks[starts[own.index()] as usize] = other;
        }
        Self { starts, marks }
    }

    pub fn at(&self, mark: Mark) -> &[Mark] {
        &self.marks[self.starts[mark.index()] as usize..self.starts[mark.index() + 1] as usize]
    }

    /// Hands each node's value on to its neighbours until nothing changes. `merge` gets the
    /// neighbour, its value and the one that arrives, and must never lose what a value holds.
    pub fn spread<T: Copy + PartialEq>(
        &self,
        values: &mut IdVec<Mark, T>,
        merge: impl Fn(Mark, T, T) -> T,
    ) {
        let mut pending: Vec<Mark> = values.ids().collect();
        while let Some(mark) = pending.pop() {
            for &next in self.at(mark) {
                let merged = merge(next, values[next], values[mark]);
                if merged != std::mem::replace(&mut values[next], merged) {
                    pending.push(next);
                }
            }
        }
    }
}
