//! Literals that reach the game as something other than what was typed.

pub(super) mod model_typo;
pub(super) mod rounded_float;
pub(super) mod utf8;
