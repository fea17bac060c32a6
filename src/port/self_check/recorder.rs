//! The leading run: it makes up answers that take a script down many paths, and keeps them.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use scmc_dialects::Command;
use scmc_dialects::address_book::LOWEST_ADDRESS;
use scmc_ir::{Span, each_stmt};
use scmc_port::Glossary;
use scmc_scm::binary::Location;
use scmc_vm::scm::{Director, Exchange, Place};
use scmc_vm::{Outcome, Random, Value};

use super::{Build, STEPS_OF_A_RUN};

/// What the machine has in a main script's variable for the player.
pub(super) const PLAYER: i32 = 0;
const MOST_EXCHANGES: usize = 4000;
/// Of eight conditions, how many come out as they are written. `None` leaves them to the VM's world.
type Mood = Option<u32>;
const MOODS: [Mood; 4] = [None, Some(7), Some(4), Some(1)];
/// The tries at a model or constant that both games have.
const MOST_DRAWS: usize = 16;

pub(super) struct Recorded {
    pub exchange: Exchange,
    pub span: Span,
}

pub(super) struct Recording {
    pub exchanges: Vec<Recorded>,
    /// No fault and no limit cut it short.
    pub is_whole: bool,
    /// Each instruction that ran, with the number of exchanges before its first time.
    reached: Vec<(Span, usize)>,
}

impl Recording {
    /// How many exchanges came before the first of these places was reached.
    pub fn exchanges_before(&self, is_wanted: impl Fn(Span) -> bool) -> Option<usize> {
        let wanted = self.reached.iter().filter(|(span, _)| is_wanted(*span));
        wanted.map(|(_, before)| *before).min()
    }

    /// An instruction counts once an exchange at or after it has agreed. `None` means the whole run.
    pub fn reached_within(&self, exchanges: Option<usize>) -> impl Iterator<Item = Span> {
        (self.reached.iter())
            .filter(move |(_, before)| exchanges.is_none_or(|count| *before < count))
            .map(|(span, _)| *span)
    }
}

/// The integers that the script names, which are the answers that it is likely to wait for.
pub(super) fn numbers_in(build: &Build) -> Vec<i32> {
    let mut numbers = vec![0, 1];
    each_stmt(build.program, |stmt| {
        stmt.each_operand(|it| numbers.extend(build.program.int_value(it.value, build.dialect)));
    });
    numbers.retain(|it| it.unsigned_abs() < LOWEST_ADDRESS);
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}

pub(super) struct Recorder<'r, 'g> {
    build: &'r Build<'r>,
    numbers: &'r [i32],
    glossary: Option<&'r mut Glossary<'g>>,
    /// One for all conditions gets through long lists. Otherwise each has its own.
    common_mood: Option<Mood>,
    moods: BTreeMap<Location, Mood>,
    random: Random,
    steps: u32,
    exchanges: Vec<Recorded>,
    reached: BTreeMap<Location, (Span, usize)>,
}

impl<'r, 'g> Recorder<'r, 'g> {
    pub fn new(
        build: &'r Build<'r>,
        seed: u64,
        numbers: &'r [i32],
        glossary: Option<&'r mut Glossary<'g>>,
    ) -> Self {
        Self {
            build,
            numbers,
            glossary,
            common_mood: seed
                .is_multiple_of(3)
                .then(|| MOODS[(seed / 3) as usize % MOODS.len()]),
            moods: BTreeMap::new(),
            random: Random::new(seed),
            steps: 0,
            exchanges: Vec::new(),
            reached: BTreeMap::new(),
        }
    }

    pub fn finish(self, outcome: &Outcome<Place>) -> Recording {
        Recording {
            is_whole: outcome.fault.is_none() && self.go_on().is_continue(),
            exchanges: self.exchanges,
            reached: self.reached.into_values().collect(),
        }
    }

    fn go_on(&self) -> ControlFlow<()> {
        match self.steps < STEPS_OF_A_RUN && self.exchanges.len() < MOST_EXCHANGES {
            true => ControlFlow::Continue(()),
            false => ControlFlow::Break(()),
        }
    }

    fn mood_at(&mut self, place: Place) -> Mood {
        let own = || MOODS[self.random.below(MOODS.len() as u32) as usize];
        (self.common_mood).unwrap_or_else(|| *self.moods.entry(place.location).or_insert_with(own))
    }

    fn draw(&mut self, numbers: &[i32]) -> i32 {
        numbers[self.random.below(numbers.len() as u32) as usize]
    }

    /// What a variable of the game's main script holds at the start.
    pub fn make_up_global(&mut self) -> i32 {
        match self.random.below(3) {
            0 => 0,
            1 => 1,
            _ => self.draw(self.numbers),
        }
    }

    /// `None` keeps the world's answer.
    fn make_up(&mut self, command: &Command, index: usize) -> Option<i32> {
        if (self.glossary.as_ref()).is_some_and(|it| it.gives_the_player(command)) {
            return Some(PLAYER);
        }
        let is_handle = command.param(index).is_none_or(|it| it.entity.is_some());
        let members =
            (self.glossary.as_ref()).map_or_else(Vec::new, |it| it.members(command, index));
        if members.is_empty() {
            let is_made_up = !is_handle && self.random.below(2) == 0;
            return is_made_up.then(|| self.draw(self.numbers));
        }
        // The other game could never give what it lacks.
        (0..MOST_DRAWS).find_map(|_| {
            let named = self.draw(self.numbers);
            let number = match members.contains(&named) {
                true => named,
                false => self.draw(&members),
            };
            let glossary = self.glossary.as_mut()?;
            glossary.number(command, index, number).and(Some(number))
        })
    }
}

impl Director for Recorder<'_, '_> {
    fn reaches(&mut self, place: Place) -> ControlFlow<()> {
        self.steps += 1;
        self.go_on()?;
        (self.reached.entry(place.location))
            .or_insert_with(|| (self.build.span_of(place), self.exchanges.len()));
        ControlFlow::Continue(())
    }

    fn answer(&mut self, exchange: &mut Exchange) -> ControlFlow<()> {
        if let Some(answer) = &mut exchange.condition
            && let Some(odds) = self.mood_at(exchange.place)
        {
            *answer = (self.random.below(8) < odds) != exchange.is_negated;
        }
        let command = self.build.dialect.command(exchange.command);
        for (index, operand) in exchange.operands.iter_mut().enumerate() {
            match (&operand.value, &operand.earlier) {
                _ if !operand.is_output => {}
                // No script can count on what a failed command gives.
                (_, Value::Int(_) | Value::Float(_)) if exchange.condition == Some(false) => {
                    operand.value = operand.earlier.clone();
                }
                (&Value::Int(number), _) if number.unsigned_abs() < LOWEST_ADDRESS => {
                    operand.value = Value::Int(self.make_up(&command, index).unwrap_or(number));
                }
                _ => {}
            }
        }
        self.exchanges.push(Recorded {
            exchange: exchange.clone(),
            span: self.build.span_of(exchange.place),
        });
        ControlFlow::Continue(())
    }
}
