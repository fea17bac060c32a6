//! The functions in `port/stand-ins/`, as text.
//!
//! Each has a header of `///` lines, which are not printed:
//!
//! - `for:` the commands whose job it does. Without it, only other stand-ins call it.
//! - `from:` the source games in which those commands do that. Default: all.
//! - `without:` commands or constants that the target must not have.
//! - `basis:` the code that it was checked against.
//! - `note:` how it differs, for the report.
//!
//! Functions may share a name. The first that the target can run is used.

use scmc_dialects::Dialect;

use crate::rules::{has_constant, lists};
use crate::signature::working;

const FILES: [&str; 12] = [
    include_str!("../../stand-ins/characters.txt"),
    include_str!("../../stand-ins/flags.txt"),
    include_str!("../../stand-ins/input.txt"),
    include_str!("../../stand-ins/logic.txt"),
    include_str!("../../stand-ins/maths.txt"),
    include_str!("../../stand-ins/memory.txt"),
    include_str!("../../stand-ins/models.txt"),
    include_str!("../../stand-ins/nearness.txt"),
    include_str!("../../stand-ins/objects.txt"),
    include_str!("../../stand-ins/screen.txt"),
    include_str!("../../stand-ins/vehicles.txt"),
    include_str!("../../stand-ins/world.txt"),
];

#[derive(Default)]
pub(super) struct Entry {
    pub name: &'static str,
    pub commands: Vec<&'static str>,
    games: Vec<String>,
    excluded: Vec<&'static str>,
    pub notes: Vec<&'static str>,
    /// The function, with the comment above it.
    pub text: String,
}

impl Entry {
    pub fn stands_in_for(&self, command: &str, from: &Dialect) -> bool {
        self.commands.contains(&command) && (self.games.is_empty() || lists(&self.games, from))
    }

    pub fn is_meant_for(&self, to: &Dialect) -> bool {
        let has = |name: &&str| has_constant(to, name) || working(to, name).is_some();
        !self.excluded.iter().any(has)
    }

    pub fn calls(&self, other: &str) -> bool {
        let mut words = (self.text).split(|it: char| !it.is_ascii_alphanumeric() && it != '_');
        other != self.name && words.any(|word| word == other)
    }

    /// The library has quotes only around the names of an address book.
    pub fn uses_addresses(&self) -> bool {
        self.text.contains('"')
    }

    fn read_header(&mut self, line: &'static str) {
        match line.split_once(": ") {
            Some(("for", names)) => self.commands.extend(names.split_whitespace()),
            Some(("from", ids)) => self.games.extend(ids.split_whitespace().map(str::to_owned)),
            Some(("without", names)) => self.excluded.extend(names.split_whitespace()),
            Some(("note", note)) => self.notes.push(note),
            _ => {}
        }
    }

    fn read_code(&mut self, line: &'static str) {
        if let Some(signature) = line.strip_prefix("function ") {
            self.name = signature.split('(').next().unwrap_or(signature);
        }
        self.text.push_str(line);
        // The port has numbers, which the older compilers can read too.
        if let Some(name) = line
            .split('"')
            .nth(1)
            .filter(|_| !line.contains("function "))
        {
            self.text.push_str(" // ");
            self.text.push_str(name);
        }
        self.text.push('\n');
    }
}

pub(super) fn entries() -> Vec<Entry> {
    let mut entries: Vec<Entry> = Vec::new();
    for text in FILES {
        let mut is_in_header = false;
        // What comes before the first header describes the file.
        for line in text.lines().skip_while(|it| !it.starts_with("///")) {
            let header = line.strip_prefix("/// ");
            if header.is_some() && !is_in_header {
                entries.push(Entry::default());
            }
            is_in_header = header.is_some();
            match (entries.last_mut(), header) {
                (Some(entry), Some(header)) => entry.read_header(header),
                (Some(entry), None) => entry.read_code(line),
                (None, _) => {}
            }
        }
    }
    entries
}

/// The commands that the library has a function for, in some game.
pub fn commands_with_stand_ins() -> Vec<&'static str> {
    let mut names: Vec<&str> = entries().into_iter().flat_map(|it| it.commands).collect();
    names.sort_unstable();
    names.dedup();
    names
}
