//! Two scripts at once. The started one is run first, and the starter may then do only what would
//! have the same effect between any of its turns.

use std::collections::BTreeMap;

use super::{Evaluator, Exit, Step};
use crate::tree::{Call, Stmt};

/// A global, and its element.
type Cell = (usize, usize);

#[derive(Default)]
pub(super) struct Turns {
    /// What the started script has used, and whether it wrote there.
    claims: BTreeMap<Cell, bool>,
    state: State,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum State {
    #[default]
    Alone,
    Started,
    /// The starter runs beside this function.
    Beside(usize),
}

impl Turns {
    pub fn access(&mut self, cell: Cell, is_written: bool) -> Step<'static> {
        match self.state {
            State::Alone => Ok(()),
            State::Started => {
                *self.claims.entry(cell).or_default() |= is_written;
                Ok(())
            }
            State::Beside(_) => {
                let claim = self.claims.get(&cell);
                race_if(claim.is_some_and(|&was_written| was_written || is_written))
            }
        }
    }

    pub fn observe(&self) -> Step<'static> {
        race_if(matches!(self.state, State::Beside(_)))
    }

    /// A function knows by a global that it has been started, and would end its caller too.
    pub fn enter(&self, function: usize) -> Step<'static> {
        race_if(self.state == State::Beside(function))
    }
}

fn race_if(is_race: bool) -> Step<'static> {
    if is_race { Err(Exit::Race) } else { Ok(()) }
}

impl<'p> Evaluator<'p> {
    /// The error is the statement to blame.
    pub(super) fn script(&mut self, body: &'p [Stmt]) -> Result<(), &'p Stmt> {
        for stmt in body {
            self.steps = 0;
            match self.block(std::slice::from_ref(stmt)) {
                Ok(()) => {}
                Err(Exit::Return(_)) => break,
                Err(Exit::Fault(Some(culprit))) => return Err(culprit),
                Err(_) => return Err(stmt),
            }
        }
        Ok(())
    }

    /// The starter waits before the start and after the end.
    pub(super) fn start(&mut self, call: &'p Call, meanwhile: &'p [Stmt]) -> Step<'p> {
        let blame = |culprit| Exit::Fault(Some(culprit));
        let frame = self.frame(call)?;
        let starters = std::mem::replace(&mut self.locals, frame);
        (self.turns.state, self.has_waited) = (State::Started, true);
        self.script(&self.program.functions[call.function].body)
            .map_err(blame)?;
        (self.turns.state, self.locals) = (State::Beside(call.function), starters);
        self.script(meanwhile).map_err(blame)?;
        (self.turns, self.has_waited) = (Turns::default(), true);
        Ok(())
    }
}
