//! GTA3script, the language of Rockstar's own sources, to IR.
//!
//! This crate knows no byte encoding and no other syntax. A project goes through four stages:
//! `project` finds and parses its files, `declare` collects their names, `lower` turns each file
//! into statements, and `check` does what needs all of them at once. Files are parsed and lowered
//! in parallel.

mod check;
pub mod codes;
mod declare;
mod folder;
mod lower;
mod names;
mod options;
mod print;
mod project;
mod slips;
mod syntax;

use std::path::Path;

pub use options::{Options, Strictness};
pub use print::{print, print_in_place};
use rayon::prelude::*;
use scmc_dialects::Dialect;
use scmc_ir::index::{Index, Recorder};
use scmc_ir::{Diagnostic, Files, Lowered, Program};
pub use syntax::outline;

/// Reads the project whose main file is `entry`.
pub fn lower(entry: &Path, files: &dyn Files, dialect: &Dialect, options: &Options) -> Lowered {
    lower_recording(entry, files, dialect, options, None)
}

/// [`lower`], which also says what each name stands for.
pub fn index(
    entry: &Path,
    files: &dyn Files,
    dialect: &Dialect,
    options: &Options,
) -> (Lowered, Index) {
    let options = Options {
        keep_hidden_code: true,
        ..options.clone()
    };
    let mut recorder = Recorder::default();
    let lowered = lower_recording(entry, files, dialect, &options, Some(&mut recorder));
    let index = recorder.finish(&lowered.program, &lowered.sources);
    (lowered, index)
}

fn lower_recording(
    entry: &Path,
    files: &dyn Files,
    dialect: &Dialect,
    options: &Options,
    recorder: Option<&mut Recorder>,
) -> Lowered {
    let mut lowered = Lowered {
        program: Program::default(),
        sources: Default::default(),
        diagnostics: Vec::new(),
    };
    let mut options = options.clone();
    options.defines.extend(dialect.predefined_names());
    if let Some(program) = run_stages(entry, files, dialect, &options, recorder, &mut lowered) {
        lowered.program = program;
    }
    slips::explain(&mut lowered.diagnostics, &lowered.sources);
    lowered
}

fn run_stages(
    entry: &Path,
    files: &dyn Files,
    dialect: &Dialect,
    options: &Options,
    mut recorder: Option<&mut Recorder>,
    Lowered {
        sources,
        diagnostics,
        ..
    }: &mut Lowered,
) -> Option<Program> {
    // gta3sc stops after the first stage that fails, and tools that wrap it expect just those errors.
    let may_go_on = |diagnostics: &[Diagnostic]| {
        let ends_a_stage = |found: &Diagnostic| {
            found.is_error()
                && ![codes::ROUTINE_CALL, scmc_ir::codes::EXTENSION].contains(&found.code)
        };
        (options.strict.is_none() || !diagnostics.iter().any(ends_a_stage)).then_some(())
    };

    let project = project::load(entry, files, options, sources, diagnostics)?;
    may_go_on(diagnostics)?;
    let (mut program, names, units) =
        declare::declare(project, sources, dialect, options, diagnostics);
    may_go_on(diagnostics)?;

    let context = lower::Context {
        program: &program,
        names: &names,
        sources,
        dialect,
        options,
        is_indexing: recorder.is_some(),
    };
    let pins: Vec<_> = units
        .iter()
        .flat_map(|unit| unit.file.pins.clone())
        .collect();
    let bodies = map_in_parallel(units, |unit| lower::lower_file(&context, &unit));
    let mut notable = Vec::new();
    for (script, file) in program.scripts.as_mut_slice().iter_mut().zip(bodies) {
        script.body = file.body;
        notable.push(file.notable);
        diagnostics.extend(file.diagnostics);
        if let Some((whole, part)) = recorder.as_mut().zip(file.index) {
            whole.append(part);
        }
    }
    let found = check::check_and_complete(&mut program, &notable, &names, dialect, options);
    if may_go_on(diagnostics).is_some() {
        diagnostics.extend(found);
    }
    diagnostics.extend(scmc_ir::pins::apply(&mut program, dialect, &pins));
    Some(program)
}

/// Starting the threads costs more than a small script takes, so one item stays on this thread.
fn map_in_parallel<T: Send, U: Send>(items: Vec<T>, map: impl Fn(T) -> U + Sync + Send) -> Vec<U> {
    if items.len() < 2 {
        items.into_iter().map(map).collect()
    } else {
        items.into_par_iter().with_max_len(1).map(map).collect()
    }
}
