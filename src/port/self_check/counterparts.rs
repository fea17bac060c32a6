//! What stands in a port for each command of its source. A port keeps the places of statements and
//! operands, so this is read from the two programs and needs no list of the kinds of rule.

use std::collections::{BTreeMap, BTreeSet};

use scmc_dialects::{CommandId, Dialect, Role};
use scmc_ir::{Action, ActionKind, Callee, Operand, Program, Span, Value, command_of, each_stmt};
use scmc_port::{Glossary, Ledger};
use scmc_vm::scm::{CALL_HEAD, asks_the_game};

use super::Build;

/// By the places of the source's statements.
pub(super) struct Counterparts {
    statements: BTreeSet<Span>,
    rewritten: BTreeMap<Span, Counterpart>,
}

/// Of a command that a rule changed.
pub(super) struct Counterpart {
    pub steps: Vec<Step>,
    /// Whether the command in the source, and any in the port, always goes to the game.
    pub source_asks: bool,
    pub port_asks: bool,
    /// The port computes with what it is answered, so the source's answer does not suit it.
    pub changes_results: bool,
    /// The user has taken out what the machine itself would have done.
    pub loses_work: bool,
}

pub(super) struct Step {
    /// `None` is a call of a stand-in.
    pub command: Option<CommandId>,
    /// It asks the opposite of the source's condition.
    pub flips: bool,
    /// It only finds something out for a later step, such as the player's character.
    pub is_preparation: bool,
    /// One for each operand.
    pub links: Vec<Option<Link>>,
}

#[derive(Clone, Copy)]
pub(super) struct Link {
    /// The index among the source's operands.
    pub origin: usize,
    /// No rule has converted it.
    pub is_unchanged: bool,
}

impl Counterparts {
    pub fn find(source: &Build, ported: &Build, ledger: &Ledger, glossary: &Glossary) -> Self {
        let places: BTreeSet<Span> = ledger.rewritten().collect();
        let in_port = actions_at(&places, ported.program);
        let mut rewritten = BTreeMap::new();
        for (span, actions) in actions_at(&places, source.program) {
            let others = in_port.get(&span).map_or(&[][..], Vec::as_slice);
            if let Some(own) = actions.iter().find(|it| command_of(it).is_some()) {
                rewritten.insert(span, Counterpart::of(own, others, source, ported, glossary));
            }
        }
        Self {
            statements: ledger.statements().collect(),
            rewritten,
        }
    }

    /// `None` unless a rule changed a command there.
    pub fn get(&self, statement: Span) -> Option<&Counterpart> {
        self.rewritten.get(&statement)
    }

    pub fn is_of_source(&self, statement: Span) -> bool {
        self.statements.contains(&statement)
    }
}

fn actions_at(places: &BTreeSet<Span>, program: &Program) -> BTreeMap<Span, Vec<Action>> {
    let mut found: BTreeMap<Span, Vec<Action>> = BTreeMap::new();
    each_stmt(program, |stmt| {
        stmt.each_action(|action| {
            if places.contains(&action.span) {
                found.entry(action.span).or_default().push(action.clone());
            }
        });
    });
    found
}

/// In the order of [`scmc_vm::scm::Exchange::operands`].
fn operands_of(action: &Action, dialect: &Dialect) -> Vec<Operand> {
    if let ActionKind::Call(call) = &action.kind {
        return [&call.args[..], &call.results].concat();
    }
    let mut operands = Vec::new();
    action.each_operand(|it| operands.push(*it));
    let head = if is_call(action, dialect) {
        CALL_HEAD
    } else {
        0
    };
    operands.into_iter().skip(head).collect()
}

fn is_call(action: &Action, dialect: &Dialect) -> bool {
    match &action.kind {
        ActionKind::Call(call) => !matches!(call.callee, Callee::Foreign { .. }),
        _ => command_of(action).is_some_and(|id| dialect.command(id).role == Some(Role::CleoCall)),
    }
}

impl Counterpart {
    fn of(
        own: &Action,
        others: &[Action],
        source: &Build,
        ported: &Build,
        glossary: &Glossary,
    ) -> Self {
        let (from, to) = (source.dialect, ported.dialect);
        let origins = operands_of(own, from);
        let link = |operand: &Operand| {
            let origin = origins.iter().position(|it| it.span == operand.span)?;
            let is_unchanged = match ported.program.resolve(operand.value) {
                value @ Value::Var(_) => value == source.program.resolve(origins[origin].value),
                _ => false,
            };
            Some(Link {
                origin,
                is_unchanged,
            })
        };
        let is_output = |link: &Link| {
            let param = command_of(own).and_then(|id| from.command(id).param(link.origin).copied());
            param.is_some_and(|it| it.is_output)
        };

        let mut steps: Vec<Step> = Vec::new();
        let mut changes_results = false;
        for action in others {
            let command = command_of(action).filter(|_| !is_call(action, to));
            if command.is_none() && !is_call(action, to) {
                changes_results |= steps.iter().any(|it| !it.is_preparation);
                continue;
            }
            let links: Vec<_> = operands_of(action, to).iter().map(link).collect();
            steps.push(Step {
                command,
                flips: action.negated != own.negated,
                is_preparation: !links.iter().flatten().any(is_output),
                links,
            });
        }
        let last = steps.last().map(|it| it.command);
        for step in &mut steps {
            step.is_preparation &= Some(step.command) != last;
        }
        let asks = |step: &Step| step.command.is_some_and(|id| asks_the_game(id, to));
        let source_asks = command_of(own).is_some_and(|id| asks_the_game(id, from));
        let is_left_out = command_of(own).is_some_and(|id| glossary.is_left_out(&from.command(id)));
        Self {
            source_asks,
            loses_work: is_left_out && !source_asks,
            port_asks: steps.iter().any(|it| !it.is_preparation && asks(it)),
            steps,
            changes_results,
        }
    }

    /// Whether one call does the whole job of a command that the game would answer.
    pub fn is_stand_in(&self) -> bool {
        let calls = self.steps.iter().filter(|it| it.command.is_none());
        self.source_asks && !self.port_asks && calls.count() == 1
    }
}
