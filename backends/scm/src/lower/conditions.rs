//! Actions, and the lists of conditions that they form.

use scmc_dialects::Role;
use scmc_ir::analysis::Mark;
use scmc_ir::plan::{self, Jumps};
use scmc_ir::{Action, ActionKind, Announce, FunctionId, Test};

use super::commands::Op;
use super::emitter::Emitter;
use super::operands::Arg;
use crate::codes;

impl Jumps for Emitter<'_> {
    type Label = Mark;

    fn new_label(&mut self, _: &'static str) -> Mark {
        self.fresh()
    }

    fn place_label(&mut self, label: Mark) {
        self.place(label);
    }

    fn jump(&mut self, role: Role, target: Mark) {
        self.emit_role(role, &[Arg::Label(target, self.span)]);
    }

    fn announce(&mut self, operand: i32) {
        self.emit_role(Role::AndOr, &[Arg::Int(operand)]);
    }

    fn condition(&mut self, action: &Action, is_negated: bool) {
        self.step(action, is_negated, true);
    }

    fn can_fail(&self, function: FunctionId) -> bool {
        self.frames.outcomes().can_fail(function)
    }
}

impl Emitter<'_> {
    /// Leaves the action's result, if it has one, in the compare flag.
    pub fn action(&mut self, action: &Action, is_condition: bool) {
        let is_opposite = self
            .frames
            .calls
            .loses_negation(action, |id| self.can_fail(id));
        self.step(action, action.negated && !is_opposite, is_condition);
        if is_opposite {
            self.refuse_in_raw_list();
            self.invert_flag();
        }
    }

    fn step(&mut self, action: &Action, is_negated: bool, is_condition: bool) {
        let outer = std::mem::replace(&mut self.span, action.span);
        self.with_scratch(|this| match &action.kind {
            ActionKind::Command { command, args } => {
                let op = this.op_of(*command).negated(is_negated);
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
            ActionKind::Call(it) => this.call(it, is_negated, is_condition),
            ActionKind::Empty => {}
            ActionKind::Invalid => this.skip_invalid(),
        });
        self.span = outer;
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

    /// Takes the place of faulty code, so that a label after it is not at offset 0.
    pub fn skip_invalid(&mut self) {
        self.note_origin();
        self.code.extend([0, 0]);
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
        let is_needless = count < 2 && !matches!(test.announce, Announce::Exactly(_));
        let andor = plan::announced(test, self.dialect)
            .filter(|_| !(is_needless && self.options.skip_single_andor));
        plan::jump_unless(test, andor, otherwise, self.frames.calls, self);
    }
}
