//! How close a source has to stay to the program that it is printed from.

/// What a printed source keeps of its program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fidelity {
    /// It builds to the same bytes, wherever the syntax can say them.
    Bytes,
    /// It does the same, and is written as a person would write it.
    Behaviour,
}
