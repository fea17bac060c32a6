//! Moves each function out of the one that it is in.

use crate::passes::driver::rewrite::rewrite;
use crate::*;

/// This keeps the behaviour, not the bytes.
pub fn unnest_functions(program: &mut Program) {
    if program.functions.is_empty() {
        return;
    }
    rewrite(program, |_, _, mut stmt, block| {
        let mut nested = Vec::new();
        if let StmtKind::Function(outer) = &mut stmt.kind {
            take_functions(&mut outer.body, &mut nested);
            for inner in &mut nested {
                if let StmtKind::Function(inner) = &mut inner.kind {
                    inner.is_jumped_over = outer.is_jumped_over;
                }
            }
        }
        block.push(stmt);
        block.extend(nested);
    });
}

fn take_functions(block: &mut Block, into: &mut Block) {
    into.extend(block.extract_if(.., |it| matches!(it.kind, StmtKind::Function(_))));
    for stmt in block {
        stmt.each_block_mut(|inner| take_functions(inner, into));
    }
}
