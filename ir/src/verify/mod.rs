//! The rules that every pass may take for granted.
//!
//! They are the machine's rules and not a language's. Sanny Builder passes an integer where a float
//! is meant, and reads one cell as either, so the IR allows that.

mod actions;
mod flow;
mod ids;
mod tables;

use scmc_dialects::Dialect;

use crate::text::codes;
use crate::{Diagnostic, Program, Span};

/// Every broken rule of a program for which its frontend reported no error.
pub fn verify(program: &Program, dialect: &Dialect) -> Vec<Diagnostic> {
    let mut faults = Faults::default();
    // Each stage indexes and recurses on the strength of the ones before it.
    for stage in [ids::check, tables::check, flow::check] {
        stage(program, dialect, &mut faults);
        if !faults.0.is_empty() {
            break;
        }
    }
    faults.0
}

#[derive(Default)]
struct Faults(Vec<Diagnostic>);

impl Faults {
    fn add(&mut self, span: Span, message: impl Into<String>) {
        self.0
            .push(Diagnostic::error(codes::ILL_FORMED, span, message));
    }

    fn unless(&mut self, holds: bool, span: Span, message: &str) {
        if !holds {
            self.add(span, message);
        }
    }
}
