//! The state of a run, and the frames and turns that it goes through.

use scmc_evt::{LoadAddress, Op};

use super::memory::{Memory, word_after};
use super::natives::Natives;
use super::scripts::{Relation, Script};
use super::triggers::Triggers;
use super::variables::Shared;
use crate::FaultKind::{BadInstruction, Limit, NoWait, RanOffTheEnd};
use crate::host::Host;
use crate::outcome::{Cause, Step};
use crate::{Fault, Outcome, Scenario};

const MOST_WARNINGS: usize = 20;

#[derive(Clone, Copy)]
pub(super) struct Instruction {
    pub at: i32,
    /// `None` for opcode 0, which the game skips.
    pub op: Option<Op>,
    pub count: i32,
}

impl Instruction {
    pub fn next(self) -> i32 {
        word_after(self.at, 2 + self.count)
    }
}

#[derive(PartialEq, Eq)]
pub(super) enum Turn {
    GoesOn,
    Ends,
}

pub(super) struct Machine<'a> {
    pub memory: Memory,
    pub shared: Shared,
    /// By table slot. One that has ended stays until its slot is taken.
    pub scripts: Vec<Script>,
    pub current: usize,
    /// The slots and ids of the scripts that get a turn in this frame.
    pub order: Vec<(usize, i32)>,
    pub last_id: i32,
    pub triggers: Triggers,
    pub frame: u32,
    pub natives: &'a Natives<'a>,
    pub host: Host<'a, u32>,
    pub scenario: &'a Scenario,
    work: u64,
    most_work: u64,
    instructions: u64,
    has_run: Vec<bool>,
    warnings: Vec<Fault<u32>>,
}

impl<'a> Machine<'a> {
    pub fn new(
        image: Vec<i32>,
        base: LoadAddress,
        natives: &'a Natives<'a>,
        host: Host<'a, u32>,
        scenario: &'a Scenario,
        frames: u32,
    ) -> Self {
        Self {
            has_run: vec![false; image.len()],
            memory: Memory::new(image, base),
            shared: Shared::default(),
            scripts: vec![Script::first(base.of_word(0))],
            current: 0,
            order: Vec::new(),
            last_id: 1,
            triggers: Triggers::default(),
            frame: 0,
            natives,
            host,
            scenario,
            work: 0,
            most_work: 100 * scenario.steps() + 20_000 * u64::from(frames),
            instructions: 0,
            warnings: Vec::new(),
        }
    }

    pub fn boot(&mut self) -> Step {
        self.script_mut().labels = self.labels_from(self.script().next)?;
        Ok(())
    }

    pub fn script(&self) -> &Script {
        &self.scripts[self.current]
    }

    pub fn script_mut(&mut self) -> &mut Script {
        &mut self.scripts[self.current]
    }

    pub fn is_running(&self) -> bool {
        !self.host.is_stopped && self.scripts.iter().any(|it| it.is_alive)
    }

    pub fn spend(&mut self, steps: u64) -> Step {
        self.work += steps;
        if self.work <= self.most_work {
            return Ok(());
        }
        let message = format!("the run has used all its {} steps", self.most_work);
        Err((Limit.because(message)).with_help("a scenario's `steps` raises the limit"))
    }

    pub fn run_frame(&mut self) -> Step {
        let alive = self.scripts.iter().enumerate().filter(|it| it.1.is_alive);
        self.order = alive.map(|(slot, it)| (slot, it.id)).collect();
        // The game's own sort, which is not stable.
        let count = self.order.len();
        for first in 0..count {
            for later in first + 1..count {
                let priority = |index: usize| self.scripts[self.order[index].0].priority;
                if priority(first) > priority(later) {
                    self.order.swap(first, later);
                }
            }
        }
        self.spend((count * count / 2) as u64)?;
        let mut index = 0;
        while let Some(&(slot, id)) = self.order.get(index) {
            index += 1;
            let is_ready = |this: &Self| {
                let script = &this.scripts[slot];
                script.id == id && script.is_ready() && !this.host.is_stopped
            };
            if !is_ready(self) {
                continue;
            }
            self.current = slot;
            self.script_mut().turns_due += self.script().timescale;
            while is_ready(self) && self.script().turns_due >= 1.0 {
                self.script_mut().turns_due -= 1.0;
                self.take_turn()?;
            }
        }
        Ok(())
    }

    fn take_turn(&mut self) -> Step {
        self.spend(1)?;
        if self.script().idle_turns > 0 {
            self.script_mut().idle_turns -= 1;
            return Ok(());
        }
        let steps = self.scenario.steps();
        for _ in 0..steps {
            if self.step()? == Turn::Ends || self.host.is_stopped || !self.script().is_alive {
                return Ok(());
            }
        }
        let message = format!("the script has run {steps} instructions without a wait");
        Err(NoWait
            .because(message)
            .with_help("the game would freeze: put a wait in the loop"))
    }

    fn step(&mut self) -> Step<Turn> {
        let at = self.script().next;
        if self.memory.get(at).is_some() {
            self.script_mut().at = at;
        }
        let instruction = self.fetch(at)?;
        self.script_mut().next = instruction.next();
        self.instructions += 1;
        if let Some(first) = self.memory.in_image(at) {
            let end = self
                .has_run
                .len()
                .min(first + 2 + instruction.count as usize);
            self.has_run[first..end].fill(true);
        }
        match instruction.op {
            Some(op) => self.execute(op, instruction.count),
            None => Ok(Turn::GoesOn),
        }
    }

    pub fn fetch(&mut self, at: i32) -> Step<Instruction> {
        self.spend(1)?;
        let word = |index| self.memory.get(word_after(at, index));
        let (Some(opcode), Some(count)) = (word(0), word(1)) else {
            return Err(RanOffTheEnd.because("the script runs past the end of its code"));
        };
        let op = Op::from_word(opcode);
        if op.is_none() && opcode != 0 {
            return Err(BadInstruction.because(format!("0x{opcode:X} is not an EVT opcode")));
        } else if !(0..=Op::MOST_OPERANDS as i32).contains(&count) {
            let message = format!("an instruction cannot have {count} operands");
            return Err(BadInstruction.because(message));
        }
        Ok(Instruction { at, op, count })
    }

    /// Of the current instruction. The game reads as many as the opcode has, whatever the count says.
    pub fn raw(&mut self, index: i32) -> Step<i32> {
        match self.memory.get(word_after(self.script().at, 2 + index)) {
            Some(word) => Ok(word),
            None => Err(RanOffTheEnd.because("the code ends inside this instruction")),
        }
    }

    pub fn place_of(&self, script: &Script) -> u32 {
        (script.at as u32).wrapping_sub(self.memory.base.of_word(0) as u32)
    }

    /// Places a cause at the current instruction.
    pub fn fault(&self, cause: Cause) -> Fault<u32> {
        let waiting = std::iter::successors(Some(self.script()), |it| match it.relation {
            Relation::Awaited(parent) => self.slot_of(parent).map(|slot| &self.scripts[slot]),
            _ => None,
        });
        Fault {
            kind: cause.kind,
            message: cause.message,
            help: cause.help,
            frame: self.frame.max(1),
            script: self.script().name(),
            place: self.place_of(self.script()),
            callers: waiting.skip(1).map(|it| self.place_of(it)).collect(),
        }
    }

    pub fn warn(&mut self, cause: Cause) {
        let place = self.place_of(self.script());
        if self.warnings.len() < MOST_WARNINGS && self.warnings.iter().all(|it| it.place != place) {
            self.warnings.push(self.fault(cause));
        }
    }

    pub fn finish(self, mut fault: Option<Fault<u32>>) -> Outcome<u32> {
        let scripts_left = self.scripts.iter().filter(|it| it.is_alive).count();
        Outcome {
            frames: self.frame,
            instructions: self.instructions,
            code_run: 4 * self.has_run.iter().filter(|&&it| it).count() as u32,
            code_size: 4 * self.has_run.len() as u32,
            scripts_left,
            mismatches: self.host.checker.finish(scripts_left == 0, &mut fault),
            fault,
            warnings: self.warnings,
        }
    }
}
