//! The blanks that are missing inside a line.
//!
//! None is ever taken out, because authors line up columns with them. Nor is one added beside
//! arithmetic: `a -1` is two values, and `a - 1` is one.

use scmc_ir::index::outline::{Token, TokenKind};

use super::lines::Line;

/// The offsets at which a space belongs, in order.
pub(super) fn missing_spaces(line: &Line) -> Vec<usize> {
    let mut offsets = Vec::new();
    let mut open_brackets = 0_usize;
    for (index, token) in line.tokens.iter().enumerate() {
        let before = index.checked_sub(1).map(|it| &line.tokens[it]);
        let before = before.filter(|it| it.range.end == token.range.start);
        let after = line.tokens.get(index + 1);
        let after = after.filter(|it| it.range.start == token.range.end);
        match (token.kind, line.text_of(token)) {
            (TokenKind::Relation, _) if stands_alone(line, token, before, after) => {
                offsets.extend(before.map(|_| token.range.start));
                offsets.extend(after.map(|_| token.range.end));
            }
            (TokenKind::Punctuation, b"(") => open_brackets += 1,
            (TokenKind::Punctuation, b")") => open_brackets = open_brackets.saturating_sub(1),
            (TokenKind::Punctuation, b",") => {
                let next = after.filter(|it| starts_an_item(line, it, open_brackets > 0));
                offsets.extend(next.map(|it| it.range.start));
            }
            _ => {}
        }
    }
    offsets
}

/// Not so the `>` of an arrow in filler. And whether `a=#b` converts a variable or assigns a model
/// can depend on another file.
fn stands_alone(line: &Line, sign: &Token, before: Option<&Token>, after: Option<&Token>) -> bool {
    use TokenKind::{Model, Operator, Relation};
    let may_be_model = line.text_of(sign).ends_with(b"#") && after.is_some();
    !may_be_model
        && before.is_none_or(|it| !matches!(it.kind, Operator | Relation))
        && after.is_none_or(|it| !matches!(it.kind, Model | Relation))
}

/// Not so the `8i` of `$list(0@,8i)`, or what follows the decimal comma of `float x = 1,5`.
fn starts_an_item(line: &Line, token: &Token, is_in_brackets: bool) -> bool {
    match token.kind {
        TokenKind::Name => !line.text_of(token)[0].is_ascii_digit(),
        TokenKind::Number => is_in_brackets,
        TokenKind::Punctuation | TokenKind::Relation => false,
        _ => true,
    }
}
