//! A program, in terms that belong to neither syntax.

use crate::{Config, Value};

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
    Text,
}

#[derive(Clone, Copy, Debug)]
pub struct Variable {
    pub ty: Type,
    pub length: Option<usize>,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Data,
    /// Only its loop writes it, so that the loop ends.
    Counter,
    /// Mostly 0 or 1, so that it stays inside an array and often equals another subscript.
    Index,
    /// A text parameter. It may be the address of the caller's text, so nothing writes it.
    Borrowed,
}

/// Any code but the main script's.
#[derive(Clone, Debug)]
pub struct Function {
    /// The parameters come first. The rest start at zero.
    pub locals: Vec<Variable>,
    pub params: usize,
    pub results: Vec<Type>,
    pub kind: FunctionKind,
    /// It stands inside the next function, and only that one calls it.
    pub is_nested: bool,
    /// Sanny source writes its locals as `0@`. Each takes one cell.
    pub has_numbered_locals: bool,
    /// It ends with a way out.
    pub body: Block,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FunctionKind {
    Plain,
    Logical,
    Optional,
    /// Entered by GOSUB from any frame, so it has no locals.
    Subroutine,
    /// A plain function that is also started as a script.
    Startable,
    Script,
    Mission,
}

impl FunctionKind {
    /// As against the code after a label.
    pub fn is_function(self) -> bool {
        !matches!(self, Self::Subroutine | Self::Script | Self::Mission)
    }

    pub fn is_started(self) -> bool {
        matches!(self, Self::Startable | Self::Script | Self::Mission)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Name {
    Global(usize),
    Local(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub name: Name,
    pub subscript: Option<Box<Expr>>,
    pub ty: Type,
}

impl Place {
    pub fn read(&self) -> Expr {
        Expr::Place(self.clone())
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    Literal(Value),
    Place(Place),
    Negate(Box<Expr>),
    Complement(Box<Expr>),
    Binary(Operator, Box<[Expr; 2]>),
    /// Of a function with one result.
    Call(Call, Type),
}

impl Expr {
    pub fn int(value: i32) -> Self {
        Self::Literal(Value::Int(value))
    }

    pub fn binary(left: Self, operator: Operator, right: Self) -> Self {
        Self::Binary(operator, Box::new([left, right]))
    }

    pub fn is_literal(&self) -> bool {
        matches!(self, Self::Literal(_))
    }

    pub fn ty(&self) -> Type {
        match self {
            Self::Literal(Value::Int(_)) => Type::Int,
            Self::Literal(Value::Float(_)) => Type::Float,
            Self::Literal(Value::Text(_)) => Type::Text,
            Self::Place(place) => place.ty,
            Self::Negate(operand) | Self::Complement(operand) => operand.ty(),
            Self::Binary(_, operands) => operands[0].ty(),
            Self::Call(_, ty) => *ty,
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

#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    pub function: usize,
    pub args: Vec<Expr>,
    /// Empty where the call is a value or its results are handed on.
    pub results: Vec<Place>,
}

#[derive(Clone, Debug)]
pub enum Check {
    Compare(Expr, Relation, Expr),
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
    pub fn comparing(left: Expr, relation: Relation, right: Expr) -> Self {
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
        last: Expr,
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
    Set(Place, Expr),
    Update(Place, Operator, Expr),
    Convert(Place, Place),
    Abs(Place),
    Observe(Expr),
    Wait(i32),
    Call(Call),
    /// Starts a script, runs the block, and waits for the script's end. The block shows nothing
    /// and shares no changing variable with the script, so the order of their turns has no effect.
    Start(Call, Block),
    If(Test, Block, Option<Block>),
    Loop(Loop, Block),
    Switch(Expr, Vec<Case>),
    /// Leaves the innermost loop, also from a switch.
    Break,
    Continue,
    Return(Vec<Expr>),
    /// `return f()`
    Forward(Call),
    /// Leaves an optional function without results.
    Fail,
    ReturnBool(bool),
    ReturnWhether(Condition),
}
