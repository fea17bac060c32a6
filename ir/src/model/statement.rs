//! Statements: structured control flow beside labels and jumps.

use crate::{
    Action, ConstId, ForeignId, FunctionId, LabelId, Operand, ScopeId, ScriptId, Span, Symbol,
    Type, VarId,
};

/// Blocks nest no deeper than this, so that every pass can recurse.
pub const MAX_NESTING: usize = 128;

pub type Block = Vec<Stmt>;

#[derive(Clone, Debug, PartialEq)]
pub struct Stmt {
    pub kind: StmtKind,
    /// For a statement with a block, its opening line.
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum StmtKind {
    Do(Action),
    Label(LabelId),
    Goto(LabelId),
    If(Box<If>),
    While(Box<While>),
    Until(Box<Until>),
    Repeat(Box<Repeat>),
    For(Box<For>),
    Switch(Box<Switch>),
    /// Leaves the innermost loop.
    Break,
    Continue,
    /// Leaves the innermost switch.
    BreakSwitch,
    Function(Box<Definition>),
    Return(Box<Return>),
    /// Raw bytes, with no jump around them.
    Data(Vec<Datum>),

    /// Scopes are marks and not blocks, because Rockstar's compiler lets them cross other blocks.
    EnterScope(ScopeId),
    LeaveScope,

    /// Emits nothing. It keeps the source's shape for whoever prints the program.
    Note(Note),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Note {
    Vars(Vec<VarId>),
    Const(ConstId),
    Foreign(ForeignId),
    /// The source asks here for a script that nothing launches.
    Require(ScriptId),
    Import {
        name: Symbol,
        module: Symbol,
    },
    /// One line of a comment, without its marks. A trailing one follows code on the line before.
    Comment {
        text: Symbol,
        is_trailing: bool,
    },
    BlankLine,
}

/// A list of conditions. All of them are evaluated, whatever the earlier ones gave.
#[derive(Clone, Debug, PartialEq)]
pub struct Test {
    pub join: Join,
    pub conditions: Vec<Action>,
    /// The whole list is negated, as in IFNOT.
    pub inverted: bool,
    pub announce: Announce,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Join {
    And,
    Or,
}

/// Whether ANDOR precedes a single condition. A longer list always needs it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Announce {
    /// If the game's own script has it.
    AsTheGame,
    Always,
    Never,
    /// With this operand, however many conditions follow.
    Exactly(i32),
}

#[derive(Clone, Debug, PartialEq)]
pub struct If {
    pub test: Test,
    pub then: Block,
    /// An empty `else` still costs a jump, so it differs from none.
    pub otherwise: Option<Block>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LoopTest {
    True,
    False,
    When(Test),
}

#[derive(Clone, Debug, PartialEq)]
pub struct While {
    pub test: LoopTest,
    pub body: Block,
    pub continues_at: ContinueAt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ContinueAt {
    Test,
    /// The jump back to the test, at the end of the body.
    ClosingJump,
}

/// Runs the body, then again until the test holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Until {
    pub body: Block,
    pub test: LoopTest,
}

/// Counts from 0 until `counter >= times`, which is tested after each round.
#[derive(Clone, Debug, PartialEq)]
pub struct Repeat {
    pub counter: Operand,
    pub times: Operand,
    pub body: Block,
}

/// Counts from `first` until the counter has passed `last`, which is tested after each round.
#[derive(Clone, Debug, PartialEq)]
pub struct For {
    pub ty: Type,
    pub counter: Operand,
    pub first: Operand,
    pub last: Operand,
    pub step: Operand,
    pub counts_down: bool,
    /// Skips the loop if `first` is already past `last`.
    pub tests_on_entry: bool,
    pub body: Block,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Switch {
    pub ty: Type,
    pub subject: Operand,
    pub cases: Vec<Case>,
    pub shape: SwitchShape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SwitchShape {
    /// A body runs on into the next, unless it has a [`StmtKind::BreakSwitch`]. A jump table where
    /// the game has one.
    FallThrough,
    /// One comparison after another. Every body but the default's ends in a jump past the rest.
    Chain,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub values: Vec<Operand>,
    pub is_default: bool,
    pub body: Block,
    pub span: Span,
}

/// A function's body, emitted where it stands. Reaching its end returns no values.
#[derive(Clone, Debug, PartialEq)]
pub struct Definition {
    pub function: FunctionId,
    pub body: Block,
    /// The code before it would otherwise run into it.
    pub is_jumped_over: bool,
}

/// Leaves a function or a routine. Leaving a GOSUB is a command.
#[derive(Clone, Debug, PartialEq)]
pub enum Return {
    /// No values: the way out of a plain function, and the failure of an optional one.
    Nothing,
    /// The call succeeds with these values.
    Values(Vec<Operand>),
    /// These values, with the compare flag as the last condition left it.
    KeepingFlag(Vec<Operand>),
    Bool(bool),
    /// The call is as true as this condition.
    Condition(Action),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Datum {
    Bytes(Vec<u8>),
    /// A label, a global or a model, without its type byte.
    Bare(Operand),
}

impl StmtKind {
    pub fn at(self, span: Span) -> Stmt {
        Stmt { kind: self, span }
    }
}

impl From<Action> for Stmt {
    fn from(action: Action) -> Self {
        Self {
            span: action.span,
            kind: StmtKind::Do(action),
        }
    }
}

impl LoopTest {
    pub(crate) fn as_ref(&self) -> Option<&Test> {
        match self {
            Self::When(test) => Some(test),
            _ => None,
        }
    }

    pub fn as_mut(&mut self) -> Option<&mut Test> {
        match self {
            Self::When(test) => Some(test),
            _ => None,
        }
    }
}

#[inline]
pub fn is_loop(kind: &StmtKind) -> bool {
    matches!(
        kind,
        StmtKind::While(_) | StmtKind::Until(_) | StmtKind::Repeat(_) | StmtKind::For(_)
    )
}
