//! Makes one declaration of those that the source wrote on one line.

use crate::passes::driver::rewrite::rewrite_where;
use crate::*;

pub fn join_declarations(program: &mut Program, sources: &SourceMap) {
    if sources.is_empty() {
        return;
    }
    let line = |span: Span| Some((span.file, sources.get(span.file)?.line_of(span.start)));
    let declares = |_: &Program, stmt: &Stmt| matches!(stmt.kind, StmtKind::Note(Note::Vars(_)));
    rewrite_where(program, declares, |_, _, stmt, block| {
        match (block.last_mut(), &stmt.kind) {
            (
                Some(Stmt {
                    kind: StmtKind::Note(Note::Vars(earlier)),
                    span,
                }),
                StmtKind::Note(Note::Vars(vars)),
            ) if line(*span).is_some_and(|it| Some(it) == line(stmt.span)) => earlier.extend(vars),
            _ => block.push(stmt),
        }
    });
}
