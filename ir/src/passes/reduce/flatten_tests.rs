//! An `if` as ANDOR, conditions and a jump.

use scmc_dialects::{Dialect, Role};

use crate::model::build::{goto, in_role, place, when};
use crate::passes::driver::labeller::Labeller;
use crate::passes::driver::rewrite::rewrite_in;
use crate::plan::{Calls, Jumps, announced};
use crate::*;

/// Appends the instructions that jump to `target` unless the test holds.
pub(super) fn jump_unless(
    labeller: &mut Labeller<'_>,
    dialect: &Dialect,
    test: &Test,
    target: LabelId,
    span: Span,
    block: &mut Block,
) {
    let calls = Calls::of(labeller.program, dialect);
    let mut statements = Statements {
        labeller,
        dialect,
        span,
        block,
    };
    plan::jump_unless(
        test,
        announced(test, dialect),
        target,
        calls,
        &mut statements,
    );
}

struct Statements<'a, 'p> {
    labeller: &'a mut Labeller<'p>,
    dialect: &'a Dialect,
    span: Span,
    block: &'a mut Block,
}

impl Statements<'_, '_> {
    fn instruction(&mut self, role: Role, value: Value) {
        let kind = in_role(self.dialect, role, vec![value.at(Span::NONE)]);
        self.block.push(kind.at(self.span).into());
    }
}

impl Jumps for Statements<'_, '_> {
    type Label = LabelId;

    fn new_label(&mut self, purpose: &'static str) -> LabelId {
        self.labeller.label(purpose)
    }

    fn place_label(&mut self, label: LabelId) {
        self.block.push(place(label));
    }

    fn jump(&mut self, role: Role, target: LabelId) {
        match role {
            Role::Goto => self.block.push(goto(target)),
            _ => self.instruction(role, Value::Label(target)),
        }
    }

    fn announce(&mut self, operand: i32) {
        self.instruction(Role::AndOr, Value::int(operand));
    }

    fn condition(&mut self, action: &Action, negated: bool) {
        self.block.push(
            Action {
                negated,
                ..action.clone()
            }
            .into(),
        );
    }

    /// The bodies are out of reach here, so this goes by the declaration.
    fn can_fail(&self, function: FunctionId) -> bool {
        matches!(
            self.labeller.program.functions[function].results,
            Results::Optional(_)
        )
    }
}

pub fn flatten_tests_in(
    body: &mut Block,
    labeller: &mut Labeller<'_>,
    dialect: &Dialect,
    can_say: impl Fn(&Test) -> bool,
) {
    let is_refused = |stmt: &Stmt| matches!(&stmt.kind, StmtKind::If(it) if !can_say(&it.test));
    rewrite_in(body, &is_refused, &mut |stmt, block| {
        let If {
            mut test,
            then,
            otherwise,
        } = match stmt.kind {
            StmtKind::If(it) => *it,
            _ => return block.push(stmt),
        };
        let mut end = labeller.label(if otherwise.is_some() {
            "else"
        } else {
            "end_if"
        });
        let is_inverted = std::mem::take(&mut test.inverted);
        let has_call = test.conditions.iter().any(|it| {
            matches!(it.kind, ActionKind::Call(_)) || role_of(it, dialect) == Some(Role::Gosub)
        });
        if is_inverted && !has_call && dialect.role(Role::GotoIfTrue).is_none() && can_say(&test) {
            block.push(when(test, vec![goto(end)], stmt.span));
        } else {
            test.inverted = is_inverted;
            jump_unless(labeller, dialect, &test, end, stmt.span, block);
        }
        block.extend(then);
        if let Some(otherwise) = otherwise {
            let start = std::mem::replace(&mut end, labeller.label("end_if"));
            block.extend([goto(end), place(start)]);
            block.extend(otherwise);
        }
        block.push(place(end));
    });
}
