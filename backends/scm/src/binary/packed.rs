//! The operands of LCS and VCS, whose type byte holds the number of a variable.

use scmc_dialects::TextLiterals;

use super::encoding::{write_int, write_padded};
use super::reader::Reader;
use super::{
    Cell, DecodeError, Element, Encoding, Operand, TextEncoding, Unencodable, Variable, Width,
};

pub(super) const ZERO: u8 = 0x01;
/// The next three types add one byte of the float each, from the top.
const FLOAT_ZERO: u8 = 0x02;
const INT32: u8 = 0x06;
const INT8: u8 = 0x07;
const INT16: u8 = 0x08;
const FLOAT: u8 = 0x09;
const TEXT: u8 = 0x0A;
const LOCALS: u8 = 96;
const GLOBAL_ARRAYS: u8 = 0xE6;

/// The first type byte of each kind of variable.
struct Ranges {
    timers: u8,
    locals: u8,
    local_arrays: u8,
    globals: u8,
}

impl Ranges {
    #[inline]
    fn of(encoding: Encoding) -> Self {
        let timers = TEXT + u8::from(encoding.text == TextLiterals::Terminated);
        Self {
            timers,
            locals: timers + 2,
            local_arrays: timers + 2 + LOCALS,
            globals: timers + 2 + 2 * LOCALS,
        }
    }

    /// How many type bytes the globals have, plain or as arrays.
    fn pages(&self) -> u8 {
        GLOBAL_ARRAYS - self.globals
    }
}

pub(super) fn write(
    encoding: Encoding,
    operand: Operand<'_>,
    out: &mut Vec<u8>,
) -> Result<(), Unencodable> {
    match operand {
        Operand::Int { value, size } => {
            let tag = match size {
                0 => ZERO,
                1 => INT8,
                2 => INT16,
                _ => INT32,
            };
            write_int(tag, value, size, out)?;
        }
        Operand::Float { value, size } => {
            let bytes = value.to_le_bytes();
            let (dropped, kept) = bytes.split_at(4_usize.saturating_sub(size.into()));
            if size > 4 || dropped.iter().any(|&byte| byte != 0) {
                return Err("the float does not fit its size");
            }
            out.push(if size == 4 { FLOAT } else { FLOAT_ZERO + size });
            out.extend_from_slice(kept);
        }
        Operand::Var(variable) => write_variable(&Ranges::of(encoding), variable, out)?,
        Operand::Text { bytes, form } => match form {
            TextEncoding::Bare | TextEncoding::Buffer => write_padded(bytes, form.capacity(), out)?,
            TextEncoding::Terminated if encoding.text == TextLiterals::Terminated => {
                if bytes.contains(&0) {
                    return Err("a zero byte would end the text early");
                }
                out.push(TEXT);
                out.extend_from_slice(bytes);
                out.push(0);
            }
            _ => return Err("the game has no text of this form"),
        },
        Operand::Byte(byte) => out.push(byte),
        Operand::MistypedLabel(offset) => write_int(ZERO, offset, 4, out)?,
    }
    Ok(())
}

fn write_variable(
    ranges: &Ranges,
    variable: Variable,
    out: &mut Vec<u8>,
) -> Result<(), Unencodable> {
    if variable.width != Width::Cell {
        return Err("a variable is one cell wide");
    }
    let is_element = variable.element.is_some();
    match variable.cell {
        Cell::Timer(_) if is_element => return Err("a timer is not an array"),
        Cell::Timer(timer) => out.push(ranges.timers + (timer & 1)),
        Cell::Local(slot) if slot >= LOCALS.into() => return Err("the last local is 95"),
        Cell::Local(slot) if is_element => out.push(ranges.local_arrays + slot as u8),
        Cell::Local(slot) => out.push(ranges.locals + slot as u8),
        Cell::Global(offset) => {
            let [page, low] = (offset / 4).to_be_bytes();
            if offset % 4 != 0 {
                return Err("the address of a global is a multiple of 4");
            } else if page >= ranges.pages() {
                return Err("the global lies past the last one that can be addressed");
            }
            let first = if is_element {
                GLOBAL_ARRAYS
            } else {
                ranges.globals
            };
            out.extend_from_slice(&[first + page, low]);
        }
    }
    match variable.element {
        None => {}
        Some(Element {
            subscript: Cell::Local(slot @ 0..=0xFF),
            length,
            ..
        }) => out.extend_from_slice(&[slot as u8, length]),
        Some(_) => return Err("a subscript is a local"),
    }
    Ok(())
}

pub(super) fn read<'a>(
    encoding: Encoding,
    reader: &mut Reader<'a>,
) -> Result<Operand<'a>, DecodeError> {
    let ranges = Ranges::of(encoding);
    let tag = reader.u8()?;
    let int = |reader: &mut Reader<'a>, size: u8| {
        reader.int(size).map(|value| Operand::Int { value, size })
    };
    let global = |reader: &mut Reader<'a>, page: u8| {
        reader
            .u8()
            .map(|low| Cell::Global(u16::from_be_bytes([page, low]) * 4))
    };
    let (cell, is_element) = match tag {
        ZERO => return int(reader, 0),
        INT8 => return int(reader, 1),
        INT16 => return int(reader, 2),
        INT32 => return int(reader, 4),
        FLOAT_ZERO..INT32 | FLOAT => {
            let size = (tag - FLOAT_ZERO).min(4);
            let mut bytes = [0; 4];
            bytes[4 - usize::from(size)..].copy_from_slice(reader.take(size.into())?);
            let value = f32::from_le_bytes(bytes);
            return Ok(Operand::Float { value, size });
        }
        TEXT if tag < ranges.timers => {
            let (bytes, form) = (reader.terminated()?, TextEncoding::Terminated);
            return Ok(Operand::Text { bytes, form });
        }
        _ if tag == 0 || tag.saturating_sub(GLOBAL_ARRAYS) >= ranges.pages() => {
            let message = format!("{tag:02X} is not the type of an operand");
            return Err(DecodeError::new(reader.at - 1, message));
        }
        GLOBAL_ARRAYS.. => (global(reader, tag - GLOBAL_ARRAYS)?, true),
        _ if tag >= ranges.globals => (global(reader, tag - ranges.globals)?, false),
        _ if tag >= ranges.local_arrays => (Cell::Local((tag - ranges.local_arrays).into()), true),
        _ if tag >= ranges.locals => (Cell::Local((tag - ranges.locals).into()), false),
        _ => (Cell::Timer(tag - ranges.timers), false),
    };
    let mut variable = Variable::from(cell);
    if is_element {
        let [subscript, length] = reader.array()?;
        variable.element = Some(Element {
            subscript: Cell::Local(subscript.into()),
            length,
            type_code: 0,
        });
    }
    Ok(Operand::Var(variable))
}
