//! The rules that every pass may take for granted.
//!
//! They are the machine's rules and not a language's. Where a script reads one cell at two types,
//! its variable is untyped or has a view.

mod actions;
mod flow;
mod ids;
mod stage;
mod tables;
mod types;

use scmc_dialects::Dialect;

use crate::text::codes;
use crate::{Diagnostic, Program, Span};
pub use stage::StageVerifier;

/// Every broken rule of a program for which its frontend reported no error, but for those of
/// [`verify_types`].
pub fn verify(program: &Program, dialect: &Dialect) -> Vec<Diagnostic> {
    structure(program, dialect, Faults::default())
}

/// A warning for each operand that is used at another type than its own.
///
/// # Panics
///
/// Perhaps, if [`verify`] finds a fault in the program.
pub fn verify_types(program: &Program, dialect: &Dialect) -> Vec<Diagnostic> {
    let faults = types::faults(program, dialect, types::Strictness::OF_THE_IR);
    let warning = |it: Diagnostic| Diagnostic::warning(codes::ILL_TYPED, it.span, it.message);
    faults.into_iter().map(warning).collect()
}

fn structure(program: &Program, dialect: &Dialect, mut faults: Faults) -> Vec<Diagnostic> {
    // Each step indexes and recurses on the strength of the ones before it.
    for step in [ids::check, tables::check, flow::check] {
        step(program, dialect, &mut faults);
        if !faults.found.is_empty() {
            break;
        }
    }
    faults.found
}

#[derive(Default)]
struct Faults {
    found: Vec<Diagnostic>,
    /// A port keeps what it could not translate as a faulty line.
    allows_faulty_lines: bool,
    /// Holds a known opcode to the rules of its command, which a later pass may make of it.
    reads_opcodes: bool,
}

impl Faults {
    fn of_stage() -> Self {
        Self {
            allows_faulty_lines: true,
            ..Self::default()
        }
    }

    fn add(&mut self, span: Span, message: impl Into<String>) {
        self.found
            .push(Diagnostic::error(codes::ILL_FORMED, span, message));
    }

    fn unless(&mut self, holds: bool, span: Span, message: &str) {
        if !holds {
            self.add(span, message);
        }
    }
}
