//! Calls of the script's own functions, in each of the schemes.

use scmc_dialects::{Naming, Role, TextVariables};
use scmc_ir::{Call, Callee, Operand, Place, ScopeKind, Subscript, Symbol, Type, Value};

use super::commands::Op;
use super::emitter::Emitter;
use super::operands::Arg;
use crate::binary::{self, Cell, TextEncoding};
use crate::codes;
use scmc_ir::analysis::{Mark, is_called, is_text, signature};
use scmc_ir::passes::twin_of;
use scmc_ir::plan::{Jumps, Scheme};

/// The stack word of a CALL has eight bits for the length of its label and inputs.
const MAX_INPUT_BYTES: usize = 255;

impl<'p> Emitter<'p> {
    /// It is only negated if the game can do that.
    pub fn call(&mut self, call: &Call, is_negated: bool, is_condition: bool) {
        let target = match &call.callee {
            Callee::Function(id) => Arg::Label(Mark::function(self.program, *id), self.span),
            Callee::Routine(target) => self.lower(target),
            Callee::Foreign { function, .. } => {
                return self.foreign_call(*function, call, is_negated, is_condition);
            }
            Callee::Imported { name, module } => {
                return self.imported_call(*name, *module, call, is_negated);
            }
        };
        if !self
            .frames
            .calls
            .is_one_condition(call, |id| self.can_fail(id))
        {
            self.refuse_in_raw_list();
        }
        match self.frames.scheme {
            Scheme::Static => self.static_call(target, call),
            _ => self.framed_call(target, call, is_negated),
        }
    }

    fn guards_results(&self, call: &Call) -> bool {
        self.frames
            .calls
            .guards_results(call, |id| self.can_fail(id))
    }

    /// CLEO for III and VC has two numbers for its call and return, and each language has its own.
    pub fn cleo_op(&mut self, role: Role, is_routine: bool) -> Op {
        match self.dialect.role(role).filter(|_| is_routine) {
            Some(command) => self.op_of(twin_of(command, Naming::Gta3script, self.dialect)),
            None => self.op_for(role),
        }
    }

    pub fn lower_all(&mut self, operands: &[Operand]) -> Vec<Arg<'p>> {
        operands.iter().map(|it| self.lower(it)).collect()
    }

    fn framed_call(&mut self, target: Arg<'p>, call: &Call, is_negated: bool) {
        let is_guarded = self.guards_results(call);
        let inputs = self.lower_all(&call.args);
        let is_copied = is_guarded || call.results.iter().any(|it| self.copies_subscript(it));
        let mut outputs = if is_copied {
            call.results
                .iter()
                .map(|_| self.scratch(Type::Int))
                .collect()
        } else {
            self.lower_all(&call.results)
        };
        if self.frames.scheme == Scheme::Native {
            self.native_call(target, &inputs, &outputs, is_negated);
        } else {
            if let Callee::Function(id) = call.callee {
                // CLEO stores every result, wanted or not.
                while outputs.len() < self.program.functions[id].results.values().len() {
                    outputs.push(self.scratch(Type::Int));
                }
            }
            self.cleo_call(target, call, &inputs, &outputs, is_negated);
        }
        if is_copied {
            self.take_results(call, &outputs, is_guarded);
        }
    }

    /// LCS and VCS take only a local as a subscript. A copy made before a call may be stale after it.
    fn copies_subscript(&self, target: &Operand) -> bool {
        matches!(target.value, Value::Var(Place { subscript: Subscript::Var(index), .. })
            if self.encoding.is_packed && !matches!(self.slots.homes[index].cell, Some(Cell::Local(_))))
    }

    fn cleo_call(
        &mut self,
        target: Arg<'p>,
        call: &Call,
        inputs: &[Arg<'p>],
        outputs: &[Arg<'p>],
        is_negated: bool,
    ) {
        self.check_argument_count(inputs.len(), self.dialect.limits().locals);
        self.check_result_count(outputs.len());
        let mut args = [&[target, Arg::Int(inputs.len() as i32)], inputs].concat();
        self.fit_for_role(Role::CleoCall, &mut args);
        args.extend(outputs);
        let afterwards = self.receive_texts(&mut args[2 + inputs.len()..]);
        let op = self.cleo_op(Role::CleoCall, matches!(call.callee, Callee::Routine(_)));
        self.emit(op.negated(is_negated), &args);
        self.finish_texts(afterwards);
    }

    fn native_call(
        &mut self,
        target: Arg<'p>,
        inputs: &[Arg<'p>],
        outputs: &[Arg<'p>],
        is_negated: bool,
    ) {
        let is_passable = |arg: &Arg<'_>| {
            !is_text(arg.own_type())
                || self.dialect.features().text_variables == TextVariables::Offset
        };
        if !inputs.iter().all(is_passable) {
            return self.cannot_pass_text();
        }
        self.check_argument_count(inputs.len() + outputs.len(), self.dialect.limits().locals);
        self.check_result_count(outputs.len());
        let counts = [inputs.len(), outputs.len(), self.first_free_slot() as usize];
        let role = if is_negated {
            Role::CallNot
        } else {
            Role::Call
        };
        let op = self.op_for(role);
        self.emit(
            op,
            &counts.map(|it| Arg::Encoded(binary::Operand::Byte(it as u8))),
        );
        let start = self.code.len();
        self.write(target);
        inputs.iter().for_each(|&arg| self.write(arg));
        let length = self.code.len() - start;
        if length > MAX_INPUT_BYTES {
            let message = format!(
                "the label and the arguments take {length} bytes, and a call holds {MAX_INPUT_BYTES}"
            );
            self.error(codes::TOO_MANY_ARGUMENTS, self.span, message);
        }
        outputs.iter().for_each(|&arg| self.write(arg));
        self.has_native_calls = true;
    }

    fn static_call(&mut self, target: Arg<'p>, call: &Call) {
        let scope = match target {
            Arg::Label(mark, _) if mark.index() < Mark::count(self.program) => {
                self.frames.scope_at(mark)
            }
            Arg::Faulty => return self.skip_invalid(),
            _ => None,
        };
        let Some(scope) = scope.filter(|&scope| is_called(self.program, scope)) else {
            return self.needs_cleo(Role::CleoCall, "a call to anything but a function");
        };
        let (base, size) = (self.frames.bases[scope], self.slots.tops[scope].high);
        if self.encoding.is_packed {
            // A subscript is copied to a scratch local, which must lie past the callee's frame.
            self.scratch_in_use += (base + size).saturating_sub(self.first_free_slot());
        }
        for (operand, slot) in call.args.iter().zip(base..) {
            self.with_scratch(|this| {
                let value = this.lower(operand);
                this.copy_cell(Arg::local(slot, Type::Int), value);
            });
        }
        if let ScopeKind::Routine { .. } = self.program.scopes[scope].kind {
            // A function clears its own locals, but a routine's label may also head a loop.
            let (inputs, _) = signature(self.program, self.dialect, scope);
            for slot in base + inputs.max(call.args.len() as u32)..base + size {
                self.set(Arg::local(slot, Type::Int), Arg::Int(0));
            }
        }
        self.emit_role(Role::Gosub, &[target]);
        let cells = (base..).take(call.results.len());
        let results: Vec<Arg<'p>> = cells.map(|slot| Arg::local(slot, Type::Int)).collect();
        self.take_results(call, &results, self.guards_results(call));
    }

    fn take_results(&mut self, call: &Call, cells: &[Arg<'p>], only_on_success: bool) {
        let done = self.fresh();
        if only_on_success {
            self.goto_if_false(done);
        }
        for (operand, &cell) in call.results.iter().zip(cells) {
            self.with_scratch(|this| {
                let target = this.lower(operand);
                this.copy_cell(target, cell);
            });
        }
        self.place(done);
    }

    /// Passes one value. Between variables the bits are copied, as a call does.
    pub fn copy_cell(&mut self, target: Arg<'p>, value: Arg<'p>) {
        if self.takes_text_by_address(target) {
            return self.copy_text_at(value, target);
        }
        let has_text = is_text(target.own_type()) || is_text(value.own_type());
        if has_text && self.dialect.features().text_variables != TextVariables::Offset {
            return self.cannot_pass_text();
        }
        match (target, value) {
            (Arg::Var(_, Type::Float), Arg::Var(variable, _)) => {
                self.set(target, Arg::Var(variable, Type::Float));
            }
            _ => self.set(target, value),
        }
    }

    fn cannot_pass_text(&mut self) {
        self.skip_invalid();
        let title = self.dialect.title();
        let message = format!("text cannot be passed to or from a function in {title} here");
        self.error(codes::UNSUPPORTED_CALL, self.span, message).help =
            Some("it takes CLEO's call, or text variables of one cell".to_owned());
    }

    fn imported_call(&mut self, name: Symbol, module: Symbol, call: &Call, is_negated: bool) {
        if self.frames.scheme != Scheme::CleoWithOutcomes {
            return self.needs_cleo(Role::CleoReturnWith, "a call into a module");
        }
        let (inputs, outputs) = (self.lower_all(&call.args), self.lower_all(&call.results));
        self.check_argument_count(inputs.len(), self.dialect.limits().locals);
        let symbols = &self.program.symbols;
        let path = [&symbols[name], b"@", &symbols[module]].concat();
        let op = Op {
            is_variadic: false,
            ..self.op_for(Role::CleoCall)
        };
        self.emit(op.negated(is_negated), &[]);
        let (bytes, form) = (&*path, TextEncoding::Counted);
        let target = binary::Operand::Text { bytes, form };
        if self.encoding.write(target, &mut self.code).is_err() {
            let message = format!(
                "the name and path take {} bytes, and a call holds 255",
                path.len()
            );
            self.error(scmc_ir::codes::TEXT_TOO_LONG, self.span, message);
        }
        self.write(Arg::Int(inputs.len() as i32));
        inputs
            .into_iter()
            .chain(outputs)
            .for_each(|arg| self.write(arg));
        self.code.push(0);
    }
}
