//! The notes that Sanny Builder may append to a file. The game ignores them.

use std::ops::Range;

use super::DecodeError;
use super::reader::Reader;

const MAGIC: &[u8; 8] = b"__SBFTR\0";

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Trailer<'a> {
    /// All of it but the closing length and mark.
    pub sections: &'a [u8],
    /// The file offsets of the source's hex blocks.
    pub hex_blocks: Vec<Range<u32>>,
    /// The names of globals, with their slots.
    pub globals: Vec<(&'a [u8], u32)>,
    pub flags: Option<u32>,
    /// The top source file, without its includes.
    pub source: Option<&'a [u8]>,
}

impl<'a> Trailer<'a> {
    /// The file without its trailer, and the trailer if it has one.
    pub fn split(file: &'a [u8]) -> (&'a [u8], Option<Self>) {
        let parts = (file.strip_suffix(MAGIC))
            .and_then(<[u8]>::split_last_chunk)
            .and_then(|(rest, &length)| rest.split_at_checked(u32::from_le_bytes(length) as usize));
        let Some((content, sections)) = parts else {
            return (file, None);
        };
        let mut trailer = Self {
            sections,
            ..Self::default()
        };
        // They are only notes, so a damaged section just ends the reading.
        let mut reader = Reader::new(sections, 0);
        while trailer.section(&mut reader).is_ok() {}
        (content, Some(trailer))
    }

    /// Appends `sections` to a file, and closes them.
    pub fn append(sections: &[u8], file: &mut Vec<u8>) {
        let length = file.len() as u32;
        file.extend_from_slice(sections);
        file.extend(length.to_le_bytes());
        file.extend(MAGIC);
    }

    fn section(&mut self, reader: &mut Reader<'a>) -> Result<(), DecodeError> {
        match reader.terminated()? {
            b"E" => {}
            b"HEX" => {
                for _ in 0..reader.u32()? {
                    let (start, size) = (reader.u32()?, reader.u32()?);
                    self.hex_blocks.push(start..start.saturating_add(size));
                }
            }
            b"VAR" => {
                for _ in 0..reader.u32()? {
                    self.globals.push((reader.terminated()?, reader.u32()?));
                }
            }
            b"FLAG" => self.flags = Some(reader.u32()?),
            b"SRC" => {
                let length = reader.u32()?;
                self.source = Some(reader.take(length as usize)?);
            }
            _ => return Err(DecodeError::new(reader.at, "unknown section")),
        }
        Ok(())
    }
}
