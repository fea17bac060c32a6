//! The names that a mode predefines: constants, globals, arrays and models.

use std::ptr;

use crate::Mode;
use crate::store::layout::Section;
use crate::store::table::{Row, Table};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    Int(i32),
    /// An integer local: `TIMERA` is 32 in San Andreas and -2 in the Stories games.
    Local(i32),
}

/// A global array of the game's own main script.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Array<'m> {
    pub name: &'m str,
    pub slot: u32,
    pub len: u32,
}

impl Mode {
    pub fn constant(&self, name: &[u8]) -> Option<Constant> {
        self.find(Section::Constants, name)
            .map(|(_, row)| constant(row))
    }

    pub fn constants(&self) -> impl Iterator<Item = (&str, Constant)> {
        self.rows(Section::Constants)
            .map(|(_, row)| (row.name, constant(row)))
    }

    /// The slot of a named global. The name has no `$`.
    pub fn global(&self, name: &[u8]) -> Option<u32> {
        let (table, row) = self.find(Section::Globals, name)?;
        (!self.is_renamed(table, row.number)).then_some(row.number)
    }

    /// The name of a slot. Sanny Builder never allocates a slot that has one.
    pub fn global_name(&self, slot: u32) -> Option<&str> {
        let rows = self
            .tables()
            .flat_map(|table| table.section(Section::Globals).numbered(slot));
        // A later file may have moved a name to another slot.
        rows.map(|row| row.name)
            .find(|name| self.global(name.as_bytes()) == Some(slot))
    }

    pub fn globals(&self) -> impl Iterator<Item = (&str, u32)> {
        let rows = self
            .rows(Section::Globals)
            .filter(|(table, row)| !self.is_renamed(table, row.number));
        rows.map(|(_, row)| (row.name, row.number))
    }

    /// Whether a user's file above `table` gives the slot to another variable.
    fn is_renamed(&self, table: &Table, slot: u32) -> bool {
        let mut above = self
            .loaded_tables()
            .take_while(|&loaded| !ptr::eq(loaded, table));
        above.any(|loaded| {
            loaded
                .section(Section::Globals)
                .numbered(slot)
                .next()
                .is_some()
        })
    }

    pub fn array(&self, name: &[u8]) -> Option<Array<'_>> {
        self.find(Section::Arrays, name).map(|(_, row)| array(row))
    }

    pub fn arrays(&self) -> impl Iterator<Item = Array<'_>> {
        self.rows(Section::Arrays).map(|(_, row)| array(row))
    }

    /// The id of a `#NAME` that the mode knows beyond the dialect's default models.
    pub fn model(&self, name: &[u8]) -> Option<i32> {
        self.find(Section::Models, name)
            .map(|(_, row)| row.number as i32)
    }

    pub fn models(&self) -> impl Iterator<Item = (&str, i32)> {
        self.rows(Section::Models)
            .map(|(_, row)| (row.name, row.number as i32))
    }

    /// The id of a pickup or another common object of the stock map, for a script with no object
    /// table. A main script must put the name in its table instead.
    pub fn level_model(&self, name: &[u8]) -> Option<i32> {
        self.find(Section::LevelModels, name)
            .map(|(_, row)| row.number as i32)
    }
}

fn constant(row: Row<'_>) -> Constant {
    match row.extra {
        0 => Constant::Int(row.number as i32),
        _ => Constant::Local(row.number as i32),
    }
}

fn array(row: Row<'_>) -> Array<'_> {
    Array {
        name: row.name,
        slot: row.number,
        len: row.extra,
    }
}
