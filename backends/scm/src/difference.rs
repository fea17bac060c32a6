//! Where two builds of one program part.

use scmc_dialects::{Dialect, ParamKind};
use scmc_ir::Span;

use crate::Image;
use crate::binary::Binary;

/// One instruction, or one block of data.
struct Piece<'i> {
    bytes: &'i [u8],
    offset: u32,
    span: Span,
}

/// The source of the first instruction of `original` that `other` writes differently. `None` if the
/// images differ in their headers only, or have no [`Image::debug_info`].
///
/// An address differs whenever the code before its target does, so it counts only if nothing else differs.
pub fn first_differing_source(original: &Image, other: &Image, dialect: &Dialect) -> Option<Span> {
    let (ours, theirs) = (pieces(original, dialect)?, pieces(other, dialect)?);
    let differing = || (ours.iter().zip(&theirs)).filter(|(our, their)| our.bytes != their.bytes);
    let is_cause = |(our, their): &(&Piece, &Piece)| {
        our.bytes.len() != their.bytes.len()
            || our.bytes.first_chunk::<2>() != their.bytes.first_chunk()
            || !holds_address(our.bytes, dialect)
    };
    if let Some((cause, _)) = differing().find(is_cause) {
        return Some(cause.span);
    } else if ours.len() != theirs.len() {
        return ours.get(theirs.len()).or(ours.last()).map(|it| it.span);
    }
    let start_alike = ours.first()?.offset == theirs.first()?.offset;
    let (jump, _) = differing().next().filter(|_| start_alike)?;
    Some(jump.span)
}

fn pieces<'i>(image: &'i Image, dialect: &Dialect) -> Option<Vec<Piece<'i>>> {
    let binary = Binary::read(&image.main, image.script_img.as_deref(), dialect).ok()?;
    let origins = &image.debug_info.as_ref()?.origins;
    let mut pieces = Vec::with_capacity(origins.len());
    for in_unit in origins.chunk_by(|a, b| a.location.unit == b.location.unit) {
        let code = binary.unit(in_unit[0].location.unit)?.bytes;
        let ends = in_unit[1..].iter().map(|it| it.location.offset as usize);
        for (origin, end) in in_unit.iter().zip(ends.chain([code.len()])) {
            pieces.push(Piece {
                bytes: code.get(origin.location.offset as usize..end)?,
                offset: origin.location.offset,
                span: origin.span,
            });
        }
    }
    Some(pieces)
}

fn holds_address(instruction: &[u8], dialect: &Dialect) -> bool {
    let opcode = instruction
        .first_chunk()
        .map(|it| u16::from_le_bytes(*it) & 0x7FFF);
    let command = opcode.and_then(|it| dialect.commands_with_opcode(it).next());
    command.is_some_and(|it| {
        (dialect.params_of(it).iter()).any(|param| param.kind == ParamKind::Label)
    })
}
