//! Writes down the slot that each variable gets, so that declarations can move.

use scmc_dialects::Dialect;

use crate::analysis::{GlobalSpace, next_slots, slot_of};
use crate::*;

/// Afterwards there are no views, and only the globals of the shared area have a mission. The
/// header of a game with such an area needs the space that this returns.
pub fn fix_slots(program: &mut Program, dialect: &Dialect) -> GlobalSpace {
    let (slots, space) = next_slots(program, dialect);
    for (id, first) in slots {
        if let Storage::Global { slot, .. } | Storage::Local { slot, .. } =
            &mut program.vars[id].storage
        {
            *slot = Slot::Fixed(first);
        }
    }
    for var in program.vars.as_mut_slice() {
        let is_shared = slot_of(var).is_some_and(|it| it >= space.permanent_end);
        if let Storage::Global { mission, .. } = &mut var.storage {
            *mission = mission.filter(|_| is_shared);
        }
    }
    for id in program.vars.ids() {
        if let Storage::View(viewed) = program.vars[id].storage {
            program.vars[id].storage = match program.vars[viewed].storage {
                // A saved cell is listed once.
                Storage::Global { slot, .. } => Storage::Global {
                    slot,
                    saved: false,
                    mission: None,
                },
                storage => storage,
            };
        }
    }
    space
}
