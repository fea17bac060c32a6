//! An address in a scenario: a number, or a name from the game's address book.

use std::fmt;

use scmc_dialects::address_book::{AddressBook, Kind};

use super::scalars::{FromScalar, deserialize_as_scalar};
use crate::Value;

deserialize_as_scalar!(Address);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Address {
    Number(u32),
    Name(String),
}

impl Address {
    pub fn resolve(&self, book: &AddressBook, kind: Kind) -> Result<u32, String> {
        let name = match self {
            Self::Number(number) => return Ok(*number),
            Self::Name(name) => name,
        };
        let mut entries = book.named(name);
        entries.retain(|it| it.kind == kind);
        let what = if kind == Kind::Function {
            "function"
        } else {
            "variable"
        };
        match &entries[..] {
            [only] => Ok(only.number),
            [] => Err(format!(
                "scmc knows no {what} {} in this game",
                name.escape_debug()
            )),
            [first, ..] => Err(format!(
                "several functions have this name: write one such as `{}`",
                book.full_name(first)
            )),
        }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(formatter, "0x{number:X}"),
            Self::Name(name) => formatter.write_str(name),
        }
    }
}

impl FromScalar for Address {
    const EXPECTED: &str = "an address or a name";

    fn from_scalar(value: Value) -> Result<Self, String> {
        match value {
            Value::Int(number) => Ok(Self::Number(number as u32)),
            Value::Text(name) => Ok(Self::Name(String::from_utf8_lossy(&name).into_owned())),
            other => Err(format!("{other} is not {}", Self::EXPECTED)),
        }
    }
}
