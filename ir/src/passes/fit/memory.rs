//! CLEO's commands for memory.

use scmc_dialects::{CleoKind, CommandId, Dialect, Naming};

use super::code::{Code, number, variable};
use crate::analysis::{command_of, subscript_of};
use crate::*;

pub(super) const CELL_BYTES: u32 = 4;

#[derive(Clone, Copy)]
pub(super) struct Memory {
    read: CommandId,
    write: CommandId,
    label_address: CommandId,
    /// CLEO for the PSP and phones has none.
    pub variable_address: Option<CommandId>,
    pub format: Option<CommandId>,
    /// Its commands take their outputs first.
    is_portable: bool,
}

/// The variable and the result, if the action asks for a variable's address.
pub(super) fn address_query(action: &Action, dialect: &Dialect) -> Option<[Operand; 2]> {
    let is_query = dialect.command(command_of(action)?).name == "GET_VAR_POINTER";
    is_query.then(|| action.operands().try_into().ok())?
}

impl Memory {
    pub fn of(dialect: &Dialect, naming: Naming) -> Option<Self> {
        let find = |name: &str| {
            let command = dialect.find_command(name.as_bytes(), naming)?;
            dialect.is_available(command).then_some(command)
        };
        Some(Self {
            read: find("READ_MEMORY")?,
            write: find("WRITE_MEMORY")?,
            label_address: find("GET_LABEL_POINTER").or_else(|| find("STORE_LABEL_POINTER"))?,
            variable_address: find("GET_VAR_POINTER"),
            format: find("STRING_FORMAT"),
            is_portable: dialect.cleo_kind() == CleoKind::Portable,
        })
    }

    pub fn read(self, code: &Code<'_, '_>, address: Operand, size: u32, into: Operand) -> Stmt {
        let (size, no) = (number(size as i32), number(0));
        let args = match self.is_portable {
            true => vec![into, address, size, no],
            false => vec![address, size, no, into],
        };
        code.command(self.read, args)
    }

    pub fn write(self, code: &Code<'_, '_>, address: Operand, size: u32, value: Operand) -> Stmt {
        let (size, no) = (number(size as i32), number(0));
        let args = match self.is_portable {
            true => vec![address, value, size, no, no],
            false => vec![address, size, value, no],
        };
        code.command(self.write, args)
    }

    /// May change `address`.
    pub fn clear(self, code: &Code<'_, '_>, address: Operand, cells: u32) -> Block {
        // On the PC, a write of any other size than 1, 2 or 4 fills that many bytes.
        if !self.is_portable {
            return vec![self.write(code, address, cells * CELL_BYTES, number(0))];
        }
        let advance = code.update(address, BinaryOp::Add, number(CELL_BYTES as i32));
        let clear = self.write(code, address, CELL_BYTES, number(0));
        let steps = (0..cells).flat_map(|_| [advance.clone(), clear.clone()]);
        steps.skip(1).collect()
    }

    pub fn address_of_label(self, code: &Code<'_, '_>, label: LabelId, into: Operand) -> Stmt {
        let label = Value::Label(label).at(Span::NONE);
        let args = match self.is_portable {
            true => vec![into, label],
            false => vec![label, into],
        };
        code.command(self.label_address, args)
    }
}

/// Puts the address of `place` in `into`. `start` puts that of its array there, whose elements have
/// `width` cells each.
pub(super) fn address_of_element(
    code: &mut Code<'_, '_>,
    place: Place,
    width: u32,
    start: Block,
    into: Operand,
) -> Block {
    let stride = (width * CELL_BYTES) as i32;
    let Some(index) = subscript_of(place, code.program) else {
        let offset = match place.subscript {
            Subscript::Fixed(index) => index.wrapping_mul(stride),
            _ => 0,
        };
        let advance = (offset != 0).then(|| code.update(into, BinaryOp::Add, number(offset)));
        return start.into_iter().chain(advance).collect();
    };
    // The subscript is read first, as `into` may be the same variable.
    let offset = code.scratch("offset");
    let mut steps = vec![
        code.set(Type::Int, offset, variable(index.var)),
        code.update(offset, BinaryOp::Multiply, number(stride)),
    ];
    steps.extend(start);
    steps.push(code.update(into, BinaryOp::Add, offset));
    steps
}
