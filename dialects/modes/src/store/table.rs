//! Lookups in one packed table.

use std::borrow::Cow;
use std::ops::Range;

use super::layout::{self, LENGTH_BITS, ROW_WORDS, Section};

pub struct Table {
    pool: Cow<'static, str>,
    words: Cow<'static, [u8]>,
}

/// [`Section`] says what the fields hold.
#[derive(Clone, Copy)]
pub struct Row<'t> {
    pub name: &'t str,
    pub number: u32,
    pub extra: u32,
    pub text: &'t str,
}

impl Row<'_> {
    /// The positions of a class's members, or of an enum's values.
    pub fn children(&self) -> Range<usize> {
        self.number as usize..(self.number + self.extra) as usize
    }
}

impl Table {
    pub const fn builtin(pool: &'static str, words: &'static [u8]) -> Table {
        Table {
            pool: Cow::Borrowed(pool),
            words: Cow::Borrowed(words),
        }
    }

    pub fn loaded(pool: String, words: Vec<u8>) -> Table {
        Table {
            pool: Cow::Owned(pool),
            words: Cow::Owned(words),
        }
    }

    #[inline]
    pub fn section(&self, section: Section) -> Rows<'_> {
        let words = self.words.as_chunks().0;
        let [start, len] =
            [0, 1].map(|field| u32::from_le_bytes(words[2 * section as usize + field]) as usize);
        let (rows, rest) = words[start..].split_at(len * ROW_WORDS);
        Rows {
            pool: &self.pool,
            rows: rows.as_chunks().0,
            index: rest[..2 * len].as_chunks().0,
        }
    }
}

type Word = [u8; 4];

/// One section of a table.
#[derive(Clone, Copy)]
pub struct Rows<'t> {
    pool: &'t str,
    rows: &'t [[Word; ROW_WORDS]],
    index: &'t [[Word; 2]],
}

impl<'t> Rows<'t> {
    fn string(self, word: u32) -> &'t str {
        let start = (word >> LENGTH_BITS) as usize;
        &self.pool[start..start + (word % (1 << LENGTH_BITS)) as usize]
    }

    fn get(self, at: usize) -> Row<'t> {
        let [name, number, extra, text] = self.rows[at].map(u32::from_le_bytes);
        Row {
            name: self.string(name),
            number,
            extra,
            text: self.string(text),
        }
    }

    pub fn all(self) -> impl Iterator<Item = Row<'t>> {
        self.within(0..self.rows.len())
    }

    pub fn within(self, range: Range<usize>) -> impl Iterator<Item = Row<'t>> {
        range.map(move |at| self.get(at))
    }

    pub fn find(self, name: &[u8]) -> Option<Row<'t>> {
        if self.rows.is_empty() {
            return None;
        }
        self.named(name, 0..self.rows.len()).next()
    }

    /// The rows in `range` that have this name, in their order.
    pub fn named(self, name: &[u8], range: Range<usize>) -> impl Iterator<Item = Row<'t>> {
        let hash = layout::hash(name);
        let key =
            |&[hash, at]: &[Word; 2]| (u32::from_le_bytes(hash), u32::from_le_bytes(at) as usize);
        let first = self
            .index
            .partition_point(|entry| key(entry) < (hash, range.start));
        self.index[first..]
            .iter()
            .map(key)
            .take_while(move |&entry| entry < (hash, range.end))
            .map(move |(_, at)| self.get(at))
            .filter(move |row| row.name.as_bytes().eq_ignore_ascii_case(name))
    }

    /// The rows with this number, in a section that is sorted by number.
    pub fn numbered(self, number: u32) -> impl Iterator<Item = Row<'t>> {
        let first = self
            .rows
            .partition_point(|row| u32::from_le_bytes(row[1]) < number);
        self.within(first..self.rows.len())
            .take_while(move |row| row.number == number)
    }
}
