//! Calls into the game's executable, through CLEO.

use scmc_dialects::Role;
use scmc_ir::plan::{ForeignCall, Operations};
use scmc_ir::{Call, Convention, ForeignId, Type};

use super::emitter::Emitter;
use super::operands::Arg;

const MAX_ARGUMENTS: u32 = 32;

impl Emitter<'_> {
    pub fn foreign_call(
        &mut self,
        id: ForeignId,
        call: &Call,
        is_negated: bool,
        is_condition: bool,
    ) {
        if !self.has(Role::CallFunction) {
            return self.needs_cleo(Role::CallFunction, "a call of a foreign function");
        }
        let is_method = self.program.foreigns[id].convention == Convention::Thiscall;
        let pushed = call.args.len().saturating_sub(is_method.into());
        self.check_argument_count(pushed, MAX_ARGUMENTS);
        let (mut inputs, mut text_target) = (Vec::new(), None);
        let planned = ForeignCall::of(call, self.span, |operand| {
            let arg = self.lower(operand);
            if !call.results.iter().any(|it| std::ptr::eq(it, operand)) {
                inputs.push(arg);
            } else if self.takes_text_by_address(arg) {
                let address = self.scratch(Type::Int);
                text_target = Some((address, arg));
                return address;
            }
            arg
        });
        let Some(planned) = planned else { return };
        self.check_text_count(Some(Role::CallFunction), &inputs);
        let Some((address, target)) = text_target else {
            let tested = planned.tested(is_condition, is_negated);
            return tested.carry_out(self.program, self.dialect, self);
        };
        planned.carry_out(self.program, self.dialect, self);
        self.copy_foreign_text(address, target);
        if is_condition {
            self.test_equal(Type::Int, [address, Arg::Int(0)], !is_negated);
        }
    }
}
