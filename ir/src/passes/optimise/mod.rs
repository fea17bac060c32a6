//! The passes of -O that belong to no machine. They change the bytes, and keep the behaviour.

mod fixed_layout;
mod fold_constants;
mod frames;
mod literals;
mod share_local_slots;
#[cfg(test)]
mod tests;

use scmc_dialects::Dialect;

use crate::Program;
pub use fixed_layout::{FixedLayouts, Reliance, fixed_layouts};

pub fn optimise(program: &mut Program, dialect: &Dialect) {
    let fixed = fixed_layouts(program, dialect);
    fold_constants::fold_constants(program, dialect, &fixed);
    share_local_slots::share_local_slots(program, dialect, &fixed);
}
