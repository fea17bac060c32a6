//! Loops and `switch`.

use scmc_ir::{
    ActionKind, Announce, AssignOp, Block, Case, ContinueAt, Diagnostic, For, Label, LabelId,
    LoopTest, Operand, Span, Stmt, StmtKind, Switch, SwitchShape, Type, Until, Value, While, codes,
};

use super::Lowerer;
use super::conditions::{single, unless};
use super::statements::is_code;
use crate::syntax::{self, ForHead, Item, Loop, Node, Phrase};
use crate::token::Atom;

impl<'a> Lowerer<'a> {
    fn loop_body(&mut self, nodes: &'a [Node]) -> Block {
        self.scopes.frame.loops += 1;
        let body = self.inner_block(nodes);
        self.scopes.frame.loops -= 1;
        body
    }

    /// The test, and the code that has to run before it in each round.
    fn loop_test(&mut self, condition: Option<&'a Phrase>, span: Span) -> (LoopTest, Vec<Stmt>) {
        self.scopes.frame.live_temporaries = 0;
        if let Some(truth) = condition.and_then(|phrase| self.constant_truth(phrase)) {
            return (
                if truth {
                    LoopTest::True
                } else {
                    LoopTest::False
                },
                Vec::new(),
            );
        }
        let action = condition.and_then(|phrase| {
            self.condition(phrase)
                .or_else(|| self.fail(codes::SYNTAX, phrase.span, "this is not a condition"))
        });
        let (code, notes) = self.prelude.drain(..).partition(is_code);
        self.prelude = notes;
        (
            LoopTest::When(single(
                action.unwrap_or(ActionKind::Invalid.at(span)),
                Announce::Never,
            )),
            code,
        )
    }

    pub(super) fn while_loop(&mut self, it: &'a Loop, span: Span) -> StmtKind {
        let (mut test, mut before) = self.loop_test(it.condition.as_ref(), span);
        let mut body = self.loop_body(&it.body);
        if let LoopTest::When(list) = &mut test
            && !before.is_empty()
        {
            before.extend(
                list.conditions
                    .drain(..)
                    .map(|action| unless(action, StmtKind::Break.at(span))),
            );
            body.splice(..0, before);
            test = LoopTest::True;
        }
        StmtKind::While(Box::new(While {
            test,
            body,
            continues_at: ContinueAt::ClosingJump,
        }))
    }

    pub(super) fn repeat_loop(&mut self, it: &'a Loop, span: Span) -> StmtKind {
        let mut body = self.loop_body(&it.body);
        let (test, before) = self.loop_test(it.condition.as_ref(), span);
        if !before.is_empty() {
            let next = self.program.labels.push(Label { name: None, span });
            continue_at(&mut body, next);
            body.push(StmtKind::Label(next).at(span));
            body.extend(before);
        }
        StmtKind::Until(Box::new(Until { body, test }))
    }

    pub(super) fn for_loop(&mut self, head: &'a ForHead, body: &'a [Node], span: Span) -> StmtKind {
        let lowered = self.for_head(head, span);
        let body = self.loop_body(body);
        match lowered {
            Some(it) => StmtKind::For(Box::new(For { body, ..it })),
            None => faulty_block(body, span),
        }
    }

    fn for_head(&mut self, head: &'a ForHead, span: Span) -> Option<For> {
        if let Some(ty) = head.declared_as {
            self.extension(ty.span, "a declaration in a `for` line");
            self.declare(&head.counter, ty.keyword?.as_type()?.into());
        }
        let counter = self.target(&head.counter);
        let ty = counter.and_then(|counter| self.type_of(counter.value));
        let first = self.evaluate_items(&head.first, ty, span);
        let last = self.loop_bound(&head.last, ty, span);
        let step = head
            .step
            .as_ref()
            .map(|step| self.loop_bound(step, ty, span));
        let (counter, first, last) = (counter?, first?, last?);
        let is_float =
            |operand: Operand| matches!(self.program.resolve(operand.value), Value::Float(_));
        let ty = ty.unwrap_or(if is_float(first) || is_float(last) {
            Type::Float
        } else {
            Type::Int
        });
        let step = step.unwrap_or(Some(number(ty, 1).at(span)))?;
        let mut bounds = [first, last, step];
        for bound in &mut bounds {
            *bound = self.as_number_of(ty, *bound)?;
        }
        let written = [Some(&head.first), Some(&head.last), head.step.as_ref()].map(|items| {
            match items?.as_slice() {
                [Item::Term(term)] => Some(term),
                _ => None,
            }
        });
        // The loop gives its type to those of its variables that have none.
        for term in written.into_iter().flatten().chain([&head.counter]) {
            if let (Atom::Cell(cell, None), []) = (term.head, &term.suffixes[..]) {
                self.cells.declared.entry(cell).or_insert(ty.into());
            }
        }
        let [first, last, step] = bounds;
        let tests_on_entry = self.is_variable(first.value) || self.is_variable(last.value);
        Some(For {
            ty,
            counter,
            first,
            last,
            step,
            counts_down: head.counts_down,
            tests_on_entry,
            body: Vec::new(),
        })
    }

    /// A computed bound is worked out once, and has to outlive the temporaries of the body.
    fn loop_bound(&mut self, items: &'a [Item], ty: Option<Type>, span: Span) -> Option<Operand> {
        let live = self.scopes.frame.live_temporaries;
        let bound = self.evaluate_items(items, ty, span)?;
        if self.scopes.frame.live_temporaries == live {
            return Some(bound);
        }
        let ty = self.type_of(bound.value).or(ty).unwrap_or(Type::Int);
        let kept = Value::var(self.scopes.frame.lasting_temporary(
            &mut self.program,
            ty,
            bound.span,
        ))
        .at(bound.span);
        self.prelude.push(
            ActionKind::assign(AssignOp::Set, ty, kept, bound)
                .at(bound.span)
                .into(),
        );
        Some(kept)
    }

    pub(super) fn switch(
        &mut self,
        subject: &'a [Item],
        cases: &'a [syntax::Case],
        span: Span,
    ) -> StmtKind {
        let subject = if subject.is_empty() {
            None
        } else {
            self.evaluate_items(subject, None, span)
        };
        let subject = subject.and_then(|subject| self.writable(subject));
        let mut seen = rustc_hash::FxHashMap::default();
        let mut ty = subject.and_then(|subject| self.type_of(subject.value));
        let mut lowered = Vec::new();
        for (index, case) in cases.iter().enumerate() {
            let values = case
                .values
                .as_ref()
                .map(|items| self.case_values(items, &mut ty, case.span));
            for value in values.iter().flatten() {
                let key = format!("{:?}", self.literal(value.value));
                if let Some(earlier) = seen.insert(key, value.span) {
                    let warning = Diagnostic::warning(
                        codes::BAD_SWITCH,
                        value.span,
                        "an earlier case takes this value",
                    );
                    self.diagnostics.push(warning.with_related(earlier, "here"));
                }
            }
            if values.is_none() && index + 1 < cases.len() {
                self.error(
                    codes::BAD_SWITCH,
                    case.span,
                    "`default` has to be the last case",
                );
            }
            let body = self.inner_block(&case.body);
            lowered.push(Case {
                is_default: values.is_none(),
                values: values.unwrap_or_default(),
                body,
                span: case.span,
            });
        }
        let is_sound = lowered
            .iter()
            .rev()
            .enumerate()
            .all(|(index, case)| !case.values.is_empty() || case.is_default && index == 0);
        match subject.filter(|_| is_sound) {
            Some(subject) => StmtKind::Switch(Box::new(Switch {
                ty: ty.unwrap_or(Type::Int),
                subject,
                cases: lowered,
                shape: SwitchShape::Chain,
            })),
            None => StmtKind::If(Box::new(scmc_ir::If {
                test: single(ActionKind::Invalid.at(span), Announce::Never),
                then: lowered.into_iter().flat_map(|case| case.body).collect(),
                otherwise: None,
            })),
        }
    }

    fn case_values(
        &mut self,
        items: &'a [Item],
        ty: &mut Option<Type>,
        span: Span,
    ) -> Vec<Operand> {
        if items.is_empty() {
            return Vec::new();
        }
        let values = self.listed_values(items).unwrap_or_default();
        if values.is_empty()
            && !self
                .diagnostics
                .last()
                .is_some_and(|last| span.range().contains(&(last.span.start as usize)))
        {
            self.error(codes::BAD_SWITCH, span, "this case has no value");
        }
        let checked = values.into_iter().filter_map(|value| {
            let Some(own) = self.type_of(value.value) else {
                return Some(value);
            };
            match (*ty.get_or_insert(own), own) {
                (Type::Text8 | Type::Text16, Type::Text8 | Type::Text16) => Some(value),
                (ty, _) => self.as_number_of(ty, value),
            }
        });
        checked.collect()
    }
}

pub(super) fn number(ty: Type, value: i16) -> Value {
    if ty == Type::Float {
        Value::Float(value.into())
    } else {
        Value::int(value.into())
    }
}

/// Keeps the body of a loop whose first line has an error, for the labels that it defines.
fn faulty_block(body: Block, span: Span) -> StmtKind {
    let test = LoopTest::When(single(ActionKind::Invalid.at(span), Announce::Never));
    StmtKind::While(Box::new(While {
        test,
        body,
        continues_at: ContinueAt::Test,
    }))
}

/// Sends the `continue`s of a loop's body to a label.
fn continue_at(block: &mut [Stmt], label: LabelId) {
    for stmt in block {
        if stmt.kind == StmtKind::Continue {
            stmt.kind = StmtKind::Goto(label);
        }
        if matches!(
            stmt.kind,
            StmtKind::Do(_) | StmtKind::If(_) | StmtKind::Switch(_)
        ) {
            stmt.each_operand_mut(|operand| {
                if operand.value == Value::LoopNext {
                    operand.value = Value::Label(label);
                }
            });
            stmt.each_block_mut(|inner| continue_at(inner, label));
        }
    }
}
