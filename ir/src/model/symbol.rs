//! Interned names and text.

use std::borrow::Cow;
use std::hash::BuildHasher;
use std::ops::Index;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

/// A name as it was spelled, or the bytes of a text. Equal bytes give equal symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(u32);

impl Symbol {
    /// Symbols count up from 0, so a vector can stand in for a map.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Holds bytes, not `str`: text in a script is in whatever code page its author's game uses.
#[derive(Clone, Debug, Default)]
pub struct Symbols {
    pool: Pool,
    table: HashTable<Symbol>,
}

#[derive(Clone, Debug, Default)]
struct Pool {
    bytes: Vec<u8>,
    ends: Vec<u32>,
}

impl Pool {
    fn get(&self, symbol: Symbol) -> &[u8] {
        let start = symbol
            .index()
            .checked_sub(1)
            .map_or(0, |previous| self.ends[previous]);
        &self.bytes[start as usize..self.ends[symbol.index()] as usize]
    }
}

impl Symbols {
    /// With room for `count` symbols. Growing the table hashes every text again.
    pub fn with_capacity(count: usize) -> Self {
        Self {
            pool: Pool::default(),
            table: HashTable::with_capacity(count),
        }
    }

    pub fn intern(&mut self, text: impl AsRef<[u8]>) -> Symbol {
        let text = text.as_ref();
        let hash = FxBuildHasher.hash_one(text);
        let Self { pool, table } = self;
        if let Some(&symbol) = table.find(hash, |&symbol| pool.get(symbol) == text) {
            return symbol;
        }
        let symbol = Symbol(pool.ends.len() as u32);
        pool.bytes.extend_from_slice(text);
        pool.ends.push(pool.bytes.len() as u32);
        table.insert_unique(hash, symbol, |&symbol| {
            FxBuildHasher.hash_one(pool.get(symbol))
        });
        symbol
    }

    pub fn find(&self, text: impl AsRef<[u8]>) -> Option<Symbol> {
        let text = text.as_ref();
        let hash = FxBuildHasher.hash_one(text);
        self.table
            .find(hash, |&symbol| self.pool.get(symbol) == text)
            .copied()
    }

    /// The text for a message.
    pub fn show(&self, symbol: Symbol) -> Cow<'_, str> {
        String::from_utf8_lossy(&self[symbol])
    }

    pub fn len(&self) -> usize {
        self.pool.ends.len()
    }

    pub fn is_empty(&self) -> bool {
        self.pool.ends.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = (Symbol, &[u8])> {
        (0..self.len() as u32).map(|index| (Symbol(index), self.pool.get(Symbol(index))))
    }
}

impl Index<Symbol> for Symbols {
    type Output = [u8];

    fn index(&self, symbol: Symbol) -> &[u8] {
        self.pool.get(symbol)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_bytes_share_a_symbol_and_case_is_kept() {
        let mut symbols = Symbols::default();
        let (lower, empty, upper) = (
            symbols.intern("car"),
            symbols.intern(""),
            symbols.intern("CAR"),
        );
        assert_eq!(symbols.intern("car"), lower);
        assert_eq!(
            (&symbols[lower], &symbols[empty], &symbols[upper]),
            (&b"car"[..], &b""[..], &b"CAR"[..])
        );
        assert_eq!(symbols.find("Car"), None);
    }
}
