//! Rewrites from IR to IR. Each keeps the compiled bytes, unless it says otherwise.
//!
//! A pass that adds or compares variables needs [`fix_slots`] to have run.

mod calls_to_commands;
mod edit;
mod fix_slots;
mod flatten_loops;
mod flatten_switches;
mod flatten_tests;
mod foreign_calls_to_commands;
mod functions_to_routines;
mod lift_invalid_conditions;
mod name_opcodes;
mod operators_to_commands;
mod plain_returns;
mod recall_names;
mod recover_loops;
mod retype_uses;
mod routines_to_functions;
mod split_by_file;
mod split_computations;
mod split_scopes;
mod to_builtin_dialect;

pub use calls_to_commands::*;
pub use edit::{each_stmt, each_stmt_mut, is_code, label_scopes, rewrite};
pub use fix_slots::*;
pub use flatten_loops::*;
pub use flatten_switches::*;
pub use flatten_tests::*;
pub use foreign_calls_to_commands::*;
pub use functions_to_routines::*;
pub use lift_invalid_conditions::*;
pub use name_opcodes::*;
pub use operators_to_commands::*;
pub use plain_returns::*;
pub use recall_names::*;
pub use recover_loops::*;
pub use retype_uses::*;
pub use routines_to_functions::*;
pub use split_by_file::*;
pub use split_computations::*;
pub use split_scopes::*;
pub use to_builtin_dialect::*;
