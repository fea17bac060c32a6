//! Calls into the game's executable, through CLEO.

use scmc_dialects::Role;
use scmc_ir::plan::ForeignCall;
use scmc_ir::{Call, Convention, ForeignId};

use super::emitter::Emitter;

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
        if let Some(planned) = ForeignCall::of(call, self.span, |operand| self.lower(operand)) {
            planned
                .tested(is_condition, is_negated)
                .carry_out(self.program, self.dialect, self);
        }
    }
}
