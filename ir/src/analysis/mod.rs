//! Facts about a program. Nothing here changes one.

mod accesses;
mod aliases;
mod arguments;
mod control;
mod cycles;
mod expectations;
mod frames;
mod game_calls;
mod graph;
mod labels;
mod liveness;
mod main_globals;
mod marks;
mod missions;
mod models;
mod outcomes;
mod placement;
mod scopes;
mod slots;
mod types;

pub(crate) use accesses::each_operand_of;
pub use accesses::{Access, subscript_of};
pub use aliases::Aliases;
pub(crate) use arguments::arguments_at;
pub use arguments::{fill_arguments, left_out_arguments, takes_short_calls};
pub use control::{command_of, ends_flow, never_continues, reaches_end, role_of, unit_head};
pub(crate) use control::{is_condition, twin_role};
pub(crate) use cycles::Cycles;
pub(crate) use expectations::{Expectations, Expected, OperandUse, index_of};
pub use frames::{Frames, LocalsInUse};
pub(crate) use game_calls::CallPlan;
pub use game_calls::{CallCommand, declaration_fault};
pub use graph::{Edge, Graph, Links, Neighbours, Node, Step, Transfer};
pub(crate) use labels::label_scopes_in;
pub use labels::{label_scopes, label_uses};
pub(crate) use liveness::stays_in_frame;
pub use liveness::{CellSet, Liveness, cell_run, locals_read_first};
pub use main_globals::MainGlobal;
pub use marks::Mark;
pub use missions::{keeping_old_locals, mission_heads, run_by};
pub use models::{
    first_uses, model_symbol, model_table, model_table_for, model_uses, model_uses_in,
    models_in_use,
};
pub use outcomes::Outcomes;
pub use placement::{Area, Cells, Placement};
pub(crate) use scopes::walk_body_with_scopes;
pub use scopes::walk_with_scopes;
pub use slots::{
    FIRST_GLOBAL, GlobalSpace, first_local, is_called, is_in_mission, locals_end, mission_locals,
    next_slots, sharing_mission, signature, size_of, slot_of, width_of,
};
pub use types::{converted_from, is_int_constant, is_text, is_text_parameter, type_of};
