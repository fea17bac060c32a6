//! Each loop as one that the syntax has.

use scmc_dialects::{CleoKind, Dialect, Naming};

use super::idioms::Idiom;
use super::negation::Negator;
use crate::model::build::{bare_test, when};
use crate::passes::recover::loops::has_exit;
use crate::plan::CountedLoop;
use crate::*;

pub(super) fn adopt(
    idiom: Idiom,
    mut stmt: Stmt,
    program: &Program,
    negator: Negator<'_>,
    out: &mut Block,
) {
    let span = stmt.span;
    let is_list = |test: &Test| test.conditions.len() > 1 || test.inverted;
    let test = match &mut stmt.kind {
        StmtKind::While(it) => it.test.as_mut(),
        StmtKind::Until(it) => it.test.as_mut(),
        _ => None,
    };
    if let Some(test) = test
        && let Some(upright) = negator.upright(test)
    {
        *test = upright;
    }
    let kind = match (stmt.kind, idiom) {
        (StmtKind::While(mut it), Idiom::Rockstar) => {
            it.continues_at = ContinueAt::Test;
            StmtKind::While(it)
        }
        (StmtKind::While(mut it), Idiom::SannyBuilder) => {
            it.continues_at = ContinueAt::ClosingJump;
            match std::mem::replace(&mut it.test, LoopTest::True) {
                LoopTest::When(test) if is_list(&test) => {
                    it.body.insert(0, negator.unless(test, vec![leave()], span));
                }
                test => it.test = test,
            }
            StmtKind::While(it)
        }
        (StmtKind::Until(it), Idiom::Rockstar) => as_endless(*it, idiom),
        (StmtKind::Until(it), Idiom::SannyBuilder) if matches!(&it.test, LoopTest::When(test) if is_list(test)) => {
            as_endless(*it, idiom)
        }
        (StmtKind::Repeat(it), Idiom::SannyBuilder) => as_for(*it, program, negator),
        (StmtKind::For(it), Idiom::Rockstar) => return count(*it, span, program, negator, out),
        (kind, _) => kind,
    };
    out.push(kind.at(span));
}

fn leave() -> Stmt {
    StmtKind::Break.at(Span::NONE)
}

/// GTA3script's WHILE TRUE tests for the PC version, in the games that have the command.
pub fn drop_true_tests(program: &mut Program, dialect: &Dialect) {
    let command = dialect
        .find_command(b"TRUE", Naming::Gta3script)
        .filter(|_| is_for_pc(dialect));
    let is_true = |it: &Action| !it.negated && command.is_some() && command_of(it) == command;
    each_stmt_mut(program, |_, stmt| {
        if let StmtKind::While(it) = &mut stmt.kind
            && let LoopTest::When(test) = &it.test
            && !test.inverted
            && matches!(&test.conditions[..], [only] if is_true(only))
        {
            it.test = LoopTest::True;
        }
    });
}

pub fn is_for_pc(dialect: &Dialect) -> bool {
    dialect.id() == dialect.game() && dialect.cleo_kind() != CleoKind::Portable
}

/// A `continue` has to reach the test, so such a loop stays as it is.
fn as_endless(mut it: Until, idiom: Idiom) -> StmtKind {
    if it.test != LoopTest::False && has_exit(&it.body, false) {
        return StmtKind::Until(Box::new(it));
    }
    match it.test {
        LoopTest::When(test) => it.body.push(when(test, vec![leave()], Span::NONE)),
        LoopTest::True => it.body.push(leave()),
        LoopTest::False => {}
    }
    StmtKind::While(Box::new(While {
        test: LoopTest::True,
        body: it.body,
        continues_at: match idiom {
            Idiom::Rockstar => ContinueAt::Test,
            Idiom::SannyBuilder => ContinueAt::ClosingJump,
        },
    }))
}

/// A count that has a name keeps it, in a loop that tests last.
fn as_for(it: Repeat, program: &Program, negator: Negator<'_>) -> StmtKind {
    let times = program.int_value(it.times.value, negator.dialect);
    let is_literal = matches!(it.times.value, Value::Int(..));
    let is_integer = analysis::type_of(it.counter.value, program) == Type::Int;
    let Some(times) = times.filter(|&it| it > 0 && is_literal && is_integer) else {
        return StmtKind::Repeat(Box::new(it));
    };
    let number = |value| Value::int(value).at(Span::NONE);
    StmtKind::For(Box::new(For {
        ty: Type::Int,
        counter: it.counter,
        first: number(0),
        last: number(times - 1),
        step: number(1),
        counts_down: false,
        tests_on_entry: false,
        body: it.body,
    }))
}

/// A `for` as a REPEAT, or as a WHILE that steps its counter.
fn count(it: For, span: Span, program: &Program, negator: Negator<'_>, out: &mut Block) {
    let number = |operand: Operand| program.int_value(operand.value, negator.dialect);
    let (first, last) = (number(it.first), number(it.last));
    if let (Some(0), Some(1), false) = (first, number(it.step), it.counts_down)
        && let Value::Int(last @ 0.., _) = it.last.value
        && let Some(times) = last.checked_add(1)
    {
        let repeat = Repeat {
            counter: it.counter,
            times: Value::int(times).at(Span::NONE),
            body: it.body,
        };
        return out.push(StmtKind::Repeat(Box::new(repeat)).at(span));
    }
    let is_in_order = |(first, last): (i32, i32)| {
        if it.counts_down {
            first >= last
        } else {
            first <= last
        }
    };
    let can_test_first = it.tests_on_entry || first.zip(last).is_some_and(is_in_order);
    if !can_test_first || has_exit(&it.body, false) {
        return out.push(StmtKind::For(Box::new(it)).at(span));
    }
    let op = if it.counts_down {
        CompareOp::GreaterOrEqual
    } else {
        CompareOp::LessOrEqual
    };
    let goes_on = ActionKind::compare(op, it.ty, it.counter, it.last).at(span);
    let CountedLoop { start, advance, .. } = CountedLoop::of_for(&it);
    let mut body = it.body;
    body.push(ActionKind::Assign(Box::new(advance)).at(Span::NONE).into());
    let rounds = While {
        test: LoopTest::When(bare_test(vec![goes_on])),
        body,
        continues_at: ContinueAt::Test,
    };
    out.push(ActionKind::Assign(Box::new(start)).at(span).into());
    out.push(StmtKind::While(Box::new(rounds)).at(span));
}
