//! CLEO_CALL and its returns.
//!
//! CLEO 2 saves the caller's locals and nothing else. CLEO 4 also saves the compare flag and the
//! open list. CLEO 5 also saves the GOSUB stack, and checks the number of results.

use std::ops::Range;
use std::rc::Rc;

use scmc_dialects::Role;

use crate::FaultKind::{BadArgument, BadScript, StackOverflow, StackUnderflow, UnbalancedCall};
use crate::Value;
use crate::outcome::Step;
use crate::scm::code::{Argument, Instruction, Position};
use crate::scm::director::CALL_HEAD;
use crate::scm::machine::Machine;
use crate::scm::script::{CleoFrame, Kind, Return};

/// One pool serves all scripts.
const MOST_FRAMES: usize = 1024;

impl<'a> Machine<'a> {
    pub fn enter_function(&mut self, call: &Rc<Instruction<'a>>) -> Step {
        let (target, base) = self.target_of(call)?;
        let inputs = self.counted(call, 1)?;
        let cells = self.limits.locals.min(self.script().cells) as usize;
        if inputs.len() > cells {
            return Err(BadArgument.because(format!("a function takes at most {cells} arguments")));
        }
        self.memory.work += self.order.len() as u64 / 16;
        let frames: usize = self
            .order
            .iter()
            .map(|&it| self.scripts[it].functions.len())
            .sum();
        if frames.max(self.script().functions.len()) >= MOST_FRAMES {
            let message = format!("the stack overflows: CLEO holds {MOST_FRAMES} calls");
            let help = "look for a function that always calls itself, or that is left by a jump";
            return Err(StackOverflow.because(message).with_help(help));
        }

        let saves_condition = self.features.cleo_call_saves_state;
        let start = self.script().locals;
        let locals = self.memory.read(start, 4 * cells)?;
        let (mut new_locals, mut texts) = (Vec::with_capacity(4 * cells), Vec::new());
        let mut new_guesses = Vec::new();
        for (&input, cell) in inputs.iter().zip((start..).step_by(4)) {
            new_guesses.extend(self.guess_in(input).map(|guess| (cell, guess)));
            let value = if saves_condition && input.is_text() {
                self.text_argument(input, start..start + locals.len() as u32, &mut texts)?
            } else {
                self.number(input)?
            };
            new_locals.extend(value.to_le_bytes());
        }
        if self.call_clears_locals() {
            new_locals.resize(4 * cells, 0);
        }
        self.memory.write(start, &new_locals)?;
        let guesses = self.guesses.within(start..start + locals.len() as u32);
        (self.guesses).replace(start..start + new_locals.len() as u32, new_guesses);

        let (saves_stack, began) = (self.is_cleo_5(), self.instructions);
        let script = self.script_mut();
        let frame = CleoFrame {
            entry: Return {
                call: Rc::clone(call),
                target,
                began,
            },
            inputs: inputs.len(),
            locals,
            guesses,
            base: std::mem::replace(&mut script.base, base),
            condition: saves_condition.then(|| std::mem::take(&mut script.condition)),
            stack: saves_stack.then(|| std::mem::take(&mut script.stack)),
            texts,
        };
        script.functions.push(frame);
        script.next = target;
        Ok(())
    }

    /// Its address. CLEO 4 passes a global itself; anything else is a copy, which joins `copies`.
    fn text_argument(
        &mut self,
        input: Argument,
        locals: Range<u32>,
        copies: &mut Vec<u32>,
    ) -> Step<u32> {
        if input.capacity().is_some() && !self.is_cleo_5() {
            let address = self.address(input)?;
            if !locals.contains(&address) {
                return Ok(address);
            }
        }
        let text = self.text(input)?;
        let copy = self.memory.allocate_text(&text)?;
        copies.push(copy);
        Ok(copy)
    }

    fn call_clears_locals(&self) -> bool {
        let script = self.script();
        let is_for_cleo_3 = script.is_legacy && self.setup.extension == "cs3";
        let Kind {
            is_custom,
            is_mission,
            ..
        } = script.kind;
        self.dialect.cleo_call_clears_locals(is_custom, is_mission) && !is_for_cleo_3
    }

    /// Where the function starts, and the unit that its labels count from.
    fn target_of(&mut self, call: &Instruction<'a>) -> Step<(Position, Option<usize>)> {
        let target = call.argument(0)?;
        if !target.is_text() {
            let label = self.number(target)? as i32;
            return Ok((self.resolve(label)?, self.script().base));
        }
        let reference = self.text(target)?;
        let shown = Value::Text(reference.clone());
        let at = (reference.iter().position(|&it| it == b'@'))
            .filter(|_| self.is_cleo_5())
            .ok_or_else(|| {
                BadArgument.because(format!("{shown} is not a function that this CLEO can call"))
            })?;
        let file = self.file_named(&reference[at + 1..]).ok_or_else(|| {
            let help = "list the module under `files` in a scenario";
            BadScript
                .because(format!("the module of {shown} is not part of this run"))
                .with_help(help)
        })?;
        let (unit, exports) = self.load_file(file)?;
        let export = (exports
            .iter()
            .find(|it| it.name.eq_ignore_ascii_case(&reference[..at])))
        .ok_or_else(|| BadScript.because(format!("the module does not export {shown}")))?;
        Ok((
            Position {
                unit,
                offset: export.offset,
            },
            Some(unit),
        ))
    }

    /// The operands that the count at `index` announces. CLEO 5 takes a missing count as 0.
    fn counted<'i>(
        &mut self,
        instruction: &'i Instruction<'a>,
        index: usize,
    ) -> Step<&'i [Argument]> {
        if self.is_cleo_5() && index == instruction.arguments.len() {
            return Ok(&[]);
        }
        let (count, rest) = (
            self.int(instruction, index)?,
            instruction.arguments_from(index + 1),
        );
        rest.get(..count as u32 as usize).ok_or_else(|| {
            let (name, given) = (instruction.command.name, rest.len());
            UnbalancedCall.because(format!("{name} announces {count} values, but has {given}"))
        })
    }

    /// In CLEO 5, a RETURN with no GOSUB to return from is a failed return from the function.
    pub fn return_leaves_function(&self) -> bool {
        let script = self.script();
        script.stack.is_empty() && !script.functions.is_empty() && self.is_strict()
    }

    pub fn return_from_function(&mut self, role: Role, instruction: &Instruction<'a>) -> Step {
        let results = match role {
            Role::CleoReturn => Some(self.counted(instruction, 0)?),
            Role::CleoReturnWith => {
                let is_true = self.int(instruction, 0)? != 0;
                self.conclude(instruction, is_true);
                Some(instruction.arguments_from(1))
            }
            _ => {
                self.conclude(instruction, false);
                None
            }
        };
        self.leave_function(results)
    }

    /// With no results, the caller's variables are skipped.
    pub fn leave_function(&mut self, results: Option<&[Argument]>) -> Step {
        let Some(frame) = self.script().functions.last() else {
            let help = "the script may have run on into a function; end it or jump before that";
            return Err(StackUnderflow
                .because("there is no call to return from")
                .with_help(help));
        };
        let call = Rc::clone(&frame.entry.call);
        let targets = call.arguments_from(CALL_HEAD + frame.inputs);
        if let Some(results) = results {
            self.check_result_count(results.len(), targets.len())?;
        }
        let copies_text = self.dialect.cleo_returns_text();
        let mut values = Vec::new();
        for (&result, target) in results.unwrap_or_default().iter().zip(targets) {
            self.check_result_target(*target)?;
            let value = match copies_text && (result.is_text() || target.is_text()) {
                true => Value::Text(self.text(result)?),
                false => Value::Int(self.number(result)? as i32),
            };
            values.push((value, self.guess_in(result)));
        }

        let script = self.script_mut();
        let Some(mut frame) = script.functions.pop() else {
            return Ok(());
        };
        (script.at, script.next, script.base) = (call.at, call.next(), frame.base);
        if let Some(stack) = frame.stack.take() {
            script.stack = stack;
        }
        if let Some(saved) = frame.condition {
            let result = std::mem::replace(&mut script.condition, saved).flag;
            self.conclude(&call, result);
        }
        let start = self.script().locals;
        self.memory.write(start, &frame.locals)?;
        self.free_texts(&frame);
        (self.guesses).replace(start..start + frame.locals.len() as u32, frame.guesses);
        (targets.iter().zip(&values))
            .try_for_each(|(&target, (value, guess))| self.store_value(target, value, *guess))
    }

    pub fn check_result_target(&self, target: Argument) -> Step {
        if target.capacity().is_none() || self.dialect.cleo_returns_text() {
            return Ok(());
        }
        Err(BadArgument.because("before CLEO 5, a call cannot store its result in a text variable"))
    }

    fn check_result_count(&self, given: usize, wanted: usize) -> Step {
        let most = self.dialect.call_results();
        if given > most {
            return Err(BadArgument.because(format!("a function returns at most {most} values")));
        }
        let is_tolerated = match self.dialect.cleo() {
            Some(5..) => self.script().is_legacy,
            // It skips the variables that are left over. CLEO 2 would run them as code.
            Some(4) => given < wanted,
            _ => false,
        };
        if given == wanted || is_tolerated {
            return Ok(());
        }
        let message = format!("the function returns {given} values, but its caller takes {wanted}");
        Err(UnbalancedCall
            .because(message)
            .with_help("every path through it must return them all"))
    }

    pub fn free_texts(&mut self, frame: &CleoFrame<'a>) {
        for &text in &frame.texts {
            self.memory.free(text);
        }
    }
}
