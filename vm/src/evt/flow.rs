//! Branches, loops and switches. Nothing stores an offset: the game scans forward for each target.

use scmc_evt::word::ADDRESS_LIMIT;
use scmc_evt::{Op, Trap};

use super::machine::{Instruction, Machine};
use crate::FaultKind::{BadJump, BadScript, StackOverflow, StackUnderflow};
use crate::outcome::{Cause, Step};

const MOST_LABELS: usize = 15;
const DEEPEST: usize = 8;
/// A loop's count below this is a variable.
const LOWEST_COUNT: i32 = -10_000_000;
const LEAK: &str =
    "a Goto out of a loop or a switch, or a BreakLoop out of a switch, leaves it open";

pub(super) struct OpenLoop {
    body: i32,
    count: i32,
}

pub(super) struct OpenSwitch {
    value: i32,
    state: Search,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Search {
    Looking,
    Done,
    GroupHolds,
    GroupFails,
}

fn unopened(what: &str) -> Box<Cause> {
    StackUnderflow.because(format!("no {what} is open, which hangs the game"))
}

impl Machine<'_> {
    pub fn check_code(&self, address: i32) -> Step {
        match self.memory.get(address) {
            Some(_) => Ok(()),
            None => Err(BadJump
                .because(format!("there is no code at 0x{address:X}"))
                .with_help("check --load-address; a run has none of the game's own scripts")),
        }
    }

    /// The game reads on past a missing `End`, into words that a run does not have.
    pub fn labels_from(&mut self, mut at: i32) -> Step<Vec<(i8, i32)>> {
        let mut labels = Vec::new();
        while let Ok(instruction) = self.fetch(at) {
            at = instruction.next();
            match (
                instruction.op,
                self.memory.get(instruction.at.wrapping_add(8)),
            ) {
                (Some(Op::End), _) => break,
                (Some(Op::Label), _) if labels.len() == MOST_LABELS => {
                    let message = format!("a script with over {MOST_LABELS} labels hangs the game");
                    return Err(BadScript.because(message));
                }
                (Some(Op::Label), Some(id)) => labels.push((id as i8, at)),
                _ => {}
            }
        }
        Ok(labels)
    }

    pub fn goto(&mut self, target: i32) -> Step {
        let labels = &self.script().labels;
        let label = labels.iter().find(|it| i32::from(it.0) == target);
        self.script_mut().next = match label {
            Some(&(_, at)) => at,
            None if target < ADDRESS_LIMIT => self.check_code(target).map(|()| target)?,
            None if target == Trap::StackOverflow as i32 => {
                return Err(StackOverflow.because("the calls have filled the script's stack"));
            }
            None if target == Trap::NothingToReturnTo as i32 => {
                return Err(StackUnderflow.because("there is nothing to return to"));
            }
            None => {
                let message = format!("there is no label {target}, which hangs the game");
                return Err(BadJump
                    .because(message)
                    .with_help("labels are from 0 to 127"));
            }
        };
        Ok(())
    }

    /// The next instruction at this level that is `closer` or that `stops` picks.
    pub fn scan(
        &mut self,
        opens: fn(Op) -> bool,
        closer: Op,
        stops: fn(Op) -> bool,
    ) -> Step<Instruction> {
        let (mut at, mut depth) = (self.script().next, 0_u32);
        loop {
            let instruction = self.fetch(at)?;
            at = instruction.next();
            match instruction.op {
                Some(Op::End) => {
                    let message = format!("no {} follows, which hangs the game", closer.name());
                    return Err(BadJump.because(message));
                }
                Some(op) if depth == 0 && (op == closer || stops(op)) => return Ok(instruction),
                Some(op) if op == closer => depth -= 1,
                Some(op) if opens(op) => depth += 1,
                _ => {}
            }
        }
    }

    pub fn skip_past(&mut self, opens: fn(Op) -> bool, closer: Op, stops: fn(Op) -> bool) -> Step {
        self.script_mut().next = self.scan(opens, closer, stops)?.next();
        Ok(())
    }

    pub fn test(&mut self, op: Op) -> Step {
        let left = self.int(0)?;
        let holds = match op {
            Op::IfFlag => left & self.raw(1)? != 0,
            Op::IfNotFlag => left & self.raw(1)? == 0,
            _ => compare(op, left, self.int(1)?),
        };
        if holds {
            return Ok(());
        }
        self.skip_past(Op::is_if, Op::EndIf, |op| op == Op::Else)
    }

    pub fn open_loop(&mut self) -> Step {
        let (count, body) = (self.raw(0)?, self.script().next);
        if self.script().loops.len() == DEEPEST {
            return Err((StackOverflow.because("a ninth open loop hangs the game")).with_help(LEAK));
        }
        self.script_mut().loops.push(OpenLoop { body, count });
        Ok(())
    }

    pub fn end_loop(&mut self) -> Step {
        let mut open = (self.script_mut().loops.pop()).ok_or_else(|| unopened("loop"))?;
        let goes_on = match open.count {
            0 => true,
            LOWEST_COUNT.. => {
                open.count -= 1;
                open.count != 0
            }
            variable => {
                let left = self.int_of(variable)?.wrapping_sub(1);
                self.set_int(variable, left)?;
                left != 0
            }
        };
        if goes_on {
            self.script_mut().next = open.body;
            self.script_mut().loops.push(open);
        }
        Ok(())
    }

    pub fn break_loop(&mut self) -> Step {
        (self.script_mut().loops.pop()).ok_or_else(|| unopened("loop"))?;
        self.skip_past(|op| op == Op::Loop, Op::EndLoop, |_| false)
    }

    pub fn open_switch(&mut self, value: i32) -> Step {
        if self.script().switches.len() == DEEPEST {
            let cause = StackOverflow.because("a ninth open switch hangs the game");
            return Err(cause.with_help(LEAK));
        }
        let state = Search::Looking;
        self.script_mut().switches.push(OpenSwitch { value, state });
        Ok(())
    }

    /// A case, or one of the instructions that end one.
    pub fn in_switch(&mut self, op: Op) -> Step {
        use Search::*;
        enum Then {
            GoOn,
            NextCase,
            Finish,
        }
        let open = self.script_mut().switches.pop();
        let OpenSwitch { value, state } = open.ok_or_else(|| unopened("switch"))?;
        let (state, then) = match (op, state) {
            (Op::EndSwitch, _) => return Ok(()),
            (Op::BreakSwitch, _) | (_, Done) => (state, Then::Finish),
            (Op::EndCaseGroup, GroupHolds) => (Done, Then::Finish),
            (Op::EndCaseGroup, _) => (Looking, Then::NextCase),
            (Op::CaseAndEq, GroupFails) => (state, Then::NextCase),
            (Op::CaseOrEq | Op::CaseAndEq, _) if value == self.int(0)? => (GroupHolds, Then::GoOn),
            (Op::CaseOrEq, GroupHolds) => (state, Then::GoOn),
            (Op::CaseOrEq, _) => (state, Then::NextCase),
            (Op::CaseAndEq, _) => (GroupFails, Then::NextCase),
            (_, GroupHolds | GroupFails) => (state, Then::Finish),
            _ if self.case_holds(op, value)? => (Done, Then::GoOn),
            _ => (state, Then::NextCase),
        };
        self.script_mut().switches.push(OpenSwitch { value, state });
        // The game's scans overlook `CaseFlag` and `SwitchConst`.
        let stops: fn(Op) -> bool = match then {
            Then::GoOn => return Ok(()),
            Then::NextCase => |op| op == Op::EndCaseGroup || op.is_case() && op != Op::CaseFlag,
            Then::Finish => |_| false,
        };
        self.script_mut().next = self.scan(|op| op == Op::Switch, Op::EndSwitch, stops)?.at;
        Ok(())
    }

    fn case_holds(&mut self, op: Op, value: i32) -> Step<bool> {
        Ok(match op {
            Op::CaseDefault => true,
            Op::CaseFlag => value & self.raw(0)? != 0,
            Op::CaseRange => (self.int(0)?..=self.int(1)?).contains(&value),
            _ => compare(op, value, self.int(0)?),
        })
    }
}

fn compare(op: Op, left: i32, right: i32) -> bool {
    match op {
        Op::IfEq | Op::CaseEq => left == right,
        Op::IfNe | Op::CaseNe => left != right,
        Op::IfLt | Op::CaseLt => left < right,
        Op::IfGt | Op::CaseGt => left > right,
        Op::IfLe | Op::CaseLe => left <= right,
        _ => left >= right,
    }
}
