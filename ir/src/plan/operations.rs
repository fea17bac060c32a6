//! Where the steps of a decision go.

use scmc_dialects::Role;

use crate::*;

/// An operand, in whatever form the reader of a plan has it.
pub trait Term: Copy {
    fn int(value: i32) -> Self;
    fn float(value: f32) -> Self;
}

impl Term for Operand {
    fn int(value: i32) -> Self {
        Value::int(value).at(Span::NONE)
    }

    fn float(value: f32) -> Self {
        Value::Float(value).at(Span::NONE)
    }
}

pub trait Operations {
    type Term: Term;

    /// The operands are the target and the value.
    fn store(&mut self, op: AssignOp, ty: Type, operands: [Self::Term; 2], is_negated: bool);

    fn test_equal(&mut self, ty: Type, operands: [Self::Term; 2], is_negated: bool);

    fn command(&mut self, role: Role, args: Vec<Self::Term>, is_negated: bool);

    /// A cell that is free until the statement ends.
    fn spare(&mut self, ty: Type) -> Self::Term;

    fn update(&mut self, op: BinaryOp, ty: Type, target: Self::Term, value: Self::Term) {
        self.store(AssignOp::Update(op), ty, [target, value], false);
    }
}
