//! Tells code from data, by following control flow and then trying what that did not reach.

use std::ops::Range;

use scmc_dialects::{Dialect, Role, Support};

use super::{Binary, DecodeError, Decoder, Header, Instruction, Location, Operand, UnitId};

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

    fn target(&self, from: usize, label: i32) -> Option<(usize, u32)> {
        let Location { unit, offset } = self.binary.resolve(self.binary.units[from].id, label)?;
        let index = if unit == UnitId::Main { 0 } else { from };
        (offset >= self.binary.units[index].entry).then_some((index, offset))
    }

    fn refer(&mut self, from: usize, label: i32, is_jump: bool) {
        if let Some((unit, offset)) = self.target(from, label) {
            self.states[unit][offset as usize] |= TARGET;
            if is_jump {
                self.pending.push((unit, offset));
            }
        }
    }

    fn overlaps_code(&self, unit: usize, instruction: &Instruction<'_>) -> bool {
        let bytes = &self.states[unit][instruction.offset as usize..instruction.end as usize];
        bytes.iter().any(|state| state & CODE != 0)
    }

    fn follow(&mut self) {
        while let Some((unit, mut at)) = self.pending.pop() {
            let end = self.binary.units[unit].bytes.len() as u32;
            while at < end && self.states[unit][at as usize] & CODE == 0 {
                let instruction = match self.decode(unit, at) {
                    Ok(instruction) if self.overlaps_code(unit, &instruction) => break,
                    Ok(instruction) => instruction,
                    Err(error) => {
                        let error = self.binary.place_error(self.binary.units[unit].id, error);
                        if self.faults.last() != Some(&error) {
                            self.faults.push(error);
                        }
                        break;
                    }
                };
                let states = &mut self.states[unit][at as usize..instruction.end as usize];
                states.iter_mut().for_each(|state| *state |= CODE);
                states[0] |= START;
                // A command with no role may only take the label's address.
                for (_, label) in instruction.labels(self.dialect) {
                    self.refer(unit, label, instruction.role.is_some());
                }
                at = if instruction.ends_flow() {
                    end
                } else {
                    instruction.end
                };
                self.spare = instruction.operands;
            }
        }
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
            at += 1;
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
        let (mut pieces, mut targets): (Vec<Piece>, _) = (Vec::new(), Vec::new());
        for (&state, at) in states[entry as usize..].iter().zip(entry..) {
            let is_code = state & CODE != 0;
            let is_target = state & TARGET != 0 && (!is_code || state & START != 0);
            if is_target {
                targets.push(at);
            }
            match pieces.last_mut() {
                _ if at as usize + 1 == states.len() => {}
                Some(last) if last.is_code == is_code && (is_code || !is_target) => {
                    last.offsets.end = at + 1;
                }
                _ => pieces.push(Piece {
                    offsets: at..at + 1,
                    is_code,
                }),
            }
        }
        UnitMap {
            id: self.binary.units[unit].id,
            pieces,
            targets,
        }
    }
}
