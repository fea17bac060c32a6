//! The table with which a CLEO module lists its functions. A jump at the start skips it.

use super::reader::Reader;

const JUMP: [u8; 3] = [0x02, 0x00, 0x01];
const MAGIC: &[u8; 9] = b"\xFF\x7F\xFE\x00\x00EXPT";
/// Flags and an address, which CLEO skips.
const ENTRY_END: [u8; 5] = [4, 0, 0, 0, 0];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Export {
    pub name: Vec<u8>,
    /// From the start of the file.
    pub offset: u32,
    /// A type code each: 1 integer, 2 float, 3 text.
    pub inputs: Vec<u8>,
    pub outputs: Vec<u8>,
}

pub fn write_exports(exports: &[Export]) -> Vec<u8> {
    let mut entries = Vec::new();
    for export in exports {
        entries.extend_from_slice(&export.name);
        entries.push(0);
        entries.extend(export.offset.wrapping_neg().to_le_bytes());
        for types in [&export.inputs, &export.outputs] {
            entries.push(types.len() as u8);
            entries.extend_from_slice(types);
        }
        entries.extend(ENTRY_END);
    }
    let size = entries.len() as u32;
    let code = size + (JUMP.len() + 4 + MAGIC.len() + 4) as u32;
    let jump = code.wrapping_neg().to_le_bytes();
    [&JUMP[..], &jump, MAGIC, &size.to_le_bytes(), &entries].concat()
}

/// The table and the offset of the code after it, if the script starts with one.
pub fn read_exports(script: &[u8]) -> Option<(Vec<Export>, u32)> {
    let mut reader = Reader::new(script, 0);
    let (jump, code) = (reader.array().ok()?, reader.u32().ok()?.wrapping_neg());
    if jump != JUMP || reader.array() != Ok(*MAGIC) {
        return None;
    }
    let size = reader.u32().ok()?;
    let mut entries = Reader::new(reader.take(size as usize).ok()?, 0);
    let mut exports = Vec::new();
    while !entries.rest().is_empty() {
        let name = entries.terminated().ok()?.to_vec();
        let offset = entries.u32().ok()?.wrapping_neg();
        let mut types = || {
            let count = entries.u8().ok()?;
            Some(entries.take(count.into()).ok()?.to_vec())
        };
        exports.push(Export {
            name,
            offset,
            inputs: types()?,
            outputs: types()?,
        });
        entries.take(ENTRY_END.len()).ok()?;
    }
    Some((exports, code))
}
