//! The variables of a source, as a scenario or a debugger reads and sets them from outside.

use scmc_dialects::{TextVariables, Type};
use scmc_scm::binary::{Cell, Variable, Width};

use super::code::Argument;
use super::flow::frame_shift;
use super::machine::Machine;
use crate::Value;
use crate::outcome::Step;

/// Where a variable lies, and what it holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NamedVariable {
    pub cell: Cell,
    /// `None` if the source does not say.
    pub ty: Option<Type>,
    /// The number of elements, which is 1 unless it is an array.
    pub length: u32,
}

impl NamedVariable {
    /// `$12`, `3@`, `TIMERA` and `TIMERB`, which need no source.
    pub fn in_slot(name: &str) -> Option<Self> {
        let global = || name.strip_prefix('$')?.parse::<u16>().ok()?.checked_mul(4);
        let local = || name.strip_suffix('@')?.parse().ok();
        let timer = || {
            (0..)
                .zip(["TIMERA", "TIMERB"])
                .find(|it| it.1.eq_ignore_ascii_case(name))
        };
        let cell = (global().map(Cell::Global))
            .or_else(|| local().map(Cell::Local))
            .or_else(|| timer().map(|it| Cell::Timer(it.0)))?;
        Some(Self {
            cell,
            ty: None,
            length: u32::MAX,
        })
    }

    /// `value` as the variable would hold it, or `None` if it is of another type.
    pub(super) fn admit(&self, value: Value) -> Option<Value> {
        match (self.ty, value) {
            (Some(Type::Float), number @ Value::Int(_)) => Some(number.into_float()),
            (Some(Type::Text8 | Type::Text16), Value::Int(_) | Value::Float(_))
            | (Some(Type::Float), Value::Text(_))
            | (Some(Type::Int), Value::Float(_)) => None,
            (_, value) => Some(value),
        }
    }
}

impl<'a> Machine<'a> {
    /// The operand for one element, read as text or as a number. `None` if it is out of range.
    pub fn element(&self, variable: NamedVariable, index: u32, is_text: bool) -> Option<Argument> {
        let is_inline = is_text && self.features.text_variables == TextVariables::Inline;
        let width = match variable.ty {
            Some(Type::Text8) if is_inline => Width::Text8,
            Some(Type::Text16) | None if is_inline => Width::Text16,
            _ => Width::Cell,
        };
        let moved = |start: u16, unit: u64| {
            let distance = unit * u64::from(index) * u64::from(width.cells());
            u16::try_from(u64::from(start) + distance).ok()
        };
        let cell = match variable.cell {
            _ if index >= variable.length => None,
            Cell::Global(offset) => moved(offset, 4).map(Cell::Global),
            Cell::Local(slot) => moved(slot, 1).map(Cell::Local),
            Cell::Timer(_) => (index == 0).then_some(variable.cell),
        };
        Some(Argument::Var(Variable {
            cell: cell.filter(|&it| self.cell_address(it).is_ok())?,
            width,
            element: None,
        }))
    }

    /// A variable of one cell gets the address of a text.
    pub fn assign(&mut self, target: Argument, value: &Value) -> Step {
        let is_offset = self.features.text_variables == TextVariables::Offset;
        match value {
            Value::Text(text) if !target.is_text() && !is_offset => {
                let pointer = self.lasting_text(text.clone())?;
                self.store(target, pointer)
            }
            value => self.store_value(target, value, None),
        }
    }

    /// Works on the locals that the script in `slot` would have after `returns` returns.
    pub fn as_caller<T>(
        &mut self,
        slot: usize,
        returns: usize,
        work: impl FnOnce(&mut Self) -> Step<T>,
    ) -> Step<T> {
        let script = &self.scripts[slot];
        let mut left = script.calls();
        left.truncate(returns);
        let shift: u32 = left.iter().map(|it| frame_shift(&it.call)).sum();
        let first_began = left.last().map_or(u64::MAX, |it| it.began);
        let function = (script.functions.iter()).position(|it| it.entry.began >= first_began);
        let frame_base = script.frame_base;

        self.swap_locals(slot, function)?;
        let current = std::mem::replace(&mut self.current, slot);
        self.script_mut().frame_base = frame_base.saturating_sub(shift);
        let result = work(self);
        self.script_mut().frame_base = frame_base;
        self.current = current;
        self.swap_locals(slot, function)?;
        result
    }

    /// With those that one of CLEO's calls has saved.
    fn swap_locals(&mut self, slot: usize, function: Option<usize>) -> Step {
        let script = &mut self.scripts[slot];
        let Some(frame) = function.map(|index| &mut script.functions[index]) else {
            return Ok(());
        };
        let live = self.memory.read(script.locals, frame.locals.len())?;
        let cells = script.locals..script.locals + live.len() as u32;
        frame.guesses = (self.guesses).replace(cells, std::mem::take(&mut frame.guesses));
        (self.memory).write(script.locals, &std::mem::replace(&mut frame.locals, live))
    }
}
