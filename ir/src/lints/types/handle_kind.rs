//! One kind of handle where another is needed.

use scmc_dialects::{Dialect, EntityId};

use crate::lints::Context;
use crate::lints::codes::ENTITY_MISMATCH;
use crate::lints::uses::{Content, Effect, Use};
use crate::*;

/// For a variable that is declared with a class. [`super::stored_value`] finds the others.
#[inline]
pub(in crate::lints) fn check_declared(context: Context, used: Use, found: &mut Vec<Diagnostic>) {
    let (other, is_stored) = match used.effect {
        Effect::Needs(Content::Handle(other)) => (other, false),
        Effect::Gets {
            promised: Some(Content::Handle(other)),
            ..
        } => (other, true),
        _ => return,
    };
    if let Some(Content::Handle(own)) = context.content_of(used.operand.value)
        && own != other
    {
        let name = context.quote(used.operand);
        let kinds = [Some(own), Some(other)];
        found.push(mismatch(
            context.dialect,
            &name,
            kinds,
            is_stored,
            used.operand.span,
        ));
    }
}

/// The variable `name` holds the first kind, and gets the second or is used as it.
pub(super) fn mismatch(
    dialect: &Dialect,
    name: &str,
    kinds: [Option<EntityId>; 2],
    is_stored: bool,
    span: Span,
) -> Diagnostic {
    let [held, other] = kinds.map(|kind| match kind {
        Some(entity) => format!("a {} handle", dialect.entity_name(entity)),
        None => "a plain number".to_owned(),
    });
    let (verb, help) = match is_stored {
        true => ("is given", "store it in a variable of its own".to_owned()),
        false => (
            "is used as",
            format!("pass {other}, or use the command that takes {held}"),
        ),
    };
    let message = format!("{name} holds {held}, but {verb} {other}");
    Diagnostic::warning(ENTITY_MISMATCH, span, message).with_help(help)
}
