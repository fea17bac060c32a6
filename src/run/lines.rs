//! Where the code of each source line begins: what a debugger stops at, and what coverage counts.

use std::collections::HashSet;

use rustc_hash::FxHashMap;
use scmc_ir::{Span, StmtKind, each_stmt};
use scmc_vm::scm::Place;

use super::scripts::{Line, Scripts};

pub(crate) type LineStarts = FxHashMap<Place, Line>;

pub(crate) fn line_starts(scripts: &Scripts) -> LineStarts {
    let mut starts = LineStarts::default();
    for (file, source) in scripts.compiled() {
        let (mut silent, mut blocks) = (HashSet::new(), HashSet::new());
        each_stmt(&source.program, |stmt| match stmt.kind {
            // Data does not run, and the jump over a function is not the function running.
            StmtKind::Data(_) | StmtKind::Function(_) => _ = silent.insert(stmt.span),
            StmtKind::If(_) | StmtKind::While(_) | StmtKind::Until(_) => {
                blocks.insert(stmt.span);
            }
            _ => {}
        });
        // A file that is included twice has its lines twice.
        let mut seen = HashSet::new();
        let mut previous = Span::NONE;
        for origin in &source.debug_info.origins {
            let location = origin.location;
            let place = Place { file, location };
            // The jump that ends a part of a block has the block's first line, as in `while true`.
            let ends_part = blocks.contains(&origin.span)
                && origin.span.file == previous.file
                && origin.span.start < previous.start;
            let is_own_step = !silent.contains(&origin.span) && !ends_part;
            previous = origin.span;
            if let Some(line) = scripts.line_of(place)
                && is_own_step
                && seen.insert((line, location.unit, origin.scope))
            {
                starts.insert(place, line);
            }
        }
    }
    starts
}
