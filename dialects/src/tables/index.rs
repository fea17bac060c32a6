//! A chained hash table from a hash to row numbers. The caller compares the keys.

use super::storage::Rows;

const END: u32 = u32::MAX;
const HASH: usize = 0;
const VALUE: usize = 1;
const NEXT: usize = 2;

#[derive(Clone, Default)]
pub struct Index {
    pub buckets: Rows<1>,
    pub entries: Rows<3>,
}

/// Ignores ASCII case, and is the same on the machine that builds and the one that runs.
#[inline]
pub fn hash_name(name: &[u8]) -> u32 {
    let mix = |hash: u64, word: u64| {
        (hash.rotate_left(23) ^ (word | 0x2020_2020_2020_2020)).wrapping_mul(0x9E37_79B9_7F4A_7C15)
    };
    let (words, tail) = name.as_chunks();
    let hash = words
        .iter()
        .fold(0, |hash, word| mix(hash, u64::from_le_bytes(*word)));
    let tail = tail
        .iter()
        .fold(0, |word, &byte| word << 8 | u64::from(byte));
    (mix(hash, tail) >> 32) as u32
}

impl Index {
    /// The values stored under `hash`, the last inserted first.
    #[inline]
    pub fn get(&self, hash: u32) -> impl Iterator<Item = u32> {
        let mut next = match self.buckets.len() {
            0 => END,
            count => self.buckets.word(hash & (count - 1), 0),
        };
        std::iter::from_fn(move || {
            while next != END {
                let entry = next;
                next = self.entries.word(entry, NEXT);
                if self.entries.word(entry, HASH) == hash {
                    return Some(self.entries.word(entry, VALUE));
                }
            }
            None
        })
    }

    pub fn insert(&mut self, hash: u32, value: u32) {
        let entry = self.entries.push([hash, value, END]);
        if entry < self.buckets.len() {
            return self.link(entry);
        }
        let bucket_count = (self.buckets.len() as usize * 2).max(16);
        self.buckets = Rows(END.to_le_bytes().repeat(bucket_count).into());
        (0..=entry).for_each(|entry| self.link(entry));
    }

    fn link(&mut self, entry: u32) {
        let bucket = self.entries.word(entry, HASH) & (self.buckets.len() - 1);
        self.entries.set(entry, NEXT, self.buckets.word(bucket, 0));
        self.buckets.set(bucket, 0, entry);
    }
}
