//! `~a` as `-a - 1`, where there is no command for it.

use scmc_dialects::Dialect;

use crate::passes::driver::expand::expand_actions;
use crate::plan::operator_command;
use crate::*;

pub fn is_complement(kind: &ActionKind) -> bool {
    match kind {
        ActionKind::Assign(it) => it.op == AssignOp::Complement,
        ActionKind::Unary(it) => it.op == UnaryOp::Complement,
        _ => false,
    }
}

pub fn complements_to_arithmetic(program: &mut Program, dialect: &Dialect) {
    expand_actions(program, dialect, is_complement, |program, _, action, _| {
        let (target, value) = match &action.kind {
            ActionKind::Assign(it) if it.op == AssignOp::Complement => (it.target, Some(it.value)),
            ActionKind::Unary(it) if it.op == UnaryOp::Complement => (it.target, None),
            _ => return None,
        };
        let step = |op, value| ActionKind::assign(op, Type::Int, target, value).at(action.span);
        let update = |op, number| step(AssignOp::Update(op), Value::int(number).at(Span::NONE));
        let copy = value.map(|value| step(AssignOp::Set, value));
        let steps = copy.into_iter().chain([
            update(BinaryOp::Multiply, -1),
            update(BinaryOp::Subtract, 1),
        ]);
        operator_command(action, program, dialect)
            .is_none()
            .then(|| steps.collect())
    });
}
