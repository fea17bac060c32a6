//! Assignments. `value` always stands for the code that leaves the right side on the stack.

use scmc_ir::{Operand, Subscript, Type, Value};

use super::emitter::Emitter;
use super::steps::{Mode, Step};
use crate::binary::{Op, Sym};

const RESULTS: &str = "results#";

impl Emitter<'_> {
    pub fn store(&mut self, target: &Operand, ty: Option<Type>, value: impl FnOnce(&mut Self)) {
        let Some(access) = self.access_of(target, ty, Mode::Write) else {
            return value(self);
        };
        if self.version.is_older() {
            self.push(Step::Destination(access.clone()));
            value(self);
            self.push(Step::Written(access));
        } else {
            value(self);
            self.push(Step::Variable(access));
        }
        self.op(Op::AssignPop);
    }

    /// A call may change the subscript, which has to be read after it.
    pub fn store_call(&mut self, target: &Operand, ty: Option<Type>, call: impl FnOnce(&mut Self)) {
        let is_indexed = matches!(self.program.resolve(target.value),
            Value::Var(place) if matches!(place.subscript, Subscript::Var(_)));
        if is_indexed && self.version.is_older() {
            self.keep_results(call);
            self.store(target, ty, Self::get_results);
        } else {
            self.store(target, ty, call);
        }
    }

    pub fn set_temporary(&mut self, name: Sym, value: impl FnOnce(&mut Self)) {
        let destination = Step::Temporary(Op::VariablePush, name);
        if self.version.is_older() {
            self.push(destination);
            value(self);
        } else {
            value(self);
            self.push(destination);
        }
        self.op(Op::AssignPop);
    }

    pub fn keep_results(&mut self, call: impl FnOnce(&mut Self)) {
        let name = self.code.symbols.intern(RESULTS);
        self.set_temporary(name, call);
    }

    pub fn get_results(&mut self) {
        let name = self.code.symbols.intern(RESULTS);
        self.push(Step::Temporary(Op::VariableEval, name));
    }

    pub fn result(&mut self, index: i32) {
        self.get_results();
        self.with_number(Op::IntConst, index);
        self.op(Op::ElementEval);
    }

    pub fn unpack<'o>(
        &mut self,
        first: i32,
        targets: impl Iterator<Item = (&'o Operand, Option<Type>)>,
    ) {
        for (index, (target, ty)) in (first..).zip(targets) {
            self.store(target, ty, |this| this.result(index));
        }
    }
}
