//! Facts about a program. Nothing here changes one.

mod control;
mod labels;
mod models;
mod slots;
mod types;

pub use control::{command_of, ends_flow, reaches_end, role_of};
pub use labels::label_scopes;
pub(crate) use labels::{label_scopes_in, label_uses};
pub use models::{
    first_uses, model_symbol, model_table, model_table_for, model_uses, model_uses_in,
    models_in_use,
};
pub use slots::{
    FIRST_GLOBAL, GlobalSpace, first_local, locals_end, mission_locals, next_slots,
    sharing_mission, size_of, slot_of, width_of,
};
pub use types::{is_text, type_of};
