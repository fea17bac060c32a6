//! Running scripts: starting, pausing and ending them.

use super::flow::{OpenLoop, OpenSwitch};
use super::machine::Machine;
use super::variables::Locals;
use crate::FaultKind::BadScript;
use crate::outcome::Step;

const MOST_SCRIPTS: usize = 128;
const MOST_STARTS_IN_A_FRAME: usize = 1 << 16;
/// The groups that `SuspendThread` acts on, which a script that the engine starts is in.
pub(super) const USUAL_GROUPS: u8 = 0xEF;

/// To the script that started it, by id.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Relation {
    #[default]
    None,
    Awaited(i32),
    Child(i32),
}

#[derive(Default)]
pub(super) struct Script {
    pub id: i32,
    pub is_alive: bool,
    pub relation: Relation,
    /// The serial number of the one that started it, or that started its starter.
    pub trigger: Option<u32>,
    pub is_awaiting: bool,
    pub is_suspended: bool,
    pub at: i32,
    pub next: i32,
    pub locals: Locals,
    pub buffer: i32,
    pub labels: Vec<(i8, i32)>,
    pub loops: Vec<OpenLoop>,
    pub switches: Vec<OpenSwitch>,
    pub priority: u8,
    pub group: u8,
    pub timescale: f32,
    pub turns_due: f32,
    pub idle_turns: u32,
}

impl Script {
    pub fn first(start: i32) -> Self {
        Self {
            id: 1,
            is_alive: true,
            at: start,
            next: start,
            group: USUAL_GROUPS,
            timescale: 1.0,
            ..Self::default()
        }
    }

    pub fn is_ready(&self) -> bool {
        self.is_alive && !self.is_awaiting && !self.is_suspended
    }

    pub fn name(&self) -> String {
        match self.id {
            1 => "main".into(),
            id => format!("evt{id}"),
        }
    }
}

impl Machine<'_> {
    pub fn slot_of(&self, id: i32) -> Option<usize> {
        (self.scripts.iter()).position(|it| it.is_alive && it.id == id)
    }

    /// From the current script. Gives the new one's slot.
    pub fn start(&mut self, address: i32, relation: Relation, runs_now: bool) -> Step<usize> {
        if self.order.len() > MOST_STARTS_IN_A_FRAME {
            return Err(BadScript.because("scripts start each other without end in one frame"));
        }
        let starter = self.script();
        let is_awaited = matches!(relation, Relation::Awaited(_));
        let slot = self.add_script(Script {
            relation,
            trigger: starter.trigger,
            locals: starter.locals,
            priority: starter.priority.wrapping_add(is_awaited.into()),
            group: starter.group,
            ..Script::first(address)
        })?;
        self.order.extend(runs_now.then_some((slot, self.last_id)));
        Ok(slot)
    }

    /// Gives it an id, its labels and a slot, which is returned.
    pub fn add_script(&mut self, mut script: Script) -> Step<usize> {
        self.check_code(script.next)?;
        let free = self.scripts.iter().position(|it| !it.is_alive);
        let slot = free.unwrap_or(self.scripts.len());
        if slot == MOST_SCRIPTS {
            let message = format!("the game hangs at more than {MOST_SCRIPTS} scripts");
            return Err(BadScript.because(message));
        }
        self.spend(self.scripts.len() as u64)?;
        self.last_id = self.last_id.wrapping_add(1);
        script.id = self.last_id;
        script.labels = self.labels_from(script.next)?;
        match free {
            Some(slot) => self.scripts[slot] = script,
            None => self.scripts.push(script),
        }
        Ok(slot)
    }

    /// A script, the one that it waits for and its child threads, and theirs.
    pub fn family_of(&mut self, slot: usize) -> Step<Vec<usize>> {
        let (mut family, mut done) = (vec![slot], 0);
        while let Some(&member) = family.get(done) {
            let id = self.scripts[member].id;
            let is_child = |&other: &usize| {
                let script = &self.scripts[other];
                script.is_alive
                    && [Relation::Awaited(id), Relation::Child(id)].contains(&script.relation)
            };
            family.extend((0..self.scripts.len()).filter(is_child));
            self.spend(self.scripts.len() as u64)?;
            done += 1;
        }
        Ok(family)
    }

    pub fn kill(&mut self, slot: usize) -> Step {
        for member in self.family_of(slot)? {
            self.scripts[member].is_alive = false;
        }
        if let Relation::Awaited(parent) = self.scripts[slot].relation
            && let Some(parent) = self.slot_of(parent)
        {
            let Locals { words, flags, .. } = self.scripts[slot].locals;
            let parent = &mut self.scripts[parent];
            (parent.locals.words, parent.locals.flags) = (words, flags);
            parent.is_awaiting = false;
        }
        Ok(())
    }

    /// Acts on the families of the scripts that `chosen` picks, where they share a group.
    pub fn suspend(&mut self, chosen: impl Fn(i32) -> bool, groups: u8, is_on: bool) -> Step {
        for slot in 0..self.scripts.len() {
            if self.scripts[slot].is_alive && chosen(self.scripts[slot].id) {
                self.suspend_family(slot, groups, is_on)?;
            }
        }
        Ok(())
    }

    fn suspend_family(&mut self, slot: usize, groups: u8, is_on: bool) -> Step {
        self.spend(self.scripts.len() as u64)?;
        let id = self.scripts[slot].id;
        for other in 0..self.scripts.len() {
            let Script {
                is_alive, relation, ..
            } = self.scripts[other];
            if is_alive && relation == Relation::Awaited(id) {
                self.suspend_family(other, groups, is_on)?;
            } else if is_alive && relation == Relation::Child(id) {
                // The game's bug: it suspends a child thread even when it resumes the parent.
                self.suspend_family(other, groups, true)?;
            }
        }
        if self.scripts[slot].group & groups != 0 {
            self.scripts[slot].is_suspended = is_on;
        }
        Ok(())
    }
}
