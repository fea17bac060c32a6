//! The bytes that a raised program should build to, taken from the input and not from the IR.

use scmc_dialects::Dialect;

use crate::Image;
use crate::binary::{
    Binary, DecodeError, Instruction, Operand, UnitId, name_field, prefix_size, until_zero,
};

/// The type byte of a label in LCS and VCS.
const PACKED_LABEL: u8 = 0x06;

/// The input with zeros after the terminator of each text and name, without Sanny Builder's
/// trailer, and without the two faults of old scripts for the PSP.
#[derive(Clone, Debug)]
pub struct Expected {
    /// What comes before main code is a part of it here.
    units: Vec<(UnitId, Vec<u8>)>,
    prefix: usize,
}

impl Expected {
    pub(super) fn of(binary: &Binary<'_>) -> Self {
        let mut units: Vec<(UnitId, Vec<u8>)> = binary
            .units
            .iter()
            .map(|it| (it.id, it.bytes.to_vec()))
            .collect();
        let Some(mut header) = binary.header.clone() else {
            return Self { units, prefix: 0 };
        };
        header
            .models
            .iter_mut()
            .for_each(|name| *name = name_field(until_zero(name)));
        header
            .streams
            .iter_mut()
            .for_each(|it| it.name = name_field(until_zero(&it.name)));
        units[0]
            .1
            .splice(..binary.units[0].entry as usize, header.to_bytes());
        Self {
            units,
            prefix: prefix_size(header.layout),
        }
    }

    /// The bytes of each unit, for [`tidy`].
    pub(super) fn units_mut(&mut self) -> Vec<&mut [u8]> {
        let starts = std::iter::once(self.prefix).chain(std::iter::repeat(0));
        let units = self.units.iter_mut().zip(starts);
        units
            .map(|((_, bytes), start)| &mut bytes[start..])
            .collect()
    }

    /// Where the image first differs, if it does. Of script.img only the scripts count.
    pub fn first_difference(&self, image: &Image, dialect: &Dialect) -> Option<DecodeError> {
        let (streams, loaded): (Vec<_>, Vec<_>) = self
            .units
            .iter()
            .partition(|(id, _)| matches!(id, UnitId::Streamed(_)));
        let main: Vec<&[u8]> = loaded.iter().map(|(_, bytes)| &bytes[..]).collect();
        if let Some(offset) = mismatch(&main.concat(), &image.main) {
            return Some(DecodeError::new(offset, "the file"));
        } else if streams.is_empty() {
            return None;
        }
        let built = Binary::read(&image.main, image.script_img.as_deref(), dialect).ok();
        streams.into_iter().find_map(|(id, bytes)| {
            let unit = built.as_ref().and_then(|it| it.unit(*id));
            Some(DecodeError::new(
                mismatch(bytes, unit.map_or(&[], |it| it.bytes))?,
                id.to_string(),
            ))
        })
    }
}

/// Mends an instruction in the `copy` of its unit. `code` holds its text, which tells where that is.
#[inline]
pub(super) fn tidy(copy: &mut [u8], code: &[u8], instruction: &Instruction<'_>) {
    for operand in &instruction.operands {
        match *operand {
            Operand::Text { bytes, form } if form.is_padded() => {
                let start = bytes.as_ptr().addr() - code.as_ptr().addr();
                copy[start + until_zero(bytes).len()..start + bytes.len()].fill(0);
            }
            Operand::MistypedLabel(_) => copy[instruction.offset as usize + 2] = PACKED_LABEL,
            _ => {}
        }
    }
}

fn mismatch(expected: &[u8], found: &[u8]) -> Option<usize> {
    (expected != found).then(|| {
        expected
            .iter()
            .zip(found)
            .take_while(|(a, b)| a == b)
            .count()
    })
}
