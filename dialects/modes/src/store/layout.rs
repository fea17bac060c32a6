//! The packed form of a table: a string pool, and little-endian words that hold no pointer.
//!
//! The words open with an offset and a row count for each section. A section is its rows, then
//! its index: for each row the hash of its name and its position, sorted.

use super::facts::{PropertyOperator, Side};

#[derive(Clone, Copy)]
pub enum Section {
    /// By opcode. `extra` is [`opcode_extra`]; `text` is the operand order, one byte each.
    Opcodes,
    /// `number` is the opcode.
    Keywords,
    /// `number` and `extra` are the first of its `Members` and their count; `text` is the parent.
    Classes,
    /// `number` is the opcode, `extra` a kind, `text` the command's name.
    Members,
    /// `number` and `extra` are the first of its `Values` and their count.
    Enums,
    /// Like `Enums`, named after a member. `text` is the argument's index as one byte, then the class.
    BareEnums,
    /// `number`, or `text` if `extra` is 1.
    Values,
    /// `number` is the value, or a local's index if `extra` is 1.
    Constants,
    /// By slot.
    Globals,
    /// `number` is the slot and `extra` the length.
    Arrays,
    Models,
    LevelModels,
}

pub const SECTIONS: usize = Section::LevelModels as usize + 1;
/// Name, number, extra, text. A string is its offset in the pool, above [`LENGTH_BITS`] of length.
pub const ROW_WORDS: usize = 4;
pub const LENGTH_BITS: u32 = 8;

pub const METHOD: u32 = 0;
pub const CONDITION: u32 = 1;
/// Set in the kind of a property, whose low bytes are an operator, a side and `callable`.
pub const PROPERTY: u32 = 1 << 24;
pub const OPERATORS: [PropertyOperator; 5] = [
    PropertyOperator::Assign,
    PropertyOperator::Add,
    PropertyOperator::Equal,
    PropertyOperator::Greater,
    PropertyOperator::GreaterOrEqual,
];

pub fn property_kind(operator: PropertyOperator, side: Side, callable: bool) -> u32 {
    let operator = OPERATORS.iter().position(|&known| known == operator);
    let bytes = [
        operator.unwrap_or(0) as u8,
        (side == Side::Right).into(),
        callable.into(),
        0,
    ];
    PROPERTY | u32::from_le_bytes(bytes)
}

pub fn opcode_extra(operands: Option<u8>, results: u8, opens_with_operand: bool) -> u32 {
    u32::from_le_bytes([
        operands.unwrap_or(0),
        operands.is_some().into(),
        results,
        opens_with_operand.into(),
    ])
}

/// FNV-1a, blind to ASCII case.
pub fn hash(name: &[u8]) -> u32 {
    name.iter().fold(0x811C_9DC5, |hash, byte| {
        (hash ^ u32::from(byte | 0x20)).wrapping_mul(0x0100_0193)
    })
}
