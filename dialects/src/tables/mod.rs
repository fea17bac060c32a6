//! How a dialect is stored. The build script fills these tables with the code that loads a user's
//! file at run time, and writes them out as static data, hash tables included.

mod alternators;
mod apply;
mod attributes;
mod commands;
mod constants;
mod define;
mod index;
mod model_kinds;
mod storage;

use std::borrow::Cow;

pub use apply::Context;
pub use define::Replace;
pub use index::Index;
pub use storage::{Pools, Rows};

use crate::{AlternatorId, CleoKind, CommandId, Features, Limits, Operator, Role};

#[derive(Clone, Default)]
pub struct Tables {
    pub id: Cow<'static, str>,
    pub game: Cow<'static, str>,
    pub title: Cow<'static, str>,
    pub level_file: Option<Cow<'static, str>>,
    /// Oldest first.
    pub cleo_versions: Cow<'static, [u8]>,
    pub cleo_kind: CleoKind,
    pub adhoc_version: Option<u8>,
    /// 0 while only built-in tables are in; each later table outranks those before.
    pub layer: u32,
    pub pools: Pools,

    pub commands: Rows<{ commands::COLUMNS }>,
    /// One for each `Naming`.
    pub command_names: [Index; 2],
    pub opcodes: Index,
    /// Indexed by the role.
    pub roles: Cow<'static, [Option<(Role, CommandId)>]>,
    pub attribute_rules: Rows<{ attributes::COLUMNS }>,

    /// A name, and a span of `alternatives`.
    pub alternators: Rows<4>,
    pub alternator_names: Index,
    pub alternatives: Cow<'static, [CommandId]>,
    /// Indexed by the operator.
    pub operators: Cow<'static, [Option<(Operator, AlternatorId)>]>,

    /// A name, a value and a group.
    pub constants: Rows<5>,
    pub constant_names: Index,
    /// A name and a kind.
    pub groups: Rows<3>,
    pub model_kinds: Rows<{ model_kinds::COLUMNS }>,
    pub entities: Rows<2>,
    pub level_models: Rows<2>,
    pub level_model_names: Index,
}

/// Apart from the tables, so that a command-line option changes them without a copy of those.
#[derive(Clone, Copy)]
pub struct Settings {
    pub features: Features,
    pub limits: Limits,
}

impl Tables {
    /// Puts the hash chains in order of rank. Due after every table.
    pub fn finish(&mut self) {
        self.rank_commands();
        self.mark_operators();
        self.rank_constants();
    }
}

fn set_slot<T: Clone>(slots: &mut Cow<'static, [Option<T>]>, index: usize, value: Option<T>) {
    let slots = slots.to_mut();
    if slots.len() <= index {
        slots.resize(index + 1, None);
    }
    slots[index] = value;
}

/// Groups, entities and alternators have 16-bit ids, and the first two are searched in turn.
fn small_id(count: u32, what: &str) -> Result<u16, String> {
    const MOST: u32 = 4096;
    if count >= MOST {
        return Err(format!("a dialect holds at most {MOST} {what}"));
    }
    Ok(count as u16)
}
