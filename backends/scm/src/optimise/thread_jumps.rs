//! Sends a jump to where the jumps at its target would lead.

use super::code::Code;
use super::effect::Effect;

/// Jumps may form a ring.
const MOST_HOPS: usize = 32;

pub fn thread_jumps(code: &mut Code<'_>) {
    for index in 0..code.steps.len() {
        let effect = code.steps[index].effect;
        if !effect.is_jump() || code.steps[index].is_fixed {
            continue;
        }
        for label in 0..code.steps[index].labels.len() {
            for _ in 0..MOST_HOPS {
                let target = code
                    .home(code.steps[index].labels[label].target)
                    .map(|it| &code.steps[it]);
                // A jump leaves the flag alone, so a second test of it goes the same way.
                let is_taken =
                    |it: Effect| it == Effect::Goto || it == effect && it != Effect::Switch;
                let onward = target.filter(|it| !it.is_fixed && is_taken(it.effect));
                let Some(further) = onward.and_then(|it| it.labels.first()).map(|it| it.target)
                else {
                    break;
                };
                code.steps[index].labels[label].target = further;
            }
        }
    }
}
