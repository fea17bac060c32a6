//! What only a person can decide about a port. One answer settles every place that asks.

use std::fmt;
use std::str::FromStr;

use scmc_dialects::{Command, Dialect};
use scmc_ir::Span;

use crate::meanings::MODEL;

/// It displays as its key in a rules file, which is a stored format.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Question {
    /// A default model or a map object, in upper case.
    Model(String),
    Constant(String),
    /// A number that stands for a member of the group.
    Number {
        group: String,
        number: i32,
    },
    /// The left side of a rule.
    Command(String),
    Address(u32),
    /// A cell of the game's main script.
    Global(u32),
    /// The file name of a DLL or an ASI plugin, in lower case.
    Library(String),
}

/// A question, with what the report says at its first place.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct OpenQuestion {
    pub question: Question,
    pub message: String,
    pub help: Option<String>,
    pub places: Vec<Span>,
}

impl Question {
    pub(crate) fn about_name(name: &str, group: &str) -> Self {
        match group {
            MODEL => Self::Model(name.to_ascii_uppercase()),
            _ => Self::Constant(name.to_ascii_uppercase()),
        }
    }

    /// Each argument gets a word, which the answer can use.
    pub(crate) fn about_command(command: &Command, dialect: &Dialect) -> Self {
        let mut words = vec![command.name.to_owned()];
        for index in 0..command.params.len() {
            let is_word = |name: &String| {
                name.starts_with(|first: char| first.is_ascii_lowercase())
                    && name
                        .chars()
                        .all(|it| it.is_ascii_alphanumeric() || it == '_')
                    && !words.contains(name)
            };
            let name = dialect.param_name(command.id, index).map(str::to_owned);
            words.push(name.filter(is_word).unwrap_or(format!("a{}", index + 1)));
        }
        Self::Command(words.join(" "))
    }

    /// The form of an answer.
    pub fn advice(&self) -> &'static str {
        match self {
            Self::Model(_) => "Answer with a model's name or number.",
            Self::Constant(_) | Self::Number { .. } => "Answer with a name or a number.",
            Self::Command(_) => {
                "Answer with a command and its arguments, or with `skip` (for a condition, `true` or `false`)."
            }
            Self::Address(_) => "Answer with the address in the other game.",
            Self::Global(_) => {
                "Answer with the other game's variable, such as $PLAYER_CHAR or $409."
            }
            Self::Library(_) => {
                "Answer with the file name of the other game's library, or with `same`."
            }
        }
    }
}

impl fmt::Display for Question {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Model(name) => write!(formatter, "model {name}"),
            Self::Constant(name) => write!(formatter, "constant {name}"),
            Self::Number { group, number } => write!(formatter, "number {group} {number}"),
            Self::Command(phrase) => write!(formatter, "command {phrase}"),
            Self::Address(address) => write!(formatter, "address 0x{address:X}"),
            Self::Global(slot) => write!(formatter, "global ${slot}"),
            Self::Library(name) => write!(formatter, "library {name}"),
        }
    }
}

impl FromStr for Question {
    type Err = String;

    fn from_str(key: &str) -> Result<Self, String> {
        let number = crate::rules::number;
        let question = match key.split_whitespace().collect::<Vec<_>>()[..] {
            ["model", name] => Some(Self::Model(name.to_ascii_uppercase())),
            ["constant", name] => Some(Self::Constant(name.to_ascii_uppercase())),
            ["number", group, written] => number(written).map(|number| Self::Number {
                group: group.to_ascii_uppercase(),
                number,
            }),
            ["command", ref words @ ..] if !words.is_empty() => {
                Some(Self::Command(words.join(" ")))
            }
            ["address", written] => number(written).map(|it| Self::Address(it as u32)),
            ["global", written] => (written.trim_start_matches('$').parse().ok()).map(Self::Global),
            ["library", _, ..] => (key.trim().strip_prefix("library"))
                .map(|name| Self::Library(name.trim().to_ascii_lowercase())),
            _ => None,
        };
        question.ok_or_else(|| {
            format!("`{key}` is no question; one looks like `model KURUMA` or `address 0x969110`")
        })
    }
}
