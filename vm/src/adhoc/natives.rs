//! PRINT and the declared commands. They are traced, and a scenario answers them.

use scmc_adhoc::binary::Sym;
use scmc_adhoc::{PRINT, SLEEP};
use scmc_dialects::{Command, CommandId, Dialect, Naming, ParamKind, Support};

use super::execute::unsupported;
use super::heap::Item;
use super::machine::{Machine, SCRIPT, undefined};
use crate::host::{Callee, Signature};
use crate::outcome::Step;
use crate::{Event, Value};

fn is_native(command: &Command<'_>) -> bool {
    command.role.is_none() && command.support == Support::Implemented
}

/// Of a command that a scenario names.
pub(super) fn signature<'a>(name: &str, dialect: &'a Dialect) -> Result<Signature<'a>, String> {
    let found = dialect.find_command(name.as_bytes(), Naming::Gta3script);
    match found.map(|id| dialect.command(id)) {
        Some(command) if is_native(&command) => Ok(Signature {
            name: command.name,
            is_condition: command.is_condition,
            outputs: (command
                .params
                .iter()
                .filter(|it| it.is_output)
                .map(|it| it.kind))
            .collect(),
        }),
        Some(command) => Err(format!("{} is run, not traced or answered", command.name)),
        None => Err(format!("no file of --commands declares {name}")),
    }
}

pub(super) fn traced(item: &Item<'_>) -> Step<Value> {
    Ok(match *item {
        Item::Int(value) => Value::Int(value),
        Item::Bool(value) => Value::Int(value.into()),
        Item::Float(value) => Value::Float(value),
        Item::Text(text) => Value::Text(text.to_vec()),
        _ => return Err(unsupported(format_args!("a way to trace {}", item.kind()))),
    })
}

pub(super) fn item_of(value: &Value, is_float: bool) -> Item<'_> {
    match *value {
        Value::Text(ref text) => Item::Text(text),
        Value::Float(value) => Item::Float(value),
        _ if is_float => Item::Float(value.int() as f32),
        _ => Item::Int(value.int()),
    }
}

impl<'a> Machine<'a> {
    /// What the game has under a name that the script has not defined.
    pub fn native_named(&self, name: Sym) -> Step<Item<'a>> {
        let text = &self.script.symbols[name];
        let found = self.dialect.find_command(text, Naming::Gta3script);
        match found.map(|id| self.dialect.command(id)) {
            Some(command) if is_native(&command) && command.name.as_bytes() == text => {
                Ok(Item::Native(command.id))
            }
            _ if text == SLEEP[2].as_bytes() => Ok(Item::Sleep),
            _ => Err(undefined(self.script, name)),
        }
    }

    fn values(&mut self, arguments: &[Item<'a>]) -> Step<Vec<Value>> {
        let length = |it: &Item<'_>| {
            if let Item::Text(text) = it {
                text.len()
            } else {
                0
            }
        };
        let bytes: usize = arguments.iter().map(length).sum();
        if bytes > 1 << 20 {
            return Err(unsupported("room for over 1 MiB of text in one call"));
        }
        self.work += self.scenario.cost_of_event() + (bytes / 8 + arguments.len()) as u64;
        arguments.iter().map(traced).collect()
    }

    fn report(&mut self, command: &str, arguments: &[Value], condition: Option<bool>) {
        let event = Event {
            frame: self.frame,
            script: SCRIPT,
            command,
            arguments,
            condition,
            function: None,
        };
        self.host.report(&event, self.call.at);
    }

    pub fn print(&mut self, arguments: &[Item<'a>]) -> Step<Item<'a>> {
        let values = self.values(arguments)?;
        self.report(PRINT, &values, None);
        Ok(Item::Nil)
    }

    /// It gives its truth and then its outputs: one as it is, and several in an array.
    pub fn call_native(&mut self, id: CommandId, arguments: &[Item<'a>]) -> Step<Item<'a>> {
        let (command, mut values) = (self.dialect.command(id), self.values(arguments)?);
        let answer = self
            .host
            .answer(Callee::Command(command.name), &values, self.frame);
        let condition =
            (command.is_condition).then(|| answer.is_some_and(|it| it.condition != Some(false)));
        let mut results: Vec<Item<'a>> = condition.map(Item::Bool).into_iter().collect();
        let outputs = command
            .params
            .iter()
            .enumerate()
            .filter(|it| it.1.is_output);
        for (number, (position, param)) in outputs.enumerate() {
            let given = answer.and_then(|it| it.results.get(number));
            let result = item_of(
                given.map_or(&Value::Int(0), |it| &it.0),
                param.kind == ParamKind::Float,
            );
            values.insert(position.min(values.len()), traced(&result)?);
            results.push(result);
        }
        self.report(command.name, &values, condition);
        Ok(match results[..] {
            [] => Item::Void,
            [only] => only,
            _ => Item::Array(self.heap.add(results)),
        })
    }
}
