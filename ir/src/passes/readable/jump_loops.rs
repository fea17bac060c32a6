//! A label and the jumps back to it, as a loop.

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;

use super::negation::{Negator, opposite};
use super::{DEEPEST, depth_of, last_code, take_last_code};
use crate::analysis::{Graph, Transfer};
use crate::passes::recover::loops::has_exit;
use crate::*;

/// The labels that are called, started or pointed at. Each begins a new part of the source.
pub(super) fn entry_labels(program: &Program, dialect: &Dialect) -> IdVec<LabelId, bool> {
    let graph = Graph::of(program, dialect);
    let entered = graph
        .live_edges()
        .filter(|it| it.1.transfer != Transfer::Jump);
    let mut entries: IdVec<LabelId, bool> = program.labels.ids().map(|_| false).collect();
    for mark in entered
        .map(|it| it.1.to)
        .chain(graph.addresses().iter().copied())
    {
        if mark.index() < program.labels.len() {
            entries[LabelId(mark.0)] = true;
        }
    }
    entries
}

/// What belongs in no block.
pub(super) fn is_border(stmt: &Stmt) -> bool {
    is_scope_mark(stmt) || matches!(stmt.kind, StmtKind::Function(_) | StmtKind::Data(_))
}

/// Visits the jumps that a `continue` could stand for, if the statement were in a loop.
fn each_jump(stmt: &Stmt, visit: &mut impl FnMut(LabelId)) {
    match stmt.kind {
        StmtKind::Goto(label) => visit(label),
        StmtKind::If(_) | StmtKind::Switch(_) => {
            stmt.each_block(|inner| inner.iter().for_each(|it| each_jump(it, visit)));
        }
        _ => {}
    }
}

fn leaves_switch(stmt: &Stmt) -> bool {
    has_stmt(std::slice::from_ref(stmt), &|it| {
        it.kind == StmtKind::BreakSwitch
    }) && !matches!(stmt.kind, StmtKind::Switch(_))
}

/// Puts an endless loop around the code from a label to the last jump back to it. The jumps stay.
pub(super) fn find(
    block: &mut Block,
    entries: &IdVec<LabelId, bool>,
    dialect: &Dialect,
    depth: usize,
) {
    // `later` has the statements after the current one, from the last. With each label goes the
    // place in it of the last one that jumps there, which a new loop could hold.
    let mut later: Block = Vec::new();
    let mut last_jumps: FxHashMap<LabelId, usize> = FxHashMap::default();
    while let Some(mut stmt) = block.pop() {
        stmt.each_block_mut(|inner| find(inner, entries, dialect, depth + 1));
        if let StmtKind::Label(label) = stmt.kind
            && let Some(&last) = last_jumps.get(&label)
            && depth + depth_of(&later[last..]) < 2 * DEEPEST
        {
            let mut body: Block = later.drain(last..).rev().collect();
            if reaches_end(&body, true, dialect) {
                body.push(StmtKind::Break.at(Span::NONE));
            }
            let endless = While {
                test: LoopTest::True,
                body,
                continues_at: ContinueAt::Test,
            };
            later.push(StmtKind::While(Box::new(endless)).at(Span::NONE));
            // An outer loop ends after this one at the earliest.
            last_jumps.values_mut().for_each(|it| *it = last.min(*it));
            last_jumps.remove(&label);
        }
        let is_entry = matches!(stmt.kind, StmtKind::Label(label) if entries[label]);
        // A new loop would take the `break` of an outer one for its own.
        if is_entry
            || is_border(&stmt)
            || has_exit(std::slice::from_ref(&stmt), true)
            || leaves_switch(&stmt)
        {
            last_jumps.clear();
        } else {
            each_jump(&stmt, &mut |label| {
                _ = last_jumps.entry(label).or_insert(later.len())
            });
        }
        later.push(stmt);
    }
    block.extend(later.into_iter().rev());
}

/// The test of an `if` that only holds `exit`.
fn guard_of<'s>(stmt: &'s Stmt, exit: &StmtKind) -> Option<&'s Test> {
    match &stmt.kind {
        StmtKind::If(it) if it.otherwise.is_none() => {
            matches!(&it.then[..], [only] if only.kind == *exit).then_some(&it.test)
        }
        _ => None,
    }
}

/// Gives an endless loop the test with which its body begins or ends.
pub(super) fn find_test(stmt: &mut Stmt, negator: Negator<'_>) {
    let StmtKind::While(it) = &mut stmt.kind else {
        return;
    };
    if it.test != LoopTest::True {
        return;
    }
    let negated = |test: &Test| negator.can_negate(test).then(|| opposite(test.clone()));
    let body = &mut it.body;
    if let Some(test) = body
        .first()
        .and_then(|it| guard_of(it, &StmtKind::Break))
        .and_then(negated)
    {
        body.remove(0);
        it.test = LoopTest::When(test);
        return;
    }
    if let [
        Stmt {
            kind: StmtKind::If(only),
            ..
        },
        Stmt {
            kind: StmtKind::Break,
            ..
        },
    ] = &mut body[..]
        && only.otherwise.is_none()
        && last_code(&only.then) == Some(&StmtKind::Continue)
    {
        take_last_code(&mut only.then);
        it.test = LoopTest::When(only.test.clone());
        it.body = std::mem::take(&mut only.then);
        return;
    }
    let closing = match &body[..] {
        [rest @ .., again, last] if last.kind == StmtKind::Break => {
            guard_of(again, &StmtKind::Continue)
                .and_then(negated)
                .map(|it| (rest.len(), it))
        }
        [rest @ .., last] => guard_of(last, &StmtKind::Break).map(|it| (rest.len(), it.clone())),
        [] => None,
    };
    // In a loop that tests last, `continue` would go to the test.
    if let Some((length, test)) = closing.filter(|it| !has_exit(&body[..it.0], false)) {
        body.truncate(length);
        let (body, test) = (std::mem::take(body), LoopTest::When(test));
        stmt.kind = StmtKind::Until(Box::new(Until { body, test }));
    }
}
