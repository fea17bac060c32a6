//! From any construct down to those that one syntax has. A printer runs these first.

pub(crate) mod calls_to_commands;
pub(crate) mod clear_locals;
pub(crate) mod complements_to_arithmetic;
pub(crate) mod fix_slots;
pub(crate) mod flatten_loops;
pub(crate) mod flatten_switches;
pub(crate) mod flatten_tests;
pub(crate) mod foreign_calls_to_commands;
pub(crate) mod functions_to_routines;
mod guard_results;
pub(crate) mod join_declarations;
pub(crate) mod lift_invalid_conditions;
pub(crate) mod name_members;
pub(crate) mod openings;
pub(crate) mod plain_returns;
pub(crate) mod recall_names;
pub(crate) mod retype_uses;
pub(crate) mod split_by_file;
pub(crate) mod split_computations;
pub(crate) mod split_scopes;
pub(crate) mod steps;
pub(crate) mod to_builtin_dialect;
pub(crate) mod unnest_functions;
