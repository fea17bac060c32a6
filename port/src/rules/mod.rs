//! The porting rules that hold from one game to another: the built-in ones, then the user's.

mod answers;
mod facts;
mod formula;
mod numbering;
mod rewrite;
mod schema;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{CommandId, Dialect, DialectError, Naming, decode_text, yaml};

use crate::libraries::Library;
use crate::signature::working;
use crate::stand_ins::StandIn;
use facts::ParameterGroup;
pub(crate) use formula::Formula;
use numbering::Numbering;
pub(crate) use numbering::number;
pub(crate) use rewrite::{Argument, Rewrite, Step};
use rewrite::{Phrase, Unusable};
pub(crate) use schema::{Replacement, lists};
use schema::{RuleFile, RuleSet};

/// Only a port parses these, so they cost a build nothing.
const BUILTIN: [&str; 10] = [
    include_str!("../../rules/facts.yaml"),
    include_str!("../../rules/utilities.yaml"),
    include_str!("../../rules/constants.yaml"),
    include_str!("../../rules/players.yaml"),
    include_str!("../../rules/tasks.yaml"),
    include_str!("../../rules/commands.yaml"),
    include_str!("../../rules/units.yaml"),
    include_str!("../../rules/executable.yaml"),
    include_str!("../../rules/cleo.yaml"),
    include_str!("../../rules/compared.yaml"),
];

pub(crate) enum Rule {
    Rewrite(Rewrite),
    /// The user has to do it, with this advice.
    Manual(String),
    /// The user has answered that the script can do without it.
    Skip,
    /// The user has answered that the condition always comes out so.
    Settled(bool),
}

/// All names are in upper case, except those of parameters.
pub struct Rules<'d> {
    pub(crate) from: &'d Dialect,
    pub(crate) to: &'d Dialect,
    /// For each command, the last rule that matches wins.
    pub(crate) commands: FxHashMap<String, Vec<Rule>>,
    /// `None` where the target uses the name for something else.
    pub(crate) constants: FxHashMap<String, Option<Replacement>>,
    pub(crate) numberings: FxHashMap<String, Numbering>,
    pub(crate) offered_groups: FxHashMap<String, String>,
    /// The commands whose namesake in the target is of no use, with what differs.
    pub(crate) unlike: FxHashMap<String, String>,
    pub(crate) notes: FxHashMap<String, Vec<String>>,
    pub(crate) compared: FxHashSet<String>,
    pub(crate) objects: Vec<String>,
    pub(crate) alike: Vec<Vec<String>>,
    pub(crate) globals: Vec<Vec<String>>,
    pub(crate) address_names: Vec<Vec<String>>,
    /// By [`crate::libraries::key_of`].
    pub(crate) libraries: FxHashMap<String, Library>,
    /// From a slot of the source's main script to one of the target's.
    pub(crate) answered_globals: FxHashMap<u32, u32>,
    /// By the parameter's name. The last that fits wins.
    parameters: FxHashMap<String, Vec<ParameterGroup>>,
    pub(crate) uses_address: FxHashSet<String>,
    pub(crate) gives_own_address: FxHashSet<String>,
    pub(crate) gives_pointer_to: FxHashMap<String, String>,
    pub(crate) player_was_char: bool,
    pub(crate) player_is_char: bool,
    /// Those of the target that the user has named.
    pub(crate) plugins: Vec<&'d str>,
    /// By the source's command.
    pub(crate) stand_ins: FxHashMap<CommandId, StandIn>,
}

/// A message, and the text at which it points.
type Fault = (String, String);

impl<'d> Rules<'d> {
    /// The built-in rules.
    pub fn new(from: &'d Dialect, to: &'d Dialect) -> Self {
        let mut rules = Self::empty(from, to);
        for text in BUILTIN {
            // A user's table can change a signature under a built-in rule, which then lapses.
            let _ = rules.read(text.as_bytes(), false);
        }
        rules
    }

    fn empty(from: &'d Dialect, to: &'d Dialect) -> Self {
        Self {
            from,
            to,
            commands: FxHashMap::default(),
            constants: FxHashMap::default(),
            numberings: FxHashMap::default(),
            offered_groups: FxHashMap::default(),
            unlike: FxHashMap::default(),
            notes: FxHashMap::default(),
            compared: FxHashSet::default(),
            objects: Vec::new(),
            alike: Vec::new(),
            globals: Vec::new(),
            address_names: Vec::new(),
            libraries: FxHashMap::default(),
            answered_globals: FxHashMap::default(),
            parameters: FxHashMap::default(),
            uses_address: FxHashSet::default(),
            gives_own_address: FxHashSet::default(),
            gives_pointer_to: FxHashMap::default(),
            player_was_char: false,
            player_is_char: false,
            plugins: Vec::new(),
            stand_ins: FxHashMap::default(),
        }
    }

    /// Adds the rules of a table, which win over earlier ones. A table of any other format has none.
    ///
    /// # Errors
    ///
    /// If a rule is malformed, or does not fit the commands that it names.
    pub fn load(&mut self, table: &[u8]) -> Result<(), DialectError> {
        let has_rules = (decode_text(table).split(['\n', '\r'])).any(|line| {
            line.trim_start_matches([' ', '{', '"', '\''])
                .starts_with("porting")
        });
        if has_rules {
            self.read(table, true)
        } else {
            Ok(())
        }
    }

    fn read(&mut self, table: &[u8], is_strict: bool) -> Result<(), DialectError> {
        let file: RuleFile = yaml::from_bytes(table)?;
        for set in file.porting.unwrap_or_default() {
            let faults = self.add(&set, is_strict);
            if let Some((message, text)) = faults.into_iter().next().filter(|_| is_strict) {
                let place = (1..)
                    .zip(decode_text(table).lines())
                    .find_map(|(number, line)| {
                        let code = line.split('#').next()?;
                        Some((number, line[..code.find(&text)?].chars().count() as u32 + 1))
                    });
                let (line, column) = place.unzip();
                return Err(DialectError {
                    message,
                    line,
                    column,
                });
            }
        }
        Ok(())
    }

    /// The faults, of which unknown names are only looked for if `checks_names`.
    fn add(&mut self, set: &RuleSet, checks_names: bool) -> Vec<Fault> {
        let (from, to) = (self.from, self.to);
        let mut faults = Vec::new();
        for id in set.from.iter().chain(&set.to).chain(&set.among) {
            let id_list = std::slice::from_ref(id);
            let is_built_in = schema::cleo_named(id).is_some() || Dialect::builtin(id).is_some();
            if !is_built_in && !lists(id_list, from) && !lists(id_list, to) {
                faults.push((format!("there is no game `{id}`"), id.clone()));
            }
        }
        let mut names = Vec::new();
        if set.both_ways && set.leads(to, from) {
            self.add_commands(set, true, &mut faults, &mut names);
            for (name, replacement) in set.constants.iter().rev() {
                match replacement {
                    Some(Replacement::Name(other)) => {
                        self.add_constant(other, Some(Replacement::Name(name.clone())));
                    }
                    Some(Replacement::Number(_)) => {}
                    None => self.add_constant(name, None),
                }
            }
            self.add_numberings(set, true, &mut faults, &mut names);
            self.add_symmetric_facts(set);
        }
        if set.leads(from, to) {
            self.add_commands(set, false, &mut faults, &mut names);
            for (name, replacement) in &set.constants {
                // A name on the left may be a map object, which no table lists.
                if let Some(Replacement::Name(other)) =
                    replacement.as_ref().filter(|_| has_constant(from, name))
                {
                    names.push(other.clone());
                }
                self.add_constant(name, replacement.clone());
            }
            self.add_numberings(set, false, &mut faults, &mut names);
            self.add_symmetric_facts(set);
            self.add_facts(set);
        }
        if checks_names {
            let games: Vec<Dialect> = Dialect::games().chain([from.clone(), to.clone()]).collect();
            let is_known = |name: &String| {
                games.iter().any(|game| {
                    has_constant(game, name)
                        || game.is_level_model(name.as_bytes())
                        || game
                            .find_command(name.as_bytes(), Naming::Gta3script)
                            .is_some()
                })
            };
            let unknown = names.into_iter().filter(|name| !is_known(name));
            faults.extend(
                unknown.map(|name| (format!("no game has a command or constant {name}"), name)),
            );
        }
        faults
    }

    fn add_constant(&mut self, name: &str, replacement: Option<Replacement>) {
        let is_for_another_game = matches!(&replacement, Some(Replacement::Name(other))
            if has_constant(self.from, name) && !has_constant(self.to, other)
                && !self.to.is_level_model(other.as_bytes()));
        if !is_for_another_game {
            self.constants
                .insert(name.to_ascii_uppercase(), replacement);
        }
    }

    /// `absent` gets the names for whose sake a rule was passed over.
    fn add_commands(
        &mut self,
        set: &RuleSet,
        is_reversed: bool,
        faults: &mut Vec<Fault>,
        absent: &mut Vec<String>,
    ) {
        let (from, to) = (self.from, self.to);
        let applies = |name: &str| {
            !set.if_missing
                || working(to, name)
                    .is_none_or(|it| it.extension.is_some() || to.is_unconfirmed(it.id))
        };
        let mut rules = Vec::new();
        for (left_text, right_text) in &set.commands {
            let sides = Phrase::parse(left_text).and_then(|left| {
                let right: Result<Vec<Phrase>, String> =
                    right_text.split(';').map(Phrase::parse).collect();
                Ok((left, right?))
            });
            let (left, right) = match sides {
                Err(message) => {
                    faults.push((message, left_text.clone()));
                    continue;
                }
                Ok(sides) if !is_reversed => sides,
                Ok((left, right)) => match &right[..] {
                    [only] if only.can_be_left() && left.ignores_nothing() => {
                        (only.clone(), vec![left])
                    }
                    _ => continue,
                },
            };
            if !applies(left.name) {
                continue;
            }
            match Rewrite::new(&left, &right, from, to) {
                Ok(rewrite) => {
                    let note = set.note.clone();
                    rules.push((
                        left.name.to_owned(),
                        Rule::Rewrite(Rewrite { note, ..rewrite }),
                    ));
                }
                Err(Unusable::Lacks(name)) => absent.push(name),
                Err(Unusable::Wrong(message)) => faults.push((message, left_text.clone())),
            }
        }
        for (names, advice) in &set.manual {
            for name in names.split_whitespace().filter(|name| applies(name)) {
                absent.push(name.to_owned());
                rules.push((name.to_owned(), Rule::Manual(advice.clone())));
            }
        }
        // Within a set the first rule wins.
        for (name, rule) in rules.into_iter().rev() {
            let id = from.find_command(name.as_bytes(), Naming::Gta3script);
            if let Some(command) = id.map(|id| from.command(id)) {
                self.commands
                    .entry(command.name.to_owned())
                    .or_default()
                    .push(rule);
            }
        }
    }

    /// The commands that rules put in the place of `name`.
    pub fn replacements(&self, name: &str) -> Vec<&'d str> {
        let rules = self.commands.get(name).into_iter().flatten().rev();
        let steps = rules.flat_map(|rule| match rule {
            Rule::Rewrite(rewrite) => &rewrite.steps[..],
            Rule::Manual(_) | Rule::Skip | Rule::Settled(_) => &[],
        });
        let mut names: Vec<&str> = steps
            .filter_map(|it| Some(self.to.command(it.command?).name))
            .collect();
        names.dedup();
        names
    }

    pub(crate) fn is_same_game(&self) -> bool {
        self.from.game() == self.to.game()
    }
}

pub(crate) fn has_constant(dialect: &Dialect, name: &str) -> bool {
    dialect.constants_named(name.as_bytes()).next().is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_built_in_rule_fits_every_pair_of_games_that_it_is_for() {
        let games: Vec<Dialect> = Dialect::games().collect();
        let files = BUILTIN.map(|text| yaml::from_bytes::<RuleFile>(text.as_bytes()).unwrap());
        let mut faults = Vec::new();
        for (from, to) in games.iter().flat_map(|a| games.iter().map(move |b| (a, b))) {
            let mut rules = Rules::empty(from, to);
            for set in files.iter().flat_map(|file| file.porting.iter().flatten()) {
                faults.extend(rules.add(set, true));
            }
        }
        assert_eq!(faults, []);
    }
}
