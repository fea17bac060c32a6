//! The scenario's dealings with statics, during the run and after it.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use scmc_adhoc::binary::{Op, Script, Sym};
use scmc_dialects::DialectError;

use super::heap::{Item, Place};
use super::machine::Machine;
use super::natives::{item_of, traced};
use crate::FaultKind::BadArgument;
use crate::outcome::Step;
use crate::scenario::Literal;
use crate::{Scenario, Value};

struct Binding<'a> {
    written: &'a str,
    name: Sym,
    index: Option<usize>,
    value: &'a Value,
}

pub(super) struct Stage<'a> {
    by_frame: BTreeMap<u32, Vec<Binding<'a>>>,
    expected: Vec<Binding<'a>>,
}

impl<'a> Stage<'a> {
    pub fn new(scenario: &'a Scenario, script: &Script) -> Result<Self, DialectError> {
        scenario.refuse_gta_keys()?;
        scenario.refuse_triggers()?;
        let early = scenario.events.iter().filter(|it| it.frame.0 < 2);
        let mut early = scenario
            .variables
            .keys()
            .chain(early.flat_map(|it| it.variables.keys()));
        if let Some(name) = early.next() {
            let message = format!(
                "the script creates {name} in frame 1: set it in an event of a later frame"
            );
            return Err(scenario.error_at_word("variables", name, message));
        }
        let definitions = script
            .top
            .code
            .iter()
            .filter(|it| it.op == Op::StaticDefine);
        let names = definitions
            .flat_map(|it| it.path())
            .map(|&it| &script.symbols[it]);
        let statics: FxHashMap<_, _> = names
            .map(|it| (it.to_ascii_lowercase(), script.symbols.find(it)))
            .collect();
        let bind_all = |section: &str, variables: &'a BTreeMap<String, Literal>| {
            let bind = |(written, literal): (&'a String, &'a Literal)| {
                let element = written.strip_suffix(']').and_then(|it| it.split_once('['));
                let (stem, index) =
                    element.map_or((&written[..], None), |it| (it.0, it.1.parse().ok()));
                match statics.get(stem.trim_start_matches('$').to_ascii_lowercase().as_bytes()) {
                    Some(&Some(name)) => Ok(Binding {
                        written,
                        name,
                        index,
                        value: &literal.0,
                    }),
                    _ => Err(scenario.error_at_word(
                        section,
                        written,
                        format!("the script uses no global {stem}"),
                    )),
                }
            };
            variables.iter().map(bind).collect::<Result<Vec<_>, _>>()
        };
        let mut by_frame: BTreeMap<u32, Vec<_>> = BTreeMap::new();
        for event in &scenario.events {
            by_frame
                .entry(event.frame.0)
                .or_default()
                .extend(bind_all("events", &event.variables)?);
        }
        Ok(Self {
            by_frame,
            expected: bind_all("expect", &scenario.expect.variables)?,
        })
    }

    /// Does what the scenario has for the start of the current frame.
    pub fn set(&self, machine: &mut Machine<'a>) -> Step {
        for binding in self.by_frame.get(&machine.frame).into_iter().flatten() {
            let cell = binding.cell(machine)?;
            let value = item_of(binding.value, matches!(cell, Item::Float(_)));
            if !matches!(cell, Item::Nil) && cell.kind() != value.kind() {
                let (name, held, given) = (binding.written, cell.kind(), value.kind());
                return Err(BadArgument.because(format!(
                    "{name} is {held}, and the scenario gives it {given}"
                )));
            }
            *cell = value;
        }
        Ok(())
    }

    pub fn inspect(&self, machine: &mut Machine<'a>) {
        for binding in &self.expected {
            match binding.cell(machine).and_then(|it| traced(it)) {
                Ok(actual) => {
                    machine
                        .host
                        .checker
                        .see_variable(binding.written, binding.value, &actual)
                }
                Err(_) => {
                    let message = format!(
                        "expected {} to be {}, but it is no number",
                        binding.written, binding.value
                    );
                    machine
                        .host
                        .checker
                        .miss(message, &["variables", binding.written]);
                }
            }
        }
    }
}

impl<'a> Binding<'a> {
    fn cell<'m>(&self, machine: &'m mut Machine<'a>) -> Step<&'m mut Item<'a>> {
        let whole = Place::Static(self.name);
        match (*machine.cell(whole)?, self.index) {
            (_, None) => machine.cell(whole),
            (Item::Array(id), Some(index)) if index < machine.heap.arrays[id].len() => {
                machine.cell(Place::Element(id, index))
            }
            _ => Err(BadArgument.because(format!("there is no element {}", self.written))),
        }
    }
}
