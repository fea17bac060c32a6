//! The loaded code, and a cache of the instructions that have been read from it.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use scmc_dialects::{CleoKind, Command, Dialect};
use scmc_scm::binary::{self, Decoder, Location, Operand, UnitId, Variable};

use super::Place;
use super::memory::Memory;
use super::operation::Operation;
use super::reading::{check_operands, read_label_as_cleo};
use crate::FaultKind::{BadInstruction, RanOffTheEnd};
use crate::outcome::Step;

/// Far above any real instruction. It bounds the time that one step can take.
const LONGEST_INSTRUCTION: usize = 4096;
/// Jumps into the middle of long instructions could otherwise fill any amount of memory.
const MOST_CACHED_BYTES: usize = 8 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Position {
    /// An index into [`Code::units`].
    pub unit: usize,
    pub offset: u32,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Argument {
    Int(i32),
    Float(f32),
    Var(Variable),
    /// The characters stay in the code.
    Text {
        address: u32,
        length: u16,
    },
}

pub(super) struct Instruction<'a> {
    pub at: Position,
    pub command: Command<'a>,
    pub operation: Operation,
    pub is_negated: bool,
    /// Its first operand is an integer of four bytes.
    pub has_plain_label: bool,
    pub arguments: Box<[Argument]>,
    /// What it was read from. Scripts patch their own code, so each run of it compares them.
    pub bytes: Box<[u8]>,
}

impl Instruction<'_> {
    pub fn next(&self) -> Position {
        Position {
            offset: self.at.offset + self.bytes.len() as u32,
            ..self.at
        }
    }

    #[inline]
    pub fn argument(&self, index: usize) -> Step<Argument> {
        match self.arguments.get(index) {
            Some(argument) => Ok(*argument),
            None => Err(BadInstruction.because(format!("{} lacks an operand", self.command.name))),
        }
    }

    pub fn arguments_from(&self, index: usize) -> &[Argument] {
        self.arguments.get(index..).unwrap_or_default()
    }
}

pub(super) struct Unit<'a> {
    pub file: Option<usize>,
    pub id: UnitId,
    pub address: u32,
    pub entry: u32,
    /// As they are in the file.
    pub bytes: &'a [u8],
    /// Per offset: 0 if it has not run, else one more than its index in the cache, or [`EVICTED`].
    cached: Vec<u32>,
}

const EVICTED: u32 = u32::MAX;

pub(super) struct Code<'a> {
    dialect: &'a Dialect,
    pub units: Vec<Unit<'a>>,
    unit_indices: FxHashMap<(Option<usize>, UnitId), usize>,
    cache: Vec<Rc<Instruction<'a>>>,
    cached_bytes: usize,
    pub bytes_run: u32,
    /// There is no main.scm, so CLEO runs all of it.
    is_custom: bool,
}

impl<'a> Code<'a> {
    pub fn new(dialect: &'a Dialect, is_custom: bool) -> Self {
        Self {
            dialect,
            units: Vec::new(),
            unit_indices: FxHashMap::default(),
            cache: Vec::new(),
            cached_bytes: 0,
            bytes_run: 0,
            is_custom,
        }
    }

    /// Copies a unit to `address`, and gives its index.
    pub fn load(
        &mut self,
        unit: &binary::Unit<'a>,
        file: Option<usize>,
        address: u32,
        memory: &mut Memory,
    ) -> Step<usize> {
        memory.write(address, unit.bytes)?;
        self.unit_indices.insert((file, unit.id), self.units.len());
        self.units.push(Unit {
            file,
            id: unit.id,
            address,
            entry: unit.entry,
            bytes: unit.bytes,
            cached: vec![0; unit.bytes.len()],
        });
        Ok(self.units.len() - 1)
    }

    pub fn find(&self, file: Option<usize>, id: UnitId) -> Option<usize> {
        self.unit_indices.get(&(file, id)).copied()
    }

    pub fn position_at(&self, address: u32) -> Option<Position> {
        self.units.iter().enumerate().find_map(|(unit, it)| {
            let offset = address.wrapping_sub(it.address);
            ((offset as usize) < it.bytes.len()).then_some(Position { unit, offset })
        })
    }

    pub fn place(&self, at: Position) -> Place {
        let unit = &self.units[at.unit];
        Place {
            file: unit.file,
            location: Location {
                unit: unit.id,
                offset: at.offset,
            },
        }
    }

    pub fn has_run(&self, at: Position) -> bool {
        self.units[at.unit].cached[at.offset as usize] != 0
    }

    pub fn size(&self) -> u32 {
        let size = |unit: &Unit<'_>| (unit.bytes.len() as u32).saturating_sub(unit.entry);
        self.units.iter().map(size).sum()
    }

    #[inline]
    pub fn fetch(&mut self, at: Position, memory: &mut Memory) -> Step<Rc<Instruction<'a>>> {
        let unit = &self.units[at.unit];
        let Some(&slot) = unit.cached.get(at.offset as usize) else {
            let help =
                "end it with TERMINATE_THIS_SCRIPT, or TERMINATE_THIS_CUSTOM_SCRIPT for CLEO";
            return Err(RanOffTheEnd
                .because("the script runs off the end of its code")
                .with_help(help));
        };
        if let Some(known) = self.cache.get(slot.wrapping_sub(1) as usize)
            && *known.bytes == *memory.reserved(unit.address + at.offset, known.bytes.len())
        {
            return Ok(Rc::clone(known));
        }
        let instruction = Rc::new(self.decode(at, memory)?);
        let size = instruction.bytes.len();
        memory.work += 8 + size as u64 / 4;
        if slot == 0 {
            self.bytes_run = self.bytes_run.saturating_add(size as u32);
        }
        if self.cached_bytes > MOST_CACHED_BYTES {
            for old in self.cache.drain(..) {
                self.units[old.at.unit].cached[old.at.offset as usize] = EVICTED;
            }
            self.cached_bytes = 0;
        }
        self.cached_bytes += size + 8;
        self.cache.push(Rc::clone(&instruction));
        self.units[at.unit].cached[at.offset as usize] = self.cache.len() as u32;
        Ok(instruction)
    }

    fn decode(&self, at: Position, memory: &Memory) -> Step<Instruction<'a>> {
        let (unit, dialect) = (&self.units[at.unit], self.dialect);
        let start = unit.address + at.offset;
        let size = (unit.bytes.len() - at.offset as usize).min(LONGEST_INSTRUCTION);
        let bytes = memory.reserved(start, size);
        let mut decoded = Decoder::new(dialect).decode(bytes, 0).map_err(|error| {
            let help = "the script has run into data, is for another game, or needs --commands";
            BadInstruction.because(error.message).with_help(help)
        })?;
        if dialect.cleo_kind() == CleoKind::Portable && (self.is_custom || unit.file.is_some()) {
            read_label_as_cleo(&mut decoded, bytes);
        }
        let command = dialect.command(decoded.command);
        if !dialect.is_available(command.id) && !dialect.is_restored(command.id) {
            let cleo = match (command.extension, dialect.cleo()) {
                (None, _) => String::new(),
                (_, Some(version)) => format!(" with CLEO {version}"),
                (_, None) => " without CLEO".into(),
            };
            let (game, name, opcode) = (dialect.title(), command.name, command.opcode);
            let message = format!("{game}{cleo} cannot run {name} ({opcode:04X})");
            return Err(BadInstruction.because(message));
        }
        check_operands(&decoded, dialect)?;
        let argument = |operand: &Operand<'_>| match (*operand, operand.text()) {
            (Operand::Float { value, .. }, _) => Argument::Float(value),
            (Operand::Var(variable), _) => Argument::Var(variable),
            (_, Some(text)) => Argument::Text {
                address: start + (text.as_ptr().addr() - bytes.as_ptr().addr()) as u32,
                length: text.len() as u16,
            },
            _ => Argument::Int(operand.int().unwrap_or(0)),
        };
        Ok(Instruction {
            at,
            command,
            operation: Operation::of(&command, decoded.role, dialect),
            is_negated: decoded.is_negated,
            has_plain_label: matches!(decoded.operands[..], [Operand::Int { size: 4, .. }, ..]),
            arguments: decoded.operands.iter().map(argument).collect(),
            bytes: bytes[..decoded.end as usize].into(),
        })
    }
}
