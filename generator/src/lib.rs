//! Seeded, typed programs for tests and benchmarks, in both syntaxes and with the values that they
//! must show.
//!
//! It shares no code with the compiler, so that it can judge it. Every program ends, and none
//! divides by zero, leaves an array or leaves the configured range of numbers.
//!
//! ```
//! use scmc_generator::{Config, Program};
//!
//! let program = Program::generate(7, &Config::default());
//! assert!(program.sanny().contains("terminate_this_script"));
//! assert!(program.gta3script().contains("TERMINATE_THIS_SCRIPT"));
//! assert!(!program.trace().is_empty());
//! ```

mod config;
mod edit;
mod evaluate;
mod generate;
mod print;
mod project;
mod random;
mod tangle;
mod tree;
mod value;
mod walk;

pub use config::{Commands, Config, Features, Numbers, Size};
pub use evaluate::Observation;
pub use print::Frames;
pub use project::{Project, Shape};
pub use random::Random;
pub use tangle::tangle;
pub use tree::Program;
pub use value::Value;
