//! Calls of machine code: the game's, which a scenario answers, or a few instructions in the script.

use super::scanf::{take_float, take_int};
use super::x86;
use crate::FaultKind::{BadAddress, BadArgument, BadInstruction, Limit, UnbalancedCall};
use crate::Value;
use crate::host::Callee;
use crate::outcome::Step;
use crate::scenario::{Answer, Convention, Native};
use crate::scm::code::{Argument, Instruction};
use crate::scm::guesses::Guess;
use crate::scm::machine::{Machine, Next};
use crate::scm::memory::{FIRST_VALID, Memory};
use crate::scm::script::Kind;
use crate::scm::starting::BASE_OFFSET;

const MOST_ARGUMENTS: usize = 32;
const FLOAT_REGISTERS: usize = 8;
/// What CLEO_SetScriptVersion takes for CLEO 5.
const CLEO_5_VERSION: u32 = 0x0500_0000;

struct Call {
    address: u32,
    this: Option<u32>,
    /// In C's order, which is the reverse of the script's.
    arguments: Vec<u32>,
    /// How many arguments the script removes afterwards.
    pop: i32,
    /// The object or an argument is made up.
    has_guess: bool,
}

struct Returned {
    value: Value,
    is_guess: bool,
}

impl<'a> Machine<'a> {
    pub fn call_foreign(
        &mut self,
        has_this: bool,
        has_result: bool,
        instruction: &Instruction<'a>,
    ) -> Step {
        let counts = 1 + usize::from(has_this);
        let mut call = Call {
            address: self.pointer(instruction.argument(0)?)?,
            this: has_this
                .then(|| self.int(instruction, 1))
                .transpose()?
                .map(|it| it as u32),
            arguments: Vec::new(),
            pop: self.int(instruction, counts + 1)?,
            has_guess: (instruction.arguments_from(1).iter())
                .take(
                    instruction
                        .arguments
                        .len()
                        .saturating_sub(1 + usize::from(has_result)),
                )
                .any(|&it| self.guess_in(it).is_some()),
        };
        if call.address < FIRST_VALID {
            return Err(BadAddress.because(format!("there is no function at 0x{:X}", call.address)));
        }
        let mut inputs = instruction.arguments_from(counts + 2);
        let target = has_result
            .then(|| inputs.split_off_last())
            .flatten()
            .copied();
        let announced = self.int(instruction, counts)?;
        self.check_argument_count(announced, inputs.len())?;
        target.map_or(Ok(()), |it| self.check_result_target(it))?;

        let mut shown: Vec<Value> = vec![Value::Address(call.address)];
        shown.extend(call.this.map(Value::Address));
        let mut copies = Vec::new();
        // CLEO 4 pushes zeros for the arguments that are announced and missing.
        for index in (0..announced as usize).rev() {
            let input = inputs.get(index).copied().unwrap_or(Argument::Int(0));
            let value = self.value(input, None)?;
            call.arguments.push(match (&value, input) {
                (Value::Text(_), Argument::Var(_)) if !self.is_strict() => self.address(input)?,
                (Value::Text(text), _) => {
                    let copy = self.memory.allocate_text(text)?;
                    copies.push(copy);
                    copy
                }
                (number, _) => number.int() as u32,
            });
            shown.push(value);
        }
        if let Some(most) = self.dialect.foreign_texts().filter(|&it| copies.len() > it) {
            let message = format!("a foreign call takes at most {most} texts");
            return Err(BadArgument.because(message));
        }

        let answer = (self.host).answer(Callee::Function(call.address), &shown[1..], self.frame);
        let Returned {
            value: result,
            is_guess,
        } = self.result_of(&call, answer)?;
        let guess = is_guess.then_some(Guess::Function(call.address));
        let eax = match &result {
            Value::Text(text) => self.lasting_text(text.clone())?,
            &Value::Float(float) => self.push_float(float).map(|()| 0)?,
            number => number.int() as u32,
        };
        match target {
            Some(target) if target.is_text() && eax == 0 => self.store_text(target, &[])?,
            Some(target) if target.is_text() => {
                let text = self.memory.text(eax)?;
                self.store_text(target, &text)?;
            }
            Some(target) => self.store_guess(target, eax, guess)?,
            None => {}
        }
        copies.into_iter().for_each(|copy| self.memory.free(copy));
        if self.is_strict() {
            self.conclude(
                instruction,
                if has_result { eax != 0 } else { eax as u8 != 0 },
            );
        }
        shown.extend(has_result.then_some(result));
        self.trace(instruction, &shown, None);
        Ok(())
    }

    fn check_argument_count(&self, announced: i32, given: usize) -> Step {
        let is_tolerated = self.is_cleo_5() && self.script().is_legacy;
        if announced as u32 as usize > MOST_ARGUMENTS {
            let message =
                format!("a foreign call has 0 to {MOST_ARGUMENTS} arguments, not {announced}");
            Err(BadArgument.because(message))
        } else if announced as usize != given && !is_tolerated {
            let message = format!("the call announces {announced} arguments, but has {given}");
            Err(UnbalancedCall.because(message))
        } else {
            Ok(())
        }
    }

    fn result_of(&mut self, call: &Call, answer: Option<&Answer>) -> Step<Returned> {
        let count = call.arguments.len() as i32;
        let native = answer.and_then(|it| it.acts_as);
        let convention = native
            .map(Native::convention)
            .or(answer.and_then(|it| it.convention));
        // What the scenario says of a function comes first, as it may be for another executable.
        let known = self.dialect.address_book().function_at(call.address);
        let known = known.filter(|_| convention.is_none());
        let signature = known.and_then(|it| it.signature);
        let mut given = answer.and_then(|it| it.result(0));
        if signature.is_some_and(|it| it.result.is_float()) {
            given = Some(given.unwrap_or(Value::Int(0)).into_float());
        }
        let function =
            known.map_or_else(|| format!("0x{:X}", call.address), |it| it.name.to_owned());
        self.cleo.may_have_float = given.is_none() && native.is_none() && signature.is_none();
        let interpreted = match answer {
            None if !Memory::is_the_games(call.address) => self.interpret(call)?,
            _ => None,
        };
        let (result, removed) = if let Some(exit) = interpreted {
            let result = Returned {
                value: Value::Int(exit.eax as i32),
                is_guess: exit.has_guessed,
            };
            (result, exit.removed)
        } else {
            let removed = match (convention, signature) {
                (Some(Convention::Cdecl), _) => 0,
                (Some(Convention::Stdcall | Convention::Thiscall), _) => count,
                (None, Some(signature)) => signature.removed() as i32,
                // Of an unknown function, only that it removes all its arguments or none.
                (None, None) => {
                    if call.pop == 0 {
                        count
                    } else {
                        0
                    }
                }
            };
            let value = native
                .map(|it| self.act_as(it, call))
                .transpose()?
                .or(given);
            let result = Returned {
                is_guess: value.is_none(),
                value: value.unwrap_or(Value::Int(0)),
            };
            (result, removed)
        };
        let is_method = convention == Some(Convention::Thiscall)
            || signature.is_some_and(|it| it.needs_object());
        if is_method && call.this.is_none() {
            let message = format!("the function {function} is a method, but gets no object");
            return Err(UnbalancedCall.because(message));
        } else if i64::from(removed) + i64::from(call.pop) != i64::from(count) {
            let pop = call.pop;
            let message = format!(
                "the call of {function} unbalances the stack: it pushes {count}, \
                 the function removes {removed} and the script {pop}"
            );
            let help = "after a cdecl function the script removes every argument; after a stdcall or thiscall one, none";
            return Err(UnbalancedCall.because(message).with_help(help));
        }
        Ok(result)
    }

    /// `None` if scmc cannot follow the script's machine code, which is no fault of the script.
    fn interpret(&mut self, call: &Call) -> Step<Option<x86::Exit>> {
        let routine = x86::Routine {
            address: call.address,
            this: call.this,
            arguments: &call.arguments,
            has_guess: call.has_guess,
        };
        match x86::run(&mut self.memory, &routine) {
            Err(cause) if cause.kind == Limit && self.excuses(BadInstruction) => {
                self.warn(*cause);
                Ok(None)
            }
            Err(mut cause) if cause.kind == Limit => {
                cause.kind = BadInstruction;
                Err(cause)
            }
            exit => exit.map(Some),
        }
    }

    fn push_float(&mut self, float: f32) -> Step {
        if self.cleo.floats.len() == FLOAT_REGISTERS {
            let help = "a function that returns a float needs POP_FLOAT after it";
            return Err(UnbalancedCall
                .because("the float stack overflows")
                .with_help(help));
        }
        self.cleo.floats.push(float);
        Ok(())
    }

    pub fn pop_float(&mut self, instruction: &Instruction<'a>) -> Step {
        let unknown = std::mem::take(&mut self.cleo.may_have_float).then_some(0.0);
        let float = unknown.or_else(|| self.cleo.floats.pop()).ok_or_else(|| {
            let help = "in a scenario, write a float result with a decimal point";
            UnbalancedCall
                .because("no foreign call has left a float to pop")
                .with_help(help)
        })?;
        self.store(instruction.argument(0)?, float.to_bits())
    }

    fn act_as(&mut self, native: Native, call: &Call) -> Step<Value> {
        let argument = |index: usize| {
            let missing =
                || UnbalancedCall.because("the function takes more arguments than it gets");
            call.arguments.get(index).copied().ok_or_else(missing)
        };
        let mut text = || self.memory.text(argument(0)?);
        Ok(match native {
            Native::Strlen => Value::Int(text()?.len() as i32),
            Native::Atoi => {
                Value::Int(take_int(&mut text()?.trim_ascii(), b'd').unwrap_or(0) as i32)
            }
            Native::Atof => Value::Float(take_float(&mut text()?.trim_ascii()).unwrap_or(0.0)),
            Native::SetScriptVersion => {
                let (address, version) = (argument(0)?, argument(1)?);
                let script = (self.scripts.iter_mut().find(|it| it.address == address))
                    .ok_or_else(|| {
                        BadAddress.because(format!("there is no script at 0x{address:X}"))
                    })?;
                script.is_legacy = version < CLEO_5_VERSION;
                Value::Int(0)
            }
            Native::ProcessOneCommand => Value::Int(self.step_record(call.this.unwrap_or(0))?),
        })
    }

    /// Runs one instruction of a script record that the caller has made, with blank locals.
    /// Gives 0 to go on, 1 if it yields, and 0xFF for an error.
    fn step_record(&mut self, record: u32) -> Step<i32> {
        let address = self.memory.cell(record.wrapping_add(BASE_OFFSET + 4))?;
        let entry = (self.code.position_at(address)).ok_or_else(|| {
            BadAddress.because(format!("there is no script code at 0x{address:X}"))
        })?;
        self.memory.work += self.code.units.len() as u64 / 4;
        if self.cleo.is_stepping {
            return Err(Limit.because("a stepped script cannot step another"));
        }
        let kind = Kind {
            is_custom: true,
            ..Default::default()
        };
        let slot = self.start(entry, Some(entry.unit), kind)?;
        let caller = std::mem::replace(&mut self.current, slot);
        self.cleo.is_stepping = true;
        let next = self.step();
        (self.current, self.cleo.is_stepping) = (caller, false);
        self.terminate(slot);
        Ok(next.map_or(0xFF, |next| (next != Next::Continue).into()))
    }
}

impl Native {
    fn convention(self) -> Convention {
        match self {
            Self::Strlen | Self::Atoi | Self::Atof => Convention::Cdecl,
            Self::SetScriptVersion => Convention::Stdcall,
            Self::ProcessOneCommand => Convention::Thiscall,
        }
    }
}
