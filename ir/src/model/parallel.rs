//! Work on each script by itself, on several threads if the program is large. Results come in the
//! order of the scripts, so they never depend on the threads.
//!
//! A large program does not fit the processor's cache, but one script does. So the first walk of a
//! script costs several times as much as any that follows at once, and callers that need speed run
//! the `_in` forms of several passes in one visit.

use rayon::prelude::*;

use crate::*;

/// With less than both, starting threads takes longer than the work. A decompiled program has no
/// source, and a structured one has few labels.
const MANY_LABELS: usize = 2000;
const MUCH_SOURCE: u64 = 96 << 10;

fn is_large(program: &Program) -> bool {
    program.labels.len() >= MANY_LABELS || program_length(program) >= MUCH_SOURCE
}

/// The [`source_length`] of all scripts.
pub(crate) fn program_length(program: &Program) -> u64 {
    program.scripts.as_slice().iter().map(source_length).sum()
}

/// About how many bytes of source the script has: a measure of its work that needs no walk.
pub fn source_length(script: &Script) -> u64 {
    match &script.body[..] {
        [first, .., last] => u64::from(last.span.start.saturating_sub(first.span.start)),
        _ => 0,
    }
}

/// Does both, at once if the program is large.
pub fn side_by_side<A: Send, B: Send>(
    program: &Program,
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    if is_large(program) {
        rayon::join(first, second)
    } else {
        (first(), second())
    }
}

/// Frees a program without keeping the caller waiting.
pub fn discard(program: Program) {
    if is_large(&program) {
        rayon::spawn(|| drop(program));
    }
}

/// `items` has one entry for each script.
pub(crate) fn map_each<T: Send, R: Send>(
    program: &Program,
    items: Vec<T>,
    work: impl Fn(T) -> R + Sync,
) -> Vec<R> {
    if !is_large(program) || items.len() < 2 {
        return items.into_iter().map(work).collect();
    }
    items.into_par_iter().with_max_len(1).map(&work).collect()
}

/// Runs `work` once on each thread that the program is worth, up to `most`.
pub fn on_threads<R: Send>(program: &Program, most: usize, work: impl Fn() -> R + Sync) -> Vec<R> {
    let count = if is_large(program) {
        rayon::current_num_threads().min(most)
    } else {
        1
    };
    map_each(program, vec![(); count], |()| work())
}

pub fn map_scripts<'p, R: Send>(
    program: &'p Program,
    work: impl Fn(&'p Script) -> R + Sync,
) -> Vec<R> {
    map_each(program, program.scripts.as_slice().iter().collect(), work)
}

pub fn map_bodies<R: Send>(
    program: &Program,
    work: impl Fn(ScriptId, &Block) -> R + Sync,
) -> Vec<R> {
    map_each(program, program.scripts.ids().collect(), |id| {
        work(id, &program.scripts[id].body)
    })
}

/// All that `find` appends for the statements at any depth.
pub fn gather<T: Send, Find: Fn(&Stmt, &mut Vec<T>) + Sync>(
    program: &Program,
    find: Find,
) -> std::iter::Flatten<std::vec::IntoIter<Vec<T>>> {
    let lists = map_scripts(program, |script| {
        let mut found = Vec::new();
        walk(&script.body, &mut |stmt| find(stmt, &mut found));
        found
    });
    lists.into_iter().flatten()
}
