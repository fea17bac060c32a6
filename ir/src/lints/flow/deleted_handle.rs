//! A handle that is used after its thing is deleted.

use std::ops::ControlFlow;

use super::{Flow, StaleHandle};
use crate::analysis::Mark;
use crate::lints::CommandCall;
use crate::lints::codes::DELETED_HANDLE;
use crate::lints::uses::{Content, Effect};
use crate::*;

/// `after` is the step that follows the deleting command.
pub(super) fn check(
    flow: &Flow,
    delete: CommandCall,
    after: (Mark, usize),
    found: &mut Vec<Diagnostic>,
) {
    let (Some(handle), Some(param)) = (delete.args.first(), delete.command.params.first()) else {
        return;
    };
    let (Value::Var(place), Some(kind)) =
        (flow.context.program.resolve(handle.value), param.entity)
    else {
        return;
    };
    if flow.contents.escapes(flow.holders.of_var(place.var)) {
        return;
    }
    let uses = flow.trails.follow(after, place, |action, used| {
        match flow.stale_handle_in(action) {
            _ if !matches!(used.effect, Effect::Needs(Content::Handle(it)) if it == kind) => {
                ControlFlow::Continue(())
            }
            StaleHandle::Fatal => ControlFlow::Break(Some(used.operand)),
            StaleHandle::Harmless => ControlFlow::Continue(()),
            StaleHandle::Tested => ControlFlow::Break(None),
        }
    });
    found.extend(uses.into_iter().map(|operand| {
        let message = format!(
            "{} is used after {}",
            flow.context.quote(operand),
            delete.command.name
        );
        Diagnostic::warning(DELETED_HANDLE, operand.span, message)
            .with_related(delete.span, "it is gone from here on")
            .with_help("move this line above that one, or store a new handle first")
    }));
}
