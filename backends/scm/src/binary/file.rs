//! A compiled file, split into the units that the game loads.

use scmc_dialects::{Dialect, HeaderLayout};

use super::{
    DecodeError, Encoding, Export, Header, Location, Trailer, UnitId, prefix_size, read_archive,
    read_exports, until_zero,
};

/// Older Sanny Builder puts this before a script for the PSP. Labels do not count it.
pub(crate) const ZERO_PREFIX: [u8; 8] = [0; 8];

/// Of missions, and of streamed scripts. San Andreas has room for 200 and 82.
pub(crate) const MAX_SCRIPTS: usize = 2048;

#[derive(Clone, Debug, PartialEq)]
pub struct Binary<'a> {
    /// `None` for a CLEO script.
    pub header: Option<Header>,
    /// Main code, the missions in the order of the file, then the streamed scripts that are at hand.
    pub units: Vec<Unit<'a>>,
    pub exports: Vec<Export>,
    pub trailer: Option<Trailer<'a>>,
    pub has_zero_prefix: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit<'a> {
    pub id: UnitId,
    /// As the game loads them, so that a [`Location`]'s offset indexes them. Main's hold the header.
    pub bytes: &'a [u8],
    /// The first instruction after the header or the table of exports.
    pub entry: u32,
    /// Where `bytes` start in their file, which for a streamed script is script.img.
    pub file_offset: usize,
}

impl<'a> Binary<'a> {
    /// Tells a main.scm from a script with no header by its first bytes.
    pub fn read(
        file: &'a [u8],
        script_img: Option<&'a [u8]>,
        dialect: &Dialect,
    ) -> Result<Self, DecodeError> {
        if i32::try_from(file.len()).is_err() {
            return Err(DecodeError::new(0, "the file is too large to be a script"));
        }
        let (file, trailer) = Trailer::split(file);
        let mut binary = Self {
            header: None,
            units: Vec::new(),
            exports: Vec::new(),
            trailer,
            has_zero_prefix: false,
        };
        if Header::is_in(file, dialect.features().header) {
            let header = Header::read(file, dialect)?;
            let count = header.missions.len().max(header.streams.len());
            if count > MAX_SCRIPTS {
                let message =
                    format!("the header lists {count} scripts, and the most is {MAX_SCRIPTS}");
                return Err(DecodeError::new(0, message).with_help("the file is damaged"));
            }
            binary.units = loaded_units(file, &header)?;
            if let (Some(archive), HeaderLayout::Streamed) = (script_img, header.layout) {
                binary.units.extend(streamed_units(archive, &header)?);
            }
            binary.header = Some(header);
        } else if has_other_header(file) {
            let message = format!(
                "this is a main.scm, but not as {} lays it out",
                dialect.title()
            );
            return Err(DecodeError::new(0, message).with_help("it is for another game"));
        } else {
            let unprefixed = file.strip_prefix(&ZERO_PREFIX);
            let bytes = unprefixed
                .filter(|_| Encoding::of(dialect).is_packed)
                .unwrap_or(file);
            let (exports, entry) = read_exports(bytes)
                .filter(|&(_, entry)| entry as usize <= bytes.len())
                .unwrap_or_default();
            binary.has_zero_prefix = bytes.len() < file.len();
            binary.exports = exports;
            binary.units.push(Unit {
                id: UnitId::Main,
                bytes,
                entry,
                file_offset: file.len() - bytes.len(),
            });
        }
        Ok(binary)
    }

    pub fn unit(&self, id: UnitId) -> Option<&Unit<'a>> {
        self.units.iter().find(|unit| unit.id == id)
    }

    /// Where a label in `from` leads. A script with no header cannot see the installed main.scm.
    pub fn resolve(&self, from: UnitId, label: i32) -> Option<Location> {
        let unit = match label {
            ..0 => from,
            _ if self.header.is_some() => UnitId::Main,
            _ => return None,
        };
        let offset = label.unsigned_abs();
        (offset as usize <= self.unit(unit)?.bytes.len()).then_some(Location { unit, offset })
    }

    /// Turns an error about the bytes of a unit into one about its file.
    pub fn place_error(&self, unit: UnitId, mut error: DecodeError) -> DecodeError {
        if unit != UnitId::Main {
            let file = if matches!(unit, UnitId::Streamed(_)) {
                " of script.img"
            } else {
                ""
            };
            error.message += &format!(", {} bytes into {unit}{file}", error.offset);
        }
        error.offset += self.unit(unit).map_or(0, |unit| unit.file_offset);
        error
    }
}

/// A main program built without a header may also open with a jump, so the whole header must read.
fn has_other_header(file: &[u8]) -> bool {
    let layouts = [HeaderLayout::Basic, HeaderLayout::Prefixed];
    layouts
        .into_iter()
        .any(|layout| Header::is_in(file, layout))
        && Dialect::games().any(|game| Header::read(file, &game).is_ok())
}

fn loaded_units<'a>(file: &'a [u8], header: &Header) -> Result<Vec<Unit<'a>>, DecodeError> {
    let prefix = prefix_size(header.layout);
    let image = &file[prefix..];
    let mut starts = vec![(0, UnitId::Main)];
    for (&start, number) in header.missions.iter().zip(0..) {
        let place = format!("the header puts mission {number} at offset {start}");
        if start < header.size() {
            let error = DecodeError::new(start as usize + prefix, place + ", inside itself");
            return Err(error.with_help("the file is damaged"));
        } else if start as usize > image.len() {
            return Err(cut_short(file, place));
        }
        starts.push((start as usize, UnitId::Mission(number)));
    }
    if header.main_size as usize > image.len() {
        let size = format!("the header gives main code {} bytes", header.main_size);
        return Err(cut_short(file, size));
    }
    starts.sort_unstable();
    let ends = starts[1..]
        .iter()
        .map(|&(start, _)| start)
        .chain([image.len()]);
    let units = starts.iter().zip(ends).map(|(&(start, id), end)| Unit {
        id,
        bytes: &image[start..end],
        entry: if id == UnitId::Main { header.size() } else { 0 },
        file_offset: prefix + start,
    });
    Ok(units.collect())
}

fn cut_short(file: &[u8], claim: String) -> DecodeError {
    DecodeError::new(file.len(), claim + ", but the file ends here").with_help("it is cut short")
}

fn streamed_units<'a>(archive: &'a [u8], header: &Header) -> Result<Vec<Unit<'a>>, DecodeError> {
    let entries = read_archive(archive)?;
    // Scripts can share their bytes, so a small archive could otherwise stand for any amount of code.
    let mut room = 2 * archive.len() + (1 << 20);
    let streams = header
        .streams
        .iter()
        .zip(0..)
        .filter(|(it, _)| !it.is_dummy());
    streams
        .map(|(stream, number)| {
            let name = until_zero(&stream.name);
            let entry = entries.iter().find(|entry| entry.holds(name));
            let unit = entry.and_then(|entry| {
                Some(Unit {
                    id: UnitId::Streamed(number),
                    bytes: entry.bytes.get(..stream.size as usize)?,
                    entry: 0,
                    file_offset: entry.offset,
                })
            });
            let size = unit.map_or(0, |it| it.bytes.len());
            room = room.checked_sub(size).ok_or_else(|| {
                DecodeError::new(0, "the streamed scripts are far larger than script.img")
                    .with_help("it or its main.scm is damaged")
            })?;
            unit.ok_or_else(|| {
                let (name, size) = (name.escape_ascii(), stream.size);
                DecodeError::new(
                    entry.map_or(0, |entry| entry.offset),
                    format!("script.img does not hold the {size} bytes of the script {name}"),
                )
                .with_help("it belongs to another main.scm, or is cut short")
            })
        })
        .collect()
}
