//! The commands that read, write and allocate memory.

use scmc_dialects::CleoKind;

use crate::FaultKind::{BadAddress, BadArgument};
use crate::Value;
use crate::outcome::Step;
use crate::scm::code::{Argument, Instruction};
use crate::scm::guesses::Guess;
use crate::scm::machine::Machine;
use crate::scm::memory::{Memory, SCRIPT_SPACE};
use crate::scm::operation::Access;

const SHARED_VARIABLES: u32 = 1024;
const MOST_SHARED_KEYS: usize = 1 << 20;

impl Access {
    /// When it reaches the game's memory. The script's own is its own affair.
    pub fn is_traced(self) -> bool {
        use Access::*;
        matches!(
            self,
            Read | Write | ReadWithOffset | WriteWithOffset | PortableRead | PortableWrite
        )
    }
}

impl<'a> Machine<'a> {
    pub fn access(&mut self, access: Access, instruction: &Instruction<'a>) -> Step {
        // CLEO for the PSP, PS2 and Android puts an output first.
        let is_reversed = instruction
            .command
            .params
            .first()
            .is_some_and(|it| it.is_output);
        let (input, output) = if is_reversed { (1, 0) } else { (0, 1) };
        match access {
            Access::Copy | Access::IsEqual => {
                let (from, to) = (
                    self.pointer(instruction.argument(0)?)?,
                    self.pointer(instruction.argument(1)?)?,
                );
                let size = self.size(instruction, 2)?;
                let bytes = if size > 0 {
                    self.memory.read(from, size)?
                } else {
                    Vec::new()
                };
                if access == Access::IsEqual {
                    let is_equal = size == 0 || bytes == self.memory.read(to, size)?;
                    self.conclude(instruction, is_equal);
                } else if size > 0 {
                    self.memory.write(to, &bytes)?;
                }
            }
            Access::Allocate => {
                let size = self.size(instruction, 0)?;
                let block = self.memory.allocate(size);
                self.cleo.blocks.extend(block);
                self.store(instruction.argument(1)?, block.unwrap_or(0))?;
                self.conclude(instruction, block.is_some());
            }
            Access::Free => {
                let address = self.int(instruction, 0)? as u32;
                // CLEO 4 ignores an address that it did not give out.
                let is_tolerated = self.features.cleo_call_saves_state && !self.is_strict()
                    || self.guess_in(instruction.argument(0)?).is_some();
                if self.cleo.blocks.remove(&address) {
                    self.memory.free(address);
                } else if address != 0 && !is_tolerated {
                    let message = format!("0x{address:X} was not allocated, or is already freed");
                    return Err(BadAddress.because(message));
                }
            }
            // It only keeps CLEO from freeing the block when the game ends.
            Access::Forget => {}
            Access::LabelPointer => {
                let address = match self.int(instruction, input)? {
                    label @ 0.. => SCRIPT_SPACE + label as u32,
                    label => {
                        self.code.units[self.resolve(label)?.unit].address + label.unsigned_abs()
                    }
                };
                self.store(instruction.argument(output)?, address)?;
            }
            Access::VariablePointer => {
                let address = self.address(instruction.argument(0)?)?;
                self.store(instruction.argument(1)?, address)?;
            }
            Access::GetShared | Access::SetShared => {
                let index = self.int(instruction, input)? as u32;
                let is_valid = match self.dialect.cleo_kind() {
                    // There the index is a key of any value.
                    CleoKind::Portable => self.cleo.shared_variables.len() < MOST_SHARED_KEYS,
                    _ => index < SHARED_VARIABLES,
                };
                if !is_valid {
                    return Err(BadArgument
                        .because(format!("there is no shared variable {}", index as i32)));
                } else if access == Access::SetShared {
                    let value = self.int(instruction, 1)? as u32;
                    self.cleo.shared_variables.insert(index, value);
                } else {
                    let value = self.cleo.shared_variables.get(&index).copied();
                    // Another mod may have set it.
                    let guess = value.is_none().then_some(Guess::SharedVariable(index));
                    self.store_guess(instruction.argument(output)?, value.unwrap_or(0), guess)?;
                }
            }
            _ => self.transfer(access, instruction)?,
        }
        Ok(())
    }

    fn size(&mut self, instruction: &Instruction<'a>, index: usize) -> Step<usize> {
        let size = self.int(instruction, index)?;
        usize::try_from(size).map_err(|_| BadArgument.because(format!("{size} is not a size")))
    }

    /// A read or a write. The trace shows its address, size and value.
    fn transfer(&mut self, access: Access, instruction: &Instruction<'a>) -> Step {
        let (address, offset, size, value) = match access {
            Access::Read => (0, None, 1, 3),
            Access::Write => (0, None, 1, 2),
            Access::PortableRead => (1, None, 2, 0),
            Access::PortableWrite => (0, None, 2, 1),
            _ => (0, Some(1), 2, 3),
        };
        let offset = offset.map_or(Ok(0), |index| self.int(instruction, index))?;
        let address = (self.pointer(instruction.argument(address)?)?).wrapping_add_signed(offset);
        let (size, operand) = (self.size(instruction, size)?, instruction.argument(value)?);
        let value = if matches!(
            access,
            Access::Read | Access::ReadWithOffset | Access::PortableRead
        ) {
            if size == 4 {
                self.fill_known_pointer(address)?;
            }
            let number = self.read_number(address, size)?;
            self.store_guess(operand, number, self.guess_at(address))?;
            Value::Int(number as i32)
        } else {
            let value = self.value(operand, None)?;
            let guess = self.guess_in(operand);
            self.write_operand(address, size, operand)?;
            self.guesses.mark(address, guess);
            value
        };
        if Memory::is_the_games(address) {
            self.trace(
                instruction,
                &[Value::Address(address), Value::Int(size as i32), value],
                None,
            );
        }
        Ok(())
    }

    fn read_number(&mut self, address: u32, size: usize) -> Step<u32> {
        match size {
            1 | 2 | 4 => self.memory.number(address, size),
            3 if self.is_cleo_5() => self.memory.number(address, size),
            5.. if self.is_cleo_5() => {
                Err(BadArgument.because(format!("a variable holds 4 bytes, not {size}")))
            }
            _ => Ok(0),
        }
    }

    fn write_operand(&mut self, address: u32, size: usize, source: Argument) -> Step {
        if size == 0 {
            return Ok(());
        } else if matches!(source, Argument::Text { .. }) && self.is_cleo_5() {
            let text = self.text(source)?;
            self.memory.fill(address, size, 0)?;
            return self.memory.write(address, &text[..text.len().min(size)]);
        }
        let bytes = self.number(source)?.to_le_bytes();
        match size {
            2 | 4 => self.memory.write(address, &bytes[..size]),
            // Any other size repeats the low byte, which is how scripts blank out game code.
            _ => self.memory.fill(address, size, bytes[0]),
        }
    }
}
