//! The four ways to use an operand: reading and writing, as an integer and as a float.

use scmc_evt::word::{Bank, FIXED_POINT, Operand, from_fixed, to_fixed};

use super::machine::Machine;
use super::memory::word_after;
use crate::FaultKind::{BadArgument, IndexOutOfRange};
use crate::outcome::Step;

/// What a new script gets from its starter.
#[derive(Clone, Copy, Default)]
pub(super) struct Locals {
    pub words: [i32; 16],
    pub flags: [i32; 3],
    pub array: i32,
    pub flag_array: i32,
}

/// The variables of the map and of the save file, by bank. A byte has a word to itself.
pub(super) struct Shared(Vec<[i32; 512]>);

impl Default for Shared {
    fn default() -> Self {
        Self(vec![[0; 512]; Bank::ArrayVar as usize])
    }
}

fn is_word(bank: Bank) -> bool {
    matches!(bank, Bank::LocalVar | Bank::MapVar | Bank::ArrayVar)
}

impl Machine<'_> {
    /// For a flag, the word that has its bit.
    fn cell(&mut self, bank: Bank, index: i32) -> Step<&mut i32> {
        if !bank.has(index) {
            let message = format!("there is no {}({index})", bank.name());
            return Err(IndexOutOfRange.because(message));
        }
        let index = if bank.is_flag() { index / 32 } else { index };
        let locals = &mut self.scripts[self.current].locals;
        Ok(match bank {
            Bank::LocalVar => &mut locals.words[index as usize],
            Bank::LocalFlag => &mut locals.flags[index as usize],
            Bank::ArrayVar => self.memory.word(word_after(locals.array, index))?,
            Bank::ArrayFlag => self.memory.word(word_after(locals.flag_array, index))?,
            _ => &mut self.shared.0[bank as usize][index as usize],
        })
    }

    pub fn content(&mut self, bank: Bank, index: i32) -> Step<i32> {
        let cell = *self.cell(bank, index)?;
        Ok(if bank.is_flag() {
            cell >> (index % 32) & 1
        } else {
            cell
        })
    }

    /// Whether it is stored in fixed point.
    pub fn holds_float(&mut self, word: i32) -> Step<bool> {
        Ok(match Operand::of(word) {
            Operand::Int(_) => false,
            Operand::Float(_) => true,
            Operand::Variable(bank, index) => FIXED_POINT.contains(&self.content(bank, index)?),
        })
    }

    pub fn int_of(&mut self, word: i32) -> Step<i32> {
        Ok(match Operand::of(word) {
            Operand::Int(value) => value,
            Operand::Float(value) => value as i32,
            Operand::Variable(bank, index) => int_in(self.content(bank, index)?),
        })
    }

    pub fn float_of(&mut self, word: i32) -> Step<f32> {
        Ok(match Operand::of(word) {
            Operand::Int(value) => value as f32,
            Operand::Float(value) => value,
            Operand::Variable(bank @ (Bank::GameFlag | Bank::AreaFlag | Bank::ArrayFlag), _) => {
                return Err(misrouted(bank));
            }
            Operand::Variable(bank, index) => float_in(self.content(bank, index)?),
        })
    }

    pub fn set_int(&mut self, word: i32, value: i32) -> Step {
        let Operand::Variable(bank, index) = Operand::of(word) else {
            return Ok(());
        };
        let cell = self.cell(bank, index)?;
        *cell = match bank {
            _ if is_word(bank) => value,
            Bank::GameByte | Bank::AreaByte => (value as i8).into(),
            _ => *cell & !(1 << (index % 32)) | i32::from(value != 0) << (index % 32),
        };
        Ok(())
    }

    pub fn set_float(&mut self, word: i32, value: f32) -> Step {
        match Operand::of(word) {
            Operand::Variable(bank, _) if is_word(bank) => {
                let stored = to_fixed(value);
                if !FIXED_POINT.contains(&stored) {
                    let message = format!("{value:?} is out of the range of floats");
                    let help = "a variable holds those above -39062.5, up to 9765.625";
                    self.warn(*BadArgument.because(message).with_help(help));
                }
                self.set_int(word, stored)
            }
            Operand::Variable(Bank::LocalFlag | Bank::MapFlag, _) => {
                self.set_int(word, (value != 0.0).into())
            }
            Operand::Variable(bank, _) => Err(misrouted(bank)),
            _ => Ok(()),
        }
    }

    /// For an integer that was computed, and so is not meant as a float.
    pub fn set_result(&mut self, word: i32, value: i32) -> Step {
        if FIXED_POINT.contains(&value) {
            let message = format!("the integer {value} will be read back as a float");
            let help = "a variable cannot hold those from -269999999 to -220000000";
            self.warn(*BadArgument.because(message).with_help(help));
        }
        self.set_int(word, value)
    }
}

pub(super) fn int_in(content: i32) -> i32 {
    if FIXED_POINT.contains(&content) {
        from_fixed(content) as i32
    } else {
        content
    }
}

pub(super) fn float_in(content: i32) -> f32 {
    if content <= *FIXED_POINT.end() {
        from_fixed(content)
    } else {
        content as f32
    }
}

fn misrouted(bank: Bank) -> Box<crate::outcome::Cause> {
    let name = bank.name();
    BadArgument.because(format!(
        "used as a float, a {name} leads to the wrong memory"
    ))
}
