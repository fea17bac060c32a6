//! A binary as basic blocks, grouped into the scripts and subroutines that run them.

mod dot;

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{Dialect, GroupKind, Role};

use crate::binary::{Binary, DecodeError, Decoder, Instruction, Location, UnitId, until_zero};
use crate::raise::discover_with_slips;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Transfer {
    Next,
    Jump,
    IfTrue,
    IfFalse,
    Case(i32),
    Default,
    Call,
    Launch,
}

struct Block {
    unit: usize,
    offsets: Range<u32>,
    exits: Vec<(Transfer, Location)>,
    script_name: Option<String>,
    /// The first procedure that reaches it.
    owner: Option<usize>,
}

/// A script, or code that is called.
struct Procedure {
    start: Location,
    name: String,
    is_script: bool,
}

pub struct Graph<'g> {
    binary: &'g Binary<'g>,
    dialect: &'g Dialect,
    blocks: Vec<Block>,
    block_at: FxHashMap<Location, usize>,
    procedures: Vec<Procedure>,
    names: FxHashMap<Location, String>,
    faults: Vec<DecodeError>,
}

impl<'g> Graph<'g> {
    /// Of several `names` for a place, the first counts.
    pub fn new(
        binary: &'g Binary<'g>,
        dialect: &'g Dialect,
        names: Vec<(Location, String)>,
    ) -> Self {
        let (map, _) = discover_with_slips(binary, dialect);
        let mut graph = Self {
            binary,
            dialect,
            blocks: Vec::new(),
            block_at: FxHashMap::default(),
            procedures: Vec::new(),
            names: names.into_iter().rev().collect(),
            faults: map.faults,
        };
        for (index, (unit, map)) in binary.units.iter().zip(&map.units).enumerate() {
            let mut is_open = false;
            for instruction in Decoder::new(dialect).instructions(unit.bytes, map) {
                let starts_block =
                    !is_open || map.targets.binary_search(&instruction.offset).is_ok();
                is_open = graph.add(index, &instruction, starts_block, is_open);
            }
        }
        graph.find_procedures();
        graph
    }

    /// Where control reaches bytes that are no instruction.
    pub fn first_fault(&self) -> Option<&DecodeError> {
        self.faults.first()
    }

    /// Of the scripts and subroutines.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.procedures.iter().map(|it| it.name.as_str())
    }

    /// Returns whether the block goes on after the instruction.
    fn add(
        &mut self,
        unit: usize,
        it: &Instruction<'_>,
        starts_block: bool,
        is_run_into: bool,
    ) -> bool {
        let at = |offset| Location {
            unit: self.binary.units[unit].id,
            offset,
        };
        let mut exits = self.exits(at(0).unit, it);
        let branches = exits.iter().any(|&(transfer, _)| transfer < Transfer::Call);
        if branches && !it.ends_flow() {
            let way_on = match it.role {
                Some(Role::GotoIfFalse) => Some(Transfer::IfTrue),
                Some(Role::GotoIfTrue) => Some(Transfer::IfFalse),
                Some(Role::SwitchStart | Role::SwitchContinued)
                    if !self.table_goes_on(unit, it) =>
                {
                    None
                }
                _ => Some(Transfer::Next),
            };
            exits.extend(way_on.map(|transfer| (transfer, at(it.end))));
        }
        if starts_block {
            if let Some(before) = self.blocks.last_mut().filter(|_| is_run_into) {
                before.exits.push((Transfer::Next, at(before.offsets.end)));
            }
            self.block_at.insert(at(it.offset), self.blocks.len());
            self.blocks.push(Block {
                unit,
                offsets: it.offset..it.end,
                exits: Vec::new(),
                script_name: None,
                owner: None,
            });
        }
        if let Some(block) = self.blocks.last_mut() {
            block.offsets.end = it.end;
            block.exits.append(&mut exits);
            if it.role == Some(Role::ScriptName) && block.script_name.is_none() {
                block.script_name = it
                    .operands
                    .first()
                    .and_then(|it| it.text())
                    .map(|it| it.escape_ascii().to_string());
            }
        }
        !branches && !it.ends_flow()
    }

    fn table_goes_on(&self, unit: usize, it: &Instruction<'_>) -> bool {
        let next = Decoder::new(self.dialect).decode(self.binary.units[unit].bytes, it.end);
        next.is_ok_and(|it| it.role == Some(Role::SwitchContinued))
    }

    fn exits(&self, from: UnitId, it: &Instruction<'_>) -> Vec<(Transfer, Location)> {
        let number = it
            .operands
            .first()
            .and_then(|it| it.int())
            .map(|it| it as u32);
        let group = self
            .dialect
            .command(it.command)
            .params
            .first()
            .and_then(|it| it.group);
        let attaches = group
            .is_some_and(|it| self.dialect.group(it).kind == GroupKind::StreamedScripts)
            && it.operands.len() > 2;
        let loaded = match (it.role, number) {
            // An exclusive mission goes by its number's complement.
            (Some(Role::LaunchMission), Some(number)) => {
                Some(UnitId::Mission(number.min(0xFFFF_u32.wrapping_sub(number))))
            }
            (role, Some(number)) if role == Some(Role::StartStreamedScript) || attaches => {
                Some(UnitId::Streamed(number))
            }
            _ => None,
        };
        let labels = it.labels(self.dialect).filter_map(|(index, label)| {
            let transfer = match it.role? {
                Role::Goto | Role::SkipCutsceneStart => Transfer::Jump,
                Role::GotoIfFalse => Transfer::IfFalse,
                Role::GotoIfTrue => Transfer::IfTrue,
                Role::SwitchStart if index == 3 => Transfer::Default,
                // Spare pairs hold -1.
                Role::SwitchStart | Role::SwitchContinued => Transfer::Case(
                    it.operands[index.checked_sub(1)?]
                        .int()
                        .filter(|&it| it != -1)?,
                ),
                Role::StartScript | Role::LaunchSubscript => Transfer::Launch,
                _ => Transfer::Call,
            };
            Some((transfer, self.binary.resolve(from, label)?))
        });
        labels
            .chain(loaded.map(|unit| (Transfer::Launch, Location { unit, offset: 0 })))
            .collect()
    }

    fn find_procedures(&mut self) {
        let binary = self.binary;
        let units = binary.units.iter().map(|it| {
            (
                Transfer::Launch,
                Location {
                    unit: it.id,
                    offset: it.entry,
                },
            )
        });
        let exports = binary.exports.iter().map(|it| {
            (
                Location {
                    unit: UnitId::Main,
                    offset: it.offset,
                },
                it.name.escape_ascii().to_string(),
            )
        });
        let mut starts: Vec<(Transfer, Location)> = units
            .chain(exports.clone().map(|(at, _)| (Transfer::Call, at)))
            .collect();
        self.names.extend(exports);
        starts.extend(
            self.blocks
                .iter()
                .flat_map(|it| &it.exits)
                .filter(|it| it.0 >= Transfer::Call),
        );
        starts.sort_by_key(|&(transfer, at)| (at, std::cmp::Reverse(transfer)));
        starts.dedup_by_key(|it| it.1);
        for (index, (transfer, start)) in starts.into_iter().enumerate() {
            if let Some(&block) = self.block_at.get(&start) {
                self.blocks[block].owner = Some(index);
            }
            self.procedures.push(Procedure {
                start,
                name: String::new(),
                is_script: transfer == Transfer::Launch,
            });
        }
        let mut taken = FxHashSet::default();
        for index in 0..self.procedures.len() {
            let script_name = self.claim_blocks(index);
            let start = self.procedures[index].start;
            let name = self
                .names
                .get(&start)
                .cloned()
                .or(script_name)
                .unwrap_or_else(|| self.default_name(start));
            self.procedures[index].name = if taken.insert(name.to_lowercase()) {
                name
            } else {
                format!("{name}_{index}")
            };
        }
    }

    /// Returns the first SCRIPT_NAME among them.
    fn claim_blocks(&mut self, owner: usize) -> Option<String> {
        let mut pending = Vec::from_iter(self.block_at.get(&self.procedures[owner].start).copied());
        let mut name = None;
        while let Some(block) = pending.pop() {
            name = name.or_else(|| self.blocks[block].script_name.clone());
            for next in self.successors(block).collect::<Vec<_>>() {
                if self.blocks[next].owner.is_none() {
                    self.blocks[next].owner = Some(owner);
                    pending.push(next);
                }
            }
        }
        name
    }

    fn successors(&self, block: usize) -> impl Iterator<Item = usize> {
        let jumps = self.blocks[block]
            .exits
            .iter()
            .filter(|it| it.0 < Transfer::Call);
        jumps.filter_map(|(_, to)| self.block_at.get(to).copied())
    }

    fn default_name(&self, Location { unit, offset }: Location) -> String {
        let base = match unit {
            UnitId::Main => "main".to_owned(),
            UnitId::Mission(number) => format!("mission{number}"),
            UnitId::Streamed(number) => match self
                .binary
                .header
                .as_ref()
                .and_then(|it| it.streams.get(number as usize))
            {
                Some(stream) => until_zero(&stream.name).escape_ascii().to_string(),
                None => format!("streamed{number}"),
            },
        };
        let entry = if unit == UnitId::Main {
            self.binary.units[0].entry
        } else {
            0
        };
        if offset == entry {
            base
        } else {
            format!("{base}_{offset}")
        }
    }
}
