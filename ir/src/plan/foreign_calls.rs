//! A call into the game's executable, as CLEO's commands.

use scmc_dialects::{Dialect, Role};

use super::{Operations, Term};
use crate::*;

pub struct ForeignCall<T> {
    function: ForeignId,
    /// The address, then the arguments as they are declared.
    operands: Vec<T>,
    result: Option<T>,
    is_condition: bool,
    is_negated: bool,
}

impl<T: Term> ForeignCall<T> {
    /// `None` for any other call. `term` gets the operands in the order of the source.
    pub fn of(call: &Call, span: Span, mut term: impl FnMut(&Operand) -> T) -> Option<Self> {
        let Callee::Foreign { function, pointer } = call.callee else {
            return None;
        };
        let address = pointer.unwrap_or(Value::Foreign(function).at(span));
        Some(Self {
            function,
            operands: [&address]
                .into_iter()
                .chain(&call.args)
                .map(&mut term)
                .collect(),
            result: call.results.first().map(term),
            is_condition: false,
            is_negated: false,
        })
    }

    pub fn tested(self, is_condition: bool, is_negated: bool) -> Self {
        Self {
            is_condition,
            is_negated,
            ..self
        }
    }

    pub fn carry_out(
        self,
        program: &Program,
        dialect: &Dialect,
        out: &mut impl Operations<Term = T>,
    ) {
        let foreign = &program.foreigns[self.function];
        let is_method = foreign.convention == Convention::Thiscall && self.operands.len() > 1;
        let (head, pushed) = self.operands.split_at(1 + usize::from(is_method));
        let count = pushed.len() as i32;
        let popped = if foreign.convention == Convention::Cdecl {
            count
        } else {
            0
        };
        let mut args = [head, &[Term::int(count), Term::int(popped)]].concat();
        // CLEO pushes them in the order written, and C wants the last one first.
        args.extend(pushed.iter().rev());

        let gives_float = foreign.result.is_some_and(|it| it.ty == Type::Float);
        // Before CLEO 5 these commands leave the compare flag alone.
        let needs_test = self.is_condition && dialect.role(Role::CleoReturnWith).is_none();
        let own_register = self.result.filter(|_| !gives_float);
        let register = own_register.or_else(|| needs_test.then(|| out.spare(Type::Int)));
        args.extend(register);
        let role = match (is_method, register.is_some()) {
            (false, false) => Role::CallFunction,
            (true, false) => Role::CallMethod,
            (false, true) => Role::CallFunctionReturn,
            (true, true) => Role::CallMethodReturn,
        };
        out.command(role, args, self.is_negated && !needs_test);
        if gives_float {
            // Left there, it would fill the processor's float stack.
            let result = self.result.unwrap_or_else(|| out.spare(Type::Float));
            out.command(Role::PopFloat, vec![result], false);
        }
        if let Some(register) = register.filter(|_| needs_test) {
            if own_register.is_none() {
                // Without a result, the function only answers in the low byte.
                out.update(BinaryOp::Multiply, Type::Int, register, Term::int(1 << 24));
            }
            out.test_equal(Type::Int, [register, Term::int(0)], !self.is_negated);
        }
    }
}
