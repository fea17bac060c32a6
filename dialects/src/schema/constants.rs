//! A group's constants: `A B C=5 D`, where a name with no value follows the one before.

use serde::Deserialize;
use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};

use super::check_name;

#[derive(Debug, Default)]
pub struct ConstantList(pub Vec<(String, i32)>);

/// Decimal or `0x` hexadecimal. Values above `i32::MAX` wrap, as flags and addresses need.
pub fn parse_integer(text: &str) -> Result<i32, String> {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (digits, radix) = match digits
        .strip_prefix("0x")
        .or_else(|| digits.strip_prefix("0X"))
    {
        Some(hex) => (hex, 16),
        None => (digits, 10),
    };
    match u32::from_str_radix(digits, radix) {
        Ok(value) if !text.starts_with('-') => Ok(value as i32),
        Ok(value) if value <= 1 << 31 => Ok((value as i32).wrapping_neg()),
        _ => Err(format!("`{text}` is not a 32-bit integer")),
    }
}

impl ConstantList {
    fn push(&mut self, name: &str, value: Option<&str>) -> Result<(), String> {
        let value = match value {
            Some(text) => parse_integer(text)?,
            None => self.0.last().map_or(0, |(_, last)| last.wrapping_add(1)),
        };
        self.0.push((check_name(name)?.to_owned(), value));
        Ok(())
    }

    fn push_words(&mut self, text: &str) -> Result<(), String> {
        let words = text.split(|c: char| c.is_whitespace() || c == ',');
        words
            .filter(|word| !word.is_empty())
            .try_for_each(|word| match word.split_once('=') {
                Some(("", _) | (_, "")) => {
                    Err("write a constant as NAME=value, with no spaces".into())
                }
                Some((name, value)) => self.push(name, Some(value)),
                None => self.push(word, None),
            })
    }
}

impl<'de> Deserialize<'de> for ConstantList {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<ConstantList, D::Error> {
        deserializer.deserialize_any(ConstantList::default())
    }
}

impl<'de> Visitor<'de> for ConstantList {
    type Value = ConstantList;

    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("constants, such as `RED GREEN BLUE=5`")
    }

    fn visit_str<E: de::Error>(mut self, text: &str) -> Result<ConstantList, E> {
        self.push_words(text).map_err(E::custom)?;
        Ok(self)
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<ConstantList, A::Error> {
        while let Some(item) = items.next_element::<String>()? {
            self.push_words(&item).map_err(de::Error::custom)?;
        }
        Ok(self)
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut entries: A) -> Result<ConstantList, A::Error> {
        while let Some((name, value)) = entries.next_entry::<String, String>()? {
            self.push(&name, Some(&value)).map_err(de::Error::custom)?;
        }
        Ok(self)
    }
}
