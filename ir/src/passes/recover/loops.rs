//! The loops that [`super::flatten_loops`] writes for a syntax without them, found again.

use crate::analysis::label_uses;
use crate::parallel::map_bodies;
use crate::passes::driver::rewrite::rewrite_where;
use crate::*;

/// A label and an `if` that ends by jumping to it become a `while`. A counter that an `until` takes
/// from 0 to a constant becomes a counted loop.
pub fn recover_loops(program: &mut Program) {
    let has_candidate = |_, body: &Block| has_stmt(body, &|stmt| may_recover_loop(program, stmt));
    if !map_bodies(program, has_candidate).contains(&true) {
        return;
    }
    let uses = label_uses(program);
    rewrite_where(program, may_recover_loop, |program, _, stmt, block| {
        let Some(before) = block.iter().rposition(is_code) else {
            return block.push(stmt);
        };
        let kind = match (&block[before].kind, stmt.kind) {
            (&StmtKind::Label(top), StmtKind::If(mut it))
                if is_made(program, top) && uses[top] == 1 && closes_with_jump(&it, top) =>
            {
                it.then.retain(|stmt| stmt.kind != StmtKind::Goto(top));
                block.remove(before);
                StmtKind::While(Box::new(While {
                    test: LoopTest::When(it.test),
                    body: it.then,
                    continues_at: ContinueAt::Test,
                }))
            }
            (StmtKind::Do(start), StmtKind::Until(mut it)) => match count_of(program, start, &it) {
                Some((counter, times, step)) => {
                    it.body.remove(step);
                    block.remove(before);
                    StmtKind::Repeat(Box::new(Repeat {
                        counter,
                        times,
                        body: it.body,
                    }))
                }
                None => StmtKind::Until(it),
            },
            (_, kind) => kind,
        };
        block.push(kind.at(stmt.span));
    });
}

/// Whether [`recover_loops`] has to look at the statement.
#[inline]
pub fn may_recover_loop(program: &Program, stmt: &Stmt) -> bool {
    match &stmt.kind {
        StmtKind::If(it) if it.otherwise.is_none() => {
            let last = it.then.iter().rfind(|stmt| is_code(stmt));
            matches!(last, Some(&Stmt { kind: StmtKind::Goto(top), .. }) if is_made(program, top))
        }
        kind => matches!(kind, StmtKind::Until(_)),
    }
}

/// A label that its author named stays.
fn is_made(program: &Program, label: LabelId) -> bool {
    let name = program.labels[label]
        .name
        .map_or(&b"loop"[..], |it| &program.symbols[it]);
    name.strip_prefix(b"loop")
        .is_some_and(|rest| rest.iter().all(|it| matches!(it, b'_' | b'0'..=b'9')))
}

fn closes_with_jump(it: &If, top: LabelId) -> bool {
    let last = it.then.iter().rfind(|stmt| is_code(stmt));
    it.otherwise.is_none()
        && last.is_some_and(|it| it.kind == StmtKind::Goto(top))
        && !has_exit(&it.then, true)
}

/// Whether the block leaves a round of the loop around it early.
pub(crate) fn has_exit(block: &[Stmt], counts_break: bool) -> bool {
    block.iter().any(|stmt| {
        let mut found =
            stmt.kind == StmtKind::Continue || counts_break && stmt.kind == StmtKind::Break;
        stmt.each_operand(|it| {
            found |= it.value == Value::LoopNext || counts_break && it.value == Value::LoopEnd
        });
        if !is_loop(&stmt.kind) {
            stmt.each_block(|inner| found |= has_exit(inner, counts_break));
        }
        found
    })
}

/// The counter, the number of rounds, and where the body steps the counter.
fn count_of(program: &Program, start: &Action, it: &Until) -> Option<(Operand, Operand, usize)> {
    let LoopTest::When(Test {
        conditions,
        inverted: false,
        announce: Announce::Never,
        ..
    }) = &it.test
    else {
        return None;
    };
    let [
        Action {
            kind: ActionKind::Compare(test),
            negated: false,
            ..
        },
    ] = &conditions[..]
    else {
        return None;
    };
    let assigns = |action: &Action, op: AssignOp, number: i32| {
        matches!(&action.kind, ActionKind::Assign(it) if !action.negated && it.op == op && it.ty == Type::Int
            && it.target.value == test.left.value && it.value.value == Value::int(number))
    };
    let step = it.body.iter().rposition(is_code)?;
    let is_counted = test.op == CompareOp::GreaterOrEqual
        && test.ty == Type::Int
        && matches!(program.resolve(test.right.value), Value::Int(1.., _))
        && assigns(start, AssignOp::Set, 0)
        && matches!(&it.body[step].kind, StmtKind::Do(it) if assigns(it, AssignOp::Update(BinaryOp::Add), 1))
        && !has_exit(&it.body, false);
    is_counted.then_some((test.left, test.right, step))
}
