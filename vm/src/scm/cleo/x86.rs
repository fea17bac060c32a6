//! Interprets the small x86 routines that scripts keep in hex blocks: 32-bit moves, arithmetic and
//! jumps, on the simulated memory.

use crate::FaultKind::{BadAddress, Limit, NoWait, UnbalancedCall};
use crate::outcome::{Cause, Step};
use crate::scm::memory::Memory;

const EAX: usize = 0;
const ECX: usize = 1;
const ESP: usize = 4;
const EBP: usize = 5;
const STACK_SIZE: u32 = 1024;
const RETURN_ADDRESS: u32 = 0xDEAD_C0DE;
const MOST_STEPS: u32 = 100_000;

#[derive(Clone, Copy)]
enum Spot {
    Register(usize),
    Memory(u32),
}

struct Processor<'m> {
    memory: &'m mut Memory,
    registers: [u32; 8],
    at: u32,
    /// The flags, as the two numbers that were last compared.
    compared: (u32, u32),
    has_guessed: bool,
}

pub(super) struct Routine<'r> {
    pub address: u32,
    pub this: Option<u32>,
    pub arguments: &'r [u32],
    /// The object or an argument is made up.
    pub has_guess: bool,
}

pub(super) struct Exit {
    pub eax: u32,
    /// How many arguments the routine removed from the stack.
    pub removed: i32,
    /// It has worked with a made-up number.
    pub has_guessed: bool,
}

/// The fault is a [`Limit`] if scmc cannot tell what the routine does.
pub(super) fn run(memory: &mut Memory, routine: &Routine<'_>) -> Step<Exit> {
    let stack = (memory.allocate(STACK_SIZE as usize))
        .ok_or_else(|| Limit.because("the scripts have allocated more than 32 MiB"))?;
    let mut processor = Processor {
        memory,
        registers: [0; 8],
        at: routine.address,
        compared: (0, 0),
        has_guessed: routine.has_guess,
    };
    processor.registers[ECX] = routine.this.unwrap_or(0);
    processor.registers[ESP] = stack + STACK_SIZE;
    let result = match processor.call(routine.arguments) {
        Err(cause) if cause.kind == BadAddress && processor.has_guessed => Err(cannot_follow(
            "the machine code follows a pointer of the game",
        )),
        result => result,
    };
    memory.free(stack);
    result
}

fn cannot_follow(message: impl Into<String>) -> Box<Cause> {
    let help = "the call gives 0; a scenario can give the function's address an answer";
    Limit.because(message).with_help(help)
}

impl Processor<'_> {
    fn call(&mut self, arguments: &[u32]) -> Step<Exit> {
        arguments.iter().rev().try_for_each(|&it| self.push(it))?;
        let before = self.registers[ESP];
        self.push(RETURN_ADDRESS)?;
        for _ in 0..MOST_STEPS {
            self.memory.work += 4;
            if self.step()? {
                return Ok(Exit {
                    eax: self.registers[EAX],
                    removed: self.registers[ESP].wrapping_sub(before) as i32 / 4,
                    has_guessed: self.has_guessed,
                });
            }
        }
        Err(NoWait.because(format!(
            "the machine code runs {MOST_STEPS} steps and does not return"
        )))
    }

    /// Whether it has returned.
    fn step(&mut self) -> Step<bool> {
        let start = self.at;
        if self.memory.is_unknown(start) {
            return Err(cannot_follow("the machine code jumps into the game"));
        }
        let opcode = self.take(1)?;
        let (low, group) = (opcode as usize & 7, opcode as usize >> 3 & 7);
        let unknown = || {
            cannot_follow(format!(
                "scmc cannot run the machine code at 0x{start:X} ({opcode:02X})"
            ))
        };
        match opcode {
            0x00..0x40 if matches!(low, 1 | 3 | 5) => {
                let (register, other) = if low == 5 {
                    (EAX, Spot::Register(EAX))
                } else {
                    self.operands()?
                };
                let (target, value) = match low {
                    1 => (other, self.registers[register]),
                    3 => (Spot::Register(register), self.get(other)?),
                    _ => (other, self.take(4)?),
                };
                self.combine(group, target, value)?.ok_or_else(unknown)?;
            }
            0x40..0x48 => _ = self.combine(0, Spot::Register(low), 1)?,
            0x48..0x50 => _ = self.combine(5, Spot::Register(low), 1)?,
            0x50..0x58 => self.push(self.registers[low])?,
            0x58..0x60 => self.registers[low] = self.pop()?,
            0x70..=0x7F | 0xEB | 0xE9 => {
                let distance = if opcode == 0xE9 {
                    self.take(4)?
                } else {
                    self.take_signed_byte()?
                };
                if opcode >= 0x80 || self.holds(opcode).ok_or_else(unknown)? {
                    self.at = self.at.wrapping_add(distance);
                }
            }
            0x81 | 0x83 => {
                let (group, target) = self.operands()?;
                let value = if opcode == 0x81 {
                    self.take(4)?
                } else {
                    self.take_signed_byte()?
                };
                self.combine(group, target, value)?.ok_or_else(unknown)?;
            }
            0x85 | 0x89 | 0x8B | 0x8D => match (opcode, self.operands()?) {
                (0x85, (register, other)) => {
                    self.compared = (self.get(other)? & self.registers[register], 0)
                }
                (0x89, (register, other)) => self.set(other, self.registers[register])?,
                (0x8B, (register, other)) => self.registers[register] = self.get(other)?,
                (_, (register, Spot::Memory(address))) => self.registers[register] = address,
                _ => return Err(unknown()),
            },
            0x0F if self.take(1)? == 0xAF => {
                let (register, other) = self.operands()?;
                self.registers[register] = self.registers[register].wrapping_mul(self.get(other)?);
            }
            0x90 => {}
            0xB8..0xC0 => self.registers[low] = self.take(4)?,
            0xC7 => {
                let (_, target) = self.operands()?;
                let value = self.take(4)?;
                self.set(target, value)?;
            }
            0xC2 | 0xC3 => {
                let removed = if opcode == 0xC2 { self.take(2)? } else { 0 };
                if self.pop()? != RETURN_ADDRESS {
                    return Err(UnbalancedCall
                        .because("the machine code returns with its stack unbalanced"));
                }
                self.registers[ESP] = self.registers[ESP].wrapping_add(removed);
                return Ok(true);
            }
            _ => return Err(unknown()),
        }
        Ok(false)
    }

    /// ADD, OR, AND, SUB, XOR or CMP. `None` for the two that need the carry.
    fn combine(&mut self, group: usize, target: Spot, right: u32) -> Step<Option<()>> {
        let left = self.get(target)?;
        let result = match group {
            0 => left.wrapping_add(right),
            1 => left | right,
            4 => left & right,
            5 => left.wrapping_sub(right),
            6 => left ^ right,
            7 => left,
            _ => return Ok(None),
        };
        self.compared = if matches!(group, 5 | 7) {
            (left, right)
        } else {
            (result, 0)
        };
        self.set(target, result).map(Some)
    }

    /// The condition of a short jump. Its lowest bit inverts it.
    fn holds(&self, opcode: u32) -> Option<bool> {
        let (left, right) = self.compared;
        let holds = match opcode & 0xE {
            0x2 => left < right,
            0x4 => left == right,
            0x6 => left <= right,
            0x8 => (left.wrapping_sub(right) as i32) < 0,
            0xC => (left as i32) < right as i32,
            0xE => left as i32 <= right as i32,
            _ => return None,
        };
        Some(holds != (opcode & 1 == 1))
    }

    /// Reads a ModR/M byte and what follows it.
    fn operands(&mut self) -> Step<(usize, Spot)> {
        let fields = |byte: u32| (byte >> 6, byte as usize >> 3 & 7, byte as usize & 7);
        let (mode, register, mut base) = fields(self.take(1)?);
        if mode == 3 {
            return Ok((register, Spot::Register(base)));
        }
        let mut indexed = 0;
        if base == ESP {
            let (scale, index);
            (scale, index, base) = fields(self.take(1)?);
            indexed = if index == ESP {
                0
            } else {
                self.registers[index] << scale
            };
        }
        let address = match mode {
            0 if base == EBP => self.take(4)?,
            0 => self.registers[base],
            1 => self.registers[base].wrapping_add(self.take_signed_byte()?),
            _ => self.registers[base].wrapping_add(self.take(4)?),
        };
        Ok((register, Spot::Memory(address.wrapping_add(indexed))))
    }

    fn take(&mut self, size: u32) -> Step<u32> {
        let value = self.memory.number(self.at, size as usize)?;
        self.at = self.at.wrapping_add(size);
        Ok(value)
    }

    fn take_signed_byte(&mut self) -> Step<u32> {
        Ok(self.take(1)? as i8 as u32)
    }

    fn get(&mut self, spot: Spot) -> Step<u32> {
        match spot {
            Spot::Register(register) => Ok(self.registers[register]),
            Spot::Memory(address) => {
                self.has_guessed |= self.memory.is_unknown(address);
                self.memory.cell(address)
            }
        }
    }

    fn set(&mut self, spot: Spot, value: u32) -> Step {
        match spot {
            Spot::Register(register) => self.registers[register] = value,
            Spot::Memory(address) => self.memory.set_cell(address, value)?,
        }
        Ok(())
    }

    fn push(&mut self, value: u32) -> Step {
        self.registers[ESP] = self.registers[ESP].wrapping_sub(4);
        self.memory.set_cell(self.registers[ESP], value)
    }

    fn pop(&mut self) -> Step<u32> {
        let value = self.memory.cell(self.registers[ESP])?;
        self.registers[ESP] = self.registers[ESP].wrapping_add(4);
        Ok(value)
    }
}
