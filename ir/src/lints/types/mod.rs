//! Values of one kind where another is needed.

pub(super) mod call_count;
pub(super) mod condition;
pub(super) mod constant_group;
pub(super) mod declared_handles;
pub(super) mod format;
pub(super) mod handle_kind;
pub(super) mod operation;
pub(super) mod stored_value;
pub(super) mod value;
