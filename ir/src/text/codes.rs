//! The problems that the IR's reader and verifier report.

crate::codes! {
    BAD_TEXT = "S0500", "The line is not in the IR's text form. `scmc build --emit ir` on any source prints an example, and docs/contributing/ir.md has the grammar.";
    OTHER_TARGET = "S0501", "The IR was printed by a later release of scmc, or for another game. Its first two lines say which.";
    ILL_FORMED = "S0502", "The IR reads as text, but is not a program that a frontend could have made. The message says which rule it breaks.";
    INTERNAL = "S0503", "scmc made a faulty program of a source in which it found no error. That is a bug in scmc: please report it, with the source.";
    ILL_TYPED = "S0504", "The IR uses an operand at another type than its own, and the game would misread it or write past it. If the cell is meant to be read both ways, declare the variable `untyped`, or add a `view` of it.";
}
