//! Hover and completion for the functions, variables and fields of the game's executable.

use gen_lsp_types::{CompletionItem, CompletionItemKind, CompletionList, TextEdit};
use scmc_dialects::address_book::{Entry, Kind};
use scmc_dialects::{Dialect, Param, ParamKind};
use scmc_ir::Span;
use scmc_ir::index::outline::{Token, TokenKind};

use super::Cursor;
use super::hover::Card;

/// The client asks again as more is typed.
const MOST_ITEMS: usize = 200;

/// For an address, or a name in quotes.
pub(super) fn card(at: Cursor) -> Option<Card> {
    let (book, token) = (at.analysis.dialect.address_book(), at.token()?);
    let written = at.analysis.texts.show(at.span_of(token));
    let (entries, place) = match token.kind {
        TokenKind::String => (book.named(written.trim_matches('"')), None),
        TokenKind::Number => {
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
    Some(Card {
        span: at.span_of(token),
        code: lines.join("\n"),
        paragraphs: place.into_iter().chain(games).collect(),
    })
}

/// `typed` is inside quotes, which may stand where a number would. `before` has the line's earlier
/// tokens.
pub(super) fn completion(
    at: Cursor,
    typed: Span,
    before: &[Token],
    param: Option<Param>,
) -> Option<CompletionList> {
    let analysis = at.analysis;
    let start = analysis.texts.show(typed).to_ascii_lowercase();
    let has_any = |words: &[&str]| before.iter().any(|it| at.is_any(it, words));
    let is_declaration = has_any(&["cdecl", "stdcall", "thiscall"]);
    let takes_integer = param
        .is_some_and(|it| it.kind == ParamKind::Int && it.group.is_none() && it.entity.is_none());
    let is_number = has_any(&["+", "+=", "CONST_INT", "int"]);
    if !(is_declaration || takes_integer || is_number || start.contains("::")) {
        return None;
    }
    let fits = |entry: &Entry| {
        (!is_declaration || entry.kind == Kind::Function)
            && entry.name.to_ascii_lowercase().contains(&start)
    };
    let (book, range) = (analysis.dialect.address_book(), analysis.texts.range(typed));
    let item = |entry: Entry| CompletionItem {
        label: book.full_name(&entry),
        kind: Some(match entry.kind {
            Kind::Function => CompletionItemKind::Function,
            Kind::Field => CompletionItemKind::Field,
            _ => CompletionItemKind::Variable,
        }),
        detail: Some(entry.to_string()),
        text_edit: Some(TextEdit::new(range, book.full_name(&entry)).into()),
        ..Default::default()
    };
    let items: Vec<_> = book
        .entries()
        .filter(fits)
        .take(MOST_ITEMS)
        .map(item)
        .collect();
    Some(CompletionList {
        is_incomplete: items.len() == MOST_ITEMS,
        items,
        ..Default::default()
    })
}
