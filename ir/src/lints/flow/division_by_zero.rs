//! A division by a zero that the source spells out.

use scmc_dialects::Operator;

use crate::lints::Context;
use crate::lints::codes::DIVISION_BY_ZERO;
use crate::*;

#[inline]
pub(in crate::lints) fn check(context: Context, action: &Action, found: &mut Vec<Diagnostic>) {
    use Operator::*;
    let divides = |op| matches!(op, BinaryOp::Divide | BinaryOp::Remainder);
    let divisor = match &action.kind {
        ActionKind::Assign(it) if matches!(it.op, AssignOp::Update(op) if divides(op)) => {
            Some(&it.value)
        }
        ActionKind::Compute(it) if divides(it.op) => Some(&it.right),
        _ => match command_of(action).and_then(|it| context.dialect.operator_of(it)) {
            Some(Divide | Remainder | DivideInto | RemainderInto) => {
                context.command_in(action).and_then(|it| it.args.get(1))
            }
            _ => None,
        },
    };
    if let Some(divisor) = divisor
        && matches!(
            context.program.resolve(divisor.value),
            Value::Int(0, _) | Value::Float(0.0)
        )
    {
        let warning = Diagnostic::warning(DIVISION_BY_ZERO, divisor.span, "this divides by zero");
        found.push(warning.with_help("divide by another number, or leave the division out"));
    }
}
