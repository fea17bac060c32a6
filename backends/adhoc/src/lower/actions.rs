//! Arithmetic, conditions and their lists. A condition leaves one value on the stack.

use scmc_ir::{
    Action, ActionKind, Assign, AssignOp, BinaryOp, CompareOp, Join, Operand, Test, Type, Unary,
    UnaryOp, Value,
};

use super::emitter::Emitter;
use super::steps::{Mark, Mode, Step};
use crate::binary::{self, Op};

impl Emitter<'_> {
    pub fn perform(&mut self, action: &Action) {
        if self.action(action, false) {
            self.push(Step::KeepFlag);
            self.op(Op::Pop);
        }
    }

    pub fn condition(&mut self, action: &Action) {
        let errors = self.diagnostics.len();
        let is_reported = action.kind == ActionKind::Invalid;
        if !self.action(action, true) && !is_reported && self.diagnostics.len() == errors {
            let message = "this is no condition, so there is nothing to test".to_owned();
            self.error(action.span, message, "put it on a line before the test");
        }
    }

    /// Whether it leaves a truth on the stack.
    fn action(&mut self, action: &Action, is_tested: bool) -> bool {
        let outer = std::mem::replace(&mut self.span, action.span);
        let (mut has_truth, mut is_negated) = (false, action.negated);
        match &action.kind {
            ActionKind::Command { command, args } => {
                has_truth = self.command(*command, args, is_tested)
            }
            ActionKind::Opcode(it) => match it.command {
                Some(command) => has_truth = self.command(command, &it.args, is_tested),
                None => self.lacks(action.span, "numbered commands", "write the command's name"),
            },
            ActionKind::Assign(it) => self.assign(it),
            ActionKind::Compute(it) => self.compute(&it.target, &it.left, it.op, &it.right, it.ty),
            ActionKind::Compare(it) => {
                // Only these have an exact opposite, since a NaN is neither less nor greater.
                let op = match it.op {
                    CompareOp::Equal if is_negated => CompareOp::NotEqual,
                    CompareOp::NotEqual if is_negated => CompareOp::Equal,
                    op => op,
                };
                is_negated &= op == it.op;
                self.compare(&it.left, op, &it.right, it.ty);
                has_truth = true;
            }
            ActionKind::Unary(it) => self.unary(it),
            ActionKind::Call(it) => has_truth = self.call(it, is_tested, action.negated),
            ActionKind::Empty => {}
            ActionKind::Invalid => self.code.is_faulty = true,
        }
        if has_truth && is_negated {
            self.with_symbol(Op::UnaryOperator, "__not__");
        }
        self.span = outer;
        has_truth
    }

    pub fn compare(&mut self, left: &Operand, op: CompareOp, right: &Operand, ty: Type) {
        self.value(left, Some(ty));
        self.value(right, Some(ty));
        let name = match op {
            CompareOp::Equal => "__eq__",
            CompareOp::NotEqual => "__ne__",
            CompareOp::Less => "__lt__",
            CompareOp::LessOrEqual => "__le__",
            CompareOp::Greater => "__gt__",
            CompareOp::GreaterOrEqual => "__ge__",
        };
        self.with_symbol(Op::BinaryOperator, name);
    }

    fn operator(&mut self, instruction: Op, op: BinaryOp, ty: Type) {
        let name = match op {
            BinaryOp::Add => "__add__",
            BinaryOp::Subtract => "__sub__",
            BinaryOp::Multiply => "__mul__",
            BinaryOp::Divide => "__div__",
            BinaryOp::Remainder => "__mod__",
            BinaryOp::AddTimed | BinaryOp::SubtractTimed => {
                return self.lacks(self.span, "time step", "multiply by a step of your own");
            }
            _ if ty == Type::Float => return self.other_type(self.span, "a float", "an integer"),
            BinaryOp::BitAnd => "__and__",
            BinaryOp::BitOr => "__or__",
            BinaryOp::BitXor => "__xor__",
            BinaryOp::ShiftLeft => "__lshift__",
            BinaryOp::ShiftRight => "__rshift__",
        };
        self.with_symbol(instruction, name);
    }

    pub fn update(&mut self, target: &Operand, op: BinaryOp, value: &Operand, ty: Type) {
        self.variable(target, Some(ty), Mode::Update);
        let is_one =
            ty == Type::Int && self.program.int_value(value.value, self.dialect) == Some(1);
        match op {
            BinaryOp::Add if is_one => self.with_symbol(Op::UnaryAssignOperator, "__post_incr__"),
            BinaryOp::Subtract if is_one => {
                self.with_symbol(Op::UnaryAssignOperator, "__post_decr__")
            }
            _ => {
                self.value(value, Some(ty));
                self.operator(Op::BinaryAssignOperator, op, ty);
            }
        }
        self.op(Op::Pop);
    }

    fn compute(
        &mut self,
        target: &Operand,
        left: &Operand,
        op: BinaryOp,
        right: &Operand,
        ty: Type,
    ) {
        self.store(target, Some(ty), |this| {
            this.value(left, Some(ty));
            this.value(right, Some(ty));
            this.operator(Op::BinaryOperator, op, ty);
        });
    }

    pub fn set(&mut self, target: &Operand, value: &Operand, ty: Type) {
        self.store(target, Some(ty), |this| this.value(value, Some(ty)));
    }

    fn assign(&mut self, it: &Assign) {
        let (target, value, ty) = (&it.target, &it.value, it.ty);
        match it.op {
            AssignOp::Update(op) => self.update(target, op, value, ty),
            AssignOp::Set => self.set(target, value, ty),
            AssignOp::Complement => self.store(target, Some(ty), |this| this.complement(value, ty)),
            AssignOp::Convert => self.store(target, Some(ty), |this| this.convert(value, ty)),
        }
    }

    /// What the games do with mixed operands is not known, so every conversion is explicit.
    pub fn convert(&mut self, value: &Operand, to: Type) {
        let (from, method) = match to {
            Type::Float => (Type::Int, "toFloat"),
            _ => (Type::Float, "toInt"),
        };
        self.value(value, Some(from));
        let path = vec![self.code.symbols.intern(method)];
        self.push(Step::Plain(
            Op::AttributeEval,
            vec![binary::Operand::Path(path)],
        ));
        self.with_number(Op::Call, 0);
    }

    fn complement(&mut self, value: &Operand, ty: Type) {
        if ty == Type::Float {
            return self.other_type(value.span, "a float", "an integer");
        }
        self.value(value, Some(ty));
        self.with_symbol(Op::UnaryOperator, "__invert__");
    }

    fn unary(&mut self, it: &Unary) {
        if it.op == UnaryOp::Complement {
            return self.store(&it.target, Some(it.ty), |this| {
                this.complement(&it.target, it.ty)
            });
        }
        // `0 - x`, and for zero too, because that also drops the sign of -0.0.
        let (zero, done) = (Value::int(0).at(it.target.span), self.fresh());
        self.compare(&it.target, CompareOp::LessOrEqual, &zero, it.ty);
        self.jump(Op::JumpIfFalse, done);
        self.compute(&it.target, &zero, BinaryOp::Subtract, &it.target, it.ty);
        self.place(done);
    }

    /// Goes on if the test holds, and to `otherwise` if not.
    pub fn test(&mut self, test: &Test, otherwise: Mark) {
        if self.test_optional_call(test, otherwise) {
            return;
        }
        let (end, is_or) = (self.fresh(), test.join == Join::Or);
        let has_effects = |it: &Action| !matches!(it.kind, ActionKind::Compare(_));
        let last_with_effects = test.conditions.iter().rposition(has_effects).unwrap_or(0);
        // Every condition of a list is evaluated. So once one has decided the list, a second copy
        // of the later ones runs for their effects. Comparisons have none, and are skipped.
        let copies: Vec<Mark> = (0..last_with_effects).map(|_| self.fresh()).collect();
        for (index, condition) in test.conditions.iter().enumerate() {
            self.condition(condition);
            match copies.get(index) {
                Some(&copy) => self.jump(
                    if is_or {
                        Op::JumpIfTrue
                    } else {
                        Op::JumpIfFalse
                    },
                    copy,
                ),
                None if index + 1 == test.conditions.len() => {}
                None => self.jump(if is_or { Op::LogicalOr } else { Op::LogicalAnd }, end),
            }
        }
        if !copies.is_empty() {
            self.jump(Op::Jump, end);
            for (&copy, condition) in copies.iter().zip(&test.conditions[1..]) {
                self.place(copy);
                if has_effects(condition) {
                    self.perform(condition);
                }
            }
        }
        if !copies.is_empty() || test.conditions.is_empty() {
            self.with_number(Op::BoolConst, (is_or != copies.is_empty()).into());
        }
        self.place(end);
        self.push(Step::KeepFlag);
        self.jump(
            if test.inverted {
                Op::JumpIfTrue
            } else {
                Op::JumpIfFalse
            },
            otherwise,
        );
    }
}
