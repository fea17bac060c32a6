//! The image and the heap. A run knows nothing of the game's other memory.

use scmc_evt::LoadAddress;

use crate::FaultKind::{BadAddress, BadArgument, Limit};
use crate::outcome::Step;

const MOST_HEAP_WORDS: usize = 1 << 20;
/// Between blocks, so that running past one is noticed.
const GAP: usize = 16;
/// The game does not clear what it allocates.
const LEFTOVER: i32 = 0x0BAD_F00D;

pub(super) struct Memory {
    pub base: LoadAddress,
    pub image_words: usize,
    /// The image, then the heap. `None` belongs to neither.
    words: Vec<Option<i32>>,
}

impl Memory {
    pub fn new(image: Vec<i32>, base: LoadAddress) -> Self {
        Self {
            base,
            image_words: image.len(),
            words: image.into_iter().map(Some).collect(),
        }
    }

    pub fn get(&self, address: i32) -> Option<i32> {
        *self.words.get(self.base.word_at(address)?)?
    }

    pub fn word(&mut self, address: i32) -> Step<&mut i32> {
        let index = self.base.word_at(address);
        (index.and_then(|it| self.words.get_mut(it)?.as_mut())).ok_or_else(|| {
            let message =
                format!("0x{address:X} is neither in the image nor in an allocated array");
            BadAddress.because(message)
        })
    }

    /// The index of an address in the image.
    pub fn in_image(&self, address: i32) -> Option<usize> {
        (self.base.word_at(address)).filter(|&it| it < self.image_words)
    }

    pub fn allocate(&mut self, count: i32) -> Step<i32> {
        let count = usize::try_from(count)
            .map_err(|_| BadArgument.because(format!("an array cannot have {count} words")))?;
        let start = self.words.len() + GAP;
        if start + count > self.image_words + MOST_HEAP_WORDS {
            return Err(Limit.because("the script has allocated more than 4 MiB"));
        }
        self.words.resize(start, None);
        self.words.resize(start + count, Some(LEFTOVER));
        Ok(self.base.of_word(start))
    }

    pub fn text(&self, address: i32) -> Option<Vec<u8>> {
        const LONGEST: i32 = 256;
        let word = |index: i32| self.get((address & !3).wrapping_add(4 * index));
        let bytes = (0..LONGEST).map_while(word).flat_map(i32::to_be_bytes);
        let text = bytes.skip(address as usize & 3).take_while(|&it| it != 0);
        word(0).map(|_| text.collect())
    }
}

/// The address of the word with this index, counted from `start`.
pub(super) fn word_after(start: i32, index: i32) -> i32 {
    start.wrapping_add(index.wrapping_mul(4))
}
