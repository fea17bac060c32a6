//! The names of the functions, variables and fields in a game's executable.
//!
//! The built-in books are read on first use, so a script that names no address pays nothing.

mod entry;
mod layout;
mod pages;

use std::sync::{Arc, LazyLock};

pub use entry::{CType, Convention, Entry, Kind, Shape, Signature, is_name};
pub use layout::Part;
use pages::Pages;

use crate::DialectError;
use crate::schema::AddressLists;

/// No executable is loaded below this, so a smaller number is a size or an offset.
pub const LOWEST_ADDRESS: u32 = 0x10000;
/// The books do not say where a function ends. Few are longer than this.
const LONGEST_FUNCTION: u32 = 0x4000;

/// Names ignore letter case. A later table's entry replaces the earlier ones of its name.
#[derive(Clone, Default)]
pub struct AddressBook {
    builtin: Option<&'static LazyLock<Pages>>,
    /// From users' tables, oldest first.
    added: Vec<Arc<Pages>>,
}

/// A byte of a function or of a variable.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Location<'b> {
    pub entry: Entry<'b>,
    pub offset: u32,
}

impl Kind {
    /// Those that a source can name.
    const NAMED: [Self; 3] = [Self::Function, Self::Variable, Self::Field];
}

impl AddressBook {
    /// A variant is another executable, and gets an empty book.
    pub(crate) fn builtin(id: &str) -> Self {
        Self {
            builtin: pages::builtin(id),
            added: Vec::new(),
        }
    }

    pub(crate) fn add(&mut self, lists: &AddressLists, text: &str) -> Result<(), DialectError> {
        self.added.push(Arc::new(Pages::read(lists, text)?));
        Ok(())
    }

    /// Newest first.
    fn layers(&self) -> impl Iterator<Item = &Pages> {
        let builtin = self.builtin.into_iter().map(LazyLock::force);
        let builtin = builtin.map(|pages| -> &Pages { pages });
        self.added.iter().rev().map(|it| &**it).chain(builtin)
    }

    fn is_current(&self, entry: &Entry, layer: usize) -> bool {
        (self.layers().take(layer)).all(|newer| newer.named(entry.name).is_empty())
    }

    pub fn is_empty(&self) -> bool {
        self.builtin.is_none() && self.added.is_empty()
    }

    /// The functions, variables and fields.
    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.layers().enumerate().flat_map(move |(layer, pages)| {
            let entries = Kind::NAMED.into_iter().flat_map(|it| pages.entries(it));
            entries.filter(move |it| self.is_current(it, layer))
        })
    }

    /// Several functions may share a name; parameter types after it pick one, as in
    /// [`AddressBook::full_name`]. A field is also found under the classes that inherit it.
    pub fn named(&self, written: &str) -> Vec<Entry<'_>> {
        let (name, types) = written.split_at(written.find('(').unwrap_or(written.len()));
        let mut named = self.layers().map(|it| it.named(name.trim_end()));
        let mut found = named.find(|it| !it.is_empty()).unwrap_or_default();
        if let ([], Some((class, field))) = (&found[..], name.rsplit_once("::")) {
            let fields = self.class_named(class).into_iter();
            let mut fields = fields.flat_map(|it| self.fields_of(it));
            found.extend(fields.find(|it| it.short_name().eq_ignore_ascii_case(field)));
        }
        let plain = |text: &str| text.replace(' ', "").to_ascii_lowercase();
        found.retain(|it| types.is_empty() || plain(&it.param_types()) == plain(types));
        found
    }

    /// The name that means this entry and no other.
    pub fn full_name(&self, entry: &Entry) -> String {
        match self.named(entry.name).len() {
            0 | 1 => entry.name.to_owned(),
            _ => format!("{}{}", entry.name, entry.param_types()),
        }
    }

    /// The function that starts at the address.
    pub fn function_at(&self, address: u32) -> Option<Entry<'_>> {
        let found = self.locate(address).filter(|it| it.offset == 0)?;
        Some(found.entry).filter(|it| it.kind == Kind::Function)
    }

    /// The variable that holds the address, or the nearest function that starts at or before it.
    pub fn locate(&self, address: u32) -> Option<Location<'_>> {
        if address < LOWEST_ADDRESS {
            return None;
        }
        let found = self.layers().enumerate().flat_map(|(layer, pages)| {
            [Kind::Function, Kind::Variable].map(|kind| {
                let (entry, is_followed) = pages.before(kind, address)?;
                let offset = address - entry.number;
                let is_inside = match entry.shape {
                    Some(shape) => self.covers(shape, offset),
                    None => offset == 0 || is_followed && offset < LONGEST_FUNCTION,
                };
                (is_inside && self.is_current(&entry, layer)).then_some(Location { entry, offset })
            })
        });
        found.flatten().min_by_key(|it| it.offset)
    }
}
