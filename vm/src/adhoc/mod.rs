//! The part of Gran Turismo's machine that scmc builds for: numbers, arrays, statics and functions.
//!
//! Any other instruction is a fault, as is a frame that uses more stack or slots than it declares.

mod execute;
mod heap;
mod machine;
mod natives;
mod operators;
mod stage;

use scmc_adhoc::binary::Script;
use scmc_dialects::Dialect;
use scmc_scm::DecodeError;

use crate::host::Host;
use crate::scm::Refusal;
use crate::{Observer, Outcome, Scenario};
use machine::Machine;
use stage::Stage;

/// Runs until the script has ended, `frames` have passed, or there is a fault. A place is a byte
/// offset in the file.
pub fn run(
    bytecode: &[u8],
    dialect: &Dialect,
    scenario: &Scenario,
    frames: u32,
    observer: Observer<'_>,
) -> Result<Outcome<u32>, Refusal> {
    let script = Script::read(bytecode)
        .map_err(|error| Refusal::Binary(DecodeError::new(error.offset, error.message)))?;
    let stage = Stage::new(scenario, &script).map_err(Refusal::Scenario)?;
    let observer: Observer<'_> = &mut |event| observer(event);
    let host = Host::new(
        scenario,
        &|name| natives::signature(name, dialect),
        dialect.address_book(),
        observer,
    );
    let host = host.map_err(Refusal::Scenario)?;
    let mut machine = Machine::new(&script, dialect, scenario, host, frames);
    let mut result = machine.enter(&script.top, Vec::new());
    while result.is_ok() && machine.frame < frames && machine.is_running() {
        machine.frame += 1;
        result = stage.set(&mut machine).and_then(|()| machine.run_frame());
    }
    let fault = result.err().map(|cause| machine.fault(*cause));
    if machine.host.checker.accepts(fault.as_ref()) {
        stage.inspect(&mut machine);
    }
    Ok(machine.finish(fault, bytecode.len()))
}
