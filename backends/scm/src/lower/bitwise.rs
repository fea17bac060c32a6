//! Remainders, shifts and bit operations, built from the four operations that every game has.

use scmc_dialects::Operator;
use scmc_ir::{BinaryOp, Type};

use super::emitter::Emitter;
use super::operands::Arg;

impl<'p> Emitter<'p> {
    fn on_ints(&mut self, operator: Operator, left: Arg<'p>, right: Arg<'p>) {
        self.operate(operator, Type::Int, left, right);
    }

    fn test_sign(&mut self, value: Arg<'p>) {
        self.on_ints(Operator::Greater, Arg::Int(0), value);
    }

    pub fn complement(&mut self, target: Arg<'p>) {
        self.on_ints(Operator::Multiply, target, Arg::Int(-1));
        self.on_ints(Operator::Subtract, target, Arg::Int(1));
    }

    /// `target op= value`. False if `op` is not one of this module's.
    pub fn build_from_arithmetic(&mut self, op: BinaryOp, target: Arg<'p>, value: Arg<'p>) -> bool {
        match (op, value.int()) {
            (BinaryOp::Remainder, _) => {
                let whole = self.copy_to_scratch(target, Type::Int);
                self.on_ints(Operator::Divide, whole, value);
                self.on_ints(Operator::Multiply, whole, value);
                self.on_ints(Operator::Subtract, target, whole);
            }
            // The processor that CLEO runs on takes the count modulo 32.
            (BinaryOp::ShiftLeft, Some(count)) => {
                self.on_ints(Operator::Multiply, target, Arg::Int(1 << (count & 31)));
            }
            (BinaryOp::ShiftRight, Some(count)) => self.shift_right(target, count & 31),
            (BinaryOp::ShiftLeft | BinaryOp::ShiftRight, None) => {
                self.shift_by_variable(op, target, value);
            }
            (BinaryOp::BitAnd | BinaryOp::BitOr | BinaryOp::BitXor, _) => {
                self.combine_bits(op, target, value);
            }
            _ => return false,
        }
        true
    }

    /// Division rounds toward zero and a shift rounds down, so a negative value is moved by one.
    fn shift_right(&mut self, target: Arg<'p>, count: i32) {
        let (divide, done) = (self.fresh(), self.fresh());
        self.test_sign(target);
        self.goto_if_false(divide);
        self.on_ints(Operator::Add, target, Arg::Int(1));
        self.place(divide);
        match count {
            31 => self.on_ints(Operator::Set, target, Arg::Int(0)),
            _ => self.on_ints(Operator::Divide, target, Arg::Int(1 << count)),
        }
        self.goto_if_false(done);
        self.on_ints(Operator::Subtract, target, Arg::Int(1));
        self.place(done);
    }

    fn shift_by_variable(&mut self, op: BinaryOp, target: Arg<'p>, count: Arg<'p>) {
        let count = self.copy_to_scratch(count, Type::Int);
        // Its low five bits, moved to the top, count down to zero whatever its sign.
        const ONE: i32 = 1 << 27;
        self.on_ints(Operator::Multiply, count, Arg::Int(ONE));
        let (top, done) = (self.here(), self.fresh());
        self.operate_negated(Operator::Equal, Type::Int, [count, Arg::Int(0)], true);
        self.goto_if_false(done);
        self.build_from_arithmetic(op, target, Arg::Int(1));
        self.on_ints(Operator::Subtract, count, Arg::Int(ONE));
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
                self.on_ints(Operator::GreaterOrEqual, other, Arg::Int(0));
            }
            self.goto(decided);
        }
        self.place(clear);
        self.test_sign(other);
        self.place(decided);
        self.on_ints(Operator::Multiply, target, Arg::Int(2));
        self.on_ints(Operator::Multiply, other, Arg::Int(2));
        self.goto_if_false(next);
        self.on_ints(Operator::Add, target, Arg::Int(1));
        self.place(next);
        self.on_ints(Operator::Subtract, rounds, Arg::Int(1));
        self.on_ints(Operator::Equal, rounds, Arg::Int(0));
        self.goto_if_false(top);
    }
}
