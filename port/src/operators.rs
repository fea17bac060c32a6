//! Arithmetic or a test that is written as commands, turned into the operation that it stands for.
//!
//! The games have different commands for one operation, and each picks its own when it is built.

use scmc_dialects::{Command, Dialect, Operator, ParamKind};
use scmc_ir::{
    ActionKind, AssignOp, BinaryOp, CompareOp, Compute, ComputeShape, Operand, Program, Type,
    Unary, UnaryOp, Value, walk_mut,
};

use crate::signature::{available, command_of, takes_the_same};
use crate::{Rules, jumps};

/// Returns the places of the actions that it changed.
pub fn raise(program: &mut Program, rules: &Rules) -> Vec<scmc_ir::Span> {
    let mut changed = Vec::new();
    for script in program.scripts.as_mut_slice() {
        walk_mut(&mut script.body, &mut |stmt| {
            stmt.each_action_mut(|action| {
                let Some((id, args)) = command_of(action) else {
                    return;
                };
                let command = rules.from.command(id);
                let Some(operation) = operation(rules.from, &command, args) else {
                    return;
                };
                // CLEO's arithmetic by name is already as readable as it gets.
                let can_stay = matches!(action.kind, ActionKind::Command { .. })
                    && command.extension.is_some()
                    && available(rules.to, command.name)
                        .iter()
                        .any(|it| takes_the_same(&command, it));
                if !can_stay {
                    action.kind = operation;
                    changed.push(action.span);
                }
            });
        });
    }
    jumps::structure_tests(program, rules);
    changed
}

fn type_of(command: &Command, index: usize) -> Type {
    match command.param(index).map(|param| param.kind) {
        Some(ParamKind::Float) => Type::Float,
        Some(ParamKind::TextLabel | ParamKind::String) => Type::Text8,
        Some(ParamKind::TextLabel16) => Type::Text16,
        _ => Type::Int,
    }
}

fn operation(dialect: &Dialect, command: &Command, args: &[Operand]) -> Option<ActionKind> {
    use BinaryOp as B;
    use Operator as O;
    let operator = dialect.operator_of(command.id)?;
    // These commands copy bits, and old sources use the integer one for floats and the reverse.
    let ty = match (operator, args) {
        (
            O::Set,
            [
                _,
                Operand {
                    value: Value::Float(_),
                    ..
                },
            ],
        ) => Type::Float,
        (
            O::Set,
            [
                _,
                Operand {
                    value: Value::Int(..),
                    ..
                },
            ],
        ) if type_of(command, 0) == Type::Float => Type::Int,
        _ => type_of(command, 0),
    };
    let assign = |op, target, value| ActionKind::assign(op, ty, target, value);
    let binary = match operator {
        O::Add | O::AddInto => Some(B::Add),
        O::Subtract | O::SubtractInto => Some(B::Subtract),
        O::Multiply | O::MultiplyInto => Some(B::Multiply),
        O::Divide | O::DivideInto => Some(B::Divide),
        O::AddTimed => Some(B::AddTimed),
        O::SubtractTimed => Some(B::SubtractTimed),
        O::Remainder | O::RemainderInto => Some(B::Remainder),
        O::BitAnd | O::BitAndInto => Some(B::BitAnd),
        O::BitOr | O::BitOrInto => Some(B::BitOr),
        O::BitXor | O::BitXorInto => Some(B::BitXor),
        O::ShiftLeft | O::ShiftLeftInto => Some(B::ShiftLeft),
        O::ShiftRight | O::ShiftRightInto => Some(B::ShiftRight),
        _ => None,
    };
    let compare = |op, left, right| ActionKind::compare(op, ty, left, right);
    let unary = |op, target| ActionKind::Unary(Box::new(Unary { op, ty, target }));
    Some(match (operator, binary, args) {
        (_, Some(op), &[target, value]) => assign(AssignOp::Update(op), target, value),
        (_, Some(op), &[left, right, target]) => {
            let shape = ComputeShape::ThreeOperand;
            ActionKind::Compute(Box::new(Compute {
                op,
                ty,
                target,
                left,
                right,
                shape,
            }))
        }
        (O::Set, _, &[target, value]) => assign(AssignOp::Set, target, value),
        (O::Convert, _, &[target, value]) => assign(AssignOp::Convert, target, value),
        (O::BitNotInto, _, &[value, target]) => assign(AssignOp::Complement, target, value),
        (O::Equal, _, &[left, right]) => compare(CompareOp::Equal, left, right),
        (O::Greater, _, &[left, right]) => compare(CompareOp::Greater, left, right),
        (O::GreaterOrEqual, _, &[left, right]) => compare(CompareOp::GreaterOrEqual, left, right),
        (O::Abs, _, &[target]) => unary(UnaryOp::Abs, target),
        (O::BitNot, _, &[target]) => unary(UnaryOp::Complement, target),
        _ => return None,
    })
}
