//! Tells code from data, by following control flow and then trying what that did not reach.

mod search;

use std::ops::Range;

use scmc_dialects::Dialect;

use self::search::{Finding, Search};
use super::{Binary, DecodeError, Header, UnitId, map_units};

#[derive(Clone, Debug, PartialEq)]
pub struct CodeMap {
    /// In the order of [`Binary::units`].
    pub units: Vec<UnitMap>,
    /// Where control reaches bytes that are no instruction, by file offset. They count as data.
    pub faults: Vec<DecodeError>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnitMap {
    pub id: UnitId,
    /// They cover the unit from its entry to its end.
    pub pieces: Vec<Piece>,
    /// What labels point to, ascending: an instruction, a piece of data, or the end of the unit.
    /// A label into the header or into the middle of an instruction is not among them.
    pub targets: Vec<u32>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    pub offsets: Range<u32>,
    /// Whole instructions, end to end. Otherwise data.
    pub is_code: bool,
}

pub fn discover(binary: &Binary<'_>, dialect: &Dialect) -> CodeMap {
    let hex_blocks = hex_blocks(binary);
    // Nothing leads into the other units, so only main code has to wait for what they find.
    let started = map_units(binary, vec![(); binary.units.len()], |index, ()| {
        let mut search = Search::new(binary, index, &hex_blocks, dialect);
        for export in binary.exports.iter().filter(|_| index == 0) {
            search.refer((export.offset as i32).wrapping_neg(), true);
        }
        search.follow_from(binary.units[index].entry);
        let reached = std::mem::take(&mut search.findings);
        if index > 0 {
            search.try_gaps();
        }
        (search, reached)
    });
    let (mut searches, reached): (Vec<_>, Vec<_>) = started.into_iter().unzip();
    let mut faults = Vec::new();
    if let [main, others @ ..] = &mut searches[..] {
        pass_on(reached.into_iter().flatten(), main);
        faults.extend(main.findings.drain(..).filter_map(|it| match it {
            Finding::Fault(fault) => Some(fault),
            _ => None,
        }));
        faults.dedup();
        main.try_gaps();
        pass_on(others.iter_mut().flat_map(|it| it.findings.drain(..)), main);
    }
    CodeMap {
        units: map_units(binary, searches, |_, search| search.map()),
        faults,
    }
}

fn pass_on(findings: impl Iterator<Item = Finding>, main: &mut Search<'_, '_>) {
    for finding in findings {
        match finding {
            Finding::Jump(offset) => main.follow_from(offset),
            Finding::Label(offset) => main.mark_target(offset),
            Finding::Fault(_) => main.findings.push(finding),
        }
    }
}

/// In order and apart: a damaged trailer can list the same bytes any number of times.
fn hex_blocks(binary: &Binary<'_>) -> Vec<Range<u32>> {
    let mut blocks = (binary.trailer.as_ref()).map_or(Vec::new(), |it| it.hex_blocks.clone());
    blocks.sort_unstable_by_key(|block| block.start);
    let mut marked_to = 0;
    for block in &mut blocks {
        *block = block.start.max(marked_to)..block.end.max(marked_to);
        marked_to = block.end;
    }
    blocks
}

/// The games as which the file reads without a fault, those that leave the least data first.
pub fn fitting_games(file: &[u8]) -> Vec<Dialect> {
    let is_main = |game: &Dialect| Header::is_in(file, game.features().header);
    let has_header = Dialect::games().any(|game| is_main(&game));
    let mut games: Vec<(usize, Dialect)> = Dialect::games()
        .filter(|game| is_main(game) == has_header)
        .filter_map(|game| {
            let binary = Binary::read(file, None, &game).ok()?;
            let map = discover(&binary, &game);
            let pieces = map.units.iter().flat_map(|unit| &unit.pieces);
            let data = pieces
                .filter(|it| !it.is_code)
                .map(|it| it.offsets.len())
                .sum();
            (map.faults.is_empty()).then_some((data, game))
        })
        .collect();
    games.sort_by_key(|&(rank, _)| rank);
    games.into_iter().map(|(_, game)| game).collect()
}
