//! The program: its tables, statements, actions and operands, and the ways to walk and make them.

pub(crate) mod action;
pub(crate) mod build;
pub(crate) mod fidelity;
pub(crate) mod ids;
pub(crate) mod operand;
pub mod parallel;
pub(crate) mod program;
pub(crate) mod statement;
pub(crate) mod symbol;
pub(crate) mod walk;
