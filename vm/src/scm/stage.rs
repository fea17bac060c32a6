//! The scenario's dealings with variables and memory: before the run, during it and after it.

use std::collections::BTreeMap;

use scmc_dialects::address_book::{AddressBook, Kind};
use scmc_dialects::{DialectError, TextVariables, Type};
use scmc_scm::binary::{Cell, UnitId, Variable, Width};

use super::NamedVariable;
use super::code::Argument;
use super::machine::Machine;
use super::memory::{FIRST_VALID, Memory};
use crate::outcome::Step;
use crate::scenario::{Address, Contents, Happening, Literal};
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
            if let (Some(number), None) = (event.mission, mission_of(event, machine)) {
                let message = format!("there is no mission {number}");
                return Err(scenario.error_at_word("mission", &number.to_string(), message));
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
    machine.code.find(None, UnitId::Mission(event.mission?))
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
        in_first_script(machine, |machine| match &binding.value {
            Value::Text(text)
                if !binding.variable.is_text()
                    && machine.features.text_variables != TextVariables::Offset =>
            {
                let pointer = machine.lasting_text(text.clone())?;
                machine.store(binding.variable, pointer)
            }
            value => machine.store_value(binding.variable, value, None),
        })?;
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
    fn swap_locals(machine: &mut Machine<'_>) -> Step {
        let script = &mut machine.scripts[0];
        if let Some(outermost) = script.functions.first_mut() {
            let live = machine.memory.read(script.locals, outermost.locals.len())?;
            (machine.memory).write(
                script.locals,
                &std::mem::replace(&mut outermost.locals, live),
            )?;
        }
        Ok(())
    }
    swap_locals(machine)?;
    let current = std::mem::replace(&mut machine.current, 0);
    let frame_base = std::mem::take(&mut machine.scripts[0].frame_base);
    let result = work(machine);
    (machine.current, machine.scripts[0].frame_base) = (current, frame_base);
    swap_locals(machine)?;
    result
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
    let NamedVariable { cell, ty, length } = match cell_written_as(stem) {
        Some(cell) => NamedVariable {
            cell,
            ty: None,
            length: u32::MAX,
        },
        None => (machine.setup.variable_named)(stem)?,
    };
    let is_inline = machine.features.text_variables == TextVariables::Inline;
    let (width, value) = match (ty, value) {
        (Some(Type::Text8), text @ Value::Text(_)) if is_inline => (Width::Text8, text),
        (Some(Type::Text16) | None, text @ Value::Text(_)) if is_inline => (Width::Text16, text),
        (Some(Type::Float), number @ Value::Int(_)) => (Width::Cell, number.into_float()),
        (Some(Type::Text8 | Type::Text16), Value::Int(_) | Value::Float(_))
        | (Some(Type::Float), Value::Text(_))
        | (Some(Type::Int), Value::Float(_)) => {
            return Err(format!("the value is not of the type of {stem}"));
        }
        (_, value) => (Width::Cell, value),
    };
    let moved = |start: u16, unit: u64| {
        u16::try_from(u64::from(start) + unit * u64::from(index) * u64::from(width.cells())).ok()
    };
    let cell = match cell {
        _ if index >= length => None,
        Cell::Global(offset) => moved(offset, 4).map(Cell::Global),
        Cell::Local(slot) => moved(slot, 1).map(Cell::Local),
        Cell::Timer(_) => (index == 0).then_some(cell),
    };
    let cell = (cell.filter(|&it| machine.cell_address(it).is_ok()))
        .ok_or_else(|| format!("{name} is out of range"))?;
    Ok(Binding {
        name,
        variable: Argument::Var(Variable {
            cell,
            width,
            element: None,
        }),
        value,
    })
}

/// `$12`, `3@`, `TIMERA` and `TIMERB`, which need no source.
fn cell_written_as(name: &str) -> Option<Cell> {
    let global = || name.strip_prefix('$')?.parse::<u16>().ok()?.checked_mul(4);
    let local = || name.strip_suffix('@')?.parse().ok();
    let timer = || {
        (0..)
            .zip(["TIMERA", "TIMERB"])
            .find(|it| it.1.eq_ignore_ascii_case(name))
    };
    (global().map(Cell::Global))
        .or_else(|| local().map(Cell::Local))
        .or_else(|| timer().map(|it| Cell::Timer(it.0)))
}
