//! The command that an assignment or a comparison stands for.

use scmc_dialects::{
    ArgClass, ArgForm, CommandId, Dialect, OperandEncoding, Operator, Role, TextVariables,
};

use crate::analysis::{is_text, type_of};
use crate::model::build::int;
use crate::*;

/// One instruction.
#[derive(Clone, Debug, PartialEq)]
pub struct Spelled {
    pub command: CommandId,
    pub args: Vec<Operand>,
    pub negated: bool,
}

impl Spelled {
    pub fn at(self, span: Span) -> Action {
        let Self {
            command,
            args,
            negated,
        } = self;
        Action {
            kind: ActionKind::Command { command, args },
            negated,
            span,
        }
    }
}

/// A [`Spelled`] that needs no allocation.
#[derive(Clone, Copy)]
pub struct Picked {
    pub command: CommandId,
    pub negated: bool,
    operands: [Operand; 3],
    count: usize,
}

impl Picked {
    fn new<const N: usize>(command: CommandId, args: &[Operand; N], negated: bool) -> Self {
        Self {
            command,
            negated,
            operands: std::array::from_fn(|at| args[at.min(N - 1)]),
            count: N,
        }
    }

    pub fn args(&self) -> &[Operand] {
        &self.operands[..self.count]
    }
}

/// The operator that changes its target, and the one with three operands.
fn operators_of(op: BinaryOp) -> (Operator, Option<Operator>) {
    use Operator::*;
    const TABLE: [(BinaryOp, Operator, Option<Operator>); 12] = [
        (BinaryOp::Add, Add, Some(AddInto)),
        (BinaryOp::Subtract, Subtract, Some(SubtractInto)),
        (BinaryOp::Multiply, Multiply, Some(MultiplyInto)),
        (BinaryOp::Divide, Divide, Some(DivideInto)),
        (BinaryOp::AddTimed, AddTimed, None),
        (BinaryOp::SubtractTimed, SubtractTimed, None),
        (BinaryOp::Remainder, Remainder, Some(RemainderInto)),
        (BinaryOp::BitAnd, BitAnd, Some(BitAndInto)),
        (BinaryOp::BitOr, BitOr, Some(BitOrInto)),
        (BinaryOp::BitXor, BitXor, Some(BitXorInto)),
        (BinaryOp::ShiftLeft, ShiftLeft, Some(ShiftLeftInto)),
        (BinaryOp::ShiftRight, ShiftRight, Some(ShiftRightInto)),
    ];
    let (_, in_place, into) = TABLE[op as usize];
    (in_place, into)
}

/// `None` for any other action, and for one that takes more than one instruction.
pub fn operator_command(action: &Action, program: &Program, dialect: &Dialect) -> Option<Spelled> {
    pick_command(action, program, dialect).map(|it| Spelled {
        command: it.command,
        args: it.args().to_vec(),
        negated: it.negated,
    })
}

/// As [`operator_command`].
pub fn pick_command(action: &Action, program: &Program, dialect: &Dialect) -> Option<Picked> {
    let picker = Picker {
        program,
        dialect,
        negated: action.negated,
    };
    match &action.kind {
        ActionKind::Assign(it) => picker.assignment(it),
        ActionKind::Compare(it) => picker.comparison(it),
        ActionKind::Compute(it) if it.shape == ComputeShape::ThreeOperand => picker.pick(
            operators_of(it.op).1?,
            it.ty,
            &[it.left, it.right, it.target],
        ),
        ActionKind::Unary(it) if it.op == UnaryOp::Abs => {
            picker.pick(Operator::Abs, it.ty, &[it.target])
        }
        ActionKind::Unary(it) => picker.pick(Operator::BitNot, it.ty, &[it.target]),
        _ => None,
    }
}

#[derive(Clone, Copy)]
struct Picker<'a> {
    program: &'a Program,
    dialect: &'a Dialect,
    negated: bool,
}

impl Picker<'_> {
    fn class(self, operand: &Operand, ty: Type) -> ArgClass {
        let is_named = matches!(
            operand.value,
            Value::Const(_, ConstantForm::Named) | Value::Builtin(_, ConstantForm::Named)
        );
        let own = type_of(operand.value, self.program);
        let (form, is_var) = match self.program.resolve(operand.value) {
            Value::Var(place) if self.program.is_global(place.var) => (ArgForm::Global, true),
            Value::Var(_) => (ArgForm::Local, true),
            Value::Int(..) | Value::Builtin(..) if is_named && ty == Type::Int => {
                (ArgForm::Constant, false)
            }
            _ => (ArgForm::Literal, false),
        };
        let ty = if is_var && is_text(own) && is_text(ty) {
            own
        } else {
            ty
        };
        ArgClass { ty, form }
    }

    fn pick_for<const N: usize>(
        self,
        operator: Operator,
        classes: &[ArgClass; N],
        args: &[Operand; N],
    ) -> Option<Picked> {
        let command = self
            .dialect
            .pick(self.dialect.operator(operator)?, classes)?;
        Some(Picked::new(command, args, self.negated))
    }

    fn pick<const N: usize>(
        self,
        operator: Operator,
        ty: Type,
        args: &[Operand; N],
    ) -> Option<Picked> {
        self.pick_for(operator, &args.map(|it| self.class(&it, ty)), args)
    }

    fn flipped(self) -> Self {
        Self {
            negated: !self.negated,
            ..self
        }
    }

    fn assignment(
        self,
        &Assign {
            op,
            ty,
            target,
            value,
        }: &Assign,
    ) -> Option<Picked> {
        match op {
            AssignOp::Set => self.pick(Operator::Set, ty, &[target, value]),
            AssignOp::Complement => self.pick(Operator::BitNotInto, ty, &[value, target]),
            AssignOp::Convert => {
                let from = if ty == Type::Float {
                    Type::Int
                } else {
                    Type::Float
                };
                let classes = [self.class(&target, ty), self.class(&value, from)];
                self.pick_for(Operator::Convert, &classes, &[target, value])
            }
            AssignOp::Update(op) => {
                let (in_place, into) = operators_of(op);
                (self.pick(in_place, ty, &[target, value]))
                    .or_else(|| self.pick(into?, ty, &[target, value, target]))
            }
        }
    }

    fn comparison(self, it: &Compare) -> Option<Picked> {
        let (straight, swapped) = ([it.left, it.right], [it.right, it.left]);
        let (picker, operator, args) = match (it.op, it.shape) {
            (CompareOp::Equal, _) => return self.equality(it),
            (CompareOp::NotEqual, _) => return self.flipped().equality(it),
            (CompareOp::Greater, _) => (self, Operator::Greater, straight),
            (CompareOp::GreaterOrEqual, _) => (self, Operator::GreaterOrEqual, straight),
            (CompareOp::Less, LessShape::Swapped) => (self, Operator::Greater, swapped),
            (CompareOp::LessOrEqual, LessShape::Swapped) => {
                (self, Operator::GreaterOrEqual, swapped)
            }
            (CompareOp::Less, _) => (self.flipped(), Operator::GreaterOrEqual, straight),
            (CompareOp::LessOrEqual, _) => (self.flipped(), Operator::Greater, straight),
        };
        picker.pick(operator, it.ty, &args)
    }

    fn equality(self, it: &Compare) -> Option<Picked> {
        let (straight, swapped) = ([it.left, it.right], [it.right, it.left]);
        let features = self.dialect.features();
        let is_pointer = |operand: &Operand| {
            matches!(self.program.resolve(operand.value), Value::Var(_))
                && type_of(operand.value, self.program) == Type::Int
        };
        if is_text(it.ty)
            && features.text_variables != TextVariables::Offset
            && straight.iter().any(is_pointer)
        {
            let command = self.dialect.role(Role::IsTextEqual)?;
            return Some(Picked::new(
                command,
                &[it.left, it.right, int(0)],
                self.negated,
            ));
        }
        let [left, right] = straight.map(|operand| self.class(&operand, it.ty));
        match (left.form, right.form) {
            (ArgForm::Local, ArgForm::Global) => {}
            (ArgForm::Local | ArgForm::Global, _) => {
                return self.pick(Operator::Equal, it.ty, &straight);
            }
            _ => return self.pick(Operator::Equal, it.ty, &swapped),
        }
        // Most games have no command for this. gta3sc borrows the one for two globals.
        let of_globals = self.pick_for(Operator::Equal, &[right, right], &straight);
        let reversed = self.pick(Operator::Equal, it.ty, &swapped);
        let opcode = |found: &Option<Picked>| {
            found
                .as_ref()
                .map(|it| self.dialect.command(it.command).opcode)
        };
        let own = self.pick(Operator::Equal, it.ty, &straight);
        let is_borrowed = opcode(&own) == opcode(&of_globals) && opcode(&own) != opcode(&reversed);
        let borrows =
            it.shape == LessShape::Swapped && features.operands != OperandEncoding::Packed;
        (own.filter(|_| !is_borrowed))
            .or(of_globals.filter(|_| borrows))
            .or(reversed)
    }
}
