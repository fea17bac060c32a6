//! Lists of conditions, for `if … then` and for the low-level `if … jf`.

use scmc_dialects::Role;
use scmc_ir::{
    Action, ActionKind, Announce, Block, CompareOp, Diagnostic, If, Join, LoopTest, Span, Stmt,
    StmtKind, Test, Type, Value, role_of,
};
use smallvec::SmallVec;

use super::decided::decided;
use super::operations::compare;
use super::order::Changes;
use super::statements::{invalid, is_code};
use super::{Lowerer, counted};
use crate::codes::BAD_CONDITIONS;
use crate::syntax::{self, IfHead, NodeKind};

/// What ANDOR adds to the count to mean OR.
const OR_BASE: i32 = 20;

pub struct BareIf {
    head: IfHead,
    /// Where its ANDOR stands in the block.
    index: usize,
    /// How much of the block has been counted.
    seen: usize,
    conditions: usize,
}

/// A condition and the code that computes its operands.
struct Condition {
    prelude: Vec<Stmt>,
    action: Action,
}

type Conditions = SmallVec<[Condition; 2]>;

pub(super) fn single(action: Action, announce: Announce) -> Test {
    Test {
        join: Join::And,
        conditions: vec![action],
        inverted: false,
        announce,
    }
}

pub(super) fn when(action: Action, then: Block) -> Stmt {
    let span = action.span;
    StmtKind::If(Box::new(If {
        test: single(action, Announce::Never),
        then,
        otherwise: None,
    }))
    .at(span)
}

pub(super) fn unless(mut action: Action, then: Stmt) -> Stmt {
    action.negated ^= true;
    when(action, vec![then])
}

impl<'a> Lowerer<'a> {
    /// `None` if constants decide it, which leaves its code in the prelude.
    pub(super) fn if_statement(&mut self, it: &'a syntax::If, span: Span) -> Option<StmtKind> {
        if it.is_chained {
            self.extension(span, "an `else if` without an `end` of its own");
        }
        let first = self.prelude.len();
        let test = self.test(it, span);
        // A printer puts these back on their conditions' lines, once it has written those.
        let comments = self
            .prelude
            .extract_if(first.., |it| scmc_ir::is_trailing_comment(it));
        let comments: Vec<_> = comments.collect();
        let mut then = self.inner_block(&it.then);
        if !comments.is_empty() {
            then.splice(..0, comments);
        }
        let otherwise = it.otherwise.as_ref().map(|block| self.inner_block(block));
        let LoopTest::When(test) = test else {
            let holds = test == LoopTest::True;
            self.decided_if(holds, then, otherwise.unwrap_or_default(), span);
            return None;
        };
        Some(StmtKind::If(Box::new(If {
            test,
            then,
            otherwise,
        })))
    }

    fn test(&mut self, it: &'a syntax::If, span: Span) -> LoopTest {
        let mut conditions = Conditions::new();
        for node in &it.conditions {
            let start = self.prelude.len();
            let action = match &node.kind {
                NodeKind::Phrase(phrase) => self.condition(phrase),
                _ => match self.statement(node) {
                    Some(StmtKind::Do(action)) => Some(self.false_on_failure(start, action)),
                    _ => None,
                },
            };
            if let Some(action) = action {
                let prelude = self.take_code(start);
                conditions.push(Condition { prelude, action });
            }
        }
        self.check_count(it.head, conditions.len(), span);
        if conditions.is_empty() {
            return LoopTest::When(single(ActionKind::Invalid.at(span), Announce::Always));
        }
        let (join, announce) = match it.head {
            IfHead::Single if conditions.len() > 1 => (
                Join::And,
                Announce::Exactly(self.dialect.features().andor_counts_from_one.into()),
            ),
            IfHead::Single => (Join::And, Announce::Always),
            IfHead::Joined(join) => (join, Announce::Always),
            IfHead::Numbered(number) => (
                if number > OR_BASE {
                    Join::Or
                } else {
                    Join::And
                },
                Announce::Exactly(number),
            ),
        };
        let count = conditions.len();
        if let Some(holds) = self.drop_constants(&mut conditions, join) {
            return if holds {
                LoopTest::True
            } else {
                LoopTest::False
            };
        }
        if self.is_order_at_stake(&conditions) {
            return LoopTest::When(self.test_one_by_one(conditions, join, span));
        }
        let announce = match conditions.len() == count {
            true => announce,
            false => Announce::Always,
        };
        let mut actions = Vec::with_capacity(conditions.len());
        for Condition {
            mut prelude,
            action,
        } in conditions
        {
            self.prelude.append(&mut prelude);
            actions.push(action);
        }
        LoopTest::When(Test {
            join,
            conditions: actions,
            inverted: false,
            announce,
        })
    }

    /// `Some` if the constants decide the list. The other conditions then run for their effects.
    fn drop_constants(&mut self, conditions: &mut Conditions, join: Join) -> Option<bool> {
        let deciding = join == Join::Or;
        conditions.retain(|it| decided(&it.action) != Some(!deciding));
        if conditions.is_empty() {
            return Some(!deciding);
        }
        conditions.iter().find_map(|it| decided(&it.action))?;
        for Condition { prelude, action } in conditions.drain(..) {
            self.prelude.extend(prelude);
            if !matches!(action.kind, ActionKind::Compare(_)) {
                self.prelude.push(action.kind.at(action.span).into());
            }
        }
        Some(deciding)
    }

    /// Whether it would matter if the code of a condition ran ahead of the conditions before it.
    fn is_order_at_stake(&self, conditions: &[Condition]) -> bool {
        let (mut has_later_code, mut changes) = (false, Changes::Nothing);
        conditions.iter().rev().any(|it| {
            let is_at_stake = match &it.action.kind {
                ActionKind::Compare(it) => [it.left, it.right]
                    .iter()
                    .any(|side| self.may_change(changes, side.value)),
                _ => has_later_code,
            };
            has_later_code |= !it.prelude.is_empty();
            changes = changes.max(self.changes_of(&it.prelude));
            is_at_stake
        })
    }

    /// No code can stand inside a list, and here it must not move ahead of an earlier condition.
    fn test_one_by_one(&mut self, conditions: Conditions, join: Join, span: Span) -> Test {
        // A subroutine among the conditions has this frame's temporaries too.
        let has_gosub = conditions
            .iter()
            .any(|it| role_of(&it.action, self.dialect) == Some(Role::Gosub));
        let verdict = match has_gosub {
            true => (self.scopes.frame).lasting_temporary(&mut self.program, Type::Int, span),
            false => self.unused_temporary(Type::Int.into(), span),
        };
        let verdict = Value::var(verdict).at(span);
        let truth = |value: bool| Value::int(value.into()).at(span);
        let set = |value| {
            Stmt::from(
                ActionKind::assign(scmc_ir::AssignOp::Set, Type::Int, verdict, truth(value))
                    .at(span),
            )
        };
        self.prelude.push(set(join == Join::And));
        for Condition {
            prelude,
            mut action,
        } in conditions
        {
            self.prelude.extend(prelude);
            action.negated ^= join == Join::Or;
            self.prelude.push(unless(action, set(join == Join::Or)));
        }
        single(
            compare(CompareOp::Equal, Type::Int, verdict, truth(true)).at(span),
            Announce::Always,
        )
    }

    fn check_count(&mut self, head: IfHead, count: usize, span: Span) {
        match head {
            _ if count == 0 => self.error(BAD_CONDITIONS, span, "this `if` has no condition"),
            IfHead::Single if count > 1 => {
                let error = Diagnostic::error(
                    BAD_CONDITIONS,
                    span,
                    format!("this `if` has {count} conditions, and only the last would count"),
                );
                let end = span.gap_to(span);
                let error = error.with_help("write `if and` or `if or`");
                self.tolerate(error.with_fix(end, " and").with_fix(end, " or"));
            }
            _ => {}
        }
    }

    pub(super) fn open_bare_if(&mut self, head: IfHead, span: Span, block: &mut Block) -> BareIf {
        block.push(invalid(span).at(span));
        BareIf {
            head,
            index: block.len() - 1,
            seen: block.len(),
            conditions: 0,
        }
    }

    /// Counts what the block has gained. `Some` ends the list, and tells whether a jump did.
    pub(super) fn continue_bare_if(
        &mut self,
        open: &mut BareIf,
        block: &[Stmt],
        has_prelude: bool,
    ) -> Option<bool> {
        let gained = &block[std::mem::replace(&mut open.seen, block.len())..];
        let last = gained.iter().rfind(|stmt| is_code(stmt))?;
        let action = match &last.kind {
            StmtKind::Do(action) => action,
            StmtKind::Label(_) => return None,
            _ => return Some(false),
        };
        if matches!(
            role_of(action, self.dialect),
            Some(Role::GotoIfFalse | Role::GotoIfTrue | Role::GosubIfFalse | Role::ReturnIfFalse)
        ) {
            return Some(true);
        }
        if has_prelude && !matches!(open.head, IfHead::Single) {
            let error = Diagnostic::error(
                BAD_CONDITIONS,
                action.span,
                "a condition of a low-level `if` has to be one command",
            );
            self.diagnostics.push(
                error.with_help("use `if … then … end`, or compute the value before the `if`"),
            );
        }
        open.conditions += 1;
        None
    }

    pub(super) fn close_bare_if(
        &mut self,
        open: Option<BareIf>,
        block: &mut [Stmt],
        by_jump: bool,
    ) {
        let Some(BareIf {
            head,
            index,
            conditions,
            ..
        }) = open
        else {
            return;
        };
        let span = block[index].span;
        let limit = self.dialect.limits().conditions as usize;
        let one = i32::from(self.dialect.features().andor_counts_from_one);
        let operand = match head {
            IfHead::Numbered(number) => number,
            // Its flag may be for a caller, or for a jump further on.
            IfHead::Single if conditions > 0 || !by_jump => one,
            _ if conditions == 0 => return self.check_count(head, 0, span),
            _ if conditions > limit => {
                return self.error(
                    BAD_CONDITIONS,
                    span,
                    format!(
                        "this `if` has {}, and the game takes {limit}",
                        counted(conditions, "condition")
                    ),
                );
            }
            IfHead::Joined(Join::Or) if conditions > 1 => OR_BASE + conditions as i32 - 1 + one,
            _ => conditions as i32 - 1 + one,
        };
        match head {
            IfHead::Single | IfHead::Joined(_) if !by_jump => {
                let error = Diagnostic::error(
                    BAD_CONDITIONS,
                    span,
                    "this `if` is followed by neither `then` nor `jf`",
                );
                self.tolerate(error.with_help("the lines after it always run"));
            }
            IfHead::Single => self.check_count(head, conditions, span),
            _ => {}
        }
        if let Some(kind) = self.command_in_role(
            Role::AndOr,
            vec![Value::int(operand).at(span)],
            "`if`",
            span,
        ) {
            block[index] = kind.at(span).into();
        }
    }
}
