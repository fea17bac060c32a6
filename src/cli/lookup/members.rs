//! What Sanny Builder's edit modes call a command: keywords, and members of classes.

use std::collections::{BTreeMap, BTreeSet};

use scmc_dialects::{Command, Dialect, Naming};
use scmc_modes::Mode;

use super::games::{Game, Games};
use super::{Query, commands, listing};
use crate::report::printable;

/// `Char.SetHealth` or `create_thread`, in one mode.
struct Alias<'g> {
    spelling: String,
    mode: &'g str,
    command: Command<'g>,
}

/// The aliases of a game whose spelling is wanted. It is offered in upper case.
fn aliases<'g>(game: &'g Game, is_wanted: &impl Fn(&str) -> bool) -> Vec<Alias<'g>> {
    let mut found = Vec::new();
    for mode in &game.modes {
        let mut offer = |spelling: String, opcode: u16, library_name: &str| {
            if is_wanted(&spelling.to_ascii_uppercase())
                && let Some(command) = command_of(&game.dialect, opcode, library_name)
            {
                found.push(Alias {
                    spelling,
                    mode: mode.id(),
                    command,
                });
            }
        };
        for class in mode.classes() {
            for member in class.members() {
                offer(
                    format!("{}.{}", class.name(), member.name),
                    member.opcode,
                    member.command,
                );
            }
        }
        for (keyword, opcode) in mode.keywords() {
            offer(keyword.to_owned(), opcode, "");
        }
    }
    found
}

fn command_of<'d>(dialect: &'d Dialect, opcode: u16, library_name: &str) -> Option<Command<'d>> {
    let named = dialect.commands_named(library_name.as_bytes(), Naming::SannyLibrary);
    let ids = named.chain(dialect.commands_with_opcode(opcode));
    ids.map(|id| dialect.command(id))
        .find(|it| it.opcode == opcode)
}

/// The commands that a keyword or `Class.Member` stands for.
pub(super) fn named(query: &Query, games: &Games) -> Option<String> {
    let is_named = |spelling: &str| spelling == query.name.trim_end_matches("()");
    let mut by_command: BTreeMap<&str, Vec<Alias>> = BTreeMap::new();
    for alias in games
        .searched()
        .iter()
        .flat_map(|it| aliases(it, &is_named))
    {
        by_command
            .entry(alias.command.name)
            .or_default()
            .push(alias);
    }
    let parts = by_command.iter().map(|(name, aliases)| {
        let mut modes: Vec<&str> = aliases.iter().map(|it| it.mode).collect();
        modes.dedup();
        let heading = format!("{} in {} is:", aliases[0].spelling, modes.join(", "));
        format!(
            "{}\n{}",
            printable(&heading),
            commands::details(name, games)
        )
    });
    let parts: Vec<String> = parts.collect();
    (!parts.is_empty()).then(|| parts.join("\n"))
}

/// All members of a class, with those that it inherits.
pub(super) fn class(query: &Query, games: &Games) -> Option<String> {
    let members = aliases_in(games, &|it| is_class_of(query, it));
    table(&members, games, usize::MAX)
}

fn is_class_of(query: &Query, spelling: &str) -> bool {
    let class = spelling.split_once('.').map(|(class, _)| class);
    class == Some(query.name.trim_end_matches('.'))
}

/// The aliases that hold the query. Since they mostly repeat the words of their commands, those
/// that a search of the commands has found already are left out.
pub(super) fn search(
    query: &Query,
    games: &Games,
    found_commands: &[&str],
    limit: usize,
) -> Option<String> {
    let holds_query = |spelling: &str| match query.name.split_once('.') {
        Some((class, part)) => spelling
            .split_once('.')
            .is_some_and(|(own, member)| own == class && member.contains(part)),
        None => spelling.contains(&query.name),
    };
    let is_wanted = |it: &str| holds_query(it) && !is_class_of(query, it);
    let mut found = aliases_in(games, &is_wanted);
    found.retain(|(_, command)| !found_commands.contains(command));
    table(&found, games, limit)
}

/// Each spelling with the name of its command.
fn aliases_in<'g>(
    games: &'g Games,
    is_wanted: &impl Fn(&str) -> bool,
) -> BTreeSet<(String, &'g str)> {
    let found = games
        .searched()
        .iter()
        .flat_map(|it| aliases(it, is_wanted));
    found.map(|it| (it.spelling, it.command.name)).collect()
}

fn table(found: &BTreeSet<(String, &str)>, games: &Games, limit: usize) -> Option<String> {
    let rows = found.iter().map(|(spelling, command)| {
        commands::opcodes(command, games) + &printable(&format!("{spelling} is {command}"))
    });
    listing(
        &commands::heading(games, "Sanny Builder syntax"),
        rows,
        limit,
    )
}

/// The other ways to write a command in Sanny Builder's syntax.
pub(super) fn spellings_of(game: &Game, command: &Command) -> Vec<String> {
    let dialect = &game.dialect;
    let is_this = |opcode: u16, library_name: &str| {
        opcode == command.opcode
            && command_of(dialect, opcode, library_name).is_some_and(|it| it.name == command.name)
    };
    let members = game
        .modes
        .iter()
        .flat_map(|it| it.members_with_opcode(command.opcode));
    let members = members.filter(|it| is_this(it.opcode, it.command));
    let members = members.map(|it| format!("{}.{}", it.class, it.name));
    let keywords = game.modes.iter().flat_map(Mode::keywords);
    let keywords = keywords
        .filter(|&(_, opcode)| is_this(opcode, ""))
        .map(|(it, _)| it);
    let library_name = dialect.command_name(command.id, Naming::SannyLibrary);
    let words = keywords
        .chain([library_name])
        .filter(|it| !it.eq_ignore_ascii_case(command.name));
    members.chain(words.map(str::to_ascii_lowercase)).collect()
}
