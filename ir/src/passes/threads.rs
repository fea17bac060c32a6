//! Work that is done for each script by itself. Results keep the order of the scripts.

use rayon::prelude::*;

use crate::*;

/// Whether the program takes longer to go through than threads take to start.
pub fn is_large(program: &Program) -> bool {
    const OUTERMOST_STATEMENTS: usize = 4000;
    let scripts = program.scripts.as_slice();
    scripts.len() > 1
        && scripts.iter().map(|it| it.body.len()).sum::<usize>() > OUTERMOST_STATEMENTS
}

fn map_all<T: Send, U: Send>(items: Vec<T>, is_large: bool, map: impl Fn(T) -> U + Sync) -> Vec<U> {
    if is_large {
        let map: &(dyn Fn(T) -> U + Sync) = &map;
        items.into_par_iter().with_max_len(1).map(map).collect()
    } else {
        items.into_iter().map(map).collect()
    }
}

pub fn map_scripts<T: Send>(
    program: &Program,
    map: impl Fn(ScriptId, &Block) -> T + Sync,
) -> Vec<T> {
    map_all(program.scripts.ids().collect(), is_large(program), |id| {
        map(id, &program.scripts[id].body)
    })
}

/// The scripts' bodies are out of the program meanwhile.
pub fn map_scripts_mut<T: Send>(
    program: &mut Program,
    map: impl Fn(&Program, &mut Block) -> T + Sync,
) -> Vec<T> {
    let is_large = is_large(program);
    let scripts = program.scripts.as_mut_slice().iter_mut();
    let mut bodies: Vec<Block> = scripts.map(|it| std::mem::take(&mut it.body)).collect();
    let results = map_all(bodies.iter_mut().collect(), is_large, |body| {
        map(program, body)
    });
    for (script, body) in program.scripts.as_mut_slice().iter_mut().zip(bodies) {
        script.body = body;
    }
    results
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
