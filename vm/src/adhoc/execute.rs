//! One instruction.

use scmc_adhoc::binary::{Instruction, Op, Sym, state};

use super::heap::{Item, Place};
use super::machine::{Machine, shown};
use super::operators;
use crate::FaultKind::*;
use crate::outcome::{Cause, Step};

pub(super) fn unsupported(what: impl std::fmt::Display) -> Box<Cause> {
    let help = "it runs numbers, arrays, statics and functions, which is what scmc builds";
    Limit
        .because(format!("the interpreter does not have {what}"))
        .with_help(help)
}

impl<'a> Machine<'a> {
    pub fn execute(&mut self, instruction: &'a Instruction) -> Step {
        let (script, number) = (self.script, instruction.number());
        let text = instruction
            .path()
            .last()
            .map_or(&[][..], |&it| &script.symbols[it]);
        let result = match instruction.op {
            Op::Nop | Op::SourceFile => return Ok(()),
            Op::NilConst => Item::Nil,
            Op::VoidConst => Item::Void,
            Op::BoolConst => Item::Bool(number != 0),
            Op::IntConst => Item::Int(number),
            Op::FloatConst => Item::Float(f32::from_bits(number as u32)),
            Op::StringConst => Item::Text(text),
            Op::StringPush if number == 0 => Item::Text(&[]),
            Op::ArrayConst => Item::Array(self.heap.add(Vec::new())),
            Op::ArrayConstOld => {
                let values = self.pop_values(number)?;
                Item::Array(self.heap.add(values))
            }
            Op::ArrayPush => {
                let (value, array) = (self.pop_value()?, self.pop_array()?);
                self.heap.append(array, value);
                Item::Array(array)
            }
            Op::VariablePush => Item::Place(self.variable(instruction)?),
            Op::VariableEval => self.variable(instruction).and_then(|it| self.load(it))?,
            Op::ElementPush => Item::Place(self.element()?),
            Op::ElementEval => self.element().and_then(|it| self.load(it))?,
            Op::Eval => self.pop_value()?,
            Op::AttributeEval | Op::AttributePush => operators::method(text, self.pop_value()?)?,
            Op::Assign | Op::AssignOld => {
                self.assign(instruction.op == Op::Assign && self.is_modern())?
            }
            Op::AssignPop => return self.assign(true).map(drop),
            Op::Pop | Op::PopOld => return self.pop_value().map(|it| self.call.last_popped = it),
            Op::BinaryOperator if text == b"[]" => Item::Place(self.element()?),
            Op::BinaryOperator => {
                let right = self.pop_value()?;
                operators::binary(text, self.pop_value()?, right)?
            }
            Op::BinaryAssignOperator => {
                let (right, place) = (self.pop_value()?, self.pop_place()?);
                let cell = self.cell(place)?;
                *cell = operators::binary(text, *cell, right)?;
                *cell
            }
            Op::UnaryOperator => operators::unary(text, self.pop_value()?)?,
            Op::UnaryAssignOperator => {
                let place = self.pop_place()?;
                operators::count(text, self.cell(place)?)?
            }
            Op::Jump => return self.jump(number),
            Op::JumpIfTrue | Op::JumpIfFalse => {
                let is_taken = self.pop_value()?.is_true() == (instruction.op == Op::JumpIfTrue);
                return if is_taken { self.jump(number) } else { Ok(()) };
            }
            Op::LogicalAnd | Op::LogicalOr | Op::LogicalAndOld | Op::LogicalOrOld => {
                let (op, value) = (instruction.op, self.pop_value()?);
                if value.is_true() == matches!(op, Op::LogicalOr | Op::LogicalOrOld) {
                    self.jump(number)?;
                } else if matches!(op, Op::LogicalAnd | Op::LogicalOr) {
                    return Ok(());
                }
                value
            }
            Op::Leave => {
                let cleared = self.locals[self.call.first_local..]
                    .iter_mut()
                    .skip(number as u32 as usize);
                self.work += cleared.len() as u64 / 16;
                cleared.for_each(|it| *it = Item::Nil);
                return Ok(());
            }
            Op::StaticDefine => return self.define(instruction, Item::Nil),
            Op::FunctionDefine => return self.define_function(instruction),
            Op::Call | Op::CallOld => return self.call_with(number),
            Op::Print => self.pop_values(number).and_then(|it| self.print(&it))?,
            Op::SetState | Op::SetStateOld => return self.set_state(number),
            op => return Err(unsupported(op.name())),
        };
        self.push(result)
    }

    fn jump(&mut self, target: i32) -> Step {
        self.call.next = target as u32 as usize;
        if self.call.next >= self.call.frame.code.len() {
            return Err(BadJump.because(format!("the frame has no instruction {target}")));
        }
        Ok(())
    }

    /// A table may hold one text twice, and it is the text that names a static.
    fn static_named(&mut self, name: Sym) -> Sym {
        let symbols = &self.script.symbols;
        self.work += symbols[name].len() as u64 / 64;
        symbols.find(&symbols[name]).unwrap_or(name)
    }

    fn variable(&mut self, instruction: &Instruction) -> Step<Place> {
        let (frame, slot) = (self.call.frame, instruction.number());
        let (kind, count, place) = match *instruction.path() {
            [_] => (
                "local",
                frame.locals,
                Place::Local(self.call.first_local + slot.max(0) as usize),
            ),
            [.., name] => {
                let count = if self.is_modern() {
                    frame.statics
                } else {
                    frame.locals
                };
                ("static", count, Place::Static(self.static_named(name)))
            }
            [] => return Err(BadInstruction.because("the variable has no name")),
        };
        if !(0..count).contains(&slot) {
            return Err(BadAddress.because(format!(
                "{kind} slot {slot} is not among the frame's {count}"
            )));
        }
        Ok(place)
    }

    fn pop_array(&mut self) -> Step<usize> {
        match self.pop_value()? {
            Item::Array(id) => Ok(id),
            other => Err(BadArgument.because(format!("{} is used as an array", other.kind()))),
        }
    }

    fn element(&mut self) -> Step<Place> {
        let (key, array) = (self.pop_value()?, self.pop_array()?);
        let length = self.heap.arrays[array].len();
        match key {
            Item::Int(index) if (index as u32 as usize) < length => {
                Ok(Place::Element(array, index as usize))
            }
            Item::Int(index) => {
                Err(IndexOutOfRange
                    .because(format!("index {index} is outside an array of {length}")))
            }
            other => Err(BadArgument.because(format!("{} is used as an index", other.kind()))),
        }
    }

    fn assign(&mut self, is_place_on_top: bool) -> Step<Item<'a>> {
        let (place, value) = if is_place_on_top {
            (self.pop_place()?, self.pop_value()?)
        } else {
            let value = self.pop_value()?;
            (self.pop_place()?, value)
        };
        *self.cell(place)? = value;
        Ok(value)
    }

    fn define(&mut self, instruction: &Instruction, value: Item<'a>) -> Step {
        for &name in instruction.path() {
            let name = self.static_named(name);
            self.statics[name.0 as usize] = Some(value);
        }
        Ok(())
    }

    fn define_function(&mut self, instruction: &'a Instruction) -> Step {
        let Some(frame) = instruction
            .frame()
            .filter(|it| it.captures.is_empty() && !it.has_rest)
        else {
            return Err(unsupported("captures or rest parameters"));
        };
        let count = frame.parameters.len();
        self.work += count as u64 / 4;
        let defaults = match self.script.version {
            ..7 => vec![Item::Nil; count],
            _ => self.pop_values(count as i32)?,
        };
        let defaults = self.heap.add(defaults);
        self.define(instruction, Item::Function(frame, defaults))
    }

    fn call_with(&mut self, count: i32) -> Step {
        let mut arguments = self.pop_values(count)?;
        let result = match (self.pop_value()?, &arguments[..]) {
            (Item::Function(frame, defaults), _) => {
                let Some(missing) = self.heap.arrays[defaults].get(arguments.len()..) else {
                    let most = frame.parameters.len();
                    return Err(BadArgument
                        .because(format!("the function takes {most} arguments, not {count}")));
                };
                arguments.extend(missing);
                return self.enter(frame, arguments);
            }
            (Item::Native(command), _) => self.call_native(command, &arguments)?,
            (Item::IntResult(value), []) => Item::Int(value),
            (Item::FloatResult(value), []) => Item::Float(value),
            (Item::Sleep, &[Item::Int(seconds)]) => self.sleep(seconds.into()),
            (Item::Sleep, &[Item::Float(seconds)]) => self.sleep(seconds.into()),
            (other, _) => {
                return Err(BadArgument.because(format!(
                    "{} cannot be called with these arguments",
                    other.kind()
                )));
            }
        };
        self.push(result)
    }

    fn sleep(&mut self, seconds: f64) -> Item<'a> {
        self.wake_time = self.now().saturating_add((seconds * 1000.0).round() as i64);
        self.is_waiting = true;
        Item::Void
    }

    fn set_state(&mut self, new: i32) -> Step {
        let value = match new {
            state::RETURN | state::YIELD if self.is_modern() => self.pop_value()?,
            _ => self.call.last_popped,
        };
        match new {
            state::RETURN => return self.leave(value),
            state::YIELD => self.is_waiting = true,
            state::EXIT if self.callers.len() == 1 => self.has_ended = true,
            state::EXIT => return Err(unsupported("EXIT inside a call")),
            _ => return Err(unsupported(format_args!("state {new}"))),
        }
        Ok(())
    }
}

pub(super) fn unsupported_on(name: &[u8], kinds: &str) -> Box<Cause> {
    let help = "what the games do here is not known, and scmc builds no such code";
    BadArgument
        .because(format!(
            "the interpreter has no {} for {kinds}",
            shown(name)
        ))
        .with_help(help)
}
