//! The operands of III, VC and SA: a type byte, then the value.

use scmc_dialects::TextLiterals;

use super::encoding::{write_int, write_padded};
use super::reader::Reader;
use super::{
    Cell, DecodeError, Element, Encoding, Operand, TextEncoding, Unencodable, Variable, Width,
};

pub(super) const INT32: u8 = 0x01;
const INT8: u8 = 0x04;
const INT16: u8 = 0x05;
const FLOAT: u8 = 0x06;
const TEXT8: u8 = 0x09;
const COUNTED_TEXT: u8 = 0x0E;
const TEXT16: u8 = 0x0F;
pub(super) const LAST_TYPE: u8 = 0x13;
const GLOBAL_SUBSCRIPT: u8 = 0x80;

/// The type byte of a global. A local's is the next.
fn global_type(width: Width, is_element: bool) -> u8 {
    match (width, is_element) {
        (Width::Cell, false) => 0x02,
        (Width::Cell, true) => 0x07,
        (Width::Text8, false) => 0x0A,
        (Width::Text8, true) => 0x0C,
        (Width::Text16, false) => 0x10,
        (Width::Text16, true) => 0x12,
    }
}

/// Inlined, so that a caller who knows the kind of operand does not test it again.
#[inline(always)]
pub(super) fn write(
    encoding: Encoding,
    operand: Operand<'_>,
    out: &mut Vec<u8>,
) -> Result<(), Unencodable> {
    match operand {
        Operand::Int { value, size: 1 } => write_int(INT8, value, 1, out)?,
        Operand::Int { value, size: 2 } => write_int(INT16, value, 2, out)?,
        Operand::Int { value, size: 4 } => write_int(INT32, value, 4, out)?,
        Operand::Float { value, size: 2 } if encoding.fixed_point => {
            let sixteenths = (value * 16.0).trunc();
            if !(-32768.0..=32767.0).contains(&sixteenths) {
                return Err("a float literal runs from -2048 to 2047.9375");
            }
            write_int(FLOAT, sixteenths as i32, 2, out)?;
        }
        Operand::Float { value, size: 4 } if !encoding.fixed_point => {
            write_int(FLOAT, value.to_bits() as i32, 4, out)?;
        }
        Operand::Var(variable) => write_variable(encoding, variable, out),
        Operand::Text { bytes, form } => {
            match form {
                TextEncoding::Bare | TextEncoding::Buffer => {}
                TextEncoding::Tagged8 => out.push(TEXT8),
                TextEncoding::Tagged16 => out.push(TEXT16),
                TextEncoding::Counted => {
                    let length = u8::try_from(bytes.len()).or(Err("a string holds 255 bytes"))?;
                    out.extend_from_slice(&[COUNTED_TEXT, length]);
                    out.extend_from_slice(bytes);
                    return Ok(());
                }
                TextEncoding::Terminated => return Err("the game has no text of this form"),
            }
            write_padded(bytes, form.capacity(), out)?;
        }
        Operand::Byte(byte) => out.push(byte),
        _ => return Err("the game has no number of this size"),
    }
    Ok(())
}

#[inline]
fn write_variable(encoding: Encoding, variable: Variable, out: &mut Vec<u8>) {
    let split = |cell: Cell| match cell {
        Cell::Global(offset) => (false, offset.to_le_bytes()),
        Cell::Local(slot) => (true, slot.to_le_bytes()),
        Cell::Timer(timer) => (
            true,
            (encoding.first_timer + u16::from(timer & 1)).to_le_bytes(),
        ),
    };
    let (is_local, [low, high]) = split(variable.cell);
    let tag = global_type(variable.width, variable.element.is_some()) + u8::from(is_local);
    out.extend_from_slice(&[tag, low, high]);
    if let Some(element) = variable.element {
        let (is_local, [low, high]) = split(element.subscript);
        let flags =
            element.type_code & !GLOBAL_SUBSCRIPT | if is_local { 0 } else { GLOBAL_SUBSCRIPT };
        out.extend_from_slice(&[low, high, element.length, flags]);
    }
}

/// The bytes that an operand takes with its type byte, if that alone tells.
pub(super) fn size_of_type(encoding: Encoding, tag: u8) -> Option<u8> {
    Some(match tag {
        INT8 => 2,
        FLOAT if encoding.fixed_point => 3,
        INT16 | 0x02 | 0x03 | 0x0A | 0x0B | 0x10 | 0x11 => 3,
        INT32 | FLOAT => 5,
        0x07 | 0x08 | 0x0C | 0x0D | 0x12 | 0x13 => 7,
        TEXT8 if encoding.text == TextLiterals::Tagged => 9,
        _ => return None,
    })
}

/// One of the commonest operands, as a compiler writes it. Unlike [`Operand`], it fits a register.
#[derive(Clone, Copy)]
pub(crate) enum Common {
    /// Of one or two bytes.
    Short(i32),
    /// Of four, which may be a label.
    Long(i32),
    Float(f32),
    Global(u16),
    Local(u16),
}

/// With its size. `None` for what only [`read`] can tell.
#[inline(always)]
pub(crate) fn read_common(encoding: Encoding, bytes: &[u8]) -> Option<(Common, usize)> {
    let [tag, value @ ..] = *bytes.first_chunk::<5>()?;
    let long = i32::from_le_bytes(value);
    Some(match tag {
        INT8 => (Common::Short((long as i8).into()), 2),
        INT16 if i8::try_from(long as i16).is_err() => (Common::Short((long as i16).into()), 3),
        INT32 => (Common::Long(long), 5),
        FLOAT if !encoding.fixed_point => (Common::Float(f32::from_bits(long as u32)), 5),
        0x02 => (Common::Global(long as u16), 3),
        0x03 if (long as u16).wrapping_sub(encoding.first_timer) > 1 => {
            (Common::Local(long as u16), 3)
        }
        _ => return None,
    })
}

#[inline(always)]
pub(super) fn read<'a>(
    encoding: Encoding,
    reader: &mut Reader<'a>,
) -> Result<Operand<'a>, DecodeError> {
    let tag = reader.u8()?;
    let int = |reader: &mut Reader<'a>, size: u8| {
        reader.int(size).map(|value| Operand::Int { value, size })
    };
    let text = |reader: &mut Reader<'a>, length: usize, form: TextEncoding| {
        reader
            .take(length)
            .map(|bytes| Operand::Text { bytes, form })
    };
    let (width, is_element) = match tag {
        INT32 => return int(reader, 4),
        INT8 => return int(reader, 1),
        INT16 => return int(reader, 2),
        FLOAT if encoding.fixed_point => {
            let value = reader.int(2)? as f32 / 16.0;
            return Ok(Operand::Float { value, size: 2 });
        }
        FLOAT => {
            let value = f32::from_bits(reader.u32()?);
            return Ok(Operand::Float { value, size: 4 });
        }
        TEXT8 if encoding.text == TextLiterals::Tagged => {
            return text(reader, 8, TextEncoding::Tagged8);
        }
        TEXT16 => return text(reader, 16, TextEncoding::Tagged16),
        COUNTED_TEXT => {
            let length = reader.u8()?;
            return text(reader, length.into(), TextEncoding::Counted);
        }
        0x02 | 0x03 => (Width::Cell, false),
        0x07 | 0x08 => (Width::Cell, true),
        0x0A | 0x0B => (Width::Text8, false),
        0x0C | 0x0D => (Width::Text8, true),
        0x10 | 0x11 => (Width::Text16, false),
        0x12 | 0x13 => (Width::Text16, true),
        _ => {
            let message = format!("{tag:02X} is not the type of an operand");
            return Err(DecodeError::new(reader.at - 1, message));
        }
    };
    let cell = |is_global: bool, number: u16| match number.wrapping_sub(encoding.first_timer) {
        _ if is_global => Cell::Global(number),
        timer @ 0..=1 => Cell::Timer(timer as u8),
        _ => Cell::Local(number),
    };
    let base = cell(tag == global_type(width, is_element), reader.u16()?);
    let element = if is_element {
        let (subscript, [length, flags]) = (reader.u16()?, reader.array()?);
        Some(Element {
            subscript: cell(flags & GLOBAL_SUBSCRIPT != 0, subscript),
            length,
            type_code: flags & !GLOBAL_SUBSCRIPT,
        })
    } else {
        None
    };
    Ok(Operand::Var(Variable {
        cell: base,
        width,
        element,
    }))
}
