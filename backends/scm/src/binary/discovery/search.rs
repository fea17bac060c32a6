//! Follows the control flow of one unit.

use std::ops::Range;

use scmc_dialects::{Dialect, Role, Support};

use super::{Piece, UnitMap};
use crate::binary::skim::Skimmer;
use crate::binary::{Binary, DecodeError, Decoder, Instruction, Operand, Unit, UnitId};

// What is known of a byte.
const CODE: u8 = 1;
const START: u8 = 2;
const TARGET: u8 = 4;
/// The source had a hex block here, so it is code only if control reaches it.
const HEX: u8 = 8;

#[derive(Clone, Copy)]
enum Target {
    Own(u32),
    /// In main code, from another unit.
    Main(u32),
}

/// What a search leaves to its caller.
pub enum Finding {
    /// Control goes to this offset of main code.
    Jump(u32),
    /// A label names this offset of main code.
    Label(u32),
    Fault(DecodeError),
}

pub struct Search<'s, 'a> {
    binary: &'s Binary<'a>,
    unit: Unit<'a>,
    is_main: bool,
    dialect: &'s Dialect,
    decoder: Decoder<'s>,
    skimmer: Skimmer<'s>,
    /// A byte for each of the unit's, and one for its end.
    states: Vec<u8>,
    pending: Vec<Target>,
    /// In the order in which they are met.
    pub findings: Vec<Finding>,
    spare: Vec<Operand<'a>>,
}

impl<'s, 'a> Search<'s, 'a> {
    /// `hex_blocks` are ranges of the file, in order and apart.
    pub fn new(
        binary: &'s Binary<'a>,
        index: usize,
        hex_blocks: &[Range<u32>],
        dialect: &'s Dialect,
    ) -> Self {
        let unit = binary.units[index];
        let mut states = vec![0; unit.bytes.len() + 1];
        if !matches!(unit.id, UnitId::Streamed(_)) {
            // The blocks of an old script for the PSP count as its labels do.
            let before = if unit.id == UnitId::Main {
                0
            } else {
                unit.file_offset
            };
            let within = |at: u32| (at as usize).saturating_sub(before).min(unit.bytes.len());
            for block in hex_blocks {
                states[within(block.start)..within(block.end)].fill(HEX);
            }
        }
        Self {
            binary,
            unit,
            is_main: index == 0,
            dialect,
            decoder: Decoder::new(dialect),
            skimmer: Skimmer::new(dialect),
            states,
            pending: Vec::new(),
            findings: Vec::new(),
            spare: Vec::new(),
        }
    }

    fn decode(&mut self, at: u32) -> Result<Instruction<'a>, DecodeError> {
        let spare = std::mem::take(&mut self.spare);
        self.decoder.decode_reusing(self.unit.bytes, at, spare)
    }

    /// As [`Binary::resolve`], but not into a header.
    #[inline]
    fn target(&self, label: i32) -> Option<Target> {
        let offset = label.unsigned_abs();
        let (unit, target) = match label {
            0.. if self.binary.header.is_none() => return None,
            0.. if !self.is_main => (&self.binary.units[0], Target::Main(offset)),
            _ => (&self.unit, Target::Own(offset)),
        };
        (offset >= unit.entry && offset as usize <= unit.bytes.len()).then_some(target)
    }

    /// A jump is followed along with the next [`Self::follow_from`].
    #[inline]
    pub fn refer(&mut self, label: i32, is_jump: bool) {
        let Some(target) = self.target(label) else {
            return;
        };
        match target {
            Target::Own(offset) => self.mark_target(offset),
            Target::Main(offset) => self.findings.push(Finding::Label(offset)),
        }
        if is_jump {
            self.pending.push(target);
        }
    }

    pub fn mark_target(&mut self, offset: u32) {
        self.states[offset as usize] |= TARGET;
    }

    /// Marks the bytes as one instruction, unless they overlap another.
    #[inline]
    fn claim(&mut self, start: u32, end: u32) -> bool {
        let states = &mut self.states[start as usize..end as usize];
        for index in 0..states.len() {
            if states[index] & CODE != 0 {
                states[..index].iter_mut().for_each(|state| *state &= !CODE);
                return false;
            }
            states[index] |= CODE;
        }
        states[0] |= START;
        true
    }

    pub fn follow_from(&mut self, offset: u32) {
        self.pending.push(Target::Own(offset));
        while let Some(target) = self.pending.pop() {
            match target {
                Target::Own(offset) => self.follow_run(offset),
                Target::Main(offset) => self.findings.push(Finding::Jump(offset)),
            }
        }
    }

    fn follow_run(&mut self, mut at: u32) {
        let code = self.unit.bytes;
        while (at as usize) < code.len() && self.states[at as usize] & CODE == 0 {
            let next = match self.skimmer.skim(code, at) {
                Some(it) if self.claim(at, it.end) => {
                    if let Some(label) = it.target {
                        self.refer(label, true);
                    }
                    (!it.ends_flow).then_some(it.end)
                }
                Some(_) => None,
                None => self.follow_decoded(at),
            };
            let Some(next) = next else { break };
            at = next;
        }
    }

    /// Gives the offset that control runs on to.
    fn follow_decoded(&mut self, at: u32) -> Option<u32> {
        let instruction = match self.decode(at) {
            Ok(instruction) => instruction,
            Err(error) => {
                let error = self.binary.place_error(self.unit.id, error);
                self.findings.push(Finding::Fault(error));
                return None;
            }
        };
        if !self.claim(at, instruction.end) {
            return None;
        }
        // A command with no role may only take the label's address.
        for (_, label) in instruction.labels(self.dialect) {
            self.refer(label, instruction.role.is_some());
        }
        let next = (!instruction.ends_flow()).then_some(instruction.end);
        self.spare = instruction.operands;
        next
    }

    /// Compilers keep dead code, and a callback is only ever named by its address.
    pub fn try_gaps(&mut self) {
        let (mut at, end) = (self.unit.entry, self.unit.bytes.len() as u32);
        let (mut follows_data, mut tried_to) = (false, 0);
        while at < end {
            let state = self.states[at as usize];
            if state & (CODE | HEX) == 0 && at >= tried_to && (!follows_data || state & TARGET != 0)
            {
                match self.dead_code(at) {
                    Ok(()) => self.follow_from(at),
                    Err(reached) => tried_to = reached,
                }
            }
            follows_data = self.states[at as usize] & (CODE | HEX) == 0;
            at += code_length(&self.states[at as usize..]).max(1) as u32;
        }
    }

    /// Whether sound instructions lead from `start` to a jump or to known code. If not, how far.
    fn dead_code(&mut self, start: u32) -> Result<(), u32> {
        let end = self.unit.bytes.len() as u32;
        let is_pointed_to = self.states[start as usize] & TARGET != 0;
        let mut at = start;
        loop {
            let instruction = self.decode(at).or(Err(at))?;
            let inner = &self.states[at as usize + 1..instruction.end as usize];
            let is_zeros = instruction.role == Some(Role::Nop)
                && self.unit.bytes[instruction.end as usize..].starts_with(&[0, 0]);
            let is_stray = |(_, label): (usize, i32)| label < 0 && self.target(label).is_none();
            if is_zeros
                || inner.iter().any(|&state| state != 0)
                || self.dialect.command(instruction.command).support == Support::Missing
                || instruction.labels(self.dialect).any(is_stray)
            {
                return Err(at);
            } else if instruction.ends_flow() {
                return Ok(());
            }
            at = instruction.end;
            self.spare = instruction.operands;
            if at == end || self.states[at as usize] & (CODE | HEX) != 0 {
                return if is_pointed_to { Err(at) } else { Ok(()) };
            }
        }
    }

    pub fn map(&self) -> UnitMap {
        let (states, entry) = (&self.states, self.unit.entry);
        let (mut pieces, mut targets) = (Vec::new(), Vec::new());
        let (mut at, end) = (entry as usize, states.len() - 1);
        while at < end {
            let code = code_length(&states[at..end]);
            let is_unmarked = |state: &&u8| *state & (CODE | TARGET) == 0;
            let length = match code {
                0 => 1 + states[at + 1..end].iter().take_while(is_unmarked).count(),
                _ => code,
            };
            pieces.push(Piece {
                offsets: at as u32..(at + length) as u32,
                is_code: code > 0,
            });
            at += length;
        }
        // Eight states at a time, since few are targets.
        for (chunk, start) in states[entry as usize..].chunks(8).zip((entry..).step_by(8)) {
            let mut marks = match chunk.first_chunk() {
                Some(&word) => u64::from_le_bytes(word),
                None => chunk.iter().rfold(0, |word, &it| word << 8 | u64::from(it)),
            } & u64::from_le_bytes([TARGET; 8]);
            while marks != 0 {
                let index = marks.trailing_zeros() / 8;
                if chunk[index as usize] & (CODE | START) != CODE {
                    targets.push(start + index);
                }
                marks &= marks - 1;
            }
        }
        UnitMap {
            id: self.unit.id,
            pieces,
            targets,
        }
    }
}

/// How many of the first bytes are code.
fn code_length(states: &[u8]) -> usize {
    const ALL_CODE: u128 = u128::from_le_bytes([CODE; 16]);
    let is_all_code = |&&chunk: &&[u8; 16]| u128::from_le_bytes(chunk) & ALL_CODE == ALL_CODE;
    let whole = 16 * states.as_chunks().0.iter().take_while(is_all_code).count();
    whole
        + states[whole..]
            .iter()
            .take_while(|&it| it & CODE != 0)
            .count()
}
