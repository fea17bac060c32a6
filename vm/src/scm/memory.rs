//! A simulated 32-bit address space. No address here is one of this process.

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::FaultKind::{BadAddress, Limit};
use crate::outcome::Step;

/// Windows maps nothing below this.
pub(super) const FIRST_VALID: u32 = 0x1_0000;
/// Code and variables. The main script comes first.
pub(super) const SCRIPT_SPACE: u32 = 0x2000_0000;
const HEAP: Range<u32> = 0x3000_0000..0x7000_0000;
/// For each of the script space, the heap and the game's memory.
const MOST_BYTES: usize = 32 << 20;
/// Lies between blocks, so that running off one is a fault. Each block is charged for it.
const BLOCK_GAP: usize = 64;
const PAGE: usize = 256;
/// CLEO keeps its copies in C++ strings, which have this much room at least.
const SMALLEST_TEXT_BLOCK: usize = 16;
const LONGEST_TEXT: u32 = 4096;

#[derive(Default)]
pub(super) struct Memory {
    space: Vec<u8>,
    blocks: BTreeMap<u32, Vec<u8>>,
    heap_bytes: usize,
    next_block: u32,
    /// Every other address is the game's, and reads as zero until it is written.
    pages: FxHashMap<u32, Box<[Option<u8>; PAGE]>>,
    /// The cost of the run so far, in instructions. Moving many bytes counts as many.
    pub work: u64,
}

impl Memory {
    pub fn is_the_games(address: u32) -> bool {
        !(SCRIPT_SPACE..HEAP.end).contains(&address)
    }

    /// Zeroed script space that is never given back.
    pub fn reserve(&mut self, size: usize) -> Step<u32> {
        let start = self.space.len();
        if size > MOST_BYTES - start {
            return Err(Limit.because("the scripts take more than 32 MiB"));
        }
        self.space.resize((start + size).next_multiple_of(4), 0);
        Ok(SCRIPT_SPACE + start as u32)
    }

    /// Bytes that [`Self::reserve`] gave.
    #[inline]
    pub fn reserved(&self, address: u32, size: usize) -> &[u8] {
        let start = (address - SCRIPT_SPACE) as usize;
        &self.space[start..start + size]
    }

    pub fn allocate(&mut self, size: usize) -> Option<u32> {
        if size.saturating_add(self.heap_bytes + BLOCK_GAP) > MOST_BYTES {
            return None;
        }
        let span = |size: usize| (size + BLOCK_GAP).next_multiple_of(16) as u32;
        // Addresses are reused as late as possible, which exposes a use after a free.
        let (mut start, mut has_wrapped) = (self.next_block.max(HEAP.start), false);
        loop {
            self.work += 1;
            match self.blocks.range(..start + span(size)).next_back() {
                _ if start + span(size) > HEAP.end && has_wrapped => return None,
                _ if start + span(size) > HEAP.end => (start, has_wrapped) = (HEAP.start, true),
                Some((&base, block)) if base + span(block.len()) > start => {
                    start = base + span(block.len());
                }
                _ => break,
            }
        }
        self.next_block = start + span(size);
        self.heap_bytes += size + BLOCK_GAP;
        self.work += size as u64 / 256;
        self.blocks.insert(start, vec![0; size]);
        Some(start)
    }

    pub fn allocate_text(&mut self, text: &[u8]) -> Step<u32> {
        let address = (self.allocate((text.len() + 1).max(SMALLEST_TEXT_BLOCK)))
            .ok_or_else(|| Limit.because("the scripts have allocated more than 32 MiB"))?;
        self.write(address, text)?;
        Ok(address)
    }

    pub fn free(&mut self, address: u32) {
        if let Some(block) = self.blocks.remove(&address) {
            self.heap_bytes -= block.len() + BLOCK_GAP;
        }
    }

    /// From an address to the end of what holds it, or `None` in the game's memory.
    fn owned(&mut self, address: u32, size: usize) -> Step<Option<&mut [u8]>> {
        let (rest, problem) = match address {
            ..FIRST_VALID => {
                let message = format!("the address 0x{address:X} is null or next to it");
                let help = "set the pointer, or test it, before this line";
                return Err(BadAddress.because(message).with_help(help));
            }
            _ if Self::is_the_games(address) => {
                let last = u64::from(address) + size.max(1) as u64 - 1;
                if size <= MOST_BYTES && u32::try_from(last).is_ok_and(Self::is_the_games) {
                    return Ok(None);
                }
                (None, "the game's memory")
            }
            _ if HEAP.contains(&address) => {
                let block = self.blocks.range_mut(..=address).next_back();
                let rest = block.and_then(|(base, it)| it.get_mut((address - base) as usize..));
                (rest, "a block that is allocated")
            }
            _ => {
                let rest = self.space.get_mut((address - SCRIPT_SPACE) as usize..);
                (rest, "the scripts' memory")
            }
        };
        match rest {
            Some(rest) if size <= rest.len() => Ok(Some(rest)),
            _ => Err(BadAddress.because(format!(
                "the {size}-byte access at 0x{address:X} is not within {problem}"
            ))),
        }
    }

    pub fn read(&mut self, address: u32, size: usize) -> Step<Vec<u8>> {
        self.work += size as u64 / 64;
        if let Some(rest) = self.owned(address, size)? {
            return Ok(rest[..size].to_vec());
        }
        self.work += size as u64 / 4;
        Ok((0..size as u32)
            .map(|at| self.game_byte(address + at))
            .collect())
    }

    fn written_byte(&self, address: u32) -> Option<u8> {
        self.pages.get(&(address / PAGE as u32))?[address as usize % PAGE]
    }

    fn game_byte(&self, address: u32) -> u8 {
        self.written_byte(address).unwrap_or(0)
    }

    /// Whether it is the game's, and neither a script nor the scenario has written it.
    pub fn is_unknown(&self, address: u32) -> bool {
        address >= FIRST_VALID
            && Self::is_the_games(address)
            && self.written_byte(address).is_none()
    }

    pub fn write(&mut self, address: u32, bytes: &[u8]) -> Step {
        self.work += bytes.len() as u64 / 64;
        if let Some(rest) = self.owned(address, bytes.len())? {
            rest[..bytes.len()].copy_from_slice(bytes);
            return Ok(());
        }
        self.work += bytes.len() as u64 / 4;
        for (&byte, address) in bytes.iter().zip(address..=u32::MAX) {
            if self.pages.len() > MOST_BYTES / PAGE {
                return Err(Limit.because("the scripts have changed over 32 MiB of the game"));
            }
            let page = self.pages.entry(address / PAGE as u32);
            page.or_insert_with(|| Box::new([None; PAGE]))[address as usize % PAGE] = Some(byte);
        }
        Ok(())
    }

    pub fn fill(&mut self, address: u32, size: usize, byte: u8) -> Step {
        self.owned(address, size)?;
        self.write(address, &vec![byte; size])
    }

    #[inline]
    pub fn cell(&mut self, address: u32) -> Step<u32> {
        let at = address.wrapping_sub(SCRIPT_SPACE) as usize;
        match self.space.get(at..) {
            Some(&[a, b, c, d, ..]) => Ok(u32::from_le_bytes([a, b, c, d])),
            _ => self.number(address, 4),
        }
    }

    #[inline]
    pub fn set_cell(&mut self, address: u32, value: u32) -> Step {
        let at = address.wrapping_sub(SCRIPT_SPACE) as usize;
        match self.space.get_mut(at..) {
            Some([a, b, c, d, ..]) => [*a, *b, *c, *d] = value.to_le_bytes(),
            _ => self.write(address, &value.to_le_bytes())?,
        }
        Ok(())
    }

    /// An unsigned number of up to four bytes.
    pub fn number(&mut self, address: u32, size: usize) -> Step<u32> {
        let bytes = self.read(address, size)?;
        Ok((bytes.iter().rev()).fold(0, |value, &byte| value << 8 | u32::from(byte)))
    }

    /// The bytes up to a zero.
    pub fn text(&mut self, address: u32) -> Step<Vec<u8>> {
        let text: Vec<u8> = match self.owned(address, 1)? {
            Some(rest) => {
                let most = rest.len().min(LONGEST_TEXT as usize);
                scmc_scm::binary::until_zero(&rest[..most]).to_vec()
            }
            None => (address..address.saturating_add(LONGEST_TEXT))
                .map(|at| self.game_byte(at))
                .take_while(|&byte| byte != 0)
                .collect(),
        };
        self.work += text.len() as u64 / 8;
        Ok(text)
    }
}
