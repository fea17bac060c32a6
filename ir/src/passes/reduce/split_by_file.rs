//! Makes a script of each run of statements that came from another file.

use crate::*;

/// The code keeps its order, so what follows an included file's code gets a script of its own too.
/// The new scripts share their head's scope.
pub fn split_by_file(program: &mut Program, sources: &SourceMap) {
    if sources.is_empty() {
        return;
    }
    let mut new_ids: IdVec<ScriptId, ScriptId> = IdVec::default();
    let mut old = std::mem::take(&mut program.scripts);
    let count = old.len();
    for script in old.as_mut_slice() {
        let runs = runs_of(std::mem::take(&mut script.body), sources);
        let head = program.scripts.push(script.clone());
        new_ids.push(head);
        for (index, (file, body)) in runs.into_iter().enumerate() {
            let stem = file
                .and_then(|it| sources.get(it)?.path.file_stem())
                .filter(|_| index > 0);
            let Some(stem) = stem else {
                program.scripts[head].body.extend(body);
                continue;
            };
            let name = program.symbols.intern(stem.as_encoded_bytes());
            program.scripts.push(Script {
                name,
                kind: ScriptKind::Continuation,
                body,
                ..*script
            });
        }
    }
    if program.scripts.len() == count {
        return;
    }
    let renumber = |value: &mut Value| {
        if let Value::ScriptStart(id) | Value::ScriptNumber(id) = value {
            *id = new_ids[*id];
        }
    };
    program
        .scopes
        .as_mut_slice()
        .iter_mut()
        .for_each(|it| it.script = new_ids[it.script]);
    program
        .constants
        .as_mut_slice()
        .iter_mut()
        .for_each(|it| renumber(&mut it.value));
    for var in program.vars.as_mut_slice() {
        if let Storage::Global {
            mission: Some(id), ..
        } = &mut var.storage
        {
            *id = new_ids[*id];
        }
    }
    each_stmt_mut(program, |_, stmt| {
        stmt.each_operand_mut(|operand| renumber(&mut operand.value));
        if let StmtKind::Note(Note::Require(id)) = &mut stmt.kind {
            *id = new_ids[*id];
        }
    });
}

/// The first run is the script's own, and may be empty. A run of constants alone moves to the end,
/// and one that only declares variables joins the run before it.
fn runs_of(body: Block, sources: &SourceMap) -> Vec<(Option<FileId>, Block)> {
    let file_of = |stmt: &Stmt| sources.get(stmt.span.file).map(|_| stmt.span.file);
    let own = body.iter().filter_map(file_of).min();
    let mut runs = vec![(own, Vec::new())];
    for stmt in body {
        match (runs.last_mut(), file_of(&stmt)) {
            (Some((file, run)), next) if next.is_none() || next == *file => run.push(stmt),
            (_, next) => runs.push((next, vec![stmt])),
        }
    }
    let is_anchored =
        |stmt: &Stmt| is_code(stmt) || matches!(stmt.kind, StmtKind::Note(Note::Vars(_)));
    let (mut anchored, free): (Vec<_>, Vec<_>) = runs
        .into_iter()
        .partition(|(file, run)| *file == own || run.iter().any(is_anchored));
    anchored.dedup_by(|(file, run), (earlier_file, earlier)| {
        let joins = file == earlier_file || !run.iter().any(is_code);
        if joins {
            earlier.append(run);
        }
        joins
    });
    anchored.extend(free);
    anchored
}
