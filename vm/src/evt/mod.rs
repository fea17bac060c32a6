//! The script machine of Paper Mario, with its defects.
//!
//! Where the game would hang or carry on with corrupt state, this stops with a fault.

mod flow;
mod machine;
mod memory;
mod natives;
mod operations;
mod scripts;
mod stage;
mod triggers;
mod variables;

use scmc_dialects::{Dialect, DialectError};
use scmc_evt::{DecodeError, Global, Options, words_of};

use crate::host::Host;
use crate::{Observer, Outcome, Scenario};
use machine::Machine;
use natives::Natives;
use stage::Stage;

/// What is loaded in the game. The script at the start of the image is the one that runs.
#[derive(Clone, Copy)]
pub struct Setup<'a> {
    pub dialect: &'a Dialect,
    pub bytecode: &'a [u8],
    pub options: &'a Options,
    /// The variables that a scenario can name, if there is a source.
    pub globals: &'a [Global],
}

/// Why a run could not start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    Binary(DecodeError),
    Scenario(DialectError),
}

/// Runs until every script has ended and no trigger can start one, `frames` have passed, or there
/// is a fault. A place is a byte offset in the image.
pub fn run(
    setup: Setup<'_>,
    scenario: &Scenario,
    frames: u32,
    observer: Observer<'_>,
) -> Result<Outcome<u32>, Refusal> {
    let words = words_of(setup.bytecode).map_err(Refusal::Binary)?;
    let stage = Stage::new(scenario, setup.globals, setup.dialect).map_err(Refusal::Scenario)?;
    let natives = Natives::new(setup.dialect, &setup.options.symbols);
    let observer: Observer<'_> = &mut |event| observer(event);
    let host = Host::new(
        scenario,
        &|name| natives.signature(name),
        &Default::default(),
        observer,
    );
    let host = host.map_err(Refusal::Scenario)?;
    let base = setup.options.load_address.unwrap_or_default();
    let mut machine = Machine::new(words, base, &natives, host, scenario, frames);
    let mut result = machine.boot();
    while result.is_ok() && machine.frame < frames && stage.goes_on(&mut machine) {
        machine.frame += 1;
        result = stage.set(&mut machine).and_then(|()| machine.run_frame());
    }
    let fault = result.err().map(|cause| machine.fault(*cause));
    if machine.host.checker.accepts(fault.as_ref()) {
        stage.inspect(&mut machine);
    }
    Ok(machine.finish(fault))
}
