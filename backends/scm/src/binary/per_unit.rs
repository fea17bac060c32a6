//! Work on each unit by itself, on several threads if the file is large.

use rayon::prelude::*;

use super::Binary;

/// With fewer bytes than this, starting threads takes longer than the work.
const MANY_BYTES: usize = 64 << 10;

/// `items` has one entry for each unit, and the results come in the same order.
pub(crate) fn map_units<T: Send, R: Send>(
    binary: &Binary<'_>,
    items: Vec<T>,
    work: impl Fn(usize, T) -> R + Sync,
) -> Vec<R> {
    let size: usize = binary.units.iter().map(|it| it.bytes.len()).sum();
    let work = |(unit, item)| work(unit, item);
    if size < MANY_BYTES || items.len() < 2 {
        return items.into_iter().enumerate().map(work).collect();
    }
    items
        .into_par_iter()
        .enumerate()
        .with_max_len(1)
        .map(work)
        .collect()
}
