//! The names that stand for a value: constants, models, enums and Sanny Builder's named globals.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use scmc_dialects::GroupKind;
use scmc_modes::{Constant, EnumValue, Mode};

use super::games::{Game, Games};
use super::{Query, listing};
use crate::report::printable;

/// In the order in which they are listed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Model,
    Constant,
    EnumMember,
    Global,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Value<'g> {
    Int(i32),
    Text(&'g str),
    Local(i32),
    GlobalSlot(u32),
}

/// What is the same name in two games.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Name<'g> {
    kind: Kind,
    group: &'g str,
    bare: &'g str,
}

#[derive(Clone, Copy)]
struct Entry<'g> {
    name: Name<'g>,
    value: Value<'g>,
}

impl Name<'_> {
    /// As a source writes it.
    fn spelling(&self) -> Cow<'_, str> {
        match self.kind {
            Kind::Model | Kind::Constant => self.bare.into(),
            Kind::EnumMember => format!("{}.{}", self.group, self.bare).into(),
            Kind::Global => format!("${}", self.bare).into(),
        }
    }

    fn is_named_by(&self, query: &Query) -> bool {
        self.spelling().eq_ignore_ascii_case(&query.name)
    }
}

impl Value<'_> {
    fn text(self) -> String {
        match self {
            Self::Int(number) => number.to_string(),
            Self::Text(text) => printable(&format!("\"{text}\"")),
            Self::Local(slot) => format!("{slot}@"),
            Self::GlobalSlot(slot) => format!("${slot}"),
        }
    }
}

fn entry<'g>(kind: Kind, group: &'g str, bare: &'g str, value: Value<'g>) -> Entry<'g> {
    let name = Name { kind, group, bare };
    Entry { name, value }
}

fn entries(game: &Game) -> impl Iterator<Item = Entry<'_>> {
    let constants = game.dialect.constants().map(|constant| {
        let group = game.dialect.group(constant.group);
        let kind = match group.kind {
            GroupKind::DefaultModels => Kind::Model,
            _ => Kind::Constant,
        };
        entry(kind, group.name, constant.name, Value::Int(constant.value))
    });
    constants.chain(game.modes.iter().flat_map(entries_of_mode))
}

fn entries_of_mode(mode: &Mode) -> impl Iterator<Item = Entry<'_>> {
    let models = mode.models();
    let models = models.map(|(name, id)| entry(Kind::Model, "model", name, Value::Int(id)));
    let constants = mode.constants().map(|(name, constant)| {
        let value = match constant {
            Constant::Int(number) => Value::Int(number),
            Constant::Local(slot) => Value::Local(slot),
        };
        entry(Kind::Constant, "edit mode", name, value)
    });
    let members = mode.enumerations().flat_map(|enumeration| {
        enumeration.members().map(move |(name, value)| {
            let value = match value {
                EnumValue::Int(number) => Value::Int(number),
                EnumValue::Text(text) => Value::Text(text),
            };
            entry(Kind::EnumMember, enumeration.name(), name, value)
        })
    });
    let globals = mode.globals();
    let globals =
        globals.map(|(name, slot)| entry(Kind::Global, "global", name, Value::GlobalSlot(slot)));
    models.chain(constants).chain(members).chain(globals)
}

/// The values of one name, with a line for each game.
pub(super) fn named(query: &Query, games: &Games) -> Option<String> {
    let (width, mut heading, mut lines) = (games.id_width(), None, String::new());
    for game in &games.all {
        let mut values = Vec::new();
        for found in entries(game).filter(|it| it.name.is_named_by(query)) {
            heading.get_or_insert_with(|| printable(&found.name.spelling()));
            let value = format!("{} ({})", found.value.text(), printable(found.name.group));
            if !values.contains(&value) {
                values.push(value);
            }
        }
        let object = game
            .modes
            .iter()
            .find_map(|it| it.level_model(query.name.as_bytes()));
        if let Some(id) = object {
            heading.get_or_insert_with(|| printable(&query.name));
            values.push(format!("{id} (object of the map)"));
        }
        let values = if values.is_empty() {
            "-".to_owned()
        } else {
            values.join(", ")
        };
        let _ = writeln!(lines, "  {:width$}  {values}", game.id());
    }
    Some(format!("{}\n{lines}", heading?))
}

/// A number with a leading zero is an opcode.
pub(super) fn models_numbered(query: &Query, games: &Games) -> Option<String> {
    let number = query
        .name
        .parse()
        .ok()
        .filter(|_| !query.name.starts_with('0'))?;
    let is_wanted = |it: &Entry| it.name.kind == Kind::Model && it.value == Value::Int(number);
    table(games, usize::MAX, is_wanted)
}

/// All members of a group of constants, and of an enum.
pub(super) fn group(query: &Query, games: &Games) -> Option<String> {
    table(games, usize::MAX, |it| is_group_of(query, it))
}

fn is_group_of(query: &Query, entry: &Entry) -> bool {
    let group = entry.name.group;
    entry.name.kind != Kind::Global && group.eq_ignore_ascii_case(query.name.trim_end_matches('.'))
}

/// The names that hold each part of the query, in themselves or in their group. A part that is a
/// number may be the value too: `WEAPONTYPE 22`.
pub(super) fn search(query: &Query, games: &Games, limit: usize) -> Option<String> {
    let parts: Vec<&str> = query.parts().collect();
    let is_wanted = |entry: &Entry| {
        let spelling = entry.name.spelling().to_ascii_uppercase();
        if query.name.ends_with('_') {
            return spelling.starts_with(&query.name);
        }
        let group = entry.name.group.to_ascii_uppercase();
        let holds = |part: &&str| {
            spelling.contains(part)
                || entry.name.kind != Kind::Global && group.starts_with(part)
                || part
                    .parse()
                    .is_ok_and(|number| entry.value == Value::Int(number))
        };
        parts.iter().all(holds) && !entry.name.is_named_by(query) && !is_group_of(query, entry)
    };
    table(games, limit, is_wanted)
}

/// A row for each name that is wanted in a searched game, with its value in every game.
fn table(games: &Games, limit: usize, is_wanted: impl Fn(&Entry) -> bool) -> Option<String> {
    let mut found: BTreeMap<Name, Value> = BTreeMap::new();
    for entry in games.searched().iter().flat_map(entries).filter(is_wanted) {
        found.entry(entry.name).or_insert(entry.value);
    }
    let mut names: Vec<Name> = found.keys().copied().collect();
    names.sort_by_key(|name| (name.kind, name.group, found[name]));

    let shown: BTreeSet<Name> = names.iter().take(limit).copied().collect();
    let mut cells: BTreeMap<(&str, Name), String> = BTreeMap::new();
    for game in games.all.iter().filter(|_| !shown.is_empty()) {
        for entry in entries(game).filter(|it| shown.contains(&it.name)) {
            let cell = cells.entry((game.dialect.id(), entry.name));
            cell.or_insert_with(|| entry.value.text());
        }
    }
    let width = cells.values().map(String::len).max().unwrap_or_default();
    let rows = names.iter().map(|&name| {
        let values = games.columns(width, |game| cells.get(&(game.dialect.id(), name)).cloned());
        values
            + &printable(&match name.kind {
                Kind::Model | Kind::Constant => format!("{} ({})", name.bare, name.group),
                Kind::EnumMember | Kind::Global => name.spelling().into_owned(),
            })
    });
    listing(
        &(games.columns(width, |it| Some(it.id())) + "name"),
        rows,
        limit,
    )
}
