//! Verifies what each stage of scmc makes. A release build does none of this.

use scmc_dialects::Dialect;

use super::types::{self, Strictness};
use super::{Faults, structure};
use crate::text::codes;
use crate::{Diagnostic, Program};

/// Blames a stage for the rules that its input kept and its output breaks.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct StageVerifier {
    stage: &'static str,
    expects_structure: bool,
    /// `None` if types are not checked.
    types: Option<Strictness>,
}

impl StageVerifier {
    /// For a stage that makes a program. `stage` is for the message: "the decompiler".
    pub fn of_maker(stage: &'static str) -> Self {
        Self {
            stage,
            expects_structure: cfg!(debug_assertions),
            types: Some(Strictness::OF_THE_IR),
        }
    }

    /// For a stage that is about to change `input`, which may come from ill-typed IR text.
    pub fn before(stage: &'static str, input: &Program, dialect: &Dialect) -> Self {
        let rules = Faults {
            reads_opcodes: true,
            ..Faults::of_stage()
        };
        let expects_structure =
            cfg!(debug_assertions) && structure(input, dialect, rules).is_empty();
        // An opcode's loose literal may become an operation's, so the IR's own rule cannot be kept.
        let holds =
            |it: &Strictness| expects_structure && types::faults(input, dialect, *it).is_empty();
        Self {
            stage,
            expects_structure,
            types: [Strictness::EXACT, Strictness::VARIABLES]
                .into_iter()
                .find(holds),
        }
    }

    /// Leaves out the types of what commands and calls are given.
    pub fn without_arguments(self) -> Self {
        Self {
            types: self.types.map(Strictness::without_arguments),
            ..self
        }
    }

    /// Each is an internal error.
    pub fn faults_in(self, output: &Program, dialect: &Dialect) -> Vec<Diagnostic> {
        if !self.expects_structure {
            return Vec::new();
        }
        let mut faults = structure(output, dialect, Faults::of_stage());
        if let Some(strictness) = self.types.filter(|_| faults.is_empty()) {
            faults = types::faults(output, dialect, strictness);
        }
        let internal = |fault: Diagnostic| {
            let message = format!("internal error after {}: {}", self.stage, fault.message);
            Diagnostic::error(codes::INTERNAL, fault.span, message)
        };
        faults.into_iter().map(internal).collect()
    }
}
