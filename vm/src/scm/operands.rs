//! Reading and writing operands. A cell is 32 untyped bits: the command decides what they mean.

use scmc_dialects::TextVariables;
use scmc_scm::binary::{Cell, Variable, Width, until_zero};

use super::code::{Argument, Instruction};
use super::guesses::Guess;
use super::machine::Machine;
use super::memory::SCRIPT_SPACE;
use crate::FaultKind::{BadArgument, IndexOutOfRange, StackOverflow};
use crate::outcome::Step;

/// Where San Andreas 1.0 keeps main.scm. Scripts count from there to reach the game's own memory.
const MAIN_IN_GAME: u32 = 0xA4_9960;

impl Argument {
    /// A text literal, or a variable that holds its characters.
    pub fn is_text(self) -> bool {
        matches!(self, Self::Text { .. }) || self.capacity().is_some()
    }

    /// The size of a text variable.
    pub fn capacity(self) -> Option<usize> {
        match self {
            Self::Var(it) if it.width != Width::Cell => Some(4 * it.width.cells() as usize),
            _ => None,
        }
    }
}

impl Machine<'_> {
    #[inline]
    pub fn cell_address(&self, cell: Cell) -> Step<u32> {
        match cell {
            Cell::Global(offset) => Ok(SCRIPT_SPACE + u32::from(offset)),
            Cell::Local(slot) => self.local_address(slot.into()),
            Cell::Timer(timer) => Ok(self.script().timers + 4 * u32::from(timer)),
        }
    }

    #[inline]
    pub fn local_address(&self, slot: u32) -> Step<u32> {
        let script = self.script();
        let (cell, cells) = (script.frame_base + slot, script.cells);
        if cell < cells {
            Ok(script.locals + 4 * cell)
        } else if script.frame_base > 0 {
            let message = format!("the live CALL frames need more than their {cells} cells");
            Err(StackOverflow.because(message))
        } else {
            let message = format!("the script has {cells} locals, so there is no {slot}@");
            Err(IndexOutOfRange.because(message))
        }
    }

    #[inline]
    pub fn address(&mut self, argument: Argument) -> Step<u32> {
        match argument {
            Argument::Var(Variable {
                cell,
                element: None,
                ..
            }) => self.cell_address(cell),
            Argument::Var(variable) => self.element_address(variable),
            _ => Err(BadArgument.because("a literal stands where a variable is needed")),
        }
    }

    fn element_address(&mut self, variable: Variable) -> Step<u32> {
        let first = self.cell_address(variable.cell)?;
        let Some(element) = variable.element else {
            return Ok(first);
        };
        let subscript = self.cell_address(element.subscript)?;
        let index = self.memory.cell(subscript)?;
        let (length, cells) = (element.length, index.wrapping_mul(variable.width.cells()));
        // San Andreas checks nothing, and `&0(0@,1i)` is the idiom for reaching any address.
        let is_idiom = length <= 1 && self.features.text_variables == TextVariables::Inline;
        if is_idiom {
            let address = first.wrapping_add(cells.wrapping_mul(4));
            let offset = address.wrapping_sub(SCRIPT_SPACE);
            let main_size = self.dialect.limits().main_size.unwrap_or(u32::MAX);
            let leaves_main = matches!(variable.cell, Cell::Global(_)) && offset >= main_size;
            return Ok(if leaves_main {
                self.usable_address(MAIN_IN_GAME.wrapping_add(offset), self.guess_at(subscript))
            } else {
                address
            });
        } else if index >= length.into() {
            let index = index as i32;
            let message = format!("index {index} is outside an array of {length} elements");
            return Err(IndexOutOfRange.because(message));
        }
        match variable.cell {
            Cell::Local(slot) => self.local_address(u32::from(slot) + cells),
            _ => Ok(first + 4 * cells),
        }
    }

    #[inline]
    pub fn number(&mut self, argument: Argument) -> Step<u32> {
        match argument {
            Argument::Int(value) => Ok(value as u32),
            Argument::Float(value) => Ok(value.to_bits()),
            Argument::Var(_) => {
                let address = self.address(argument)?;
                self.memory.cell(address)
            }
            Argument::Text { address, .. } => match self.features.text_variables {
                TextVariables::Offset => Ok(address - SCRIPT_SPACE),
                TextVariables::None if self.dialect.cleo().is_some() => {
                    let text = self.text(argument)?;
                    self.lasting_text(text)
                }
                _ => Err(BadArgument.because("a text stands where a number is needed")),
            },
        }
    }

    pub fn numbers(&mut self, arguments: &[Argument]) -> Step<Vec<u32>> {
        arguments.iter().map(|&it| self.number(it)).collect()
    }

    #[inline]
    pub fn int(&mut self, instruction: &Instruction<'_>, index: usize) -> Step<i32> {
        Ok(self.number(instruction.argument(index)?)? as i32)
    }

    #[inline]
    pub fn float(&mut self, instruction: &Instruction<'_>, index: usize) -> Step<f32> {
        Ok(f32::from_bits(self.number(instruction.argument(index)?)?))
    }

    #[inline]
    pub fn store(&mut self, target: Argument, bits: u32) -> Step {
        self.store_guess(target, bits, None)
    }

    #[inline]
    pub fn store_guess(&mut self, target: Argument, bits: u32, guess: Option<Guess>) -> Step {
        let address = self.address(target)?;
        self.guesses.mark(address, guess);
        self.memory.set_cell(address, bits)
    }

    /// A number here is a pointer, or in VCS an offset into the script.
    pub fn text(&mut self, argument: Argument) -> Step<Vec<u8>> {
        if let Argument::Text { address, length } = argument {
            return Ok(until_zero(self.memory.reserved(address, length.into())).to_vec());
        } else if let Some(capacity) = argument.capacity() {
            let address = self.address(argument)?;
            return Ok(until_zero(&self.memory.read(address, capacity)?).to_vec());
        }
        let number = self.pointer(argument)?;
        self.text_at(number)
    }

    pub fn text_at(&mut self, number: u32) -> Step<Vec<u8>> {
        match self.features.text_variables {
            TextVariables::Offset if number == 0 => Ok(Vec::new()),
            TextVariables::Offset => self.memory.text(SCRIPT_SPACE.wrapping_add(number)),
            _ => self.memory.text(number),
        }
    }

    /// Into a text variable, cut to its size, or else to where a number points.
    pub fn store_text(&mut self, target: Argument, text: &[u8]) -> Step {
        let terminated = [text, &[0]].concat();
        if let Some(capacity) = target.capacity() {
            let address = self.address(target)?;
            return (self.memory).write(address, &terminated[..terminated.len().min(capacity)]);
        } else if self.features.text_variables == TextVariables::Offset {
            let address = self.lasting_text(text.to_vec())?;
            return self.store(target, address - SCRIPT_SPACE);
        }
        let address = self.pointer(target)?;
        self.memory.write(address, &terminated)
    }

    pub fn write_padded(&mut self, address: u32, text: &[u8], size: usize) -> Step {
        let mut field = text.to_vec();
        field.resize(size, 0);
        self.memory.write(address, &field)
    }

    /// The address of a terminated copy that is never freed.
    pub fn lasting_text(&mut self, text: Vec<u8>) -> Step<u32> {
        if let Some(&address) = self.cleo.lasting_texts.get(&text) {
            return Ok(address);
        }
        let address = self.memory.allocate_text(&text)?;
        self.cleo.lasting_texts.insert(text, address);
        Ok(address)
    }
}
