//! Moves a program from one game to another, from IR to IR.
//!
//! Commands, constants and models map by name and by rule, never by number. What has no known
//! equivalent is entered in the [`Ledger`] and never replaced by a guess. This crate knows no syntax
//! and no byte encoding, and does no I/O.

mod addresses;
mod calls;
mod classes;
pub mod codes;
mod commands;
mod compared;
mod constants;
mod executable;
mod fitting;
mod formulas;
mod globals;
mod glossary;
mod jumps;
mod lack;
mod layout;
mod ledger;
mod libraries;
mod main_globals;
mod meanings;
mod notes;
mod operands;
mod operators;
mod own_globals;
mod pass;
mod player;
mod plugins;
mod questions;
mod rules;
mod signature;
pub mod similar;
mod small_floats;
mod stand_ins;
mod variables;

pub use executable::move_names;
pub use fitting::SourceVariables;
pub use glossary::Glossary;
pub use ledger::{Closed, Ledger, Tally};
pub use pass::translate;
pub use questions::{OpenQuestion, Question};
pub use rules::Rules;
pub use stand_ins::commands_with_stand_ins;
