//! `scmc lookup`
//!
//! An answer is made of parts: what the query names exactly, and then, unless that settles it, what
//! a search finds.

mod addresses;
mod commands;
mod games;
mod members;
mod search;
mod values;

use std::fmt::Write;

use clap::Args;
use scmc_ir::codes::UNKNOWN_COMMAND;
use scmc_ir::nearest;

use super::Flags;
use super::console::{Status, print};
use crate::summaries::keyword_summary;
use crate::{Report, Syntax};
use games::Games;

const MOST_LISTED: usize = 30;
/// For what a search finds beside a better answer.
const MOST_LISTED_BESIDE: usize = 15;

const EXAMPLES: &str = "\
Examples:
  scmc lookup CREATE_CAR          a command in every game
  scmc lookup 00A5 --game lcs     by its number in one game
  scmc lookup teleport car        commands by what they do, or by parts of their names
  scmc lookup WEAPONTYPE          a group of constants, or an enum such as KeyCode
  scmc lookup VK_                 the constants that start with this
  scmc lookup 411 --game sa       a model by its number, or by a part of its name
  scmc lookup Char.SetHealth      a member of a class, a whole class, or a keyword
  scmc lookup FindPlayerPed       a function, variable or field of the games
  scmc lookup 0xB7CB64 --game sa  what is at an address";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// A name, parts of one, an opcode, a model's number, an address, or words for what a command does
    #[arg(required = true, value_name = "NAME|OPCODE|ADDRESS|GROUP|WORDS")]
    words: Vec<String>,

    /// List every match, however many there are
    #[arg(long)]
    all: bool,

    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(arguments: &Arguments) -> Status {
    (arguments.flags).run_beside("".as_ref(), |options, inputs, _| {
        let games = Games::load(inputs, options)?;
        let query = Query::new(&arguments.words, arguments.all);
        if query.name.is_empty() {
            return Err(Report::usage("there is nothing to look up"));
        }
        let parts = answer(&query, &games);
        if parts.is_empty() {
            return Err(no_match(&query, &games));
        }
        print(parts.join("\n"))
    })
}

struct Query {
    written: String,
    /// In upper case, with `_` between its words, and without the `#` of a model or the `:` of an
    /// opcode.
    name: String,
    lists_all: bool,
}

impl Query {
    fn new(words: &[String], lists_all: bool) -> Self {
        let written = words.join(" ").trim().trim_matches('"').to_owned();
        let name = written.split_whitespace().collect::<Vec<_>>().join("_");
        let name = name.trim_start_matches('#').trim_end_matches(':');
        Self {
            name: name.to_ascii_uppercase(),
            // `VK_` asks for a family of names, as a group's name does.
            lists_all: lists_all || name.ends_with('_'),
            written,
        }
    }

    fn parts(&self) -> impl Iterator<Item = &str> {
        self.name.split('_').filter(|it| !it.is_empty())
    }

    /// How many rows the next part of the answer may have.
    fn limit_after(&self, earlier_parts: &[String]) -> usize {
        match earlier_parts {
            _ if self.lists_all => usize::MAX,
            [] => MOST_LISTED,
            _ => MOST_LISTED_BESIDE,
        }
    }
}

fn answer(query: &Query, games: &Games) -> Vec<String> {
    let mut parts = Vec::new();
    parts.extend(values::named(query, games));
    parts.extend(values::models_numbered(query, games));
    parts.extend(language_word(query));
    let named = commands::named(query, games).or_else(|| members::named(query, games));
    if let Some(named) = named {
        parts.push(named);
        return parts;
    }
    parts.extend(values::group(query, games));
    parts.extend(members::class(query, games));
    let found = search::commands(query, games);
    if parts.is_empty()
        && !found.has_every_word
        && let Some(found) = addresses::exact(&query.written, games)
    {
        return vec![found];
    }
    if query.name.bytes().all(|it| it.is_ascii_digit()) {
        return parts;
    }

    let commands = commands::list(&found.names, games, query.limit_after(&parts));
    // Commands that only have some of the words are the last resort.
    let (complete, partial) = match found.has_every_word {
        true => (commands, None),
        false => (None, commands),
    };
    parts.extend(complete);
    parts.extend(values::search(query, games, query.limit_after(&parts)));
    parts.extend(members::search(
        query,
        games,
        &found.names,
        query.limit_after(&parts),
    ));
    parts.extend(addresses::search(query, games, query.limit_after(&parts)));
    if parts.is_empty() {
        parts.extend(
            partial.map(|it| format!("No command has all these words. The nearest:\n{it}")),
        );
    }
    parts
}

fn language_word(query: &Query) -> Option<String> {
    let bare = query.written.trim_matches(['{', '$', '}']);
    let spellings = [
        query.written.clone(),
        format!("{{${bare}}}"),
        format!("#{bare}"),
    ];
    let mut out = String::new();
    for (syntax, title) in [
        (Syntax::Gta3script, "GTA3script"),
        (Syntax::Sanny, "Sanny Builder syntax"),
    ] {
        let explained = |word| Some((word, keyword_summary(syntax, word)?));
        if let Some((word, summary)) = spellings.iter().map(String::as_str).find_map(explained) {
            let _ = writeln!(out, "{word} in {title}\n  {summary}");
        }
    }
    (!out.is_empty()).then_some(out)
}

/// The heading, as many rows as the limit allows, and a count of the rest. `None` without rows.
fn listing(
    heading: &str,
    rows: impl ExactSizeIterator<Item = String>,
    limit: usize,
) -> Option<String> {
    let count = rows.len();
    let mut out = format!("{heading}\n");
    for row in rows.take(limit) {
        let _ = writeln!(out, "{}", row.trim_end());
    }
    if count > limit {
        let _ = writeln!(out, "and {} more, which --all lists", count - limit);
    }
    (count > 0).then_some(out)
}

fn no_match(query: &Query, games: &Games) -> Report {
    let message = format!(
        "no command, constant or address matches `{}`",
        query.written
    );
    let error = Report::error(UNKNOWN_COMMAND, message);
    let names = games.all.iter().flat_map(|game| {
        let commands = game.dialect.commands().map(|it| it.name);
        let constants = game.dialect.constants().map(|it| it.name);
        let entries = game.dialect.address_book().entries();
        let addresses = entries.flat_map(|it| [it.name, it.short_name()]);
        commands.chain(constants).chain(addresses)
    });
    match nearest(&query.name, names) {
        Some(name) => error.with_help(format!("did you mean {name}?")),
        None => error,
    }
}
