//! `a = b + c` and `~a`, in steps that each change one variable.

use super::{Operations, Term};
use crate::analysis::Aliases;
use crate::*;

/// The steps of a computation that the game has no single command for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Computation {
    /// `a = a - c` is `a -= c`.
    UpdateByRight,
    /// `a = b + a` is `a += b`.
    UpdateByLeft,
    /// `a = b - a` is `a *= -1`, then `a += b`.
    NegateThenAdd,
    /// `a = b`, then `a -= c`.
    SetThenUpdate,
    /// The same, from a copy of a right operand that the first step may change.
    SaveRightFirst,
}

impl Computation {
    pub fn of(it: &Compute, aliases: Aliases<'_>) -> Self {
        use BinaryOp::*;
        let (target, left, right) = (it.target.value, it.left.value, it.right.value);
        let is_right = aliases.are_same(target, right);
        let changes_right = match it.shape {
            // Rockstar's compiler takes two different spellings for two different cells.
            ComputeShape::InPlace => is_right || aliases.is_subscript_of(target, right),
            ComputeShape::ThreeOperand => aliases.may_change(target, right),
        };
        match it.op {
            _ if aliases.are_same(target, left) => Self::UpdateByRight,
            Add | Multiply | BitAnd | BitOr | BitXor if is_right => Self::UpdateByLeft,
            Subtract if is_right && !aliases.may_change(target, left) => Self::NegateThenAdd,
            _ if changes_right => Self::SaveRightFirst,
            _ => Self::SetThenUpdate,
        }
    }

    pub fn needs_spare(self) -> bool {
        self == Self::SaveRightFirst
    }

    pub fn carry_out<Out: Operations>(
        self,
        it: &Compute,
        [target, left, mut right]: [Out::Term; 3],
        is_negated: bool,
        out: &mut Out,
    ) {
        let (update, ty) = (AssignOp::Update(it.op), it.ty);
        match self {
            Self::UpdateByRight => out.store(update, ty, [target, right], is_negated),
            Self::UpdateByLeft => out.store(update, ty, [target, left], is_negated),
            Self::NegateThenAdd => {
                let minus_one = match ty {
                    Type::Float => Term::float(-1.0),
                    _ => Term::int(-1),
                };
                out.update(BinaryOp::Multiply, ty, target, minus_one);
                out.update(BinaryOp::Add, ty, target, left);
            }
            Self::SetThenUpdate | Self::SaveRightFirst => {
                if self.needs_spare() {
                    let copy = out.spare(ty);
                    out.store(AssignOp::Set, ty, [copy, right], false);
                    right = copy;
                }
                out.store(AssignOp::Set, ty, [target, left], is_negated);
                out.store(update, ty, [target, right], is_negated);
            }
        }
    }
}

/// `~a` as `-a - 1`. Without a `value`, the target's own bits are flipped.
pub fn complement<Out: Operations>(target: Out::Term, value: Option<Out::Term>, out: &mut Out) {
    if let Some(value) = value {
        out.store(AssignOp::Set, Type::Int, [target, value], false);
    }
    out.update(BinaryOp::Multiply, Type::Int, target, Term::int(-1));
    out.update(BinaryOp::Subtract, Type::Int, target, Term::int(1));
}
