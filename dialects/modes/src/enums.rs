//! Enums, written `Font.Menu`.

use std::fmt;

use crate::Mode;
use crate::store::layout::Section;
use crate::store::table::{Row, Table};

#[derive(Clone, Copy)]
pub struct Enum<'m> {
    table: &'m Table,
    row: Row<'m>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EnumValue<'m> {
    Int(i32),
    Text(&'m str),
}

impl Mode {
    pub fn enumeration(&self, name: &[u8]) -> Option<Enum<'_>> {
        self.find(Section::Enums, name).map(Enum::new)
    }

    pub fn enumerations(&self) -> impl Iterator<Item = Enum<'_>> {
        self.rows(Section::Enums).map(Enum::new)
    }
}

impl<'m> Enum<'m> {
    pub(crate) fn new((table, row): (&'m Table, Row<'m>)) -> Self {
        Enum { table, row }
    }

    pub fn name(&self) -> &'m str {
        self.row.name
    }

    pub fn member(&self, name: &[u8]) -> Option<EnumValue<'m>> {
        self.table
            .section(Section::Values)
            .named(name, self.row.children())
            .next()
            .map(value)
    }

    /// In order of declaration.
    pub fn members(&self) -> impl Iterator<Item = (&'m str, EnumValue<'m>)> + use<'m> {
        self.table
            .section(Section::Values)
            .within(self.row.children())
            .map(|row| (row.name, value(row)))
    }
}

fn value(row: Row<'_>) -> EnumValue<'_> {
    match row.extra {
        0 => EnumValue::Int(row.number as i32),
        _ => EnumValue::Text(row.text),
    }
}

impl fmt::Debug for Enum<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "enum {}", self.name())
    }
}
