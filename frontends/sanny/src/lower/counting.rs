//! `for` loops. The bound and the step are read on every round, whatever their form.

use scmc_ir::{
    ActionKind, AssignOp, BinaryOp, Block, CompareOp, ContinueAt, For, LoopTest, Operand, Span,
    Stmt, StmtKind, Type, Value, While,
};

use super::Lowerer;
use super::conditions::when;
use super::control::{faulty_block, number};
use super::failures::leave_on_failure;
use super::operations::compare;
use super::stores::Target;
use crate::syntax::{ForHead, Item, Node};
use crate::token::Atom;

/// The code that computes each operand that a round reads.
struct RoundCode {
    counter: Block,
    last: Block,
    step: Block,
}

impl<'a> Lowerer<'a> {
    pub(super) fn for_loop(&mut self, head: &'a ForHead, body: &'a [Node], span: Span) -> StmtKind {
        let lowered = self.for_head(head, span);
        let body = self.loop_body(body);
        let Some((it, code)) = lowered else {
            return faulty_block(body, span);
        };
        let it = For { body, ..it };
        match code.counter.is_empty() && code.last.is_empty() && code.step.is_empty() {
            true => StmtKind::For(Box::new(it)),
            false => self.computed_loop(it, code, span),
        }
    }

    fn for_head(&mut self, head: &'a ForHead, span: Span) -> Option<(For, RoundCode)> {
        if let Some(ty) = head.declared_as {
            self.extension(ty.span, "a declaration in a `for` line");
            self.declare(&head.counter, ty.keyword?.as_type()?.into());
        }
        let start = self.prelude.len();
        let counter = self.target(&head.counter);
        let counter = counter.map(|counter| self.postponed(counter, start));
        let ty = counter
            .as_ref()
            .and_then(|it| self.type_of(it.operand.value));
        let first = self.evaluate_items(&head.first, ty, span);
        let last = self.round_operand(&head.last, ty, span);
        let step = (head.step.as_ref()).map(|step| self.round_operand(step, ty, span));
        let (counter, first, last) = (counter?, first?, last?);
        let is_float =
            |operand: Operand| matches!(self.program.resolve(operand.value), Value::Float(_));
        let ty = ty.unwrap_or(if is_float(first) || is_float(last.operand) {
            Type::Float
        } else {
            Type::Int
        });
        let step = step.unwrap_or(Some(Target {
            operand: number(ty, 1).at(span),
            code: Vec::new(),
        }))?;
        let it = For {
            ty,
            counter: counter.operand,
            first: self.as_number_of(ty, first)?,
            last: self.as_number_of(ty, last.operand)?,
            step: self.as_number_of(ty, step.operand)?,
            counts_down: head.counts_down,
            tests_on_entry: self.is_variable(first.value) || self.is_variable(last.operand.value),
            body: Vec::new(),
        };
        self.give_type_to_cells(head, ty);
        let code = RoundCode {
            counter: counter.code,
            last: last.code,
            step: step.code,
        };
        Some((it, code))
    }

    fn round_operand(&mut self, items: &'a [Item], ty: Option<Type>, span: Span) -> Option<Target> {
        let start = self.prelude.len();
        let operand = self.evaluate_items(items, ty, span)?;
        let code = self.prelude.split_off(start);
        Some(Target { operand, code })
    }

    /// The loop gives its type to those of its variables that have none.
    fn give_type_to_cells(&mut self, head: &ForHead, ty: Type) {
        let written = [Some(&head.first), Some(&head.last), head.step.as_ref()].map(|items| {
            match items?.as_slice() {
                [Item::Term(term)] => Some(term),
                _ => None,
            }
        });
        for term in written.into_iter().flatten().chain([&head.counter]) {
            if let (Atom::Cell(cell, None), []) = (term.head, &term.suffixes[..]) {
                self.cells.declared.entry(cell).or_insert(ty.into());
            }
        }
    }

    /// The IR's `for` has no room for code, so this is an endless loop with a test of its own.
    fn computed_loop(&mut self, it: For, code: RoundCode, span: Span) -> StmtKind {
        let (op, [past, limit]) = match it.counts_down {
            true => (BinaryOp::Subtract, [it.last, it.counter]),
            false => (BinaryOp::Add, [it.counter, it.last]),
        };
        let store =
            |op, value| Stmt::from(ActionKind::assign(op, it.ty, it.counter, value).at(span));
        let is_done = compare(CompareOp::Greater, it.ty, past, limit).at(span);

        self.prelude.extend(code.counter.clone());
        self.prelude.push(store(AssignOp::Set, it.first));
        let mut advance = [code.step, code.counter.clone()].concat();
        advance.push(store(AssignOp::Update(op), it.step));
        let mut test = [code.last, code.counter].concat();
        test.push(when(is_done, vec![StmtKind::Break.at(span)]));
        leave_on_failure(&mut advance, &StmtKind::Break);
        leave_on_failure(&mut test, &StmtKind::Break);

        let mut body = it.body;
        self.end_round_with(&mut body, advance, span);
        let test_at = if it.tests_on_entry { 0 } else { body.len() };
        body.splice(test_at..test_at, test);
        StmtKind::While(Box::new(While {
            test: LoopTest::True,
            body,
            continues_at: ContinueAt::ClosingJump,
        }))
    }
}
