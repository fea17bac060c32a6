//! The GTA games.

use std::path::Path;

use scmc_dialects::Dialect;
use scmc_ir::{Diagnostic, Program, ProgramKind, SourceMap};
use scmc_scm::{DecodeError, Image};
use scmc_vm::scm::{Place, Refusal};
use scmc_vm::{Observer, Outcome};

use super::{Backend, Job, Listing};

pub(super) struct Scm;

impl Backend for Scm {
    fn extension<'p>(&self, program: &'p Program) -> &'p str {
        let asked = program.pins.extension;
        // It comes from the source, and must not be able to name another folder.
        asked
            .map(|symbol| &program.symbols[symbol])
            .filter(|it| scmc_ir::pins::is_extension(it))
            .and_then(|it| str::from_utf8(it).ok())
            .unwrap_or(match program.kind {
                ProgramKind::Main => "scm",
                ProgramKind::Cleo => "cs",
                ProgramKind::CleoMission => "cm",
            })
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
        scmc_scm::disassemble_leniently(bytes, script_img, dialect)
    }

    fn assemble(
        &self,
        path: &Path,
        text: Vec<u8>,
        dialect: &Dialect,
    ) -> (Option<Image>, SourceMap, Vec<Diagnostic>) {
        scmc_scm::assemble(path, text, dialect)
    }

    fn run<'a>(&'a self, job: Job<'a>, observer: Observer<'a>) -> Result<Outcome<Place>, Refusal> {
        scmc_vm::scm::run(job.setup, job.scenario, job.frames, observer)
    }
}
