//! Runs a source and its port in the VM with the same answers, and compares what they do.
//!
//! It takes two steps. The source is compared with the ported program, whose statements still have
//! the source's places, so that each rule can be allowed for. That program is then compared with
//! the build of the printed text, which must do exactly the same.

mod counterparts;
mod levelling;
mod recorder;
mod replay;
mod values;

use std::collections::BTreeSet;

use scmc_dialects::Dialect;
use scmc_ir::passes::drop_true_tests;
use scmc_ir::{Diagnostic, Program, SourceMap, Span};
use scmc_port::{Glossary, Ledger, Rules};
use scmc_scm::Image;
use scmc_vm::scm::{Director, Place, Setup};
use scmc_vm::{Outcome, Scenario};

use super::rebuild::Rebuilt;
use crate::pipeline::fit;
use counterparts::Counterparts;
pub(super) use levelling::note_on_missions;
use levelling::{Namesakes, slot_of, tested_globals, with_floats_of};
use recorder::Recorder;
use replay::{Replay, Translation};

const MOST_RUNS: u64 = 48;
/// The check ends when this many runs in a row have reached nothing new.
const MOST_IDLE_RUNS: u64 = 12;
const FRAMES: u32 = 600;
/// In milliseconds. Long frames get past a script's waits.
const FRAME_TIME: u32 = 100;
/// With these a check takes a moment, however busy the script is.
const STEPS_OF_A_RUN: u32 = 100_000;
const STEPS_OF_ALL_RUNS: u64 = 4_000_000;
/// How many steps a port may take for one of its source's.
const SLOWDOWN: u32 = 20;

/// A program and its bytes.
struct Build<'b> {
    program: &'b Program,
    dialect: &'b Dialect,
    image: Image,
}

/// The source of a port to another game, and what the port did with it.
pub(super) struct Original<'o> {
    pub program: Program,
    pub rules: Rules<'o>,
    pub dialect: &'o Dialect,
}

impl<'b> Build<'b> {
    fn of(program: &'b Program, dialect: &'b Dialect) -> Option<Self> {
        let mapped = scmc_scm::Options {
            source_map: true,
            ..Default::default()
        };
        let image = scmc_scm::build(program, dialect, &mapped).0?;
        Some(Self {
            program,
            dialect,
            image,
        })
    }

    fn span_of(&self, place: Place) -> Span {
        let debug_info = self.image.debug_info.as_ref();
        let origin = debug_info.and_then(|it| it.origin_of(place.location));
        origin.map_or(Span::NONE, |it| it.span)
    }

    fn has_bytes_of(&self, other: &Build) -> bool {
        self.image.main == other.image.main && self.image.script_img == other.image.script_img
    }

    fn run(&self, scenario: &Scenario, director: &mut dyn Director) -> Option<Outcome<Place>> {
        let setup = Setup {
            dialect: self.dialect,
            bytecode: &self.image.main,
            script_img: self.image.script_img.as_deref(),
            extension: &scmc_scm::extension(self.program, self.dialect).to_ascii_lowercase(),
            files: &[],
            variable_named: &|name| Err(name.to_owned()),
        };
        scmc_vm::scm::direct(setup, scenario, FRAMES, director).ok()
    }
}

/// Enters the first difference in `ledger`, and gives how many of its statements ran and agreed.
/// `original` is `None` within one game, where `ported` is the source itself.
pub(super) fn check(
    original: Option<Original>,
    sources: &SourceMap,
    ported: &Program,
    dialect: &Dialect,
    printed: &Rebuilt,
    ledger: &mut Ledger,
) -> Option<usize> {
    let mut steps = Vec::new();
    if let Some(original) = original {
        let (from, to) = (original.dialect, dialect);
        let own = fit::in_own_game(original.program, sources, from);
        let source = with_floats_of(&own, from, ported, to);
        let ported = with_floats_of(ported, to, &own, from);
        let (source, ported) = (Build::of(&source, from)?, Build::of(&ported, to)?);
        let glossary = Glossary::new(&original.rules, source.program, ledger);
        let translation = Translation {
            counterparts: Counterparts::find(&source, &ported, ledger, &glossary),
            glossary,
        };
        steps.push(compare(&source, &ported, Some(translation))?);
    }
    // One syntax writes an endless loop with a test, and the other without.
    let (mut ported, mut program) = (ported.clone(), printed.program.clone());
    drop_true_tests(&mut ported, dialect);
    drop_true_tests(&mut program, &printed.dialect);
    let ported = Build::of(&ported, dialect)?;
    let printed = Build::of(&program, &printed.dialect)?;
    if !ported.has_bytes_of(&printed) {
        steps.push(compare(&ported, &printed, None)?);
    }
    let has_agreed = |statement: &Span| steps.iter().all(|it| it.covers(*statement));
    let statements = ledger.statements().filter(has_agreed).count();
    if let Some(difference) = steps.into_iter().find_map(|it| it.difference) {
        ledger.flag(difference);
    }
    Some(statements)
}

#[derive(Default)]
struct Comparison {
    /// The places of the leader's instructions that ran before any difference.
    agreed: BTreeSet<Span>,
    difference: Option<Diagnostic>,
}

impl Comparison {
    fn covers(&self, statement: Span) -> bool {
        let from_start = Span {
            end: statement.start,
            ..statement
        };
        (self.agreed.range(from_start..).next())
            .is_some_and(|it| it.file == statement.file && it.start < statement.end)
    }
}

/// `globals` has the value that each of these slots starts with.
fn scenario(seed: u64, globals: impl Iterator<Item = (u32, i32)>) -> Option<Scenario> {
    let globals: Vec<String> = globals
        .map(|(slot, value)| format!("${slot}: {value}"))
        .collect();
    let globals = globals.join(", ");
    let text = format!(
        "{{world: busy, seed: {seed}, frame-time: {FRAME_TIME}, variables: {{{globals}}}}}"
    );
    Scenario::read(text.as_bytes()).ok()
}

fn compare(
    leader: &Build,
    follower: &Build,
    mut translation: Option<Translation>,
) -> Option<Comparison> {
    let mut comparison = Comparison::default();
    let numbers = recorder::numbers_in(leader);
    let globals = tested_globals(leader.program);
    // A printed text numbers its variables anew, and keeps their names or else their slots.
    let namesakes = Namesakes::of(leader, follower);
    let slots_there: Vec<Option<u32>> = (globals.iter())
        .map(|(&var, &slot)| match translation {
            Some(_) => slot_of(follower.program, var),
            None => namesakes.slot_of(var, slot),
        })
        .collect();
    let (mut last_gain, mut steps) = (0, 0);
    for seed in 0..MOST_RUNS {
        let glossary = translation.as_mut().map(|it| &mut it.glossary);
        let mut recorder = Recorder::new(leader, seed, &numbers, glossary);
        let values: Vec<i32> = (slots_there.iter())
            .map(|it| it.map_or(0, |_| recorder.make_up_global()))
            .collect();
        let own = globals.values().copied().zip(values.iter().copied());
        let outcome = leader.run(&scenario(seed, own)?, &mut recorder)?;
        let recording = recorder.finish(&outcome);
        steps += outcome.instructions;

        let mut replay = Replay::new(&recording, leader, follower, translation.as_mut());
        let there =
            (slots_there.iter().zip(values)).filter_map(|(slot, value)| Some(((*slot)?, value)));
        let outcome = follower.run(&scenario(seed, there)?, &mut replay)?;
        let verdict = replay.finish(&outcome);
        steps += outcome.instructions;

        let known = comparison.agreed.len();
        (comparison.agreed).extend(recording.reached_within(verdict.agreed_exchanges));
        comparison.difference = verdict.difference;
        if comparison.agreed.len() > known {
            last_gain = seed;
        }
        let is_spent = seed - last_gain >= MOST_IDLE_RUNS || steps >= STEPS_OF_ALL_RUNS;
        if comparison.difference.is_some() || is_spent {
            break;
        }
    }
    Some(comparison)
}
