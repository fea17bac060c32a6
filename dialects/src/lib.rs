//! What each game is: its commands, constants, models, features and limits.
//!
//! This crate knows no syntax and no IR, and does no I/O.

mod command;
mod constant;
mod features;
mod role;

pub use command::*;
pub use constant::*;
pub use features::*;
pub use role::*;
