//! Which code two scripts can be running at once, and which lets another script run.

use scmc_dialects::Role;

use crate::analysis::{Cycles, Graph, Mark, Step, Transfer, run_by};
use crate::*;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Runners {
    #[default]
    Nobody,
    /// The script that begins there, of which there is only ever one.
    One(Mark),
    /// Any of them, as one ends before the next begins.
    Mission,
    Many,
}

impl Runners {
    pub fn with(self, other: Self) -> Self {
        match (self, other) {
            (Self::Nobody, only) | (only, Self::Nobody) => only,
            _ if self == other => self,
            _ => Self::Many,
        }
    }
}

/// Who can run each node, with all that it calls.
pub(super) fn runners(graph: &Graph<'_>) -> IdVec<Mark, Runners> {
    let program = graph.program;
    let (top, is_main) = (
        Mark::script(program, ScriptId(0)),
        program.kind == ProgramKind::Main,
    );
    let mut runners = graph.table(Runners::Nobody);
    for (id, script) in program.scripts.iter() {
        runners[Mark::script(program, id)] = match script.kind {
            ScriptKind::Main => Runners::One(top),
            ScriptKind::Mission { .. } => Runners::Mission,
            ScriptKind::Streamed { .. } => Runners::Many,
            _ => Runners::Nobody,
        };
    }
    // Each instance of a CLEO script has its own copy of the code, but a module's is shared.
    let callbacks = if is_main {
        Runners::Many
    } else {
        Runners::One(top)
    };
    for &mark in graph.addresses() {
        runners[mark] = runners[mark].with(callbacks);
    }
    for (id, _) in program.functions.iter().filter(|it| it.1.is_exported) {
        runners[Mark::function(program, id)] = Runners::Many;
    }
    let runs_once = run_once(graph, top);
    for (from, edge) in graph.live_edges() {
        if matches!(edge.transfer, Transfer::Start { .. }) {
            runners[edge.to] = match runners[edge.to] {
                Runners::Nobody if runs_once[from] => Runners::One(edge.to),
                _ => Runners::Many,
            };
        }
    }
    let links = graph.links(|edge| !matches!(edge.transfer, Transfer::Start { .. }));
    (links.after).spread(&mut runners, |_, own, other| own.with(other));
    runners
}

/// The first script's own code, outside its loops.
fn run_once(graph: &Graph<'_>, top: Mark) -> IdVec<Mark, bool> {
    let mut once = graph.reach([top], |_, edge| edge.transfer == Transfer::Jump);
    let entered = graph
        .live_edges()
        .filter(|it| it.1.transfer != Transfer::Jump);
    let others = entered
        .map(|it| it.1.to)
        .chain(graph.addresses().iter().copied());
    let missions = analysis::mission_heads(graph.program).map(|it| Mark::script(graph.program, it));
    let is_shared = run_by(graph, others.chain(missions));
    let own: Vec<Mark> = graph.marks().filter(|&it| once[it]).collect();
    let in_loops = Cycles::new(graph).among(&own).into_iter().flatten();
    for mark in in_loops.chain(graph.marks().filter(|&it| is_shared[it])) {
        once[mark] = false;
    }
    once
}

/// What can happen between the start of a step and its end.
#[derive(Clone, Copy, Default)]
pub(super) struct Interruptions {
    /// Other scripts run.
    pub waits: bool,
    /// The script itself runs other code.
    pub calls: bool,
}

pub(super) struct Pauses<'g> {
    graph: &'g Graph<'g>,
    leads_to_wait: IdVec<Mark, bool>,
}

impl<'g> Pauses<'g> {
    pub fn of(graph: &'g Graph<'g>) -> Self {
        let mut pauses = Self {
            graph,
            leads_to_wait: graph.table(false),
        };
        let waits = |mark| {
            graph
                .steps(mark)
                .iter()
                .any(|&it| pauses.during(it, mark).waits)
        };
        let mut leads_to_wait = graph.marks().map(waits).collect();
        let links = graph.links(|edge| !matches!(edge.transfer, Transfer::Start { .. }));
        (links.before).spread(&mut leads_to_wait, |_, own, later| own || later);
        pauses.leads_to_wait = leads_to_wait;
        pauses
    }

    pub fn during(&self, step: Step<'_>, mark: Mark) -> Interruptions {
        use Role::*;
        let Step::Action(action) = step else {
            return Interruptions::default();
        };
        let role = role_of(action, self.graph.dialect);
        let calls = match &action.kind {
            ActionKind::Call(call) => !matches!(call.callee, Callee::Foreign { .. }),
            _ => matches!(
                role,
                Some(Gosub | GosubFile | GosubIfFalse | CleoCall | Call | CallNot)
            ),
        };
        if !calls {
            let waits = role == Some(Wait);
            return Interruptions { waits, calls };
        }
        // A call that can be followed ends its node.
        let is_last = matches!(self.graph.steps(mark).last(),
            Some(Step::Action(last)) if std::ptr::eq(*last, action));
        let mut edges = self.graph.edges(mark).iter();
        let callee =
            edges.find(|it| is_last && matches!(it.transfer, Transfer::Gosub | Transfer::Call));
        let waits = callee.is_none_or(|it| self.leads_to_wait[it.to]);
        Interruptions { waits, calls }
    }
}
