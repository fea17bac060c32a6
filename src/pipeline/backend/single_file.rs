//! What the machines share whose compiled script is one file, and whose places are byte offsets.

use std::ops::Range;

use scmc_dialects::DialectError;
use scmc_ir::{FunctionId, ScopeId, Span};
use scmc_scm::binary::{Location, UnitId};
use scmc_scm::{DebugInfo, FunctionRange, Image, Origin};
use scmc_vm::scm::{Place, Refusal};
use scmc_vm::{Clue, Fault, Mismatch, Outcome};

use super::Job;

/// A compiled script, and what ties its byte offsets to the source.
pub(super) struct Built {
    pub bytes: Vec<u8>,
    /// In ascending order. Each holds until the next.
    pub origins: Vec<(u32, Span)>,
    pub functions: Vec<(FunctionId, Range<u32>)>,
}

/// Runs, and gives the places in the form that a diagnosis reads.
pub(super) fn run(
    job: Job<'_>,
    start: impl FnOnce() -> Result<Outcome<u32>, Refusal>,
) -> Result<Outcome<Place>, Refusal> {
    if !job.scenario.files.is_empty() {
        let position = job.scenario.position_of(["files"]);
        return Err(Refusal::Scenario(DialectError {
            message: format!("a script of {} loads no files", job.setup.dialect.title()),
            line: position.map(|it| it.0),
            column: position.map(|it| it.1),
        }));
    }
    let outcome = start()?;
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
    let clue = |it: Clue<u32>| Clue {
        place: place(it.place),
        label: it.label,
    };
    let mismatch = |it: Mismatch<u32>| Mismatch {
        message: it.message,
        position: it.position,
        place: it.place.map(place),
        clues: it.clues.into_iter().map(clue).collect(),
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

pub(super) fn location(offset: u32) -> Location {
    Location {
        unit: UnitId::Main,
        offset,
    }
}

/// What the output code writes.
pub(super) fn image_of(bytes: Vec<u8>) -> Image {
    Image {
        main: bytes,
        ..Image::default()
    }
}

impl Built {
    pub fn into_image(self) -> Image {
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
