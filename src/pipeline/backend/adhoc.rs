//! Gran Turismo.

use std::path::Path;

use scmc_dialects::Dialect;
use scmc_ir::{Diagnostic, Files, Program, SourceMap};
use scmc_scm::{DecodeError, Image};
use scmc_vm::scm::{Place, Refusal};
use scmc_vm::{Observer, Outcome};

use super::single_file::{self, Built, image_of, location};
use super::{Backend, Job, Listing};

pub(super) struct Adhoc;

impl Backend for Adhoc {
    fn extension<'p>(&self, _: &'p Program, _: &Dialect) -> &'p str {
        "adc"
    }

    fn build(
        &mut self,
        program: &Program,
        dialect: &Dialect,
        _: &scmc_scm::Options,
    ) -> (Option<Image>, Vec<Diagnostic>) {
        let (built, diagnostics) = scmc_adhoc::build(program, dialect);
        let built = built.map(|it| Built {
            bytes: it.bytes,
            origins: it.origins,
            functions: it.functions,
        });
        (built.map(Built::into_image), diagnostics)
    }

    // An instruction has no length, so nothing after a fault can be listed.
    fn disassemble(
        &self,
        bytes: &[u8],
        _: Option<&[u8]>,
        _: &Dialect,
    ) -> Result<Listing, DecodeError> {
        match scmc_adhoc::disassemble_marked(bytes) {
            Ok(listing) => Ok((listing.map(location), Vec::new())),
            Err(error) => Err(DecodeError::new(error.offset, error.message)),
        }
    }

    fn assemble(
        &self,
        path: &Path,
        text: Vec<u8>,
        _: &dyn Files,
        _: &Dialect,
    ) -> (Option<Image>, SourceMap, Vec<Diagnostic>) {
        let (bytes, sources, diagnostics) = scmc_adhoc::assemble(path, text);
        (bytes.map(image_of), sources, diagnostics)
    }

    fn run<'a>(&'a self, job: Job<'a>, observer: Observer<'a>) -> Result<Outcome<Place>, Refusal> {
        single_file::run(job, || {
            scmc_vm::adhoc::run(
                job.setup.bytecode,
                job.setup.dialect,
                job.scenario,
                job.frames,
                observer,
            )
        })
    }
}
