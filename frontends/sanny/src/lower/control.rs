//! Loops and `switch`.

use scmc_ir::{
    ActionKind, Announce, Block, Case, ContinueAt, Diagnostic, LabelId, LoopTest, Operand, Span,
    Stmt, StmtKind, Switch, SwitchShape, Type, Until, Value, While, codes,
};

use super::Lowerer;
use super::conditions::{single, unless};
use super::decided::decided;
use crate::syntax::{self, Item, Loop, Node, Phrase};

impl<'a> Lowerer<'a> {
    pub(super) fn loop_body(&mut self, nodes: &'a [Node]) -> Block {
        self.scopes.frame.loops += 1;
        let body = self.inner_block(nodes);
        self.scopes.frame.loops -= 1;
        body
    }

    /// The test, and the code that has to run before it in each round.
    fn loop_test(&mut self, condition: Option<&'a Phrase>, span: Span) -> (LoopTest, Vec<Stmt>) {
        self.release_temporaries();
        let constant = |holds| {
            if holds {
                LoopTest::True
            } else {
                LoopTest::False
            }
        };
        if let Some(holds) = condition.and_then(|phrase| self.constant_truth(phrase)) {
            return (constant(holds), Vec::new());
        }
        let action = condition.and_then(|phrase| {
            self.condition(phrase)
                .or_else(|| self.fail(codes::SYNTAX, phrase.span, "this is not a condition"))
        });
        if let Some(holds) = action.as_ref().and_then(decided) {
            return (constant(holds), Vec::new());
        }
        let code = self.take_code(0);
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
            self.end_round_with(&mut body, before, span);
        }
        StmtKind::Until(Box::new(Until { body, test }))
    }

    /// Adds code that a `continue` must not skip.
    pub(super) fn end_round_with(&mut self, body: &mut Block, code: Block, span: Span) {
        let next = self.nameless_label(span);
        continue_at(body, next);
        body.push(StmtKind::Label(next).at(span));
        body.extend(code);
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
        let mut subject = subject.and_then(|subject| self.switch_subject(subject));
        let read = subject.map(|subject| self.read_here(subject));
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
        subject = read.map(|read| self.as_read(read));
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

    fn switch_subject(&mut self, subject: Operand) -> Option<Operand> {
        let (Value::Int(..) | Value::Float(_)) = self.literal(subject.value) else {
            return self.writable(subject);
        };
        self.extension(subject.span, "a switch on a constant");
        let copy = self.copy_to_temporary(subject, self.type_of(subject.value)?);
        Some(Value::var(copy).at(subject.span))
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
pub(super) fn faulty_block(body: Block, span: Span) -> StmtKind {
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
