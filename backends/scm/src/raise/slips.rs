//! The faults that shipped mods have, which do not mean that the file is misread.

use scmc_dialects::{Dialect, Support};

use crate::binary::{Binary, CodeMap, DecodeError, NOT, Unit, UnitMap, discover};

const STALE_JUMP: &str = "it keeps its number, so it will not follow edits to the source";
const NO_HANDLER: &str = "the game has no handler for this command, so its bytes are kept as data";

/// As [`discover`], with such faults moved to a list of their own.
pub fn discover_with_slips(binary: &Binary<'_>, dialect: &Dialect) -> (CodeMap, Vec<DecodeError>) {
    let mut map = discover(binary, dialect);
    let mut slips = Vec::new();
    for fault in std::mem::take(&mut map.faults) {
        // The offset may be into main.scm or into script.img, so every unit that has it must agree.
        let units = binary.units.iter().zip(&map.units);
        let mut causes = units.filter_map(|(unit, map)| cause(&fault, unit, map, dialect));
        match causes.try_fold(None, |_, cause| cause.map(Some)).flatten() {
            // Whether one of these is a fault depends on the order in which code is met.
            Some(STALE_JUMP) => {}
            Some(cause) => slips.push(fault.with_help(cause)),
            None => map.faults.push(fault),
        }
    }
    (map, slips)
}

/// `None` if the unit does not have the offset, and `Some(None)` if the fault is no slip.
fn cause(
    fault: &DecodeError,
    unit: &Unit<'_>,
    map: &UnitMap,
    dialect: &Dialect,
) -> Option<Option<&'static str>> {
    let at = u32::try_from(fault.offset.checked_sub(unit.file_offset)?).ok()?;
    let index = map.pieces.partition_point(|it| it.offsets.end <= at);
    let piece = map
        .pieces
        .get(index)
        .filter(|it| it.offsets.contains(&at))?;
    if piece.is_code {
        return Some(Some(STALE_JUMP));
    }
    let opcode = unit.bytes[piece.offsets.start as usize..]
        .first_chunk()
        .map(|&it| u16::from_le_bytes(it) & !NOT);
    let command = opcode.and_then(|it| dialect.commands_with_opcode(it).next());
    let is_missing = command.is_some_and(|it| dialect.command(it).support == Support::Missing);
    let code_resumes = map.pieces[index..].iter().take(4).any(|it| it.is_code);
    Some((is_missing && code_resumes).then_some(NO_HANDLER))
}

pub fn stale_jump(offset: u32) -> DecodeError {
    DecodeError::new(
        offset as usize,
        "a jump leads into the middle of an instruction",
    )
    .with_help(STALE_JUMP)
}
