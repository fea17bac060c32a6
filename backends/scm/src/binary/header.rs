//! The header of main.scm: a chain of segments, each of which opens with a jump to the next.

use scmc_dialects::{Dialect, HeaderLayout};

use super::DecodeError;
use super::reader::Reader;

/// The jump and the marker byte.
const SEGMENT_OPENING: usize = 8;
/// The last word of the header of San Andreas.
pub const BUILD_WORD: u32 = 574;

/// Every field as the file has it. The fields that a layout lacks are zero or empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Header {
    pub layout: HeaderLayout,
    /// The byte after each segment's jump.
    pub markers: Vec<u8>,
    /// The variable space, from offset 8. Compilers fill it with zeros.
    pub globals: Vec<u8>,
    /// Entry 0 is not a model.
    pub models: Vec<[u8; 24]>,
    /// The header and main code.
    pub main_size: u32,
    pub largest_mission: u32,
    pub exclusive_missions: u16,
    /// Script offsets, by mission number.
    pub missions: Vec<u32>,

    /// The most local slots that a mission uses.
    pub mission_locals: u32,
    pub largest_stream: u32,
    /// With the closing dummy, if there is one.
    pub streams: Vec<Stream>,
    pub spare_word: u32,
    /// Repeats the size of the variable space.
    pub globals_size: u32,
    pub build_word: u32,

    /// The byte offsets of the cells that are restored from a save.
    pub saved_globals: Vec<u16>,
    pub permanent_globals: u16,
    pub mission_globals: u16,
    /// The copy of `largest_mission` that precedes the image.
    pub prefix_largest_mission: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stream {
    pub name: [u8; 20],
    /// Where it would be if the scripts followed main.scm. They are in script.img.
    pub offset: u32,
    pub size: u32,
}

impl Stream {
    /// The entry that closes the table.
    pub const DUMMY: Self = Self {
        name: *b"AAA\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
        offset: 0,
        size: 8,
    };

    pub fn is_dummy(&self) -> bool {
        super::until_zero(&self.name) == b"AAA" && self.offset == 0
    }
}

/// The bytes before the image, which offsets do not count.
pub fn prefix_size(layout: HeaderLayout) -> usize {
    if layout == HeaderLayout::Prefixed {
        8
    } else {
        0
    }
}

fn jump_opening(layout: HeaderLayout) -> [u8; 3] {
    [
        2,
        0,
        if layout == HeaderLayout::Prefixed {
            6
        } else {
            1
        },
    ]
}

impl Header {
    /// The header of a script with no globals, models or missions. Its sizes are still zero.
    pub fn new(dialect: &Dialect) -> Self {
        let features = dialect.features();
        let (markers, build_word) = match features.header {
            HeaderLayout::Streamed => (vec![features.header_marker, 0, 1, 2, 3, 4], BUILD_WORD),
            _ => (vec![features.header_marker, 0, 0], 0),
        };
        Self {
            layout: features.header,
            markers,
            globals: Vec::new(),
            models: Vec::new(),
            main_size: 0,
            largest_mission: 0,
            exclusive_missions: 0,
            missions: Vec::new(),
            mission_locals: 0,
            largest_stream: 0,
            streams: Vec::new(),
            spare_word: 0,
            globals_size: 0,
            build_word,
            saved_globals: Vec::new(),
            permanent_globals: 0,
            mission_globals: 0,
            prefix_largest_mission: 0,
        }
    }

    /// The script offset of the first instruction of main code.
    pub fn size(&self) -> u32 {
        let common = 3 * SEGMENT_OPENING
            + self.globals.len()
            + 4
            + 24 * self.models.len()
            + 12
            + 4 * self.missions.len();
        let own = match self.layout {
            HeaderLayout::Basic => 0,
            HeaderLayout::Streamed => 4 + 3 * SEGMENT_OPENING + 8 + 28 * self.streams.len() + 12,
            HeaderLayout::Prefixed => 4 + 2 * self.saved_globals.len(),
        };
        (common + own) as u32
    }

    /// What `aaa.scm` in script.img holds.
    pub fn dummy_stream(&self) -> Vec<u8> {
        [self.globals_size, self.build_word]
            .map(u32::to_le_bytes)
            .concat()
    }

    /// The start of the file, prefix included.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut out = Vec::with_capacity(self.size() as usize + 8);
        let is_prefixed = self.layout == HeaderLayout::Prefixed;
        let is_streamed = self.layout == HeaderLayout::Streamed;
        if is_prefixed {
            words(&mut out, &[self.main_size, self.prefix_largest_mission]);
        }
        let mut markers = self.markers.iter().copied();
        let mut segment = |body: &dyn Fn(&mut Vec<u8>)| {
            out.extend(jump_opening(self.layout));
            let jump = out.len();
            out.extend([0, 0, 0, 0, markers.next().unwrap_or(0)]);
            body(&mut out);
            let next = (out.len() - prefix_size(self.layout)) as u32;
            out[jump..jump + 4].copy_from_slice(&next.to_le_bytes());
        };
        segment(&|out| out.extend_from_slice(&self.globals));
        segment(&|out| {
            if is_prefixed {
                words(out, &[self.saved_globals.len() as u32]);
                halves(out, &self.saved_globals);
            }
            words(out, &[self.models.len() as u32]);
            out.extend_from_slice(self.models.as_flattened());
        });
        segment(&|out| {
            if is_prefixed {
                halves(out, &[self.permanent_globals, self.mission_globals]);
            } else {
                words(out, &[self.main_size]);
            }
            words(out, &[self.largest_mission]);
            halves(out, &[self.missions.len() as u16, self.exclusive_missions]);
            if is_streamed {
                words(out, &[self.mission_locals]);
            }
            words(out, &self.missions);
        });
        if is_streamed {
            segment(&|out| {
                words(out, &[self.largest_stream, self.streams.len() as u32]);
                for stream in &self.streams {
                    out.extend(stream.name);
                    words(out, &[stream.offset, stream.size]);
                }
            });
            segment(&|out| words(out, &[self.spare_word]));
            segment(&|out| words(out, &[self.globals_size, self.build_word]));
        }
        out
    }

    /// Whether the file opens as a main.scm of this layout does. A CLEO script jumps backwards.
    pub fn is_in(file: &[u8], layout: HeaderLayout) -> bool {
        let mut reader = Reader::new(file, prefix_size(layout));
        reader.array() == Ok(jump_opening(layout)) && reader.int(4).is_ok_and(|next| next >= 8)
    }

    pub fn read(file: &[u8], dialect: &Dialect) -> Result<Self, DecodeError> {
        let mut header = Self::new(dialect);
        let layout = header.layout;
        let (is_prefixed, is_streamed) = (
            layout == HeaderLayout::Prefixed,
            layout == HeaderLayout::Streamed,
        );
        let mut reader = Reader::new(file, 0);
        if is_prefixed {
            (header.main_size, header.prefix_largest_mission) = (reader.u32()?, reader.u32()?);
        }
        header.markers = vec![
            segment(&mut reader, layout, "variables", |body| {
                header.globals = body.take(body.rest().len())?.to_vec();
                Ok(())
            })?,
            segment(&mut reader, layout, "models", |body| {
                if is_prefixed {
                    let count = body.u32()?;
                    header.saved_globals = list(body, count, Reader::u16)?;
                }
                let count = body.u32()?;
                header.models = list(body, count, Reader::array)?;
                Ok(())
            })?,
            segment(&mut reader, layout, "missions", |body| {
                if is_prefixed {
                    (header.permanent_globals, header.mission_globals) = (body.u16()?, body.u16()?);
                } else {
                    header.main_size = body.u32()?;
                }
                header.largest_mission = body.u32()?;
                let count = body.u16()?;
                header.exclusive_missions = body.u16()?;
                if is_streamed {
                    header.mission_locals = body.u32()?;
                }
                header.missions = list(body, count.into(), Reader::u32)?;
                Ok(())
            })?,
        ];
        if is_streamed {
            let markers = [
                segment(&mut reader, layout, "streamed scripts", |body| {
                    header.largest_stream = body.u32()?;
                    let count = body.u32()?;
                    header.streams = list(body, count, |body| {
                        let (name, offset, size) = (body.array()?, body.u32()?, body.u32()?);
                        Ok(Stream { name, offset, size })
                    })?;
                    Ok(())
                })?,
                segment(&mut reader, layout, "the spare word", |body| {
                    header.spare_word = body.u32()?;
                    Ok(())
                })?,
                segment(&mut reader, layout, "the closing words", |body| {
                    (header.globals_size, header.build_word) = (body.u32()?, body.u32()?);
                    Ok(())
                })?,
            ];
            header.markers.extend(markers);
        }
        Ok(header)
    }
}

/// Reads one segment, whose contents must fill it, and gives its marker.
fn segment<'a>(
    reader: &mut Reader<'a>,
    layout: HeaderLayout,
    what: &str,
    contents: impl FnOnce(&mut Reader<'a>) -> Result<(), DecodeError>,
) -> Result<u8, DecodeError> {
    let start = reader.at;
    let wrong = |problem: &str| {
        DecodeError::new(start, format!("the header's segment of {what} {problem}"))
            .with_help("the file is damaged, or is for another game")
    };
    if reader.array()? != jump_opening(layout) {
        return Err(wrong("does not open with a jump"));
    }
    let end = (reader.u32()? as usize).saturating_add(prefix_size(layout));
    let marker = reader.u8()?;
    let Some(bytes) = reader.bytes.get(..end) else {
        return Err(wrong("ends past the end of the file").with_help("the file is cut short"));
    };
    let mut body = Reader::new(bytes, reader.at);
    if contents(&mut body).is_err() || body.at != end {
        return Err(wrong("is not the size that its counts give"));
    }
    reader.at = end;
    Ok(marker)
}

fn list<'a, T>(
    reader: &mut Reader<'a>,
    count: u32,
    item: impl Fn(&mut Reader<'a>) -> Result<T, DecodeError>,
) -> Result<Vec<T>, DecodeError> {
    (0..count).map(|_| item(reader)).collect()
}

fn words(out: &mut Vec<u8>, values: &[u32]) {
    out.extend(values.iter().flat_map(|value| value.to_le_bytes()));
}

fn halves(out: &mut Vec<u8>, values: &[u16]) {
    out.extend(values.iter().flat_map(|value| value.to_le_bytes()));
}

/// `name` in a field of fixed size, cut if it is longer.
pub(crate) fn name_field<const N: usize>(name: &[u8]) -> [u8; N] {
    std::array::from_fn(|index| name.get(index).copied().unwrap_or(0))
}
