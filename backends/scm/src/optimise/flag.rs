//! Where a list of conditions may be open, and where the compare flag may still be read.
//!
//! Both outlive jumps, GOSUBs and returns. Code that jumps join is one routine, and each of its
//! returns is taken to lead to all its callers.

use super::code::Code;
use super::effect::{Effect, UNKNOWN_COUNT};

pub struct Flags {
    /// Before each step, the most results that an open list may still await.
    pub awaited: Vec<u8>,
    /// Before each step, whether the flag's value may matter.
    pub is_live: Vec<bool>,
}

/// The nodes are the steps, then the return of each step's routine, then the two below.
struct Graph {
    edges: Vec<(usize, usize)>,
    routines: Vec<usize>,
    /// CLEO's return may leave a function from within any subroutine.
    cleo_return: usize,
    /// Death, arrest or a skipped cutscene moves a script that waits.
    interruption: usize,
}

impl Flags {
    pub fn of(code: &Code<'_>) -> Self {
        let graph = Graph::of(code);
        let mut flags = Self {
            awaited: vec![0; graph.interruption + 1],
            is_live: vec![false; graph.interruption + 1],
        };
        flags.note_unseen_flow(code, &graph);
        let effect_at = |node: usize| code.steps.get(node).map_or(Effect::Plain, |it| it.effect);

        let successors = Neighbours::of(graph.edges.iter().copied(), flags.awaited.len());
        let mut pending: Vec<usize> = (0..flags.awaited.len()).rev().collect();
        while let Some(node) = pending.pop() {
            let after = match (effect_at(node), flags.awaited[node]) {
                (Effect::OpenList(count), _) => count,
                (effect, count @ 1..=8) if gives_result(effect) => count - 1,
                (_, count) => count,
            };
            for &next in successors.at(node) {
                if flags.awaited[next] < after {
                    flags.awaited[next] = after;
                    pending.push(next);
                }
            }
        }

        let predecessors = Neighbours::of(
            graph.edges.iter().map(|&(from, to)| (to, from)),
            flags.awaited.len(),
        );
        pending.extend((0..flags.is_live.len()).filter(|&it| flags.is_live[it]));
        while let Some(node) = pending.pop() {
            for &previous in predecessors.at(node) {
                let overwrites = match effect_at(previous) {
                    Effect::OpenList(count) => count != UNKNOWN_COUNT,
                    effect => gives_result(effect) && flags.awaited[previous] == 0,
                };
                if !overwrites && !std::mem::replace(&mut flags.is_live[previous], true) {
                    pending.push(previous);
                }
            }
        }
        flags
    }

    /// Marks the steps that read the flag, and those that code out of sight leads to or follows.
    fn note_unseen_flow(&mut self, code: &Code<'_>, graph: &Graph) {
        let shares_state = !code.dialect.features().cleo_call_saves_state;
        let mut callbacks: Vec<usize> = code
            .exports
            .iter()
            .filter_map(|&it| code.home(it))
            .collect();
        for (index, step) in code.steps.iter().enumerate() {
            self.is_live[index] = step.is_fixed
                || matches!(
                    step.effect,
                    Effect::GotoIfFalse
                        | Effect::GotoIfTrue
                        | Effect::Gosub {
                            is_conditional: true
                        }
                        | Effect::ReadsFlag
                        | Effect::MayReturn
                        | Effect::CleoReturn
                        | Effect::End
                );
            if step.is_fixed {
                self.awaited[index] = UNKNOWN_COUNT;
            }
            // A label after the first is an argument.
            let has_own_target = step.labels.first().is_some_and(|it| it.position.at <= 6);
            let own_targets = match step.effect {
                effect if effect.is_jump() => usize::MAX,
                Effect::Gosub { .. } if !has_own_target => {
                    (self.is_live[index], self.awaited[index + 1]) = (true, UNKNOWN_COUNT);
                    0
                }
                Effect::Gosub { .. } | Effect::Start { .. } | Effect::SkipCutscene => 1,
                _ => 0,
            };
            let own = code.target(index).filter(|_| own_targets == 1);
            callbacks.extend(
                code.targets(index)
                    .skip(own_targets)
                    .filter(|&it| Some(it) != own),
            );
        }
        for entry in callbacks {
            self.is_live[graph.return_of(entry)] = true;
            if shares_state {
                self.awaited[entry] = UNKNOWN_COUNT;
            }
        }
    }
}

fn gives_result(effect: Effect) -> bool {
    matches!(
        effect,
        Effect::Condition(_) | Effect::IsolatedCall | Effect::Return { sets_flag: true }
    )
}

impl Graph {
    fn of(code: &Code<'_>) -> Self {
        let count = code.steps.len();
        let mut graph = Self {
            edges: Vec::new(),
            routines: routines(code),
            cleo_return: 2 * count,
            interruption: 2 * count + 1,
        };
        // After death or arrest, a mission goes on after its outermost GOSUB.
        let mut is_outermost = vec![false; count];
        for (index, step) in code.steps.iter().enumerate() {
            let launched = code
                .target(index)
                .filter(|_| step.effect == Effect::Start { is_launch: true });
            for start in launched.into_iter().chain(step.opens_unit.then_some(index)) {
                is_outermost[graph.routines[start]] = true;
            }
        }
        for index in 0..count {
            graph.add_edges(code, index, is_outermost[graph.routines[index]]);
        }
        graph
    }

    fn return_of(&self, index: usize) -> usize {
        self.routines.len() + self.routines[index]
    }

    fn add_edges(&mut self, code: &Code<'_>, index: usize, is_outermost: bool) {
        let (step, next, own_return) = (&code.steps[index], index + 1, self.return_of(index));
        match (step.effect, code.target(index)) {
            (effect, _) if effect.is_jump() => {
                self.edges.extend(code.targets(index).map(|it| (index, it)))
            }
            (Effect::Gosub { is_conditional }, Some(callee)) => {
                self.edges
                    .extend([(index, callee), (self.return_of(callee), next)]);
                if !code.dialect.features().cleo_call_saves_state {
                    self.edges.push((self.cleo_return, next));
                }
                self.edges
                    .extend(is_outermost.then_some((self.interruption, next)));
                if !is_conditional {
                    return;
                }
            }
            (Effect::SkipCutscene, Some(end)) => self.edges.push((self.interruption, end)),
            (Effect::Wait, _) => self.edges.push((index, self.interruption)),
            (Effect::Return { .. } | Effect::MayReturn, _) => self.edges.push((index, own_return)),
            (Effect::CleoReturn, _) => self.edges.push((index, self.cleo_return)),
            _ => {}
        }
        // Bytes that run as code may return too.
        self.edges
            .extend(step.is_fixed.then_some((index, own_return)));
        self.edges
            .extend(step.effect.goes_on().then_some((index, next)));
    }
}

/// For each step, one step that stands for its routine.
fn routines(code: &Code<'_>) -> Vec<usize> {
    fn leader(leaders: &mut [usize], mut index: usize) -> usize {
        while leaders[index] != index {
            leaders[index] = leaders[leaders[index]];
            index = leaders[index];
        }
        index
    }
    let mut leaders: Vec<usize> = (0..code.steps.len()).collect();
    for (index, step) in code.steps.iter().enumerate() {
        let is_local = step.effect.is_jump() || step.effect == Effect::SkipCutscene;
        let targets = code.targets(index).filter(|_| is_local);
        for other in targets.chain(step.effect.goes_on().then_some(index + 1)) {
            let joined = leader(&mut leaders, other);
            leaders[joined] = leader(&mut leaders, index);
        }
    }
    (0..leaders.len())
        .map(|index| leader(&mut leaders, index))
        .collect()
}

/// The other ends of each node's edges.
struct Neighbours {
    starts: Vec<usize>,
    nodes: Vec<usize>,
}

impl Neighbours {
    fn of(edges: impl Iterator<Item = (usize, usize)> + Clone, count: usize) -> Self {
        let mut starts = vec![0; count + 1];
        edges.clone().for_each(|(from, _)| starts[from] += 1);
        (1..=count).for_each(|node| starts[node] += starts[node - 1]);
        let mut nodes = vec![0; starts[count]];
        for (from, to) in edges {
            starts[from] -= 1;
            nodes[starts[from]] = to;
        }
        Self { starts, nodes }
    }

    fn at(&self, node: usize) -> &[usize] {
        &self.nodes[self.starts[node]..self.starts[node + 1]]
    }
}
