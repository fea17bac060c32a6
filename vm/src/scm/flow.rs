//! Jumps, AND and OR lists, GOSUB, the CALL of LCS and VCS, and the switch of San Andreas.

use std::cmp::Ordering;
use std::rc::Rc;

use scmc_dialects::Role;

use super::code::{Argument, Instruction, Position};
use super::machine::{Machine, Next};
use super::operation::Operation;
use super::script::{Condition, Return};
use crate::FaultKind::{
    BadArgument, BadInstruction, BadJump, BadScript, StackOverflow, StackUnderflow,
};
use crate::outcome::Step;

/// The table that SWITCH_START opens and SWITCH_CONTINUED fills.
#[derive(Default)]
pub(super) struct Switch {
    value: i32,
    default: i32,
    cases: Vec<(i32, i32)>,
    cases_left: usize,
}

/// The three bytes that open a CALL.
struct CallCounts {
    inputs: u32,
    outputs: u32,
    shift: u32,
}

impl CallCounts {
    const FIRST_INPUT: usize = 4;

    fn of(call: &Instruction<'_>) -> Option<Self> {
        match (call.operation, &*call.arguments) {
            (
                Operation::Flow(Role::Call | Role::CallNot),
                &[
                    Argument::Int(inputs),
                    Argument::Int(outputs),
                    Argument::Int(shift),
                    ..,
                ],
            ) => Some(Self {
                inputs: inputs as u32,
                outputs: outputs as u32,
                shift: shift as u32,
            }),
            _ => None,
        }
    }
}

/// How many cells further on the callee's locals lie. Only a CALL moves them.
pub(super) fn frame_shift(call: &Instruction<'_>) -> u32 {
    CallCounts::of(call).map_or(0, |it| it.shift)
}

impl<'a> Machine<'a> {
    pub fn flow(&mut self, role: Role, instruction: &Rc<Instruction<'a>>) -> Step<Next> {
        let flag = self.script().condition.flag;
        match role {
            Role::Wait => {
                let time = self.int(instruction, 0)?;
                self.script_mut().wake_time = self.now() + i64::from(time);
                return Ok(Next::Yield);
            }
            Role::GotoIfTrue if !flag => {}
            Role::GotoIfFalse | Role::GosubIfFalse | Role::ReturnIfFalse if flag => {}
            Role::Goto | Role::GotoIfTrue | Role::GotoIfFalse => {
                let label = self.int(instruction, 0)?;
                self.jump(label)?;
            }
            Role::AndOr => self.open_list(instruction)?,
            Role::Gosub | Role::GosubIfFalse => {
                let label = self.int(instruction, 0)?;
                self.gosub(instruction, self.resolve(label)?)?;
            }
            Role::GosubFile => {
                let target = self.label_in_main(instruction)?;
                self.gosub(instruction, target)?;
            }
            Role::Return if self.return_leaves_function() => {
                self.conclude(instruction, false);
                self.leave_function(None)?;
            }
            Role::Return | Role::ReturnIfFalse => self.return_from_gosub()?,
            Role::ReturnTrue | Role::ReturnFalse => {
                self.conclude(instruction, role == Role::ReturnTrue);
                self.return_from_gosub()?;
            }
            Role::Call | Role::CallNot => self.call(instruction)?,
            Role::SwitchStart => self.start_switch(instruction)?,
            Role::SwitchContinued => self.add_cases(instruction.arguments_from(0))?,
            Role::ScriptName => self.name_script(instruction)?,
            Role::StartScript => self.start_at_label(false, instruction)?,
            Role::LaunchSubscript => self.start_at_label(true, instruction)?,
            Role::LaunchMission => return self.launch_mission(instruction),
            Role::StartStreamedScript => self.start_streamed(instruction)?,
            Role::TerminateCustom
                if !self.script().kind.is_custom || self.script().kind.is_mission =>
            {
                let message =
                    "TERMINATE_THIS_CUSTOM_SCRIPT does not end a game script or a mission";
                self.warn(
                    *BadScript
                        .because(message)
                        .with_help("use TERMINATE_THIS_SCRIPT"),
                );
            }
            Role::Terminate | Role::TerminateCustom => {
                self.terminate(self.current);
                return Ok(Next::Yield);
            }
            Role::CleoCall => self.enter_function(instruction)?,
            Role::CleoReturn | Role::CleoReturnWith | Role::CleoReturnFail => {
                self.return_from_function(role, instruction)?;
            }
            Role::PopFloat => self.pop_float(instruction)?,
            // Nobody skips a cutscene here, and the rest only mark a place.
            _ => {}
        }
        Ok(Next::Continue)
    }

    #[inline]
    pub fn resolve(&self, label: i32) -> Step<Position> {
        let unit = match label {
            ..0 => self.script().base,
            _ => self.header.as_ref().map(|_| 0),
        };
        let offset = label.unsigned_abs();
        match unit {
            Some(unit) if offset as usize <= self.code.units[unit].bytes.len() => {
                Ok(Position { unit, offset })
            }
            _ => Err(BadJump.because(match (unit, label) {
                (Some(_), _) => format!("label {label} lies past the end of the code"),
                (_, ..0) => format!("label {label} is for a mission, and this script is not one"),
                _ => format!("label {label} leads into main.scm, which is not part of this run"),
            })),
        }
    }

    #[inline]
    fn jump(&mut self, label: i32) -> Step {
        self.script_mut().next = self.resolve(label)?;
        Ok(())
    }

    fn open_list(&mut self, instruction: &Instruction<'a>) -> Step {
        let code = self.int(instruction, 0)?;
        let more = i32::from(!self.features.andor_counts_from_one);
        self.script_mut().condition = match (code, code.wrapping_add(more)) {
            (0, _) => Condition::default(),
            (_, count @ 1..=8) => Condition::list(false, count as u8),
            (21.., count @ 21..=28) => Condition::list(true, count as u8 - 20),
            (8 | 28, _) => {
                self.warn(
                    *BadArgument.because("the game ignores every condition of a list of nine"),
                );
                Condition::deaf(code == 8)
            }
            _ => {
                return Err(
                    BadArgument.because(format!("ANDOR {code} is no list that the game knows"))
                );
            }
        };
        Ok(())
    }

    fn gosub(&mut self, call: &Rc<Instruction<'a>>, target: Position) -> Step {
        let (depth, began) = (self.limits.gosub_depth.min(1024), self.instructions);
        let script = self.script_mut();
        if script.stack.len() >= depth as usize {
            let message = format!("the stack overflows: the game holds {depth} return addresses");
            let help = "look for a GOSUB that is left by a jump, or that calls itself";
            return Err(StackOverflow.because(message).with_help(help));
        }
        let call = Rc::clone(call);
        script.stack.push(Return {
            call,
            target,
            began,
        });
        script.next = target;
        Ok(())
    }

    fn call(&mut self, call: &Rc<Instruction<'a>>) -> Step {
        let counts =
            CallCounts::of(call).ok_or_else(|| BadInstruction.because("CALL has no counts"))?;
        let label = self.int(call, 3)?;
        // The game stores each input as it reads it, so a frame shift that is too small shows.
        for input in 0..counts.inputs {
            let value = self.int(call, CallCounts::FIRST_INPUT + input as usize)?;
            let cell = self.frame_cell(counts.shift + input)?;
            self.memory.set_cell(cell, value as u32)?;
        }
        self.gosub(call, self.resolve(label)?)?;
        self.script_mut().frame_base += counts.shift;
        Ok(())
    }

    fn frame_cell(&self, slot: u32) -> Step<u32> {
        self.local_address(slot).map_err(|mut cause| {
            cause.kind = StackOverflow;
            cause
        })
    }

    pub fn return_from_gosub(&mut self) -> Step {
        let script = self.script_mut();
        let Some(Return { call, .. }) = script.stack.pop() else {
            let help = "the script may have run on into a subroutine or a function";
            return Err(StackUnderflow
                .because("there is no GOSUB to return from")
                .with_help(help));
        };
        script.next = call.next();
        let Some(counts) = CallCounts::of(&call) else {
            return Ok(());
        };
        // CALLNOT inverts the running result of a whole list, not only the callee's.
        script.condition.flag ^= call.operation == Operation::Flow(Role::CallNot);
        script.frame_base = script.frame_base.saturating_sub(counts.shift);
        let results: Vec<u32> = (0..counts.outputs)
            .map(|output| {
                self.memory
                    .cell(self.frame_cell(counts.shift + counts.inputs + output)?)
            })
            .collect::<Step<_>>()?;
        let targets = call.arguments_from(CallCounts::FIRST_INPUT + counts.inputs as usize);
        (targets.iter().zip(results)).try_for_each(|(&target, value)| self.store(target, value))
    }

    fn start_switch(&mut self, instruction: &Instruction<'a>) -> Step {
        let (count, most) = (
            self.int(instruction, 1)?,
            self.limits.switch_cases.unwrap_or(75),
        );
        if count as u32 > most {
            return Err(
                BadArgument.because(format!("a switch has up to {most} cases, not {count}"))
            );
        }
        (self.switch.value, self.switch.default) =
            (self.int(instruction, 0)?, self.int(instruction, 3)?);
        self.switch.cases.clear();
        self.switch.cases_left = count as usize;
        self.add_cases(instruction.arguments_from(4))
    }

    fn add_cases(&mut self, operands: &[Argument]) -> Step {
        for pair in operands.chunks_exact(2).take(self.switch.cases_left) {
            let case = (self.number(pair[0])? as i32, self.number(pair[1])? as i32);
            self.switch.cases.push(case);
            self.switch.cases_left -= 1;
        }
        let Switch {
            value,
            default,
            ref cases,
            cases_left: 0,
        } = self.switch
        else {
            return Ok(());
        };
        if !cases.is_sorted_by_key(|case| case.0) {
            return Err(
                BadArgument.because("the game bisects a switch, but its cases do not ascend")
            );
        }
        self.jump(bisect(cases, value).unwrap_or(default))
    }
}

/// The label for `value`, found as the game does it. That decides which of two equal cases runs.
fn bisect(cases: &[(i32, i32)], value: i32) -> Option<i32> {
    let (mut low, mut high) = (0, cases.len().checked_sub(1)?);
    while high - low > 1 {
        let middle = (low + high) / 2;
        match value.cmp(&cases[middle].0) {
            Ordering::Equal => return Some(cases[middle].1),
            Ordering::Less => high = middle,
            Ordering::Greater => low = middle,
        }
    }
    let found = [cases[high], cases[low]]
        .into_iter()
        .find(|it| it.0 == value);
    found.map(|case| case.1)
}
