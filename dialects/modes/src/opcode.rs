//! What an INI line says about an opcode, and the keywords that stand for opcodes.

use std::collections::BTreeMap;

use crate::Mode;
use crate::store::layout::Section;
use crate::store::table::Row;

/// The operand count and order of an opcode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OpcodeLine<'m> {
    pub opcode: u16,
    /// `None` for a variable-length list.
    pub operands: Option<u8>,
    /// The binary position of each argument in the text, from 0: a permutation of `0..order.len()`.
    /// Later arguments keep their place, so it is empty when the two orders agree.
    pub order: &'m [u8],
    /// How many operands open the line, before its `=`: 1 in `%3d% = foo %1d% %2d%`.
    pub results: u8,
    /// The line opens with an operand, not with a word.
    pub opens_with_operand: bool,
    /// The first word of a line that the user loaded. Empty for built-in lines.
    pub name: &'m str,
}

impl<'m> OpcodeLine<'m> {
    fn new(row: Row<'m>) -> Self {
        let [operands, is_fixed, results, opens_with_operand] = row.extra.to_le_bytes();
        OpcodeLine {
            opcode: row.number as u16,
            operands: (is_fixed != 0).then_some(operands),
            order: row.text.as_bytes(),
            results,
            opens_with_operand: opens_with_operand != 0,
            name: row.name,
        }
    }

    /// Where an argument of the text goes in the instruction.
    pub fn position(&self, text_index: usize) -> usize {
        self.order
            .get(text_index)
            .map_or(text_index, |&position| position.into())
    }

    /// Where an operand of the instruction stands in the text.
    pub fn text_index(&self, position: usize) -> usize {
        self.order
            .iter()
            .position(|&other| usize::from(other) == position)
            .unwrap_or(position)
    }

    pub fn reorders(&self) -> bool {
        !self.order.is_empty()
    }
}

impl Mode {
    /// The INI line of an opcode with bit 15 clear. An SBL mode has only those that the user loaded.
    pub fn opcode(&self, opcode: u16) -> Option<OpcodeLine<'_>> {
        let row = self.tables().find_map(|table| {
            table
                .section(Section::Opcodes)
                .numbered(opcode.into())
                .next()
        });
        row.map(OpcodeLine::new)
    }

    /// In order of opcode.
    pub fn opcodes(&self) -> impl Iterator<Item = OpcodeLine<'_>> {
        let mut lines = BTreeMap::new();
        for row in self
            .tables()
            .flat_map(|table| table.section(Section::Opcodes).all())
        {
            lines.entry(row.number).or_insert(row);
        }
        lines.into_values().map(OpcodeLine::new)
    }

    /// The opcode that a word such as `jf` or `thread` stands for.
    pub fn keyword(&self, name: &[u8]) -> Option<u16> {
        self.find(Section::Keywords, name)
            .map(|(_, row)| row.number as u16)
    }

    pub fn keywords(&self) -> impl Iterator<Item = (&str, u16)> {
        self.rows(Section::Keywords)
            .map(|(_, row)| (row.name, row.number as u16))
    }
}
