//! The modes that `build.rs` compiled from `data/`.

use super::table::Table;
use crate::Style;

pub struct Builtin {
    pub id: &'static str,
    pub dialect: &'static str,
    pub style: Style,
    pub cleo_extensions: &'static [&'static str],
    /// Positions in `TABLES`, the one that wins first.
    pub tables: &'static [u8],
}

// Defines TABLES, MODES and DEFAULTS.
include!(concat!(env!("OUT_DIR"), "/builtin.rs"));

pub fn find(id: &str) -> Option<&'static Builtin> {
    MODES.iter().find(|mode| mode.id.eq_ignore_ascii_case(id))
}
