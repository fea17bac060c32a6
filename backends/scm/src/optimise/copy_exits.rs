//! Puts a copy of a return or a termination in place of a GOTO that leads to it.

use super::code::Code;
use super::effect::Effect;

pub fn copy_exits(code: &mut Code<'_>) {
    for index in 0..code.steps.len() {
        let goto = &code.steps[index];
        if goto.effect == Effect::Goto
            && !goto.is_fixed
            && let Some(exit) = code.target(index).map(|it| &code.steps[it])
            && exit.effect.is_exit()
            && !exit.is_fixed
            && exit.labels.is_empty()
            && exit.bytes.len() <= goto.bytes.len()
        {
            (code.steps[index].effect, code.steps[index].bytes) = (exit.effect, exit.bytes.clone());
            code.steps[index].labels.clear();
        }
    }
}
