//! The flat form of a program: instructions, and what only becomes instructions inside a frame.

use std::ops::Range;

use scmc_ir::{FunctionId, Span, Symbol, Type, VarId};

use crate::binary::{Op, Operand, Sym, Symbols};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mark(pub usize);

#[derive(Clone, Debug)]
pub enum Step {
    Plain(Op, Vec<Operand>),
    Mark(Mark),
    Jump(Op, Mark),
    Variable(Box<Access>),
    /// Up to version 10, the variable that an assignment writes once its value has followed.
    Destination(Box<Access>),
    /// Where that write happens. It is no instruction.
    Written(Box<Access>),
    /// Gets the function of this index in [`Code::callees`].
    Callee(usize),
    /// Gets a function that the script does not define, by its path.
    Native(Vec<Sym>),
    /// VARIABLE_PUSH or VARIABLE_EVAL of the frame's one temporary, which no block outlives.
    Temporary(Op, Sym),
    /// Ends a block.
    Leave,
    /// Copies the top of the stack to the compare flag, if anything reads that.
    KeepFlag,
    /// Sets the compare flag, if anything reads it.
    SetFlag(bool),
    GetFlag,
    /// Follows a call, in case the callee has ended the script.
    AfterCall {
        /// What the call has left on the stack, and what waits below that.
        stack_depth: u8,
    },
    Gosub(Mark),
    /// Leaves a GOSUB.
    Resume,
    /// Leaves a GOSUB if one is open.
    ResumeIfAny,
    Return(Outcome),
    Terminate,
    /// Follows the last statement of a script.
    End,
}

/// How a call gives its results: nothing, a value, or an array of several.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub count: usize,
    /// Then the values always come in an array, and a failure is nil.
    pub may_fail: bool,
    pub truth: Truth,
}

/// Where a call that is a condition has its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Truth {
    Returned,
    NotNil,
    InFlag,
}

/// A use of a variable. Variables are told apart by the cells that they would have in GTA, so that
/// those which overlap there do so here.
#[derive(Clone, Debug)]
pub struct Access {
    pub var: VarId,
    pub is_global: bool,
    /// All the variable's cells.
    pub cells: Range<u32>,
    pub is_array: bool,
    pub element: Element,
    /// `None` where any type will do.
    pub ty: Option<Type>,
    pub mode: Mode,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Element {
    Fixed(u32),
    Indexed(Box<Access>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Read,
    Write,
    Update,
}

/// A function, or a label that is called.
pub struct Callee {
    pub name: Option<Symbol>,
    pub function: Option<FunctionId>,
    pub entry: Mark,
    /// One for each cell that the caller fills.
    pub parameters: Vec<Option<Type>>,
    pub outcome: Outcome,
    pub span: Span,
}

#[derive(Default)]
pub struct Code {
    pub steps: Vec<(Step, Span)>,
    /// The index of each mark's step.
    pub marks: Vec<Option<usize>>,
    /// The functions, in the order of their ids, and then the labels.
    pub callees: Vec<Callee>,
    pub symbols: Symbols,
    pub reads_flag: bool,
    /// A line has had an error, so steps are missing.
    pub is_faulty: bool,
}

impl Access {
    /// The cells that it may touch.
    pub fn touched(&self) -> Range<u32> {
        match self.element {
            Element::Fixed(index) => self.cells.start + index..self.cells.start + index + 1,
            Element::Indexed(_) => self.cells.clone(),
        }
    }

    /// Whether it replaces what one certain cell holds.
    pub fn overwrites(&self) -> bool {
        self.mode == Mode::Write && self.touched().len() == 1
    }
}

impl Step {
    /// A subscript comes before its array.
    pub fn accesses(&self) -> impl Iterator<Item = &Access> {
        let access = match self {
            Self::Variable(access) | Self::Written(access) => Some(&**access),
            _ => None,
        };
        let index = access.and_then(|it| match &it.element {
            Element::Indexed(index) => Some(&**index),
            Element::Fixed(_) => None,
        });
        index.into_iter().chain(access)
    }
}
