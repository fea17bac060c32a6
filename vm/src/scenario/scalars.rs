//! The small values of a scenario. Each is checked while it is read, which gives its error a place.

use std::fmt;
use std::marker::PhantomData;

use serde::{Deserialize, Deserializer, de};

use crate::Value;

/// What can be made of one YAML scalar.
pub(super) trait FromScalar: Sized {
    const EXPECTED: &str;

    fn from_scalar(value: Value) -> Result<Self, String>;

    fn from_bytes(_: Vec<u8>) -> Option<Self> {
        None
    }
}

struct ScalarVisitor<T>(PhantomData<T>);

impl<'de, T: FromScalar> de::Visitor<'de> for ScalarVisitor<T> {
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(T::EXPECTED)
    }

    fn visit_bool<E: de::Error>(self, value: bool) -> Result<T, E> {
        self.visit_i64(value.into())
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<T, E> {
        let int = int_of(value).ok_or_else(|| E::custom("the number does not fit in 32 bits"))?;
        T::from_scalar(Value::Int(int)).map_err(E::custom)
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<T, E> {
        self.visit_i64(value.try_into().unwrap_or(i64::MAX))
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<T, E> {
        T::from_scalar(Value::Float(value as f32)).map_err(E::custom)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        T::from_scalar(Value::Text(text.into())).map_err(E::custom)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, list: A) -> Result<T, A::Error> {
        let wrong = || de::Error::invalid_type(de::Unexpected::Seq, &self);
        T::from_bytes(Vec::new()).ok_or_else(wrong)?;
        let bytes = Deserialize::deserialize(de::value::SeqAccessDeserializer::new(list))?;
        T::from_bytes(bytes).ok_or_else(wrong)
    }
}

pub(super) fn read_scalar<'de, T: FromScalar, D: Deserializer<'de>>(
    from: D,
) -> Result<T, D::Error> {
    from.deserialize_any(ScalarVisitor(PhantomData))
}

macro_rules! deserialize_as_scalar {
    ($($name:ty),*) => {$(
        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                $crate::scenario::scalars::read_scalar(from)
            }
        }
    )*};
}
pub(super) use deserialize_as_scalar;

deserialize_as_scalar!(Literal, Contents, Counts);

/// Signed or not, as long as it has 32 bits.
pub(super) fn int_of(value: i64) -> Option<i32> {
    (i64::from(i32::MIN)..=i64::from(u32::MAX))
        .contains(&value)
        .then_some(value as i32)
}

#[derive(Clone, Debug)]
pub(crate) struct Literal(pub Value);

impl FromScalar for Literal {
    const EXPECTED: &str = "a number or a text";

    fn from_scalar(value: Value) -> Result<Self, String> {
        Ok(Self(value))
    }
}

/// The bytes at an address.
#[derive(Debug)]
pub(crate) struct Contents(pub Vec<u8>);

impl FromScalar for Contents {
    const EXPECTED: &str = "a number, a text or a list of bytes";

    fn from_scalar(value: Value) -> Result<Self, String> {
        Ok(Self(match value {
            Value::Text(text) => [text, vec![0]].concat(),
            number => number.int().to_le_bytes().into(),
        }))
    }

    fn from_bytes(bytes: Vec<u8>) -> Option<Self> {
        Some(Self(bytes))
    }
}

/// A whole number from 1 to `MOST`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounded<const MOST: u32>(pub u32);

impl<const MOST: u32> FromScalar for Bounded<MOST> {
    const EXPECTED: &str = "a whole number";

    fn from_scalar(value: Value) -> Result<Self, String> {
        match value {
            Value::Int(number @ 1..) if number as u32 <= MOST => Ok(Self(number as u32)),
            _ if MOST == 1 => Err(format!("this scmc reads only 1, not {value}")),
            _ => Err(format!("{value} is not a whole number from 1 to {MOST}")),
        }
    }
}

impl<'de, const MOST: u32> Deserialize<'de> for Bounded<MOST> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        read_scalar(from)
    }
}

/// Frames or calls, both ends included: `3`, `3..5`, `3..` or `..5`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Counts {
    first: u32,
    last: u32,
}

impl Default for Counts {
    fn default() -> Self {
        Self {
            first: 1,
            last: u32::MAX,
        }
    }
}

impl Counts {
    pub fn contains(self, count: u32) -> bool {
        (self.first..=self.last).contains(&count)
    }

    pub(super) fn parse(text: &str) -> Option<Self> {
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        let end = |text: &str, absent: u32| match text.trim() {
            "" => Some(absent),
            digits => digits.parse().ok(),
        };
        let (first, last) = (end(first, 1)?, end(last, u32::MAX)?);
        (1..=last).contains(&first).then_some(Self { first, last })
    }
}

impl FromScalar for Counts {
    const EXPECTED: &str = "a number or a range such as 3..5";

    fn from_scalar(value: Value) -> Result<Self, String> {
        let written = value.to_string();
        Self::parse(written.trim_matches('"'))
            .ok_or_else(|| format!("{written} is not {}; counting starts at 1", Self::EXPECTED))
    }
}
