//! Rewrites from IR to IR. Each keeps the compiled bytes, unless it says otherwise.
//!
//! A pass that adds or compares variables needs [`fix_slots`] to have run.

mod comment_addresses;
pub(crate) mod driver;
mod fit;
mod optimise;
mod place_temporaries;
mod readable;
pub(crate) mod recover;
pub(crate) mod reduce;
mod view_reused_cells;

pub use driver::labeller::{Labeller, Renumbering, edit_with_labels};
pub use driver::per_script;
pub use driver::rewrite::{edit_where, rewrite, rewrite_where};

pub use comment_addresses::comment_addresses;
pub use fit::{Fitted, Fitting, Remark};
pub use optimise::{FixedLayouts, Reliance, fixed_layouts, optimise};
pub use place_temporaries::{place_temporaries, place_with_temporaries};

pub use readable::{
    Idiom, adopt_idiom, branches_to_ifs, drop_true_tests, is_for_pc, structure_jumps,
};

pub use recover::control_flow::drop_unused_labels;
pub use recover::foreign_calls::recover_foreign_calls;
pub use recover::infer_arrays::renumber_vars;
pub use recover::loops::{may_recover_loop, recover_loops};
pub use recover::name_opcodes::name_opcodes_in;
pub use recover::routines_to_functions::routines_to_functions;
pub use recover::scopes::{OuterCall, recover_scopes};
pub use recover::source::{Recovery, recover_source};

pub use reduce::calls_to_commands::{call_command, calls_to_commands, return_command, twin_of};
pub use reduce::clear_locals::clear_routine_locals;
pub use reduce::complements_to_arithmetic::{complements_to_arithmetic, is_complement};
pub use reduce::fix_slots::fix_slots;
pub use reduce::flatten_loops::{Exits, flatten_loops_in};
pub use reduce::flatten_switches::{flatten_switches_in, take_closing_break};
pub use reduce::flatten_tests::flatten_tests_in;
pub use reduce::foreign_calls_to_commands::foreign_calls_to_commands;
pub use reduce::functions_to_routines::{
    Trimmings, functions_to_plain_routines, functions_to_routines, has_routine_scope, has_routines,
};
pub use reduce::join_declarations::join_declarations;
pub use reduce::lift_invalid_conditions::lift_invalid_conditions;
pub use reduce::name_members::name_members;
pub use reduce::plain_returns::plain_returns;
pub use reduce::recall_names::recall_names;
pub use reduce::retype_uses::{Demands, Retyping, Use};
pub use reduce::split_by_file::split_by_file;
pub use reduce::split_computations::{split_computations, split_simple_computations_in};
pub use reduce::split_scopes::{Stretch, split_into, stretches_in};
pub use reduce::to_builtin_dialect::to_builtin_dialect;
pub use reduce::unnest_functions::unnest_functions;

pub use view_reused_cells::{Reuse, view_reused_cells};

pub use crate::released::in_passes::*;
