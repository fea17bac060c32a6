//! The one command for an assignment or a comparison. The games only have `>`, `>=` and `=`.

use scmc_dialects::{ArgClass, ArgForm, CommandId, Dialect, Operator, Role, TextVariables};

use super::Term;
use crate::analysis::is_text;
use crate::*;

/// An operand, with what picks a command for it.
#[derive(Clone, Copy)]
pub struct Side<T> {
    term: T,
    form: ArgForm,
    own_type: Type,
}

impl<T> Side<T> {
    #[inline]
    pub fn new(term: T, form: ArgForm, own_type: Type) -> Self {
        Self {
            term,
            form,
            own_type,
        }
    }

    fn is_variable(&self) -> bool {
        matches!(self.form, ArgForm::Global | ArgForm::Local)
    }

    /// As an operand of an operation at type `ty`.
    #[inline]
    fn class(&self, ty: Type) -> ArgClass {
        let keeps_width = self.is_variable() && is_text(self.own_type) && is_text(ty);
        ArgClass {
            ty: if keeps_width { self.own_type } else { ty },
            form: match self.form {
                ArgForm::Constant if ty != Type::Int => ArgForm::Literal,
                form => form,
            },
        }
    }
}

#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Instruction<T> {
    pub command: CommandId,
    pub negated: bool,
    terms: [T; 3],
    count: usize,
}

impl<T: Copy> Instruction<T> {
    #[inline]
    fn new<const N: usize>(command: CommandId, terms: [T; N], negated: bool) -> Self {
        let terms = std::array::from_fn(|at| terms[at.min(N - 1)]);
        Self {
            command,
            negated,
            terms,
            count: N,
        }
    }

    #[inline]
    pub fn args(&self) -> &[T] {
        &self.terms[..self.count]
    }
}

/// What the game would need a command for.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Missing {
    /// `None` for comparing text through its address.
    pub operator: Option<Operator>,
    classes: [ArgClass; 3],
    count: usize,
}

impl Missing {
    fn new<const N: usize>(operator: Option<Operator>, classes: [ArgClass; N]) -> Self {
        let classes = std::array::from_fn(|at| classes[at.min(N - 1)]);
        Self {
            operator,
            classes,
            count: N,
        }
    }

    pub fn classes(&self) -> &[ArgClass] {
        &self.classes[..self.count]
    }
}

type Chosen<T> = Result<Instruction<T>, Missing>;

/// Chooses the command for an operation at one type.
#[derive(Clone, Copy)]
pub struct Choice<'d> {
    dialect: &'d Dialect,
    ty: Type,
    negated: bool,
}

impl<'d> Choice<'d> {
    #[inline]
    pub fn new(dialect: &'d Dialect, ty: Type, negated: bool) -> Self {
        Self {
            dialect,
            ty,
            negated,
        }
    }

    #[inline]
    pub fn assignment<T: Term>(self, op: AssignOp, [target, value]: [Side<T>; 2]) -> Chosen<T> {
        match op {
            AssignOp::Set => self.pick(Operator::Set, [target, value]),
            AssignOp::Complement => self.pick(Operator::BitNotInto, [value, target]),
            AssignOp::Convert => {
                let classes = [
                    target.class(self.ty),
                    value.class(analysis::converted_from(self.ty)),
                ];
                self.pick_for(Operator::Convert, classes, [target, value])
            }
            AssignOp::Update(op) => (self.pick(operators_of(op).0, [target, value]))
                .or_else(|missing| self.computation(op, [target, target, value]).ok_or(missing)),
        }
    }

    /// CLEO's command with three operands.
    pub fn computation<T: Term>(
        self,
        op: BinaryOp,
        [target, left, right]: [Side<T>; 3],
    ) -> Option<Instruction<T>> {
        self.pick(operators_of(op).1?, [left, right, target]).ok()
    }

    pub fn unary<T: Term>(self, op: UnaryOp, target: Side<T>) -> Chosen<T> {
        let operator = match op {
            UnaryOp::Abs => Operator::Abs,
            UnaryOp::Complement => Operator::BitNot,
        };
        self.pick(operator, [target])
    }

    #[inline]
    pub fn comparison<T: Term>(
        self,
        op: CompareOp,
        shape: LessShape,
        straight: [Side<T>; 2],
    ) -> Chosen<T> {
        use Operator::{Greater, GreaterOrEqual};
        let (swapped, negated) = ([straight[1], straight[0]], !self.negated);
        let flipped = Self { negated, ..self };
        match (op, shape) {
            (CompareOp::Equal, _) => self.equality(shape, straight),
            (CompareOp::NotEqual, _) => flipped.equality(shape, straight),
            (CompareOp::Greater, _) => self.pick(Greater, straight),
            (CompareOp::GreaterOrEqual, _) => self.pick(GreaterOrEqual, straight),
            (CompareOp::Less, LessShape::Swapped) => self.pick(Greater, swapped),
            (CompareOp::Less, LessShape::Negated) => flipped.pick(GreaterOrEqual, straight),
            (CompareOp::LessOrEqual, LessShape::Swapped) => self.pick(GreaterOrEqual, swapped),
            (CompareOp::LessOrEqual, LessShape::Negated) => flipped.pick(Greater, straight),
        }
    }

    fn equality<T: Term>(self, shape: LessShape, [left, right]: [Side<T>; 2]) -> Chosen<T> {
        let is_pointer = |side: Side<T>| side.is_variable() && side.own_type == Type::Int;
        if is_text(self.ty)
            && self.dialect.features().text_variables != TextVariables::Offset
            && (is_pointer(left) || is_pointer(right))
        {
            let missing = Missing::new(None, [left, right].map(|it| it.class(self.ty)));
            let command = self.dialect.role(Role::IsTextEqual).ok_or(missing)?;
            let ignores_case = Term::int(0);
            return Ok(Instruction::new(
                command,
                [left.term, right.term, ignores_case],
                self.negated,
            ));
        }
        match (left.form, right.form) {
            (ArgForm::Local, ArgForm::Global) => self.local_equals_global(shape, left, right),
            _ if left.is_variable() => self.pick(Operator::Equal, [left, right]),
            _ => self.pick(Operator::Equal, [right, left]),
        }
    }

    /// Most games have no command for this. Sanny Builder swaps the operands. gta3sc writes the
    /// command for two globals, which works because each operand says what kind of variable it is.
    fn local_equals_global<T: Term>(
        self,
        shape: LessShape,
        local: Side<T>,
        global: Side<T>,
    ) -> Chosen<T> {
        let of_globals =
            self.pick_for(Operator::Equal, [global.class(self.ty); 2], [local, global]);
        let swapped = self.pick(Operator::Equal, [global, local]);
        let own = self.pick(Operator::Equal, [local, global]);
        let opcode = |chosen: &Chosen<T>| {
            chosen
                .ok()
                .map(|it| self.dialect.command(it.command).opcode)
        };
        let is_borrowed = opcode(&own) == opcode(&of_globals) && opcode(&own) != opcode(&swapped);
        let borrows = shape == LessShape::Swapped && self.dialect.equality_takes_any_variable();
        match (own, of_globals) {
            (Ok(own), _) if !is_borrowed => Ok(own),
            (_, Ok(of_globals)) if borrows => Ok(of_globals),
            _ => swapped,
        }
    }

    #[inline]
    fn pick<T: Term, const N: usize>(self, operator: Operator, sides: [Side<T>; N]) -> Chosen<T> {
        self.pick_for(operator, sides.map(|it| it.class(self.ty)), sides)
    }

    #[inline]
    fn pick_for<T: Term, const N: usize>(
        self,
        operator: Operator,
        classes: [ArgClass; N],
        sides: [Side<T>; N],
    ) -> Chosen<T> {
        let alternator = self.dialect.operator(operator);
        match alternator.and_then(|it| self.dialect.pick(it, &classes)) {
            Some(command) => Ok(Instruction::new(
                command,
                sides.map(|it| it.term),
                self.negated,
            )),
            None => Err(Missing::new(Some(operator), classes)),
        }
    }
}

/// The operator that changes its target, and the one with three operands.
fn operators_of(op: BinaryOp) -> (Operator, Option<Operator>) {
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
