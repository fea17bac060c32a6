//! The calls of the game's functions, and its triggers. They are traced, and a scenario answers.

use rustc_hash::FxHashMap;
use scmc_dialects::{Command, Dialect, Naming, Param, ParamKind};
use scmc_evt::word::{ADDRESS_LIMIT, Operand};
use scmc_evt::{BuiltIn, Op, Symbols};

use super::machine::Machine;
use crate::host::{Callee, Signature};
use crate::outcome::Step;
use crate::{Event, Value};

const TRIGGERS: [Op; 3] = [Op::BindTrigger, Op::BindPadlock, Op::Unbind];
/// No native acts on a trigger in a run, so this only has to differ from null.
const TRIGGER_ADDRESS: i32 = 0x8000_0400_u32 as i32;

#[derive(Clone, Copy)]
struct Native<'a> {
    name: &'a str,
    /// Empty if only the symbol file knows it.
    params: &'a [Param],
}

pub(super) struct Natives<'a> {
    dialect: &'a Dialect,
    symbols: FxHashMap<String, Option<i32>>,
    by_address: FxHashMap<i32, Native<'a>>,
}

fn is_native(command: &Command<'_>) -> bool {
    command.role.is_none() && BuiltIn::of(command).is_none()
}

impl<'a> Natives<'a> {
    pub fn new(dialect: &'a Dialect, symbols: &'a Symbols) -> Self {
        let mut by_address = FxHashMap::default();
        for (name, address) in symbols.iter() {
            (by_address.entry(address)).or_insert(Native { name, params: &[] });
        }
        let symbols = symbols.by_loose_name();
        for Command { name, params, .. } in dialect.commands().filter(is_native) {
            if let Some(&Some(address)) = symbols.get(&Symbols::loose(name)) {
                by_address.insert(address, Native { name, params });
            }
        }
        Self {
            dialect,
            symbols,
            by_address,
        }
    }

    /// Of a name in a scenario.
    pub fn signature(&self, name: &str) -> Result<Signature<'a>, String> {
        let loose = Symbols::loose(name);
        let trigger = TRIGGERS.iter().map(|it| it.name());
        let trigger = trigger.map(|name| Native { name, params: &[] });
        let address = self.symbols.get(&loose).copied().flatten();
        let native = (address.and_then(|it| self.by_address.get(&it).copied()))
            .or_else(|| trigger.clone().find(|it| Symbols::loose(it.name) == loose));
        let Some(Native { name, params }) = native else {
            return Err(
                match self
                    .dialect
                    .find_command(name.as_bytes(), Naming::Gta3script)
                {
                    Some(id) if !is_native(&self.dialect.command(id)) => {
                        format!("{name} is run, not traced or answered")
                    }
                    _ => format!("no file of --symbols gives one address for {name}"),
                },
            );
        };
        let outputs = params.iter().filter(|it| it.is_output);
        Ok(Signature {
            name,
            is_condition: false,
            outputs: outputs.map(|it| it.kind).collect(),
        })
    }
}

impl<'a> Machine<'a> {
    /// Every native finishes at once.
    pub fn call_native(&mut self, count: i32) -> Step {
        let address = self.int(0)?;
        let native = self.natives.by_address.get(&address).copied();
        let params = native.map_or(&[][..], |it| it.params);
        let (mut values, mut outputs) = (Vec::new(), Vec::new());
        for index in 0..count - 1 {
            let rest = params.last().filter(|it| it.is_variadic);
            let (word, param) = (self.raw(index + 1)?, params.get(index as usize).or(rest));
            match param {
                Some(param) if param.is_output => outputs.push((index as usize, word, param.kind)),
                _ => values.push(self.value(word, param.map(|it| it.kind))?),
            }
        }
        let Some(Native { name, .. }) = native else {
            return self.report(&format!("0x{address:08X}"), &values);
        };
        let answer = (self.host).answer(Callee::Command(name), &values, self.frame);
        for (number, (position, word, kind)) in outputs.into_iter().enumerate() {
            let result = answer.and_then(|it| it.result(number));
            let result = match (result.unwrap_or(Value::Int(0)), kind) {
                (result, ParamKind::Float) => result.into_float(),
                (result, _) => result,
            };
            match result {
                Value::Float(value) => self.set_float(word, value)?,
                _ => self.set_int(word, result.int())?,
            }
            values.insert(position, result);
        }
        self.report(name, &values)
    }

    pub fn report_trigger(&mut self, op: Op) -> Step {
        let inputs = op.operands() as i32 - i32::from(op == Op::BindTrigger);
        let mut values = Vec::new();
        for index in 0..inputs {
            let word = self.raw(index)?;
            let is_raw = matches!(index, 1 | 4 | 5) || op == Op::BindTrigger && index == 3;
            values.push(match is_raw {
                true => Value::Int(word),
                false => self.value(word, None)?,
            });
        }
        if op == Op::BindTrigger {
            self.store(inputs, TRIGGER_ADDRESS)?;
        }
        self.report(op.name(), &values)
    }

    /// As the native reads it, or else as it is stored.
    fn value(&mut self, word: i32, kind: Option<ParamKind>) -> Step<Value> {
        let is_untyped = kind.is_none_or(|it| it == ParamKind::Any);
        if kind == Some(ParamKind::Float) || is_untyped && self.holds_float(word)? {
            return self.float_of(word).map(Value::Float);
        }
        let value = self.int_of(word)?;
        let is_literal = matches!(Operand::of(word), Operand::Int(_));
        Ok(match kind {
            Some(ParamKind::Int | ParamKind::Constant) => Value::Int(value),
            _ if is_untyped && !(is_literal && value < ADDRESS_LIMIT) => Value::Int(value),
            None | Some(ParamKind::Any | ParamKind::Label) => Value::Address(value as u32),
            _ => (self.memory.text(value)).map_or(Value::Address(value as u32), Value::Text),
        })
    }

    fn report(&mut self, command: &str, arguments: &[Value]) -> Step {
        let event = Event {
            frame: self.frame,
            script: &self.script().name(),
            command,
            arguments,
            condition: None,
            function: None,
        };
        self.host.report(&event, self.place_of(self.script()));
        self.spend(self.scenario.cost_of_event() + 8 * arguments.len() as u64)
    }
}
