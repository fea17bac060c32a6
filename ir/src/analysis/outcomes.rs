//! The ways in which each function can be left.

use rustc_hash::FxHashSet;
use scmc_dialects::Role;

use super::{Edge, Graph, Mark, Step, Transfer};
use crate::*;

#[derive(Default)]
pub struct Outcomes {
    functions: IdVec<FunctionId, Exits>,
    /// By the address of each, which is boxed and so stays while statements move.
    subroutine_returns: FxHashSet<usize>,
    ambiguous_returns: FxHashSet<usize>,
}

#[derive(Clone, Copy, Default)]
struct Exits {
    has_values: bool,
    is_optional: bool,
    by_bare_return: bool,
    by_command: bool,
    at_end: bool,
}

fn address(way_out: &Return) -> usize {
    std::ptr::from_ref(way_out).addr()
}

impl Outcomes {
    pub fn of(graph: &Graph<'_>) -> Self {
        let program = graph.program;
        let declared = program.functions.iter().map(|(_, it)| Exits {
            has_values: !it.results.values().is_empty(),
            is_optional: matches!(it.results, Results::Optional(_)),
            ..Exits::default()
        });
        let mut outcomes = Self {
            functions: declared.collect(),
            ..Self::default()
        };
        if program.functions.is_empty() {
            return outcomes;
        }
        let is_jump = |_, edge: &Edge| edge.transfer == Transfer::Jump;
        let entries = program.functions.ids();
        let is_own = graph.reach(entries.map(|it| Mark::function(program, it)), is_jump);
        let gosubs = graph
            .live_edges()
            .filter(|it| it.1.transfer == Transfer::Gosub);
        let in_subroutine = graph.reach(gosubs.map(|it| it.1.to), is_jump);
        for mark in graph.marks() {
            let node = graph.node(mark);
            let kind = node.scope.map(|it| &program.scopes[it].kind);
            let (Some(&ScopeKind::Function(function)), true) = (kind, node.returns && node.is_live)
            else {
                continue;
            };
            let exits = &mut outcomes.functions[function];
            match graph.steps(mark).last() {
                Some(Step::Return(it)) if in_subroutine[mark] => {
                    outcomes.subroutine_returns.insert(address(it));
                    (outcomes.ambiguous_returns).extend(is_own[mark].then(|| address(it)));
                }
                Some(Step::Return(it)) => exits.by_bare_return |= **it == Return::Nothing,
                Some(Step::FunctionEnd(_)) => exits.at_end = true,
                Some(Step::Action(it)) => {
                    let ends_subroutine = role_of(it, graph.dialect) == Some(Role::Return);
                    exits.by_command |= is_own[mark] || !ends_subroutine;
                }
                _ => {}
            }
        }
        outcomes
    }

    /// Whether control can run off the end of its body.
    pub fn reaches_end(&self, function: FunctionId) -> bool {
        self.functions[function].at_end
    }

    pub fn fails_at_end(&self, function: FunctionId) -> bool {
        self.functions[function].is_optional && self.reaches_end(function)
    }

    /// It has results, and a way out that says that it gives none.
    pub fn can_fail(&self, function: FunctionId) -> bool {
        let exits = self.functions[function];
        self.fails_at_end(function) || exits.has_values && exits.by_bare_return
    }

    pub fn always_stores(&self, function: FunctionId) -> bool {
        let exits = self.functions[function];
        !(exits.by_bare_return || exits.by_command || exits.at_end)
    }

    /// Whether a return inside a function can be reached from a GOSUB. A bare one then leaves that
    /// subroutine: CLEO 5 sees to this as it runs, and elsewhere the compiler has to.
    pub fn is_in_subroutine(&self, way_out: &Return) -> bool {
        self.subroutine_returns.contains(&address(way_out))
    }

    /// Whether the function's own code can reach such a return as well.
    pub fn is_ambiguous(&self, way_out: &Return) -> bool {
        self.ambiguous_returns.contains(&address(way_out))
    }
}
