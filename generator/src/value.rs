//! Values and the operators on them. `None` is a result that is undefined, or differs between
//! machines.

use crate::Numbers;
use crate::tree::{Operator, Relation, Type};

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Value {
    Int(i32),
    Float(f32),
    Text(&'static str),
}

impl Value {
    pub(crate) fn zero(ty: Type) -> Self {
        match ty {
            Type::Int => Self::Int(0),
            Type::Float => Self::Float(0.0),
            Type::Text => Self::Text(""),
        }
    }
}

impl Numbers {
    pub(crate) fn compute(&self, left: Value, operator: Operator, right: Value) -> Option<Value> {
        match (left, right) {
            (Value::Int(left), Value::Int(right)) => {
                self.int(int_result(left.into(), operator, right.into())?)
            }
            (Value::Float(left), Value::Float(right)) => self.float(match operator {
                Operator::Add => left + right,
                Operator::Subtract => left - right,
                Operator::Multiply => left * right,
                Operator::Divide => left / right,
                Operator::AddTimed => left + right * self.time_step,
                Operator::SubtractTimed => left - right * self.time_step,
                _ => return None,
            }),
            _ => None,
        }
    }

    pub(crate) fn convert(&self, value: Value) -> Option<Value> {
        match value {
            Value::Int(value) => self.float(value as f32),
            Value::Float(value) if value.abs() < 2e9 => self.int(value as i64),
            _ => None,
        }
    }

    pub(crate) fn negate(&self, value: Value) -> Option<Value> {
        match value {
            Value::Int(value) => self.int(-i64::from(value)),
            Value::Float(value) => self.float(-value),
            Value::Text(_) => None,
        }
    }

    fn int(&self, exact: i64) -> Option<Value> {
        let wraps = self.ints == (i32::MIN..=i32::MAX);
        let fits = i32::try_from(exact).is_ok_and(|it| self.ints.contains(&it));
        (wraps || fits).then_some(Value::Int(exact as i32))
    }

    fn float(&self, value: f32) -> Option<Value> {
        let is_exact = self.float_step.is_none_or(|step| value % step == 0.0);
        (is_exact && value.abs() <= self.float_limit).then_some(Value::Float(value))
    }
}

fn int_result(left: i64, operator: Operator, right: i64) -> Option<i64> {
    // A processor traps on both.
    let can_divide = right != 0 && (left, right) != (i32::MIN.into(), -1);
    let can_shift = (0..32).contains(&right);
    Some(match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide if can_divide => left / right,
        Operator::Remainder if can_divide => left % right,
        Operator::And => left & right,
        Operator::Or => left | right,
        Operator::Xor => left ^ right,
        Operator::ShiftLeft if can_shift => left << right,
        Operator::ShiftRight if can_shift => left >> right,
        _ => return None,
    })
}

impl Relation {
    pub(crate) fn holds(self, left: Value, right: Value) -> bool {
        match self {
            Self::Equal => left == right,
            Self::NotEqual => left != right,
            Self::Less => left < right,
            Self::LessOrEqual => left <= right,
            Self::Greater => left > right,
            Self::GreaterOrEqual => left >= right,
        }
    }
}
