//! Runs a source or a compiled script in the VM, and turns what happened into a report.

mod coverage;
mod diagnosis;
mod lines;
mod loaded;
mod scripts;
mod session;
mod subject;
mod unlisted;

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use scmc_ir::Files;
use scmc_vm::Event;

use crate::report::run_codes as codes;
use crate::{Options, Report};
pub(crate) use coverage::Coverage;
pub(crate) use lines::{LineStarts, line_starts};
pub(crate) use loaded::Source;
pub(crate) use scripts::Scripts;
pub(crate) use session::Session;
pub(crate) use subject::{project_around, script_of_scenario};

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

impl Run {
    /// How it ended, for a person.
    pub(crate) fn summary(&self) -> String {
        let ending = if self.has_ended {
            "ended in"
        } else {
            "stopped after"
        };
        let share = 100 * u64::from(self.code_run) / u64::from(self.code_size.max(1));
        let Self {
            frames,
            instructions,
            ..
        } = self;
        format!(
            "{ending} frame {frames}; {instructions} instructions ran, covering {share}% of the code"
        )
    }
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
    Session::load(entry.as_ref(), files, options, run_options)?.run(&mut |event| {
        trace(event);
        ControlFlow::Continue(())
    })
}
