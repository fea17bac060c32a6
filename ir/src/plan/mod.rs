//! How each construct is put to the GTA machine. The backend emits these decisions and the printers
//! write them out, so that both mean the same. Nothing here changes a program.

mod conditions;
mod operators;

pub use conditions::{andor_for, announced};
pub use operators::{Picked, Spelled, operator_command, pick_command};
