//! Starting scripts, missions and streamed scripts.

use scmc_dialects::{Features, HeaderLayout, Role};
use scmc_scm::binary::{Header, UnitId};

use super::code::{Argument, Instruction, Position};
use super::machine::{Machine, Next};
use super::memory::SCRIPT_SPACE;
use super::script::{Condition, Kind, Script};
use super::world::PATIENCE;
use crate::FaultKind::{BadArgument, BadJump, BadScript, Limit};
use crate::Value;
use crate::outcome::Step;

/// CLEO's scripts are outside the game's pool.
const MOST_SCRIPTS: usize = 1024;
/// Offsets into a script's record, which scripts read through its address.
pub(super) const NAME_OFFSET: u32 = 8;
pub(super) const BASE_OFFSET: u32 = 0x10;
const RECORD_TAIL: u32 = 0x20;

/// When a mission that is launched first runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MissionStart {
    /// Up to its first WAIT, before the script that launches it goes on.
    AtOnce,
    NextFrame,
}

impl MissionStart {
    pub fn of(features: &Features) -> Self {
        match features.header {
            HeaderLayout::Prefixed => Self::AtOnce,
            _ => Self::NextFrame,
        }
    }
}

impl<'a> Machine<'a> {
    fn own_cells(&self) -> u32 {
        self.limits
            .frame_cells
            .unwrap_or(self.limits.locals)
            .min(0x1_0000)
    }

    pub fn mission_cells(&self) -> u32 {
        (self.limits.mission_locals_end.min(0x1_0000)).max(self.own_cells() + 2)
    }

    /// Gives the new script's slot. It first runs in the next frame.
    pub fn start(&mut self, entry: Position, base: Option<usize>, kind: Kind) -> Step<usize> {
        let pool = self.limits.running_scripts.unwrap_or(128) as usize;
        let is_pooled = |&&slot: &&usize| !self.scripts[slot].kind.is_custom;
        if !kind.is_custom && self.order.iter().filter(is_pooled).count() >= pool.max(1) {
            return Err(BadScript.because(format!("the game runs at most {pool} scripts at once")));
        }
        self.memory.work += self.scripts.len() as u64 / 4;
        if kind.is_mission {
            self.make_way_for_mission()?;
        }
        let is_free =
            |&slot: &usize| !self.scripts[slot].is_alive && !self.scripts[slot].is_in_turn;
        let slot = (1..self.scripts.len())
            .find(is_free)
            .unwrap_or(self.scripts.len());
        if slot >= MOST_SCRIPTS {
            return Err(Limit.because(format!("more than {MOST_SCRIPTS} scripts run at once")));
        }

        // Before the locals come two links, the name, the position and the GOSUB stack.
        let has_base = self.features.header == HeaderLayout::Streamed;
        let head = 0x18 + 4 * (self.limits.gosub_depth.min(64) + u32::from(has_base));
        let size = (head + 4 * (self.own_cells() + 2) + RECORD_TAIL) as usize;
        let address = match self.scripts.get(slot) {
            Some(old) => old.address,
            None => self.memory.reserve(size)?,
        };
        self.memory.fill(address, size, 0)?;
        if let Some(unit) = base.filter(|_| has_base) {
            (self.memory).set_cell(address + BASE_OFFSET, self.code.units[unit].address)?;
        }
        let (locals, cells) = if kind.is_mission && self.limits.first_mission_local > 0 {
            (self.missions.locals, self.mission_cells())
        } else {
            (address + head, self.own_cells())
        };
        self.guesses.replace(locals..locals + 4 * cells, Vec::new());
        self.scripts_started += 1;
        let script = Script {
            serial: self.scripts_started,
            name: "noname".into(),
            kind,
            is_alive: true,
            is_in_turn: false,
            at: entry,
            next: entry,
            base,
            wake_time: 0,
            address,
            locals,
            cells,
            timers: locals + 4 * self.own_cells(),
            frame_base: 0,
            condition: Condition::default(),
            stack: Vec::new(),
            functions: Vec::new(),
            is_legacy: kind.is_custom
                && self
                    .scripts
                    .get(self.current)
                    .is_some_and(|it| it.is_legacy),
            checks_death_arrest: true,
            has_death_arrest_run: false,
            launch_ticket: None,
        };
        if slot < self.scripts.len() {
            let old = std::mem::replace(&mut self.scripts[slot], script);
            old.functions
                .into_iter()
                .for_each(|frame| self.free_texts(&frame));
        } else {
            self.scripts.push(script);
        }
        self.order.push(slot);
        Ok(slot)
    }

    pub fn running_mission(&self) -> Option<usize> {
        (self.order.iter().copied()).find(|&it| self.scripts[it].kind.is_mission)
    }

    /// Random answers put the player at several missions' doors at once, which no script has to
    /// allow for. So the launches queue up, and a mission that outlives its death is dropped.
    fn holds_launch_back(&mut self) -> bool {
        if !self.world.has_improvised || self.script().kind.is_mission {
            return false;
        }
        self.memory.work += self.order.len() as u64 / 4;
        let ticket = self.instructions;
        let ticket = *self.script_mut().launch_ticket.get_or_insert(ticket);
        let is_ahead = |&slot: &usize| {
            self.scripts[slot]
                .launch_ticket
                .is_some_and(|it| it < ticket)
        };
        let running = self.running_mission();
        let is_overdue = self.frame - self.missions.progress_frame > PATIENCE + 50;
        if self.order.iter().any(is_ahead) || running.is_some() && !is_overdue {
            return true;
        }
        running.into_iter().for_each(|slot| self.terminate(slot));
        self.script_mut().launch_ticket = None;
        false
    }

    fn make_way_for_mission(&mut self) -> Step {
        self.missions.progress_frame = self.frame;
        self.world.begin_mission();
        if let Some(old) = self.running_mission() {
            let name = &self.scripts[old].name;
            let message = format!("a mission is loaded over `{name}`, which has not ended");
            let help = "the game has room for one mission; the run goes on without the old one";
            self.warn(*BadScript.because(message).with_help(help));
            self.terminate(old);
        }
        (self.memory).fill(self.missions.locals, 4 * self.mission_cells() as usize, 0)
    }

    pub fn terminate(&mut self, slot: usize) {
        self.scripts[slot].is_alive = false;
        self.order.retain(|&it| it != slot);
    }

    pub fn start_with(
        &mut self,
        entry: Position,
        base: Option<usize>,
        kind: Kind,
        arguments: &[Argument],
    ) -> Step {
        let most = self.limits.script_arguments.min(self.own_cells());
        if arguments.len() > most as usize {
            return Err(BadArgument.because(format!("a new script takes at most {most} arguments")));
        }
        let values = self.numbers(arguments)?;
        let slot = self.start(entry, base, kind)?;
        let cells = (self.scripts[slot].locals..).step_by(4);
        (cells.zip(values)).try_for_each(|(cell, value)| self.memory.set_cell(cell, value))
    }

    pub fn start_at_label(&mut self, is_launched: bool, instruction: &Instruction<'a>) -> Step {
        let entry = self.label_in_main(instruction)?;
        let kind = Kind {
            is_launched,
            ..Kind::default()
        };
        self.start_with(entry, None, kind, instruction.arguments_from(1))
    }

    pub fn label_in_main(&mut self, instruction: &Instruction<'a>) -> Step<Position> {
        match self.int(instruction, 0)? {
            ..0 => {
                let name = instruction.command.name;
                Err(BadJump.because(format!("{name} only takes a label of the main script")))
            }
            label => self.resolve(label),
        }
    }

    /// Loads the unit afresh, unless a script is still running in it.
    pub fn entry_of(&mut self, unit: usize) -> Step<Position> {
        let is_in_use = |&slot: &usize| self.scripts[slot].base == Some(unit);
        let loaded = &self.code.units[unit];
        if !self.order.iter().any(is_in_use) {
            self.memory.write(loaded.address, loaded.bytes)?;
        }
        Ok(Position {
            unit,
            offset: loaded.entry,
        })
    }

    pub fn launch_mission(&mut self, instruction: &Instruction<'a>) -> Step<Next> {
        let mut number = self.int(instruction, 0)?;
        let Some(header) = &self.header else {
            // The missions are in a main.scm that is not here.
            self.trace(instruction, &[Value::Int(number)], None);
            return Ok(Next::Continue);
        };
        if header.exclusive_missions > 0 {
            if number < 0xFFFF - 2 {
                return Ok(Next::Continue);
            }
            number = 0xFFFF - number;
        }
        let unit = (self.code.find(None, UnitId::Mission(number as u32)))
            .ok_or_else(|| BadScript.because(format!("there is no mission {number}")))?;
        check_mission_size(header, number as usize)?;
        if self.holds_launch_back() {
            self.script_mut().next = instruction.at;
            return Ok(Next::Yield);
        }
        let slot = self.start_mission(unit)?;
        let own = MissionStart::of(&self.features);
        Ok(match self.missions.start.unwrap_or(own) {
            MissionStart::AtOnce => Next::Enter(slot),
            MissionStart::NextFrame => Next::Continue,
        })
    }

    pub fn start_mission(&mut self, unit: usize) -> Step<usize> {
        if let Some(header) = self
            .header
            .as_ref()
            .filter(|_| self.features.shared_mission_globals)
        {
            let first = SCRIPT_SPACE + 4 * (2 + u32::from(header.permanent_globals));
            (self.memory).fill(first, 4 * usize::from(header.mission_globals), 0)?;
        }
        let kind = Kind {
            is_launched: true,
            is_mission: true,
            is_custom: false,
        };
        let entry = self.entry_of(unit)?;
        self.start(entry, Some(unit), kind)
    }

    pub fn start_streamed(&mut self, instruction: &Instruction<'a>) -> Step {
        let number = self.int(instruction, 0)?;
        if self.header.is_none() {
            self.trace(instruction, &[Value::Int(number)], None);
            return Ok(());
        }
        let unit = self
            .code
            .find(None, UnitId::Streamed(number as u32))
            .ok_or_else(|| {
                let help = "streamed scripts are read from the script.img beside main.scm";
                BadScript
                    .because(format!("there is no streamed script {number}"))
                    .with_help(help)
            })?;
        let entry = self.entry_of(unit)?;
        self.start_with(
            entry,
            Some(unit),
            Kind::default(),
            instruction.arguments_from(1),
        )
    }
}

/// LCS and VCS read a mission up to the start of the next number's, into room for the largest.
fn check_mission_size(header: &Header, number: usize) -> Step {
    let Some(&[start, next, ..]) = header.missions.get(number..) else {
        return Ok(());
    };
    let (size, room) = (next.saturating_sub(start), header.largest_mission);
    if header.layout != HeaderLayout::Prefixed || size <= room {
        return Ok(());
    }
    let message =
        format!("the game reads {size} bytes for mission {number}, and has room for {room}");
    Err(BadScript
        .because(message)
        .with_help("missions have to lie in the order of their numbers"))
}

/// A CLEO script can start these only in a main.scm that is not part of the run.
pub(super) fn is_traced(role: Role) -> bool {
    matches!(role, Role::LaunchMission | Role::StartStreamedScript)
}
