//! The arguments that rules compute: at once for numbers, and in the script for variables.

use scmc_dialects::Command;
use scmc_ir::{Action, ActionKind, AssignOp, BinaryOp, Operand, Span, Type, Value};

use crate::codes;
use crate::lack::Lack;
use crate::pass::Pass;
use crate::rules::Formula;

/// One argument's formula, and what is needed to compute it.
pub(crate) struct Computation<'a> {
    pub ty: Type,
    /// The name and index of the parameter, which tell its variable from those of the others.
    pub name: &'a str,
    pub index: usize,
    pub args: &'a [Operand],
    /// The place for new operands.
    pub unwritten: Span,
    /// Gets what has to run before the command.
    pub actions: &'a mut Vec<Action>,
}

fn fold(op: BinaryOp, left: Value, right: Value) -> Option<Value> {
    match (left, right) {
        (Value::Int(left, _), Value::Int(right, _)) => Some(Value::int(match op {
            BinaryOp::Add => left.wrapping_add(right),
            BinaryOp::Subtract => left.wrapping_sub(right),
            BinaryOp::Multiply => left.wrapping_mul(right),
            _ => left.checked_div(right)?,
        })),
        (Value::Float(left), Value::Float(right)) => {
            let result = match op {
                BinaryOp::Add => left + right,
                BinaryOp::Subtract => left - right,
                BinaryOp::Multiply => left * right,
                _ => left / right,
            };
            result.is_finite().then_some(Value::Float(result))
        }
        _ => None,
    }
}

impl Pass<'_> {
    pub(crate) fn compute(&mut self, formula: &Formula, mut work: Computation) -> Operand {
        let result = self.part(formula, 0, &mut work);
        self.operand(result.at(work.unwritten), None)
    }

    /// A part that is `depth` operands to the right must leave the results to its left alone.
    fn part(&mut self, formula: &Formula, depth: usize, work: &mut Computation) -> Value {
        let (op, left, right) = match formula {
            Formula::Number(number) => return *number,
            Formula::Argument(index) => return self.plain(work.args[*index].value, work.ty),
            Formula::Operation(op, left, right) => (*op, left, right),
        };
        let left = self.part(left, depth, work);
        let right = self.part(right, depth + 1, work);
        if let Some(number) = fold(op, left, right) {
            return number;
        }
        let (name, purpose) = match depth {
            0 => (work.name, work.index),
            _ => ("part", depth),
        };
        let purpose = Some(Value::int(purpose as i32));
        let result = Value::var(self.temporary(name, work.ty, purpose));
        let mut assign = |op, value: Value| {
            let value = self.operand(value.at(work.unwritten), None);
            let kind = ActionKind::assign(op, work.ty, result.at(work.unwritten), value);
            work.actions.push(kind.at(self.current));
        };
        if left != result {
            assign(AssignOp::Set, left);
        }
        assign(AssignOp::Update(op), right);
        result
    }

    /// The number that a constant stands for in the source, as the game reads it.
    fn plain(&self, value: Value, ty: Type) -> Value {
        match value {
            Value::Const(id, _) => self.plain(self.declared[id], ty),
            Value::Builtin(id, _) => Value::int(self.rules.from.constant(id).value),
            Value::Int(bits, _) if ty == Type::Float => Value::Float(f32::from_bits(bits as u32)),
            other => other,
        }
    }

    /// A loop would only compute it once, and a list of conditions too early.
    pub(crate) fn reject_computed_test(&mut self, command: &Command) {
        let (name, title) = (command.name, self.rules.to.title());
        let message =
            format!("{name} takes other units in {title}, and a test cannot convert a variable");
        let help = "convert the variable on a line before the test".to_owned();
        let lack = Lack::new(codes::OTHER_MEANING, message).with_help(help);
        self.lack(lack, self.current);
    }
}
