//! The script machine of III, VC, SA, LCS and VCS, with CLEO.
//!
//! Where the game would carry on with corrupt state, this stops with a fault.

mod arithmetic;
mod cleo;
mod code;
mod control;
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
mod world;

use scmc_dialects::{Dialect, DialectError, Type};
use scmc_scm::DecodeError;
use scmc_scm::binary::{Cell, Location};

use crate::{Observer, Outcome, Scenario};
pub(crate) use arithmetic::{same_everywhere, truncate};
use machine::Machine;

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
    /// Finds a variable by its name in the source, or says why it cannot.
    pub variable_named: &'a dyn Fn(&str) -> Result<NamedVariable, String>,
}

/// A global, or a local of the first script.
#[derive(Clone, Copy, Debug)]
pub struct NamedVariable {
    pub cell: Cell,
    /// `None` if the source does not say.
    pub ty: Option<Type>,
    /// The number of elements, which is 1 unless it is an array.
    pub length: u32,
}

/// Where an instruction is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    let mut machine = Machine::new(setup, scenario, frames, observer)?;
    let stage = stage::Stage::new(&mut machine).map_err(Refusal::Scenario)?;
    let mut result = Ok(());
    while result.is_ok() && machine.frame < frames && machine.is_running() {
        machine.frame += 1;
        result = stage.set(&mut machine).and_then(|()| machine.run_frame());
    }
    let fault = result.err().map(|cause| machine.fault(*cause));
    if machine.host.checker.accepts(fault.as_ref()) {
        stage.inspect(&mut machine);
    }
    Ok(machine.finish(fault))
}
