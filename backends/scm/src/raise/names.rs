//! What the ids in one unit's statements stand for, so that no unit has to wait for another.

use rustc_hash::{FxBuildHasher, FxHashMap};
use scmc_ir::Symbols;

use super::variables::Shape;

/// The index of a unit and an offset into it.
pub type Target = (u32, u32);

pub struct UnitNames {
    pub labels: Numbering<Target>,
    pub vars: Numbering<Shape>,
    pub texts: Symbols,
}

impl UnitNames {
    /// With room for what so many bytes of code usually name.
    pub fn for_size(bytes: usize) -> Self {
        Self {
            labels: Numbering::with_capacity(bytes / 48),
            vars: Numbering::with_capacity(bytes / 96),
            texts: Symbols::default(),
        }
    }
}

/// Things that a number tells apart, which is quicker to hash and compare than their fields.
pub trait Key: Copy {
    fn key(self) -> u64;
}

impl Key for Target {
    #[inline]
    fn key(self) -> u64 {
        u64::from(self.0) << 32 | u64::from(self.1)
    }
}

/// Numbers things in the order of their first use.
pub struct Numbering<T> {
    pub in_order: Vec<T>,
    numbers: FxHashMap<u64, u32>,
}

impl<T: Key> Numbering<T> {
    fn with_capacity(capacity: usize) -> Self {
        Self {
            in_order: Vec::with_capacity(capacity),
            numbers: FxHashMap::with_capacity_and_hasher(capacity, FxBuildHasher),
        }
    }

    #[inline]
    pub fn find(&self, item: T) -> Option<u32> {
        self.numbers.get(&item.key()).copied()
    }

    /// Forgets all but the first items.
    pub fn truncate(&mut self, count: usize) {
        for item in self.in_order.drain(count..) {
            self.numbers.remove(&item.key());
        }
    }

    /// For an item that has no number yet.
    pub fn add(&mut self, item: T) -> u32 {
        let number = self.in_order.len() as u32;
        self.in_order.push(item);
        self.numbers.insert(item.key(), number);
        number
    }
}
