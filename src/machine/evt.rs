//! Paper Mario.

use std::path::Path;

use scmc_dialects::Dialect;
use scmc_evt::{Global, LoadAddress};
use scmc_ir::{Diagnostic, Files, Program, SourceMap};
use scmc_scm::DecodeError;
use scmc_vm::scm::Refusal;
use scmc_vm::{Observer, Outcome, evt};

use super::{Backend, Built, Job};
use crate::disk::read_named;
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
    fn extension(&self) -> &'static str {
        "bin"
    }

    fn build(&mut self, program: &Program, dialect: &Dialect) -> (Option<Built>, Vec<Diagnostic>) {
        let (built, diagnostics) = scmc_evt::build(program, dialect, &self.options);
        let built = built.map(|built| {
            self.globals = built.globals;
            Built {
                bytes: built.bytes,
                origins: built.origins,
                functions: built.functions,
            }
        });
        (built, diagnostics)
    }

    fn disassemble(&self, bytes: &[u8]) -> Result<(String, Vec<DecodeError>), DecodeError> {
        let (listing, faults) = scmc_evt::disassemble(bytes, &self.options).map_err(fault)?;
        Ok((listing, faults.into_iter().map(fault).collect()))
    }

    fn assemble(
        &self,
        path: &Path,
        text: Vec<u8>,
    ) -> (Option<Vec<u8>>, SourceMap, Vec<Diagnostic>) {
        scmc_evt::assemble(path, text, &self.options)
    }

    fn run<'a>(&'a self, job: Job<'a>, observer: Observer<'a>) -> Result<Outcome<u32>, Refusal> {
        let setup = evt::Setup {
            dialect: job.dialect,
            bytecode: job.bytes,
            options: &self.options,
            globals: &self.globals,
        };
        evt::run(setup, job.scenario, job.frames, observer).map_err(|refusal| match refusal {
            evt::Refusal::Binary(error) => Refusal::Binary(fault(error)),
            evt::Refusal::Scenario(error) => Refusal::Scenario(error),
        })
    }
}
