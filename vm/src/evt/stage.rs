//! The scenario's dealings with variables and triggers: before the run, during it and after it.

use std::collections::BTreeMap;

use scmc_dialects::{Dialect, DialectError, Type};
use scmc_evt::Global;
use scmc_evt::trigger::COLLISIONS;
use scmc_evt::word::{Bank, to_fixed};

use super::machine::Machine;
use super::memory::word_after;
use super::triggers::Collision;
use super::variables::{float_in, int_in};
use crate::outcome::Step;
use crate::scenario::{Literal, Touch};
use crate::{Scenario, Value};

#[derive(Clone, Copy)]
enum Variable {
    /// One of the map or of the save file, by its operand word.
    Shared(i32),
    AtAddress(i32),
}

struct Binding<'a> {
    name: &'a str,
    variable: Variable,
    value: Value,
}

pub(super) struct Stage<'a> {
    by_frame: BTreeMap<u32, Vec<Binding<'a>>>,
    collisions: BTreeMap<u32, Vec<Collision>>,
    expected: Vec<Binding<'a>>,
}

impl<'a> Stage<'a> {
    pub fn new(
        scenario: &'a Scenario,
        globals: &[Global],
        dialect: &Dialect,
    ) -> Result<Self, DialectError> {
        scenario.refuse_gta_keys()?;
        let bind_all = |section: &str, variables: &'a BTreeMap<String, Literal>| {
            let bind_one = |(name, literal): (&'a String, &Literal)| {
                bind(name, literal.0.clone(), globals)
                    .map_err(|problem| scenario.error_at_word(section, name, problem))
            };
            (variables.iter().map(bind_one)).collect::<Result<Vec<_>, _>>()
        };
        let mut by_frame = BTreeMap::from([(1, bind_all("variables", &scenario.variables)?)]);
        let mut collisions: BTreeMap<u32, Vec<_>> = BTreeMap::new();
        for event in &scenario.events {
            if let Some(touch) = &event.trigger {
                let collision = collision_of(touch, scenario, dialect)?;
                collisions.entry(event.frame.0).or_default().push(collision);
            }
            let bindings = bind_all("events", &event.variables)?;
            by_frame.entry(event.frame.0).or_default().extend(bindings);
        }
        let expected = bind_all("expect", &scenario.expect.variables)?;
        Ok(Self {
            by_frame,
            collisions,
            expected,
        })
    }

    /// With no script left, a trigger may still start one.
    pub fn goes_on(&self, machine: &mut Machine<'_>) -> bool {
        if machine.is_running() {
            return true;
        } else if machine.host.is_stopped || machine.triggers.is_empty() {
            return false;
        }
        let last_event = self.by_frame.keys().next_back();
        last_event.is_some_and(|&it| it > machine.frame) || machine.has_due_trigger()
    }

    /// Does what the scenario has for the start of the current frame.
    pub fn set(&self, machine: &mut Machine<'_>) -> Step {
        for binding in self.by_frame.get(&machine.frame).into_iter().flatten() {
            let content = match binding.value {
                Value::Float(value) => to_fixed(value),
                _ => binding.value.int(),
            };
            match binding.variable {
                Variable::Shared(word) => machine.set_int(word, content)?,
                Variable::AtAddress(address) => *machine.memory.word(address)? = content,
            }
        }
        let collisions = self.collisions.get(&machine.frame);
        machine.update_triggers(collisions.map_or(&[], Vec::as_slice))
    }

    pub fn inspect(&self, machine: &mut Machine<'_>) {
        for binding in &self.expected {
            let content = |address| machine.memory.get(address).unwrap_or(0);
            let actual = match (binding.variable, &binding.value) {
                (Variable::AtAddress(at), Value::Float(_)) => Value::Float(float_in(content(at))),
                (Variable::AtAddress(at), _) => Value::Int(int_in(content(at))),
                (Variable::Shared(word), Value::Float(_)) => {
                    Value::Float(machine.float_of(word).unwrap_or(0.0))
                }
                (Variable::Shared(word), _) => Value::Int(machine.int_of(word).unwrap_or(0)),
            };
            (machine.host.checker).see_variable(binding.name, &binding.value, &actual);
        }
    }
}

fn collision_of(
    touch: &Touch,
    scenario: &Scenario,
    dialect: &Dialect,
) -> Result<Collision, DialectError> {
    let number = |literal: &Literal| match &literal.0 {
        Value::Int(number) => Ok(*number),
        Value::Text(name) => {
            let constant = dialect.constants_named(name).next();
            constant.map(|it| it.value).ok_or_else(|| {
                let name = String::from_utf8_lossy(name);
                let message = format!("there is no constant {}", name.escape_debug());
                scenario.error_at_word("trigger", &name, message)
            })
        }
        _ => {
            let message = "a trigger takes integers and constants".into();
            Err(scenario.error_at_word("events", "trigger", message))
        }
    };
    Ok(Collision {
        collider: number(&touch.collider)?,
        events: touch.event.as_ref().map_or(Ok(COLLISIONS), number)?,
    })
}

fn bind<'a>(name: &'a str, value: Value, globals: &[Global]) -> Result<Binding<'a>, String> {
    let (stem, index) = match name
        .strip_suffix([']', ')'])
        .and_then(|it| it.split_once(['[', '(']))
    {
        Some((stem, index)) => (stem, index.trim().parse::<u32>().ok()),
        None => (name, Some(0)),
    };
    let plain = |name: &str| name.trim_start_matches('$').to_ascii_lowercase();
    let global = globals.iter().find(|it| plain(&it.name) == plain(stem));
    let is_shared = |bank: &Bank| {
        ["Map", "Area", "Game"]
            .iter()
            .any(|it| bank.name().starts_with(it))
    };
    let offset = index.unwrap_or(0) as i32;
    let (variable, length, ty) = match (global, Bank::named(stem).filter(is_shared)) {
        (Some(it), _) => (
            Variable::AtAddress(word_after(it.address, offset)),
            it.length,
            it.ty,
        ),
        (None, Some(bank)) => {
            let ty = (bank != Bank::MapVar).then_some(Type::Int);
            (Variable::Shared(bank.word(offset)), bank.count() as u32, ty)
        }
        (None, None) => {
            return Err(format!(
                "{stem} is neither a global nor a variable such as GameFlag(5)"
            ));
        }
    };
    if index.is_none_or(|it| it >= length) {
        return Err(format!("{name} is out of range"));
    }
    let value = match (ty, value) {
        (_, Value::Text(_)) | (Some(Type::Int), Value::Float(_)) => {
            return Err(format!("the value is not of the type of {stem}"));
        }
        (Some(Type::Float), value) => value.into_float(),
        (_, value) => value,
    };
    Ok(Binding {
        name,
        variable,
        value,
    })
}
