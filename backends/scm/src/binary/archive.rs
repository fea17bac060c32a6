//! script.img, the archive that holds the streamed scripts of San Andreas.

use super::header::name_field;
use super::reader::Reader;
use super::{DecodeError, until_zero};

const SECTOR: usize = 2048;
const MAGIC: &[u8; 4] = b"VER2";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ArchiveEntry<'a> {
    /// With its `.scm`.
    pub name: &'a [u8],
    /// Where its bytes are in the archive.
    pub offset: usize,
    /// Whole sectors. Only main.scm knows where the code ends.
    pub bytes: &'a [u8],
}

impl ArchiveEntry<'_> {
    /// Whether this is the script that the header calls `name`.
    pub fn holds(&self, name: &[u8]) -> bool {
        self.name
            .split_at_checked(name.len())
            .is_some_and(|(stem, extension)| {
                stem.eq_ignore_ascii_case(name) && extension.eq_ignore_ascii_case(b".scm")
            })
    }
}

/// Takes each script's name, without an extension, and its code.
pub fn write_archive(mut scripts: Vec<(&[u8], &[u8])>) -> Vec<u8> {
    scripts.sort_by_cached_key(|(name, _)| name.to_ascii_uppercase());
    let mut out = MAGIC.to_vec();
    out.extend((scripts.len() as u32).to_le_bytes());
    let mut sector = (out.len() + 32 * scripts.len()).div_ceil(SECTOR);
    for (name, code) in &scripts {
        let sectors = code.len().div_ceil(SECTOR);
        out.extend((sector as u32).to_le_bytes());
        out.extend((sectors as u32).to_le_bytes());
        out.extend(name_field::<24>(
            &[&name.to_ascii_lowercase(), &b".scm"[..]].concat(),
        ));
        sector += sectors;
    }
    for (_, code) in &scripts {
        out.resize(out.len().next_multiple_of(SECTOR), 0);
        out.extend_from_slice(code);
    }
    out.resize(sector * SECTOR, 0);
    out
}

pub fn read_archive(archive: &[u8]) -> Result<Vec<ArchiveEntry<'_>>, DecodeError> {
    let wrong = |offset: usize, problem: &str| {
        DecodeError::new(offset, format!("script.img {problem}"))
            .with_help("it is damaged, or is not an archive of San Andreas")
    };
    let mut reader = Reader::new(archive, 0);
    if reader.array() != Ok(*MAGIC) {
        return Err(wrong(0, "does not start with VER2"));
    }
    let count = reader.u32().or(Err(wrong(4, "ends in its directory")))?;
    (0..count)
        .map(|_| {
            let at = reader.at;
            let entry = reader
                .take(32)
                .or(Err(wrong(at, "ends in its directory")))?;
            let mut entry = Reader::new(entry, 0);
            let offset = (entry.u32()? as usize).saturating_mul(SECTOR);
            let size = usize::from(entry.u16()?) * SECTOR;
            entry.u16()?;
            let rest = archive
                .get(offset..)
                .ok_or_else(|| wrong(at, "lists a script past its end"))?;
            Ok(ArchiveEntry {
                name: until_zero(entry.rest()),
                offset,
                bytes: &rest[..size.min(rest.len())],
            })
        })
        .collect()
}
