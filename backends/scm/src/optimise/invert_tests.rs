//! Turns a test that only jumps over a GOTO into the opposite test, which jumps where the GOTO did.

use std::ops::Range;

use scmc_dialects::Role;

use super::code::Code;
use super::effect::{Condition, Effect};
use super::flag::Flags;
use crate::binary::NOT;

/// What ANDOR's operand for an OR list is above that for an AND list.
const OR_OFFSET: u8 = 20;
const ANDOR_SIZE: usize = 4;

pub fn invert_tests(code: &mut Code<'_>, flags: &Flags) {
    let is_entry = code.entries();
    let goto_if_true = code
        .dialect
        .role(Role::GotoIfTrue)
        .map(|it| code.dialect.command(it).opcode);
    for goto in 1..code.steps.len() {
        let branch = goto - 1;
        let is_skipped = code.steps[goto].effect == Effect::Goto
            && code.steps[branch].effect == Effect::GotoIfFalse
            && code.target(branch) == Some(goto + 1);
        if !is_skipped || is_entry[goto] || !code.can_drop(goto) || code.target(goto).is_none() {
            continue;
        }
        let is_flag_read = flags.is_live[goto] || flags.is_live[goto + 1];
        let conditions = conditions_before(code, flags, &is_entry, branch);
        if let Some(conditions) = conditions.filter(|_| !is_flag_read) {
            negate(code, conditions);
        } else if let Some(opcode) = goto_if_true {
            code.bytes_of(branch)[..2].copy_from_slice(&opcode.to_le_bytes());
            code.steps[branch].effect = Effect::GotoIfTrue;
        } else {
            continue;
        }
        code.steps[branch].labels[0].target = code.steps[goto].labels[0].target;
        code.drop_step(goto);
    }
}

/// The steps that alone decide the flag at `branch`: one condition, or those of a whole list.
fn conditions_before(
    code: &Code<'_>,
    flags: &Flags,
    is_entry: &[bool],
    branch: usize,
) -> Option<Range<usize>> {
    for first in (0..branch).rev() {
        let is_negatable = matches!(
            code.steps[first].effect,
            Effect::Condition(Condition::Comparison | Condition::OfTheGame)
        );
        if !is_negatable || is_entry[first + 1] {
            return None;
        }
        let is_whole = match branch - first {
            1 => flags.awaited[first] == 0,
            count @ 2..=8 => {
                let opening = &code.steps[first.checked_sub(1)?];
                opening.effect == Effect::OpenList(count as u8)
                    && opening.bytes.len() == ANDOR_SIZE
                    && !is_entry[first]
            }
            _ => return None,
        };
        if is_whole {
            return Some(first..branch);
        }
    }
    None
}

/// By De Morgan's law.
fn negate(code: &mut Code<'_>, conditions: Range<usize>) {
    if conditions.len() > 1 {
        let operand = &mut code.bytes_of(conditions.start - 1)[ANDOR_SIZE - 1];
        *operand = (*operand + OR_OFFSET) % (2 * OR_OFFSET);
    }
    for condition in conditions {
        code.bytes_of(condition)[1] ^= NOT.to_le_bytes()[1];
    }
}
