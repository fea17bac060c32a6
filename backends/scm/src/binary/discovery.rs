//! Tells code from data, by following control flow and then trying what that did not reach.

use std::ops::Range;

use scmc_dialects::{Dialect, Role, Support};

use super::skim::Skimmer;
use super::{Binary, DecodeError, Decoder, Header, Instruction, Operand, UnitId};

#[derive(Clone, Debug, PartialEq)]
pub struct CodeMap {
    /// In the order of [`Binary::units`].
    pub units: Vec<UnitMap>,
    /// Where control reaches bytes that are no instruction, by file offset. They count as data.
    pub faults: Vec<DecodeError>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnitMap {
    pub id: UnitId,
    /// They cover the unit from its entry to its end.
    pub pieces: Vec<Piece>,
    /// What labels point to, ascending: an instruction, a piece of data, or the end of the unit.
    /// A label into the header or into the middle of an instruction is not among them.
    pub targets: Vec<u32>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    pub offsets: Range<u32>,
    /// Whole instructions, end to end. Otherwise data.
    pub is_code: bool,
}

// What is known of a byte.
const CODE: u8 = 1;
const START: u8 = 2;
const TARGET: u8 = 4;
/// The source had a hex block here, so it is code only if control reaches it.
const HEX: u8 = 8;

struct Search<'s, 'a> {
    binary: &'s Binary<'a>,
    dialect: &'s Dialect,
    decoder: Decoder<'s>,
    skimmer: Skimmer<'s>,
    /// Per unit, a byte for each of its bytes and one for its end.
    states: Vec<Vec<u8>>,
    pending: Vec<(usize, u32)>,
    faults: Vec<DecodeError>,
    spare: Vec<Operand<'a>>,
}

pub fn discover(binary: &Binary<'_>, dialect: &Dialect) -> CodeMap {
    let mut search = Search {
        binary,
        dialect,
        decoder: Decoder::new(dialect),
        skimmer: Skimmer::new(dialect),
        states: binary
            .units
            .iter()
            .map(|it| vec![0; it.bytes.len() + 1])
            .collect(),
        pending: Vec::new(),
        faults: Vec::new(),
        spare: Vec::new(),
    };
    search.mark_hex_blocks();
    for export in &binary.exports {
        search.refer(0, (export.offset as i32).wrapping_neg(), true);
    }
    let entries = binary.units.iter().map(|unit| unit.entry).enumerate();
    search.pending.extend(entries.rev());
    search.follow();
    let faults = std::mem::take(&mut search.faults);
    for unit in 0..binary.units.len() {
        search.try_gaps(unit);
    }
    CodeMap {
        units: (0..binary.units.len())
            .map(|unit| search.map(unit))
            .collect(),
        faults,
    }
}

/// The games as which the file reads without a fault, those that leave the least data first.
pub fn fitting_games(file: &[u8]) -> Vec<Dialect> {
    let is_main = |game: &Dialect| Header::is_in(file, game.features().header);
    let has_header = Dialect::games().any(|game| is_main(&game));
    let mut games: Vec<(usize, Dialect)> = Dialect::games()
        .filter(|game| is_main(game) == has_header)
        .filter_map(|game| {
            let binary = Binary::read(file, None, &game).ok()?;
            let map = discover(&binary, &game);
            let pieces = map.units.iter().flat_map(|unit| &unit.pieces);
            let data = pieces
                .filter(|it| !it.is_code)
                .map(|it| it.offsets.len())
                .sum();
            (map.faults.is_empty()).then_some((data, game))
        })
        .collect();
    games.sort_by_key(|&(rank, _)| rank);
    games.into_iter().map(|(_, game)| game).collect()
}

impl<'a> Search<'_, 'a> {
    fn mark_hex_blocks(&mut self) {
        let mut blocks =
            (self.binary.trailer.as_ref()).map_or(Vec::new(), |it| it.hex_blocks.clone());
        blocks.sort_unstable_by_key(|block| block.start);
        // A damaged trailer can list the same bytes any number of times.
        let mut marked_to = 0;
        for block in blocks {
            let block = block.start.max(marked_to)..block.end.max(marked_to);
            marked_to = block.end;
            for (unit, states) in self.binary.units.iter().zip(&mut self.states) {
                if !matches!(unit.id, UnitId::Streamed(_)) {
                    // The blocks of an old script for the PSP count as its labels do.
                    let before = if unit.id == UnitId::Main {
                        0
                    } else {
                        unit.file_offset
                    };
                    let within =
                        |at: u32| (at as usize).saturating_sub(before).min(unit.bytes.len());
                    states[within(block.start)..within(block.end)].fill(HEX);
                }
            }
        }
    }

    fn decode(&mut self, unit: usize, at: u32) -> Result<Instruction<'a>, DecodeError> {
        let (code, spare) = (
            self.binary.units[unit].bytes,
            std::mem::take(&mut self.spare),
        );
        self.decoder.decode_reusing(code, at, spare)
    }

    /// As [`Binary::resolve`], but by index, and not into a header.
    fn target(&self, from: usize, label: i32) -> Option<(usize, u32)> {
        let index = match label {
            ..0 => from,
            _ => self.binary.header.as_ref().map(|_| 0)?,
        };
        let (unit, offset) = (&self.binary.units[index], label.unsigned_abs());
        (offset >= unit.entry && offset as usize <= unit.bytes.len()).then_some((index, offset))
    }

    fn refer(&mut self, from: usize, label: i32, is_jump: bool) {
        if let Some((unit, offset)) = self.target(from, label) {
            self.states[unit][offset as usize] |= TARGET;
            if is_jump {
                self.pending.push((unit, offset));
            }
        }
    }

    /// Marks the bytes as one instruction, unless they overlap another.
    #[inline]
    fn claim(&mut self, unit: usize, start: u32, end: u32) -> bool {
        let states = &mut self.states[unit][start as usize..end as usize];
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

    fn follow(&mut self) {
        while let Some((unit, mut at)) = self.pending.pop() {
            let code = self.binary.units[unit].bytes;
            while (at as usize) < code.len() && self.states[unit][at as usize] & CODE == 0 {
                let next = match self.skimmer.skim(code, at) {
                    Some(it) if self.claim(unit, at, it.end) => {
                        if let Some(label) = it.target {
                            self.refer(unit, label, true);
                        }
                        (!it.ends_flow).then_some(it.end)
                    }
                    Some(_) => None,
                    None => self.follow_decoded(unit, at),
                };
                let Some(next) = next else { break };
                at = next;
            }
        }
    }

    /// Gives the offset that control runs on to.
    fn follow_decoded(&mut self, unit: usize, at: u32) -> Option<u32> {
        let instruction = match self.decode(unit, at) {
            Ok(instruction) => instruction,
            Err(error) => {
                let error = self.binary.place_error(self.binary.units[unit].id, error);
                if self.faults.last() != Some(&error) {
                    self.faults.push(error);
                }
                return None;
            }
        };
        if !self.claim(unit, at, instruction.end) {
            return None;
        }
        // A command with no role may only take the label's address.
        for (_, label) in instruction.labels(self.dialect) {
            self.refer(unit, label, instruction.role.is_some());
        }
        let next = (!instruction.ends_flow()).then_some(instruction.end);
        self.spare = instruction.operands;
        next
    }

    /// Compilers keep dead code, and a callback is only ever named by its address.
    fn try_gaps(&mut self, unit: usize) {
        let (mut at, end) = (
            self.binary.units[unit].entry,
            self.binary.units[unit].bytes.len() as u32,
        );
        let (mut follows_data, mut tried_to) = (false, 0);
        while at < end {
            let state = self.states[unit][at as usize];
            if state & (CODE | HEX) == 0 && at >= tried_to && (!follows_data || state & TARGET != 0)
            {
                match self.dead_code(unit, at) {
                    Ok(()) => {
                        self.pending.push((unit, at));
                        self.follow();
                    }
                    Err(reached) => tried_to = reached,
                }
            }
            follows_data = self.states[unit][at as usize] & (CODE | HEX) == 0;
            at += code_length(&self.states[unit][at as usize..]).max(1) as u32;
        }
    }

    /// Whether sound instructions lead from `start` to a jump or to known code. If not, how far.
    fn dead_code(&mut self, unit: usize, start: u32) -> Result<(), u32> {
        let end = self.binary.units[unit].bytes.len() as u32;
        let is_pointed_to = self.states[unit][start as usize] & TARGET != 0;
        let mut at = start;
        loop {
            let instruction = self.decode(unit, at).or(Err(at))?;
            let inner = &self.states[unit][at as usize + 1..instruction.end as usize];
            let is_zeros = instruction.role == Some(Role::Nop)
                && self.binary.units[unit].bytes[instruction.end as usize..].starts_with(&[0, 0]);
            let is_stray =
                |(_, label): (usize, i32)| label < 0 && self.target(unit, label).is_none();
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
            if at == end || self.states[unit][at as usize] & (CODE | HEX) != 0 {
                return if is_pointed_to { Err(at) } else { Ok(()) };
            }
        }
    }

    fn map(&self, unit: usize) -> UnitMap {
        let (states, entry) = (&self.states[unit], self.binary.units[unit].entry);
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
            id: self.binary.units[unit].id,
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
