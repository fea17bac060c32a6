//! Drops the ANDOR before a single condition.
//!
//! It also clears the flag and closes a list that was left open, so it stays where either matters.

use super::code::Code;
use super::effect::Effect;
use super::flag::Flags;

pub fn drop_single_andor(code: &mut Code<'_>, flags: &Flags) {
    for index in 0..code.steps.len() {
        let is_idle = match code.steps[index].effect {
            Effect::OpenList(0) => !flags.is_live[index + 1],
            Effect::OpenList(1) => matches!(code.steps[index + 1].effect, Effect::Condition(_)),
            _ => false,
        };
        if is_idle && flags.awaited[index] == 0 {
            code.drop_step(index);
        }
    }
}
