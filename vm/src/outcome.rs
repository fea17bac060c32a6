//! How a run ended. `P` is the machine's way to say where an instruction is.

use serde::Deserialize;

#[derive(Clone, Debug, PartialEq)]
pub struct Outcome<P> {
    pub frames: u32,
    pub instructions: u64,
    /// The bytes of the instructions that ran at least once.
    pub code_run: u32,
    pub code_size: u32,
    /// How many scripts had not ended.
    pub scripts_left: usize,
    /// What stopped the run, unless the scenario expects it.
    pub fault: Option<Fault<P>>,
    /// The run went on after these. One per instruction.
    pub warnings: Vec<Fault<P>>,
    pub mismatches: Vec<Mismatch<P>>,
}

/// Something that would hang, crash or corrupt the game.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault<P> {
    pub kind: FaultKind,
    pub message: String,
    pub help: Option<&'static str>,
    pub frame: u32,
    pub script: String,
    pub place: P,
    /// The calls that have not returned, innermost first.
    pub callers: Vec<P>,
}

/// A scenario names these in `expect: fault:`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FaultKind {
    NoWait,
    StackOverflow,
    StackUnderflow,
    IndexOutOfRange,
    DivisionByZero,
    UnbalancedCall,
    RanOffTheEnd,
    BadInstruction,
    BadArgument,
    BadJump,
    BadAddress,
    BadScript,
    /// A limit of the VM, not of the game.
    Limit,
}

/// An expectation of the scenario that the run did not meet.
#[derive(Clone, Debug, PartialEq)]
pub struct Mismatch<P> {
    pub message: String,
    /// The line and column in the scenario, from 1.
    pub position: Option<(u32, u32)>,
    /// The instruction that broke it, if one did.
    pub place: Option<P>,
    /// Where to look, for a line that the run did not show.
    pub clues: Vec<Clue<P>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Clue<P> {
    pub place: P,
    /// What there is to see there.
    pub label: &'static str,
}

/// A fault that has no place yet.
#[derive(Debug)]
pub(crate) struct Cause {
    pub kind: FaultKind,
    pub message: String,
    pub help: Option<&'static str>,
}

/// Boxed, to keep the result of every step small.
pub(crate) type Step<T = ()> = Result<T, Box<Cause>>;

impl FaultKind {
    #[cold]
    pub(crate) fn because(self, message: impl Into<String>) -> Box<Cause> {
        Box::new(Cause {
            kind: self,
            message: message.into(),
            help: None,
        })
    }
}

impl Cause {
    pub fn with_help(mut self: Box<Self>, help: &'static str) -> Box<Self> {
        self.help = Some(help);
        self
    }
}
