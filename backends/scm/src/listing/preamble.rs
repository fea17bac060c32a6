//! What a listing says before its code, and the header that follows from that and the code.

use scmc_dialects::HeaderLayout;

use crate::binary::{Export, Header, Stream, UnitId, until_zero, write_archive};

/// The header's single numbers, by the name of their directive.
pub const FIELDS: [(&str, Field); 11] = [
    (".main_size", Field::Word(|it| &mut it.main_size)),
    (
        ".largest_mission",
        Field::Word(|it| &mut it.largest_mission),
    ),
    (
        ".prefix_largest_mission",
        Field::Word(|it| &mut it.prefix_largest_mission),
    ),
    (
        ".exclusive_missions",
        Field::Half(|it| &mut it.exclusive_missions),
    ),
    (".mission_locals", Field::Word(|it| &mut it.mission_locals)),
    (".largest_stream", Field::Word(|it| &mut it.largest_stream)),
    (".spare_word", Field::Word(|it| &mut it.spare_word)),
    (".globals_size", Field::Word(|it| &mut it.globals_size)),
    (".build_word", Field::Word(|it| &mut it.build_word)),
    (
        ".permanent_globals",
        Field::Half(|it| &mut it.permanent_globals),
    ),
    (
        ".mission_globals",
        Field::Half(|it| &mut it.mission_globals),
    ),
];

#[derive(Clone, Copy)]
pub enum Field {
    Word(fn(&mut Header) -> &mut u32),
    Half(fn(&mut Header) -> &mut u16),
}

impl Field {
    pub fn get(self, header: &mut Header) -> u32 {
        match self {
            Self::Word(field) => *field(header),
            Self::Half(field) => (*field(header)).into(),
        }
    }

    pub fn set(self, header: &mut Header, value: u32) {
        match self {
            Self::Word(field) => *field(header) = value,
            Self::Half(field) => *field(header) = value as u16,
        }
    }
}

/// An entry of the table of streamed scripts. What it leaves out follows from the code.
pub struct StreamLine {
    pub name: [u8; 20],
    pub size: Option<u32>,
    pub offset: Option<u32>,
}

#[derive(Default)]
pub struct Preamble {
    /// With its tables, but without what follows from the code.
    pub header: Option<Header>,
    pub fields: Vec<(Field, u32)>,
    pub streams: Vec<StreamLine>,
    pub exports: Vec<Export>,
    pub has_zero_prefix: bool,
    pub has_archive: bool,
    /// How script.img differs from the one that scmc would write.
    pub archive_size: Option<usize>,
    pub archive_patches: Vec<(usize, Vec<u8>)>,
}

/// The code of a unit, in the order of the file. Main's is without its header.
pub type Code<'c> = (UnitId, &'c [u8]);

/// Fills in the sizes and offsets. Missions are numbered from 0 with no gaps.
pub fn complete(header: &mut Header, streams: &[StreamLine], units: &[Code<'_>]) {
    let size_of = |id: UnitId| {
        units
            .iter()
            .find(|unit| unit.0 == id)
            .map(|unit| unit.1.len() as u32)
    };
    header.streams = (streams.iter().zip(0..))
        .map(|(line, number)| Stream {
            name: line.name,
            offset: 0,
            size: line.size.or(size_of(UnitId::Streamed(number))).unwrap_or(0),
        })
        .collect();
    let missions = units
        .iter()
        .filter(|unit| matches!(unit.0, UnitId::Mission(_)));
    header.missions = vec![0; missions.clone().count()];
    header.main_size = header.size() + size_of(UnitId::Main).unwrap_or(0);
    header.largest_mission = missions
        .clone()
        .map(|unit| unit.1.len() as u32)
        .max()
        .unwrap_or(0);
    let mut offset = header.main_size;
    for &(id, code) in missions {
        if let UnitId::Mission(number) = id
            && let Some(start) = header.missions.get_mut(number as usize)
        {
            *start = offset;
        }
        offset += code.len() as u32;
    }
    for (stream, line) in header.streams.iter_mut().zip(streams) {
        stream.offset = line.offset.unwrap_or(offset);
        offset = offset.wrapping_add(stream.size);
    }
    let sizes = header
        .streams
        .iter()
        .filter(|it| !it.is_dummy())
        .map(|it| it.size);
    header.largest_stream = sizes.max().unwrap_or(0);
    match header.layout {
        HeaderLayout::Basic => {}
        HeaderLayout::Streamed => header.globals_size = header.globals.len() as u32,
        HeaderLayout::Prefixed => header.prefix_largest_mission = header.largest_mission,
    }
}

/// The script.img that scmc would write.
pub fn usual_archive(header: &Header, units: &[Code<'_>]) -> Vec<u8> {
    let dummy = header.dummy_stream();
    let scripts = header
        .streams
        .iter()
        .zip(0..)
        .filter_map(|(stream, number)| {
            let unit = units.iter().find(|unit| unit.0 == UnitId::Streamed(number));
            let code = unit
                .map(|unit| unit.1)
                .or(stream.is_dummy().then_some(&*dummy))?;
            Some((until_zero(&stream.name), code))
        });
    write_archive(scripts.collect())
}
