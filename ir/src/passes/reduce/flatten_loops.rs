//! Loops as simpler loops, or as labels and jumps.

use scmc_dialects::Dialect;

use super::flatten_tests::jump_unless;
use crate::model::build::{bare_test, goto, place, when};
use crate::passes::driver::labeller::Labeller;
use crate::passes::driver::rewrite::rewrite_in;
use crate::passes::recover::loops::has_exit;
use crate::plan::CountedLoop;
use crate::*;

/// What `break` and `continue` can do in a syntax.
#[derive(Clone, Copy)]
pub struct Exits {
    /// Where `continue` goes in a `while`.
    pub continues_at: ContinueAt,
    /// Both words can stand for a label.
    pub are_operands: bool,
    /// `break` in a switch leaves the loop around it.
    pub break_passes_switch: bool,
}

pub fn flatten_loops_in(
    body: &mut Block,
    labeller: &mut Labeller<'_>,
    dialect: &Dialect,
    exits: Exits,
    can_say: impl Fn(&Program, &StmtKind) -> bool,
) {
    let program = labeller.program;
    let flattener = Flattener {
        dialect,
        exits,
        can_say,
    };
    let may_change = |stmt: &Stmt| {
        is_loop(&stmt.kind) && {
            let mut found = !(flattener.can_say)(program, &stmt.kind);
            stmt.each_block(|body| found = found || has_exit(body, true));
            found
        }
    };
    rewrite_in(body, &may_change, &mut |stmt, block| {
        flattener.statement(labeller, stmt, block)
    });
}

struct Flattener<'d, F> {
    dialect: &'d Dialect,
    exits: Exits,
    can_say: F,
}

/// The labels that take the place of one loop's exits.
struct Targets {
    exits: Exits,
    replaces_break: bool,
    replaces_continue: bool,
    next_name: &'static str,
    next: Option<LabelId>,
    end: Option<LabelId>,
}

impl Targets {
    fn next(&mut self, labeller: &mut Labeller<'_>) -> LabelId {
        *self
            .next
            .get_or_insert_with(|| labeller.label(self.next_name))
    }

    fn end(&mut self, labeller: &mut Labeller<'_>) -> LabelId {
        *self.end.get_or_insert_with(|| labeller.label("end_loop"))
    }

    fn replace(&mut self, labeller: &mut Labeller<'_>, body: &mut Block, is_in_switch: bool) {
        let (breaks, continues, values) = (
            self.replaces_break,
            self.replaces_continue,
            !self.exits.are_operands,
        );
        for stmt in body {
            stmt.each_operand_mut(|operand| match operand.value {
                Value::LoopEnd if breaks || values => {
                    operand.value = Value::Label(self.end(labeller))
                }
                Value::LoopNext if continues || values => {
                    operand.value = Value::Label(self.next(labeller))
                }
                _ => {}
            });
            match &stmt.kind {
                StmtKind::Break if breaks || is_in_switch && !self.exits.break_passes_switch => {
                    stmt.kind = StmtKind::Goto(self.end(labeller));
                }
                StmtKind::Continue if continues => stmt.kind = StmtKind::Goto(self.next(labeller)),
                StmtKind::If(_) => {
                    stmt.each_block_mut(|it| self.replace(labeller, it, is_in_switch))
                }
                StmtKind::Switch(_) => stmt.each_block_mut(|it| self.replace(labeller, it, true)),
                _ => {}
            }
        }
    }
}

impl<F: Fn(&Program, &StmtKind) -> bool> Flattener<'_, F> {
    fn statement(&self, labeller: &mut Labeller<'_>, mut stmt: Stmt, block: &mut Block) {
        let is_kept = (self.can_say)(labeller.program, &stmt.kind);
        let continues_at = match &stmt.kind {
            StmtKind::While(it) => Some(it.continues_at),
            _ => None,
        };
        let continues_at_top = continues_at == Some(ContinueAt::Test);
        let is_counted = matches!(stmt.kind, StmtKind::Repeat(_) | StmtKind::For(_));
        let mut targets = Targets {
            exits: self.exits,
            replaces_break: !is_kept && !is_counted,
            replaces_continue: !is_kept
                || continues_at.is_some_and(|it| it != self.exits.continues_at),
            next_name: if continues_at_top { "loop" } else { "next" },
            next: None,
            end: None,
        };
        stmt.each_block_mut(|body| {
            targets.replace(labeller, body, false);
            body.extend(targets.next.filter(|_| !continues_at_top).map(place));
        });
        let top = targets.next.filter(|_| continues_at_top);
        let span = stmt.span;
        match stmt.kind {
            _ if is_kept => block.extend(top.map(place).into_iter().chain([stmt])),
            StmtKind::While(mut it) => {
                let top = top.unwrap_or_else(|| labeller.label("loop"));
                block.push(StmtKind::Label(top).at(span));
                it.body.reserve_exact(1);
                it.body.push(goto(top));
                match it.test {
                    LoopTest::When(test) => block.push(when(test, it.body, span)),
                    LoopTest::True => block.extend(it.body),
                    LoopTest::False => {
                        block.extend([goto(targets.end(labeller))].into_iter().chain(it.body))
                    }
                }
            }
            StmtKind::Until(it) => {
                let top = labeller.label("loop");
                block.push(StmtKind::Label(top).at(span));
                block.extend(it.body);
                match it.test {
                    LoopTest::When(test) => {
                        jump_unless(labeller, self.dialect, &test, top, Span::NONE, block)
                    }
                    LoopTest::False => block.push(goto(top)),
                    LoopTest::True => {}
                }
            }
            StmtKind::Repeat(it) => {
                self.count(labeller, CountedLoop::of_repeat(&it), it.body, span, block)
            }
            StmtKind::For(it) => {
                self.count(labeller, CountedLoop::of_for(&it), it.body, span, block)
            }
            _ => {}
        }
        block.extend(targets.end.map(place));
    }

    fn count(
        &self,
        labeller: &mut Labeller<'_>,
        plan: CountedLoop,
        mut body: Block,
        span: Span,
        block: &mut Block,
    ) {
        let step = |assign, span| Stmt::from(ActionKind::Assign(Box::new(assign)).at(span));
        let test = |compare| bare_test(vec![ActionKind::Compare(Box::new(compare)).at(Span::NONE)]);
        block.push(step(plan.start, span));
        body.push(step(plan.advance, Span::NONE));
        let until = Until {
            body,
            test: LoopTest::When(test(plan.end_test)),
        };
        let rounds = StmtKind::Until(Box::new(until)).at(Span::NONE);
        let Some(entry_test) = plan.entry_test else {
            return self.statement(labeller, rounds, block);
        };
        let mut then = Vec::new();
        self.statement(labeller, rounds, &mut then);
        block.push(when(test(entry_test), then, Span::NONE));
    }
}
