//! Loops whose tests need steps of their own.

use super::{Flag, Lowering, Walker, conditions};
use crate::model::build::{new_label, place, when};
use crate::passes::fit::code::{Code, single};
use crate::passes::readable::opposite;
use crate::plan::CountedLoop;
use crate::*;

pub(super) fn prepare_while(lowering: &impl Lowering, code: &mut Code<'_, '_>, it: &mut While) {
    let LoopTest::When(test) = &mut it.test else {
        return;
    };
    let mut steps = conditions::prepare(lowering, code, test);
    if steps.is_empty() {
        return;
    }
    let leave = vec![StmtKind::Break.at(Span::NONE)];
    steps.push(when(opposite(test.clone()), leave, code.span));
    it.test = LoopTest::True;
    it.body.splice(..0, steps);
}

pub(super) fn prepare_until(lowering: &impl Lowering, code: &mut Code<'_, '_>, it: &mut Until) {
    if let LoopTest::When(test) = &mut it.test {
        let steps = conditions::prepare(lowering, code, test);
        end_round_with(steps, &mut it.body, code.program);
    }
}

/// `continue` then goes to the steps.
fn end_round_with(steps: Block, body: &mut Block, program: &mut Program) {
    if !steps.is_empty() {
        let mut next = None;
        redirect_continue(body, &mut || {
            *next.get_or_insert_with(|| new_label(program, "next"))
        });
        body.extend(next.map(place).into_iter().chain(steps));
    }
}

fn redirect_continue(body: &mut Block, next: &mut impl FnMut() -> LabelId) {
    for stmt in body {
        stmt.each_operand_mut(|operand| {
            if operand.value == Value::LoopNext {
                operand.value = Value::Label(next());
            }
        });
        match stmt.kind {
            StmtKind::Continue => stmt.kind = StmtKind::Goto(next()),
            StmtKind::If(_) | StmtKind::Switch(_) => {
                stmt.each_block_mut(|inner| redirect_continue(inner, next));
            }
            _ => {}
        }
    }
}

impl<L: Lowering> Walker<'_, '_, L> {
    /// Writes it as its steps around a loop that tests last.
    pub(super) fn counted_loop(&mut self, stmt: Stmt, scope: ScopeId, out: &mut Block) {
        let span = stmt.span;
        let (plan, mut body) = match stmt.kind {
            StmtKind::For(it) => (CountedLoop::of_for(&it), it.body),
            StmtKind::Repeat(it) => (CountedLoop::of_repeat(&it), it.body),
            _ => return out.push(stmt),
        };
        let step = |assign| ActionKind::Assign(Box::new(assign)).at(span);
        let test = |compare| single(ActionKind::Compare(Box::new(compare)).at(span));
        let lowering = self.lowering;
        self.action(step(plan.start), scope, Flag::default(), out);

        let (mut closing, mut end_test) = (Vec::new(), test(plan.end_test));
        self.action(step(plan.advance), scope, Flag::default(), &mut closing);
        let code = &mut self.code(scope, span);
        closing.extend(conditions::prepare(lowering, code, &mut end_test));
        end_round_with(closing, &mut body, code.program);
        let until = Until {
            body,
            test: LoopTest::When(end_test),
        };
        let rounds = StmtKind::Until(Box::new(until)).at(span);

        let Some(mut entry_test) = plan.entry_test.map(test) else {
            return out.push(rounds);
        };
        code.release_holders();
        out.extend(conditions::prepare(lowering, code, &mut entry_test));
        out.push(when(entry_test, vec![rounds], span));
    }
}
