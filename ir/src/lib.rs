//! The typed, symbolic program that every frontend writes and every backend reads, with the source
//! spans and diagnostics that go with it.
//!
//! This crate knows no syntax and no byte encoding, and does no I/O.

mod action;
pub mod blanks;
pub mod codes;
mod diagnostic;
mod files;
pub mod hints;
mod ids;
mod operand;
pub mod passes;
pub mod pins;
pub mod printing;
mod program;
mod reachability;
mod source;
mod statement;
mod symbol;
pub mod text;
mod verify;
mod walk;

pub use action::*;
pub use diagnostic::*;
pub use files::*;
pub use ids::*;
pub use operand::*;
pub use printing::{Printed, PrintedFile};
pub use program::*;
pub use reachability::*;
pub use scmc_dialects::Type;
pub use source::*;
pub use statement::*;
pub use symbol::*;
pub use verify::verify;
pub use walk::*;

/// What a frontend makes of a project.
///
/// The program is well formed even when there are errors, so that a backend can add its own to the
/// same run: a faulty line becomes [`ActionKind::Invalid`].
#[derive(Debug)]
pub struct Lowered {
    pub program: Program,
    pub sources: SourceMap,
    pub diagnostics: Vec<Diagnostic>,
}
