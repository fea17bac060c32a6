//! Assignments and operators. Instructions have two operands, and the first is the target.

use scmc_dialects::Type;
use scmc_ir::{Assign, AssignOp, BinaryOp, CompareOp, Compute, Unary, UnaryOp};

use super::emitter::{Emitter, Word, emit};
use super::operands::{Kind, Source};
use super::storage::{POINTER, TEMPORARIES};
use crate::Op;

const SCRATCH: i32 = TEMPORARIES[2];

impl Emitter<'_> {
    pub fn assign(&mut self, it: &Assign) {
        let kind = Kind::from(it.ty);
        let target = self.typed(&it.target, kind);
        match it.op {
            AssignOp::Set => {
                let value = self.typed(&it.value, kind);
                self.copy(target, value, kind);
            }
            AssignOp::Convert => {
                let mut value = self.source(&it.value);
                if let Some(whole) = value.as_int().filter(|_| kind == Kind::Float) {
                    value = self.float(whole as f32, it.value.span);
                }
                let (target, value) = self.reach_both(target, value, kind);
                let op = if kind == Kind::Float {
                    Op::SetF
                } else {
                    Op::Set
                };
                self.emit(op, &[target, value]);
            }
            AssignOp::Complement => {
                let value = self.typed(&it.value, Kind::Int);
                self.complement(target, value);
            }
            AssignOp::Update(op) => {
                let value = self.typed(&it.value, kind);
                self.update(op, it.ty, target, value);
            }
        }
    }

    pub fn compute(&mut self, it: &Compute) {
        let kind = Kind::from(it.ty);
        let [target, left, right] =
            [&it.target, &it.left, &it.right].map(|operand| self.typed(operand, kind));
        let is_element = |source| matches!(source, Source::Element { .. });
        let is_safe = !is_element(target) && !is_element(right) && target != right;
        let result = if is_safe {
            target
        } else {
            Source::register(TEMPORARIES[0])
        };
        self.copy(result, left, kind);
        self.update(it.op, it.ty, result, right);
        self.copy(target, result, kind);
    }

    pub fn unary(&mut self, it: &Unary) {
        let target = self.typed(&it.target, it.ty.into());
        if it.op == UnaryOp::Complement {
            return self.complement(target, target);
        }
        let word = self.reach(target, SCRATCH);
        self.open_if(CompareOp::Less, it.ty, word, 0.into());
        let op = if it.ty == Type::Float {
            Op::MulF
        } else {
            Op::Mul
        };
        self.emit(op, &[word, (-1).into()]);
        emit!(self, EndIf);
    }

    fn complement(&mut self, target: Source, value: Source) {
        let (target, value) = self.reach_both(target, value, Kind::Int);
        emit!(self, Set, SCRATCH, -1);
        emit!(self, Sub, SCRATCH, value);
        emit!(self, Set, target, SCRATCH);
    }

    pub fn update(&mut self, op: BinaryOp, ty: Type, target: Source, value: Source) {
        use BinaryOp::*;
        let is_float = ty == Type::Float;
        if let (ShiftLeft | ShiftRight, Some(count), false) = (op, value.as_int(), is_float) {
            let target = self.reach(target, SCRATCH);
            return self.shift(op, target, 1_i32.wrapping_shl(count as u32).into());
        }
        let (target, value) = self.reach_both(target, value, ty.into());
        let op = match (op, is_float) {
            (Add, false) => Op::Add,
            (Subtract, false) => Op::Sub,
            (Multiply, false) => Op::Mul,
            (Divide, false) => Op::Div,
            (BitAnd, false) => Op::BitwiseAnd,
            (BitOr, false) => Op::BitwiseOr,
            (Add, true) => Op::AddF,
            (Subtract, true) => Op::SubF,
            (Multiply, true) => Op::MulF,
            (Divide, true) => Op::DivF,
            // `Mod` is off by one for a negative operand.
            (Remainder, false) => {
                emit!(self, Set, SCRATCH, target);
                emit!(self, Div, SCRATCH, value);
                emit!(self, Mul, SCRATCH, value);
                return emit!(self, Sub, target, SCRATCH);
            }
            (BitXor, false) => {
                emit!(self, Set, SCRATCH, target);
                emit!(self, BitwiseAnd, SCRATCH, value);
                emit!(self, BitwiseOr, target, value);
                return emit!(self, Sub, target, SCRATCH);
            }
            (ShiftLeft | ShiftRight, false) => {
                self.power_of_two(value);
                return self.shift(op, target, SCRATCH.into());
            }
            (AddTimed | SubtractTimed, _) => {
                let help = "it runs at a fixed 30 frames a second: use += or -=";
                return self.lacks(self.span, "time step", help);
            }
            (_, true) => return self.lacks(self.span, "such operation on floats", ""),
        };
        self.emit(op, &[target, value]);
    }

    /// The count is cut to five bits, as CLEO's is.
    fn power_of_two(&mut self, count: Word) {
        emit!(self, Set, POINTER, count);
        emit!(self, BitwiseAndConst, POINTER, 31);
        emit!(self, Set, SCRATCH, 1);
        emit!(self, IfNe, POINTER, 0);
        emit!(self, Loop, POINTER);
        emit!(self, Mul, SCRATCH, 2);
        emit!(self, EndLoop);
        emit!(self, EndIf);
    }

    fn shift(&mut self, op: BinaryOp, target: Word, power: Word) {
        if op == BinaryOp::ShiftLeft {
            return emit!(self, Mul, target, power);
        }
        // A shift rounds down, and `Div` toward zero.
        emit!(self, IfLt, target, 0);
        emit!(self, Add, target, 1);
        emit!(self, Div, target, power);
        emit!(self, Sub, target, 1);
        emit!(self, Else);
        emit!(self, Div, target, power);
        emit!(self, EndIf);
    }
}
