//! Commands, side by side in every game.

use std::collections::BTreeSet;
use std::fmt::Write;

use indexmap::IndexSet;
use scmc_dialects::{Command, Dialect, Naming, ParamKind, Support};
use scmc_port::{Rules, similar};

use super::games::{Game, Games};
use super::{Query, listing, members};
use crate::command_summary;
use crate::report::printable;

const MOST_SIMILAR: usize = 5;
const OPCODE_WIDTH: usize = 4;

/// The commands that the query is the name, the alternator or the opcode of.
pub(super) fn named(query: &Query, games: &Games) -> Option<String> {
    let written = query.name.as_bytes();
    let mut names: BTreeSet<&str> = BTreeSet::new();
    let mut is_alternator = false;
    for Game { dialect, .. } in &games.all {
        let alternator = dialect.find_alternator(written);
        is_alternator |= alternator.is_some();
        let alternatives = alternator.map(|it| dialect.alternatives(it));
        let named = dialect.find_command(written, Naming::Gta3script);
        let ids = named.iter().chain(alternatives.unwrap_or_default());
        names.extend(ids.map(|&id| dialect.command(id).name));
    }
    let mut names = IndexSet::<&str>::from_iter(names);
    if let Ok(opcode) = u16::from_str_radix(query.name.trim_start_matches("0X"), 16)
        && query.name.contains(|it: char| it.is_ascii_digit())
    {
        // In the order of the games, so that what the Stories have renumbered comes last.
        for Game { dialect, .. } in games.searched() {
            // The top bit of an opcode negates the command.
            let ids = dialect.commands_with_opcode(opcode & 0x7FFF);
            names.extend(ids.map(|id| dialect.command(id).name));
        }
    }
    let names = Vec::from_iter(names);
    if is_alternator {
        return list(&names, games, usize::MAX);
    }
    let parts: Vec<String> = names.iter().map(|name| details(name, games)).collect();
    (!parts.is_empty()).then(|| parts.join("\n"))
}

fn with_name<'g>(game: &'g Game, name: &str) -> Vec<Command<'g>> {
    let ids = game
        .dialect
        .commands_named(name.as_bytes(), Naming::Gta3script);
    let commands = ids.map(|id| game.dialect.command(id));
    commands
        .filter(|it| it.support != Support::Missing)
        .collect()
}

pub(super) fn heading(games: &Games, last_column: &str) -> String {
    games.columns(OPCODE_WIDTH, |it| Some(it.id())) + last_column
}

/// The start of a row: the command's number in each game.
pub(super) fn opcodes(name: &str, games: &Games) -> String {
    games.columns(OPCODE_WIDTH, |game| {
        with_name(game, name)
            .first()
            .map(|it| format!("{:04X}", it.opcode))
    })
}

/// A row for each name, or the details of the only one.
pub(super) fn list(names: &[&str], games: &Games, limit: usize) -> Option<String> {
    if let [only] = names {
        return Some(details(only, games));
    }
    let rows = names.iter().map(|name| {
        let row = opcodes(name, games) + &printable(name);
        match summaries(name, games.searched()).first() {
            Some(summary) => format!("{row}: {}", summary.text),
            None => row,
        }
    });
    listing(&heading(games, "command"), rows, limit)
}

struct Summary {
    text: &'static str,
    /// The ids of those that it holds for.
    games: Vec<String>,
}

fn summaries(name: &str, games: &[Game]) -> Vec<Summary> {
    let mut summaries: Vec<Summary> = Vec::new();
    for game in games {
        let commands = with_name(game, name);
        let Some(text) = commands
            .first()
            .and_then(|it| command_summary(&game.dialect, it))
        else {
            continue;
        };
        match summaries.iter_mut().find(|it| it.text == text) {
            Some(summary) => summary.games.push(game.id()),
            None => summaries.push(Summary {
                text,
                games: vec![game.id()],
            }),
        }
    }
    summaries
}

pub(super) fn details(name: &str, games: &Games) -> String {
    let mut out = format!("{}\n", printable(name));
    let summaries = summaries(name, &games.all);
    for Summary { text, games } in &summaries {
        let _ = match summaries.len() {
            1 => writeln!(out, "  {text}"),
            _ => writeln!(out, "  In {}: {text}", games.join(", ")),
        };
    }
    let width = games.id_width();
    let home = games.all.iter().find(|it| !with_name(it, name).is_empty());
    let home = home.map(|it| &it.dialect);
    let mut spellings = BTreeSet::new();
    for game in &games.all {
        let (id, commands) = (game.id(), with_name(game, name));
        for command in &commands {
            let signature = signature(&game.dialect, command);
            let _ = writeln!(out, "  {id:width$}  {:04X}  {signature}", command.opcode);
            spellings.extend(members::spellings_of(game, command));
        }
        if commands.is_empty() {
            let _ = writeln!(
                out,
                "  {id:width$}  -{}",
                replacement(name, home, &game.dialect)
            );
        }
    }
    if !spellings.is_empty() {
        let spellings = Vec::from_iter(spellings).join(", ");
        let _ = writeln!(
            out,
            "  in Sanny Builder syntax also: {}",
            printable(&spellings)
        );
    }
    let similar = home.map(|home| similar::commands(home, name, MOST_SIMILAR));
    if let Some(similar) = similar.filter(|it| !it.is_empty()) {
        let _ = writeln!(out, "  similar: {}", similar.join(", "));
    }
    out
}

/// What a game that lacks the command has in its place.
fn replacement(name: &str, home: Option<&Dialect>, game: &Dialect) -> String {
    if let Some(rules) = home.map(|home| Rules::new(home, game)) {
        let ported = rules.replacements(name);
        if !ported.is_empty() {
            return format!("     ports to {}", ported.join(", "));
        } else if crate::port::has_stand_in(rules, name, game) {
            return "     ports to a stand-in, in a CLEO script".to_owned();
        }
    }
    match &similar::commands(game, name, 3)[..] {
        [] => String::new(),
        nearest => format!("     nearest: {}", nearest.join(", ")),
    }
}

/// The parameters with their types, and what else a user has to know.
fn signature(game: &Dialect, command: &Command) -> String {
    let params = command.params.iter().enumerate().map(|(index, param)| {
        let kind = match (param.entity, param.kind) {
            (Some(entity), _) => game.entity_name(entity),
            (_, ParamKind::Int | ParamKind::Constant) => "int",
            (_, ParamKind::Float) => "float",
            (_, ParamKind::Label) => "label",
            (_, ParamKind::TextLabel) => "text8",
            (_, ParamKind::TextLabel16) => "text16",
            (_, ParamKind::String | ParamKind::Buffer) => "string",
            (_, ParamKind::Any) => "any",
        };
        let form = match (
            param.is_output,
            param.takes_literal,
            param.takes_global,
            param.takes_local,
        ) {
            (true, ..) => "out ",
            (_, false, true, false) => "global ",
            (_, false, false, true) => "local ",
            (_, false, ..) => "var ",
            _ => "",
        };
        let group = param
            .group
            .map(|it| format!("<{}>", game.group(it).name))
            .unwrap_or_default();
        let more = if param.is_variadic { "..." } else { "" };
        let name = game.param_name(command.id, index).unwrap_or_default();
        format!("{form}{kind}{group}{more} {name}")
            .trim_end()
            .to_owned()
    });
    let remarks = [
        command.is_condition.then(|| "condition".to_owned()),
        (command.support == Support::Ignored).then(|| "does nothing".to_owned()),
        command.extension.map(|name| match command.since_cleo {
            Some(version) if name == "CLEO" => format!("CLEO {version}"),
            _ => format!("plugin {name}"),
        }),
    ];
    let remarks: Vec<String> = remarks.into_iter().flatten().collect();
    let text = format!(
        "({})  {}",
        params.collect::<Vec<_>>().join(", "),
        remarks.join(", ")
    );
    printable(text.trim_end())
}
