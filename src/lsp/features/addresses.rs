//! Hover and completion for the functions, variables and fields of the game's executable.

use scmc_dialects::Dialect;
use scmc_dialects::address_book::{Entry, Kind};
use scmc_ir::Span;
use serde_json::{Value, json};

use super::Cursor;
use crate::lsp::names::{Token, TokenKind};

const FUNCTION: u8 = 3;
const FIELD: u8 = 5;
const VARIABLE: u8 = 6;
/// The client asks again as more is typed.
const MOST_ITEMS: usize = 200;

/// For an address, or a name in quotes: lines of code, and paragraphs about them.
pub(super) fn card(at: Cursor, token: Token) -> Option<(String, Vec<String>)> {
    let (book, written) = (
        at.analysis.dialect.address_book(),
        at.analysis.texts.show(token.span(at.file)),
    );
    let (entries, place) = match token.kind {
        TokenKind::Quoted => (book.named(written.trim_matches('"')), None),
        TokenKind::Literal => {
            let digits = written.strip_prefix("0x").or(written.strip_prefix("0X"))?;
            let location = book.locate(u32::from_str_radix(digits, 16).ok()?)?;
            let place = (location.offset > 0).then(|| book.describe(location));
            (vec![location.entry], place)
        }
        _ => return None,
    };
    let name = entries.first()?.name;
    let in_game = |game: Dialect| {
        let number = game.address_book().named(name).first()?.number;
        Some(format!("{} (0x{number:X})", game.title()))
    };
    let games: Vec<String> = Dialect::games().filter_map(in_game).collect();
    let games = (!games.is_empty()).then(|| format!("In {}.", games.join(", ")));
    let lines: Vec<String> = entries.iter().map(Entry::to_string).collect();
    Some((lines.join("\n"), place.into_iter().chain(games).collect()))
}

/// Inside quotes that stand where a number would: `before` has the line's earlier tokens.
pub(super) fn completion(at: Cursor, quoted: Token, before: &[Token]) -> Option<Value> {
    let (analysis, text) = (at.analysis, at.analysis.text(at.file));
    let typed = Span::new(at.file, quoted.start as usize + 1..at.offset as usize);
    let start = analysis.texts.show(typed).to_ascii_lowercase();
    let is_declaration = before
        .iter()
        .any(|it| it.is_any(text, &["cdecl", "stdcall", "thiscall"]));
    let call = analysis.call_at(at.file, quoted.start);
    let takes_integer = (call.as_ref().and_then(|it| it.param())).is_some_and(|it| {
        it.kind == scmc_dialects::ParamKind::Int && it.group.is_none() && it.entity.is_none()
    });
    let is_number = before
        .iter()
        .any(|it| it.is_sign(b'+') || it.is_any(text, &["CONST_INT", "int"]));
    if !(is_declaration || takes_integer || is_number || start.contains("::"))
        || start.contains('"')
    {
        return None;
    }
    let fits = |entry: &Entry| {
        (!is_declaration || entry.kind == Kind::Function)
            && entry.name.to_ascii_lowercase().contains(&start)
    };
    let (book, range) = (analysis.dialect.address_book(), analysis.texts.range(typed));
    let item = |entry: Entry| {
        let kind = match entry.kind {
            Kind::Function => FUNCTION,
            Kind::Field => FIELD,
            _ => VARIABLE,
        };
        let name = book.full_name(&entry);
        json!({"label": name, "kind": kind, "detail": entry.to_string(), "textEdit": {"range": range, "newText": name}})
    };
    let items: Vec<Value> = book
        .entries()
        .filter(fits)
        .take(MOST_ITEMS)
        .map(item)
        .collect();
    Some(json!({"isIncomplete": items.len() == MOST_ITEMS, "items": items}))
}
