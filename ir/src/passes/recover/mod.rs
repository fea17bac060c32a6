//! From plain instructions up to what a person would write. Decompiling is made of these.

pub(crate) mod control_flow;
pub(crate) mod flat;
pub(crate) mod foreign_calls;
pub(crate) mod infer_arrays;
pub(crate) mod infer_types;
pub(crate) mod loops;
pub(crate) mod name_constants;
pub(crate) mod name_handles;
pub(crate) mod name_labels;
pub(crate) mod name_opcodes;
pub(crate) mod operators;
pub(crate) mod routines_to_functions;
pub(crate) mod scopes;
pub(crate) mod source;
