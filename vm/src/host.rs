//! Stands in for the game: finds the scenario's answer to a call, and reports and checks events.

use std::ops::ControlFlow;

use rustc_hash::FxHashMap;
use scmc_dialects::address_book::{AddressBook, Kind};
use scmc_dialects::{DialectError, ParamKind};

use crate::scenario::{Answer, Checker, Literal, Pattern};
use crate::{Event, Scenario, Value};

/// Gets each event as it happens, and may stop the run.
pub type Observer<'a> = &'a mut dyn FnMut(&Event<'_>) -> ControlFlow<()>;

/// What a machine knows of a command that a scenario names.
pub(crate) struct Signature<'a> {
    /// As events spell it.
    pub name: &'a str,
    pub is_condition: bool,
    pub outputs: Vec<ParamKind>,
}

/// Gives the reason if the machine never traces a command of this name.
pub(crate) type Lookup<'l, 'a> = &'l dyn Fn(&str) -> Result<Signature<'a>, String>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Callee<'a> {
    Command(&'a str),
    Function(u32),
}

pub(crate) struct Host<'a, P> {
    /// Each with the number of calls that had its arguments.
    answers: FxHashMap<Callee<'a>, Vec<(&'a Answer, u32)>>,
    observer: Observer<'a>,
    pub checker: Checker<'a, P>,
    pub is_stopped: bool,
}

impl<'a, P: Copy> Host<'a, P> {
    pub fn new(
        scenario: &'a Scenario,
        lookup: Lookup<'_, 'a>,
        book: &AddressBook,
        observer: Observer<'a>,
    ) -> Result<Self, DialectError> {
        let mut answers: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (index, answer) in scenario.answers.iter().enumerate() {
            let callee = callee_of(answer, lookup, book)
                .map_err(|problem| scenario.error_in_answer(index, problem))?;
            answers.entry(callee).or_default().push((answer, 0));
        }
        Ok(Self {
            answers,
            observer,
            checker: Checker::new(scenario, lookup)?,
            is_stopped: false,
        })
    }

    /// The first answer that fits this call.
    pub fn answer(
        &mut self,
        callee: Callee<'a>,
        inputs: &[Value],
        frame: u32,
    ) -> Option<&'a Answer> {
        if self.answers.is_empty() {
            return None;
        }
        let mut found = None;
        for (answer, calls) in self.answers.get_mut(&callee)? {
            if Pattern::all_match(&answer.with, inputs) {
                *calls = calls.saturating_add(1);
                if answer.call.contains(*calls) && answer.frame.contains(frame) {
                    found = found.or(Some(*answer));
                }
            }
        }
        found
    }

    pub fn report(&mut self, event: &Event<'_>, place: P) {
        self.checker.see(event, place);
        self.is_stopped |= (self.observer)(event).is_break();
    }
}

fn callee_of<'a>(
    answer: &Answer,
    lookup: Lookup<'_, 'a>,
    book: &AddressBook,
) -> Result<Callee<'a>, String> {
    match (&answer.command, &answer.function) {
        (None, Some(_)) if answer.condition.is_some() || answer.results.len() > 1 => {
            Err("a function has one result and no condition".into())
        }
        (None, Some(address)) => address.resolve(book, Kind::Function).map(Callee::Function),
        (Some(_), None) if answer.convention.is_some() || answer.acts_as.is_some() => {
            Err("`convention` and `acts-as` are for a function".into())
        }
        (Some(written), None) => {
            let signature = lookup(written)?;
            check_answer(answer, &signature).map(|()| Callee::Command(signature.name))
        }
        _ => Err("an answer needs either `command` or `function`".into()),
    }
}

fn check_answer(answer: &Answer, signature: &Signature<'_>) -> Result<(), String> {
    let (name, most, given) = (
        signature.name,
        signature.outputs.len(),
        answer.results.len(),
    );
    if answer.condition.is_some() && !signature.is_condition {
        return Err(format!("{name} is not a condition"));
    } else if given > most {
        return Err(format!("too many results: {name} has {most}, not {given}"));
    }
    for (kind, Literal(value)) in signature.outputs.iter().zip(&answer.results) {
        let wanted = match (kind, value) {
            (ParamKind::Int, Value::Float(_) | Value::Text(_)) => "an integer",
            (ParamKind::Float, Value::Text(_)) => "a float",
            _ => continue,
        };
        return Err(format!(
            "{name} gives {wanted} where the answer has {value}"
        ));
    }
    Ok(())
}
