//! What a script asks of the game, one event at a time.

use std::fmt::{self, Write};
use std::ops::Range;

/// A cell has no type. As integers these lie around a billion, which few scripts mean.
const PLAUSIBLE_FLOATS: Range<f32> = 0.001..1e6;

/// An argument or a result of a command.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    Int(i32),
    Float(f32),
    /// In the script's own code page.
    Text(Vec<u8>),
    Address(u32),
}

impl Value {
    /// What a cell most likely holds.
    pub(crate) fn of_untyped(bits: u32) -> Self {
        match f32::from_bits(bits) {
            float if PLAUSIBLE_FLOATS.contains(&float.abs()) => Self::Float(float),
            _ => Self::Int(bits as i32),
        }
    }

    /// The 32 bits that a variable would hold. Text has none.
    pub(crate) fn bits(&self) -> Option<u32> {
        match *self {
            Self::Int(value) => Some(value as u32),
            Self::Float(value) => Some(value.to_bits()),
            Self::Address(value) => Some(value),
            Self::Text(_) => None,
        }
    }

    pub(crate) fn int(&self) -> i32 {
        self.bits().unwrap_or(0) as i32
    }

    /// For a place that holds a float, where a scenario may write `2` for `2.0`.
    pub(crate) fn into_float(self) -> Self {
        match self {
            Self::Int(value) => Self::Float(value as f32),
            other => other,
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int(value) => value.fmt(formatter),
            Self::Float(value) => write!(formatter, "{value:?}"),
            Self::Address(value) => write!(formatter, "0x{value:X}"),
            Self::Text(bytes) => {
                formatter.write_char('"')?;
                for &byte in bytes {
                    match byte {
                        b'"' | b'\\' => write!(formatter, "\\{}", char::from(byte))?,
                        b' '..=b'~' => formatter.write_char(char::from(byte))?,
                        _ => write!(formatter, "\\x{byte:02X}")?,
                    }
                }
                formatter.write_char('"')
            }
        }
    }
}

/// One game command. It displays as a line of `scmc run --trace`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Event<'a> {
    /// From 1.
    pub frame: u32,
    /// The script's name, in lower case.
    pub script: &'a str,
    pub command: &'a str,
    /// In the order of the operands. An output has the value that it was given.
    pub arguments: &'a [Value],
    /// The answer to a condition, before any NOT.
    pub condition: Option<bool>,
    /// For a call of one of the game's functions, its name in the address book.
    pub function: Option<&'a str>,
}

impl Event<'_> {
    /// The command and its arguments.
    pub fn call(&self) -> impl fmt::Display {
        Call(self)
    }
}

struct Call<'a>(&'a Event<'a>);

impl fmt::Display for Call<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0.command)?;
        (self.0.arguments.iter()).try_for_each(|value| write!(formatter, " {value}"))
    }
}

impl fmt::Display for Event<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let answer = match self.condition {
            Some(true) => "yes",
            Some(false) => "no ",
            None => "-  ",
        };
        let Self { frame, script, .. } = self;
        write!(formatter, "{frame:>5} {script:<8} {answer} {}", Call(self))?;
        (self.function.iter()).try_for_each(|name| write!(formatter, "  // {name}"))
    }
}
