//! Control flow, in the shapes of GTAdhocToolchain's compiler.

use scmc_ir::{
    BinaryOp, CompareOp, For, If, LoopTest, Repeat, Stmt, StmtKind, Switch, SwitchShape, Type,
    Value, is_code,
};

use super::emitter::Emitter;
use super::steps::{Mark, Step};
use crate::binary::Op;

impl<'p> Emitter<'p> {
    pub fn block(&mut self, block: &'p [Stmt]) {
        for stmt in block {
            let outer = std::mem::replace(&mut self.span, stmt.span);
            self.statement(stmt);
            self.span = outer;
        }
    }

    fn body(&mut self, block: &'p [Stmt]) {
        self.block(block);
        if block.iter().any(is_code) {
            self.push(Step::Leave);
        }
    }

    fn statement(&mut self, stmt: &'p Stmt) {
        match &stmt.kind {
            StmtKind::Do(action) => self.perform(action),
            StmtKind::Label(label) => self.place((*label).into()),
            StmtKind::Goto(label) => self.jump(Op::Jump, (*label).into()),
            StmtKind::If(it) => self.if_statement(it),
            StmtKind::While(it) => self.any_loop(|this, next, end| {
                let top = this.here();
                this.loop_test(&it.test, end);
                this.body(&it.body);
                this.place(next);
                this.jump(Op::Jump, top);
            }),
            StmtKind::Until(it) => self.any_loop(|this, next, _| {
                let top = this.here();
                this.body(&it.body);
                this.place(next);
                this.loop_test(&it.test, top);
            }),
            StmtKind::Repeat(it) => self.any_loop(|this, next, _| this.repeat_loop(it, next)),
            StmtKind::For(it) => self.any_loop(|this, next, end| this.for_loop(it, next, end)),
            StmtKind::Switch(it) => self.switch(it),
            StmtKind::Break => self.leave_to(self.loops.last().map(|it| it.1)),
            StmtKind::Continue => self.leave_to(self.loops.last().map(|it| it.0)),
            StmtKind::BreakSwitch => self.leave_to(self.switch_ends.last().copied()),
            StmtKind::Function(it) => self.waiting_functions.push_back(it),
            StmtKind::Return(it) => self.return_statement(it),
            StmtKind::Data(_) => self.lacks(
                stmt.span,
                "raw bytes",
                "write instructions in a listing, for `scmc asm`",
            ),
            StmtKind::EnterScope(scope) => self.scope = *scope,
            StmtKind::LeaveScope => self.scope = self.outer_scope,
            StmtKind::Note(_) => {}
        }
    }

    pub fn here(&mut self) -> Mark {
        let mark = self.fresh();
        self.place(mark);
        mark
    }

    /// Only a program with errors has nowhere to go.
    fn leave_to(&mut self, mark: Option<Mark>) {
        match mark {
            Some(mark) => self.jump(Op::Jump, mark),
            None => self.code.is_faulty = true,
        }
    }

    fn if_statement(&mut self, it: &'p If) {
        let mut end = self.fresh();
        self.test(&it.test, end);
        self.body(&it.then);
        if let Some(otherwise) = &it.otherwise {
            let start = std::mem::replace(&mut end, self.fresh());
            self.jump(Op::Jump, end);
            self.place(start);
            self.body(otherwise);
        }
        self.place(end);
    }

    fn any_loop(&mut self, inside: impl FnOnce(&mut Self, Mark, Mark)) {
        let (next, end) = (self.fresh(), self.fresh());
        self.loops.push((next, end));
        inside(self, next, end);
        self.loops.pop();
        self.place(end);
        self.push(Step::Leave);
    }

    fn loop_test(&mut self, test: &LoopTest, otherwise: Mark) {
        match test {
            LoopTest::True => {}
            LoopTest::False => self.jump(Op::Jump, otherwise),
            LoopTest::When(test) => self.test(test, otherwise),
        }
    }

    /// Takes the truth that says whether the loop has finished.
    fn again_unless(&mut self, top: Mark) {
        self.push(Step::KeepFlag);
        self.jump(Op::JumpIfFalse, top);
    }

    fn repeat_loop(&mut self, it: &'p Repeat, next: Mark) {
        self.set(&it.counter, &Value::int(0).at(self.span), Type::Int);
        let top = self.here();
        self.body(&it.body);
        self.place(next);
        self.update(
            &it.counter,
            BinaryOp::Add,
            &Value::int(1).at(self.span),
            Type::Int,
        );
        self.compare(&it.counter, CompareOp::GreaterOrEqual, &it.times, Type::Int);
        self.again_unless(top);
    }

    fn for_loop(&mut self, it: &'p For, next: Mark, end: Mark) {
        let (step, within, past) = match it.counts_down {
            true => (
                BinaryOp::Subtract,
                CompareOp::GreaterOrEqual,
                CompareOp::Less,
            ),
            false => (BinaryOp::Add, CompareOp::LessOrEqual, CompareOp::Greater),
        };
        self.set(&it.counter, &it.first, it.ty);
        if it.tests_on_entry {
            self.compare(&it.first, within, &it.last, it.ty);
            self.push(Step::KeepFlag);
            self.jump(Op::JumpIfFalse, end);
        }
        let top = self.here();
        self.body(&it.body);
        self.place(next);
        self.update(&it.counter, step, &it.step, it.ty);
        self.compare(&it.counter, past, &it.last, it.ty);
        self.again_unless(top);
    }

    fn switch(&mut self, it: &'p Switch) {
        let subject = self
            .code
            .symbols
            .intern(format!("case#{}", self.switches_made));
        self.switches_made += 1;
        self.set_temporary(subject, |this| this.value(&it.subject, Some(it.ty)));
        let starts: Vec<Mark> = it.cases.iter().map(|_| self.fresh()).collect();
        for (case, &start) in it.cases.iter().zip(&starts) {
            for value in &case.values {
                self.push(Step::Temporary(Op::VariableEval, subject));
                self.value(value, Some(it.ty));
                self.with_symbol(Op::BinaryOperator, "__eq__");
                self.jump(Op::JumpIfTrue, start);
            }
        }
        let (default, end) = (it.cases.iter().position(|it| it.is_default), self.fresh());
        self.jump(Op::Jump, default.map_or(end, |index| starts[index]));
        self.switch_ends.push(end);
        for (index, case) in it.cases.iter().enumerate() {
            self.place(starts[index]);
            self.block(&case.body);
            if it.shape == SwitchShape::Chain && index + 1 < it.cases.len() {
                self.jump(Op::Jump, end);
            }
        }
        self.switch_ends.pop();
        self.place(end);
        self.push(Step::Leave);
    }
}
