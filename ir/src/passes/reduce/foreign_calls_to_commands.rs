//! Calls of foreign functions as CLEO's commands.

use scmc_dialects::{Dialect, Role};

use super::spares::Spares;
use crate::model::build::{compare, in_role, int};
use crate::passes::driver::expand::expand_actions;
use crate::*;

/// Replaces each call that `can_say` refuses.
pub fn foreign_calls_to_commands(
    program: &mut Program,
    dialect: &Dialect,
    can_say: impl Fn(&Program, &Call) -> bool,
) {
    if program.foreigns.is_empty() {
        return;
    }
    let mut spares = Spares::default();
    let is_call = |kind: &ActionKind| matches!(kind, ActionKind::Call(_));
    expand_actions(
        program,
        dialect,
        is_call,
        |program, scope, action, is_condition| {
            let call = match &action.kind {
                ActionKind::Call(call) if !can_say(program, call) => call,
                _ => return None,
            };
            let Callee::Foreign { function, pointer } = call.callee else {
                return None;
            };
            let Foreign {
                convention, result, ..
            } = program.foreigns[function];
            let mut spare = |ty| spares.take(program, dialect, scope, ty);
            let gives_float = result.is_some_and(|it| it.ty == Type::Float);
            let wanted = call.results.first().copied();
            // Before CLEO 5 the commands leave the compare flag alone.
            let needs_test = is_condition && dialect.role(Role::CleoReturnWith).is_none();
            let own_register = wanted.filter(|_| !gives_float);
            let register = own_register.or_else(|| needs_test.then(|| spare(Type::Int)));

            let is_method = convention == Convention::Thiscall && !call.args.is_empty();
            let (this, pushed) = call.args.split_at(is_method.into());
            let popped = if convention == Convention::Cdecl {
                pushed.len()
            } else {
                0
            };
            let mut args = vec![pointer.unwrap_or(Value::Foreign(function).at(Span::NONE))];
            args.extend(this.iter().copied().chain([int(pushed.len()), int(popped)]));
            args.extend(pushed.iter().rev().copied().chain(register));
            let roles = [
                [Role::CallFunction, Role::CallFunctionReturn],
                [Role::CallMethod, Role::CallMethodReturn],
            ];
            let role = roles[usize::from(is_method)][usize::from(register.is_some())];
            let step = |kind, negated| Action {
                kind,
                negated,
                span: action.span,
            };

            let mut steps = vec![step(
                in_role(dialect, role, args),
                action.negated && !needs_test,
            )];
            if gives_float {
                let result = wanted.unwrap_or_else(|| spare(Type::Float));
                steps.push(step(in_role(dialect, Role::PopFloat, vec![result]), false));
            }
            if let Some(register) = register.filter(|_| needs_test) {
                // Without a result, the function only answers in the low byte.
                let keep_low_byte = ActionKind::assign(
                    AssignOp::Update(BinaryOp::Multiply),
                    Type::Int,
                    register,
                    int(1 << 24),
                );
                steps.extend(own_register.is_none().then(|| step(keep_low_byte, false)));
                steps.push(step(
                    compare(CompareOp::Equal, Type::Int, register, int(0)),
                    !action.negated,
                ));
            }
            Some(steps)
        },
    );
}
