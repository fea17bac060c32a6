//! Work on each script by itself, on several threads if the program is large. Results come in the
//! order of the scripts, so they never depend on the threads.

use rayon::prelude::*;

use crate::*;

/// With fewer labels than this, starting threads takes longer than the work.
const MANY_LABELS: usize = 2000;

/// `items` has one entry for each script.
pub fn map_each<T: Send, R: Send>(
    program: &Program,
    items: Vec<T>,
    work: impl Fn(T) -> R + Sync,
) -> Vec<R> {
    if program.labels.len() < MANY_LABELS || items.len() < 2 {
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

pub fn take_bodies(program: &mut Program) -> Vec<Block> {
    let scripts = program.scripts.as_mut_slice().iter_mut();
    scripts.map(|it| std::mem::take(&mut it.body)).collect()
}

/// The scripts' bodies are out of the program meanwhile.
pub fn edit_bodies(program: &mut Program, edit: impl Fn(&Program, &mut Block) + Sync) {
    let mut bodies = take_bodies(program);
    map_each(program, bodies.iter_mut().collect(), |it| edit(program, it));
    for (script, body) in program.scripts.as_mut_slice().iter_mut().zip(bodies) {
        script.body = body;
    }
}

/// Visits every statement, each before the ones inside it.
pub fn edit_stmts(program: &mut Program, edit: impl Fn(&Program, &mut Stmt) + Sync) {
    edit_bodies(program, |program, body| {
        walk_mut(body, &mut |stmt| edit(program, stmt));
    });
}

/// Visits every block, each after the ones inside it.
pub fn edit_blocks(program: &mut Program, edit: impl Fn(&Program, &mut Block) + Sync) {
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
