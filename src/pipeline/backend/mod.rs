//! The one place that picks a backend by the dialect's machine.

mod adhoc;
mod evt;
mod scm;
mod single_file;

use std::path::Path;

use scmc_dialects::{Dialect, Machine};
use scmc_ir::{Diagnostic, Files, Marked, Program, SourceMap};
use scmc_scm::binary::Location;
use scmc_scm::{DecodeError, Image};
use scmc_vm::scm::{Place, Refusal, Setup};
use scmc_vm::{Observer, Outcome, Scenario};

use crate::{Options, Report};

/// A machine, set up with its own options.
pub(crate) trait Backend: Send + Sync {
    /// Of the compiled script, without the dot.
    fn extension<'p>(&self, program: &'p Program, dialect: &Dialect) -> &'p str;

    /// It may keep what a later [`Backend::run`] needs, such as the names of variables.
    fn build(
        &mut self,
        program: &Program,
        dialect: &Dialect,
        options: &scmc_scm::Options,
    ) -> (Option<Image>, Vec<Diagnostic>);

    fn disassemble(
        &self,
        bytes: &[u8],
        script_img: Option<&[u8]>,
        dialect: &Dialect,
    ) -> Result<Listing, DecodeError>;

    fn assemble(
        &self,
        path: &Path,
        text: Vec<u8>,
        files: &dyn Files,
        dialect: &Dialect,
    ) -> (Option<Image>, SourceMap, Vec<Diagnostic>);

    /// Warnings about the files that its options name. It adds those files to `sources`.
    fn option_warnings(&self, _sources: &mut SourceMap) -> Vec<Diagnostic> {
        Vec::new()
    }

    fn run<'a>(&'a self, job: Job<'a>, observer: Observer<'a>) -> Result<Outcome<Place>, Refusal>;
}

/// The text, and the faults of what had to be listed as data.
pub(crate) type Listing = (Marked<Location>, Vec<DecodeError>);

#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub setup: Setup<'a>,
    pub scenario: &'a Scenario,
    pub frames: u32,
}

pub(crate) fn load(
    dialect: &Dialect,
    files: &dyn Files,
    options: &Options,
) -> Result<Box<dyn Backend>, Report> {
    let machine = dialect.features().machine;
    if machine != Machine::Evt && (options.load_address.is_some() || !options.symbols.is_empty()) {
        let title = dialect.title();
        return Err(Report::usage(format!(
            "--load-address and --symbols are for Paper Mario, not for {title}"
        )));
    }
    match machine {
        Machine::Scm => Ok(Box::new(scm::Scm)),
        Machine::Evt => Ok(Box::new(evt::Evt::load(files, options)?)),
        Machine::Adhoc => Ok(Box::new(adhoc::Adhoc)),
    }
}

/// Refuses what only makes sense on the GTA machine. `what` is as typed: `scmc port`.
pub(crate) fn require_gta(dialect: &Dialect, what: &str) -> Result<(), Report> {
    if dialect.is_gta() {
        return Ok(());
    }
    let title = dialect.title();
    Err(
        Report::usage(format!("`{what}` is for the GTA games, not for {title}"))
            .with_help(format!("{title} has build, check, disasm, asm and run")),
    )
}
