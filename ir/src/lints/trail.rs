//! The code that sees one value of a variable: from where it is stored or deleted, forwards.

use std::ops::ControlFlow;

use scmc_dialects::Role;

use super::Context;
use super::holders::{Holders, scope_of};
use super::uses::{self, Effect, Use};
use crate::analysis::{Aliases, Graph, Mark, Step, Transfer, subscript_of};
use crate::*;

/// Keeps the lints linear. A mistake further from its cause than this goes unseen.
const MOST_STEPS: usize = 200;

pub(super) struct Trails<'g> {
    context: Context<'g>,
    graph: &'g Graph<'g>,
    holders: &'g Holders,
    entries: IdVec<Mark, Entries>,
}

/// The ways into a node.
#[derive(Clone, Copy, Default)]
struct Entries {
    from_above: u32,
    all: u32,
}

/// A node that a trail has come to.
struct Stop {
    mark: Mark,
    arrivals: Entries,
    is_entered: bool,
    /// The stops that the value goes on to.
    next: Vec<usize>,
    /// Control gets here from the start whatever any test says.
    is_certain: bool,
}

impl<'g> Trails<'g> {
    pub fn new(context: Context<'g>, graph: &'g Graph<'g>, holders: &'g Holders) -> Self {
        let mut entries = graph.table(Entries::default());
        for (from, edge) in graph.live_edges() {
            entries[edge.to].all += 1;
            entries[edge.to].from_above += u32::from(!graph.goes_back(from, edge));
        }
        graph
            .addresses()
            .iter()
            .for_each(|&it| entries[it].all += 1);
        Self {
            context,
            graph,
            holders,
            entries,
        }
    }

    /// What `judge` finds in the uses of `place` from step `first` of `start` on. It sees those that
    /// can only get the value which the place has there, and those that are sure to run next.
    pub fn follow<T>(
        &self,
        (start, first): (Mark, usize),
        place: Place,
        mut judge: impl FnMut(&'g Action, Use<'g>) -> ControlFlow<Option<T>>,
    ) -> Vec<T> {
        let (graph, scope) = (self.graph, scope_of(place.var, self.context.program));
        let mut stops = vec![Stop::at(start)];
        stops[0].is_certain = true;
        let (mut pending, mut findings, mut room) = (vec![0], Vec::new(), MOST_STEPS);
        while let Some(index) = pending.pop() {
            let mark = stops[index].mark;
            let steps = &graph.steps(mark)[if index == 0 { first } else { 0 }..];
            let outcome = steps.iter().try_for_each(|&step| {
                room = room.saturating_sub(1);
                match room {
                    0 => ControlFlow::Break(None),
                    _ => self.step(step, place, &mut judge),
                }
            });
            room = room.saturating_sub(1);
            if let ControlFlow::Break(finding) = outcome {
                findings.extend(finding.map(|it| (index, it)));
                continue;
            }
            let may_write = |transfer| {
                transfer == Transfer::Gosub || transfer == Transfer::Call && scope.is_none()
            };
            let edges = graph.edges(mark);
            if edges.len() > room || edges.iter().any(|it| may_write(it.transfer)) {
                continue;
            }
            let jumps = || edges.iter().filter(|it| it.transfer == Transfer::Jump);
            let is_certain =
                stops[index].is_certain && jumps().count() == 1 && !graph.node(mark).returns;
            for edge in jumps().filter(|it| scope.is_none() || graph.node(it.to).scope == scope) {
                let known = stops[1..].iter().position(|it| it.mark == edge.to);
                let next = known.map_or(stops.len(), |it| it + 1);
                stops.extend(known.is_none().then(|| Stop::at(edge.to)));
                stops[index].next.push(next);
                let stop = &mut stops[next];
                stop.arrivals.all += 1;
                stop.arrivals.from_above += u32::from(!graph.goes_back(mark, edge));
                // A loop is entered in the hope that its body leaves the value alone.
                let is_due =
                    is_certain || stop.arrivals.from_above == self.entries[edge.to].from_above;
                if is_due && !std::mem::replace(&mut stop.is_entered, true) {
                    stop.is_certain = is_certain;
                    pending.push(next);
                }
            }
        }
        if findings.is_empty() {
            return Vec::new();
        }
        let is_shared = self.shared_with_other_values(&stops);
        findings.retain(|&(index, _)| stops[index].is_certain || !is_shared[index]);
        findings.into_iter().map(|(_, finding)| finding).collect()
    }

    fn shared_with_other_values(&self, stops: &[Stop]) -> Vec<bool> {
        let mut is_shared = vec![false; stops.len()];
        let has_other_entries =
            |&it: &usize| stops[it].arrivals.all < self.entries[stops[it].mark].all;
        let mut pending: Vec<usize> = (1..stops.len()).filter(has_other_entries).collect();
        while let Some(index) = pending.pop() {
            if !std::mem::replace(&mut is_shared[index], true) {
                pending.extend(&stops[index].next);
            }
        }
        is_shared
    }

    /// Breaks where the value may be replaced, or where `judge` does.
    fn step<T>(
        &self,
        step: Step<'g>,
        place: Place,
        judge: &mut impl FnMut(&'g Action, Use<'g>) -> ControlFlow<Option<T>>,
    ) -> ControlFlow<Option<T>> {
        let Context {
            program, dialect, ..
        } = self.context;
        let holder = |place: Place| self.holders.of_var(place.var);
        let watched = [
            Some(holder(place)),
            subscript_of(place, program).map(holder),
        ];
        let mut is_named = false;
        step.each_variable(program, |it| {
            is_named |= watched.contains(&Some(holder(it)))
        });
        let action = match step {
            Step::Action(action) => action,
            Step::Data(_) => return ControlFlow::Break(None),
            _ if is_named => return ControlFlow::Break(None),
            _ => return ControlFlow::Continue(()),
        };
        if role_of(action, dialect) == Some(Role::Wait) && program.is_global(place.var) {
            return ControlFlow::Break(None);
        }
        let mut outcome = ControlFlow::Continue(());
        if is_named {
            let aliases = Aliases::new(program, dialect, &self.holders.placement);
            uses::each_in_action(self.context, action, &mut |used| {
                let (own, other) = (Value::Var(place), used.operand.value);
                match used.effect {
                    _ if outcome.is_break() => {}
                    Effect::Needs(_) if aliases.are_same(own, other) => {
                        outcome = judge(action, used)
                    }
                    Effect::Gets { .. } | Effect::Escapes if aliases.may_change(other, own) => {
                        outcome = ControlFlow::Break(None)
                    }
                    _ => {}
                }
            });
        }
        outcome
    }
}

impl Stop {
    fn at(mark: Mark) -> Self {
        Self {
            mark,
            arrivals: Entries::default(),
            is_entered: false,
            next: Vec::new(),
            is_certain: false,
        }
    }
}
