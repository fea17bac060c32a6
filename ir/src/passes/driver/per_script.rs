//! Changing each script by itself, on several threads if the program is large.

use crate::parallel::map_each;
pub use crate::released::in_per_script::*;
use crate::*;

pub(crate) fn take_bodies(program: &mut Program) -> Vec<Block> {
    let scripts = program.scripts.as_mut_slice().iter_mut();
    scripts.map(|it| std::mem::take(&mut it.body)).collect()
}

pub(crate) fn put_bodies(program: &mut Program, bodies: Vec<Block>) {
    for (script, body) in program.scripts.as_mut_slice().iter_mut().zip(bodies) {
        script.body = body;
    }
}

/// The scripts' bodies are out of the program meanwhile.
pub fn edit_scripts<R: Send>(
    program: &mut Program,
    edit: impl Fn(&Program, ScriptId, &mut Block) -> R + Sync,
) -> Vec<R> {
    let mut bodies = take_bodies(program);
    let scripts = program.scripts.ids().zip(&mut bodies).collect();
    let results = map_each(program, scripts, |(id, body)| edit(program, id, body));
    put_bodies(program, bodies);
    results
}

/// As [`edit_scripts`].
pub fn edit_bodies<R: Send>(
    program: &mut Program,
    edit: impl Fn(&Program, &mut Block) -> R + Sync,
) -> Vec<R> {
    edit_scripts(program, |program, _, body| edit(program, body))
}

/// Visits the block and every one in it, each after the ones inside it.
pub(crate) fn edit_blocks(block: &mut Block, edit: &impl Fn(&mut Block)) {
    for stmt in block.iter_mut() {
        stmt.each_block_mut(|inner| edit_blocks(inner, edit));
    }
    edit(block);
}
