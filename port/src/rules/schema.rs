//! The `porting` key of a dialect table.

use indexmap::IndexMap;
use scmc_dialects::Dialect;
use serde::Deserialize;

/// The table's other keys, and its version, are the dialect's business.
#[derive(Deserialize)]
pub struct RuleFile {
    pub porting: Option<Vec<RuleSet>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct RuleSet {
    /// Games or variants. None means all.
    pub from: Vec<String>,
    pub to: Vec<String>,
    pub both_ways: bool,
    /// Only for commands that the target has no working one of that name for.
    pub if_missing: bool,
    pub note: Option<String>,
    pub commands: IndexMap<String, String>,
    /// From command names to what the user should do.
    pub manual: IndexMap<String, String>,
    pub constants: IndexMap<String, Option<Replacement>>,
    pub objects: String,
    pub alike: Vec<String>,
    pub globals: Vec<String>,
    pub parameters: IndexMap<String, String>,
    pub uses_address: String,
    pub gives_own_address: String,
    /// From a command to the class whose address it gives.
    pub gives_pointer_to: IndexMap<String, String>,
    pub player_is_char: Vec<String>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(untagged, expecting = "a constant's name, a number or null")]
pub enum Replacement {
    Number(i32),
    Name(String),
}

pub fn lists(games: &[String], dialect: &Dialect) -> bool {
    let is_it = |id: &String| {
        [dialect.id(), dialect.game()]
            .iter()
            .any(|it| it.eq_ignore_ascii_case(id))
    };
    games.iter().any(is_it)
}

impl RuleSet {
    pub fn leads(&self, from: &Dialect, to: &Dialect) -> bool {
        let covers = |games: &[String], dialect| games.is_empty() || lists(games, dialect);
        covers(&self.from, from) && covers(&self.to, to)
    }
}

pub fn upper_words(text: &str) -> impl Iterator<Item = String> {
    text.split_whitespace().map(str::to_ascii_uppercase)
}
