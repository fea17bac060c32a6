//! Tells which game a binary is for.

use scmc_dialects::{Dialect, Support};

use super::discover_with_slips;
use crate::binary::{Binary, Decoder, Header, Trailer};

/// The bits by which Sanny Builder's trailer names a game.
const TRAILER_FLAGS: [(u32, &str); 4] = [(1, "gta3"), (2, "vc"), (4, "sa"), (0x10, "vcs")];

/// The games that fit the bytes best: several if they fit equally well, the one with the most
/// commands first. A damaged file fits the game that reads it furthest, if it has a header.
///
/// A variant for phones has to fit better than its game, unless `is_for_phones`.
pub fn detect_games(file: &[u8], is_for_phones: bool) -> Vec<Dialect> {
    let has_header = Dialect::games().any(|game| Header::is_in(file, game.features().header));
    let reads = |game: &Dialect| Binary::read(file, None, game).is_ok_and(|it| it.header.is_some());
    if has_header {
        // Reading all the code would only settle a tie.
        let games: Vec<Dialect> = Dialect::games().filter(reads).collect();
        if games.len() < 2 {
            return games;
        }
    }
    let flags = Trailer::split(file).1.and_then(|it| it.flags).unwrap_or(0);
    // Each comes with whether it is the less likely of a game's platforms.
    let candidates = Dialect::games().flat_map(|game| {
        let mobile = mobile_variant(&game).filter(|_| !has_header);
        let is_unlikely = is_for_phones && mobile.is_some();
        [(game, is_unlikely)]
            .into_iter()
            .chain(mobile.map(|it| (it, !is_for_phones)))
    });
    let mut ranked: Vec<_> = candidates
        .filter_map(|(game, is_unlikely)| {
            Some(((misfit(file, has_header, flags, &game)?, is_unlikely), game))
        })
        .collect();
    let best = ranked.iter().map(|(misfit, _)| *misfit).min();
    ranked.retain(|(misfit, _)| Some(*misfit) == best);
    ranked.sort_by_cached_key(|(_, game)| std::cmp::Reverse(game.commands().count()));
    ranked.into_iter().map(|(_, game)| game).collect()
}

/// The game on Android and iOS, if it has other commands there.
pub fn mobile_variant(game: &Dialect) -> Option<Dialect> {
    let plain = Dialect::builtin(game.id())?;
    Dialect::builtin(&format!("{}-mobile", game.id()))
        .filter(|it| it.command_count() != plain.command_count())
}

/// Lower is better, and earlier fields weigh more.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Misfit {
    has_faults: bool,
    has_slips: bool,
    is_not_named: bool,
    data_bytes: usize,
    missing_commands: usize,
    has_other_marker: bool,
}

fn misfit(file: &[u8], has_header: bool, flags: u32, game: &Dialect) -> Option<Misfit> {
    let binary = Binary::read(file, None, game)
        .ok()
        .filter(|it| it.header.is_some() == has_header)?;
    let (map, slips) = discover_with_slips(&binary, game);
    let pieces = map.units.iter().flat_map(|unit| &unit.pieces);
    let data_bytes = pieces
        .filter(|it| !it.is_code)
        .map(|it| it.offsets.len())
        .sum();
    let has_faults = !map.faults.is_empty();
    // Without a header, a game has to read a good part of the file to be a candidate.
    if has_faults && !has_header && data_bytes > file.len() / 2 {
        return None;
    }
    let main = Decoder::new(game).instructions(binary.units[0].bytes, &map.units[0]);
    Some(Misfit {
        has_faults,
        has_slips: !slips.is_empty(),
        is_not_named: !TRAILER_FLAGS
            .iter()
            .any(|&(bit, id)| flags & bit != 0 && id == game.game()),
        data_bytes,
        has_other_marker: (binary.header.as_ref())
            .is_some_and(|it| it.markers.first() != Some(&game.features().header_marker)),
        missing_commands: main
            .filter(|it| game.command(it.command).support != Support::Implemented)
            .count(),
    })
}
