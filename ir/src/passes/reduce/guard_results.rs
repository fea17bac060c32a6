//! Before CLEO 5 a call stores its results even if it fails. So they go to spare cells, and from
//! there to their variables if the call is true.

use scmc_dialects::Dialect;

use super::flatten_loops::{Exits, flatten_loops_in};
use super::flatten_tests::flatten_tests_in;
use super::steps::{Spare, place_spares};
use crate::analysis::{Outcomes, type_of};
use crate::model::build::{UNPLACED, new_local};
use crate::passes::driver::labeller::edit_with_labels;
use crate::passes::driver::rewrite::rewrite_where;
use crate::plan::Calls;
use crate::*;

pub(super) fn guard_results(program: &mut Program, dialect: &Dialect, outcomes: &Outcomes) {
    let calls = Calls::of(program, dialect);
    let is_guarded = |kind: &ActionKind| matches!(kind, ActionKind::Call(it) if calls.guards_results(it, |id| outcomes.can_fail(id)));
    let mut is_needed = false;
    each_stmt(program, |stmt| is_needed |= has_action(stmt, is_guarded));
    if !is_needed {
        return;
    }
    declare_failures(program, outcomes);
    single_out(program, dialect, &is_guarded);
    let mut spares = Vec::new();
    let has_guarded = |_: &Program, stmt: &Stmt| has_action(stmt, is_guarded);
    rewrite_where(program, has_guarded, |program, scope, mut stmt, block| {
        let mut stores = Block::new();
        stmt.each_action_mut(|action| {
            let ActionKind::Call(call) = &mut action.kind else {
                return;
            };
            for (result, index) in call.results.iter_mut().zip(0..) {
                let ty = type_of(result.value, program);
                let var = new_local(program, scope, UNPLACED, ty);
                spares.push(Spare { var, scope, index });
                let spare = Value::var(var).at(Span::NONE);
                let target = std::mem::replace(result, spare);
                let store = ActionKind::assign(AssignOp::Set, ty, target, spare);
                stores.push(store.at(action.span).into());
            }
        });
        on_success(stmt, stores, block);
    });
    place_spares(program, dialect, spares);
}

/// A list is taken apart by what its callees declare.
fn declare_failures(program: &mut Program, outcomes: &Outcomes) {
    for id in program.functions.ids().filter(|&it| outcomes.can_fail(it)) {
        let results = &mut program.functions[id].results;
        if let Results::Plain(types) = results {
            *results = Results::Optional(std::mem::take(types));
        }
    }
}

/// Leaves each such call as a statement, or as the only condition before a block.
fn single_out(
    program: &mut Program,
    dialect: &Dialect,
    is_guarded: &(impl Fn(&ActionKind) -> bool + Sync),
) {
    let is_free = |test: &Test| !test.conditions.iter().any(|it| is_guarded(&it.kind));
    let loop_can_stay = |_: &Program, kind: &StmtKind| match kind {
        StmtKind::While(it) => match &it.test {
            LoopTest::When(test) => is_free(test) || holds_on_success(test) == Some(true),
            _ => true,
        },
        StmtKind::Until(it) => !matches!(&it.test, LoopTest::When(test) if !is_free(test)),
        _ => true,
    };
    let exits = Exits {
        continues_at: ContinueAt::Test,
        are_operands: true,
        break_passes_switch: true,
    };
    let (_, mut renumbering) = edit_with_labels(program, |_, _, body, labeller| {
        flatten_loops_in(body, labeller, dialect, exits, loop_can_stay);
        flatten_tests_in(body, labeller, dialect, |test| {
            is_free(test) || holds_on_success(test).is_some()
        });
    });
    renumbering.apply(program);
}

/// `None` for a list.
fn holds_on_success(test: &Test) -> Option<bool> {
    match &test.conditions[..] {
        [only] => Some(only.negated == test.inverted),
        _ => None,
    }
}

/// Appends the statement, with the stores where its call has come true. They keep the compare flag.
fn on_success(mut stmt: Stmt, stores: Block, block: &mut Block) {
    let span = stmt.span;
    let tested = |call: Action| {
        let test = Test {
            join: Join::And,
            conditions: vec![call],
            inverted: false,
            announce: Announce::AsTheGame,
        };
        crate::model::build::when(test, Vec::new(), span)
    };
    let leave = |holds| StmtKind::Return(Box::new(Return::Bool(holds))).at(span);
    match &mut stmt.kind {
        StmtKind::Do(call) => return on_success(tested(call.clone()), stores, block),
        StmtKind::Return(it) => {
            if let Return::Condition(call) = &**it {
                let (mut stores, holds) = (stores, !call.negated);
                stores.push(leave(holds));
                let call = Action {
                    negated: false,
                    ..call.clone()
                };
                on_success(tested(call), stores, block);
                stmt = leave(!holds);
            }
        }
        StmtKind::If(it) if holds_on_success(&it.test) == Some(false) => {
            it.otherwise.get_or_insert_default().splice(..0, stores);
        }
        StmtKind::If(it) => drop(it.then.splice(..0, stores)),
        StmtKind::While(it) => drop(it.body.splice(..0, stores)),
        _ => {}
    }
    block.push(stmt);
}
