//! Work on each script by itself, on several threads if the program is large. Results come in the
//! order of the scripts, so they never depend on the threads.

use rayon::prelude::*;

use crate::*;

/// With fewer labels than this, starting threads takes longer than the work.
const MANY_LABELS: usize = 2000;

fn is_large(program: &Program) -> bool {
    program.labels.len() >= MANY_LABELS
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
pub(super) fn map_each<T: Send, R: Send>(
    program: &Program,
    items: Vec<T>,
    work: impl Fn(T) -> R + Sync,
) -> Vec<R> {
    if !is_large(program) || items.len() < 2 {
        return items.into_iter().map(work).collect();
    }
    items.into_par_iter().with_max_len(1).map(&work).collect()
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

pub(super) fn take_bodies(program: &mut Program) -> Vec<Block> {
    let scripts = program.scripts.as_mut_slice().iter_mut();
    scripts.map(|it| std::mem::take(&mut it.body)).collect()
}

/// The scripts' bodies are out of the program meanwhile.
pub fn edit_bodies<R: Send>(
    program: &mut Program,
    edit: impl Fn(&Program, &mut Block) -> R + Sync,
) -> Vec<R> {
    let mut bodies = take_bodies(program);
    let results = map_each(program, bodies.iter_mut().collect(), |it| edit(program, it));
    for (script, body) in program.scripts.as_mut_slice().iter_mut().zip(bodies) {
        script.body = body;
    }
    results
}

/// Visits every statement, each before the ones inside it.
pub fn edit_stmts(program: &mut Program, edit: impl Fn(&Program, &mut Stmt) + Sync) {
    edit_bodies(program, |program, body| {
        walk_mut(body, &mut |stmt| edit(program, stmt));
    });
}

/// Visits every block, each after the ones inside it.
pub(super) fn edit_blocks(program: &mut Program, edit: impl Fn(&Program, &mut Block) + Sync) {
    fn visit(block: &mut Block, edit: &impl Fn(&mut Block)) {
        for stmt in block.iter_mut() {
            stmt.each_block_mut(|inner| visit(inner, edit));
        }
        edit(block);
    }
    edit_bodies(program, |program, body| {
        visit(body, &|it| edit(program, it))
    });
}
