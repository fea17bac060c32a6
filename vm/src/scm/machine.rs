//! The state of a run, and the step that changes it.

use std::rc::Rc;

use scmc_dialects::{Dialect, Features, Limits};
use scmc_scm::DecodeError;
use scmc_scm::binary::{Binary, Header};

use super::cleo::Cleo;
use super::code::{Code, Instruction, Position};
use super::director::Traced;
use super::flow::Switch;
use super::guesses::Guesses;
use super::memory::{Memory, SCRIPT_SPACE};
use super::operation::Operation;
use super::scheduler::Missions;
use super::script::{Kind, Script};
use super::timers::ScreenTimers;
use super::world::Surroundings;
use super::{Director, Place, Refusal, Setup, Watcher, game};
use crate::host::Host;
use crate::outcome::{Cause, Step};
use crate::{Fault, Observer, Outcome, Scenario, Value};

/// An operand can address this much, whatever the main script declares.
const GLOBAL_BYTES: usize = 0x1_0010;
const MOST_WARNINGS: usize = 20;

/// What follows an instruction.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Next {
    Continue,
    Yield,
    /// This other script has a turn now, after which the current one goes on.
    Enter(usize),
}

pub(super) struct Machine<'a> {
    pub setup: Setup<'a>,
    pub dialect: &'a Dialect,
    pub features: Features,
    pub limits: Limits,
    pub header: Option<Header>,
    pub scenario: &'a Scenario,
    pub host: Host<'a, Place>,
    pub watcher: Option<&'a mut dyn Watcher>,
    pub director: Option<&'a mut dyn Director>,
    /// Set by each command that is traced.
    pub traced: Option<Traced>,
    pub world: Surroundings,
    pub memory: Memory,
    pub guesses: Guesses,
    pub screen_timers: ScreenTimers,
    pub code: Code<'a>,
    /// By slot. The first script keeps slot 0 for good, so that a scenario can read its locals.
    pub scripts: Vec<Script<'a>>,
    /// The slots of the scripts that are alive, oldest first.
    pub order: Vec<usize>,
    pub current: usize,
    pub scripts_started: u64,
    pub missions: Missions,
    pub switch: Switch,
    pub cleo: Cleo,
    pub frame: u32,
    pub instructions: u64,
    pub most_work: u64,
    /// Kept between game commands to save an allocation.
    pub values: Vec<Value>,
    warnings: Vec<Fault<Place>>,
}

impl<'a> Machine<'a> {
    pub fn new(
        setup: Setup<'a>,
        scenario: &'a Scenario,
        frames: u32,
        observer: Observer<'a>,
    ) -> Result<Self, Refusal> {
        let dialect = setup.dialect;
        let mut binary =
            Binary::read(setup.bytecode, setup.script_img, dialect).map_err(Refusal::Binary)?;
        let is_custom = binary.header.is_none();
        let lookup = |name: &str| game::signature(name, dialect);
        let mut machine = Self {
            setup,
            dialect,
            features: *dialect.features(),
            limits: *dialect.limits(),
            header: binary.header.take(),
            scenario,
            host: Host::new(scenario, &lookup, dialect.address_book(), observer)
                .map_err(Refusal::Scenario)?,
            watcher: None,
            director: None,
            traced: None,
            world: Surroundings::new(scenario),
            memory: Memory::default(),
            guesses: Guesses::default(),
            screen_timers: ScreenTimers::default(),
            code: Code::new(dialect, is_custom),
            scripts: Vec::new(),
            order: Vec::new(),
            current: 0,
            scripts_started: 0,
            missions: Missions::default(),
            switch: Switch::default(),
            cleo: Cleo::default(),
            frame: 0,
            instructions: 0,
            most_work: 100 * scenario.steps() + 20_000 * u64::from(frames),
            values: Vec::new(),
            warnings: Vec::new(),
        };
        let booted = machine.boot(&binary);
        booted.map_err(|cause| Refusal::Binary(DecodeError::new(0, cause.message)))?;
        Ok(machine)
    }

    fn boot(&mut self, binary: &Binary<'a>) -> Step {
        let is_custom = self.header.is_none();
        let main = binary.units.first().filter(|_| !is_custom);
        (self.memory).reserve(main.map_or(0, |it| it.bytes.len()).max(GLOBAL_BYTES))?;
        for (index, unit) in binary.units.iter().enumerate() {
            let address = match index {
                0 if !is_custom => SCRIPT_SPACE,
                _ => self.memory.reserve(unit.bytes.len())?,
            };
            self.code.load(unit, None, address, &mut self.memory)?;
        }
        self.missions.locals = self.memory.reserve(4 * self.mission_cells() as usize)?;
        let is_mission = is_custom && self.setup.extension == "cm";
        let kind = Kind {
            is_launched: is_mission,
            is_mission,
            is_custom,
        };
        let entry = Position {
            unit: 0,
            offset: self.code.units[0].entry,
        };
        self.start(entry, is_custom.then_some(0), kind)?;
        self.script_mut().is_legacy = matches!(self.setup.extension, "cs3" | "cs4");
        Ok(())
    }

    #[inline]
    pub fn script(&self) -> &Script<'a> {
        &self.scripts[self.current]
    }

    #[inline]
    pub fn script_mut(&mut self) -> &mut Script<'a> {
        &mut self.scripts[self.current]
    }

    /// Gives a condition's result to the compare flag.
    #[inline]
    pub fn conclude(&mut self, instruction: &Instruction<'_>, result: bool) {
        (self.script_mut().condition).feed(result != instruction.is_negated);
    }

    pub fn step(&mut self) -> Step<Next> {
        if self.watcher.is_some() {
            self.show_watcher(true, |watcher, run| watcher.step(run));
            if self.host.is_stopped {
                return Ok(Next::Yield);
            }
        }
        let script = &mut self.scripts[self.current];
        let instruction = match self.code.fetch(script.next, &mut self.memory) {
            Ok(instruction) => instruction,
            Err(cause) => {
                // Past the end there is no source line, so the last instruction is to blame.
                if (script.next.offset as usize) < self.code.units[script.next.unit].bytes.len() {
                    script.at = script.next;
                }
                return Err(cause);
            }
        };
        (script.at, script.next) = (instruction.at, instruction.next());
        self.instructions += 1;
        self.memory.work += 1 + instruction.bytes.len() as u64 / 32;
        if self.is_portable_script() {
            self.check_portable(&instruction)?;
        }
        let Some(director) = self.director.take() else {
            return self.execute(&instruction);
        };
        let next = self.execute_directed(director, &instruction);
        self.director = Some(director);
        next
    }

    pub fn execute(&mut self, instruction: &Rc<Instruction<'a>>) -> Step<Next> {
        match instruction.operation {
            Operation::Flow(role) => return self.flow(role, instruction),
            Operation::Control(control) => return self.control(control, instruction),
            Operation::Operator(operator) => self.operate(operator, instruction),
            Operation::Math(math) => self.calculate(math, instruction),
            Operation::Memory(access) => self.access(access, instruction),
            Operation::Text(text) => self.work_on_text(text, instruction),
            Operation::Foreign {
                has_this,
                has_result,
            } => self.call_foreign(has_this, has_result, instruction),
            Operation::Game(habit) => self.ask_the_game(habit, instruction),
        }?;
        Ok(if self.host.is_stopped {
            Next::Yield
        } else {
            Next::Continue
        })
    }

    /// Places a cause at the current instruction.
    pub fn fault(&self, cause: Cause) -> Fault<Place> {
        let script = self.script();
        Fault {
            kind: cause.kind,
            message: cause.message,
            help: cause.help,
            frame: self.frame,
            script: script.name.clone(),
            place: self.code.place(script.at),
            callers: (script.callers().into_iter())
                .map(|at| self.code.place(at))
                .collect(),
        }
    }

    pub fn warn(&mut self, cause: Cause) {
        let place = self.code.place(self.script().at);
        if self.warnings.len() < MOST_WARNINGS && self.warnings.iter().all(|it| it.place != place) {
            self.warnings.push(self.fault(cause));
        }
    }

    pub fn finish(self, mut fault: Option<Fault<Place>>) -> Outcome<Place> {
        let code_size = self.code.size();
        Outcome {
            frames: self.frame,
            instructions: self.instructions,
            code_run: self.code.bytes_run.min(code_size),
            code_size,
            scripts_left: self.order.len(),
            mismatches: self.host.checker.finish(self.order.is_empty(), &mut fault),
            fault,
            warnings: self.warnings,
        }
    }
}
