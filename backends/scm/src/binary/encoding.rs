//! How a game spells operands, and the shortest spelling of each literal.

use scmc_dialects::{Dialect, OperandEncoding, TextLiterals};

use super::{Operand, packed, tagged};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding {
    pub(crate) is_packed: bool,
    pub(crate) text: TextLiterals,
    pub(crate) fixed_point: bool,
    /// The slot of TIMERA, where timers are written as locals.
    pub(crate) first_timer: u16,
}

/// Why an operand cannot be written.
pub type Unencodable = &'static str;

impl Encoding {
    pub fn of(dialect: &Dialect) -> Self {
        let features = dialect.features();
        Self {
            is_packed: features.operands == OperandEncoding::Packed,
            text: features.text_literals,
            fixed_point: features.fixed_point_floats,
            first_timer: dialect.limits().locals.min(0xFFFE) as u16,
        }
    }

    /// The integer as the compilers write it.
    #[inline]
    pub fn int(self, value: i32) -> Operand<'static> {
        let size = match value {
            0 if self.is_packed => 0,
            -0x80..=0x7F => 1,
            -0x8000..=0x7FFF => 2,
            _ => 4,
        };
        Operand::Int { value, size }
    }

    /// The float as the compilers write it.
    #[inline]
    pub fn float(self, value: f32) -> Operand<'static> {
        let size = if self.is_packed {
            4 - value.to_bits().trailing_zeros() as u8 / 8
        } else if self.fixed_point {
            2
        } else {
            4
        };
        Operand::Float { value, size }
    }

    /// Appends the operand. After an error, `out` may hold a part of it.
    #[inline(always)]
    pub fn write(self, operand: Operand<'_>, out: &mut Vec<u8>) -> Result<(), Unencodable> {
        if self.is_packed {
            packed::write(self, operand, out)
        } else {
            tagged::write(self, operand, out)
        }
    }
}

/// Appends `bytes`, then zeros up to `size`.
pub(crate) fn write_padded(
    bytes: &[u8],
    size: usize,
    out: &mut Vec<u8>,
) -> Result<(), Unencodable> {
    let padding = size
        .checked_sub(bytes.len())
        .ok_or("the text does not fit its field")?;
    out.extend_from_slice(bytes);
    out.resize(out.len() + padding, 0);
    Ok(())
}

#[inline]
pub(crate) fn write_int(
    tag: u8,
    value: i32,
    size: u8,
    out: &mut Vec<u8>,
) -> Result<(), Unencodable> {
    let [a, b, c, d] = value.to_le_bytes();
    match (size, value) {
        (0, 0) => out.push(tag),
        (1, -0x80..=0x7F) => out.extend_from_slice(&[tag, a]),
        (2, -0x8000..=0x7FFF) => out.extend_from_slice(&[tag, a, b]),
        (4, _) => out.extend_from_slice(&[tag, a, b, c, d]),
        _ => return Err("the integer does not fit its size"),
    }
    Ok(())
}
