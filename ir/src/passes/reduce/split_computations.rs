//! `a = b + c` as `a = b`, then `a += c`.

use scmc_dialects::Dialect;

use super::spares::Spares;
use crate::passes::driver::expand::{expand_actions, expand_stmt};
use crate::passes::driver::rewrite::rewrite_in;
use crate::plan::operator_command;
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
        let it = splittable(action, program, dialect).filter(|it| is_split(it.op))?;
        steps_of(it, action.span, program).or_else(|| {
            let copy = spares.take(program, dialect, scope, it.ty);
            let step =
                |op, target, value| ActionKind::assign(op, it.ty, target, value).at(action.span);
            Some(vec![
                step(AssignOp::Set, copy, it.right),
                step(AssignOp::Set, it.target, it.left),
                step(AssignOp::Update(it.op), it.target, copy),
            ])
        })
    });
}

/// Splits those that are statements and need no spare cell. The rest are for [`split_computations`].
pub fn split_simple_computations_in(body: &mut Block, program: &Program, dialect: &Dialect) {
    let is_computation = |stmt: &Stmt| matches!(&stmt.kind, StmtKind::Do(it) if matches!(it.kind, ActionKind::Compute(_)));
    rewrite_in(body, &is_computation, &mut |stmt, block| {
        expand_stmt(stmt, block, dialect, |action, _| {
            steps_of(splittable(action, program, dialect)?, action.span, program)
        })
    });
}

fn splittable<'a>(action: &'a Action, program: &Program, dialect: &Dialect) -> Option<&'a Compute> {
    match &action.kind {
        ActionKind::Compute(it) if operator_command(action, program, dialect).is_none() => Some(it),
        _ => None,
    }
}

/// `None` if the first step would change the right operand.
fn steps_of(it: &Compute, span: Span, program: &Program) -> Option<Vec<Action>> {
    let Compute {
        op,
        ty,
        target,
        left,
        right,
        ..
    } = *it;
    let step = |op, value| ActionKind::assign(op, ty, target, value).at(span);
    let update = |op, value| step(AssignOp::Update(op), value);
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
        _ if is_target(right) || is_subscript => return None,
        _ => vec![step(AssignOp::Set, left), update(op, right)],
    })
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
