//! The dialects that the build script compiled from `data/`.

use std::borrow::Cow;

use crate::tables::{Index, Pools, Rows, Settings, Tables};
use crate::*;

pub struct Builtin {
    pub id: &'static str,
    pub is_game: bool,
    pub settings: Settings,
    pub tables: fn() -> Tables,
}

include!(concat!(env!("OUT_DIR"), "/builtin.rs"));

fn pools() -> Pools {
    Pools {
        builtin_text: TEXT,
        builtin_params: &PARAMS,
        ..Pools::default()
    }
}

/// The games, then their variants.
pub fn all() -> impl Iterator<Item = &'static Builtin> {
    BUILTINS.iter()
}

pub fn find(id: &str) -> Option<&'static Builtin> {
    all().find(|builtin| builtin.id.eq_ignore_ascii_case(id))
}
