//! Conditions and a jump as an `if`, where the other game cannot run them as they stand.

use scmc_dialects::Role;
use scmc_ir::passes::branches_to_ifs;
use scmc_ir::{Action, Program, Test, role_of};

use crate::Rules;

/// Those that end in GOTO_IF_TRUE, for a game that can only jump when a test is false, and those
/// with a CLEO_CALL that the target's CLEO could not negate or join.
pub fn structure_tests(program: &mut Program, rules: &Rules) {
    let lacks_jump = rules.to.role(Role::GotoIfTrue).is_none();
    let is_wanted = |test: &Test| !test.inverted && lacks_jump || loses_call(test, rules);
    for script in program.scripts.as_mut_slice() {
        branches_to_ifs(&mut script.body, rules.from, &is_wanted);
    }
}

fn loses_call(test: &Test, rules: &Rules) -> bool {
    let is_lost = |it: &Action| {
        role_of(it, rules.from) == Some(Role::CleoCall) && (it.negated || test.conditions.len() > 1)
    };
    rules.from.features().cleo_call_saves_state
        && !rules.to.features().cleo_call_saves_state
        && test.conditions.iter().any(is_lost)
}
