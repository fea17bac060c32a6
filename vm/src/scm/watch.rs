//! Looking into a run while it goes on, for a debugger or a count of what ran.

use std::ops::ControlFlow;

use scmc_dialects::Type;

use super::machine::Machine;
use super::script::Script;
use super::{NamedVariable, Place};
use crate::{Event, Fault, Value};

/// Is told of each thing that happens. The run waits for it, and ends if it breaks.
pub trait Watcher {
    /// Before each instruction.
    fn step(&mut self, _run: &mut Paused<'_, '_>) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// After each game command, with the place of its instruction.
    fn event(&mut self, _event: &Event<'_>, _place: Place) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// After each frame, also if every script has slept through it.
    fn frame(&mut self, _run: &mut Paused<'_, '_>) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// The run ends after this.
    fn fault(&mut self, _run: &mut Paused<'_, '_>, _fault: &Fault<Place>) {}
}

/// Counts from 1 in the order in which the scripts start, and is never used again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ScriptId(pub u64);

/// One level of a script's stack of GOSUBs and calls.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Level {
    pub script: ScriptId,
    /// How many returns away it is. 0 is where the script is now.
    pub returns: usize,
}

/// A run that stands still.
pub struct Paused<'m, 'a> {
    machine: &'m mut Machine<'a>,
    is_before_step: bool,
}

impl<'a> Paused<'_, 'a> {
    /// From 1.
    pub fn frame(&self) -> u32 {
        self.machine.frame
    }

    /// The script whose turn it is, or was last.
    pub fn current(&self) -> ScriptId {
        ScriptId(self.machine.script().serial)
    }

    /// Where the current script is: about to run this instruction, or else just after it.
    pub fn place(&self) -> Place {
        self.place_of(self.machine.script())
    }

    /// How many GOSUBs and calls of the script have not returned. `None` if it has ended.
    pub fn depth(&self, script: ScriptId) -> Option<usize> {
        Some(self.machine.scripts[self.slot_of(script)?].calls().len())
    }

    /// Those that are alive, oldest first, with their names.
    pub fn scripts(&self) -> Vec<(ScriptId, &str)> {
        let scripts = self.slots().map(|slot| &self.machine.scripts[slot]);
        scripts
            .map(|it| (ScriptId(it.serial), it.name.as_str()))
            .collect()
    }

    /// Where the script is, then the calls that led there. Empty if it has ended.
    pub fn stack(&self, script: ScriptId) -> Vec<Place> {
        let Some(script) = self.slot_of(script).map(|it| &self.machine.scripts[it]) else {
            return Vec::new();
        };
        let callers = script.callers().into_iter();
        let callers = callers.map(|at| self.machine.code.place(at));
        [self.place_of(script)].into_iter().chain(callers).collect()
    }

    /// Where the GOSUB or call of this level went. The outermost level has none.
    pub fn entry_of(&self, level: Level) -> Option<Place> {
        let calls = self.machine.scripts[self.slot_of(level.script)?].calls();
        Some(self.machine.code.place(calls.get(level.returns)?.target))
    }

    /// One element of a variable. `None` if the script has ended or has no such element.
    pub fn read(&mut self, level: Level, variable: NamedVariable, index: u32) -> Option<Value> {
        let is_text = matches!(variable.ty, Some(Type::Text8 | Type::Text16));
        let slot = self.slot_of(level.script)?;
        let value = self.machine.as_caller(slot, level.returns, |machine| {
            let Some(element) = machine.element(variable, index, is_text) else {
                return Ok(None);
            };
            let bits = machine.number(element)?;
            Ok(Some(match variable.ty {
                Some(Type::Int) => Value::Int(bits as i32),
                Some(Type::Float) => Value::Float(f32::from_bits(bits)),
                None => Value::of_untyped(bits),
                _ => (machine.text(element)).map_or(Value::Address(bits), Value::Text),
            }))
        });
        value.ok().flatten()
    }

    /// The text that a pointer leads to, if it leads anywhere.
    pub fn text_at(&mut self, pointer: u32) -> Option<Vec<u8>> {
        self.machine.text_at(pointer).ok()
    }

    /// Sets one element of a variable, or says why it cannot.
    pub fn write(
        &mut self,
        level: Level,
        variable: NamedVariable,
        index: u32,
        value: Value,
    ) -> Result<(), String> {
        let slot = self.slot_of(level.script).ok_or("the script has ended")?;
        let value = (variable.admit(value)).ok_or("the value is not of the variable's type")?;
        let outcome = self.machine.as_caller(slot, level.returns, |machine| {
            let is_text = matches!(value, Value::Text(_));
            let Some(element) = machine.element(variable, index, is_text) else {
                return Ok(Err("the variable is out of range".to_owned()));
            };
            match (&value, element.capacity()) {
                (Value::Text(text), Some(size)) if text.len() >= size => Ok(Err(format!(
                    "the variable holds at most {} characters",
                    size - 1
                ))),
                _ => machine.assign(element, &value).map(Ok),
            }
        });
        outcome.map_err(|cause| cause.message)?
    }

    /// A script that has ended itself may still be in its last turn.
    fn slots(&self) -> impl Iterator<Item = usize> {
        let script = self.machine.script();
        let dying = (!script.is_alive && script.is_in_turn).then_some(self.machine.current);
        self.machine.order.iter().copied().chain(dying)
    }

    fn slot_of(&self, script: ScriptId) -> Option<usize> {
        self.slots()
            .find(|&slot| self.machine.scripts[slot].serial == script.0)
    }

    fn place_of(&self, script: &Script<'a>) -> Place {
        let is_next = self.is_before_step && script.serial == self.machine.script().serial;
        (self.machine.code).place(if is_next { script.next } else { script.at })
    }
}

impl Machine<'_> {
    /// Does nothing if there is no watcher.
    pub(super) fn show_watcher(
        &mut self,
        is_before_step: bool,
        tell: impl FnOnce(&mut dyn Watcher, &mut Paused<'_, '_>) -> ControlFlow<()>,
    ) {
        let Some(watcher) = self.watcher.take() else {
            return;
        };
        // Looking costs the script nothing, or a long look would seem a loop with no WAIT.
        let work = self.memory.work;
        let mut paused = Paused {
            machine: self,
            is_before_step,
        };
        let flow = tell(watcher, &mut paused);
        self.host.is_stopped |= flow.is_break();
        self.memory.work = work;
        self.watcher = Some(watcher);
    }
}
