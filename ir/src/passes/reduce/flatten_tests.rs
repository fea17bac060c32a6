//! An `if` as ANDOR, conditions and a jump.

use scmc_dialects::{Dialect, Role};

use crate::model::build::{goto, in_role, place, when};
use crate::passes::driver::labeller::Labeller;
use crate::passes::driver::rewrite::rewrite_in;
use crate::plan::announced;
use crate::*;

/// Appends the instructions that jump to `target` unless the test holds.
pub(crate) fn jump_unless(
    labeller: &mut Labeller<'_>,
    dialect: &Dialect,
    mut test: Test,
    target: LabelId,
    span: Span,
    block: &mut Block,
) {
    let mut jumps = Jumps {
        labeller,
        dialect,
        span,
        block,
    };
    if test.conditions.len() > 1 && test.conditions.iter().any(|it| jumps.breaks_list(it)) {
        return jumps.one_by_one(test, target);
    }
    if let Some(operand) = announced(&test, dialect) {
        jumps.instruction(Role::AndOr, Value::int(operand));
    }
    let mut is_opposite = false;
    for condition in test.conditions.drain(..) {
        is_opposite = jumps.condition(condition);
    }
    jumps.jump_when(test.inverted != is_opposite, target);
}

struct Jumps<'a, 'p> {
    labeller: &'a mut Labeller<'p>,
    dialect: &'a Dialect,
    span: Span,
    block: &'a mut Block,
}

impl Jumps<'_, '_> {
    fn instruction(&mut self, role: Role, value: Value) {
        let kind = in_role(self.dialect, role, vec![value.at(Span::NONE)]);
        self.block.push(kind.at(self.span).into());
    }

    fn jump_when(&mut self, flag: bool, target: LabelId) {
        if !flag {
            self.instruction(Role::GotoIfFalse, Value::Label(target));
        } else if self.dialect.role(Role::GotoIfTrue).is_some() {
            self.instruction(Role::GotoIfTrue, Value::Label(target));
        } else {
            let past = self.labeller.label("then");
            self.instruction(Role::GotoIfFalse, Value::Label(past));
            self.block.extend([goto(target), place(past)]);
        }
    }

    /// Whether a call can fail and leave its results alone, where the game has no such return.
    fn is_guarded(&self, call: &Call) -> bool {
        self.dialect.role(Role::CleoReturnWith).is_none()
            && matches!(call.callee, Callee::Function(id) if matches!(self.labeller.program.functions[id].results, Results::Optional(_)))
    }

    /// Whether the game would fold something other than the condition's result into an open list.
    fn breaks_list(&self, condition: &Action) -> bool {
        let saves_state = self.dialect.role(Role::CleoCall).is_some()
            && self.dialect.features().cleo_call_saves_state;
        match &condition.kind {
            ActionKind::Call(call) if matches!(call.callee, Callee::Foreign { .. }) => false,
            ActionKind::Call(call) => !saves_state || self.is_guarded(call),
            ActionKind::Command { .. } => {
                condition.negated
                    && matches!(
                        role_of(condition, self.dialect),
                        Some(Role::Gosub | Role::GosubFile)
                    )
            }
            _ => false,
        }
    }

    /// Returns whether the game could not negate it, so that the flag holds the opposite.
    fn condition(&mut self, mut condition: Action) -> bool {
        let has_own_negation = self.dialect.role(Role::CallNot).is_some()
            && self.labeller.program.kind == ProgramKind::Main
            && matches!(&condition.kind, ActionKind::Call(call) if !self.is_guarded(call));
        let is_opposite = condition.negated && self.breaks_list(&condition) && !has_own_negation;
        condition.negated ^= is_opposite;
        self.block.push(condition.into());
        is_opposite
    }

    /// Once a condition has decided the list, a copy of the later ones runs for their effects.
    fn one_by_one(&mut self, test: Test, target: LabelId) {
        let has_effects = |it: &Action| !matches!(it.kind, ActionKind::Compare(_));
        let (deciding, holds) = (test.join == Join::Or, self.labeller.label("then"));
        let [decided, undecided] = if deciding == test.inverted {
            [target, holds]
        } else {
            [holds, target]
        };
        let count = test.conditions.iter().rposition(has_effects).unwrap_or(0);
        let copies: Vec<LabelId> = (0..count).map(|_| self.labeller.label("decided")).collect();
        let exits = copies.iter().copied().chain(std::iter::repeat(decided));
        for (condition, exit) in test
            .conditions
            .iter()
            .zip(exits)
            .filter(|(it, _)| it.kind != ActionKind::Empty)
        {
            let is_opposite = self.condition(condition.clone());
            self.jump_when(deciding != is_opposite, exit);
        }
        self.block
            .extend((undecided == target || count > 0).then(|| goto(undecided)));
        for (copy, condition) in copies.into_iter().zip(test.conditions.into_iter().skip(1)) {
            self.block.push(place(copy));
            if has_effects(&condition) {
                self.condition(condition);
            }
        }
        self.block
            .extend((decided == target && count > 0).then(|| goto(target)));
        self.block.push(place(holds));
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
            jump_unless(labeller, dialect, test, end, stmt.span, block);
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
