//! The `porting` key of a dialect table.

use indexmap::IndexMap;
use scmc_dialects::{CleoKind, Dialect};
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
    /// From any of these games to any other of them.
    pub among: Vec<String>,
    pub both_ways: bool,
    /// Only for commands that the target has no working one of that name for.
    pub if_missing: bool,
    pub note: Option<String>,
    pub commands: IndexMap<String, String>,
    /// From command names to what the user should do.
    pub manual: IndexMap<String, String>,
    /// As `manual`, but a stand-in may do the job.
    pub unlike: IndexMap<String, String>,
    pub constants: IndexMap<String, Option<Replacement>>,
    /// From command names to what differs, whatever becomes of the command.
    pub notes: IndexMap<String, String>,
    /// The commands whose handlers were read in both games.
    pub compared: String,
    /// For a group, from a number or a range to its replacement.
    pub values: IndexMap<String, IndexMap<String, Option<Replacement>>>,
    /// The groups in which a number stays if no rule covers it.
    pub same_numbers: String,
    /// From a group that the target lacks to the one that is offered in its place.
    pub offered_groups: IndexMap<String, String>,
    pub objects: String,
    pub alike: Vec<String>,
    pub globals: Vec<String>,
    /// Lists of the names that the address books give to one function or variable.
    pub address_names: Vec<String>,
    /// From the file names of libraries to the one that does their job in the target.
    pub libraries: IndexMap<String, String>,
    pub same_libraries: String,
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

/// These stand for all the games and variants that have such a CLEO.
pub fn cleo_named(id: &str) -> Option<CleoKind> {
    match id {
        "pc-cleo" => Some(CleoKind::Pc),
        "portable-cleo" => Some(CleoKind::Portable),
        _ => None,
    }
}

pub fn lists(games: &[String], dialect: &Dialect) -> bool {
    let is_it = |id: &String| {
        let own = [dialect.id(), dialect.game()];
        own.iter().any(|it| it.eq_ignore_ascii_case(id))
            || cleo_named(id) == Some(dialect.cleo_kind())
    };
    games.iter().any(is_it)
}

impl RuleSet {
    pub fn leads(&self, from: &Dialect, to: &Dialect) -> bool {
        let covers = |games: &[String], dialect| games.is_empty() || lists(games, dialect);
        // The variants of one game agree on whatever tells the games of `among` apart.
        let is_among = covers(&self.among, from)
            && covers(&self.among, to)
            && (self.among.is_empty() || from.game() != to.game());
        is_among && covers(&self.from, from) && covers(&self.to, to)
    }
}

pub fn upper_words(text: &str) -> impl Iterator<Item = String> {
    text.split_whitespace().map(str::to_ascii_uppercase)
}
