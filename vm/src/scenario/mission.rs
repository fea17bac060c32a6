//! A mission in a scenario: its number, or its name in the source.

use std::fmt;

use scmc_dialects::DialectError;

use super::Scenario;
use super::scalars::{FromScalar, deserialize_as_scalar};
use crate::Value;

deserialize_as_scalar!(Mission);

#[derive(Clone, Debug)]
pub(crate) enum Mission {
    Number(u32),
    Name(String),
}

impl FromScalar for Mission {
    const EXPECTED: &str = "a mission's number or name";

    fn from_scalar(value: Value) -> Result<Self, String> {
        match value {
            Value::Int(number @ 0..) => Ok(Self::Number(number as u32)),
            Value::Text(name) => Ok(Self::Name(String::from_utf8_lossy(&name).into_owned())),
            other => Err(format!("{other} is not {}", Self::EXPECTED)),
        }
    }
}

impl fmt::Display for Mission {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(formatter),
            Self::Name(name) => name.fmt(formatter),
        }
    }
}

impl Scenario {
    /// Gives the missions that the events name their numbers. `number_of` may say why it cannot.
    pub fn resolve_missions(
        &mut self,
        number_of: &dyn Fn(&str) -> Result<u32, String>,
    ) -> Result<(), DialectError> {
        for index in 0..self.events.len() {
            if let Some(Mission::Name(name)) = &self.events[index].mission {
                let number = number_of(name)
                    .map_err(|problem| self.error_at_word("mission", name, problem))?;
                self.events[index].mission = Some(Mission::Number(number));
            }
        }
        Ok(())
    }
}
