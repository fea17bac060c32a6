//! Remainders, shifts and bit operations, built from the four operations that every game has.

use scmc_ir::plan::Operations;
use scmc_ir::{BinaryOp, CompareOp, LessShape, Type};

use super::emitter::Emitter;
use super::operands::Arg;

impl<'p> Emitter<'p> {
    fn on_ints(&mut self, op: BinaryOp, target: Arg<'p>, value: Arg<'p>) {
        self.update(op, Type::Int, target, value);
    }

    fn compare_ints(&mut self, left: Arg<'p>, op: CompareOp, right: Arg<'p>) {
        self.compare_args(op, LessShape::Swapped, Type::Int, [left, right], false);
    }

    fn test_sign(&mut self, value: Arg<'p>) {
        self.compare_ints(value, CompareOp::Less, Arg::Int(0));
    }

    /// `target op= value`, for an operation that [`BinaryOp::is_for_integers`].
    pub fn build_from_arithmetic(&mut self, op: BinaryOp, target: Arg<'p>, value: Arg<'p>) {
        match (op, value.int()) {
            (BinaryOp::Remainder, _) => {
                let whole = self.copy_to_scratch(target, Type::Int);
                self.on_ints(BinaryOp::Divide, whole, value);
                self.on_ints(BinaryOp::Multiply, whole, value);
                self.on_ints(BinaryOp::Subtract, target, whole);
            }
            // The processor that CLEO runs on takes the count modulo 32.
            (BinaryOp::ShiftLeft, Some(count)) => {
                self.on_ints(BinaryOp::Multiply, target, Arg::Int(1 << (count & 31)));
            }
            (BinaryOp::ShiftRight, Some(count)) => self.shift_right(target, count & 31),
            (BinaryOp::ShiftLeft | BinaryOp::ShiftRight, None) => {
                self.shift_by_variable(op, target, value);
            }
            _ => self.combine_bits(op, target, value),
        }
    }

    /// Division rounds toward zero and a shift rounds down, so a negative value is moved by one.
    fn shift_right(&mut self, target: Arg<'p>, count: i32) {
        let (divide, done) = (self.fresh(), self.fresh());
        self.test_sign(target);
        self.goto_if_false(divide);
        self.on_ints(BinaryOp::Add, target, Arg::Int(1));
        self.place(divide);
        match count {
            31 => self.set(target, Arg::Int(0)),
            _ => self.on_ints(BinaryOp::Divide, target, Arg::Int(1 << count)),
        }
        self.goto_if_false(done);
        self.on_ints(BinaryOp::Subtract, target, Arg::Int(1));
        self.place(done);
    }

    fn shift_by_variable(&mut self, op: BinaryOp, target: Arg<'p>, count: Arg<'p>) {
        let count = self.copy_to_scratch(count, Type::Int);
        // Its low five bits, moved to the top, count down to zero whatever its sign.
        const ONE: i32 = 1 << 27;
        self.on_ints(BinaryOp::Multiply, count, Arg::Int(ONE));
        let (top, done) = (self.here(), self.fresh());
        self.compare_ints(count, CompareOp::NotEqual, Arg::Int(0));
        self.goto_if_false(done);
        self.build_from_arithmetic(op, target, Arg::Int(1));
        self.on_ints(BinaryOp::Subtract, count, Arg::Int(ONE));
        self.goto(top);
        self.place(done);
    }

    /// 32 times: combines the two sign bits, shifts both values left, and adds the bit to the target.
    fn combine_bits(&mut self, op: BinaryOp, target: Arg<'p>, value: Arg<'p>) {
        let other = self.copy_to_scratch(value, Type::Int);
        let rounds = self.copy_to_scratch(Arg::Int(32), Type::Int);
        let (top, clear, decided, next) = (self.here(), self.fresh(), self.fresh(), self.fresh());
        self.test_sign(target);
        if op == BinaryOp::BitAnd {
            self.goto_if_false(decided);
        } else {
            self.goto_if_false(clear);
            if op == BinaryOp::BitXor {
                self.compare_ints(other, CompareOp::GreaterOrEqual, Arg::Int(0));
            }
            self.goto(decided);
        }
        self.place(clear);
        self.test_sign(other);
        self.place(decided);
        self.on_ints(BinaryOp::Multiply, target, Arg::Int(2));
        self.on_ints(BinaryOp::Multiply, other, Arg::Int(2));
        self.goto_if_false(next);
        self.on_ints(BinaryOp::Add, target, Arg::Int(1));
        self.place(next);
        self.on_ints(BinaryOp::Subtract, rounds, Arg::Int(1));
        self.compare_ints(rounds, CompareOp::Equal, Arg::Int(0));
        self.goto_if_false(top);
    }
}
