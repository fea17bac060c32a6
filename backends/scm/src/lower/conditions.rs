//! Actions, and the lists of conditions that they form.

use scmc_dialects::Role;
use scmc_ir::{Action, ActionKind, Announce, Callee, Join, Test};

use super::commands::Op;
use super::emitter::Emitter;
use super::operands::Arg;
use crate::codes;
use scmc_ir::analysis::Mark;

/// What the compare flag holds after a condition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flag {
    Result,
    /// The game could not negate it.
    Opposite,
}

impl Flag {
    pub fn opposite_if(is_opposite: bool) -> Self {
        if is_opposite {
            Self::Opposite
        } else {
            Self::Result
        }
    }
}

impl Emitter<'_> {
    /// Leaves the action's result, if it has one, in the compare flag.
    pub fn action(&mut self, action: &Action, is_condition: bool) {
        if self.step(action, is_condition) == Flag::Opposite {
            self.refuse_in_raw_list();
            self.invert_flag();
        }
    }

    /// For what would put more than one result into a list whose ANDOR the source wrote itself.
    pub fn refuse_in_raw_list(&mut self) {
        if self.is_in_raw_list {
            let title = self.dialect.title();
            let message = format!("in {title} this call would disturb the open list of conditions");
            self.error(codes::UNSUPPORTED_CALL, self.span, message).help =
                Some("write the list as a block with an end, not with a jump".to_owned());
        }
    }

    fn step(&mut self, action: &Action, is_condition: bool) -> Flag {
        let (outer, is_negated) = (
            std::mem::replace(&mut self.span, action.span),
            action.negated,
        );
        let mut flag = Flag::Result;
        self.with_scratch(|this| match &action.kind {
            ActionKind::Command { command, args } => {
                flag = Flag::opposite_if(this.is_negated_gosub(action));
                let op = this
                    .op_of(*command)
                    .negated(is_negated && flag == Flag::Result);
                this.emit_written(op, Some(*command), args);
            }
            ActionKind::Opcode(it) => {
                let op = Op {
                    opcode: it.number,
                    is_variadic: it.is_variadic,
                };
                this.emit_written(op.negated(is_negated), it.command, &it.args);
            }
            ActionKind::Assign(it) => this.assign(it, is_negated),
            ActionKind::Compute(it) => this.compute(it, is_negated),
            ActionKind::Compare(it) => this.compare(it, is_negated),
            ActionKind::Unary(it) => this.unary(it, is_negated),
            ActionKind::Call(it) => flag = this.call(it, is_negated, is_condition),
            ActionKind::Empty => {}
            ActionKind::Invalid => this.skip_invalid(),
        });
        self.span = outer;
        flag
    }

    /// Takes the place of faulty code, so that a label after it is not at offset 0.
    pub fn skip_invalid(&mut self) {
        self.note_origin();
        self.code.extend([0, 0]);
    }

    /// The subroutine's first instruction overwrites the game's note that the result is negated.
    #[inline]
    fn is_negated_gosub(&self, action: &Action) -> bool {
        action.negated
            && matches!(action.kind, ActionKind::Command { command, .. }
                if matches!(self.commands.get(command).role, Some(Role::Gosub | Role::GosubFile)))
    }

    pub fn andor_of_one(&self) -> i32 {
        self.dialect.features().andor_counts_from_one.into()
    }

    pub fn announce_list(&mut self, join: Join, count: usize) {
        let first = if join == Join::Or { 20 } else { 0 } + self.andor_of_one();
        self.emit_role(Role::AndOr, &[Arg::Int(first + count as i32 - 1)]);
    }

    /// Goes on if the test holds, and to `otherwise` if not.
    pub fn test(&mut self, test: &Test, otherwise: Mark) {
        let (count, limit) = (
            test.conditions.len(),
            self.dialect.limits().conditions as usize,
        );
        self.is_in_raw_list = false;
        if let Some(excess) = test.conditions.get(limit) {
            let title = self.dialect.title();
            let message = format!("the list has {count} conditions, and {title} joins {limit}");
            let related = (excess.span, "the first that does not fit".to_owned());
            self.error(codes::TOO_MANY_CONDITIONS, self.span, message)
                .related
                .push(related);
        }
        if count > 1 && test.conditions.iter().any(|it| self.breaks_list(it)) {
            return self.test_by_jumps(test, otherwise);
        }
        let announces_one = match test.announce {
            Announce::AsTheGame => self.dialect.features().andor_before_one_condition,
            announce => announce == Announce::Always,
        };
        if let Announce::Exactly(operand) = test.announce {
            self.emit_role(Role::AndOr, &[Arg::Int(operand)]);
        } else if count > 1 {
            self.announce_list(test.join, count);
        } else if announces_one && !self.options.skip_single_andor {
            self.announce_list(Join::And, 1);
        }
        let mut flag = Flag::Result;
        for condition in &test.conditions {
            flag = self.step(condition, true);
        }
        self.jump_when(test.inverted, flag, otherwise);
    }

    fn jump_when(&mut self, result: bool, flag: Flag, target: Mark) {
        if result == (flag == Flag::Result) {
            self.goto_if_true(target);
        } else {
            self.goto_if_false(target);
        }
    }

    /// Whether the game would fold something other than the condition's result into an open list.
    fn breaks_list(&self, condition: &Action) -> bool {
        match &condition.kind {
            ActionKind::Call(call) => match call.callee {
                Callee::Foreign { .. } => false,
                _ => !self.is_one_condition(call),
            },
            _ => self.is_negated_gosub(condition),
        }
    }

    /// A list without ANDOR. Once a condition has decided it, a second copy of the later ones runs
    /// for their effects. That needs no variable, so it survives recursion and waiting.
    fn test_by_jumps(&mut self, test: &Test, otherwise: Mark) {
        let deciding = test.join == Join::Or;
        let holds = self.fresh();
        let (decided, undecided) = if deciding == test.inverted {
            (otherwise, holds)
        } else {
            (holds, otherwise)
        };
        let has_effects = |it: &Action| !matches!(it.kind, ActionKind::Compare(_));
        let last_with_effects = test.conditions.iter().rposition(has_effects).unwrap_or(0);
        let copies: Vec<Mark> = (0..last_with_effects).map(|_| self.fresh()).collect();
        for (index, condition) in test.conditions.iter().enumerate() {
            if condition.kind != ActionKind::Empty {
                let flag = self.step(condition, true);
                self.jump_when(
                    deciding,
                    flag,
                    copies.get(index).copied().unwrap_or(decided),
                );
            }
        }
        if undecided == otherwise || !copies.is_empty() {
            self.goto(undecided);
        }
        for (&copy, condition) in copies.iter().zip(&test.conditions[1..]) {
            self.place(copy);
            if has_effects(condition) {
                self.step(condition, true);
            }
        }
        if decided == otherwise && !copies.is_empty() {
            self.goto(otherwise);
        }
        self.place(holds);
    }
}
