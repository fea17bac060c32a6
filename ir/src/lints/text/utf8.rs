//! A string that reaches the game as UTF-8.

use scmc_dialects::Attribute;

use crate::lints::Context;
use crate::lints::codes::UTF8_TEXT;
use crate::*;

#[inline]
pub(in crate::lints) fn check(
    context: Context,
    stmt: &Stmt,
    operand: &Operand,
    text: Symbol,
    found: &mut Vec<Diagnostic>,
) {
    let bytes = &context.program.symbols[text];
    if bytes.is_ascii() || str::from_utf8(bytes).is_err() || takes_utf8(stmt, context.dialect) {
        return;
    }
    // Whoever writes the bytes as escapes wants just those.
    if matches!(operand.value, Value::Text(..))
        && source_text(context.sources, operand.span).is_ascii()
    {
        return;
    }
    let message =
        "this text is in UTF-8, so the game shows wrong signs for its letters outside ASCII";
    let help =
        "build with --code-page game, or with the code page of a translated game, such as 1251";
    found.push(Diagnostic::warning(UTF8_TEXT, operand.span, message).with_help(help));
}

/// Whether the statement hands its text to a plugin that draws UTF-8.
pub fn takes_utf8(stmt: &Stmt, dialect: &scmc_dialects::Dialect) -> bool {
    let mut found = false;
    stmt.each_action(|action| {
        found |=
            command_of(action).is_some_and(|it| dialect.has_attribute(it, Attribute::TakesUtf8));
    });
    found
}
