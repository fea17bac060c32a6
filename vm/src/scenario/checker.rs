//! Holds a run to the scenario's expectations. It sees each event once, so no trace is stored.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::DialectError;

use super::{Address, Line, Pattern, error_at};
use crate::host::Lookup;
use crate::{Clue, Event, Fault, Mismatch, Scenario, Value};

/// How many of the lines that are still to come are compared with each event.
const LINES_AHEAD: usize = 16;

/// Of the events with an expected line's command, the first that is most like the line.
struct Nearest<P> {
    likeness: usize,
    frame: u32,
    call: String,
    /// It is the expected line, but the line before that had not come yet.
    is_early: bool,
    place: P,
}

/// One of the lists of lines under `expect`.
struct List<'a, P> {
    key: &'static str,
    /// Each with its command as events spell it.
    lines: Vec<(&'a str, &'a Line)>,
    met: usize,
    is_broken: bool,
    /// By the index of the line.
    nearest: FxHashMap<usize, Nearest<P>>,
    /// What the machine knows of a command that never ran.
    clues: Vec<Clue<P>>,
}

impl<'a, P: Copy> List<'a, P> {
    fn new(
        key: &'static str,
        lines: &'a [Line],
        scenario: &Scenario,
        lookup: Lookup<'_, 'a>,
    ) -> Result<Self, DialectError> {
        let mut list = Self {
            key,
            lines: Vec::new(),
            met: 0,
            is_broken: false,
            nearest: FxHashMap::default(),
            clues: Vec::new(),
        };
        for line in lines {
            let signature = lookup(&line.command).map_err(|problem| {
                error_at(
                    scenario.position_of(["expect", key, &line.command]),
                    problem,
                )
            })?;
            list.lines.push((signature.name, line));
        }
        Ok(list)
    }

    fn fits(&self, index: usize, event: &Event<'_>) -> bool {
        (self.lines.get(index))
            .is_some_and(|(name, line)| *name == event.command && line.fits(event))
    }

    /// For an event that has not met the next line.
    fn note_near_miss(&mut self, event: &Event<'_>, place: P) {
        let ahead = self
            .lines
            .iter()
            .enumerate()
            .skip(self.met)
            .take(LINES_AHEAD);
        for (index, (_, line)) in ahead.filter(|(_, (name, _))| *name == event.command) {
            let likeness = line.likeness(event);
            if (self.nearest.get(&index)).is_none_or(|it| it.likeness < likeness) {
                let nearest = Nearest {
                    likeness,
                    frame: event.frame,
                    call: event.call().to_string(),
                    is_early: line.fits(event),
                    place,
                };
                self.nearest.insert(index, nearest);
            }
        }
    }

    /// The line that the list still waits for, with its command.
    fn awaited(&self) -> Option<(&'a str, &'a Line)> {
        self.lines
            .get(self.met)
            .copied()
            .filter(|_| !self.is_broken)
    }

    fn unmet(&self, scenario: &Scenario) -> Option<Mismatch<P>> {
        let written = &self.awaited()?.1.written;
        let mut message = format!("expected `{written}`, but the run ended without it");
        let mut clues = self.clues.clone();
        if let Some(nearest) = self.nearest.get(&self.met) {
            let Nearest { frame, call, .. } = nearest;
            message += &match nearest.is_early {
                true => format!("; frame {frame} has `{call}`, but before the line above it"),
                false => format!("; the nearest is `{call}` in frame {frame}"),
            };
            clues.push(Clue {
                place: nearest.place,
                label: "the nearest line that ran",
            });
        }
        Some(Mismatch {
            message,
            position: self.position(self.met, scenario),
            place: None,
            clues,
        })
    }

    fn position(&self, index: usize, scenario: &Scenario) -> Option<(u32, u32)> {
        let commands = self
            .lines
            .iter()
            .take(index + 1)
            .map(|it| it.1.command.as_str());
        scenario.position_of(["expect", self.key].into_iter().chain(commands))
    }
}

pub(crate) struct Checker<'a, P> {
    scenario: &'a Scenario,
    trace: List<'a, P>,
    traced_commands: FxHashSet<&'a str>,
    includes: List<'a, P>,
    never: List<'a, P>,
    mismatches: Vec<Mismatch<P>>,
}

impl<'a, P: Copy> Checker<'a, P> {
    pub fn new(scenario: &'a Scenario, lookup: Lookup<'_, 'a>) -> Result<Self, DialectError> {
        let expect = &scenario.expect;
        let list = |key, lines| List::new(key, lines, scenario, lookup);
        let trace = list("trace", expect.trace.as_deref().unwrap_or_default())?;
        Ok(Self {
            scenario,
            traced_commands: trace.lines.iter().map(|it| it.0).collect(),
            trace,
            includes: list("includes", &expect.includes)?,
            never: list("never", &expect.never)?,
            mismatches: Vec::new(),
        })
    }

    pub fn see(&mut self, event: &Event<'_>, place: P) {
        let mut broken = |list: &mut List<'_, P>, index: usize, wanted: &str| {
            list.is_broken = true;
            let (frame, call) = (event.frame, event.call());
            self.mismatches.push(Mismatch {
                message: format!("expected {wanted}, but frame {frame} has `{call}`"),
                position: list.position(index, self.scenario),
                place: Some(place),
                clues: Vec::new(),
            });
        };
        let trace = &mut self.trace;
        if self.scenario.expect.trace.is_some()
            && !trace.is_broken
            && (trace.lines.is_empty() || self.traced_commands.contains(event.command))
        {
            match trace.lines.get(trace.met) {
                _ if trace.fits(trace.met, event) => trace.met += 1,
                Some((_, line)) => broken(trace, trace.met, &format!("`{}`", line.written)),
                None => broken(trace, trace.met, "the trace to end"),
            }
        }
        if self.includes.fits(self.includes.met, event) {
            self.includes.met += 1;
        } else {
            self.includes.note_near_miss(event, place);
        }
        let never = &mut self.never;
        if !never.is_broken
            && let Some(index) = (0..never.lines.len()).find(|&index| never.fits(index, event))
        {
            broken(
                never,
                index,
                &format!("no `{}`", never.lines[index].1.written),
            );
        }
    }

    pub fn see_variable(&mut self, name: &str, wanted: &Value, actual: &Value) {
        if !Pattern::is_alike(wanted, actual) {
            let message = format!("expected {name} to be {wanted}, but it is {actual}");
            self.miss(message, &["variables", name]);
        }
    }

    pub fn see_memory(&mut self, address: &Address, wanted: &[u8], actual: &[u8]) {
        if wanted != actual {
            let address = address.to_string();
            let message = format!("expected {wanted:02X?} at {address}, but found {actual:02X?}");
            self.miss(message, &["memory", &address]);
        }
    }

    pub fn miss(&mut self, message: String, words: &[&str]) {
        self.mismatches.push(Mismatch {
            message,
            position: self
                .scenario
                .position_of(["expect"].iter().chain(words).copied()),
            place: None,
            clues: Vec::new(),
        });
    }

    /// Asks the machine about each awaited command that has had no near miss.
    pub fn explain_absent(&mut self, clues_for: impl Fn(&str) -> Vec<Clue<P>>) {
        for list in [&mut self.trace, &mut self.includes] {
            if let Some((command, _)) = list.awaited()
                && !list.nearest.contains_key(&list.met)
            {
                list.clues = clues_for(command);
            }
        }
    }

    /// Whether the run got far enough for its last state to be judged.
    pub fn accepts(&self, fault: Option<&Fault<P>>) -> bool {
        fault.is_none_or(|it| Some(it.kind) == self.scenario.expect.fault)
    }

    /// Takes away the fault if it is the expected one.
    pub fn finish(mut self, has_ended: bool, fault: &mut Option<Fault<P>>) -> Vec<Mismatch<P>> {
        if !self.accepts(fault.as_ref()) {
            return self.mismatches;
        }
        let expect = &self.scenario.expect;
        if fault.take().is_none() && expect.fault.is_some() {
            self.miss("expected a fault, but there was none".into(), &["fault"]);
        }
        for list in [&self.trace, &self.includes] {
            self.mismatches.extend(list.unmet(self.scenario));
        }
        let problem = match (expect.ends, has_ended) {
            (Some(true), false) => "expected every script to end, but one is still running",
            (Some(false), true) => "expected a script to keep running, but all have ended",
            _ => return self.mismatches,
        };
        self.miss(problem.into(), &["ends"]);
        self.mismatches
    }
}
