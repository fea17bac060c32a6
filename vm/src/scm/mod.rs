//! The script machine of III, VC, SA, LCS and VCS, with CLEO.
//!
//! Where the game would carry on with corrupt state, this stops with a fault.

mod arithmetic;
mod cleo;
mod clues;
mod code;
mod control;
mod director;
mod flow;
mod game;
mod guesses;
mod machine;
mod memory;
mod operands;
mod operation;
mod reading;
mod scheduler;
mod script;
mod stage;
mod starting;
mod timers;
mod variables;
mod watch;
mod world;

use std::ops::ControlFlow;

use scmc_dialects::{Dialect, DialectError};
use scmc_scm::DecodeError;
use scmc_scm::binary::Location;

use crate::{Event, Observer, Outcome, Scenario};
pub(crate) use arithmetic::{same_everywhere, truncate};
pub use director::{CALL_HEAD, Director, Exchange, Passed, asks_the_game};
use machine::Machine;
pub use starting::MissionStart;
pub use variables::NamedVariable;
pub use watch::{Level, Paused, ScriptId, Watcher};

/// What is installed in the game.
#[derive(Clone, Copy)]
pub struct Setup<'a> {
    pub dialect: &'a Dialect,
    /// A main.scm, or a script with no header.
    pub bytecode: &'a [u8],
    pub script_img: Option<&'a [u8]>,
    /// In lower case. CLEO runs a `cm` as a mission, and a `cs3` or `cs4` in compatibility mode.
    pub extension: &'a str,
    /// All that a script can load: modules, other scripts and FXT files, each under its name.
    pub files: &'a [(&'a str, &'a [u8])],
    /// Finds a global or a local of the first script by its name in the source, or says why it cannot.
    pub variable_named: &'a dyn Fn(&str) -> Result<NamedVariable, String>,
}

/// Where an instruction is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    /// Its index in [`Setup::files`], or `None` for [`Setup::bytecode`].
    pub file: Option<usize>,
    pub location: Location,
}

/// Why a run could not start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    Binary(DecodeError),
    Scenario(DialectError),
}

/// Runs until every script has ended, `frames` have passed, or there is a fault.
pub fn run<'a>(
    setup: Setup<'a>,
    scenario: &'a Scenario,
    frames: u32,
    observer: Observer<'a>,
) -> Result<Outcome<Place>, Refusal> {
    play(Machine::new(setup, scenario, frames, observer)?, frames)
}

/// As [`run`], with a watcher that can look at the scripts and change their variables.
pub fn watch(
    setup: Setup<'_>,
    scenario: &Scenario,
    frames: u32,
    watcher: &mut dyn Watcher,
) -> Result<Outcome<Place>, Refusal> {
    let observer = &mut |_: &Event<'_>| ControlFlow::Continue(());
    let mut machine = Machine::new(setup, scenario, frames, observer)?;
    machine.watcher = Some(watcher);
    play(machine, frames)
}

/// As [`run`], with a director that has the last word on each of the game's answers.
pub fn direct(
    setup: Setup<'_>,
    scenario: &Scenario,
    frames: u32,
    director: &mut dyn Director,
) -> Result<Outcome<Place>, Refusal> {
    let observer = &mut |_: &Event<'_>| ControlFlow::Continue(());
    let mut machine = Machine::new(setup, scenario, frames, observer)?;
    machine.missions.start = director.mission_start();
    machine.director = Some(director);
    play(machine, frames)
}

fn play(mut machine: Machine<'_>, frames: u32) -> Result<Outcome<Place>, Refusal> {
    let stage = stage::Stage::new(&mut machine).map_err(Refusal::Scenario)?;
    let mut result = Ok(());
    while result.is_ok() && machine.frame < frames && machine.is_running() {
        machine.frame += 1;
        result = stage.set(&mut machine).and_then(|()| machine.run_frame());
    }
    let fault = result.err().map(|cause| machine.fault(*cause));
    if let Some(fault) = &fault {
        machine.show_watcher(false, |watcher, run| {
            watcher.fault(run, fault);
            ControlFlow::Continue(())
        });
    }
    if machine.host.checker.accepts(fault.as_ref()) {
        stage.inspect(&mut machine);
        machine.explain_absent_commands();
    }
    Ok(machine.finish(fault))
}
