//! A program, in terms that belong to neither syntax.

use crate::{Config, Number};

#[derive(Clone, Debug)]
pub struct Program {
    pub(crate) config: Config,
    pub(crate) globals: Vec<Variable>,
    pub(crate) locals: Vec<Variable>,
    pub(crate) body: Block,
    /// Each calls only earlier ones.
    pub(crate) functions: Vec<Function>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Type {
    Int,
    Float,
}

#[derive(Clone, Copy, Debug)]
pub struct Variable {
    pub ty: Type,
    pub length: Option<usize>,
    /// Only its loop writes it, so that the loop ends.
    pub is_counter: bool,
}

#[derive(Clone, Debug)]
pub struct Function {
    /// The parameters come first. The rest start at zero.
    pub locals: Vec<Variable>,
    pub params: usize,
    pub results: Vec<Type>,
    pub kind: FunctionKind,
    /// It stands inside the next function, and only that one calls it.
    pub is_nested: bool,
    pub body: Block,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FunctionKind {
    Plain,
    Logical,
    Optional,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Name {
    Global(usize),
    Local(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subscript {
    None,
    Fixed(usize),
    By(Name),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub name: Name,
    pub subscript: Subscript,
    pub ty: Type,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operand {
    Literal(Number),
    Place(Place),
}

impl Operand {
    pub fn int(value: i32) -> Self {
        Self::Literal(Number::Int(value))
    }

    pub fn ty(self) -> Type {
        match self {
            Self::Literal(Number::Int(_)) => Type::Int,
            Self::Literal(Number::Float(_)) => Type::Float,
            Self::Place(place) => place.ty,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    AddTimed,
    SubtractTimed,
    Remainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub function: usize,
    pub args: Vec<Operand>,
    /// Of different variables, and none has a variable subscript.
    pub results: Vec<Place>,
}

#[derive(Clone, Debug)]
pub enum Check {
    Compare(Operand, Relation, Operand),
    Call(Call),
}

#[derive(Clone, Debug)]
pub struct Condition {
    pub check: Check,
    pub is_negated: bool,
}

/// Every condition is evaluated.
#[derive(Clone, Debug)]
pub struct Test {
    pub conditions: Vec<Condition>,
    pub is_or: bool,
    pub is_inverted: bool,
}

impl Test {
    pub fn comparing(left: Operand, relation: Relation, right: Operand) -> Self {
        let check = Check::Compare(left, relation, right);
        Self {
            conditions: vec![Condition {
                check,
                is_negated: false,
            }],
            is_or: false,
            is_inverted: false,
        }
    }
}

#[derive(Clone, Debug)]
pub enum Loop {
    Forever,
    While(Test),
    Until(Test),
    /// From `first` to `last`, downward if `step` is negative. A literal `last` allows one round.
    For {
        counter: Place,
        first: i32,
        last: Operand,
        step: i32,
    },
}

#[derive(Clone, Debug)]
pub struct Case {
    /// None for the default, which comes last.
    pub values: Vec<i32>,
    pub body: Block,
    pub falls_through: bool,
}

pub type Block = Vec<Stmt>;

#[derive(Clone, Debug)]
pub enum Stmt {
    Set(Place, Operand),
    Update(Place, Operator, Operand),
    Compute(Place, Operand, Operator, Operand),
    Convert(Place, Place),
    Complement(Place, Place),
    Abs(Place),
    Observe(Operand),
    Wait(i32),
    Call(Call),
    If(Test, Block, Option<Block>),
    Loop(Loop, Block),
    Switch(Place, Vec<Case>),
    /// Leaves the innermost loop, also from a switch.
    Break,
    Continue,
    Return(Vec<Operand>),
    /// Leaves an optional function without results.
    Fail,
    ReturnBool(bool),
    ReturnWhether(Condition),
}
