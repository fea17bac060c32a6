//! Work on each unit by itself, on several threads if the file is large.

use rayon::prelude::*;

use super::Binary;

/// With fewer bytes than this, starting threads takes longer than the work.
const MANY_BYTES: usize = 64 << 10;

fn is_large(binary: &Binary<'_>) -> bool {
    binary.units.iter().map(|it| it.bytes.len()).sum::<usize>() >= MANY_BYTES
}

/// Does both, at once if the file is large.
pub(crate) fn side_by_side<A: Send, B: Send>(
    binary: &Binary<'_>,
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    if is_large(binary) {
        rayon::join(first, second)
    } else {
        (first(), second())
    }
}

/// `items` has one entry for each unit, and the results come in the same order.
pub(crate) fn map_units<T: Send, R: Send>(
    binary: &Binary<'_>,
    items: Vec<T>,
    work: impl Fn(usize, T) -> R + Sync,
) -> Vec<R> {
    let work = |(unit, item)| work(unit, item);
    if !is_large(binary) || items.len() < 2 {
        return items.into_iter().enumerate().map(work).collect();
    }
    items
        .into_par_iter()
        .enumerate()
        .with_max_len(1)
        .map(work)
        .collect()
}
