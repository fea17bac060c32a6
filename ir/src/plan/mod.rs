//! How each construct is put to the GTA machine. The backend emits these decisions and the printers
//! write them out, so that both mean the same. Nothing here changes a program.
//!
//! A decision of several steps hands them to [`Operations`] or [`Jumps`], which the backend
//! implements with instructions and the printers' passes with statements.

mod calls;
mod computation;
mod conditions;
mod counted_loops;
mod foreign_calls;
mod instructions;
mod operations;
mod operators;
mod spare_cells;
mod switches;
pub(crate) mod temporaries;

pub use calls::{Calls, Scheme, is_portable_script, zeroed_by_calls};
pub use computation::{Computation, complement};
pub use conditions::{Jumps, andor_for, announced, jump_unless, jump_when};
pub use counted_loops::CountedLoop;
pub use foreign_calls::ForeignCall;
pub use instructions::{Choice, Instruction, Missing, Side};
pub use operations::{Operations, Term};
pub use operators::{Picked, Spelled, operator_command, pick_command};
pub use spare_cells::{Extent, SpareCells, extents, has_high_locals};
pub(crate) use spare_cells::{TIMERS, is_in_frame, is_moved};
pub use switches::{
    Arm, Chain, Link, arms, case_tests, is_jump_table, jump_table, shares_next_body,
};
