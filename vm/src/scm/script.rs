//! One running script: where it is, what it will return to, and its compare flag.

use std::rc::Rc;

use super::code::{Instruction, Position};
use super::guesses::GuessedCells;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Kind {
    /// Death or arrest unwinds it.
    pub is_launched: bool,
    /// It is the one mission, with the mission locals where the game has them.
    pub is_mission: bool,
    pub is_custom: bool,
}

pub(super) struct Script<'a> {
    /// Tells it from the earlier scripts that had its slot.
    pub serial: u64,
    pub name: String,
    pub kind: Kind,
    pub is_alive: bool,
    /// Its turn has begun and not ended, so its slot is taken even if it has been terminated.
    pub is_in_turn: bool,
    /// The instruction that is running, or that ran last.
    pub at: Position,
    pub next: Position,
    /// The unit that negative labels count from.
    pub base: Option<usize>,
    pub wake_time: i64,
    /// What GET_THIS_SCRIPT_STRUCT gives.
    pub address: u32,
    /// The address of the first cell. The timers follow `cells` of them.
    pub locals: u32,
    pub cells: u32,
    pub timers: u32,
    /// The cell that is local 0 of the innermost CALL.
    pub frame_base: u32,
    pub condition: Condition,
    pub stack: Vec<Return<'a>>,
    pub functions: Vec<CleoFrame<'a>>,
    /// CLEO 5 runs it as CLEO 4 would.
    pub is_legacy: bool,
    pub checks_death_arrest: bool,
    pub has_death_arrest_run: bool,
    /// Its place in the queue, while a busy world holds its mission back.
    pub launch_ticket: Option<u64>,
}

/// A GOSUB or CALL that has not returned.
pub(super) struct Return<'a> {
    pub call: Rc<Instruction<'a>>,
    /// Where it went.
    pub target: Position,
    /// Orders it among the CLEO frames.
    pub began: u64,
}

pub(super) struct CleoFrame<'a> {
    pub entry: Return<'a>,
    pub inputs: usize,
    pub locals: Vec<u8>,
    pub guesses: GuessedCells,
    pub base: Option<usize>,
    /// The caller's, where this CLEO saves them.
    pub condition: Option<Condition>,
    pub stack: Option<Vec<Return<'a>>>,
    /// Copies of the text arguments, which last as long as the call.
    pub texts: Vec<u32>,
}

impl<'a> Script<'a> {
    pub fn depth(&self) -> (usize, usize) {
        (self.functions.len(), self.stack.len())
    }

    /// Innermost first.
    pub fn callers(&self) -> Vec<Position> {
        self.calls().iter().map(|it| it.call.at).collect()
    }

    /// The GOSUBs and calls that have not returned, innermost first.
    pub fn calls(&self) -> Vec<&Return<'a>> {
        let saved = self
            .functions
            .iter()
            .flat_map(|it| it.stack.iter().flatten());
        let entries = self.functions.iter().map(|it| &it.entry);
        let mut calls: Vec<_> = self.stack.iter().chain(saved).chain(entries).collect();
        calls.sort_by_key(|it| std::cmp::Reverse(it.began));
        calls
    }
}

/// The compare flag and the AND or OR list that is open.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Condition {
    pub flag: bool,
    is_or: bool,
    results_left: u8,
    /// No result reaches the flag until the next ANDOR.
    is_deaf: bool,
}

impl Condition {
    pub fn list(is_or: bool, count: u8) -> Self {
        Self {
            flag: !is_or,
            is_or,
            results_left: count,
            is_deaf: false,
        }
    }

    pub fn deaf(flag: bool) -> Self {
        Self {
            flag,
            is_deaf: true,
            ..Self::default()
        }
    }

    #[inline]
    pub fn feed(&mut self, result: bool) {
        self.flag = match (self.results_left, self.is_or) {
            _ if self.is_deaf => self.flag,
            (0, _) => result,
            (_, true) => self.flag || result,
            (_, false) => self.flag && result,
        };
        self.results_left = self.results_left.saturating_sub(1);
    }
}
