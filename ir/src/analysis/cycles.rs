//! The loops of a part of the graph, however they are written.

use super::{Graph, Mark, Transfer};
use crate::*;

/// Tarjan's algorithm, with tables that serve any number of searches.
pub(crate) struct Cycles<'g> {
    graph: &'g Graph<'g>,
    states: IdVec<Mark, State>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Outside,
    Unseen,
    /// Its place on the stack.
    Open(u32),
}

/// A node whose edges are being followed.
struct Search {
    mark: Mark,
    next_edge: usize,
    own: u32,
    /// The lowest place on the stack that it leads back to.
    lowest: u32,
}

impl<'g> Cycles<'g> {
    pub fn new(graph: &'g Graph<'g>) -> Self {
        let states = graph.table(State::Outside);
        Self { graph, states }
    }

    /// The largest sets of `marks` in which jumps lead from every node to every node.
    pub fn among(&mut self, marks: &[Mark]) -> Vec<Vec<Mark>> {
        marks.iter().for_each(|&it| self.states[it] = State::Unseen);
        let (mut found, mut stack, mut searches) = (Vec::new(), Vec::new(), Vec::<Search>::new());
        for &root in marks {
            let mut entered = (self.states[root] == State::Unseen).then_some(root);
            loop {
                if let Some(mark) = entered.take() {
                    let own = stack.len() as u32;
                    self.states[mark] = State::Open(own);
                    stack.push(mark);
                    searches.push(Search {
                        mark,
                        next_edge: 0,
                        own,
                        lowest: u32::MAX,
                    });
                }
                let Some(search) = searches.last_mut() else {
                    break;
                };
                if let Some(edge) = self.graph.edges(search.mark).get(search.next_edge) {
                    search.next_edge += 1;
                    match self.states[edge.to] {
                        _ if edge.transfer != Transfer::Jump => {}
                        State::Outside => {}
                        State::Unseen => entered = Some(edge.to),
                        State::Open(place) => search.lowest = search.lowest.min(place),
                    }
                    continue;
                }
                let (own, lowest) = (search.own, search.lowest);
                searches.pop();
                match searches.last_mut() {
                    Some(parent) if lowest < own => parent.lowest = parent.lowest.min(lowest),
                    _ => {
                        let set = &stack[own as usize..];
                        set.iter().for_each(|&it| self.states[it] = State::Outside);
                        found.extend((lowest == own).then(|| set.to_vec()));
                        stack.truncate(own as usize);
                    }
                }
            }
        }
        found
    }
}

impl Graph<'_> {
    /// The largest sets of nodes in which jumps lead from every node to every node.
    pub fn loops(&self) -> Vec<Vec<Mark>> {
        Cycles::new(self).among(&self.marks().collect::<Vec<Mark>>())
    }
}
