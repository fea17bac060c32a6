//! Runs compiled scripts without a game.
//!
//! It sees bytes, never the IR, so that it can judge the compiler. It does no I/O, gives the same
//! run for the same input, and ends on any bytes.
//!
//! A machine is a module, such as [`scm`]. The scenario, the trace, the outcome and the host that
//! answers for the game are shared, and know no machine.

pub mod adhoc;
pub mod evt;
mod host;
mod outcome;
mod random;
mod scenario;
pub mod scm;
mod text_files;
mod trace;

pub use host::Observer;
pub use outcome::{Clue, Fault, FaultKind, Mismatch, Outcome};
pub use random::Random;
pub use scenario::Scenario;
pub use text_files::{FxtEntry, read_fxt};
pub use trace::{Event, Value};
