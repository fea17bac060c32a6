//! The scenario's dealings with variables and memory: before the run, during it and after it.

use std::collections::BTreeMap;

use scmc_dialects::DialectError;
use scmc_dialects::address_book::{AddressBook, Kind};
use scmc_scm::binary::UnitId;

use super::NamedVariable;
use super::code::Argument;
use super::machine::Machine;
use super::memory::{FIRST_VALID, Memory};
use crate::outcome::Step;
use crate::scenario::{Address, Contents, Happening, Literal, Mission};
use crate::{Scenario, Value};

/// A variable that the scenario names, and the value that it gives or expects.
struct Binding<'a> {
    name: &'a str,
    variable: Argument,
    value: Value,
}

pub(super) struct Stage<'a> {
    at_start: Vec<Binding<'a>>,
    by_frame: BTreeMap<u32, Vec<(&'a Happening, Vec<Binding<'a>>)>>,
    expected: Vec<Binding<'a>>,
}

impl<'a> Stage<'a> {
    pub fn new(machine: &mut Machine<'a>) -> Result<Self, DialectError> {
        let scenario = machine.scenario;
        scenario.refuse_triggers()?;
        check_addresses(scenario, machine.dialect.address_book())?;
        let bind_all = |section: &str, variables: &'a BTreeMap<String, Literal>| {
            let bind_one = |(name, literal): (&'a String, &Literal)| {
                bind(machine, name, literal.0.clone())
                    .map_err(|problem| scenario.error_at_word(section, name, problem))
            };
            variables
                .iter()
                .map(bind_one)
                .collect::<Result<Vec<_>, _>>()
        };
        let mut by_frame: BTreeMap<u32, Vec<_>> = BTreeMap::new();
        for event in &scenario.events {
            if let (Some(mission), None) = (&event.mission, mission_of(event, machine)) {
                let message = format!("there is no mission {mission}");
                return Err(scenario.error_at_word("mission", &mission.to_string(), message));
            }
            let bindings = bind_all("events", &event.variables)?;
            by_frame
                .entry(event.frame.0)
                .or_default()
                .push((event, bindings));
        }
        Ok(Self {
            at_start: bind_all("variables", &scenario.variables)?,
            by_frame,
            expected: bind_all("expect", &scenario.expect.variables)?,
        })
    }

    /// Does what the scenario has for the start of the current frame.
    pub fn set(&self, machine: &mut Machine<'a>) -> Step {
        if machine.frame == 1 {
            assign(machine, &self.at_start, &machine.scenario.memory)?;
            machine.load_installed_texts()?;
            for (key, text) in &machine.scenario.texts {
                machine.add_label(key.as_bytes(), text.as_bytes())?;
            }
        }
        for (event, bindings) in self.by_frame.get(&machine.frame).into_iter().flatten() {
            assign(machine, bindings, &event.memory)?;
            if let Some(unit) = mission_of(event, machine) {
                if let Some(old) = machine.running_mission() {
                    machine.terminate(old);
                }
                machine.start_mission(unit)?;
            }
            if event.death_or_arrest {
                machine.missions.death_or_arrest_frame = machine.frame;
            }
        }
        Ok(())
    }

    pub fn inspect(&self, machine: &mut Machine<'a>) {
        for Binding {
            name,
            variable,
            value,
        } in &self.expected
        {
            let actual = in_first_script(machine, |machine| match value {
                Value::Text(_) => machine.text(*variable).map(Value::Text),
                Value::Float(_) => Ok(Value::Float(f32::from_bits(machine.number(*variable)?))),
                _ => Ok(Value::Int(machine.number(*variable)? as i32)),
            });
            // Only a text fails to be read, through a pointer that leads nowhere.
            let actual = actual.unwrap_or(Value::Address(0));
            machine.host.checker.see_variable(name, value, &actual);
        }
        for (address, Contents(wanted)) in &machine.scenario.expect.memory {
            let actual = machine
                .memory
                .read(number_of(address, machine), wanted.len())
                .unwrap_or_default();
            machine.host.checker.see_memory(address, wanted, &actual);
        }
    }
}

fn mission_of(event: &Happening, machine: &Machine<'_>) -> Option<usize> {
    match event.mission {
        Some(Mission::Number(number)) => machine.code.find(None, UnitId::Mission(number)),
        _ => None,
    }
}

/// Names have been checked before the run.
fn number_of(address: &Address, machine: &Machine<'_>) -> u32 {
    (address.resolve(machine.dialect.address_book(), Kind::Variable)).unwrap_or(0)
}

fn check_addresses(scenario: &Scenario, book: &AddressBook) -> Result<(), DialectError> {
    let events = scenario.events.iter().map(|it| &it.memory);
    let maps = events.chain([&scenario.memory, &scenario.expect.memory]);
    maps.flat_map(BTreeMap::keys).try_for_each(|address| {
        let message = match address.resolve(book, Kind::Variable) {
            Ok(number) if number >= FIRST_VALID && Memory::is_the_games(number) => return Ok(()),
            Ok(_) => format!("{address} is not an address in the game's memory"),
            Err(message) => message,
        };
        Err(scenario.error_at_word("memory", &address.to_string(), message))
    })
}

fn assign(
    machine: &mut Machine<'_>,
    bindings: &[Binding<'_>],
    memory: &BTreeMap<Address, Contents>,
) -> Step {
    for binding in bindings {
        in_first_script(machine, |it| it.assign(binding.variable, &binding.value))?;
    }
    (memory.iter()).try_for_each(|(address, bytes)| {
        let address = number_of(address, machine);
        machine.memory.write(address, &bytes.0)
    })
}

/// Works on the first script's own locals, even while it is inside a function.
fn in_first_script<'a, T>(
    machine: &mut Machine<'a>,
    work: impl FnOnce(&mut Machine<'a>) -> Step<T>,
) -> Step<T> {
    machine.as_caller(0, usize::MAX, work)
}

fn bind<'a>(machine: &Machine<'a>, name: &'a str, value: Value) -> Result<Binding<'a>, String> {
    let (stem, index) = match name.strip_suffix(']').and_then(|it| it.split_once('[')) {
        Some((stem, index)) => (
            stem,
            index
                .trim()
                .parse()
                .map_err(|_| format!("`{index}` is not an index"))?,
        ),
        None => (name, 0),
    };
    let variable = match NamedVariable::in_slot(stem) {
        Some(variable) => variable,
        None => (machine.setup.variable_named)(stem)?,
    };
    let value =
        (variable.admit(value)).ok_or_else(|| format!("the value is not of the type of {stem}"))?;
    let element = machine.element(variable, index, matches!(value, Value::Text(_)));
    Ok(Binding {
        name,
        variable: element.ok_or_else(|| format!("{name} is out of range"))?,
        value,
    })
}
