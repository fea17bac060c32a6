//! A variable whose declaration does not say what it holds, used as something that it was not given:
//! a car as a character, or the float in `0@` as an integer.

use std::ops::ControlFlow;

use super::handle_kind;
use super::value::{cure, describe};
use crate::analysis::Mark;
use crate::lints::flow::Flow;
use crate::lints::uses::{Content, Effect, Use};
use crate::*;

fn clash(held: Content, needed: Content) -> bool {
    use Content::*;
    match (held, needed) {
        (Handle(one), Handle(other)) => one != other,
        (Float, Int | Handle(_) | TextOrAddress) | (Int | Handle(_), Float) => true,
        (Int | Handle(_), TextOrAddress) => true,
        _ => false,
    }
}

/// Whether any store and any use of the holder disagree.
pub(in crate::lints) fn is_suspect(flow: &Flow, holder: VarId) -> bool {
    let (held, needed) = (flow.contents.held(holder), flow.contents.needed(holder));
    needed
        .iter()
        .any(|needed| held.iter().any(|held| clash(held, needed)))
}

/// `after` is the step that follows the use.
pub(in crate::lints) fn check(
    flow: &Flow,
    used: Use,
    place: Place,
    after: (Mark, usize),
    found: &mut Vec<Diagnostic>,
) {
    let holder = flow.holders.of_var(place.var);
    let held = flow.contents.held(holder);
    let never_fits = |needed| held.is_known() && held.iter().all(|it| clash(it, needed));
    match used.effect {
        Effect::Needs(needed) if never_fits(needed) => {
            found.extend(
                held.iter()
                    .next()
                    .and_then(|held| mismatch(flow, used, held)),
            );
        }
        Effect::Gets { source, .. } if !flow.contents.escapes(holder) => {
            let Some(stored) = flow.contents.given_by(source, flow.graph, flow.holders) else {
                return;
            };
            // The same store counts as an integer too. And whether an integer is an address is only
            // known from all the stores together.
            let is_wrong = |needed| {
                clash(stored, needed)
                    && !never_fits(needed)
                    && (stored == Content::Float || needed != Content::TextOrAddress)
            };
            if stored == Content::TextOrAddress
                || !flow.contents.needed(holder).iter().any(is_wrong)
            {
                return;
            }
            let wrong = flow
                .trails
                .follow(after, place, |_, later| match later.effect {
                    Effect::Needs(needed) if is_wrong(needed) => {
                        ControlFlow::Break(mismatch(flow, later, stored))
                    }
                    _ => ControlFlow::Continue(()),
                });
            found.extend(
                wrong
                    .into_iter()
                    .map(|it| it.with_related(used.operand.span, "it is set here")),
            );
        }
        _ => {}
    }
}

/// `None` where the variable's declaration settles it, and another lint speaks.
fn mismatch(flow: &Flow, used: Use, held: Content) -> Option<Diagnostic> {
    let Effect::Needs(needed) = used.effect else {
        return None;
    };
    let (context, operand) = (flow.context, used.operand);
    let name = context.quote(operand);
    match (context.content_of(operand.value), held, needed) {
        (None | Some(Content::Int), Content::Handle(held), Content::Handle(needed)) => {
            let kinds = [Some(held), Some(needed)];
            Some(handle_kind::mismatch(
                context.dialect,
                &name,
                kinds,
                false,
                operand.span,
            ))
        }
        (None, ..)
        | (Some(Content::Int), Content::Int | Content::Handle(_), Content::TextOrAddress) => {
            let message = format!(
                "{name} holds {}, but is used as {}",
                describe(held),
                describe(needed)
            );
            let warning = Diagnostic::warning(codes::TYPE_MISMATCH, operand.span, message);
            Some(warning.with_help(cure(context, operand.value, held, needed)))
        }
        _ => None,
    }
}
