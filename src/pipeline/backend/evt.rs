//! Paper Mario.

use std::path::Path;

use scmc_dialects::Dialect;
use scmc_evt::{Global, LoadAddress};
use scmc_ir::{Diagnostic, Files, Program, SourceMap};
use scmc_scm::{DecodeError, Image};
use scmc_vm::scm::{Place, Refusal};
use scmc_vm::{Observer, Outcome, evt};

use super::single_file::{self, Built, image_of, location};
use super::{Backend, Job, Listing};
use crate::project::disk::read_named;
use crate::{Options, Report, codes};

pub(super) struct Evt {
    options: scmc_evt::Options,
    /// Of the program that was built.
    globals: Vec<Global>,
}

impl Evt {
    pub fn load(files: &dyn Files, options: &Options) -> Result<Self, Report> {
        let load_address = options.load_address.map(LoadAddress::new).transpose();
        let mut own = scmc_evt::Options {
            load_address: load_address.map_err(Report::usage)?,
            ..Default::default()
        };
        for path in &options.symbols {
            let (path, bytes) = read_named(files, path)?;
            if let Err(error) = own.symbols.load(&bytes) {
                return Err(Report::in_table(codes::BAD_TABLE, path, bytes, error));
            }
        }
        Ok(Self {
            options: own,
            globals: Vec::new(),
        })
    }
}

fn fault(error: scmc_evt::DecodeError) -> DecodeError {
    DecodeError::new(error.offset, error.message)
}

impl Backend for Evt {
    fn extension<'p>(&self, _: &'p Program, _: &Dialect) -> &'p str {
        "bin"
    }

    fn build(
        &mut self,
        program: &Program,
        dialect: &Dialect,
        _: &scmc_scm::Options,
    ) -> (Option<Image>, Vec<Diagnostic>) {
        let (built, diagnostics) = scmc_evt::build(program, dialect, &self.options);
        let built = built.map(|built| {
            self.globals = built.globals;
            Built {
                bytes: built.bytes,
                origins: built.origins,
                functions: built.functions,
            }
        });
        (built.map(Built::into_image), diagnostics)
    }

    fn disassemble(
        &self,
        bytes: &[u8],
        _: Option<&[u8]>,
        _: &Dialect,
    ) -> Result<Listing, DecodeError> {
        let (listing, faults) =
            scmc_evt::disassemble_marked(bytes, &self.options).map_err(fault)?;
        let faults = faults.into_iter().map(fault).collect();
        Ok((listing.map(location), faults))
    }

    fn assemble(
        &self,
        path: &Path,
        text: Vec<u8>,
        _: &Dialect,
    ) -> (Option<Image>, SourceMap, Vec<Diagnostic>) {
        let (bytes, sources, diagnostics) = scmc_evt::assemble(path, text, &self.options);
        (bytes.map(image_of), sources, diagnostics)
    }

    fn run<'a>(&'a self, job: Job<'a>, observer: Observer<'a>) -> Result<Outcome<Place>, Refusal> {
        let setup = evt::Setup {
            dialect: job.setup.dialect,
            bytecode: job.setup.bytecode,
            options: &self.options,
            globals: &self.globals,
        };
        single_file::run(job, || {
            evt::run(setup, job.scenario, job.frames, observer).map_err(|refusal| match refusal {
                evt::Refusal::Binary(error) => Refusal::Binary(fault(error)),
                evt::Refusal::Scenario(error) => Refusal::Scenario(error),
            })
        })
    }
}
