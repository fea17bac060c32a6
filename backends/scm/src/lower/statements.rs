//! Statements, in the shapes that the IR asks for.

use scmc_ir::plan::CountedLoop;
use scmc_ir::{ContinueAt, Datum, If, LoopTest, Operand, Stmt, StmtKind, Until, While};

use super::emitter::{Emitter, Loop};
use super::operands::Arg;
use crate::binary::{Cell, Variable};
use crate::codes;
use scmc_ir::analysis::Mark;

impl<'p> Emitter<'p> {
    pub fn block(&mut self, block: &'p [Stmt]) {
        let outer = self.span;
        for stmt in block {
            self.span = stmt.span;
            self.statement(stmt);
        }
        self.span = outer;
    }

    fn statement(&mut self, stmt: &'p Stmt) {
        match &stmt.kind {
            StmtKind::Do(action) => self.action(action, false),
            StmtKind::Label(label) => {
                self.is_in_raw_list = false;
                self.place(Mark::label(*label));
            }
            StmtKind::Goto(label) => self.goto(Mark::label(*label)),
            StmtKind::If(it) => self.if_statement(it),
            StmtKind::While(it) => self.while_loop(it),
            StmtKind::Until(it) => self.until_loop(it),
            StmtKind::Repeat(it) => self.counted_loop(&CountedLoop::of_repeat(it), &it.body),
            StmtKind::For(it) => self.counted_loop(&CountedLoop::of_for(it), &it.body),
            StmtKind::Switch(it) => self.switch(it),
            StmtKind::Break => self.leave(self.loops.last().map(|it| it.end), "a loop"),
            StmtKind::Continue => self.leave(self.loops.last().map(|it| it.next), "a loop"),
            StmtKind::BreakSwitch => self.leave(self.switch_ends.last().copied(), "a switch"),
            StmtKind::Function(it) => self.function(it),
            StmtKind::Return(it) => self.with_scratch(|this| this.return_statement(it)),
            StmtKind::Data(data) => self.with_scratch(|this| this.data(data)),
            StmtKind::EnterScope(scope) => self.scope = *scope,
            StmtKind::LeaveScope => self.scope = self.script_scope,
            StmtKind::Note(_) => {}
        }
    }

    fn leave(&mut self, target: Option<Mark>, construct: &str) {
        match target {
            Some(target) => self.goto(target),
            None => drop(self.misplaced(self.span, construct)),
        }
    }

    fn if_statement(&mut self, it: &'p If) {
        let mut end = self.fresh();
        self.test(&it.test, end);
        self.block(&it.then);
        if let Some(otherwise) = &it.otherwise {
            let start = std::mem::replace(&mut end, self.fresh());
            self.goto(end);
            self.place(start);
            self.block(otherwise);
        }
        self.place(end);
    }

    fn loop_test(&mut self, test: &LoopTest, otherwise: Mark) {
        match test {
            LoopTest::True => {}
            LoopTest::False => self.goto(otherwise),
            LoopTest::When(test) => self.test(test, otherwise),
        }
    }

    fn loop_body(&mut self, body: &'p [Stmt], next: Mark, end: Mark) {
        self.loops.push(Loop { next, end });
        self.block(body);
        self.loops.pop();
    }

    fn while_loop(&mut self, it: &'p While) {
        let (top, closing, end) = (self.here(), self.fresh(), self.fresh());
        self.loop_test(&it.test, end);
        let next = if it.continues_at == ContinueAt::Test {
            top
        } else {
            closing
        };
        self.loop_body(&it.body, next, end);
        self.place(closing);
        self.goto(top);
        self.place(end);
    }

    fn until_loop(&mut self, it: &'p Until) {
        let (top, next, end) = (self.here(), self.fresh(), self.fresh());
        self.loop_body(&it.body, next, end);
        self.place(next);
        self.loop_test(&it.test, top);
        self.place(end);
    }

    fn counted_loop(&mut self, plan: &CountedLoop, body: &'p [Stmt]) {
        let (next, end) = (self.fresh(), self.fresh());
        self.with_scratch(|this| this.assign(&plan.start, false));
        if let Some(entry_test) = &plan.entry_test {
            self.with_scratch(|this| this.compare(entry_test, false));
            self.goto_if_false(end);
        }
        let top = self.here();
        self.loop_body(body, next, end);
        self.place(next);
        self.with_scratch(|this| this.assign(&plan.advance, false));
        self.with_scratch(|this| this.compare(&plan.end_test, false));
        self.goto_if_false(top);
        self.place(end);
    }

    fn data(&mut self, data: &[Datum]) {
        self.data_origins.push(self.origins.len());
        self.note_origin();
        for datum in data {
            match datum {
                Datum::Bytes(bytes) => self.code.extend_from_slice(bytes),
                Datum::Bare(operand) => self.bare(operand),
            }
        }
    }

    fn bare(&mut self, operand: &Operand) {
        match self.lower(operand) {
            Arg::Label(target, span) => {
                self.code.extend([0; 4]);
                self.fix_last_word(target, span);
            }
            Arg::Int(value) | Arg::Constant(value) => self.code.extend(value.to_le_bytes()),
            Arg::Float(value) => self.code.extend(value.to_le_bytes()),
            // A packed variable has no type byte apart from its number.
            arg @ Arg::Var(..) if self.encoding.is_packed => self.write(arg),
            Arg::Var(
                Variable {
                    cell: Cell::Global(number) | Cell::Local(number),
                    element: None,
                    ..
                },
                _,
            ) => self.code.extend(number.to_le_bytes()),
            Arg::Faulty => self.skip_invalid(),
            _ => {
                let message = "raw data can hold a label, a number or a plain variable".to_owned();
                self.error(codes::UNSUPPORTED_OPERAND, operand.span, message);
            }
        }
    }
}
