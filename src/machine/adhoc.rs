//! Gran Turismo.

use std::path::Path;

use scmc_dialects::Dialect;
use scmc_ir::{Diagnostic, Program, SourceMap};
use scmc_scm::DecodeError;
use scmc_vm::scm::Refusal;
use scmc_vm::{Observer, Outcome};

use super::{Backend, Built, Job};

pub(super) struct Adhoc;

impl Backend for Adhoc {
    fn extension(&self) -> &'static str {
        "adc"
    }

    fn build(&mut self, program: &Program, dialect: &Dialect) -> (Option<Built>, Vec<Diagnostic>) {
        let (built, diagnostics) = scmc_adhoc::build(program, dialect);
        let built = built.map(|it| Built {
            bytes: it.bytes,
            origins: it.origins,
            functions: it.functions,
        });
        (built, diagnostics)
    }

    // An instruction has no length, so nothing after a fault can be listed.
    fn disassemble(&self, bytes: &[u8]) -> Result<(String, Vec<DecodeError>), DecodeError> {
        match scmc_adhoc::disassemble(bytes) {
            Ok(listing) => Ok((listing, Vec::new())),
            Err(error) => Err(DecodeError::new(error.offset, error.message)),
        }
    }

    fn assemble(
        &self,
        path: &Path,
        text: Vec<u8>,
    ) -> (Option<Vec<u8>>, SourceMap, Vec<Diagnostic>) {
        scmc_adhoc::assemble(path, text)
    }

    fn run<'a>(&'a self, job: Job<'a>, observer: Observer<'a>) -> Result<Outcome<u32>, Refusal> {
        scmc_vm::adhoc::run(job.bytes, job.dialect, job.scenario, job.frames, observer)
    }
}
