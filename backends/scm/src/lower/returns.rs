//! The bodies of functions, and the ways out of them.

use scmc_dialects::Role;
use scmc_ir::{Definition, Diagnostic, FunctionId, Operand, Return, ScopeKind, Type};

use super::emitter::Emitter;
use super::frames::{Scheme, is_called, signature};
use super::operands::Arg;
use super::unassigned::Unassigned;
use crate::codes;
use scmc_ir::analysis::Mark;

impl<'p> Emitter<'p> {
    pub fn function(&mut self, it: &'p Definition) {
        let past = self.fresh();
        if it.is_jumped_over {
            self.goto(past);
        }
        let scope = self.program.functions[it.function].scope;
        let outer = std::mem::replace(&mut self.scope, scope);
        self.place(Mark::function(self.program, it.function));
        if !self.frames.scheme.is_cleo() {
            self.clear_locals(it);
        }
        self.block(&it.body);
        if self.bodies[it.function].fails_at_end && self.frames.scheme != Scheme::CleoWithOutcomes {
            self.fail();
        } else {
            self.leave_function(&[], None);
        }
        self.function_ends.push((it.function, self.position().at));
        self.scope = outer;
        self.place(past);
    }

    fn clear_locals(&mut self, it: &'p Definition) {
        let unassigned = Unassigned {
            program: self.program,
            dialect: self.dialect,
            slots: &self.slots,
            bodies: &self.bodies,
            base: self.frames.bases[self.scope],
            size: self.slots.tops[self.scope].high,
            inputs: signature(self.program, &self.slots, self.scope).0,
        };
        for slot in unassigned.slots_in(&it.body) {
            self.set(Arg::local(slot, Type::Int), Arg::Int(0));
        }
    }

    fn current_function(&self) -> Option<FunctionId> {
        match self.program.scopes[self.scope].kind {
            ScopeKind::Function(function) => Some(function),
            _ => None,
        }
    }

    pub fn return_statement(&mut self, it: &Return) {
        let function = self.current_function();
        if function.is_some_and(|id| self.bodies[id].is_in_subroutine(it)) {
            if *it == Return::Nothing {
                return self.emit_role(Role::Return, &[]);
            } else if !self.frames.scheme.is_cleo() {
                let message = "without CLEO's call, a function cannot be left from inside a GOSUB";
                self.error(codes::UNSUPPORTED_CALL, self.span, message.to_owned())
                    .help =
                    Some("return from the subroutine first, or make it a function".to_owned());
            } else if self.frames.scheme == Scheme::Cleo {
                let message = "before CLEO 5, leaving a function inside a GOSUB leaves that GOSUB on the stack";
                self.diagnostics.push(Diagnostic::warning(
                    codes::UNSUPPORTED_CALL,
                    self.span,
                    message,
                ));
            }
        }
        match it {
            Return::Nothing => self.fail(),
            Return::Values(values) => self.return_values(values, Some(true)),
            Return::KeepingFlag(values) => self.return_values(values, None),
            Return::Bool(value) => self.leave_function(&[], Some(*value)),
            Return::Condition(condition) => {
                self.action(condition, true);
                self.leave_function(&[], None);
            }
        }
    }

    fn return_values(&mut self, values: &[Operand], flag: Option<bool>) {
        let values = self.lower_all(values);
        self.leave_function(&values, flag);
    }

    fn fail(&mut self) {
        match self.frames.scheme {
            // With an empty GOSUB stack, CLEO 5 takes this as a failed return.
            Scheme::CleoWithOutcomes => self.emit_role(Role::Return, &[]),
            Scheme::Cleo => {
                let (_, outputs) = signature(self.program, &self.slots, self.scope);
                self.leave_function(&vec![Arg::Int(0); outputs as usize], Some(false));
            }
            Scheme::Native | Scheme::Static => self.leave_function(&[], Some(false)),
        }
    }

    /// With no `flag`, the compare flag stays as it is.
    fn leave_function(&mut self, values: &[Arg<'p>], flag: Option<bool>) {
        let scheme = self.frames.scheme;
        if let (Scheme::CleoWithOutcomes, Some(flag)) = (scheme, flag) {
            let args = [&[Arg::Int(flag.into())], values].concat();
            return self.emit_role(Role::CleoReturnWith, &args);
        }
        if !scheme.is_cleo() {
            self.store_results(values);
        }
        if let Some(flag) = flag {
            let role = if flag {
                Role::ReturnTrue
            } else {
                Role::ReturnFalse
            };
            if scheme == Scheme::Native && self.has(role) {
                return self.emit_role(role, &[]);
            }
            self.set_flag(flag);
        }
        if scheme.is_cleo() {
            let is_routine = matches!(
                self.program.scopes[self.scope].kind,
                ScopeKind::Routine { .. }
            );
            let op = self.cleo_op(Role::CleoReturn, is_routine);
            self.emit(op, &[&[Arg::Int(values.len() as i32)], values].concat());
        } else {
            self.emit_role(Role::Return, &[]);
        }
    }

    /// The cells for the results also hold locals, so each is written after its last use.
    fn store_results(&mut self, values: &[Arg<'p>]) {
        if !values.is_empty() && !is_called(self.program, self.scope) {
            self.misplaced(self.span, "a function, so its values have nowhere to go");
            return;
        }
        let (inputs, _) = signature(self.program, &self.slots, self.scope);
        let first = self.frames.bases[self.scope] + self.frames.first_result(inputs);
        let mut moves: Vec<(Arg<'p>, Arg<'p>)> = (first..)
            .map(|slot| Arg::local(slot, Type::Int))
            .zip(values.iter().copied())
            .filter(|(cell, value)| !cell.is_same_variable(*value))
            .collect();
        while !moves.is_empty() {
            let reader_of = |index: usize| {
                (0..moves.len())
                    .find(|&other| other != index && moves[other].1.depends_on(moves[index].0))
            };
            if let Some(free) = (0..moves.len()).find(|&index| reader_of(index).is_none()) {
                let (cell, value) = moves.remove(free);
                self.copy_cell(cell, value);
            } else if let Some(reader) = reader_of(0) {
                let copy = self.scratch(Type::Int);
                self.copy_cell(copy, moves[reader].1);
                // With more values than the scope declares, the copy may lie among the results.
                let is_safe = !moves.iter().any(|&(cell, _)| copy.depends_on(cell));
                moves[reader].1 = if is_safe {
                    copy
                } else {
                    self.misplaced(self.span, "a function with this many results")
                };
            }
        }
    }
}
