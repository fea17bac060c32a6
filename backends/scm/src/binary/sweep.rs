//! Reads all the instructions that [`super::discover`] has found.

use super::{Decoder, Instruction, UnitMap};

impl Decoder<'_> {
    /// In the order of their offsets, without the data between them.
    pub fn instructions<'a>(
        self,
        code: &'a [u8],
        map: &UnitMap,
    ) -> impl Iterator<Item = Instruction<'a>> {
        map.pieces
            .iter()
            .filter(|it| it.is_code)
            .flat_map(move |piece| {
                let decode =
                    move |at: u32| (at < piece.offsets.end).then(|| self.decode(code, at).ok())?;
                std::iter::successors(decode(piece.offsets.start), move |it| decode(it.end))
            })
    }
}
