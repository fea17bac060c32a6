//! What runs a pass over the statements and scripts of a program.

pub(crate) mod expand;
pub(crate) mod labeller;
pub mod per_script;
pub(crate) mod rewrite;
