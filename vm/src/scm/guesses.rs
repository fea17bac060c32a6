//! Which numbers the machine has made up for want of a game.
//!
//! Unknown memory reads as 0, and an unknown function returns 0. In the game that may be a good
//! pointer or a divisor, so the script is not to blame for using it as one. A guess is therefore
//! followed from cell to cell. A zero that the script or the scenario gave is still a fault.

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashMap;
use scmc_dialects::CommandId;

use super::code::Argument;
use super::machine::Machine;
use super::memory::FIRST_VALID;
use super::world::entity_at;
use crate::FaultKind::{self, BadAddress};
use crate::outcome::Step;

/// Where the things that guessed pointers point at lie in the game's memory.
const TARGETS: u32 = 0x7000_0000;
const TARGET_SIZE: u32 = FIRST_VALID;
const MOST_TARGETS: usize = 0x1000;
const MOST_CELLS: usize = 1 << 16;
/// Ends the search in a user's class that holds itself.
const MOST_NESTED_FIELDS: usize = 16;

/// What a made-up number stands for. Two pointers of one origin point at the same memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Guess {
    Memory(u32),
    Function(u32),
    SharedVariable(u32),
    Output {
        command: CommandId,
        number: usize,
        first_input: i32,
    },
}

/// By the address of the cell that holds each.
pub(super) type GuessedCells = Vec<(u32, Guess)>;

#[derive(Default)]
pub(super) struct Guesses {
    cells: BTreeMap<u32, Guess>,
    targets: FxHashMap<Guess, u32>,
}

impl Guesses {
    #[inline]
    pub fn mark(&mut self, cell: u32, guess: Option<Guess>) {
        match guess {
            Some(guess) if self.cells.len() < MOST_CELLS => _ = self.cells.insert(cell, guess),
            _ if self.cells.is_empty() => {}
            _ => _ = self.cells.remove(&cell),
        }
    }

    /// Puts `new` in place of the guesses in `range`, and gives the old ones.
    pub fn replace(&mut self, range: Range<u32>, new: GuessedCells) -> GuessedCells {
        let old = self.within(range);
        for (cell, _) in &old {
            self.cells.remove(cell);
        }
        self.cells.extend(new);
        old
    }

    pub fn within(&self, range: Range<u32>) -> GuessedCells {
        let found = self.cells.range(range);
        found.map(|(&cell, &guess)| (cell, guess)).collect()
    }

    /// The address of what the guess points at, if it is a pointer.
    pub fn target_of(&mut self, guess: Guess) -> u32 {
        let count = self.targets.len();
        if count == MOST_TARGETS && !self.targets.contains_key(&guess) {
            return TARGETS;
        }
        let next = TARGETS + count as u32 * TARGET_SIZE;
        *self.targets.entry(guess).or_insert(next)
    }
}

impl Machine<'_> {
    pub fn guess_at(&self, address: u32) -> Option<Guess> {
        let is_unknown = self.memory.is_unknown(address);
        (self.guesses.cells.get(&address).copied()).or(is_unknown.then_some(Guess::Memory(address)))
    }

    #[inline]
    pub fn guess_in(&mut self, argument: Argument) -> Option<Guess> {
        let Argument::Var(variable) = argument else {
            return None;
        };
        // Only a subscript can lead out of the script's own memory.
        if self.guesses.cells.is_empty() && variable.element.is_none() {
            return None;
        }
        let address = self.address(argument).ok()?;
        self.guess_at(address)
    }

    /// A scenario that expects this fault counts on the zeros.
    pub fn excuses(&self, fault: FaultKind) -> bool {
        self.scenario.expect.fault != Some(fault)
    }

    /// A number that is about to be used as an address.
    pub fn pointer(&mut self, argument: Argument) -> Step<u32> {
        let (address, guess) = (self.number(argument)?, self.guess_in(argument));
        Ok(self.usable_address(address, guess))
    }

    pub fn usable_address(&mut self, address: u32, guess: Option<Guess>) -> u32 {
        match guess {
            Some(guess) if address < FIRST_VALID && self.excuses(BadAddress) => {
                self.guesses.target_of(guess) + address
            }
            _ => address,
        }
    }

    /// In a busy world, a cell that the address book knows as a pointer is not null.
    pub fn fill_known_pointer(&mut self, address: u32) -> Step {
        if self.world.is_busy && self.memory.is_unknown(address) && self.holds_pointer(address) {
            let target = self.guesses.target_of(Guess::Memory(address));
            self.memory.set_cell(address, target)?;
        }
        Ok(())
    }

    fn holds_pointer(&self, address: u32) -> bool {
        let book = self.dialect.address_book();
        let whole = match entity_at(address) {
            Some((class, offset)) => book.class_named(class).map(|it| (it.into(), offset)),
            None => (book.locate(address)).and_then(|it| Some((it.entry.shape?, it.offset))),
        };
        let parts = std::iter::successors(whole, |&(shape, offset)| {
            let part = book.part_at(shape, offset)?;
            Some((part.shape, offset - part.start))
        });
        let innermost = parts.take(MOST_NESTED_FIELDS).last();
        innermost.is_some_and(|(shape, offset)| offset == 0 && shape.ty.pointee().is_some())
    }
}
