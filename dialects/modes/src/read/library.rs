//! The classes and enums in the JSON files of the Sanny Builder Library.

use std::collections::HashMap;

use indexmap::IndexMap;
use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::Value;

use super::{ModeError, quoted};
use crate::store::facts::{Calls, Class, EnumValue, Facts};

#[derive(Deserialize)]
struct Library {
    extensions: Vec<Extension>,
    #[serde(default)]
    classes: Vec<ClassInfo>,
}

#[derive(Deserialize)]
struct Extension {
    #[serde(default)]
    commands: Vec<Command>,
}

#[derive(Deserialize)]
struct Command {
    id: Option<Id>,
    name: Option<String>,
    class: Option<String>,
    member: Option<String>,
    attrs: Option<Attributes>,
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
struct Id(u16);

impl TryFrom<String> for Id {
    type Error = String;

    fn try_from(id: String) -> Result<Id, String> {
        let opcode = u16::from_str_radix(&id, 16)
            .ok()
            .filter(|&opcode| opcode <= 0x7FFF);
        opcode
            .map(Id)
            .ok_or_else(|| format!("{} is not an opcode from 0000 to 7FFF", quoted(&id)))
    }
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Attributes {
    is_condition: bool,
    is_unsupported: bool,
}

#[derive(Deserialize)]
struct ClassInfo {
    name: String,
    extends: Option<String>,
}

type Enums = IndexMap<String, IndexMap<String, Value>>;

pub fn is_recognised(text: &str) -> bool {
    has_commands(text).unwrap_or(false) || parse::<Enums>(text).is_ok()
}

pub fn read(text: &str) -> Result<Facts, ModeError> {
    if has_commands(text)? {
        return Ok(Facts {
            classes: classes(parse(text)?),
            ..Facts::default()
        });
    }
    let mut facts = Facts::default();
    for (name, members) in parse::<Enums>(text)? {
        let members = enum_values(&name, members)?;
        facts.enums.insert(name, members);
    }
    Ok(facts)
}

fn has_commands(text: &str) -> Result<bool, ModeError> {
    Ok(parse::<HashMap<String, IgnoredAny>>(text)?.contains_key("extensions"))
}

fn parse<T: DeserializeOwned>(text: &str) -> Result<T, ModeError> {
    serde_json::from_str(text).map_err(|error| {
        let message = error.to_string();
        let cause = message
            .rsplit_once(" at line ")
            .map_or(&message[..], |(cause, _)| cause);
        ModeError {
            message: cause.to_owned(),
            line: u32::try_from(error.line()).ok().filter(|&line| line > 0),
        }
    })
}

fn classes(library: Library) -> IndexMap<String, Class> {
    // Keyed in lower case, so that two spellings of a name make one class.
    let mut classes: IndexMap<String, (String, Class)> = IndexMap::new();
    for info in library.classes {
        let class = Class {
            extends: info.extends.unwrap_or_default(),
            ..Class::default()
        };
        classes.insert(info.name.to_ascii_lowercase(), (info.name, class));
    }
    // Backwards, since the last definition of a member is the best.
    for command in library
        .extensions
        .into_iter()
        .flat_map(|extension| extension.commands)
        .rev()
    {
        let attributes = command.attrs.unwrap_or_default();
        let (Some(Id(opcode)), Some(class), Some(member)) =
            (command.id, command.class, command.member)
        else {
            continue;
        };
        if class.is_empty() || member.is_empty() || attributes.is_unsupported {
            continue;
        }
        let (_, class) = classes
            .entry(class.to_ascii_lowercase())
            .or_insert_with(|| (class, Class::default()));
        let members = if attributes.is_condition {
            &mut class.conditions
        } else {
            &mut class.methods
        };
        if let Calls::Several(calls) = members.entry(member).or_insert(Calls::Several(Vec::new())) {
            calls.push(Calls::Command {
                opcode,
                command: command.name.unwrap_or_default(),
            });
        }
    }
    classes.into_values().collect()
}

/// A member with no value follows the previous one; among strings it is its own name.
fn enum_values(
    name: &str,
    members: IndexMap<String, Value>,
) -> Result<IndexMap<String, EnumValue>, String> {
    let has_strings = members.values().any(Value::is_string);
    let mut values = IndexMap::new();
    let mut next = 0;
    for (member, value) in members {
        let value = match value {
            Value::String(text) => EnumValue::Text(text),
            Value::Null if has_strings => EnumValue::Text(member.clone()),
            Value::Null => EnumValue::Int(next),
            other => match other
                .as_i64()
                .filter(|&int| i32::try_from(int).is_ok() || u32::try_from(int).is_ok())
            {
                Some(int) => EnumValue::Int(int as i32),
                None => {
                    let member = quoted(&format!("{name}.{member}"));
                    return Err(format!(
                        "the value of {member} must be a 32-bit integer, a string or null"
                    ));
                }
            },
        };
        if let EnumValue::Int(int) = value {
            next = int.wrapping_add(1);
        }
        values.insert(member, value);
    }
    Ok(values)
}
