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
    /// Its first operand is no longer a handle afterwards.
    DeletesHandle,
    /// It does no harm with a handle that is deleted or was never set.
    TakesStaleHandle,
    /// It loads the models that it takes, or tests that they are loaded.
    RequestsModel,
    /// The models that it takes have to be loaded.
    NeedsModel,
    /// Its models have to be vehicles'.
    TakesVehicleModel,
    /// Its models have to be people's.
    TakesPersonModel,
    /// Its last text is a format, as for C's `printf`, and its list has the values.
    TakesFormat,
    /// Its last text is a format, as for C's `scanf`, and its list gets the values.
    ScansFormat,
    /// It reads text as UTF-8, and not in the code page of the game's font.
    TakesUtf8,
    /// It uses the address of its `any` operand, or of its last, and so may write beyond it, or later.
    TakesAddress,
    /// Its integer and text operands take values of other types too.
    LooselyTyped,
    /// It is no condition, but tells by the compare flag whether it worked.
    MaySetFlag,
    /// It lets the game do work that a loop may be waiting for.
    Waits,
    /// With the same operands it gives the same answer, until the script waits.
    Steady,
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
    /// The short texts that it reads are keys of the game's texts.
    TakesTextKeys,
    /// The game has no handler for it, but the Opcodes Restoration Project adds one.
    Restored,
    /// The sources disagree on whether the game has a handler for it.
    Unconfirmed,
    /// It remembers where its `global` operand lies, so no other operand will do.
    KeepsGlobal,
    /// It is CLEO's, but reads its first operand as the game reads a key: as 8 bytes with no type.
    ReadsBareText,
    /// It is CLEO's, but hands its list to the game, which reads only numbers there.
    PassesNumbers,
    /// An earlier table had integers for its floats, so sources that pass one must still build.
    ToleratesIntegers,
}

impl Attribute {
    pub(crate) fn bit(self) -> u32 {
        1 << self as u32
    }
}
