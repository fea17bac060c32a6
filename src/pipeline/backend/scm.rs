//! The GTA games.

use std::path::Path;

use scmc_dialects::Dialect;
use scmc_ir::{Diagnostic, Files, Program, SourceMap};
use scmc_scm::{DecodeError, Image};
use scmc_vm::scm::{Place, Refusal};
use scmc_vm::{Observer, Outcome};

use super::{Backend, Job, Listing};

pub(super) struct Scm;

impl Backend for Scm {
    fn extension<'p>(&self, program: &'p Program, dialect: &Dialect) -> &'p str {
        scmc_scm::extension(program, dialect)
    }

    fn build(
        &mut self,
        program: &Program,
        dialect: &Dialect,
        options: &scmc_scm::Options,
    ) -> (Option<Image>, Vec<Diagnostic>) {
        scmc_scm::build(program, dialect, options)
    }

    fn disassemble(
        &self,
        bytes: &[u8],
        script_img: Option<&[u8]>,
        dialect: &Dialect,
    ) -> Result<Listing, DecodeError> {
        scmc_scm::disassemble_marked(bytes, script_img, dialect)
    }

    fn assemble(
        &self,
        path: &Path,
        text: Vec<u8>,
        _: &dyn Files,
        dialect: &Dialect,
    ) -> (Option<Image>, SourceMap, Vec<Diagnostic>) {
        scmc_scm::assemble(path, text, dialect)
    }

    fn run<'a>(&'a self, job: Job<'a>, observer: Observer<'a>) -> Result<Outcome<Place>, Refusal> {
        scmc_vm::scm::run(job.setup, job.scenario, job.frames, observer)
    }
}
