//! REPEAT and `for`, as the four steps around their body.

use super::Term;
use crate::*;

#[non_exhaustive]
pub struct CountedLoop {
    pub start: Assign,
    /// The loop is skipped unless this holds.
    pub entry_test: Option<Compare>,
    /// After each round, and where `continue` goes.
    pub advance: Assign,
    /// The loop ends once this holds.
    pub end_test: Compare,
}

fn assign(op: AssignOp, ty: Type, target: Operand, value: Operand) -> Assign {
    Assign {
        op,
        ty,
        target,
        value,
    }
}

fn compare(op: CompareOp, ty: Type, [left, right]: [Operand; 2]) -> Compare {
    Compare {
        op,
        ty,
        left,
        right,
        shape: LessShape::Swapped,
    }
}

impl CountedLoop {
    pub fn of_repeat(it: &Repeat) -> Self {
        let (ty, counter) = (Type::Int, it.counter);
        Self {
            start: assign(AssignOp::Set, ty, counter, Term::int(0)),
            entry_test: None,
            advance: assign(AssignOp::Update(BinaryOp::Add), ty, counter, Term::int(1)),
            end_test: compare(CompareOp::GreaterOrEqual, ty, [counter, it.times]),
        }
    }

    pub fn of_for(it: &For) -> Self {
        let For {
            ty,
            counter,
            first,
            last,
            ..
        } = *it;
        let (op, higher_first, further_first) = if it.counts_down {
            (BinaryOp::Subtract, [first, last], [last, counter])
        } else {
            (BinaryOp::Add, [last, first], [counter, last])
        };
        Self {
            start: assign(AssignOp::Set, ty, counter, first),
            entry_test: (it.tests_on_entry)
                .then(|| compare(CompareOp::GreaterOrEqual, ty, higher_first)),
            advance: assign(AssignOp::Update(op), ty, counter, it.step),
            end_test: compare(CompareOp::Greater, ty, further_first),
        }
    }
}
