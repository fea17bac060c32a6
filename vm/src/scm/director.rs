//! A run whose answers come from its caller, which is how two programs get the same ones.

use std::ops::ControlFlow;
use std::rc::Rc;

use scmc_dialects::{Command, CommandId, Dialect, ParamKind, Role};

use super::code::{Argument, Instruction};
use super::machine::{Machine, Next};
use super::memory::Memory;
use super::operation::Operation;
use super::world::Output;
use super::{MissionStart, Place};
use crate::Value;
use crate::outcome::Step;

/// The label and the count of a CLEO_CALL.
pub const CALL_HEAD: usize = 2;

/// Scripts use these for a test that is always, or never, true.
const CONSTANT_TESTS: [&str; 6] = [
    "IS_PC_VERSION",
    "TRUE",
    "RETURN_TRUE",
    "IS_AUSTRALIAN_GAME",
    "FALSE",
    "RETURN_FALSE",
];

/// One dealing of a script with the game.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Exchange {
    pub frame: u32,
    pub place: Place,
    pub command: CommandId,
    pub is_negated: bool,
    /// In the order of the instruction. A call of a function has its inputs and then its results.
    pub operands: Vec<Passed>,
    /// The answer to a condition, before any NOT.
    pub condition: Option<bool>,
}

/// A place in the script's own code or memory moves with every edit. So it is given as the text
/// that stands there, or else as a [`Value::Address`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Passed {
    pub value: Value,
    pub is_output: bool,
    /// For an output, what it held before the command.
    pub earlier: Value,
}

#[derive(Clone, Copy)]
pub(super) struct Traced {
    pub condition: Option<bool>,
}

/// Watches a run, and has the last word on what the game answers.
pub trait Director {
    /// The instruction is about to run, unless this stops the run.
    fn reaches(&mut self, place: Place) -> ControlFlow<()>;

    /// Whether the CLEO_CALL there is answered like a command, and its function is left out.
    fn answers_call(&mut self, _place: Place) -> bool {
        false
    }

    /// `None` leaves it to the game.
    fn mission_start(&self) -> Option<MissionStart> {
        None
    }

    /// May change the outputs and the condition, and may stop the run.
    fn answer(&mut self, exchange: &mut Exchange) -> ControlFlow<()>;
}

/// Whether each run of the command is an [`Exchange`]. The machine does the others by itself.
pub fn asks_the_game(command: CommandId, dialect: &Dialect) -> bool {
    let command = dialect.command(command);
    let operation = Operation::of(&command, command.role, dialect);
    may_be_exchange(operation, &command) && !matches!(operation, Operation::Memory(_))
}

impl<'a> Machine<'a> {
    pub fn execute_directed(
        &mut self,
        director: &mut dyn Director,
        instruction: &Rc<Instruction<'a>>,
    ) -> Step<Next> {
        let place = self.code.place(instruction.at);
        if director.reaches(place).is_break() {
            return Ok(self.stop());
        }
        let is_answered_call = instruction.operation == Operation::Flow(Role::CleoCall)
            && director.answers_call(place);
        if !is_answered_call && !may_be_exchange(instruction.operation, &instruction.command) {
            return self.execute(instruction);
        }
        let first = if is_answered_call { CALL_HEAD } else { 0 };
        let arguments = instruction.arguments_from(first);
        let mut operands = Vec::with_capacity(arguments.len());
        for index in first..first + arguments.len() {
            let is_output = self.is_output(instruction, index)?;
            let value = self.passed_value(instruction, index, is_output);
            operands.push(Passed {
                earlier: value.clone(),
                value,
                is_output,
            });
        }

        let before = self.script().condition;
        let (next, condition) = if is_answered_call {
            (Next::Continue, None)
        } else {
            self.traced = None;
            let next = self.execute(instruction)?;
            match self.traced {
                Some(Traced { condition }) => (next, condition),
                None => return Ok(next),
            }
        };
        for (operand, index) in operands.iter_mut().zip(first..) {
            if operand.is_output {
                operand.value = self.passed_value(instruction, index, true);
            }
        }

        let mut exchange = Exchange {
            frame: self.frame,
            place,
            command: instruction.command.id,
            is_negated: instruction.is_negated,
            operands: operands.clone(),
            condition,
        };
        if director.answer(&mut exchange).is_break() {
            return Ok(self.stop());
        }
        for ((old, new), &target) in operands.iter().zip(&exchange.operands).zip(arguments) {
            if old.is_output && old.value != new.value {
                self.store_value(target, &new.value, None)?;
            }
        }
        if let Some(answer) = exchange.condition.filter(|&it| Some(it) != condition) {
            self.script_mut().condition = before;
            self.conclude(instruction, answer);
        }
        Ok(next)
    }

    fn stop(&mut self) -> Next {
        self.host.is_stopped = true;
        Next::Yield
    }

    fn is_output(&mut self, instruction: &Instruction<'a>, index: usize) -> Step<bool> {
        let is_last = index + 1 == instruction.arguments.len();
        Ok(match instruction.operation {
            Operation::Flow(Role::CleoCall) => {
                let inputs = self.int(instruction, 1)? as usize;
                index - CALL_HEAD >= inputs
            }
            Operation::Foreign { has_result, .. } => has_result && is_last,
            Operation::Game(habit) if habit.output == Output::Pick => is_last,
            _ => (instruction.command.param(index)).is_some_and(|it| it.is_output),
        })
    }

    fn passed_value(
        &mut self,
        instruction: &Instruction<'a>,
        index: usize,
        is_output: bool,
    ) -> Value {
        let (argument, param) = (
            instruction.arguments[index],
            instruction.command.param(index),
        );
        if param.is_some_and(|it| it.kind == ParamKind::Label) {
            return Value::Address(0);
        }
        // An operand that cannot be read is the instruction's own fault to report.
        match self.value(argument, param).unwrap_or(Value::Address(0)) {
            Value::Int(number) if !is_output && matches!(argument, Argument::Var(_)) => {
                self.pointed_at(number as u32).unwrap_or(Value::Int(number))
            }
            value => value,
        }
    }

    /// `None` unless the address is in the scripts' own memory.
    fn pointed_at(&mut self, address: u32) -> Option<Value> {
        if Memory::is_the_games(address) {
            return None;
        }
        let text = self.memory.text(address).ok()?;
        let is_plain = !text.is_empty() && text.iter().all(|it| (b' '..=b'~').contains(it));
        Some(match is_plain {
            true => Value::Text(text),
            false => Value::Address(address),
        })
    }
}

fn may_be_exchange(operation: Operation, command: &Command) -> bool {
    match operation {
        Operation::Game(_) => !CONSTANT_TESTS.contains(&command.name),
        Operation::Foreign { .. } => true,
        Operation::Memory(access) => access.is_traced(),
        _ => false,
    }
}
