//! The games' files of texts.
//!
//! A table is a TKEY block of keys and a TDAT block of texts. GTA III has one table. The later games
//! start with a TABL block that says where theirs are, and San Andreas has a version before that.

const SAN_ANDREAS_VERSION: u8 = 4;
const NAME_LENGTH: usize = 8;

pub(super) enum Key<'f> {
    Name(&'f [u8]),
    Hash(u32),
}

pub(super) struct Entry<'f> {
    pub key: Key<'f>,
    /// Where its text is in the file.
    pub start: usize,
}

pub(super) struct Contents<'f> {
    pub entries: Vec<Entry<'f>>,
    pub is_wide: bool,
    is_hashed: bool,
}

struct Block<'f> {
    data: &'f [u8],
    start: usize,
}

impl<'f> Block<'f> {
    fn at(file: &'f [u8], offset: usize, tag: &[u8; 4]) -> Option<Self> {
        let (length, rest) = file.get(offset..)?.strip_prefix(tag)?.split_first_chunk()?;
        Some(Self {
            data: rest.get(..u32::from_le_bytes(*length) as usize)?,
            start: file.len() - rest.len(),
        })
    }

    fn end(&self) -> usize {
        self.start + self.data.len()
    }
}

fn number(bytes: &[u8]) -> Option<u32> {
    bytes.first_chunk().map(|it| u32::from_le_bytes(*it))
}

/// `None` if it is no such file.
pub(super) fn read(file: &[u8]) -> Option<Contents<'_>> {
    let (is_hashed, is_wide, start) = match *file {
        [SAN_ANDREAS_VERSION, 0, bits @ (8 | 16), 0, ..] => (true, bits == 16, 4),
        _ => (false, true, 0),
    };
    let mut offsets = match Block::at(file, start, b"TABL") {
        Some(list) => (list.data.chunks_exact(NAME_LENGTH + 4))
            .map(|it| number(&it[NAME_LENGTH..]))
            .collect::<Option<_>>()?,
        None => vec![0],
    };
    offsets.sort_unstable();
    let mut contents = Contents {
        entries: Vec::new(),
        is_wide,
        is_hashed,
    };
    // Tables that overlap could make a small file take very long.
    let mut read_up_to = 0;
    for offset in offsets {
        let offset = Some(offset as usize).filter(|&it| it >= read_up_to)?;
        read_up_to = contents.add_table(file, offset)?;
    }
    Some(contents)
}

impl<'f> Contents<'f> {
    /// Gives the table's end.
    fn add_table(&mut self, file: &'f [u8], offset: usize) -> Option<usize> {
        // A mission's table starts with its name.
        let after_name = || Block::at(file, offset.checked_add(NAME_LENGTH)?, b"TKEY");
        let keys = Block::at(file, offset, b"TKEY").or_else(after_name)?;
        let texts = Block::at(file, keys.end(), b"TDAT")?;
        let key_length = if self.is_hashed { 4 } else { NAME_LENGTH };
        for entry in keys.data.chunks_exact(4 + key_length) {
            let (place, key) = entry.split_at(4);
            let place = Some(number(place)? as usize).filter(|&it| it < texts.data.len())?;
            let key = match self.is_hashed {
                true => Key::Hash(number(key)?),
                false => Key::Name(key.split(|&it| it == 0).next()?),
            };
            let start = texts.start + place;
            self.entries.push(Entry { key, start });
        }
        Some(texts.end())
    }
}

/// The CRC-32 of the key in upper case, without the usual inversion at the end.
pub(super) fn hash(key: &[u8]) -> u32 {
    const POLYNOMIAL: u32 = 0xEDB8_8320;
    let mut sum = u32::MAX;
    for byte in key {
        sum ^= u32::from(byte.to_ascii_uppercase());
        for _ in 0..u8::BITS {
            sum = (sum >> 1) ^ (POLYNOMIAL * (sum & 1));
        }
    }
    sum
}
