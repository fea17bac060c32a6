//! How a list of conditions is announced.

use scmc_dialects::Dialect;

use crate::*;

/// The operand of ANDOR that announces `count` conditions.
pub fn andor_for(join: Join, count: usize, dialect: &Dialect) -> i32 {
    let base = if join == Join::Or && count > 1 { 20 } else { 0 };
    base + count as i32 - i32::from(!dialect.features().andor_counts_from_one)
}

/// The operand of the test's ANDOR, if it has one.
pub fn announced(test: &Test, dialect: &Dialect) -> Option<i32> {
    let count = test.conditions.len();
    match test.announce {
        Announce::Exactly(operand) => Some(operand),
        Announce::Never if count < 2 => None,
        Announce::AsTheGame if count < 2 && !dialect.features().andor_before_one_condition => None,
        _ => Some(andor_for(test.join, count, dialect)),
    }
}
