//! `scmc lookup` for the functions, variables and fields of the games' executables.

use std::collections::BTreeSet;
use std::fmt::Write;

use scmc_dialects::address_book::{CType, Entry, Kind, LOWEST_ADDRESS, Signature};

use super::games::{Game, Games};
use super::{MOST_LISTED, Query, listing};
use crate::report::printable;

/// An address, or a whole name with or without its class.
pub(super) fn exact(query: &str, games: &Games) -> Option<String> {
    let searched = games.searched();
    if let Some(address) = address_in(query) {
        let parts: Vec<String> =
            (searched.iter().filter_map(|it| at(address, it, games))).collect();
        return (!parts.is_empty()).then(|| parts.join("\n"));
    }
    let mut names = names_where(searched, |it| it.short_name().eq_ignore_ascii_case(query));
    let whole = games
        .all
        .iter()
        .flat_map(|it| it.dialect.address_book().named(query));
    if let Some(entry) = whole.into_iter().next() {
        names = BTreeSet::from([entry.name]);
    }
    answer(&names, games, MOST_LISTED)
}

/// The names that hold every word.
pub(super) fn search(query: &Query, games: &Games, limit: usize) -> Option<String> {
    let words = query.written.to_ascii_lowercase();
    let names = names_where(games.searched(), |entry| {
        let name = entry.name.to_ascii_lowercase();
        words.split_whitespace().all(|word| name.contains(word))
    });
    answer(&names, games, limit)
}

fn names_where(games: &[Game], is_wanted: impl Fn(&Entry) -> bool) -> BTreeSet<&str> {
    let entries = games
        .iter()
        .flat_map(|it| it.dialect.address_book().entries());
    entries.filter(is_wanted).map(|it| it.name).collect()
}

fn answer(names: &BTreeSet<&str>, games: &Games, limit: usize) -> Option<String> {
    match names.len() {
        1 => Some(details(names.first()?, games, games.searched())),
        _ => table(names, games, limit),
    }
}

/// Addresses are hexadecimal with or without their 0x, but old scripts write them in decimal.
fn address_in(query: &str) -> Option<u32> {
    let digits = query.strip_prefix("0x").or(query.strip_prefix("0X"));
    let decimal = query
        .parse()
        .ok()
        .filter(|_| query.len() > 6 && !query.starts_with('0'));
    let has_digit = query.contains(|it: char| it.is_ascii_digit());
    let number = decimal.or_else(|| u32::from_str_radix(digits.unwrap_or(query), 16).ok());
    number.filter(|&it| has_digit && it >= LOWEST_ADDRESS)
}

fn at(address: u32, game: &Game, games: &Games) -> Option<String> {
    let book = game.dialect.address_book();
    let location = book.locate(address)?;
    let is_guess = location.entry.kind == Kind::Function && location.offset > 0;
    Some(format!(
        "0x{address:X} in {} is {}{}\n{}",
        printable(game.dialect.title()),
        if is_guess { "probably " } else { "" },
        book.describe(location),
        details(location.entry.name, games, std::slice::from_ref(game))
    ))
}

fn with_books(games: &Games) -> impl Iterator<Item = &Game> {
    games
        .all
        .iter()
        .filter(|it| !it.dialect.address_book().is_empty())
}

fn table(names: &BTreeSet<&str>, games: &Games, limit: usize) -> Option<String> {
    let heading = with_books(games).map(|it| format!("{:10}", it.id()));
    let rows = names.iter().map(|name| {
        let cells = with_books(games).map(|game| {
            let first = game.dialect.address_book().named(name).first().copied();
            let number = first.map_or("-".to_owned(), |it| format!("0x{:X}", it.number));
            format!("{number:10}")
        });
        cells.collect::<String>() + name
    });
    listing(
        &(heading.collect::<String>() + "in the executable"),
        rows,
        limit,
    )
}

/// The entry of each game, then lines to paste for the games in `wanted`.
fn details(name: &str, games: &Games, wanted: &[Game]) -> String {
    let (width, mut out) = (games.id_width(), format!("{name}\n"));
    for game in with_books(games) {
        let (id, entries) = (game.id(), game.dialect.address_book().named(name));
        for entry in &entries {
            let _ = writeln!(out, "  {id:width$}  0x{:X}  {entry}", entry.number);
        }
        if entries.is_empty() {
            let _ = writeln!(out, "  {id:width$}  -");
        }
    }
    let mut groups: Vec<(Vec<String>, [String; 2])> = Vec::new();
    for game in wanted {
        let book = game.dialect.address_book();
        for entry in book.named(name) {
            let Some(lines) = lines_to_paste(&entry, &book.full_name(&entry)) else {
                continue;
            };
            match groups.iter_mut().find(|it| it.1 == lines) {
                Some((ids, _)) => ids.push(game.id()),
                None => groups.push((vec![game.id()], lines)),
            }
        }
    }
    for (ids, [sanny, gta3script]) in groups {
        let ids = ids.join(", ");
        let _ = write!(out, "  Sanny Builder syntax, for {ids}:\n    {sanny}\n");
        let _ = write!(out, "  GTA3script:\n    {gta3script}\n");
    }
    out
}

fn lines_to_paste(entry: &Entry, name: &str) -> Option<[String; 2]> {
    let identifier = entry.identifier();
    Some(match entry.kind {
        Kind::Function => [
            declaration(&identifier, name, entry.signature?),
            call(name, entry.signature?),
        ],
        _ => [
            format!("const {identifier} = \"{name}\""),
            format!("CONST_INT {identifier} \"{name}\""),
        ],
    })
}

fn named_params(signature: Signature<'_>) -> Vec<(CType<'_>, String)> {
    let params = signature.params().zip(1..);
    params
        .map(|((ty, name), number)| match name {
            "" => (ty, format!("arg{number}")),
            _ => (ty, name.to_owned()),
        })
        .collect()
}

fn declaration(identifier: &str, name: &str, signature: Signature) -> String {
    let spelled = |ty: CType| match ty.name() {
        "float" => "float",
        "char*" => "string",
        _ => "int",
    };
    let params = named_params(signature).into_iter();
    let params: Vec<String> = params
        .map(|(ty, name)| format!("{name}: {}", spelled(ty)))
        .collect();
    let result = match signature.result {
        ty if ty.is_void() => String::new(),
        ty => format!(": {}", spelled(ty)),
    };
    let (convention, params) = (signature.convention.name(), params.join(", "));
    format!("function {identifier}<{convention}, \"{name}\">({params}){result}")
}

fn call(name: &str, signature: Signature) -> String {
    let mut params: Vec<String> = named_params(signature).into_iter().map(|it| it.1).collect();
    let this = signature.is_method().then(|| params.remove(0));
    let has_result = !signature.result.is_void() && !signature.result.is_float();
    let command = format!(
        "CALL_{}{} \"{name}\"",
        if this.is_some() { "METHOD" } else { "FUNCTION" },
        if has_result { "_RETURN" } else { "" }
    );
    let counts = format!("{} {}", params.len(), params.len() - signature.removed());
    let words = [command].into_iter().chain(this).chain([counts]);
    let words = words.chain(params.into_iter().rev());
    let words: Vec<String> = words
        .chain(has_result.then(|| "result".to_owned()))
        .collect();
    let pop = if signature.result.is_float() {
        "\n    POP_FLOAT result"
    } else {
        ""
    };
    words.join(" ") + pop
}
