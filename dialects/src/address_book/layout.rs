//! What lies at an offset of an object or an array.

use std::fmt::Write;

use super::{AddressBook, CType, Entry, Kind, Location, Shape};

/// Ends a user's class that holds, or is based on, itself.
const MOST_DEPTH: usize = 16;

/// An element of an array, or a field.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Part<'b> {
    pub start: u32,
    pub shape: Shape<'b>,
    /// `None` for an element.
    pub field: Option<Entry<'b>>,
    pub index: u32,
}

impl AddressBook {
    fn class(&self, name: &str) -> Option<Entry<'_>> {
        self.layers().find_map(|pages| pages.class(name))
    }

    /// The class as a type, if the book has it.
    pub fn class_named(&self, name: &str) -> Option<CType<'_>> {
        self.class(name).map(|it| CType(it.name))
    }

    /// The class, then its bases.
    pub fn lineage<'b>(&'b self, class: CType<'b>) -> impl Iterator<Item = CType<'b>> {
        let base = |it: &CType<'b>| Some(self.class(it.0)?.shape?.ty);
        std::iter::successors(Some(class), base).take(MOST_DEPTH)
    }

    /// With those of its bases.
    pub fn fields_of<'b>(&'b self, class: CType<'b>) -> impl Iterator<Item = Entry<'b>> {
        self.lineage(class)
            .flat_map(|class| self.layers().flat_map(move |it| it.fields_of(class.0)))
    }

    fn size_of(&self, ty: CType) -> Option<u32> {
        let size = ty.scalar_size().or_else(|| Some(self.class(ty.0)?.number));
        size.filter(|&size| size > 0)
    }

    /// Of an array with no length, only the first element is certain.
    pub(super) fn covers(&self, shape: Shape, offset: u32) -> bool {
        let is_inside = |size| offset / size < shape.length.unwrap_or(1);
        offset == 0 || self.size_of(shape.ty).is_some_and(is_inside)
    }

    /// The part of `whole` that holds the byte at `offset`. A number or a pointer has none.
    pub fn part_at<'b>(&'b self, whole: Shape<'b>, offset: u32) -> Option<Part<'b>> {
        if whole.length != Some(1) {
            let index = self.size_of(whole.ty).map_or(0, |size| offset / size);
            return self
                .element(whole, index)
                .filter(|_| self.covers(whole, offset));
        }
        let holds_it = |part: &Part| {
            (offset.checked_sub(part.start)).is_some_and(|rest| self.covers(part.shape, rest))
        };
        self.fields_of(whole.ty).filter_map(field).find(holds_it)
    }

    /// The element or the field of `whole` that `part` is in another game.
    pub fn same_part<'b>(&'b self, whole: Shape<'b>, part: &Part) -> Option<Part<'b>> {
        let Some(wanted) = part.field else {
            return self.element(whole, part.index);
        };
        let is_it = |it: &Entry| it.short_name().eq_ignore_ascii_case(wanted.short_name());
        self.fields_of(whole.ty).find(is_it).and_then(field)
    }

    fn element<'b>(&self, array: Shape<'b>, index: u32) -> Option<Part<'b>> {
        let start = match index {
            0 => 0,
            _ if index >= array.length.unwrap_or(1) => return None,
            _ => self.size_of(array.ty)?.checked_mul(index)?,
        };
        Some(Part {
            start,
            shape: array.ty.into(),
            field: None,
            index,
        })
    }

    /// For a person: `CTimer::ms_fTimeScale`, `CWorld::Players[0].m_nMoney` or `CPed::Say+0x1A`.
    pub fn describe(&self, location: Location<'_>) -> String {
        let (mut text, mut offset) = (location.entry.name.to_owned(), location.offset);
        let mut shape = (location.entry.shape).filter(|_| location.entry.kind == Kind::Variable);
        for _ in 0..MOST_DEPTH {
            let whole = shape.filter(|_| offset > 0);
            let Some(part) = whole.and_then(|it| self.part_at(it, offset)) else {
                break;
            };
            let _ = match part.field {
                Some(field) => write!(text, ".{}", field.short_name()),
                None => write!(text, "[{}]", part.index),
            };
            (shape, offset) = (Some(part.shape), offset - part.start);
        }
        if offset > 0 {
            let _ = write!(text, "+0x{offset:X}");
        }
        text
    }
}

fn field(entry: Entry<'_>) -> Option<Part<'_>> {
    Some(Part {
        start: entry.number,
        shape: entry.shape?,
        field: Some(entry),
        index: 0,
    })
}
