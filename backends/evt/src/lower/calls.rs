//! Functions, routines and GOSUB, on the script's own stack.
//!
//! A caller writes the arguments and its address above its frame, and jumps to a stub that makes
//! that the new frame. Results pass through the globals, as no other script can run in between.

use scmc_ir::{Call, Callee, Definition, Operand, Results, Return, ScopeId, ScopeKind, Typing};

use super::Trap;
use super::emitter::{Area, Emitter, Mark, Stub, emit};
use super::operands::{Kind, Source};
use super::storage::{
    CALLERS_FRAME, FRAME, FRAME_HEADER, HAS_RESULTS, POINTER, RETURN_ADDRESS, STACK_LIMIT,
    STACK_TOP, TRUTH, is_called,
};

fn kind_of(typing: &Typing) -> Kind {
    match typing.refinement {
        scmc_ir::Refinement::Untyped => Kind::Unknown,
        _ => typing.ty.into(),
    }
}

impl Emitter<'_> {
    /// Whether the callee sets the truth flag even if nothing in the program asks it to.
    pub fn always_tells_truth(&self, call: &Call) -> bool {
        matches!(call.callee, Callee::Function(id) if self.tells_truth(self.program.functions[id].scope))
    }

    fn results_of(&self, scope: ScopeId) -> Option<&Results> {
        match self.program.scopes[scope].kind {
            ScopeKind::Function(id) => Some(&self.program.functions[id].results),
            _ => None,
        }
    }

    fn tells_truth(&self, scope: ScopeId) -> bool {
        matches!(
            self.results_of(scope),
            Some(Results::Optional(_) | Results::Logical)
        )
    }

    /// Those that are declared. Any others are of no known kind.
    fn result_kinds(&self, scope: ScopeId) -> Vec<Kind> {
        match (self.results_of(scope), &self.program.scopes[scope].kind) {
            (Some(results), _) => results.values().iter().map(kind_of).collect(),
            (_, ScopeKind::Routine { outputs, .. }) => {
                outputs.iter().map(|&ty| ty.into()).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Copies each value to the cells from `first`, as its declared kind or else as its own.
    pub fn pass(&mut self, values: &[Operand], kinds: &[Kind], area: Area, first: u32) {
        for (index, value) in values.iter().enumerate() {
            let declared = kinds.get(index).filter(|&&it| it != Kind::Unknown);
            let kind = declared.copied().unwrap_or(self.kind_of(value));
            let value = self.typed(value, kind);
            self.copy(Source::cell(area, first + index as u32), value, kind);
        }
    }

    pub fn call(&mut self, call: &Call) {
        let program = self.program;
        let mut kinds = Vec::new();
        let (to, scope) = match &call.callee {
            Callee::Function(id) => {
                let function = &program.functions[*id];
                for param in function.params.iter().map(|&it| &program.vars[it]) {
                    let count = (param.length.unwrap_or(1) as usize).min(call.args.len());
                    kinds.extend(std::iter::repeat_n(kind_of(&param.typing), count));
                }
                (self.entry_of(*id), Some(function.scope))
            }
            Callee::Routine(target) => match self.target(target) {
                Some(to) => (to, None),
                None => return,
            },
            Callee::Foreign { .. } | Callee::Imported { .. } => {
                let help = "declare a native in a table for --commands";
                return self.lacks(self.span, "CLEO, which this call needs", help);
            }
        };
        let inputs = call.args.len() as u32;
        self.found.staged = self.found.staged.max(inputs);
        self.found.results = self.found.results.max(call.results.len() as u32);
        self.pass(&call.args, &kinds, Area::AboveFrame, FRAME_HEADER);
        let (back, stub) = (self.fresh(), self.stub(Stub::Call { to, inputs }));
        let slot = self.cell(Area::AboveFrame, RETURN_ADDRESS);
        emit!(self, Set, slot, back);
        emit!(self, Goto, stub);
        self.calls.push((self.scope, to));
        self.place(back);

        let may_fail = scope.is_some_and(|it| self.needs.failing.contains(&it));
        let is_guarded = may_fail && !call.results.is_empty();
        if is_guarded {
            emit!(self, IfEq, HAS_RESULTS, 1);
        }
        let declared = scope.map(|it| self.result_kinds(it)).unwrap_or_default();
        for (index, result) in call.results.iter().enumerate() {
            let kind = declared.get(index).copied().unwrap_or(self.kind_of(result));
            let target = self.typed(result, kind);
            let cell = Source::cell(Area::Globals, self.layout.globals + index as u32);
            self.copy(target, cell, kind);
        }
        if is_guarded {
            emit!(self, EndIf);
            self.base = None;
        }
    }

    /// Entered with the array base above the caller's frame.
    pub fn call_stub(&mut self, to: Mark, inputs: u32) {
        let Some(&scope) = self.scopes.get(&to) else {
            return;
        };
        self.base = Some(Area::AboveFrame);
        let slot = self.cell(Area::AboveFrame, CALLERS_FRAME);
        emit!(self, Set, slot, FRAME);
        emit!(self, Set, FRAME, STACK_TOP);
        self.grow_stack(self.layout.frame_words(scope));
        self.base = Some(Area::Frame);
        self.clear_frame(inputs..self.layout.cells(scope));
        self.goto(to);
    }

    fn grow_stack(&mut self, words: u32) {
        emit!(self, Add, STACK_TOP, 4 * words as i32);
        emit!(self, IfGt, STACK_TOP, STACK_LIMIT);
        self.then_trap(Trap::StackOverflow);
        self.base = None;
    }

    pub fn function(&mut self, it: &Definition) {
        let (function, past) = (&self.program.functions[it.function], self.fresh());
        if function.is_exported {
            self.lacks(function.span, "CLEO modules to export from", "");
        }
        if it.is_jumped_over {
            self.goto(past);
        }
        let (outer, exits) = (self.scope, std::mem::take(&mut self.exits));
        let (entry, start) = (self.entry_of(it.function), self.offset());
        self.run_into(function.scope);
        self.scopes.insert(entry, function.scope);
        self.place_entry(entry);
        self.block(&it.body);
        if self.is_live {
            let is_optional = matches!(function.results, Results::Optional(_));
            self.leave_function(None, is_optional.then_some(false));
        }
        self.functions.push((it.function, start..self.offset()));
        (self.scope, self.exits) = (outer, exits);
        self.place(past);
    }

    pub fn return_statement(&mut self, it: &Return) {
        match it {
            Return::Nothing => self.bare_return(),
            Return::Values(values) => self.leave_function(Some(values), Some(true)),
            Return::KeepingFlag(values) => {
                self.found.flag |= self.tells_truth(self.scope);
                self.leave_function(Some(values), None);
            }
            Return::Bool(value) => self.leave_function(None, Some(*value)),
            Return::Condition(condition) => {
                self.keep_truth(condition);
                self.leave_function(None, None);
            }
        }
    }

    /// With no `truth`, the flag stays as it is.
    fn leave_function(&mut self, values: Option<&[Operand]>, truth: Option<bool>) {
        let kinds = self.result_kinds(self.scope);
        match values {
            Some(values) => {
                self.found.results = self.found.results.max(values.len() as u32);
                self.pass(values, &kinds, Area::Globals, self.layout.globals);
            }
            None if !kinds.is_empty() => _ = self.found.failing.insert(self.scope),
            None => {}
        }
        if self.needs.failing.contains(&self.scope) {
            emit!(self, Set, HAS_RESULTS, i32::from(values.is_some()));
        }
        if let Some(truth) = truth.filter(|_| self.needs.flag || self.tells_truth(self.scope)) {
            emit!(self, Set, TRUTH, i32::from(truth));
        }
        // A script's own frame has the trap for its return address.
        let back = self.cell(Area::Frame, RETURN_ADDRESS);
        let callers = self.cell(Area::Frame, CALLERS_FRAME);
        emit!(self, Set, STACK_TOP, FRAME);
        emit!(self, Set, FRAME, callers);
        emit!(self, Goto, back);
        (self.is_live, self.base) = (false, None);
    }

    pub fn gosub(&mut self, to: Mark) {
        self.found.gosubs = true;
        self.jumps.push((self.scope, to));
        let back = self.fresh();
        let slot = self.cell(Area::AboveFrame, 0);
        emit!(self, Set, slot, back);
        self.grow_stack(1);
        emit!(self, Goto, to);
        self.place(back);
    }

    /// Ends a GOSUB if the frame has one open, and otherwise fails the function, as CLEO 5 does.
    pub fn bare_return(&mut self) {
        if self.needs.gosubs {
            emit!(self, Set, POINTER, STACK_TOP);
            emit!(self, Sub, POINTER, FRAME);
            let own_bytes = 4 * self.layout.frame_words(self.scope) as i32;
            emit!(self, IfGt, POINTER, own_bytes);
            emit!(self, Sub, STACK_TOP, 4);
            self.base = None;
            let back = self.cell(Area::AboveFrame, 0);
            self.then_goto(back);
            self.base = None;
        }
        if is_called(self.program, self.scope) || self.needs.shared_frames {
            self.leave_function(None, Some(false));
        } else {
            self.goto(Trap::NothingToReturnTo as i32);
        }
    }
}
