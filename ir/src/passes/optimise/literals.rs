//! Arithmetic on literals, wherever every machine would give the same result.

use scmc_dialects::Dialect;

use crate::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    Int(i32),
    Float(f32),
}

#[derive(Clone, Copy)]
pub struct Literals<'a> {
    pub program: &'a Program,
    pub dialect: &'a Dialect,
}

impl Literals<'_> {
    /// A float that III would cut to sixteenths is none, so the backend still reports it.
    pub fn read(self, operand: &Operand, ty: Type) -> Option<Number> {
        match (ty, self.program.resolve(operand.value)) {
            (Type::Int, value) => self.program.int_value(value, self.dialect).map(Number::Int),
            (Type::Float, Value::Float(value)) => {
                self.can_hold(value).then_some(Number::Float(value))
            }
            _ => None,
        }
    }

    pub fn write(self, number: Number) -> Option<Value> {
        match number {
            Number::Int(value) => Some(Value::int(value)),
            Number::Float(value) => self.can_hold(value).then_some(Value::Float(value)),
        }
    }

    fn can_hold(self, value: f32) -> bool {
        (value.is_normal() || value.to_bits() == 0) && self.dialect.holds_float(value)
    }

    /// Whether the globals keep their slots without this operand. In LCS and VCS, a mission's global
    /// is placed by where it is used.
    pub fn can_drop(self, operand: &Operand) -> bool {
        let is_placed_by_use = |var: VarId| {
            self.dialect.features().shared_mission_globals
                && matches!(
                    self.program.vars[self.program.owner_of(var)].storage,
                    Storage::Global {
                        mission: Some(_),
                        ..
                    }
                )
        };
        match self.program.resolve(operand.value) {
            Value::Var(Place {
                var,
                subscript: Subscript::Var(index),
            }) => !is_placed_by_use(var) && !is_placed_by_use(index),
            Value::Var(place) => !is_placed_by_use(place.var),
            _ => true,
        }
    }
}

/// `None` on overflow, on division by zero, and for a float that would be rounded, as the PS2 does
/// not round as the PC does.
pub fn apply(left: Number, op: BinaryOp, right: Number) -> Option<Number> {
    match (left, right) {
        (Number::Int(left), Number::Int(right)) => on_ints(left, op, right).map(Number::Int),
        (Number::Float(left), Number::Float(right)) => {
            on_floats(left, op, right).map(Number::Float)
        }
        _ => None,
    }
}

fn on_ints(left: i32, op: BinaryOp, right: i32) -> Option<i32> {
    let can_shift = (0..31).contains(&right);
    match op {
        BinaryOp::Add => left.checked_add(right),
        BinaryOp::Subtract => left.checked_sub(right),
        BinaryOp::Multiply => left.checked_mul(right),
        BinaryOp::Divide => left.checked_div(right),
        BinaryOp::Remainder => left.checked_rem(right),
        BinaryOp::BitAnd => Some(left & right),
        BinaryOp::BitOr => Some(left | right),
        BinaryOp::BitXor => Some(left ^ right),
        BinaryOp::ShiftLeft if can_shift => left.checked_mul(1 << right),
        BinaryOp::ShiftRight if can_shift && left >= 0 => Some(left >> right),
        _ => None,
    }
}

fn on_floats(left: f32, op: BinaryOp, right: f32) -> Option<f32> {
    let is_product =
        |a: f32, b: f32, product: f32| f64::from(a) * f64::from(b) == f64::from(product);
    let sum = |right: f32| Some(left + right).filter(|it| it - left == right && it - right == left);
    match op {
        BinaryOp::Add => sum(right),
        BinaryOp::Subtract => sum(-right),
        BinaryOp::Multiply => Some(left * right).filter(|&it| is_product(left, right, it)),
        BinaryOp::Divide => Some(left / right).filter(|&it| is_product(it, right, left)),
        _ => None,
    }
}

pub fn convert(number: Number) -> Option<Number> {
    const LARGEST_EXACT: u32 = 1 << 24;
    match number {
        Number::Int(value) => {
            (value.unsigned_abs() <= LARGEST_EXACT).then_some(Number::Float(value as f32))
        }
        Number::Float(value) => {
            (value.abs() <= LARGEST_EXACT as f32).then_some(Number::Int(value as i32))
        }
    }
}
