//! Assignments and operations, by the game's own commands where CLEO's are missing.

use scmc_dialects::{ArgClass, ArgForm, CommandId, Operator};
use scmc_ir::{Assign, AssignOp, BinaryOp, Compute, ComputeShape, Type, Unary, UnaryOp, hints};

use super::emitter::Emitter;
use super::operands::Arg;
use crate::codes;

/// The operator that changes its target, and the one with three operands.
fn operators(op: BinaryOp) -> (Operator, Option<Operator>) {
    match op {
        BinaryOp::Add => (Operator::Add, Some(Operator::AddInto)),
        BinaryOp::Subtract => (Operator::Subtract, Some(Operator::SubtractInto)),
        BinaryOp::Multiply => (Operator::Multiply, Some(Operator::MultiplyInto)),
        BinaryOp::Divide => (Operator::Divide, Some(Operator::DivideInto)),
        BinaryOp::AddTimed => (Operator::AddTimed, None),
        BinaryOp::SubtractTimed => (Operator::SubtractTimed, None),
        BinaryOp::Remainder => (Operator::Remainder, Some(Operator::RemainderInto)),
        BinaryOp::BitAnd => (Operator::BitAnd, Some(Operator::BitAndInto)),
        BinaryOp::BitOr => (Operator::BitOr, Some(Operator::BitOrInto)),
        BinaryOp::BitXor => (Operator::BitXor, Some(Operator::BitXorInto)),
        BinaryOp::ShiftLeft => (Operator::ShiftLeft, Some(Operator::ShiftLeftInto)),
        BinaryOp::ShiftRight => (Operator::ShiftRight, Some(Operator::ShiftRightInto)),
    }
}

impl<'p> Emitter<'p> {
    #[inline]
    pub fn pick(&self, operator: Operator, classes: &[ArgClass]) -> Option<CommandId> {
        self.dialect.pick(self.dialect.operator(operator)?, classes)
    }

    /// Writes the operator's command, if the game has one for these operands.
    pub fn try_operator<const N: usize>(
        &mut self,
        operator: Operator,
        ty: Type,
        args: [Arg<'p>; N],
        is_negated: bool,
    ) -> bool {
        let command = self.pick(operator, &args.map(|arg| arg.class(ty)));
        if let Some(command) = command {
            self.emit(self.op_of(command).negated(is_negated), &args);
        }
        command.is_some()
    }

    pub fn emit_picked(
        &mut self,
        operator: Operator,
        args: &[Arg<'p>],
        classes: &[ArgClass],
        is_negated: bool,
    ) {
        if let Some(command) = self.pick(operator, classes) {
            return self.emit(self.op_of(command).negated(is_negated), args);
        }
        self.skip_invalid();
        if !args.contains(&Arg::Faulty) {
            let operands: Vec<String> = classes.iter().map(describe).collect();
            let (title, operands) = (self.dialect.title(), operands.join(" and "));
            let message = format!("{title} has no command that does this with {operands}");
            self.error(codes::UNSUPPORTED_OPERATION, self.span, message)
                .label = hints::games_with(|game| {
                let alternator = game.operator(operator);
                alternator.is_some_and(|it| game.pick(it, classes).is_some())
            });
        }
    }

    pub fn operate(&mut self, operator: Operator, ty: Type, left: Arg<'p>, right: Arg<'p>) {
        self.operate_negated(operator, ty, [left, right], false);
    }

    #[inline]
    pub fn operate_negated(
        &mut self,
        operator: Operator,
        ty: Type,
        args: [Arg<'p>; 2],
        is_negated: bool,
    ) {
        self.emit_picked(operator, &args, &args.map(|arg| arg.class(ty)), is_negated);
    }

    /// Copies a value as the type that it has.
    pub fn set(&mut self, target: Arg<'p>, value: Arg<'p>) {
        self.operate(Operator::Set, value.own_type(), target, value);
    }

    pub fn assign(&mut self, it: &Assign, is_negated: bool) {
        let (target, value) = (self.lower(&it.target), self.lower(&it.value));
        match it.op {
            AssignOp::Set => {
                self.operate_negated(Operator::Set, it.ty, [target, value], is_negated)
            }
            AssignOp::Update(op) => self.update(op, it.ty, target, value, is_negated),
            AssignOp::Convert => {
                let from = if it.ty == Type::Float {
                    Type::Int
                } else {
                    Type::Float
                };
                let value = if value.is_var() {
                    value
                } else {
                    self.copy_to_scratch(value, from)
                };
                let classes = [target.class(it.ty), value.class(from)];
                self.emit_picked(Operator::Convert, &[target, value], &classes, is_negated);
            }
            AssignOp::Complement => {
                if !self.try_operator(Operator::BitNotInto, it.ty, [value, target], is_negated) {
                    self.operate(Operator::Set, it.ty, target, value);
                    self.complement(target);
                }
            }
        }
    }

    pub fn unary(&mut self, it: &Unary, is_negated: bool) {
        let target = self.lower(&it.target);
        match it.op {
            UnaryOp::Abs => {
                self.emit_picked(Operator::Abs, &[target], &[target.class(it.ty)], is_negated);
            }
            UnaryOp::Complement => {
                if !self.try_operator(Operator::BitNot, it.ty, [target], is_negated) {
                    self.complement(target);
                }
            }
        }
    }

    fn update(
        &mut self,
        op: BinaryOp,
        ty: Type,
        target: Arg<'p>,
        value: Arg<'p>,
        is_negated: bool,
    ) {
        let (in_place, into) = operators(op);
        let is_done = self.try_operator(in_place, ty, [target, value], is_negated)
            || into
                .is_some_and(|it| self.try_operator(it, ty, [target, value, target], is_negated))
            || ty == Type::Int && self.build_from_arithmetic(op, target, value);
        if !is_done {
            self.operate(in_place, ty, target, value);
        }
    }

    pub fn compute(&mut self, it: &Compute, is_negated: bool) {
        let (op, ty) = (it.op, it.ty);
        let (target, spelling) = (
            self.lower(&it.target),
            self.program.resolve(it.target.value),
        );
        // Each lowering may copy a subscript to another local, which would hide that it is the target.
        let [left, right] = [&it.left, &it.right].map(|operand| {
            if self.program.resolve(operand.value) == spelling {
                target
            } else {
                self.lower(operand)
            }
        });
        if it.shape == ComputeShape::ThreeOperand
            && let (_, Some(into)) = operators(op)
            && self.try_operator(into, ty, [left, right, target], is_negated)
        {
            return;
        }
        let commutes = matches!(
            op,
            BinaryOp::Add
                | BinaryOp::Multiply
                | BinaryOp::BitAnd
                | BinaryOp::BitOr
                | BinaryOp::BitXor
        );
        let is_right = target.is_same_variable(right);
        // Rockstar's compiler takes two different spellings for two different cells.
        let is_clobbered = match (it.shape, target, right) {
            (ComputeShape::InPlace, Arg::Var(target, _), Arg::Var(right, _)) => {
                is_right
                    || right
                        .element
                        .is_some_and(|it| target == it.subscript.into())
            }
            _ => right.depends_on(target),
        };
        if target.is_same_variable(left) {
            self.update(op, ty, target, right, is_negated);
        } else if is_right && commutes {
            self.update(op, ty, target, left, is_negated);
        } else if is_right && op == BinaryOp::Subtract && !left.depends_on(target) {
            let minus_one = if ty == Type::Float {
                Arg::Float(-1.0)
            } else {
                Arg::Int(-1)
            };
            self.operate(Operator::Multiply, ty, target, minus_one);
            self.operate(Operator::Add, ty, target, left);
        } else {
            let right = if is_clobbered {
                self.copy_to_scratch(right, ty)
            } else {
                right
            };
            self.operate_negated(Operator::Set, ty, [target, left], is_negated);
            self.update(op, ty, target, right, is_negated);
        }
    }
}

fn describe(class: &ArgClass) -> String {
    let ty = match class.ty {
        Type::Int => "integer",
        Type::Float => "float",
        Type::Text8 => "text",
        Type::Text16 => "long text",
    };
    match class.form {
        ArgForm::Literal | ArgForm::Constant => format!("a constant {ty}"),
        ArgForm::Global => format!("a global {ty}"),
        ArgForm::Local => format!("a local {ty}"),
    }
}
