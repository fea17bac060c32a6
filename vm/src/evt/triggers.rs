//! Triggers. A run has no player, so a scenario says when a collider is touched.

use scmc_evt::Op;
use scmc_evt::trigger::{AREA_FLAG_SET, COLLISIONS, FORCE_ACTIVATE, GAME_FLAG_SET};
use scmc_evt::word::{Bank, Operand};

use super::machine::Machine;
use super::scripts::Script;
use crate::FaultKind::{BadArgument, BadScript};
use crate::outcome::Step;

const MOST_TRIGGERS: usize = 64;

#[derive(Clone, Copy)]
pub(super) struct Trigger {
    /// Tells it from those that had its slot before.
    serial: u32,
    script: i32,
    event: i32,
    collider: i32,
    flag_index: i32,
    is_padlock: bool,
    priority: u8,
    first_locals: [i32; 3],
    is_activated: bool,
    running_id: Option<i32>,
}

/// What a scenario has the player do.
#[derive(Clone, Copy)]
pub(super) struct Collision {
    pub collider: i32,
    /// Bits of a trigger's event.
    pub events: i32,
}

impl Collision {
    fn meets(self, trigger: &Trigger) -> bool {
        let wanted = trigger.event & COLLISIONS;
        self.collider == trigger.collider && wanted != 0 && wanted & self.events == wanted
    }
}

#[derive(Default)]
pub(super) struct Triggers {
    slots: Vec<Option<Trigger>>,
    last_serial: u32,
}

impl Triggers {
    fn bound(&self) -> impl Iterator<Item = &Trigger> {
        self.slots.iter().flatten()
    }

    pub fn is_empty(&self) -> bool {
        self.bound().next().is_none()
    }
}

impl Machine<'_> {
    pub fn bind(&mut self, op: Op) -> Step {
        // The game takes what these three hold for operands.
        let mut first_locals = [0; 3];
        for (index, local) in first_locals.iter_mut().enumerate() {
            *local = self.int_of(self.script().locals.words[index])?;
        }
        self.triggers.last_serial += 1;
        let trigger = Some(Trigger {
            serial: self.triggers.last_serial,
            script: self.int(0)?,
            event: self.raw(1)?,
            collider: self.int(2)?,
            flag_index: match Operand::of(self.raw(2)?) {
                Operand::Variable(_, index) => index,
                _ => self.raw(2)?,
            },
            is_padlock: op == Op::BindPadlock,
            priority: self.script().priority,
            first_locals,
            is_activated: false,
            running_id: None,
        });
        let slots = &mut self.triggers.slots;
        match slots.iter().position(Option::is_none) {
            Some(free) => slots[free] = trigger,
            None if slots.len() < MOST_TRIGGERS => slots.push(trigger),
            None => {
                let message = format!("the game hangs at more than {MOST_TRIGGERS} triggers");
                return Err(BadScript.because(message));
            }
        }
        self.report_trigger(op)
    }

    pub fn unbind(&mut self) -> Step {
        let own = self.script().trigger;
        for slot in &mut self.triggers.slots {
            slot.take_if(|it| Some(it.serial) == own);
        }
        self.report_trigger(Op::Unbind)
    }

    /// Comes before the scripts of a frame, so those that it starts run in that frame.
    pub fn update_triggers(&mut self, collisions: &[Collision]) -> Step {
        for collision in collisions {
            if !self.triggers.bound().any(|it| collision.meets(it)) {
                let collider = collision.collider;
                let message = format!("no trigger waits for this event at collider {collider}");
                self.warn(*BadArgument.because(message));
            }
        }
        let count = self.triggers.slots.len();
        self.spend(count as u64)?;
        for slot in 0..count {
            if let Some(mut trigger) = self.triggers.slots[slot] {
                trigger.is_activated |= self.fires(&trigger, collisions)?;
                self.triggers.slots[slot] = Some(trigger);
            }
        }
        for slot in 0..count {
            if let Some(mut trigger) = self.triggers.slots[slot].filter(|it| it.is_activated) {
                trigger.running_id = self.script_of(&trigger)?;
                trigger.is_activated = trigger.running_id.is_some();
                self.triggers.slots[slot] = Some(trigger);
            }
        }
        Ok(())
    }

    /// Whether one would start a script with no help from the scenario.
    pub fn has_due_trigger(&mut self) -> bool {
        let bound: Vec<Trigger> = self.triggers.bound().copied().collect();
        (bound.iter()).any(|it| self.fires(it, &[]).unwrap_or(true))
    }

    fn fires(&mut self, trigger: &Trigger, collisions: &[Collision]) -> Step<bool> {
        if trigger.event & FORCE_ACTIVATE != 0 {
            return Ok(true);
        }
        if trigger.event & COLLISIONS != 0 && !collisions.iter().any(|it| it.meets(trigger)) {
            return Ok(false);
        }
        for (bit, bank) in [
            (GAME_FLAG_SET, Bank::GameFlag),
            (AREA_FLAG_SET, Bank::AreaFlag),
        ] {
            if trigger.event & bit != 0 && self.content(bank, trigger.flag_index)? == 0 {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The id of an activated trigger's script, which starts now unless it has before. `None` if
    /// it has ended, or is left to another trigger.
    fn script_of(&mut self, trigger: &Trigger) -> Step<Option<i32>> {
        if let Some(id) = trigger.running_id {
            return Ok(self.slot_of(id).map(|_| id));
        }
        let shares_script = |other: &Trigger| {
            other.serial != trigger.serial && other.is_activated && other.script == trigger.script
        };
        if !trigger.is_padlock && self.triggers.bound().any(shares_script) {
            return Ok(None);
        }
        let mut script = Script {
            priority: trigger.priority,
            trigger: Some(trigger.serial),
            ..Script::first(trigger.script)
        };
        script.locals.words[..3].copy_from_slice(&trigger.first_locals);
        let slot = self.add_script(script)?;
        Ok(Some(self.scripts[slot].id))
    }
}
