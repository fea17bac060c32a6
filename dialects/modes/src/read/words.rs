//! `keywords.txt` and `enums.txt`.

use indexmap::IndexMap;

use super::{ModeError, entries, opcode_in, quoted};
use crate::store::facts::{EnumValue, Facts};

/// Lines such as `004D=jf`.
pub fn read_keywords(text: &str) -> Result<Facts, ModeError> {
    let mut keywords = IndexMap::new();
    for (number, line) in entries(text) {
        let Some((opcode, name)) = line.split_once('=') else {
            let message = format!("expected a line like `004D=jf`, found {}", quoted(line));
            return Err(ModeError::at(number, message));
        };
        let opcode = opcode_in(opcode).map_err(|message| ModeError::at(number, message))?;
        keywords.insert(name.trim().to_ascii_lowercase(), opcode);
    }
    Ok(Facts {
        keywords,
        ..Facts::default()
    })
}

/// Blocks of `enum Name`, members, and `end`.
pub fn read_enums(text: &str) -> Result<Facts, ModeError> {
    let mut enums = IndexMap::new();
    let mut open: Option<(u32, &str, Members)> = None;
    let mut lines = entries(text).peekable();
    while let Some((number, line)) = lines.next() {
        let line = line.split_once("//").map_or(line, |(code, _)| code).trim();
        // KeyCode has a member `End`.
        let is_last = lines
            .peek()
            .is_none_or(|(_, next)| enum_name(next).is_some());
        let is_end = line == "end" || is_last && line.eq_ignore_ascii_case("end");
        match (&mut open, enum_name(line)) {
            (None, Some(name)) => open = Some((number, name, Vec::new())),
            (None, _) => {
                let message = format!("expected `enum` and a name, found {}", quoted(line));
                return Err(ModeError::at(number, message));
            }
            (Some((_, name, members)), _) if is_end => {
                let values = count_on(std::mem::take(members));
                enums.insert(name.to_ascii_lowercase(), ((*name).to_owned(), values));
                open = None;
            }
            (Some((_, _, members)), _) => {
                for written in line.split(',').filter(|it| !it.trim().is_empty()) {
                    members.push(member(written).map_err(|it| ModeError::at(number, it))?);
                }
            }
        }
    }
    if let Some((number, name, _)) = open {
        let message = format!("the enum {} has no `end`", quoted(name));
        return Err(ModeError::at(number, message));
    }
    Ok(Facts {
        enums: enums.into_values().collect(),
        ..Facts::default()
    })
}

fn enum_name(line: &str) -> Option<&str> {
    let (word, name) = line.split_once(char::is_whitespace)?;
    word.eq_ignore_ascii_case("enum").then(|| name.trim())
}

pub type Members = Vec<(String, Option<EnumValue>)>;

/// `Name`, `Name=5` or `Name="text"`.
pub fn member(written: &str) -> Result<(String, Option<EnumValue>), String> {
    let Some((name, value)) = written.split_once('=') else {
        return Ok((written.trim().to_owned(), None));
    };
    let value = value.trim();
    let number = match value.strip_prefix("0x") {
        Some(digits) => i64::from_str_radix(digits, 16).ok(),
        None => value.parse().ok(),
    };
    let text = value.strip_prefix('"').and_then(|it| it.strip_suffix('"'));
    let value = (text.map(|it| EnumValue::Text(it.to_owned())))
        .or_else(|| int_value(number?))
        .ok_or_else(|| {
            format!(
                "{} is neither a 32-bit integer nor a string in double quotes",
                quoted(value)
            )
        })?;
    Ok((name.trim().to_owned(), Some(value)))
}

pub fn int_value(number: i64) -> Option<EnumValue> {
    (i32::try_from(number).is_ok() || u32::try_from(number).is_ok())
        .then_some(EnumValue::Int(number as i32))
}

/// A member with no value follows the previous one; among strings it is its own name.
pub fn count_on(members: Members) -> IndexMap<String, EnumValue> {
    let has_strings = (members.iter()).any(|(_, value)| matches!(value, Some(EnumValue::Text(_))));
    let mut next = 0;
    let valued = members.into_iter().map(|(name, value)| {
        let value = value.unwrap_or_else(|| match has_strings {
            true => EnumValue::Text(name.clone()),
            false => EnumValue::Int(next),
        });
        if let EnumValue::Int(int) = value {
            next = int.wrapping_add(1);
        }
        (name, value)
    });
    valued.collect()
}
