//! A float that loses much of its value in a game that stores sixteenths.

use scmc_dialects::Operator;

use crate::lints::Context;
use crate::lints::codes::{ROUNDED_FLOAT, ROUNDED_VALUE};
use crate::*;

const TOLERATED_LOSS: f32 = 0.01;
/// A place or a size is mostly tuned by eye, and may lose up to this. A factor may not.
const SMALL_LOSS: f32 = 0.05;

#[inline]
pub(in crate::lints) fn check(
    context: Context,
    stmt: &Stmt,
    operand: &Operand,
    written: f32,
    found: &mut Vec<Diagnostic>,
) {
    if !context.dialect.features().fixed_point_floats {
        return;
    }
    let stored = context.dialect.stored_float(written);
    let loss = 1.0 - stored / written;
    // The backend reports one that becomes zero.
    if stored == 0.0 || loss <= TOLERATED_LOSS {
        return;
    }
    let title = context.dialect.title();
    let message =
        format!("{written:?} becomes {stored:?}, as the floats of {title} step by 0.0625");
    let code = match loss > SMALL_LOSS || is_step_or_factor(context, stmt) {
        true => ROUNDED_FLOAT,
        false => ROUNDED_VALUE,
    };
    let next = stored + 0.0625f32.copysign(written);
    let help = format!("write {stored:?} or {next:?}, or get it by dividing a variable");
    found.push(
        Diagnostic::warning(code, operand.span, message)
            .with_help(help)
            .with_fix(operand.span, format!("{stored:?}"))
            .with_fix(operand.span, format!("{next:?}")),
    );
}

/// Its error adds up from round to round, or grows with the other operand.
fn is_step_or_factor(context: Context, stmt: &Stmt) -> bool {
    let StmtKind::Do(action) = &stmt.kind else {
        return matches!(stmt.kind, StmtKind::For(_));
    };
    match &action.kind {
        ActionKind::Assign(it) => matches!(it.op, AssignOp::Update(_)),
        ActionKind::Compute(it) => {
            matches!(it.op, BinaryOp::Multiply | BinaryOp::Divide)
                || it.target.value == it.left.value
        }
        _ => command_of(action)
            .and_then(|it| context.dialect.operator_of(it))
            .is_some_and(|it| {
                use Operator::*;
                !matches!(it, Set | Equal | Greater | GreaterOrEqual)
            }),
    }
}
