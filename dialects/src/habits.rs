//! What follows from a game's encoding, for the stages that know no bytes.

use crate::{Dialect, OperandEncoding};

impl Dialect {
    /// In the Stories games' own scripts, the last case of a switch has no jump to the end.
    pub fn last_case_runs_to_end(&self) -> bool {
        self.features().operands == OperandEncoding::Packed
    }

    /// Whether the command that compares two globals may be given a local, as gta3sc does.
    pub fn equality_takes_any_variable(&self) -> bool {
        self.features().operands == OperandEncoding::Tagged
    }

    /// What the game gets for a float literal that is within its range.
    pub fn stored_float(&self, value: f32) -> f32 {
        match self.features().fixed_point_floats {
            true => (value * 16.0).trunc() / 16.0,
            false => value,
        }
    }

    /// Whether a literal reaches the game unchanged. III cuts floats to 16-bit sixteenths.
    pub fn holds_float(&self, value: f32) -> bool {
        let sixteenths = value * 16.0;
        !self.features().fixed_point_floats
            || sixteenths.fract() == 0.0 && (-32768.0..=32767.0).contains(&sixteenths)
    }
}
