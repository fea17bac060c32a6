//! Drops the instructions that nothing reaches, and with them the functions that nothing calls.

use super::code::Code;
use super::effect::Effect;

pub fn drop_dead_code(code: &mut Code<'_>) {
    // What follows data may be read as part of it.
    let is_root =
        |&index: &usize| !code.can_drop(index) || code.steps[index].effect == Effect::Data;
    let mut pending: Vec<usize> = (0..code.steps.len()).filter(is_root).collect();
    pending.extend(code.exports.iter().filter_map(|&it| code.home(it)));
    let mut is_reached = vec![false; code.steps.len()];
    while let Some(index) = pending.pop() {
        if !std::mem::replace(&mut is_reached[index], true) {
            pending.extend(code.targets(index));
            pending.extend(code.steps[index].effect.goes_on().then_some(index + 1));
        }
    }
    for index in (0..code.steps.len()).filter(|&it| !is_reached[it]) {
        code.drop_step(index);
    }
}
