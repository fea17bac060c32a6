//! The bodies of functions, and the ways out of them.

use scmc_dialects::Role;
use scmc_ir::{Definition, Diagnostic, FunctionId, Operand, Return, ScopeKind, Type};

use super::emitter::Emitter;
use super::operands::Arg;
use crate::codes;
use scmc_ir::analysis::{Mark, cell_run, is_called, signature};
use scmc_ir::plan::Scheme;

impl<'p> Emitter<'p> {
    pub fn function(&mut self, it: &'p Definition) {
        let past = self.fresh();
        if it.is_jumped_over {
            self.goto(past);
        }
        let scope = self.program.functions[it.function].scope;
        let outer = std::mem::replace(&mut self.scope, scope);
        self.place(Mark::function(self.program, it.function));
        if !self.frames.scheme.is_cleo() || self.frames.keeps_old_locals(scope) {
            self.clear_locals(it.function);
        }
        self.block(&it.body);
        if self.frames.outcomes().fails_at_end(it.function)
            && self.frames.scheme != Scheme::CleoWithOutcomes
        {
            self.fail();
        } else {
            self.leave_function(&[], None);
        }
        self.function_ends.push((it.function, self.position().at));
        self.scope = outer;
        self.place(past);
    }

    /// CALL and GOSUB never clear a frame, and CLEO's call does not always.
    fn clear_locals(&mut self, function: FunctionId) {
        let read_first = self.frames.read_first(function, &self.slots);
        let (inputs, _) = signature(self.program, self.dialect, self.scope);
        for cell in inputs..self.slots.tops[self.scope].high {
            if read_first & cell_run(cell, 1) != 0 {
                let slot = self.frames.bases[self.scope] + cell;
                self.set(Arg::local(slot, Type::Int), Arg::Int(0));
            }
        }
    }

    pub fn return_statement(&mut self, it: &Return) {
        if self.frames.outcomes().is_in_subroutine(it) {
            if *it == Return::Nothing {
                if self.frames.scheme == Scheme::Cleo && self.frames.outcomes().is_ambiguous(it) {
                    let message = "this ends both a subroutine and the function, and before CLEO 5 it can only end the subroutine";
                    let warning = Diagnostic::warning(codes::UNSUPPORTED_CALL, self.span, message);
                    self.diagnostics.push(warning.with_help(
                        "give the function a `return` of its own, above the subroutine's label",
                    ));
                }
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

    fn return_values(&mut self, operands: &[Operand], flag: Option<bool>) {
        let mut values = self.lower_all(operands);
        let afterwards = self.lend_texts(&mut values, operands);
        self.leave_function(&values, flag);
        self.finish_texts(afterwards);
    }

    fn fail(&mut self) {
        match self.frames.scheme {
            // With an empty GOSUB stack, CLEO 5 takes this as a failed return.
            Scheme::CleoWithOutcomes => self.emit_role(Role::Return, &[]),
            Scheme::Cleo => {
                let (_, outputs) = signature(self.program, self.dialect, self.scope);
                self.leave_function(&vec![Arg::Int(0); outputs as usize], Some(false));
            }
            _ => self.leave_function(&[], Some(false)),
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
        let (inputs, _) = signature(self.program, self.dialect, self.scope);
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
