//! What has been typed at the cursor, and what the line has before it.

use scmc_dialects::Param;
use scmc_ir::index::outline::{Token, TokenKind};
use scmc_ir::{Span, is_word_byte};

use crate::lsp::features::Cursor;
use crate::project::text_keys::is_text_key;

/// The words after which a new statement or condition starts.
const PREFIXES: &[&str] = &[
    "if", "ifnot", "elseif", "while", "whilenot", "until", "and", "or", "not", "then", "else",
];

/// The parameter that the cursor's argument is for.
#[derive(Clone, Copy)]
pub(super) struct Wanted {
    pub param: Param,
    pub is_text_key: bool,
}

/// The start of a word up to the cursor, with its sigil.
pub(super) fn typed_word(at: Cursor) -> Span {
    let before = at.analysis.texts.bytes(Span {
        end: at.offset,
        ..at.line()
    });
    let is_sanny = at.analysis.is_sanny();
    // In GTA3script a dot is part of a file's name. In Sanny Builder's syntax `2@` ends in its sigil.
    let is_numbered = is_sanny && matches!(before, [.., b'0'..=b'9', b'@']);
    let is_inner = |byte: &&u8| is_word_byte(**byte) || **byte == b'.' && !is_sanny;
    let mut length = usize::from(is_numbered);
    length += before
        .iter()
        .rev()
        .skip(length)
        .take_while(is_inner)
        .count();
    length += usize::from(matches!(
        before[..before.len() - length],
        [.., b'$' | b'@' | b'#']
    ));
    Span::new(at.file, at.offset as usize - length..at.offset as usize)
}

/// What lies between an opening quote and the cursor. A lexer makes no string of an unclosed one.
pub(super) fn typed_in_quotes(at: Cursor) -> Option<Span> {
    let start = match at
        .inside(TokenKind::String)
        .or(at.inside(TokenKind::Invalid))
    {
        Some(token) => token.range.start,
        None => {
            let line = Span {
                end: at.offset,
                ..at.line()
            };
            let last = at.analysis.tokens_in(line).last();
            let unread = last.map_or(line.range().start, |it| it.range.end.min(line.range().end));
            let rest = &at.analysis.text(at.file)[unread..line.range().end];
            line.range().end - rest.trim_ascii_start().len()
        }
    };
    let typed = &at.analysis.text(at.file)[start..at.offset as usize];
    matches!(typed, [b'"' | b'\'', ..]).then(|| Span::new(at.file, start + 1..at.offset as usize))
}

/// Those of its line.
pub(super) fn tokens_before<'a>(at: Cursor<'a>, typed: Span) -> &'a [Token] {
    at.analysis.tokens_in(Span {
        end: typed.start,
        ..at.line()
    })
}

/// Without the labels, comments and keywords that lead up to it.
pub(super) fn statement<'t>(at: Cursor, mut tokens: &'t [Token]) -> &'t [Token] {
    if let Some(then) = tokens
        .iter()
        .rposition(|it| at.analysis.is_sanny() && at.is_any(it, &["then"]))
    {
        tokens = &tokens[then..];
    }
    let leads_up = |it: &&Token| {
        matches!(it.kind, TokenKind::LabelDefinition | TokenKind::Comment)
            || at.is_any(it, PREFIXES)
    };
    &tokens[tokens.iter().take_while(leads_up).count()..]
}

/// `None` outside a command, and where an alternator leaves it open.
pub(super) fn wanted(at: Cursor) -> Option<Wanted> {
    let call = at.call()?;
    let argument = call.argument_at(at.offset);
    let mut of_each = call.forms.iter().filter_map(|form| {
        let signature = at.analysis.signature(form);
        let written = signature.active(argument);
        let param = signature.parameters.get(written)?.param?;
        let position = form.order.as_ref().map_or(written, |it| it[written]);
        let is_text_key = is_text_key(&at.analysis.dialect, signature.command?, position);
        Some(Wanted { param, is_text_key })
    });
    let first = of_each.next()?;
    of_each
        .all(|it| it.param.kind == first.param.kind)
        .then_some(first)
}

/// `before` are the tokens that lead up to it.
pub(super) fn is_condition(at: Cursor, before: &[Token]) -> bool {
    let last = before.last();
    last.is_some_and(|it| at.is_any(it, PREFIXES) && !at.is_any(it, &["then", "else"]))
}
