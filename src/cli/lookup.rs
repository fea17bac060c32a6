//! `scmc lookup`

use std::collections::BTreeSet;
use std::fmt::Write;

use clap::Args;
use scmc_dialects::{Command, Dialect, Naming, ParamKind, Support};
use scmc_ir::codes::UNKNOWN_COMMAND;
use scmc_ir::nearest;
use scmc_port::{Rules, similar};

use super::console::{Status, print};
use super::{Flags, lookup_addresses};
use crate::project::target::Target;
use crate::report::printable;
use crate::{Options, Report};

pub(super) const MOST_LISTED: usize = 60;
const MOST_SIMILAR: usize = 5;

const EXAMPLES: &str = "\
Examples:
  scmc lookup CREATE_CAR          a command in every game
  scmc lookup 00A5 --game lcs     by its number in one game
  scmc lookup siren               every command with this in its name
  scmc lookup WEAPONTYPE_UZI      a constant or a model
  scmc lookup FindPlayerPed       a function, variable or field of the games
  scmc lookup 0xB7CB64 --game sa  what is at an address";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// A name, parts of a name, or an opcode or address in hexadecimal
    #[arg(required = true, value_name = "NAME|OPCODE|ADDRESS")]
    words: Vec<String>,

    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(arguments: &Arguments) -> Status {
    (arguments.flags).run_beside("".as_ref(), |options, inputs, _| {
        let has_game = options.game.is_some() || options.mode.is_some();
        let chosen = has_game
            .then(|| Target::load(inputs, options, None))
            .transpose()?;
        let chosen = chosen.map(|target| target.dialect);
        let mut games = Vec::new();
        for game in Dialect::games() {
            games.push(match &chosen {
                Some(chosen) if chosen.game() == game.id() => chosen.clone(),
                Some(_) => game,
                None => {
                    let options = Options {
                        commands: options.commands.clone(),
                        ..Options::for_game(game.id())
                    };
                    Target::load(inputs, &options, None)?.dialect
                }
            });
        }
        print(answer(&arguments.words, &games, chosen.as_ref())?)
    })
}

fn answer(words: &[String], games: &[Dialect], chosen: Option<&Dialect>) -> Result<String, Report> {
    let query = words.join("_").replace(' ', "_").to_ascii_uppercase();
    let query = query.trim_start_matches('#').trim_end_matches(':');
    let searched = chosen.map_or(games, std::slice::from_ref);
    let mut names: BTreeSet<&str> = BTreeSet::new();
    for game in games {
        let named = game.find_command(query.as_bytes(), Naming::Gta3script);
        let alternatives = game
            .find_alternator(query.as_bytes())
            .map(|it| game.alternatives(it));
        let ids = named
            .into_iter()
            .chain(alternatives.unwrap_or_default().iter().copied());
        names.extend(ids.map(|id| game.command(id).name));
    }
    let is_alternator = games
        .iter()
        .any(|game| game.find_alternator(query.as_bytes()).is_some());
    // The top bit of an opcode negates the command.
    if let Ok(opcode) = u16::from_str_radix(query.trim_start_matches("0X"), 16)
        && query.contains(|it: char| it.is_ascii_digit())
    {
        for game in searched {
            names.extend(
                game.commands_with_opcode(opcode & 0x7FFF)
                    .map(|id| game.command(id).name),
            );
        }
    }
    if is_alternator {
        return Ok(table(&names, games));
    }
    let constant = constant(query, games);
    if names.is_empty()
        && constant.is_none()
        && let Some(found) =
            lookup_addresses::exact(words.join(" ").trim_matches('"'), games, searched)
    {
        return Ok(found);
    }
    if names.is_empty() {
        let has_all_parts = |name: &&str| query.split('_').all(|part| name.contains(part));
        names.extend(
            searched
                .iter()
                .flat_map(Dialect::commands)
                .map(|it| it.name)
                .filter(has_all_parts),
        );
        if names.len() > 1 {
            return Ok(constant
                .into_iter()
                .chain([table(&names, games)])
                .collect::<Vec<_>>()
                .join("\n"));
        }
    }
    let parts: Vec<String> = constant
        .into_iter()
        .chain(names.iter().map(|name| details(name, games)))
        .collect();
    if !parts.is_empty() {
        return Ok(parts.join("\n"));
    }
    if let Some(found) = lookup_addresses::search(words, games, searched) {
        return Ok(found);
    }
    let error = Report::error(
        UNKNOWN_COMMAND,
        format!(
            "no command, constant or address matches `{}`",
            words.join(" ")
        ),
    );
    Err(
        match nearest(
            query,
            (games.iter().flat_map(Dialect::commands).map(|it| it.name)).chain(
                games
                    .iter()
                    .flat_map(|it| it.address_book().entries())
                    .flat_map(|it| [it.name, it.short_name()]),
            ),
        ) {
            Some(name) => error.with_help(format!("did you mean {name}?")),
            None => error,
        },
    )
}

fn named<'d>(game: &'d Dialect, name: &str) -> impl Iterator<Item = Command<'d>> {
    let ids: Vec<_> = game
        .commands_named(name.as_bytes(), Naming::Gta3script)
        .collect();
    let commands = ids.into_iter().map(|id| game.command(id));
    commands.filter(|it| it.support != Support::Missing)
}

pub(super) fn id_width(games: &[Dialect]) -> usize {
    games
        .iter()
        .map(|it| it.id().len())
        .max()
        .unwrap_or_default()
}

/// A row for each name, with its number in each game.
fn table(names: &BTreeSet<&str>, games: &[Dialect]) -> String {
    let width = id_width(games).max(4);
    let mut out: String = games
        .iter()
        .map(|it| format!("{:width$}  ", printable(it.id())))
        .collect();
    out += "command\n";
    for name in names.iter().take(MOST_LISTED) {
        for game in games {
            let number = named(game, name)
                .next()
                .map_or("-".to_owned(), |it| format!("{:04X}", it.opcode));
            let _ = write!(out, "{number:width$}  ");
        }
        let _ = writeln!(out, "{name}");
    }
    if names.len() > MOST_LISTED {
        let _ = writeln!(out, "and {} more", names.len() - MOST_LISTED);
    }
    out
}

fn details(name: &str, games: &[Dialect]) -> String {
    let width = id_width(games);
    let home = games.iter().find(|game| named(game, name).next().is_some());
    let mut out = format!("{name}\n");
    for game in games {
        let id = printable(game.id());
        for command in named(game, name) {
            let _ = writeln!(
                out,
                "  {id:width$}  {:04X}  {}",
                command.opcode,
                signature(game, &command)
            );
        }
        if named(game, name).next().is_none() {
            let ported = home
                .map(|home| Rules::new(home, game).replacements(name))
                .unwrap_or_default();
            let instead = match (&ported[..], &similar::commands(game, name, 3)[..]) {
                ([], []) => String::new(),
                ([], nearest) => format!("     nearest: {}", nearest.join(", ")),
                (ported, _) => format!("     ports to {}", ported.join(", ")),
            };
            let _ = writeln!(out, "  {id:width$}  -{instead}");
        }
    }
    let similar = home
        .map(|home| similar::commands(home, name, MOST_SIMILAR))
        .unwrap_or_default();
    if !similar.is_empty() {
        let _ = writeln!(out, "  similar: {}", similar.join(", "));
    }
    out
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

fn constant(name: &str, games: &[Dialect]) -> Option<String> {
    let width = id_width(games);
    let found = games
        .iter()
        .find_map(|game| game.constants_named(name.as_bytes()).next())?;
    let mut out = format!("{}\n", found.name);
    for game in games {
        let values = game.constants_named(name.as_bytes());
        let values: Vec<String> = values
            .map(|it| format!("{} ({})", it.value, game.group(it.group).name))
            .collect();
        let values = if values.is_empty() {
            "-".to_owned()
        } else {
            values.join(", ")
        };
        let _ = writeln!(out, "  {:width$}  {values}", printable(game.id()));
    }
    Some(out)
}
