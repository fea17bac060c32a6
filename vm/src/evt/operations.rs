//! What each instruction does.

use scmc_evt::Op;

use super::machine::{Machine, Turn};
use super::memory::word_after;
use super::scripts::{Relation, USUAL_GROUPS};
use crate::FaultKind::DivisionByZero;
use crate::outcome::Step;

impl Machine<'_> {
    pub fn int(&mut self, index: i32) -> Step<i32> {
        self.raw(index).and_then(|word| self.int_of(word))
    }

    fn float(&mut self, index: i32) -> Step<f32> {
        self.raw(index).and_then(|word| self.float_of(word))
    }

    pub fn store(&mut self, index: i32, value: i32) -> Step {
        self.raw(index).and_then(|word| self.set_int(word, value))
    }

    fn store_float(&mut self, index: i32, value: f32) -> Step {
        self.raw(index).and_then(|word| self.set_float(word, value))
    }

    pub fn execute(&mut self, op: Op, count: i32) -> Step<Turn> {
        use Op::*;
        match op {
            End | Label | EndIf | DebugLog | DebugPrintVar | Op92 | Op93 => {}
            Op94 => return Ok(Turn::Ends),
            Wait | WaitSecs => return self.wait(op),
            Goto => self.int(0).and_then(|target| self.goto(target))?,
            Loop => self.open_loop()?,
            EndLoop => self.end_loop()?,
            BreakLoop => self.break_loop()?,
            IfEq | IfNe | IfLt | IfGt | IfLe | IfGe | IfFlag | IfNotFlag => self.test(op)?,
            Else => self.skip_past(Op::is_if, EndIf, |_| false)?,
            Switch => self.int(0).and_then(|value| self.open_switch(value))?,
            SwitchConst => self.raw(0).and_then(|value| self.open_switch(value))?,
            CaseEq | CaseNe | CaseLt | CaseGt | CaseLe | CaseGe | CaseDefault | CaseOrEq
            | CaseAndEq | CaseFlag | EndCaseGroup | CaseRange | BreakSwitch | EndSwitch => {
                self.in_switch(op)?;
            }
            Set => self.int(1).and_then(|value| self.store(0, value))?,
            SetConst => self.raw(1).and_then(|value| self.store(0, value))?,
            SetF => self.float(1).and_then(|value| self.store_float(0, value))?,
            Add | Sub | Mul | Div | Mod | BitwiseAnd | BitwiseAndConst | BitwiseOr
            | BitwiseOrConst => self.update_int(op)?,
            AddF | SubF | MulF | DivF => self.update_float(op)?,
            UseBuf | UseFBuf => self.script_mut().buffer = self.int(0)?,
            BufRead1 | BufRead2 | BufRead3 | BufRead4 | FBufRead1 | FBufRead2 | FBufRead3
            | FBufRead4 | BufPeek | FBufPeek => self.read_buffer(op)?,
            UseArray => self.script_mut().locals.array = self.int(0)?,
            UseFlagArray => self.script_mut().locals.flag_array = self.int(0)?,
            MallocArray => {
                let array = self.int(0).and_then(|count| self.memory.allocate(count))?;
                self.script_mut().locals.array = array;
                self.store(1, array)?;
            }
            Call => self.call_native(count)?,
            BindTrigger | BindPadlock => self.bind(op)?,
            Unbind => self.unbind()?,
            SetPriority => self.script_mut().priority = self.int(0)? as u8,
            SetGroup => self.script_mut().group = self.int(0)? as u8,
            SetTimescale => self.script_mut().timescale = self.float(0)?,
            SuspendGroup | ResumeGroup | SuspendOthers | ResumeOthers | SuspendThread
            | ResumeThread => self.pause(op)?,
            Return | EndThread | EndChildThread => self.kill(self.current)?,
            KillThread => {
                let id = self.int(0)?;
                self.slot_of(id).map_or(Ok(()), |slot| self.kill(slot))?;
            }
            IsThreadRunning => {
                let id = self.int(0)?;
                self.store(1, self.slot_of(id).is_some().into())?;
            }
            Exec | ExecGetTid => {
                let address = self.int(0)?;
                let slot = self.start(address, Relation::None, false)?;
                if op == ExecGetTid {
                    self.store(1, self.scripts[slot].id)?;
                }
            }
            ExecWait => {
                let address = self.int(0)?;
                self.start(address, Relation::Awaited(self.script().id), true)?;
                self.script_mut().is_awaiting = true;
                return Ok(Turn::Ends);
            }
            Thread | ChildThread => self.start_thread(op)?,
            Jump => self.restart()?,
        }
        Ok(Turn::GoesOn)
    }

    fn wait(&mut self, op: Op) -> Step<Turn> {
        let turns = match op {
            Op::Wait => self.int(0)?,
            _ => (f64::from(30.0 * self.float(0)?) + 0.5) as i32,
        };
        // The game counts down to exactly 0, so a negative wait is all but endless.
        let Some(idle) = (turns as u32).checked_sub(1) else {
            return Ok(Turn::GoesOn);
        };
        self.script_mut().idle_turns = idle;
        Ok(Turn::Ends)
    }

    fn update_int(&mut self, op: Op) -> Step {
        let (target, left) = (self.raw(0)?, self.int(0)?);
        let right = match op {
            Op::BitwiseAndConst | Op::BitwiseOrConst => self.raw(1)?,
            _ => self.int(1)?,
        };
        // `Mod` adds a half to each operand, and cuts it toward zero.
        let nudged = |value: i32| value + i32::from(value < 0);
        let result = match op {
            Op::Add => Some(left.wrapping_add(right)),
            Op::Sub => Some(left.wrapping_sub(right)),
            Op::Mul => Some(left.wrapping_mul(right)),
            Op::Div => left.checked_div(right),
            Op::Mod => nudged(left).checked_rem(nudged(right)),
            Op::BitwiseAnd | Op::BitwiseAndConst => Some(left & right),
            _ => Some(left | right),
        };
        let message = || format!("dividing {left} by {right} crashes the game");
        self.set_result(
            target,
            result.ok_or_else(|| DivisionByZero.because(message()))?,
        )
    }

    fn update_float(&mut self, op: Op) -> Step {
        let (left, right) = (self.float(0)?, self.float(1)?);
        let result = match op {
            Op::AddF => left + right,
            Op::SubF => left - right,
            Op::MulF => left * right,
            _ if right == 0.0 => {
                let message = "a float divided by zero has no fixed-point value";
                return Err(DivisionByZero.because(message));
            }
            _ => left / right,
        };
        self.store_float(0, result)
    }

    fn read_buffer(&mut self, op: Op) -> Step {
        if matches!(op, Op::BufPeek | Op::FBufPeek) {
            let address = word_after(self.script().buffer, self.int(1)?);
            let word = *self.memory.word(address)?;
            return match op {
                Op::BufPeek => self.store(0, word),
                _ => self.store_float(0, word as f32),
            };
        }
        for index in 0..op.operands() as i32 {
            let address = self.script().buffer;
            let word = *self.memory.word(address)?;
            self.script_mut().buffer = word_after(address, 1);
            if op < Op::UseFBuf {
                self.store(index, word)?;
            } else {
                let value = self.float_of(word)?;
                self.store_float(index, value)?;
            }
        }
        Ok(())
    }

    fn pause(&mut self, op: Op) -> Step {
        let (value, own) = (self.int(0)?, self.script().id);
        let is_on = matches!(op, Op::SuspendGroup | Op::SuspendOthers | Op::SuspendThread);
        match op {
            Op::SuspendGroup | Op::ResumeGroup => self.suspend(|_| true, value as u8, is_on),
            Op::SuspendOthers | Op::ResumeOthers => {
                self.suspend(|id| id != own, value as u8, is_on)
            }
            _ => self.suspend(|id| id == value, USUAL_GROUPS, is_on),
        }
    }

    /// The game takes the first closer for the block's own, so such blocks cannot nest.
    fn start_thread(&mut self, op: Op) -> Step {
        let (closer, relation) = match op {
            Op::Thread => (Op::EndThread, Relation::None),
            _ => (Op::EndChildThread, Relation::Child(self.script().id)),
        };
        let body = self.script().next;
        self.skip_past(|_| false, closer, |_| false)?;
        self.start(body, relation, true).map(drop)
    }

    fn restart(&mut self) -> Step {
        let address = self.int(0)?;
        self.check_code(address)?;
        let labels = self.labels_from(address)?;
        for child in self.family_of(self.current)?.into_iter().skip(1) {
            self.scripts[child].is_alive = false;
        }
        let script = self.script_mut();
        (script.next, script.labels, script.timescale) = (address, labels, 1.0);
        script.loops.clear();
        script.switches.clear();
        Ok(())
    }
}
