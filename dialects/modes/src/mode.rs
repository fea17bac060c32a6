//! A mode is a stack of tables: the built-in ones, under those that the user loaded.

use std::fmt;
use std::sync::Arc;

use crate::store::builtin::{self, Builtin};
use crate::store::layout::Section;
use crate::store::table::{Row, Table};

/// The ids of the built-in modes, as Sanny Builder spells them.
pub fn mode_ids() -> impl Iterator<Item = &'static str> {
    builtin::MODES.iter().map(|mode| mode.id)
}

/// The id of the dialect that a mode compiles for.
pub fn dialect_of_mode(mode: &str) -> Option<&'static str> {
    builtin::find(mode).map(|mode| mode.dialect)
}

/// The modes to consider for a dialect when none is named, the default first. A variant such as
/// `vc-ps2` that has no mode of its own takes its game's.
pub fn modes_of_dialect(dialect: &str) -> impl Iterator<Item = &'static str> + use<> {
    let find = |dialect: &str| {
        builtin::DEFAULTS
            .iter()
            .find(|(id, _)| id.eq_ignore_ascii_case(dialect))
    };
    let defaults = find(dialect).or_else(|| find(dialect.split_once('-')?.0));
    defaults
        .into_iter()
        .flat_map(|(_, modes)| modes.iter().copied())
}

/// Where a mode takes its commands from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// INI lines, which may reorder the operands.
    Ini,
    /// The Sanny Builder Library, whose operands are written in binary order.
    Sbl,
}

/// An edit mode. Cheap to make and to clone.
#[derive(Clone)]
pub struct Mode {
    builtin: &'static Builtin,
    loaded: Vec<Arc<Table>>,
}

impl Mode {
    pub fn builtin(id: &str) -> Option<Mode> {
        builtin::find(id).map(|builtin| Mode {
            builtin,
            loaded: Vec::new(),
        })
    }

    pub fn id(&self) -> &'static str {
        self.builtin.id
    }

    pub fn dialect(&self) -> &'static str {
        self.builtin.dialect
    }

    pub fn style(&self) -> Style {
        self.builtin.style
    }

    /// The Library extensions that `{$CLEO}` enables, `CLEO` included.
    pub fn cleo_extensions(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.builtin.cleo_extensions.iter().copied()
    }

    pub(crate) fn push(&mut self, table: Table) {
        self.loaded.push(Arc::new(table));
    }

    /// The table that wins comes first.
    pub(crate) fn tables(&self) -> impl Iterator<Item = &Table> {
        let builtin = self
            .builtin
            .tables
            .iter()
            .map(|&at| &builtin::TABLES[usize::from(at)]);
        self.loaded_tables().chain(builtin)
    }

    pub(crate) fn loaded_tables(&self) -> impl Iterator<Item = &Table> {
        self.loaded.iter().rev().map(Arc::as_ref)
    }

    pub(crate) fn find(&self, section: Section, name: &[u8]) -> Option<(&Table, Row<'_>)> {
        self.tables()
            .find_map(|table| Some((table, table.section(section).find(name)?)))
    }

    /// A section's rows, without those that another table replaced.
    pub(crate) fn rows(&self, section: Section) -> impl Iterator<Item = (&Table, Row<'_>)> {
        self.tables().enumerate().flat_map(move |(depth, table)| {
            let is_current = move |row: &Row| {
                let mut above = self.tables().take(depth);
                above.all(|table| table.section(section).find(row.name.as_bytes()).is_none())
            };
            table
                .section(section)
                .all()
                .filter(is_current)
                .map(move |row| (table, row))
        })
    }
}

impl fmt::Debug for Mode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Mode")
            .field("id", &self.id())
            .finish_non_exhaustive()
    }
}
