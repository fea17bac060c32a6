//! The classes and enums in the JSON files of the Sanny Builder Library.

use std::collections::HashMap;

use indexmap::IndexMap;
use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::Value;

use super::classes::Classes;
use super::{ModeError, opcode_in, quoted, words};
use crate::store::facts::{Calls, EnumValue, Facts};
use crate::{Mode, Style};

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
        opcode_in(&id).map(Id)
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

pub fn read(text: &str, mode: &Mode) -> Result<Facts, ModeError> {
    if has_commands(text)? {
        return Ok(classes(parse(text)?, mode));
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

/// What the mode has already keeps its rank, so the stock Library changes nothing.
fn classes(library: Library, mode: &Mode) -> Facts {
    let mut classes = Classes::default();
    for info in library.classes {
        classes.named(&info.name).extends = info.extends.unwrap_or_default();
    }
    for command in library.extensions.into_iter().flat_map(|it| it.commands) {
        let attributes = command.attrs.unwrap_or_default();
        let (Some(Id(opcode)), Some(class), Some(member)) =
            (command.id, command.class, command.member)
        else {
            continue;
        };
        let is_known = mode.class(class.as_bytes()).is_some_and(|class| {
            let mut forms = class.members_named(member.as_bytes());
            forms.any(|form| form.opcode == opcode || mode.style() == Style::Ini)
        });
        if !(class.is_empty() || member.is_empty() || attributes.is_unsupported || is_known) {
            let command = command.name.unwrap_or_default();
            let call = Calls::Command { opcode, command };
            classes.add_call(&class, &member, attributes.is_condition, call);
        }
    }
    classes.into_facts()
}

fn enum_values(
    name: &str,
    members: IndexMap<String, Value>,
) -> Result<IndexMap<String, EnumValue>, String> {
    let read = |(member, value): (String, Value)| match value {
        Value::String(text) => Ok((member, Some(EnumValue::Text(text)))),
        Value::Null => Ok((member, None)),
        other => match other.as_i64().and_then(words::int_value) {
            Some(value) => Ok((member, Some(value))),
            None => Err(format!(
                "the value of {} must be a 32-bit integer, a string or null",
                quoted(&format!("{name}.{member}"))
            )),
        },
    };
    let members: Result<_, String> = members.into_iter().map(read).collect();
    members.map(words::count_on)
}
