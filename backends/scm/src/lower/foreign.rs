//! Calls into the game's executable, through CLEO.

use scmc_dialects::{Operator, Role};
use scmc_ir::{Call, Convention, ForeignId, Operand, Type, Value};

use super::emitter::Emitter;
use super::operands::Arg;

const MAX_ARGUMENTS: u32 = 32;

impl<'p> Emitter<'p> {
    pub fn foreign_call(
        &mut self,
        id: ForeignId,
        pointer: Option<&Operand>,
        call: &Call,
        is_negated: bool,
        is_condition: bool,
    ) {
        if !self.has(Role::CallFunction) {
            return self.needs_cleo(Role::CallFunction, "a call of a foreign function");
        }
        let foreign = &self.program.foreigns[id];
        let address = self.lower(pointer.unwrap_or(&Value::Foreign(id).at(self.span)));
        let mut pushed = self.lower_all(&call.args);
        let mut args = vec![address];
        let is_method = foreign.convention == Convention::Thiscall && !pushed.is_empty();
        if is_method {
            args.push(pushed.remove(0));
        }
        self.check_argument_count(pushed.len(), MAX_ARGUMENTS);
        let count = pushed.len() as i32;
        let popped = if foreign.convention == Convention::Cdecl {
            count
        } else {
            0
        };
        args.extend([Arg::Int(count), Arg::Int(popped)]);
        // CLEO pushes them in the order written, and C wants the last one first.
        args.extend(pushed.into_iter().rev());

        let wanted = call.results.first().map(|result| self.lower(result));
        let gives_float = foreign.result.is_some_and(|it| it.ty == Type::Float);
        // Before CLEO 5 these commands leave the compare flag alone.
        let needs_test = is_condition && !self.has(Role::CleoReturnWith);
        let mut register = wanted.filter(|_| !gives_float);
        let tests_low_byte = needs_test && register.is_none();
        if tests_low_byte {
            register = Some(self.scratch(Type::Int));
        }
        args.extend(register);
        let op = self.op_for(match (is_method, register.is_some()) {
            (false, false) => Role::CallFunction,
            (true, false) => Role::CallMethod,
            (false, true) => Role::CallFunctionReturn,
            (true, true) => Role::CallMethodReturn,
        });
        self.emit(op.negated(is_negated && !needs_test), &args);
        if gives_float {
            // Left there, it would fill the processor's float stack.
            let result = wanted.unwrap_or_else(|| self.scratch(Type::Float));
            self.emit_role(Role::PopFloat, &[result]);
        }
        if let (true, Some(register)) = (needs_test, register) {
            if tests_low_byte {
                self.operate(Operator::Multiply, Type::Int, register, Arg::Int(1 << 24));
            }
            self.operate_negated(
                Operator::Equal,
                Type::Int,
                [register, Arg::Int(0)],
                !is_negated,
            );
        }
    }
}
