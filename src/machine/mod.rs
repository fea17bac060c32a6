//! The one place that picks a backend by the dialect's machine.
//!
//! The GTA machine has far more to it than the others (several outputs, CLEO, decompiling, porting),
//! so it is not a [`Backend`]: where [`load`] gives none, a subcommand goes on to its GTA code.

mod adhoc;
mod evt;

use std::ops::Range;
use std::path::Path;

use scmc_dialects::{Dialect, DialectError, Machine};
use scmc_ir::{Diagnostic, Files, FunctionId, Program, ScopeId, SourceMap, Span};
use scmc_scm::binary::{Location, UnitId};
use scmc_scm::{DebugInfo, DecodeError, FunctionRange, Image, Origin};
use scmc_vm::scm::{Place, Refusal};
use scmc_vm::{Fault, Mismatch, Observer, Outcome, Scenario};

use crate::{Options, Report};

/// A machine whose compiled script is one file, set up with its own options.
pub(crate) trait Backend: Send + Sync {
    /// Of a compiled script, without the dot.
    fn extension(&self) -> &'static str;

    /// It may keep what a later [`Backend::run`] needs, such as the names of variables.
    fn build(&mut self, program: &Program, dialect: &Dialect) -> (Option<Built>, Vec<Diagnostic>);

    /// The listing, and the faults of what it had to list as data.
    fn disassemble(&self, bytes: &[u8]) -> Result<(String, Vec<DecodeError>), DecodeError>;

    fn assemble(&self, path: &Path, text: Vec<u8>)
    -> (Option<Vec<u8>>, SourceMap, Vec<Diagnostic>);

    /// A place is a byte offset.
    fn run<'a>(&'a self, job: Job<'a>, observer: Observer<'a>) -> Result<Outcome<u32>, Refusal>;
}

/// A compiled script, and what ties its byte offsets to the source.
pub(crate) struct Built {
    pub bytes: Vec<u8>,
    /// In ascending order. Each holds until the next.
    pub origins: Vec<(u32, Span)>,
    pub functions: Vec<(FunctionId, Range<u32>)>,
}

#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub bytes: &'a [u8],
    pub dialect: &'a Dialect,
    pub scenario: &'a Scenario,
    pub frames: u32,
}

/// `None` for a GTA game.
pub(crate) fn load(
    dialect: &Dialect,
    files: &dyn Files,
    options: &Options,
) -> Result<Option<Box<dyn Backend>>, Report> {
    let machine = dialect.features().machine;
    if machine != Machine::Evt && (options.load_address.is_some() || !options.symbols.is_empty()) {
        let title = dialect.title();
        return Err(Report::usage(format!(
            "--load-address and --symbols are for Paper Mario, not for {title}"
        )));
    }
    match machine {
        Machine::Scm => Ok(None),
        Machine::Evt => Ok(Some(Box::new(evt::Evt::load(files, options)?))),
        Machine::Adhoc => Ok(Some(Box::new(adhoc::Adhoc))),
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

/// Builds for any machine.
pub(crate) fn build(
    backend: &mut Option<Box<dyn Backend>>,
    program: &Program,
    dialect: &Dialect,
    gta_options: &scmc_scm::Options,
) -> (Option<Image>, Vec<Diagnostic>) {
    match backend {
        None => scmc_scm::build(program, dialect, gta_options),
        Some(backend) => {
            let (built, diagnostics) = backend.build(program, dialect);
            (built.map(Built::into_image), diagnostics)
        }
    }
}

/// Runs, and gives the places in the form that a diagnosis reads.
pub(crate) fn run<'a>(
    backend: &'a dyn Backend,
    job: Job<'a>,
    observer: Observer<'a>,
) -> Result<Outcome<Place>, Refusal> {
    if !job.scenario.files.is_empty() {
        let position = job.scenario.position_of(["files"]);
        return Err(Refusal::Scenario(DialectError {
            message: format!("a script of {} loads no files", job.dialect.title()),
            line: position.map(|it| it.0),
            column: position.map(|it| it.1),
        }));
    }
    let outcome = backend.run(job, observer)?;
    let place = |offset| Place {
        file: None,
        location: location(offset),
    };
    let fault = |it: Fault<u32>| Fault {
        kind: it.kind,
        message: it.message,
        help: it.help,
        frame: it.frame,
        script: it.script,
        place: place(it.place),
        callers: it.callers.into_iter().map(place).collect(),
    };
    let mismatch = |it: Mismatch<u32>| Mismatch {
        message: it.message,
        position: it.position,
        place: it.place.map(place),
    };
    Ok(Outcome {
        frames: outcome.frames,
        instructions: outcome.instructions,
        code_run: outcome.code_run,
        code_size: outcome.code_size,
        scripts_left: outcome.scripts_left,
        fault: outcome.fault.map(fault),
        warnings: outcome.warnings.into_iter().map(fault).collect(),
        mismatches: outcome.mismatches.into_iter().map(mismatch).collect(),
    })
}

fn location(offset: u32) -> Location {
    Location {
        unit: UnitId::Main,
        offset,
    }
}

/// What the output code writes.
pub(crate) fn image_of(bytes: Vec<u8>) -> Image {
    Image {
        main: bytes,
        ..Image::default()
    }
}

impl Built {
    fn into_image(self) -> Image {
        let origins = self.origins.into_iter().map(|(offset, span)| Origin {
            location: location(offset),
            span,
            scope: ScopeId(0),
        });
        let functions = (self.functions.into_iter()).map(|(function, offsets)| FunctionRange {
            function,
            unit: UnitId::Main,
            offsets,
        });
        Image {
            debug_info: Some(DebugInfo {
                origins: origins.collect(),
                functions: functions.collect(),
                ..DebugInfo::default()
            }),
            ..image_of(self.bytes)
        }
    }
}
