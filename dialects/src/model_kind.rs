//! What the models of each range of numbers are.

use serde::Deserialize;

/// A model may be of several kinds, or of none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ModelKind {
    Person,
    Vehicle,
    Weapon,
    /// It needs no request: the game keeps it in memory, or loads it by name.
    Resident,
}
