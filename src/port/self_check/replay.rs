//! The following run: it gets the recorded answers, and must give the recorded commands.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use scmc_dialects::Role;
use scmc_ir::{Diagnostic, Span};
use scmc_port::{Glossary, codes};
use scmc_vm::scm::{Director, Exchange, MissionStart, Place};
use scmc_vm::{FaultKind, Outcome, Value};

use super::counterparts::{Counterpart, Counterparts, Link, Step};
use super::recorder::{PLAYER, Recorded, Recording};
use super::values::{are_alike, has_answer, is_about_the_executable, only_gives_handles, shown};
use super::{Build, SLOWDOWN, STEPS_OF_A_RUN};

const HELP: &str = "both ran in scmc's own machine with the same answers from the game; look at what leads to this line";

/// What the rules did, where the two runs are in different games.
pub(super) struct Translation<'t> {
    pub counterparts: Counterparts,
    pub glossary: Glossary<'t>,
}

pub(super) struct Verdict {
    /// `None` if all of the run agreed.
    pub agreed_exchanges: Option<usize>,
    pub difference: Option<Diagnostic>,
}

/// What an exchange of the follower is in the recording.
enum Alignment<'r> {
    /// The recorded one at this index, perhaps as a step of a rule.
    Recorded(usize, Option<&'r Step>),
    /// The port added it, and no answer to it is on record.
    Added {
        is_harmless: bool,
    },
    Astray,
}

pub(super) struct Replay<'r, 't> {
    recording: &'r Recording,
    leader: &'r Build<'r>,
    follower: &'r Build<'r>,
    counterparts: Option<&'r Counterparts>,
    glossary: Option<&'r mut Glossary<'t>>,
    /// The first recorded exchange that the follower has not begun.
    next: usize,
    steps: u32,
    /// The outputs of the one before it that the follower has not been given yet.
    owed: Vec<usize>,
    /// The numbers that it was given in the place of others. A script may show or store them.
    renumbered: BTreeSet<(i32, i32)>,
    /// The follower got an answer that the leader did not, so a difference proves nothing.
    has_other_answers: bool,
    difference: Option<Diagnostic>,
}

impl<'r, 't> Replay<'r, 't> {
    pub fn new(
        recording: &'r Recording,
        leader: &'r Build<'r>,
        follower: &'r Build<'r>,
        translation: Option<&'r mut Translation<'t>>,
    ) -> Self {
        let (counterparts, glossary) = translation
            .map(|it| (&it.counterparts, &mut it.glossary))
            .unzip();
        Self {
            recording,
            leader,
            follower,
            counterparts,
            glossary,
            next: 0,
            steps: 0,
            owed: Vec::new(),
            renumbered: BTreeSet::new(),
            has_other_answers: false,
            difference: None,
        }
    }

    pub fn finish(mut self, outcome: &Outcome<Place>) -> Verdict {
        if self.difference.is_none() {
            self.pass_until(self.recording.exchanges.len());
            let is_due = self.recording.is_whole || self.upcoming().is_some();
            match &outcome.fault {
                Some(fault) if is_due => {
                    self.has_other_answers |= fault.kind == FaultKind::Limit;
                    self.differ(&format!("fails: {}", fault.message));
                }
                _ if self.upcoming().is_some() => self.differ("does not"),
                _ => {}
            }
        }
        let is_whole = self.recording.is_whole && self.difference.is_none();
        let loses_work = |span| self.counterpart(span).is_some_and(|it| it.loses_work);
        let has_lost_work =
            (self.recording.exchanges_before(loses_work)).is_some_and(|it| it <= self.next);
        let is_proof = !self.has_other_answers && !has_lost_work && self.owed.is_empty();
        Verdict {
            agreed_exchanges: (!is_whole).then_some(self.next),
            difference: self.difference.filter(|_| is_proof),
        }
    }

    fn upcoming(&self) -> Option<&'r Recorded> {
        self.recording.exchanges.get(self.next)
    }

    fn current(&self) -> Option<&'r Recorded> {
        self.recording.exchanges[..self.next].last()
    }

    fn counterpart(&self, statement: Span) -> Option<&'r Counterpart> {
        self.counterparts?.get(statement)
    }

    /// A rule may leave a command out, or do its job without the game.
    fn may_be_passed(&self, recorded: &Recorded) -> bool {
        (self.counterparts).is_some_and(|all| match all.get(recorded.span) {
            Some(counterpart) => !counterpart.port_asks,
            None => !all.is_of_source(recorded.span),
        })
    }

    fn pass_until(&mut self, end: usize) {
        while self.next < end
            && let Some(recorded) = self.upcoming().filter(|it| self.may_be_passed(it))
        {
            let Recorded { exchange, .. } = recorded;
            let is_the_player = only_gives_handles(exchange, self.leader.dialect)
                && exchange
                    .operands
                    .iter()
                    .all(|it| it.value == Value::Int(PLAYER));
            self.has_other_answers |= has_answer(exchange) && !is_the_player;
            self.next += 1;
        }
    }

    /// The next recorded exchange of this statement, if those before it may be passed.
    fn find(&self, statement: Span) -> Option<usize> {
        let mut rest = self.recording.exchanges.iter().enumerate().skip(self.next);
        let (index, found) =
            rest.find(|(_, it)| it.span == statement || !self.may_be_passed(it))?;
        (found.span == statement).then_some(index)
    }

    fn align(&self, exchange: &Exchange) -> Alignment<'r> {
        let dialect = self.follower.dialect;
        let Some(counterparts) = self.counterparts else {
            let opcode_of = |it: &Exchange, build: &Build| build.dialect.command(it.command).opcode;
            let opcode = self
                .upcoming()
                .map(|it| opcode_of(&it.exchange, self.leader));
            return match opcode == Some(opcode_of(exchange, self.follower)) {
                true => Alignment::Recorded(self.next, None),
                false => Alignment::Astray,
            };
        };
        let span = self.follower.span_of(exchange.place);
        let added = Alignment::Added {
            is_harmless: !has_answer(exchange) || only_gives_handles(exchange, dialect),
        };
        let Some(counterpart) = counterparts.get(span) else {
            let is_fetch = only_gives_handles(exchange, dialect);
            let is_the_sources = |&index: &usize| {
                let recorded = &self.recording.exchanges[index].exchange;
                is_fetch == only_gives_handles(recorded, self.leader.dialect)
            };
            return match self.find(span).filter(is_the_sources) {
                Some(index) => Alignment::Recorded(index, None),
                None if is_fetch => added,
                None if counterparts.is_of_source(span) => Alignment::Astray,
                None => added,
            };
        };
        let is_call = dialect.command(exchange.command).role == Some(Role::CleoCall);
        let command = (!is_call).then_some(exchange.command);
        let Some(step) = counterpart.steps.iter().find(|it| it.command == command) else {
            return added;
        };
        let first = counterpart.steps.iter().find(|it| !it.is_preparation);
        let is_under_way = first.is_some_and(|it| it.command != command)
            && self.current().is_some_and(|it| it.span == span);
        match self.find(span) {
            _ if step.is_preparation => Alignment::Added { is_harmless: true },
            _ if is_under_way => Alignment::Recorded(self.next - 1, Some(step)),
            Some(index) => Alignment::Recorded(index, Some(step)),
            None if counterpart.source_asks => Alignment::Astray,
            None => added,
        }
    }

    /// What the leader's operand must be for the follower, if that is known.
    fn translated(&mut self, recorded: &Recorded, index: usize) -> Option<Value> {
        let command = self.leader.dialect.command(recorded.exchange.command);
        let operand = recorded.exchange.operands.get(index)?;
        let (&Value::Int(number), Some(glossary)) = (&operand.value, &mut self.glossary) else {
            return Some(operand.value.clone());
        };
        let in_game = glossary.numbers_in_game(recorded.span, operand.is_output, number);
        match in_game[..] {
            [read] if operand.is_output => read.map(Value::Int),
            _ => {
                // A call's operands have another order in the machine, so any of them may be the one.
                let pairs = in_game.into_iter().flatten().map(|other| (number, other));
                self.renumbered.extend(pairs);
                glossary.number(&command, index, number).map(Value::Int)
            }
        }
    }

    fn has_same_inputs(
        &mut self,
        recorded: &Recorded,
        own: &Exchange,
        links: &[Option<Link>],
    ) -> bool {
        (own.operands.iter().zip(links)).all(|(operand, link)| {
            let Some(Link { origin, .. }) = link.filter(|it| it.is_unchanged && !operand.is_output)
            else {
                return true;
            };
            let is_moved = self.counterparts.is_some()
                && is_about_the_executable(&recorded.exchange, origin, self.leader.dialect);
            let wanted = self.translated(recorded, origin).filter(|_| !is_moved);
            wanted.is_none_or(|wanted| match (&wanted, &operand.value) {
                (&Value::Int(own), &Value::Int(other))
                    if self.renumbered.contains(&(own, other)) =>
                {
                    true
                }
                (wanted, found) => are_alike(wanted, found),
            })
        })
    }

    fn begin(&mut self, recorded: &Recorded) {
        let operands = recorded.exchange.operands.iter().enumerate();
        let outputs = operands
            .filter(|(_, it)| it.is_output)
            .map(|(index, _)| index);
        let unpaid = std::mem::replace(&mut self.owed, outputs.collect());
        let changes_results =
            (self.counterpart(recorded.span)).is_some_and(|it| it.changes_results);
        self.has_other_answers |= !unpaid.is_empty() || changes_results;
        self.next += 1;
    }

    /// False if the follower does something else.
    fn follow(&mut self, exchange: &mut Exchange, index: usize, step: Option<&Step>) -> bool {
        self.pass_until(index);
        let recorded = &self.recording.exchanges[index];
        let in_order: Vec<Option<Link>> = (0..exchange.operands.len())
            .map(|origin| {
                Some(Link {
                    origin,
                    is_unchanged: true,
                })
            })
            .collect();
        let links = step.map_or(&in_order, |it| &it.links);
        if recorded.exchange.frame != exchange.frame
            || !self.has_same_inputs(recorded, exchange, links)
        {
            self.next = index;
            return false;
        }
        if index == self.next {
            self.begin(recorded);
        }
        for (operand, link) in exchange.operands.iter_mut().zip(links) {
            if let Some(Link { origin, .. }) = link.filter(|_| operand.is_output)
                && let Some(value) = self.translated(recorded, origin)
            {
                if let (&Value::Int(own), &Value::Int(other)) =
                    (&recorded.exchange.operands[origin].value, &value)
                {
                    self.renumbered.insert((own, other));
                }
                operand.value = value;
                self.owed.retain(|&it| it != origin);
            }
        }
        if let Some(answer) = recorded.exchange.condition {
            exchange.condition = Some(answer != step.is_some_and(|it| it.flips));
        }
        true
    }

    /// `instead` is what the port does in place of the next recorded exchange.
    fn differ(&mut self, instead: &str) {
        let (span, source) = match self.upcoming() {
            Some(Recorded { exchange, span }) => (
                *span,
                format!("does {}", shown(exchange, self.leader.dialect)),
            ),
            None => (
                self.current().map_or(Span::NONE, |it| it.span),
                "gives no further command".to_owned(),
            ),
        };
        let message = format!("the source {source}, but the port {instead}");
        self.difference =
            Some(Diagnostic::error(codes::OTHER_BEHAVIOUR, span, message).with_help(HELP));
    }
}

impl Director for Replay<'_, '_> {
    fn reaches(&mut self, _: Place) -> ControlFlow<()> {
        self.steps += 1;
        if self.steps < SLOWDOWN * STEPS_OF_A_RUN {
            return ControlFlow::Continue(());
        }
        self.has_other_answers = true;
        ControlFlow::Break(())
    }

    fn answers_call(&mut self, place: Place) -> bool {
        (self.counterpart(self.follower.span_of(place))).is_some_and(Counterpart::is_stand_in)
    }

    /// A note tells the user where the games differ in this.
    fn mission_start(&self) -> Option<MissionStart> {
        Some(MissionStart::of(self.leader.dialect.features()))
    }

    fn answer(&mut self, exchange: &mut Exchange) -> ControlFlow<()> {
        let agrees = match self.align(exchange) {
            Alignment::Recorded(index, step) => self.follow(exchange, index, step),
            Alignment::Added { is_harmless } => {
                self.has_other_answers |= !is_harmless;
                true
            }
            Alignment::Astray => {
                self.pass_until(self.recording.exchanges.len());
                false
            }
        };
        if self.upcoming().is_none() && !self.recording.is_whole {
            return ControlFlow::Break(());
        }
        if agrees {
            return ControlFlow::Continue(());
        }
        self.differ(&format!("does {}", shown(exchange, self.follower.dialect)));
        ControlFlow::Break(())
    }
}
