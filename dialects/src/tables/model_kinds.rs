//! The ranges of model numbers of each kind.

use super::{Context, Tables};
use crate::ModelKind;

const KIND: usize = 0;
const FIRST: usize = 1;
const LAST: usize = 2;
pub const COLUMNS: usize = 3;

impl Tables {
    pub fn is_model_of_kind(&self, number: i32, kind: ModelKind) -> bool {
        (0..self.model_kinds.len()).any(|row| {
            let word = self.model_kinds.row(row);
            word(KIND) == kind as u32 && (word(FIRST)..=word(LAST)).contains(&(number as u32))
        })
    }

    pub(super) fn apply_model_kinds(&mut self, context: &Context<'_>) {
        for (&kind, ranges) in &context.file.model_kinds {
            for &(first, last) in ranges {
                self.model_kinds
                    .push([kind as u32, first.into(), last.into()]);
            }
        }
    }
}
