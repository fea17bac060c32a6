//! Finds how near a run came to a command that the scenario has waited for in vain.

use scmc_dialects::Dialect;
use scmc_scm::binary::Decoder;

use super::Place;
use super::code::{Code, Position};
use super::machine::Machine;
use crate::Clue;

impl Machine<'_> {
    pub fn explain_absent_commands(&mut self) {
        let Self {
            host,
            code,
            dialect,
            ..
        } = self;
        host.checker.explain_absent(|command| {
            let mut units = 0..code.units.len();
            let found = units.find_map(|unit| first_unreached(code, dialect, unit, command));
            found.unwrap_or_default()
        });
    }
}

/// The first use of the command in the unit that did not run, and the last that did before it.
fn first_unreached(
    code: &Code<'_>,
    dialect: &Dialect,
    unit: usize,
    command: &str,
) -> Option<Vec<Clue<Place>>> {
    let (bytes, mut offset) = (code.units[unit].bytes, code.units[unit].entry);
    let clue = |offset, label| Clue {
        place: code.place(Position { unit, offset }),
        label,
    };
    let (decoder, mut last_run) = (Decoder::new(dialect), None);
    while (offset as usize) < bytes.len() {
        let decoded = decoder.decode(bytes, offset).ok();
        let name = decoded.as_ref().map(|it| dialect.command(it.command).name);
        if code.has_run(Position { unit, offset }) {
            last_run = Some(clue(offset, "the nearest line that ran"));
        } else if name == Some(command) {
            let unreached = clue(offset, "this line never ran");
            return Some(last_run.into_iter().chain([unreached]).collect());
        }
        // Data is passed over byte by byte.
        offset = decoded.map_or(offset + 1, |it| it.end);
    }
    None
}
