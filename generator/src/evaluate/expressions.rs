//! Values, from left to right, and the stores that follow them.

use super::{Evaluator, Exit, FAULT, Step, Variables, zeroed};
use crate::Value;
use crate::tree::*;

impl<'p> Evaluator<'p> {
    pub(super) fn value(&mut self, expr: &'p Expr) -> Step<'p, Value> {
        let numbers = &self.program.config.numbers;
        let result = match expr {
            Expr::Literal(value) => Some(*value),
            Expr::Place(place) => Some(self.read(place)?),
            Expr::Negate(operand) => numbers.negate(self.value(operand)?),
            Expr::Complement(operand) => {
                numbers.compute(self.value(operand)?, Operator::Xor, Value::Int(-1))
            }
            Expr::Binary(operator, operands) => {
                let left = self.value(&operands[0])?;
                numbers.compute(left, *operator, self.value(&operands[1])?)
            }
            Expr::Call(call, _) => self.call(call)?.ok_or(Exit::Failed)?.pop(),
        };
        result.ok_or(FAULT)
    }

    pub(super) fn values(&mut self, exprs: &'p [Expr]) -> Step<'p, Vec<Value>> {
        exprs.iter().map(|it| self.value(it)).collect()
    }

    pub(super) fn read(&mut self, place: &'p Place) -> Step<'p, Value> {
        self.cell(place, false).copied()
    }

    /// `new` gets the old value.
    pub(super) fn change(
        &mut self,
        place: &'p Place,
        new: impl FnOnce(Value) -> Option<Value>,
    ) -> Step<'p> {
        let cell = self.cell(place, true)?;
        *cell = new(*cell).ok_or(FAULT)?;
        Ok(())
    }

    fn cell(&mut self, place: &'p Place, is_written: bool) -> Step<'p, &mut Value> {
        let element = match &place.subscript {
            None => 0,
            Some(subscript) => match self.value(subscript)? {
                Value::Int(element @ 0..) => element as usize,
                _ => return Err(FAULT),
            },
        };
        let cells = match place.name {
            Name::Global(index) => {
                self.turns.access((index, element), is_written)?;
                &mut self.globals[index]
            }
            Name::Local(index) => &mut self.locals[index],
        };
        cells.get_mut(element).ok_or(FAULT)
    }

    /// The locals that the callee starts with.
    pub(super) fn frame(&mut self, call: &'p Call) -> Step<'p, Variables> {
        let mut frame = zeroed(&self.program.functions[call.function].locals);
        for (param, value) in frame.iter_mut().zip(self.values(&call.args)?) {
            param[0] = value;
        }
        Ok(frame)
    }

    /// The results, unless the call fails or is false.
    pub(super) fn call(&mut self, call: &'p Call) -> Step<'p, Option<Vec<Value>>> {
        let frame = self.frame(call)?;
        self.turns.enter(call.function)?;
        let callers = std::mem::replace(&mut self.locals, frame);
        let outcome = self.block(&self.program.functions[call.function].body);
        self.locals = callers;
        match outcome {
            Ok(()) => unreachable!("a function ends with a way out"),
            Err(Exit::Return(results)) => Ok(results),
            Err(exit) => Err(exit),
        }
    }

    pub(super) fn call_and_store(&mut self, call: &'p Call) -> Step<'p, bool> {
        let old_values = self.passed_back(call)?;
        let Some(results) = self.call(call)? else {
            return match self.passed_back(call)? == old_values {
                true => Ok(false),
                false => Err(FAULT),
            };
        };
        for (target, value) in call.results.iter().zip(results) {
            self.change(target, |_| Some(value))?;
        }
        Ok(true)
    }

    /// As GTA3script, an optional function is given the values of its targets, and stores them
    /// again if it fails. That has to change nothing.
    fn passed_back(&mut self, call: &'p Call) -> Step<'p, Vec<Value>> {
        let is_optional = self.program.functions[call.function].kind == FunctionKind::Optional;
        if !is_optional || !self.program.config.features.suit_gta3script() {
            return Ok(Vec::new());
        }
        call.results.iter().map(|it| self.read(it)).collect()
    }
}
