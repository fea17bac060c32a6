//! Runs a source or a compiled script in the VM, and turns what happened into a report.

mod diagnosis;
mod loaded;

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use scmc_ir::{Files, find_path};
use scmc_vm::scm::{Refusal, Setup};
use scmc_vm::{Event, Observer, Scenario};

use crate::pipeline::backend;
use crate::project::disk::{extension_of, folder_of, read_named};
use crate::report::run_codes as codes;
use crate::{Options, Report};
use diagnosis::Diagnosis;
use loaded::Loaded;

const DEFAULT_FRAMES: u32 = 10_000;
/// A file of the scenario with one of these is compiled, unless the script asks for it by that name.
const SOURCE_EXTENSIONS: [&str; 3] = ["sc", "txt", "ir"];

/// How to run. Each field that is set wins over the scenario.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RunOptions {
    /// Where an endless script is stopped: 10,000 when absent.
    pub frames: Option<u32>,
    /// A YAML file of the game's answers and of what the run must show.
    pub scenario: Option<PathBuf>,
    /// Picks the random numbers, and what happens in a busy world.
    pub seed: Option<u64>,
}

/// A run that had no fault and met its scenario.
#[derive(Debug)]
#[non_exhaustive]
pub struct Run {
    pub frames: u32,
    /// Every script ended, so the limit on frames did not stop it.
    pub has_ended: bool,
    pub instructions: u64,
    /// How many of the `code_size` bytes ran at least once.
    pub code_run: u32,
    pub code_size: u32,
    /// Of the compiler and of the run.
    pub warnings: Report,
    pub(crate) is_cut_by_default: bool,
}

/// Runs `entry`, a source or a compiled script, and gives each game command to `trace`.
///
/// # Errors
///
/// The report holds the compiler's errors, or the fault, or the expectations that were not met.
///
/// ```
/// use scmc::{MemoryFiles, Options, RunOptions};
///
/// let source = "WAIT 100\nSET_TIME_OF_DAY 9 0\nTERMINATE_THIS_SCRIPT\n";
/// let files = MemoryFiles::default().with("main.sc", source);
/// let mut calls = Vec::new();
/// let run = scmc::run("main.sc", &files, &Options::for_game("vc"), &RunOptions::default(), |event| {
///     calls.push((event.frame, event.call().to_string()));
/// })?;
/// assert!(run.has_ended);
/// assert_eq!(calls, [(6, "SET_TIME_OF_DAY 9 0".into())]);
/// # Ok::<(), scmc::Report>(())
/// ```
pub fn run(
    entry: impl AsRef<Path>,
    files: &dyn Files,
    options: &Options,
    run_options: &RunOptions,
    mut trace: impl FnMut(&Event<'_>),
) -> Result<Run, Report> {
    run_until_stopped(entry.as_ref(), files, options, run_options, &mut |event| {
        trace(event);
        ControlFlow::Continue(())
    })
}

pub(crate) fn run_until_stopped(
    entry: &Path,
    files: &dyn Files,
    options: &Options,
    run_options: &RunOptions,
    observer: Observer<'_>,
) -> Result<Run, Report> {
    let written = (run_options.scenario.as_deref())
        .map(|path| read_named(files, path))
        .transpose()?;
    let bad_scenario = |error| {
        let (path, bytes) = written.clone().unwrap_or_default();
        Report::in_table(codes::BAD_SCENARIO, path, bytes, error)
    };
    let mut scenario = match &written {
        Some((_, bytes)) => Scenario::read(bytes).map_err(bad_scenario)?,
        None => Scenario::default(),
    };
    scenario.seed = run_options.seed.unwrap_or(scenario.seed);

    let main = Loaded::entry(entry, files, options)?;
    let folder = written
        .as_ref()
        .map_or(Path::new(""), |it| folder_of(&it.0));
    let others = load_others(&scenario, folder, files, &main.options_for_others(options))?;
    let dialect = main.dialect(files, options)?;
    scenario.resolve_names(&dialect).map_err(bad_scenario)?;
    let named: Vec<(&str, &[u8])> = (scenario.files.keys().zip(&others))
        .map(|(name, file)| (name.as_str(), file.bytes.as_slice()))
        .collect();
    let setup = Setup {
        dialect: &dialect,
        bytecode: &main.bytes,
        script_img: main.script_img.as_deref(),
        extension: &main.extension,
        files: &named,
        variable_named: &|name| main.variable_named(name),
    };
    let frames = run_options.frames.or(scenario.frames());
    let limit = frames.unwrap_or(DEFAULT_FRAMES);
    let for_binary;
    let machine = match &main.source {
        Some(source) => &source.machine,
        None => {
            for_binary = backend::load(&dialect, files, options)?;
            &for_binary
        }
    };
    let job = backend::Job {
        setup,
        scenario: &scenario,
        frames: limit,
    };
    let outcome = match machine.run(job, &mut |event| observer(event)) {
        Ok(outcome) => outcome,
        Err(Refusal::Binary(error)) => return Err(main.undecodable(error)),
        Err(Refusal::Scenario(error)) => return Err(bad_scenario(error)),
    };

    let report = Diagnosis::new(main, others, written).report(&outcome);
    let report = report.with_levels(&options.levels()?);
    if report.has_errors() {
        return Err(report);
    }
    let has_ended = outcome.scripts_left == 0;
    Ok(Run {
        frames: outcome.frames,
        has_ended,
        instructions: outcome.instructions,
        code_run: outcome.code_run,
        code_size: outcome.code_size,
        warnings: report,
        is_cut_by_default: !has_ended && frames.is_none() && outcome.frames == limit,
    })
}

/// The files that the scenario lets the script load, in the order of their names.
fn load_others(
    scenario: &Scenario,
    folder: &Path,
    files: &dyn Files,
    options: &Options,
) -> Result<Vec<Loaded>, Report> {
    let load = |(name, written): (&String, &String)| {
        let path = find_path(files, folder, written).unwrap_or_else(|| folder.join(written));
        let (path, bytes) = read_named(files, &path)?;
        let extension = extension_of(&path);
        if SOURCE_EXTENSIONS.contains(&extension.as_str())
            && extension != extension_of(Path::new(name))
        {
            Loaded::compiled(path, bytes, files, options, Some(crate::Kind::Cleo))
        } else {
            Ok(Loaded::binary(path, bytes))
        }
    };
    scenario.files.iter().map(load).collect()
}
