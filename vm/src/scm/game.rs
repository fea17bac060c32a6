//! The commands that act on the game. They are traced, and the scenario or the world answers them.

use scmc_dialects::{Command, Dialect, Naming, Param, ParamKind, Support};

use super::code::{Argument, Instruction};
use super::director::Traced;
use super::guesses::Guess;
use super::machine::Machine;
use super::operation::{Control, Operation};
use super::world::{Effect, Habit, Output, Question};
use crate::FaultKind::{BadArgument, BadInstruction};
use crate::host::{Callee, Signature};
use crate::outcome::Step;
use crate::{Event, Value};

/// The answer to a command that the machine carries out itself.
pub(super) struct Reply {
    pub holds: bool,
    /// `None` leaves the command's output as it is.
    pub result: Option<Value>,
}

impl Reply {
    pub fn without_result(holds: bool) -> Self {
        Self {
            holds,
            result: None,
        }
    }
}

/// Of a command that a scenario names.
pub(super) fn signature<'a>(name: &str, dialect: &'a Dialect) -> Result<Signature<'a>, String> {
    let id = (dialect.find_command(name.as_bytes(), Naming::Gta3script))
        .ok_or_else(|| format!("{} has no command {name}", dialect.title()))?;
    let command = dialect.command(id);
    let (is_condition, outputs) = match Operation::of(&command, command.role, dialect) {
        Operation::Game(habit) => {
            let outputs = command.params.iter().filter(|it| it.is_output);
            let picked = (habit.output == Output::Pick).then_some(ParamKind::Any);
            (
                command.is_condition,
                outputs.map(|it| it.kind).chain(picked).collect(),
            )
        }
        Operation::Foreign { .. } | Operation::Control(Control::StartCustom { .. }) => {
            (false, vec![])
        }
        Operation::Memory(access) if access.is_traced() => (false, vec![]),
        Operation::Flow(role) if super::starting::is_traced(role) => (false, vec![]),
        _ => return Err(format!("{} is run, not traced or answered", command.name)),
    };
    Ok(Signature {
        name: command.name,
        is_condition,
        outputs,
    })
}

fn is_text(param: &Param) -> bool {
    matches!(
        param.kind,
        ParamKind::TextLabel | ParamKind::TextLabel16 | ParamKind::String | ParamKind::Buffer
    )
}

/// The plugins' tables have no type for a pointer.
fn names_pointer(param_name: &str) -> bool {
    let endings = ["address", "Address", "pointer", "Ptr", "token"];
    endings.iter().any(|it| param_name.ends_with(it))
}

impl<'a> Machine<'a> {
    pub fn trace(
        &mut self,
        instruction: &Instruction<'a>,
        arguments: &[Value],
        condition: Option<bool>,
    ) {
        let function = match arguments.first() {
            Some(&Value::Address(address)) => self.dialect.address_book().function_at(address),
            _ => None,
        };
        let event = Event {
            frame: self.frame,
            script: &self.scripts[self.current].name,
            command: instruction.command.name,
            arguments,
            condition,
            function: function.map(|it| it.name),
        };
        self.memory.work += self.scenario.cost_of_event();
        let place = self.code.place(instruction.at);
        self.traced = Some(Traced { condition });
        self.host.report(&event, place);
        if let Some(watcher) = &mut self.watcher {
            self.host.is_stopped |= watcher.event(&event, place).is_break();
        }
    }

    /// As the command understands it.
    pub fn value(&mut self, argument: Argument, param: Option<&Param>) -> Step<Value> {
        if argument.is_text() {
            return self.text(argument).map(Value::Text);
        }
        let bits = self.number(argument)?;
        Ok(match (param, argument) {
            // A number may stand for a text, such as the ordinal of a library's function.
            (Some(param), _) if is_text(param) => {
                (self.text_at(bits)).map_or(Value::Int(bits as i32), Value::Text)
            }
            (
                Some(Param {
                    kind: ParamKind::Float,
                    ..
                }),
                _,
            )
            | (
                None
                | Some(Param {
                    kind: ParamKind::Any,
                    ..
                }),
                Argument::Float(_),
            ) => Value::Float(f32::from_bits(bits)),
            (
                None
                | Some(Param {
                    kind: ParamKind::Any,
                    ..
                }),
                Argument::Var(_),
            ) => Value::of_untyped(bits),
            _ => Value::Int(bits as i32),
        })
    }

    pub fn ask_the_game(&mut self, habit: Habit, instruction: &Instruction<'a>) -> Step {
        let command = &instruction.command;
        if self.script().kind.is_mission && self.world.follow_mission(command.id) {
            self.missions.progress_frame = self.frame;
        }
        if self.dialect.is_unconfirmed(command.id) {
            let message = format!("the game may have no handler for {}", command.name);
            self.warn(*BadInstruction.because(message));
        }
        let mut values = std::mem::take(&mut self.values);
        values.clear();
        let outputs = self.read_inputs(habit, instruction, &mut values)?;
        let answer = (self.host).answer(Callee::Command(command.name), &values, self.frame);
        let reply = match habit.effect {
            Some(Effect::Timer(timer)) => {
                self.set_screen_timer(timer, instruction, &values)?;
                None
            }
            Some(Effect::Ini(ini)) if answer.is_none() => self.use_ini_file(ini, &values)?,
            _ => None,
        };
        let question = Question {
            command,
            habit,
            inputs: &values,
            now: self.now(),
        };
        let is_implemented = command.support == Support::Implemented;
        let condition = (command.is_condition && is_implemented).then(|| match (answer, &reply) {
            (Some(answer), _) => answer.condition.unwrap_or(true),
            (None, Some(reply)) => reply.holds,
            (None, None) => self.world.condition(&question),
        });
        let mut results = Vec::new();
        for (number, &(_, index)) in outputs.iter().enumerate().filter(|_| is_implemented) {
            let (target, param) = (instruction.arguments[index], command.param(index));
            let is_float = param.is_some_and(|it| it.kind == ParamKind::Float);
            results.push(match (answer.and_then(|it| it.result(number)), &reply) {
                (Some(result), _) if is_float => (result.into_float(), None),
                (Some(result), _) => (result, None),
                (
                    None,
                    Some(Reply {
                        result: Some(result),
                        ..
                    }),
                ) => (result.clone(), None),
                (None, Some(_)) => (self.value(target, param)?, None),
                (None, None) => self.make_up(&question, target, index, number, condition),
            });
        }
        let keeps_output = reply.is_some_and(|it| it.result.is_none());
        for (number, (&(position, index), (result, guess))) in
            outputs.iter().zip(results).enumerate()
        {
            if !keeps_output {
                self.store_value(instruction.arguments[index], &result, guess)?;
            }
            values.insert(position + number, result);
        }
        if let Some(result) = condition {
            self.conclude(instruction, result);
        }
        self.trace(instruction, &values, condition);
        self.values = values;
        Ok(())
    }

    /// The output with this `number`, which is the operand at `index`, when nobody gives it.
    fn make_up(
        &mut self,
        question: &Question<'_>,
        target: Argument,
        index: usize,
        number: usize,
        condition: Option<bool>,
    ) -> (Value, Option<Guess>) {
        let (command, habit) = (question.command, question.habit);
        let param = command.param(index);
        let is_from_plugin = command.extension.is_some() && habit.output.is_arbitrary();
        let is_pointer = is_from_plugin
            && (self.dialect.param_name(command.id, index)).is_some_and(names_pointer);
        let wants_text = target.is_text() || param.is_some_and(is_text) && !is_pointer;
        if wants_text && habit.output != Output::Pick {
            return (Value::Text(Vec::new()), None);
        }
        // After a search that has found nothing, the game's pointer is null too.
        let is_sure_of_null = condition == Some(false) && !habit.always_fails();
        let guess = (is_from_plugin && !is_sure_of_null).then(|| Guess::Output {
            command: command.id,
            number,
            first_input: question.inputs.first().map_or(0, Value::int),
        });
        match guess {
            Some(guess) if is_pointer && self.world.is_busy && condition != Some(false) => {
                (Value::Address(self.guesses.target_of(guess)), None)
            }
            _ => (self.world.result(question, param, number, condition), guess),
        }
    }

    /// Gives, for each output, how many inputs precede it and its index among the operands.
    fn read_inputs(
        &mut self,
        habit: Habit,
        instruction: &Instruction<'a>,
        inputs: &mut Vec<Value>,
    ) -> Step<Vec<(usize, usize)>> {
        let (command, arguments) = (&instruction.command, &instruction.arguments);
        let format = habit
            .has_format
            .then(|| format_index(command, arguments))
            .flatten();
        let mut outputs = Vec::new();
        for (index, &argument) in arguments.iter().enumerate() {
            let param = command.param(index);
            let is_pick_target = habit.output == Output::Pick && index + 1 == arguments.len();
            match format {
                Some((at, first)) if at == index => {
                    inputs.push(Value::Text(
                        self.format(argument, instruction.arguments_from(first))?,
                    ));
                }
                Some((_, first)) if index >= first => break,
                _ if is_pick_target || param.is_some_and(|it| it.is_output) => {
                    outputs.push((inputs.len(), index));
                }
                // An offset changes with every edit, and says nothing about behaviour.
                _ if param.is_some_and(|it| it.kind == ParamKind::Label) => {}
                _ if habit.output == Output::Pick && command.name.ends_with("TEXT") => {
                    inputs.push(Value::Text(self.text(argument)?));
                }
                _ => inputs.push(self.value(argument, param)?),
            }
        }
        Ok(outputs)
    }

    pub fn store_value(&mut self, target: Argument, value: &Value, guess: Option<Guess>) -> Step {
        match value {
            Value::Text(text) => self.store_text(target, text),
            _ if target.is_text() => {
                Err(BadArgument.because(format!("the result {value} does not fit a text variable")))
            }
            number => self.store_guess(target, number.int() as u32, guess),
        }
    }
}

/// The operand that is the format, and the first of those that it formats.
fn format_index(command: &Command<'_>, arguments: &[Argument]) -> Option<(usize, usize)> {
    let at = command
        .params
        .iter()
        .rposition(|it| it.kind == ParamKind::String)?;
    // BREAKPOINT may leave out the flag before its text.
    if at == 1 && !is_text(&command.params[0]) && arguments.first()?.is_text() {
        return Some((0, 1));
    }
    Some((at, command.required_args()))
}
