//! Classes and their members. Every table of a mode may add members to a class.

use std::{fmt, iter};

use crate::store::layout::{self, Section};
use crate::store::table::{Row, Table};
use crate::{Enum, EnumValue, Mode, PropertyOperator, Side};

/// Ends a chain of parents that a user's file made circular.
const MAX_LINEAGE: usize = 8;

#[derive(Clone, Copy, Debug)]
pub struct Class<'m> {
    mode: &'m Mode,
    name: &'m str,
}

/// One form of a class member.
#[derive(Clone, Copy)]
pub struct Member<'m> {
    /// The class that defines it, which for an inherited member is a parent.
    pub class: &'m str,
    pub name: &'m str,
    pub opcode: u16,
    pub kind: MemberKind,
    /// The Library's name of the command, where commands may share the opcode. Else empty.
    pub command: &'m str,
    mode: &'m Mode,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemberKind {
    /// In SBL modes, constructors too.
    Method,
    Condition,
    /// In INI modes, constructors too. If `callable`, the other side of the operator may be an
    /// argument instead: the first if the property is on the right, else the last.
    Property {
        operator: PropertyOperator,
        side: Side,
        callable: bool,
    },
}

impl Mode {
    pub fn class(&self, name: &[u8]) -> Option<Class<'_>> {
        self.find(Section::Classes, name).map(|(_, row)| Class {
            mode: self,
            name: row.name,
        })
    }

    pub fn classes(&self) -> impl Iterator<Item = Class<'_>> {
        self.rows(Section::Classes).map(|(_, row)| Class {
            mode: self,
            name: row.name,
        })
    }

    /// Every member that stands for an opcode, in the class that defines it. This scans them all.
    pub fn members_with_opcode(&self, opcode: u16) -> impl Iterator<Item = Member<'_>> {
        self.classes()
            .flat_map(Class::own_members)
            .filter(move |member| member.opcode == opcode)
    }
}

impl<'m> Class<'m> {
    pub fn name(&self) -> &'m str {
        self.name
    }

    /// The class that this one inherits members from.
    pub fn parent(&self) -> Option<Class<'m>> {
        let parent = self
            .parts()
            .map(|(_, row)| row.text)
            .find(|parent| !parent.is_empty())?;
        self.mode.class(parent.as_bytes())
    }

    /// All forms of a member, best first and inherited ones last. A property has one for each
    /// operator and side; a method has several if it is overloaded or two extensions define it.
    pub fn members_named<'n>(
        &self,
        name: &'n [u8],
    ) -> impl Iterator<Item = Member<'m>> + use<'m, 'n> {
        let mode = self.mode;
        self.lineage()
            .flat_map(Class::parts)
            .flat_map(move |(table, class)| {
                let rows = table
                    .section(Section::Members)
                    .named(name, class.children());
                rows.map(move |row| Member::new(mode, class.name, row))
            })
    }

    /// All forms of all members, inherited ones last.
    pub fn members(&self) -> impl Iterator<Item = Member<'m>> + use<'m> {
        self.lineage().flat_map(Class::own_members)
    }

    fn own_members(self) -> impl Iterator<Item = Member<'m>> {
        self.parts().flat_map(move |(table, class)| {
            let rows = table.section(Section::Members).within(class.children());
            rows.map(move |row| Member::new(self.mode, class.name, row))
        })
    }

    fn lineage(self) -> impl Iterator<Item = Class<'m>> {
        iter::successors(Some(self), Class::parent).take(MAX_LINEAGE)
    }

    fn parts(self) -> impl Iterator<Item = (&'m Table, Row<'m>)> {
        let name = self.name.as_bytes();
        self.mode
            .tables()
            .filter_map(move |table| Some((table, table.section(Section::Classes).find(name)?)))
    }
}

impl<'m> Member<'m> {
    fn new(mode: &'m Mode, class: &'m str, row: Row<'m>) -> Self {
        let kind = match row.extra {
            layout::METHOD => MemberKind::Method,
            layout::CONDITION => MemberKind::Condition,
            property => {
                let [operator, is_right, callable, _] = property.to_le_bytes();
                MemberKind::Property {
                    operator: layout::OPERATORS[usize::from(operator)],
                    side: if is_right != 0 {
                        Side::Right
                    } else {
                        Side::Left
                    },
                    callable: callable != 0,
                }
            }
        };
        Member {
            class,
            name: row.name,
            opcode: row.number as u16,
            kind,
            command: row.text,
            mode,
        }
    }

    /// The value of a bare word among the arguments: `CivMale` in `Actor.Create(CivMale, …)`.
    pub fn bare_value(&self, name: &[u8]) -> Option<i32> {
        match self.bare_enum()?.1.member(name)? {
            EnumValue::Int(value) => Some(value),
            EnumValue::Text(_) => None,
        }
    }

    /// The argument that takes bare words, counting a result or handle as 0, and those words.
    pub fn bare_enum(&self) -> Option<(usize, Enum<'m>)> {
        self.mode.tables().find_map(|table| {
            let mut rows = table
                .section(Section::BareEnums)
                .named(self.name.as_bytes(), 0..usize::MAX);
            rows.find_map(|row| {
                let mut place = row.text.chars();
                let argument = place.next()? as usize;
                place
                    .as_str()
                    .eq_ignore_ascii_case(self.class)
                    .then(|| (argument, Enum::new((table, row))))
            })
        })
    }
}

impl fmt::Debug for Member<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}.{} {:04X} {:?}",
            self.class, self.name, self.opcode, self.kind
        )
    }
}
