//! A loop that never waits, and whose tests cannot change until the script does.

use std::cell::OnceCell;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{Attribute, CommandId, Role};

use super::Flow;
use crate::analysis::{Cycles, Mark, Neighbours, Step, Transfer};
use crate::lints::codes::LOOP_WITHOUT_WAIT;
use crate::lints::uses::{self, Effect};
use crate::lints::{CommandCall, Context};
use crate::*;

/// How many loops that do end may lie around one that is reported.
const DEEPEST: usize = 4;

/// Also true for code that scmc cannot read.
#[inline]
fn may_wait(context: Context, step: Step) -> bool {
    let action = match step {
        Step::Action(action) => action,
        _ => return matches!(step, Step::Data(_)),
    };
    match (&action.kind, command_of(action)) {
        (ActionKind::Call(call), _) => matches!(call.callee, Callee::Imported { .. }),
        (_, Some(command)) => match context.dialect.role_of(command) {
            Some(Role::Wait) => true,
            Some(Role::CleoCall) => (context.command_in(action).and_then(|it| it.args.first()))
                .is_none_or(|it| Mark::of(context.program, it.value).is_none()),
            _ => context.dialect.has_attribute(command, Attribute::Waits),
        },
        (kind, None) => matches!(kind, ActionKind::Opcode(_)),
    }
}

/// `running` has the nodes that control can reach.
pub(super) fn check(flow: &Flow, running: &[Mark]) -> Vec<Diagnostic> {
    let graph = flow.graph;
    let mut waits = graph.table(false);
    for &mark in running {
        waits[mark] = (graph.steps(mark).iter()).any(|&it| may_wait(flow.context, it));
    }
    let mut cycles = Cycles::new(graph);
    let candidates: Vec<Mark> = running.iter().copied().filter(|&it| !waits[it]).collect();
    let mut loops = cycles.among(&candidates);
    let callees = |mark| {
        let edges = graph.edges(mark).iter();
        edges.filter(|it| matches!(it.transfer, Transfer::Gosub | Transfer::Call))
    };
    if loops
        .iter()
        .flatten()
        .any(|&it| callees(it).next().is_some())
    {
        let before = graph.predecessors(|it| !matches!(it.transfer, Transfer::Start { .. }));
        let mut leads_to_wait = waits.clone();
        before.spread(&mut leads_to_wait, |_, own, other| own || other);
        let candidates: Vec<Mark> = (loops.into_iter().flatten())
            .filter(|&it| !callees(it).any(|edge| leads_to_wait[edge.to]))
            .collect();
        loops = cycles.among(&candidates);
    }
    let mut found = Vec::new();
    let jumps = OnceCell::new();
    for depth in 0..DEEPEST {
        let mut inner = Vec::new();
        for marks in loops {
            let round = Round::of(flow, &marks);
            if marks
                .iter()
                .all(|&it| round.is_steady(it, |place| round.varies(place)))
            {
                // Inside a loop that does make progress, the script's own variables may rule it out.
                // So may a test on the way in, whose answer holds until the script waits.
                let is_ruled_out = || {
                    let jumps = jumps
                        .get_or_init(|| graph.predecessors(|it| it.transfer == Transfer::Jump));
                    round.asks_again(&marks, &way_in(&marks, jumps, &waits))
                };
                if depth == 0 || round.asks_the_game(&marks) && !is_ruled_out() {
                    found.extend(round.warning(&marks));
                }
            } else {
                inner.extend(cycles.among(&round.without_progress(&marks)));
            }
        }
        loops = inner;
    }
    found
}

/// The nearest nodes that lead to a loop with no wait between.
fn way_in(marks: &[Mark], jumps: &Neighbours, waits: &IdVec<Mark, bool>) -> Vec<Mark> {
    const MOST_NODES_BEFORE: usize = 32;
    let mut all = marks.to_vec();
    let mut seen: FxHashSet<Mark> = marks.iter().copied().collect();
    let mut next = 0;
    while next < all.len() && all.len() < marks.len() + MOST_NODES_BEFORE {
        let before = jumps.at(all[next]).iter().copied();
        // A node that waits counts itself, as its tests come last.
        if !waits[all[next]] {
            all.extend(before.filter(|&it| seen.insert(it)));
        }
        next += 1;
    }
    all.split_off(marks.len())
}

/// What a test is about: its first variable, or else its command and its last number.
#[derive(PartialEq, Eq, Hash)]
struct Question {
    command: Option<CommandId>,
    subject: Option<VarId>,
    number: Option<i32>,
}

/// What may differ from one round of a loop to the next.
struct Round<'f> {
    flow: &'f Flow<'f>,
    changed: FxHashSet<VarId>,
    /// A subroutine may change any variable.
    has_gosub: bool,
    /// A function may change any global.
    has_call: bool,
}

impl<'f> Round<'f> {
    fn of(flow: &'f Flow<'f>, marks: &[Mark]) -> Self {
        let (context, graph) = (flow.context, flow.graph);
        let has = |transfer| {
            marks
                .iter()
                .flat_map(|&it| graph.edges(it))
                .any(|it| it.transfer == transfer)
        };
        let mut round = Self {
            flow,
            changed: FxHashSet::default(),
            has_gosub: has(Transfer::Gosub),
            has_call: has(Transfer::Call),
        };
        // A getter stores the same each time if its inputs stay. Its own outputs may be another's.
        let mut getters = Vec::new();
        for &step in marks.iter().flat_map(|&it| graph.steps(it)) {
            match step {
                Step::Action(action)
                    if context
                        .command_in(action)
                        .is_some_and(|it| is_steady(context, it)) =>
                {
                    getters.push(action)
                }
                Step::Action(action) => round.note_stores(action),
                _ => step.each_variable(context.program, |it| round.change(it)),
            }
        }
        let mut fed = FxHashSet::default();
        for &getter in &getters {
            uses::each_in_action(context, getter, &mut |used| {
                if let (Effect::Gets { .. }, Value::Var(place)) = (used.effect, used.operand.value)
                {
                    fed.insert(flow.holders.of_var(place.var));
                }
            });
        }
        for getter in getters {
            let mut varies = false;
            uses::each_in_action(context, getter, &mut |used| {
                if let (Effect::Needs(_), Value::Var(place)) = (used.effect, used.operand.value) {
                    varies |= round.varies(place) || fed.contains(&flow.holders.of_var(place.var));
                }
            });
            if varies {
                round.note_stores(getter);
            }
        }
        round
    }

    fn change(&mut self, place: Place) {
        self.changed.insert(self.flow.holders.of_var(place.var));
    }

    fn note_stores(&mut self, action: &Action) {
        let context = self.flow.context;
        uses::each_in_action(context, action, &mut |used| {
            if let (Effect::Gets { .. }, Value::Var(place)) =
                (used.effect, context.program.resolve(used.operand.value))
            {
                self.change(place);
            }
        });
    }

    fn varies(&self, place: Place) -> bool {
        let holders = self.flow.holders;
        let varies = |place: Place| {
            let holder = holders.of_var(place.var);
            self.changed.contains(&holder)
                || self.flow.contents.escapes(holder)
                || self.has_gosub && !holders.is_timer(place.var)
                || self.has_call && self.flow.context.program.is_global(place.var)
        };
        varies(place)
            || analysis::subscript_of(place, self.flow.context.program).is_some_and(varies)
    }

    fn is_test(&self, step: Step) -> bool {
        match step {
            Step::Action(action) => match command_of(action) {
                Some(command) => self.flow.context.dialect.command(command).is_condition,
                None => matches!(action.kind, ActionKind::Compare(_)),
            },
            _ => matches!(step, Step::Count(_) | Step::Select(_)),
        }
    }

    /// Whether control leaves the node the same way on every round.
    fn is_steady(&self, mark: Mark, is_varying: impl Fn(Place) -> bool) -> bool {
        let Flow { context, graph, .. } = *self.flow;
        let steps = graph.steps(mark);
        let jumps = graph
            .edges(mark)
            .iter()
            .filter(|it| it.transfer == Transfer::Jump);
        let branches = jumps.count() > 1 || graph.node(mark).returns;
        let mut tests = steps.iter().filter(|&&it| self.is_test(it)).peekable();
        if tests.peek().is_none() {
            // The flag comes from a call, or from a command that the tables know too little of.
            return !branches;
        }
        tests.all(|&test| {
            let mut varies = false;
            test.each_variable(context.program, |it| varies |= is_varying(it));
            let call = match test {
                Step::Action(action) => context.command_in(action),
                _ => None,
            };
            !varies && call.is_none_or(|it| is_steady(context, it))
        })
    }

    /// The nodes that do nothing to bring the end of the loop nearer. They may hold an inner loop.
    fn without_progress(&self, marks: &[Mark]) -> Vec<Mark> {
        let Flow {
            context,
            graph,
            holders,
            ..
        } = *self.flow;
        let mut tested = FxHashSet::default();
        let steps = marks.iter().flat_map(|&it| graph.steps(it));
        for test in steps.filter(|&&it| self.is_test(it)) {
            test.each_variable(context.program, |it| {
                tested.insert(holders.of_var(it.var));
            });
        }
        let is_idle = |&mark: &Mark| {
            let own = Self::of(self.flow, &[mark]);
            self.is_steady(mark, |_| false) && !own.has_gosub && own.changed.is_disjoint(&tested)
        };
        marks.iter().copied().filter(is_idle).collect()
    }

    fn asks_the_game(&self, marks: &[Mark]) -> bool {
        let Flow { context, graph, .. } = *self.flow;
        marks.iter().flat_map(|&it| graph.steps(it)).any(|step| {
            matches!(step, Step::Action(action)
                if context.command_in(action).is_some_and(|it| context.has(it, Attribute::Steady)))
        })
    }

    fn questions(&self, mark: Mark) -> impl Iterator<Item = Question> {
        let (context, holders) = (self.flow.context, self.flow.holders);
        let steps = self.flow.graph.steps(mark).iter();
        steps.filter(|&&it| self.is_test(it)).map(move |&test| {
            let mut subject = None;
            test.each_variable(context.program, |it| {
                subject = subject.or(Some(holders.of_var(it.var)))
            });
            let call = match test {
                Step::Action(action) if subject.is_none() => context.command_in(action),
                _ => None,
            };
            let last = call.and_then(|it| it.args.last());
            Question {
                command: call.map(|it| it.command.id),
                subject,
                number: last.and_then(|it| context.program.int_value(it.value, context.dialect)),
            }
        })
    }

    /// Two tests of one thing may exclude each other, so that no round passes both.
    fn asks_twice(&self, marks: &[Mark]) -> bool {
        let mut asked = FxHashMap::default();
        marks
            .iter()
            .any(|&mark| (self.questions(mark)).any(|it| *asked.entry(it).or_insert(mark) != mark))
    }

    /// Whether the loop asks the game what the nodes `before` it have just asked.
    fn asks_again(&self, marks: &[Mark], before: &[Mark]) -> bool {
        let asked: FxHashSet<Question> = before.iter().flat_map(|&it| self.questions(it)).collect();
        (marks.iter().flat_map(|&it| self.questions(it)))
            .any(|it| it.command.is_some() && asked.contains(&it))
    }

    /// It stands at `while true`, or else at the first test, or else at the closing jump.
    fn warning(&self, marks: &[Mark]) -> Option<Diagnostic> {
        let graph = self.flow.graph;
        let inside: FxHashSet<Mark> = marks.iter().copied().collect();
        let is_exit = |&&mark: &&Mark| {
            (graph.edges(mark).iter())
                .any(|it| it.transfer == Transfer::Jump && !inside.contains(&it.to))
        };
        let tests = marks.iter().filter(is_exit).flat_map(|&it| graph.steps(it));
        let first_test = tests.filter_map(|&step| match step {
            Step::Action(action) if self.is_test(step) => Some(action.span),
            _ => None,
        });
        let closing = marks.iter().flat_map(|&from| {
            graph
                .edges(from)
                .iter()
                .filter(move |it| graph.goes_back(from, it))
        });
        let closing = closing
            .filter(|it| inside.contains(&it.to) && it.when.is_none())
            .map(|it| it.span);
        let closings: Vec<Span> = closing.collect();
        let (first_test, closing) = (first_test.min(), closings.iter().min().copied());
        if first_test.is_some() && self.asks_twice(marks) {
            return None;
        }
        // The jump that closes a `while` has the span of its opening line.
        let opening = closing.filter(|it| first_test.is_none_or(|test| it.end <= test.start));
        let span = opening.or(first_test)?;
        let message = match first_test {
            Some(_) => "this loop does not wait, so its tests never change and the game freezes",
            None => "this loop does not wait and does not end, so the game freezes",
        };
        let warning = Diagnostic::warning(LOOP_WITHOUT_WAIT, span, message)
            .with_help("put WAIT 0 where every round runs it");
        Some(match (&closings[..], self.first_action(marks)) {
            (&[closing], Some(first)) if closing.start <= first.start => {
                warning.with_fix_of(FixKind::AddInside, closing, "WAIT 0")
            }
            (&[closing], Some(_)) => warning.with_fix_of(FixKind::AddAbove, closing, "WAIT 0"),
            _ => warning,
        })
    }

    fn first_action(&self, marks: &[Mark]) -> Option<Span> {
        let steps = marks.iter().flat_map(|&it| self.flow.graph.steps(it));
        let actions = steps.filter_map(|step| match step {
            Step::Action(action) => Some(action.span),
            _ => None,
        });
        actions.min()
    }
}

fn is_steady(context: Context, call: CommandCall) -> bool {
    let compares =
        call.command.is_condition && context.dialect.operator_of(call.command.id).is_some();
    compares || context.has(call, Attribute::Steady)
}
