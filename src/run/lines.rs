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
        // Data does not run, and the jump over a function is not the function running.
        let mut silent = HashSet::new();
        each_stmt(&source.program, |stmt| {
            if matches!(stmt.kind, StmtKind::Data(_) | StmtKind::Function(_)) {
                silent.insert(stmt.span);
            }
        });
        // A file that is included twice has its lines twice.
        let mut seen = HashSet::new();
        let mut previous = Span::NONE;
        for origin in &source.debug_info.origins {
            let location = origin.location;
            let place = Place { file, location };
            let is_own_step = !silent.contains(&origin.span) && !closes(origin.span, previous);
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

/// A jump that ends a part of a block belongs to the block's first line, but does not start it.
fn closes(span: Span, previous: Span) -> bool {
    span.file == previous.file && span.start < previous.start && previous.end <= span.end
}
