//! Facts about commands that their signatures do not show.

use serde::Deserialize;

/// A fact about a command. Unlike a [`Role`](crate::Role), any number of commands can have it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Attribute {
    /// The next instruction never runs after it. Commands with a role need not say so.
    EndsFlow,
    /// It may return from a subroutine. Commands with a role need not say so.
    MayReturn,
    /// It lets a script get at the locals of any script by their slots.
    ReachesLocals,
    /// Where it takes a model, -1 means any.
    TakesAnyModel,
    /// Sanny Builder lets a source leave out all of its operands.
    OptionalOperands,
    /// Its text operands name things in the game's files.
    NamesAssets,
    /// Its `x`, `y` and `z` are a direction or a place on the screen.
    OffTheMap,
    /// The game has no handler for it, but the Opcodes Restoration Project adds one.
    Restored,
}

impl Attribute {
    pub(crate) fn bit(self) -> u32 {
        1 << self as u32
    }
}
