//! Graphs in the language of Graphviz.

use std::collections::BTreeSet;
use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::{Block, Graph, Transfer};
use crate::binary::{Decoder, Encoding, Location, UnitId};
use crate::listing::print_operand;

const OPENING: &str =
    "    node [shape=box, fontname=\"monospace\"];\n    edge [fontname=\"monospace\"];\n";

/// For the inside of a quoted string.
fn escaped(text: &str) -> String {
    let visible = text
        .chars()
        .map(|it| if it.is_control() { '?' } else { it });
    visible
        .collect::<String>()
        .replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
}

fn attributes(transfer: Transfer) -> String {
    match transfer {
        Transfer::Next | Transfer::Jump => String::new(),
        Transfer::IfTrue => " [label=\"true\", color=darkgreen]".to_owned(),
        Transfer::IfFalse => " [label=\"false\", color=firebrick]".to_owned(),
        Transfer::Case(value) => format!(" [label=\"{value}\"]"),
        Transfer::Default => " [label=\"default\"]".to_owned(),
        Transfer::Call => " [style=dashed]".to_owned(),
        Transfer::Launch => " [style=bold]".to_owned(),
    }
}

impl Graph<'_> {
    /// A box for each script and an oval for each subroutine.
    pub fn launches_and_calls(&self) -> String {
        let mut out = format!("digraph scripts {{\n    rankdir=LR;\n{OPENING}");
        for (index, it) in self.procedures.iter().enumerate() {
            let shape = match it.start.unit {
                _ if !it.is_script => ", shape=oval",
                UnitId::Main => "",
                UnitId::Mission(_) => ", peripheries=2",
                UnitId::Streamed(_) => ", style=rounded",
            };
            _ = writeln!(
                out,
                "    p{index} [label=\"{}\"{shape}];",
                escaped(&it.name)
            );
        }
        let starts: FxHashMap<Location, usize> =
            self.procedures.iter().map(|it| it.start).zip(0..).collect();
        let owner_at = |at: Location| {
            starts
                .get(&at)
                .copied()
                .or_else(|| self.blocks[*self.block_at.get(&at)?].owner)
        };
        let mut edges = BTreeSet::new();
        for block in &self.blocks {
            for &(transfer, target) in &block.exits {
                match block.owner.zip(owner_at(target)) {
                    Some((from, to)) if transfer >= Transfer::Call => {
                        edges.insert((from, to, transfer))
                    }
                    Some((from, to)) if from != to => edges.insert((from, to, Transfer::Jump)),
                    _ => continue,
                };
            }
        }
        for (from, to, transfer) in edges {
            _ = writeln!(out, "    p{from} -> p{to}{};", attributes(transfer));
        }
        out + "}\n"
    }

    /// Every basic block, with its instructions.
    pub fn control_flow(&self) -> String {
        self.draw_blocks(&(0..self.blocks.len()).collect())
    }

    /// The blocks that a script or a subroutine runs, without those that it calls.
    pub fn control_flow_of(&self, name: &str) -> Option<String> {
        let procedure = self
            .procedures
            .iter()
            .find(|it| it.name.eq_ignore_ascii_case(name))?;
        let mut pending = Vec::from_iter(self.block_at.get(&procedure.start).copied());
        let mut reached = BTreeSet::new();
        while let Some(block) = pending.pop() {
            if reached.insert(block) {
                pending.extend(self.successors(block));
            }
        }
        Some(self.draw_blocks(&reached))
    }

    fn draw_blocks(&self, blocks: &BTreeSet<usize>) -> String {
        let mut out = format!("digraph flow {{\n{OPENING}");
        for &index in blocks {
            _ = writeln!(
                out,
                "    b{index} [label=\"{}\"];",
                self.text_of(&self.blocks[index])
            );
            let exits: BTreeSet<_> = self.blocks[index].exits.iter().collect();
            for (transfer, target) in exits {
                if let Some(to) = self.block_at.get(target).filter(|it| blocks.contains(it)) {
                    _ = writeln!(out, "    b{index} -> b{to}{};", attributes(*transfer));
                }
            }
        }
        out + "}\n"
    }

    fn name_at(&self, at: Location) -> String {
        let procedure = self
            .procedures
            .binary_search_by_key(&at, |it| it.start)
            .ok();
        let known = procedure
            .map(|it| &self.procedures[it].name)
            .or(self.names.get(&at));
        known.cloned().unwrap_or_else(|| self.default_name(at))
    }

    fn text_of(&self, block: &Block) -> String {
        let (unit, mut offset) = (self.binary.units[block.unit], block.offsets.start);
        let mut text = escaped(&self.name_at(Location {
            unit: unit.id,
            offset,
        })) + ":\\l";
        while offset < block.offsets.end
            && let Ok(it) = Decoder::new(self.dialect).decode(unit.bytes, offset)
        {
            let mut line = format!(
                "  {}{}",
                if it.is_negated { "NOT " } else { "" },
                self.dialect.command(it.command).name
            );
            for (index, &operand) in it.operands.iter().enumerate() {
                line.push(' ');
                let label = it.labels(self.dialect).find(|label| label.0 == index);
                match label.and_then(|(_, label)| self.binary.resolve(unit.id, label)) {
                    Some(target) => line += &self.name_at(target),
                    None => print_operand(operand, Encoding::of(self.dialect), &mut line),
                }
            }
            text += &(escaped(&line) + "\\l");
            offset = it.end;
        }
        text
    }
}
