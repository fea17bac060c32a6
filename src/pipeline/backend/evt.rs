//! Paper Mario.

use std::path::{Path, PathBuf};

use scmc_dialects::Dialect;
use scmc_evt::{Global, Headers, LoadAddress};
use scmc_ir::{Diagnostic, Files, Program, SourceFile, SourceMap, Span};
use scmc_scm::{DecodeError, Image};
use scmc_vm::scm::{Place, Refusal};
use scmc_vm::{Observer, Outcome, evt};

use super::single_file::{self, Built, image_of, location};
use super::{Backend, Job, Listing};
use crate::project::disk::{read_named, respell};
use crate::{Options, Report, codes};

/// For each symbol file. A file of another kind would get a warning for every line.
const MOST_ODD_LINES: usize = 20;

pub(super) struct Evt {
    options: scmc_evt::Options,
    include_folders: Vec<PathBuf>,
    defines: Vec<String>,
    odd_symbols: Vec<OddLines>,
    /// Of the program that was built.
    globals: Vec<Global>,
}

/// The lines of a symbol file that were left out, counted from 0.
struct OddLines {
    file: SourceFile,
    lines: Vec<usize>,
}

impl Evt {
    pub fn load(files: &dyn Files, options: &Options) -> Result<Self, Report> {
        let load_address = options.load_address.map(LoadAddress::new).transpose();
        let mut own = scmc_evt::Options {
            load_address: load_address.map_err(Report::usage)?,
            ..Default::default()
        };
        let mut odd_symbols = Vec::new();
        for path in &options.symbols {
            let (path, bytes) = read_named(files, path)?;
            match own.symbols.load(&bytes) {
                Ok(lines) if lines.is_empty() => {}
                Ok(lines) => {
                    let file = SourceFile::new(path, bytes);
                    odd_symbols.push(OddLines { file, lines });
                }
                Err(error) => return Err(Report::in_table(codes::BAD_TABLE, path, bytes, error)),
            }
        }
        Ok(Self {
            options: own,
            include_folders: (options.include.iter())
                .map(|it| respell(files, it).unwrap_or(it.clone()))
                .collect(),
            defines: options
                .defines
                .iter()
                .flat_map(|it| macros_in(it))
                .collect(),
            odd_symbols,
            globals: Vec::new(),
        })
    }
}

/// `A, B` is two names, as for a source. A value may have commas of its own.
fn macros_in(define: &str) -> Vec<String> {
    if define.contains('=') {
        return vec![define.to_owned()];
    }
    let names = define.split(',').flat_map(str::split_whitespace);
    names.map(str::to_owned).collect()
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
        files: &dyn Files,
        _: &Dialect,
    ) -> (Option<Image>, SourceMap, Vec<Diagnostic>) {
        let headers = Headers {
            files,
            folders: &self.include_folders,
            defines: &self.defines,
        };
        let (bytes, sources, diagnostics) =
            scmc_evt::assemble_with(path, text, headers, &self.options);
        (bytes.map(image_of), sources, diagnostics)
    }

    fn option_warnings(&self, sources: &mut SourceMap) -> Vec<Diagnostic> {
        let mut warnings = Vec::new();
        for OddLines { file, lines } in &self.odd_symbols {
            let id = sources.push(file.clone());
            warnings.extend(lines.iter().take(MOST_ODD_LINES).map(|&line| {
                let span = Span::new(id, file.line_range(line));
                let message = "this line is left out: expected `Name = 0x80100000;`";
                Diagnostic::warning(scmc_evt::codes::ODD_SYMBOL, span, message)
            }));
        }
        warnings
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
