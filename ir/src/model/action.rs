//! Single steps. Any of them can stand as a statement or as a condition.

use scmc_dialects::CommandId;

use crate::{ForeignId, FunctionId, Operand, Span, Symbol, Type};

#[derive(Clone, Debug, PartialEq)]
pub struct Action {
    pub kind: ActionKind,
    pub negated: bool,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ActionKind {
    /// The arguments are in the order of the command's signature.
    Command {
        command: CommandId,
        args: Vec<Operand>,
    },
    Opcode(Box<Opcode>),
    Assign(Box<Assign>),
    Compute(Box<Compute>),
    Compare(Box<Compare>),
    Unary(Box<Unary>),
    Call(Box<Call>),
    /// A condition that a list counts but that has no code. The Vice City script has one.
    Empty,
    /// Stands for a line whose error has been reported.
    Invalid,
}

/// An instruction that the source wrote by number.
#[derive(Clone, Debug, PartialEq)]
pub struct Opcode {
    pub number: u16,
    /// What the number means in the dialect, if anything.
    pub command: Option<CommandId>,
    /// In the order of the compiled operands.
    pub args: Vec<Operand>,
    /// The operands end in a terminator.
    pub is_variadic: bool,
}

/// `target = value`, `target += value` and their like.
#[derive(Clone, Debug, PartialEq)]
pub struct Assign {
    pub op: AssignOp,
    /// The type at which the operation is done; for a conversion, the target's.
    pub ty: Type,
    pub target: Operand,
    pub value: Operand,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AssignOp {
    Set,
    /// From integer to float or back.
    Convert,
    /// The value with its bits flipped.
    Complement,
    Update(BinaryOp),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// Adds the right operand times the frame's time step.
    AddTimed,
    SubtractTimed,
    Remainder,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,
}

/// `target = left op right`. The target may be either operand.
#[derive(Clone, Debug, PartialEq)]
pub struct Compute {
    pub op: BinaryOp,
    pub ty: Type,
    pub target: Operand,
    pub left: Operand,
    pub right: Operand,
    pub shape: ComputeShape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ComputeShape {
    /// `target = left`, then `target op= right`. The first step is left out where the target is the
    /// left operand, or the right one of a sum or product.
    InPlace,
    /// One instruction, where the target machine has one for the type.
    ThreeOperand,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Compare {
    pub op: CompareOp,
    pub ty: Type,
    pub left: Operand,
    pub right: Operand,
    pub shape: LessShape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CompareOp {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// How `a < b` is put to a machine that has no "less than".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LessShape {
    /// `b > a`
    Swapped,
    /// `not a >= b`
    Negated,
}

/// Changes a variable in place.
#[derive(Clone, Debug, PartialEq)]
pub struct Unary {
    pub op: UnaryOp,
    pub ty: Type,
    pub target: Operand,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Abs,
    Complement,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    pub callee: Callee,
    /// In the order of the declaration, one per cell: an array is spread into its elements.
    pub args: Vec<Operand>,
    pub results: Vec<Operand>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Callee {
    Function(FunctionId),
    /// A label in a [`crate::ScopeKind::Routine`].
    Routine(Operand),
    /// Called through `pointer`, or else at its own address.
    Foreign {
        function: ForeignId,
        pointer: Option<Operand>,
    },
    /// A function that a CLEO module exports.
    Imported {
        name: Symbol,
        module: Symbol,
    },
}

impl ActionKind {
    pub fn assign(op: AssignOp, ty: Type, target: Operand, value: Operand) -> Self {
        Self::Assign(Box::new(Assign {
            op,
            ty,
            target,
            value,
        }))
    }

    /// In the shape of Rockstar's compiler.
    pub fn compare(op: CompareOp, ty: Type, left: Operand, right: Operand) -> Self {
        Self::Compare(Box::new(Compare {
            op,
            ty,
            left,
            right,
            shape: LessShape::Swapped,
        }))
    }

    pub fn at(self, span: Span) -> Action {
        Action {
            kind: self,
            negated: false,
            span,
        }
    }
}

impl BinaryOp {
    /// The remainder and the operations on bits, which only CLEO has commands for.
    pub fn is_for_integers(self) -> bool {
        self as u8 >= Self::Remainder as u8
    }
}
