//! The YAML file that says what the game answers and what a run must show.

mod address;
mod checker;
mod mission;
mod pattern;
mod scalars;

use std::collections::BTreeMap;

use scmc_dialects::{DialectError, decode_text, yaml};
use serde::Deserialize;

use crate::{FaultKind, Value};
pub(crate) use address::Address;
pub(crate) use checker::Checker;
pub(crate) use mission::Mission;
pub(crate) use pattern::{Line, Pattern};
use scalars::Bounded;
pub(crate) use scalars::{Contents, Counts, Literal};

const VERSION: u32 = 1;
const MOST_BYTES: usize = 4 << 20;

/// The default is what a run has when the user gives no scenario.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Scenario {
    #[serde(rename = "version")]
    _version: Option<Bounded<VERSION>>,
    /// The script that `scmc test` runs it on, by its path from the scenario's folder.
    pub script: Option<String>,
    frames: Option<Bounded<10_000_000>>,
    frame_time: Option<Bounded<1000>>,
    steps: Option<Bounded<100_000_000>>,
    /// How the commands that have no answer are answered.
    pub(crate) world: Option<World>,
    pub seed: u64,
    /// From the name by which the script asks for a file, to its path beside the scenario.
    pub files: BTreeMap<String, String>,
    pub(crate) answers: Vec<Answer>,
    pub(crate) variables: BTreeMap<String, Literal>,
    pub(crate) memory: BTreeMap<Address, Contents>,
    pub(crate) texts: BTreeMap<String, String>,
    pub(crate) events: Vec<Happening>,
    pub(crate) expect: Expectations,
    #[serde(skip)]
    text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum World {
    /// Nothing happens but what the scenario says.
    Quiet,
    /// Things happen at random, which takes a script down most of its paths.
    Busy,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Answer {
    pub command: Option<String>,
    pub function: Option<Address>,
    pub with: Vec<Pattern>,
    pub call: Counts,
    pub frame: Counts,
    pub condition: Option<bool>,
    pub results: Vec<Literal>,
    pub convention: Option<Convention>,
    pub acts_as: Option<Native>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Convention {
    Cdecl,
    Stdcall,
    Thiscall,
}

/// Functions of the game and of CLEO whose effect a fixed result cannot stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Native {
    Strlen,
    Atoi,
    Atof,
    SetScriptVersion,
    ProcessOneCommand,
}

/// What the game does at the start of a frame.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Happening {
    pub frame: Bounded<{ u32::MAX }>,
    #[serde(default)]
    pub variables: BTreeMap<String, Literal>,
    #[serde(default)]
    pub memory: BTreeMap<Address, Contents>,
    #[serde(default)]
    pub death_or_arrest: bool,
    /// To start in place of any that is running.
    pub mission: Option<Mission>,
    pub trigger: Option<Touch>,
}

/// What fires a trigger of Paper Mario.
#[derive(Debug, Deserialize)]
#[serde(
    deny_unknown_fields,
    expecting = "a collider and maybe an event, as in {collider: 12}"
)]
pub(crate) struct Touch {
    pub collider: Literal,
    /// Without one, anything that can happen to a collider does.
    pub event: Option<Literal>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Expectations {
    pub trace: Option<Vec<Line>>,
    pub includes: Vec<Line>,
    pub never: Vec<Line>,
    pub variables: BTreeMap<String, Literal>,
    pub memory: BTreeMap<Address, Contents>,
    pub ends: Option<bool>,
    pub fault: Option<FaultKind>,
}

impl Scenario {
    pub fn read(bytes: &[u8]) -> Result<Self, DialectError> {
        if bytes.len() > MOST_BYTES {
            return Err(error_at(None, "a scenario holds at most 4 MiB".into()));
        }
        let mut scenario = yaml::from_bytes::<Option<Self>>(bytes)?.unwrap_or_default();
        scenario.world.get_or_insert(World::Quiet);
        scenario.text = decode_text(bytes).replace("\r\n", "\n").replace('\r', "\n");
        Ok(scenario)
    }

    /// Gives the names in the expected lines their addresses in the game.
    pub fn resolve_names(&mut self, dialect: &scmc_dialects::Dialect) -> Result<(), DialectError> {
        let expect = &mut self.expect;
        let lists = expect
            .trace
            .iter_mut()
            .chain([&mut expect.includes, &mut expect.never]);
        let resolved = lists
            .flatten()
            .try_for_each(|line| line.resolve_names(dialect));
        resolved.map_err(|name| {
            let message = format!("scmc does not know where {name} is in {}", dialect.title());
            error_at(self.position_of(["expect", &name]), message)
        })
    }

    pub fn frames(&self) -> Option<u32> {
        self.frames.map(|it| it.0)
    }

    /// In milliseconds.
    pub(crate) fn frame_time(&self) -> u32 {
        self.frame_time.map_or(20, |it| it.0)
    }

    /// How many instructions a script may run before it waits.
    pub(crate) fn steps(&self) -> u64 {
        self.steps.map_or(1_000_000, |it| it.0).into()
    }

    /// In steps. A long scenario makes each event slow, and a run's time must stay bounded.
    pub(crate) fn cost_of_event(&self) -> u64 {
        (self.answers.len() + self.expect.never.len()) as u64 / 64
    }

    /// The line and column of the last of `words`, each found after the one before.
    /// serde keeps no places, so a message about a value has to look for it.
    pub fn position_of<'w>(&self, words: impl IntoIterator<Item = &'w str>) -> Option<(u32, u32)> {
        let mut lines = (1..)
            .zip(self.text.lines())
            .filter(|(_, line)| !line.trim_start().starts_with('#'));
        let (mut number, mut line) = lines.next()?;
        let (mut from, mut found) = (0, None);
        for word in words {
            let start = loop {
                match (line[from..].find(word), from) {
                    (Some(start), _) => break from + start,
                    _ => match lines.next() {
                        Some(next) => ((number, line), from) = (next, 0),
                        None => return found,
                    },
                }
            };
            from = start + word.len();
            found = Some((number, line[..start].chars().count() as u32 + 1));
        }
        found
    }

    /// For the machines other than GTA's.
    pub(crate) fn refuse_gta_keys(&self) -> Result<(), DialectError> {
        let events = || self.events.iter();
        let memories = [&self.memory, &self.expect.memory].into_iter();
        let mut memories = memories.chain(events().map(|it| &it.memory));
        let uses = [
            ("memory", memories.any(|it| !it.is_empty())),
            ("texts", !self.texts.is_empty()),
            ("busy", self.world == Some(World::Busy)),
            (
                "function",
                (self.answers.iter()).any(|it| it.function.is_some()),
            ),
            ("death-or-arrest", events().any(|it| it.death_or_arrest)),
            ("mission", events().any(|it| it.mission.is_some())),
        ];
        match uses.iter().find(|it| it.1) {
            Some((key, _)) => {
                let message = format!("`{key}` is for the GTA games");
                Err(self.error_at_word("", key, message))
            }
            None => Ok(()),
        }
    }

    pub(crate) fn refuse_triggers(&self) -> Result<(), DialectError> {
        if self.events.iter().all(|it| it.trigger.is_none()) {
            return Ok(());
        }
        let message = "`trigger` is for Paper Mario".into();
        Err(self.error_at_word("events", "trigger", message))
    }

    pub(crate) fn error_at_word(&self, section: &str, word: &str, message: String) -> DialectError {
        error_at(self.position_of([section, word]), message)
    }

    pub(crate) fn error_in_answer(&self, index: usize, message: String) -> DialectError {
        let keys = self.answers[..=index].iter().map(|it| match &it.command {
            Some(name) => name.as_str(),
            None => "function",
        });
        error_at(
            self.position_of(["answers"].into_iter().chain(keys)),
            message,
        )
    }
}

impl Answer {
    pub fn result(&self, index: usize) -> Option<Value> {
        self.results.get(index).map(|it| it.0.clone())
    }
}

fn error_at(position: Option<(u32, u32)>, message: String) -> DialectError {
    DialectError {
        message,
        line: position.map(|it| it.0),
        column: position.map(|it| it.1),
    }
}
