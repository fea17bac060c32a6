//! The state of a run: calls, their stacks and slots, time and limits.

use rustc_hash::FxHashSet;
use scmc_adhoc::binary::{Frame, Script, Sym};
use scmc_dialects::Dialect;

use super::heap::{Heap, Item, Place};
use crate::FaultKind::*;
use crate::host::Host;
use crate::outcome::{Cause, Step};
use crate::{Fault, Outcome, Scenario};

const MOST_CALLS: usize = 1024;
/// Of all open calls: their locals, and their operands.
const MOST_SLOTS: usize = 1 << 20;
/// The name that a trace gives the script.
pub(super) const SCRIPT: &str = "main";

pub(super) struct Call<'a> {
    pub frame: &'a Frame,
    pub next: usize,
    /// The offset of the instruction that is running.
    pub at: u32,
    pub first_local: usize,
    pub first_operand: usize,
    /// Below version 11, this is what a function returns.
    pub last_popped: Item<'a>,
}

pub(super) struct Machine<'a> {
    pub script: &'a Script,
    pub dialect: &'a Dialect,
    pub scenario: &'a Scenario,
    pub host: Host<'a, u32>,
    pub frame: u32,
    /// In milliseconds.
    pub wake_time: i64,
    pub is_waiting: bool,
    pub has_ended: bool,
    /// The innermost call. The others wait in `callers`, after one that stands for the game.
    pub call: Call<'a>,
    pub callers: Vec<Call<'a>>,
    pub stack: Vec<Item<'a>>,
    pub locals: Vec<Item<'a>>,
    /// By symbol.
    pub statics: Vec<Option<Item<'a>>>,
    pub heap: Heap<'a>,
    pub work: u64,
    most_work: u64,
    instructions: u64,
    offsets_run: FxHashSet<u32>,
    bytes_run: u32,
}

impl<'a> Machine<'a> {
    pub fn new(
        script: &'a Script,
        dialect: &'a Dialect,
        scenario: &'a Scenario,
        host: Host<'a, u32>,
        frames: u32,
    ) -> Self {
        Self {
            script,
            dialect,
            scenario,
            host,
            frame: 0,
            wake_time: 0,
            is_waiting: false,
            has_ended: false,
            call: Call {
                frame: &script.top,
                next: 0,
                at: 0,
                first_local: 0,
                first_operand: 0,
                last_popped: Item::Nil,
            },
            callers: Vec::new(),
            stack: Vec::new(),
            locals: Vec::new(),
            statics: vec![None; script.symbols.texts().len()],
            heap: Heap::default(),
            work: 0,
            most_work: 100 * scenario.steps() + 20_000 * u64::from(frames),
            instructions: 0,
            offsets_run: FxHashSet::default(),
            bytes_run: 0,
        }
    }

    pub fn is_running(&self) -> bool {
        !self.has_ended && !self.host.is_stopped
    }

    /// In milliseconds.
    pub fn now(&self) -> i64 {
        i64::from(self.frame) * i64::from(self.scenario.frame_time())
    }

    /// From version 11, the operands of assignments and returns are in another order, slot 0 is
    /// `self`, and statics have slots of their own.
    pub fn is_modern(&self) -> bool {
        self.script.version >= 11
    }

    pub fn run_frame(&mut self) -> Step {
        let end = self.work + self.scenario.steps();
        self.is_waiting = self.now() < self.wake_time;
        while !self.is_waiting && self.is_running() {
            if self.work > self.most_work {
                let message = format!("the run has used all its {} steps", self.most_work);
                return Err(Limit
                    .because(message)
                    .with_help("a scenario's `steps` raises the limit"));
            } else if self.work > end {
                let message = format!(
                    "the script runs {} steps with no WAIT",
                    self.scenario.steps()
                );
                return Err(NoWait
                    .because(message)
                    .with_help("the game would freeze here; put WAIT 0 in the loop"));
            }
            self.step()?;
        }
        Ok(())
    }

    fn step(&mut self) -> Step {
        let frame = self.call.frame;
        let instruction = (frame.code.get(self.call.next)).ok_or_else(|| {
            RanOffTheEnd.because("control runs past the frame's last instruction")
        })?;
        (self.call.at, self.call.next) = (instruction.offset, self.call.next + 1);
        (self.work, self.instructions) = (self.work + 1, self.instructions + 1);
        if self.offsets_run.insert(instruction.offset) {
            self.bytes_run += instruction.size;
        }
        if self.heap.is_full() {
            let calls = self
                .callers
                .iter()
                .chain([&self.call])
                .map(|it| &it.last_popped);
            let roots = self
                .stack
                .iter()
                .chain(&self.locals)
                .chain(self.statics.iter().flatten());
            self.heap.collect(roots.chain(calls).copied())?;
        }
        self.execute(instruction)
    }

    pub fn enter(&mut self, frame: &'a Frame, arguments: Vec<Item<'a>>) -> Step {
        let (first_local, count) = (self.locals.len(), frame.locals.max(0) as usize);
        let first_parameter = usize::from(self.is_modern());
        if self.callers.len() > MOST_CALLS {
            return Err(StackOverflow.because(format!("calls nest more than {MOST_CALLS} deep")));
        } else if first_local + count > MOST_SLOTS {
            return Err(Limit.because(format!("the open calls have more than {MOST_SLOTS} locals")));
        } else if !arguments.is_empty() && first_parameter + arguments.len() > count {
            return Err(BadAddress.because("the function has fewer locals than parameters"));
        }
        self.work += (count / 16 + arguments.len() / 4) as u64;
        self.locals.resize(first_local + count, Item::Nil);
        for (index, argument) in arguments.into_iter().enumerate() {
            self.locals[first_local + first_parameter + index] = argument;
        }
        let call = Call {
            frame,
            next: 0,
            at: self.call.at,
            first_local,
            first_operand: self.stack.len(),
            last_popped: Item::Nil,
        };
        self.callers.push(std::mem::replace(&mut self.call, call));
        Ok(())
    }

    pub fn leave(&mut self, result: Item<'a>) -> Step {
        self.has_ended = self.callers.len() == 1;
        if !self.has_ended
            && let Some(caller) = self.callers.pop()
        {
            self.locals.truncate(self.call.first_local);
            self.stack.truncate(self.call.first_operand);
            self.call = caller;
            return self.push(result);
        }
        Ok(())
    }

    pub fn push(&mut self, item: Item<'a>) -> Step {
        let (depth, size) = (
            self.stack.len() - self.call.first_operand,
            self.call.frame.stack,
        );
        // The sizes that compilers write for older versions can be short.
        if self.is_modern() && depth as i64 >= size.into() {
            return Err(StackOverflow.because(format!(
                "the frame declares a stack of {size}, and needs more"
            )));
        } else if self.stack.len() >= MOST_SLOTS {
            return Err(Limit.because(format!("the stack holds more than {MOST_SLOTS} values")));
        }
        self.stack.push(item);
        Ok(())
    }

    pub fn pop(&mut self) -> Step<Item<'a>> {
        let has_one = self.stack.len() > self.call.first_operand;
        let item = if has_one { self.stack.pop() } else { None };
        item.ok_or_else(|| {
            StackUnderflow.because("the instruction needs more than the stack holds")
        })
    }

    pub fn pop_value(&mut self) -> Step<Item<'a>> {
        match self.pop()? {
            Item::Place(place) => self.load(place),
            value => Ok(value),
        }
    }

    /// In the order in which they were pushed.
    pub fn pop_values(&mut self, count: i32) -> Step<Vec<Item<'a>>> {
        let mut values = (0..count as u32)
            .map(|_| self.pop_value())
            .collect::<Step<Vec<_>>>()?;
        values.reverse();
        Ok(values)
    }

    pub fn pop_place(&mut self) -> Step<Place> {
        match self.pop()? {
            Item::Place(place) => Ok(place),
            other => Err(BadArgument.because(format!("{} cannot be stored into", other.kind()))),
        }
    }

    pub fn load(&mut self, place: Place) -> Step<Item<'a>> {
        match place {
            Place::Static(name) if self.statics[name.0 as usize].is_none() => {
                self.native_named(name)
            }
            _ => self.cell(place).copied(),
        }
    }

    pub fn cell(&mut self, place: Place) -> Step<&mut Item<'a>> {
        match place {
            Place::Local(index) => Ok(&mut self.locals[index]),
            Place::Element(id, index) => Ok(&mut self.heap.arrays[id][index]),
            Place::Static(name) => {
                let script = self.script;
                self.statics[name.0 as usize]
                    .as_mut()
                    .ok_or_else(|| undefined(script, name))
            }
        }
    }

    pub fn fault(&self, cause: Cause) -> Fault<u32> {
        Fault {
            kind: cause.kind,
            message: cause.message,
            help: cause.help,
            frame: self.frame,
            script: SCRIPT.to_owned(),
            place: self.call.at,
            callers: self.callers.iter().skip(1).rev().map(|it| it.at).collect(),
        }
    }

    pub fn finish(self, mut fault: Option<Fault<u32>>, file_size: usize) -> Outcome<u32> {
        let first = self.script.top.code.first();
        Outcome {
            frames: self.frame,
            instructions: self.instructions,
            code_run: self.bytes_run,
            code_size: first.map_or(0, |it| file_size as u32 - it.offset),
            scripts_left: usize::from(!self.has_ended),
            mismatches: self.host.checker.finish(self.has_ended, &mut fault),
            fault,
            warnings: Vec::new(),
        }
    }
}

/// Quoted and escaped, because it comes from the file.
pub(super) fn shown(text: &[u8]) -> crate::Value {
    crate::Value::Text(text[..text.len().min(80)].to_vec())
}

pub(super) fn undefined(script: &Script, name: Sym) -> Box<Cause> {
    let message = format!("{} is not defined", shown(&script.symbols[name]));
    BadAddress
        .because(message)
        .with_help("a native has to be declared with --commands")
}
