//! `a = b + c` as `a = b`, then `a += c`.

use scmc_dialects::Dialect;

use super::edit::expand_actions;
use super::operator_command;
use super::spares::Spares;
use crate::*;

/// Leaves the computations that are one instruction.
pub fn split_computations(
    program: &mut Program,
    dialect: &Dialect,
    is_split: impl Fn(BinaryOp) -> bool + Sync,
) {
    let mut spares = Spares::default();
    let may_split = |kind: &ActionKind| matches!(kind, ActionKind::Compute(it) if is_split(it.op));
    expand_actions(program, dialect, may_split, |program, scope, action, _| {
        let ActionKind::Compute(it) = &action.kind else {
            return None;
        };
        if !is_split(it.op) || operator_command(action, program, dialect).is_some() {
            return None;
        }
        let Compute {
            op,
            ty,
            target,
            left,
            right,
            ..
        } = **it;
        let step = |op, target, value| ActionKind::assign(op, ty, target, value).at(action.span);
        let update = |op, value| step(AssignOp::Update(op), target, value);
        let is_target = |operand: Operand| is_same_cell(program, target.value, operand.value);
        let is_subscript = matches!(right.value, Value::Var(Place { subscript: Subscript::Var(index), .. })
            if is_target(Value::var(index).at(right.span)));
        use BinaryOp::*;
        Some(match op {
            _ if is_target(left) => vec![update(op, right)],
            Add | Multiply | BitAnd | BitOr | BitXor if is_target(right) => vec![update(op, left)],
            Subtract if is_target(right) => {
                let minus_one = if ty == Type::Float {
                    Value::Float(-1.0)
                } else {
                    Value::int(-1)
                };
                vec![
                    update(Multiply, minus_one.at(Span::NONE)),
                    update(Add, left),
                ]
            }
            _ if is_target(right) || is_subscript => {
                let copy = spares.take(program, dialect, scope, ty);
                vec![
                    step(AssignOp::Set, copy, right),
                    step(AssignOp::Set, target, left),
                    update(op, copy),
                ]
            }
            _ => vec![step(AssignOp::Set, target, left), update(op, right)],
        })
    });
}

fn is_same_cell(program: &Program, a: Value, b: Value) -> bool {
    let cell = |value: Value| match program.resolve(value) {
        Value::Var(Place { var, subscript }) => Some((
            program.vars[var].storage,
            Some(subscript).filter(|it| !matches!(it, Subscript::None | Subscript::Fixed(0))),
        )),
        _ => None,
    };
    cell(a) == cell(b)
}
