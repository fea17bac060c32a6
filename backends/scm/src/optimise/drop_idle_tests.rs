//! Drops jumps to the next instruction, and comparisons whose result is never read.

use super::code::Code;
use super::effect::{Condition, Effect};
use super::flag::Flags;

pub fn drop_idle_tests(code: &mut Code<'_>, flags: &Flags) {
    for index in 0..code.steps.len() {
        let is_idle = match code.steps[index].effect {
            Effect::Goto | Effect::GotoIfFalse | Effect::GotoIfTrue => {
                code.target(index) == Some(index + 1)
            }
            Effect::Condition(Condition::Comparison) => {
                flags.awaited[index] == 0 && !flags.is_live[index + 1]
            }
            _ => false,
        };
        if is_idle {
            code.drop_step(index);
        }
    }
}
