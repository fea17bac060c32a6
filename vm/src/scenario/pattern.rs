//! The arguments and trace lines that a scenario looks for.

use super::Counts;
use super::scalars::{FromScalar, deserialize_as_scalar, int_of};
use crate::{Event, Value};

/// Lets `0.3` stand for a sum of floats that comes near it.
const FLOAT_TOLERANCE: f32 = 1e-5;

deserialize_as_scalar!(Pattern, Line);

#[derive(Clone, Debug)]
pub(crate) enum Pattern {
    Anything,
    Exactly(Value),
}

impl Pattern {
    /// The values after the last pattern can be anything.
    pub fn all_match(patterns: &[Self], values: &[Value]) -> bool {
        patterns.len() <= values.len()
            && patterns
                .iter()
                .zip(values)
                .all(|(pattern, value)| pattern.matches(value))
    }

    fn matches(&self, value: &Value) -> bool {
        match self {
            Self::Anything => true,
            Self::Exactly(wanted) => Self::is_alike(wanted, value),
        }
    }

    pub fn is_alike(wanted: &Value, actual: &Value) -> bool {
        let is_near = |wanted: f32, actual: f32| {
            wanted.is_finite() && (wanted - actual).abs() <= FLOAT_TOLERANCE * wanted.abs().max(1.0)
        };
        match (wanted, actual) {
            (Value::Text(_), _) | (_, Value::Text(_)) => wanted == actual,
            _ if wanted.bits() == actual.bits() => true,
            (Value::Float(wanted), Value::Float(actual)) => is_near(*wanted, *actual),
            // An operand of no fixed type may show the bits of a float as an integer.
            (Value::Float(wanted), _) if *wanted != 0.0 => {
                is_near(*wanted, f32::from_bits(actual.int() as u32))
            }
            (_, Value::Float(actual)) => is_near(wanted.int() as f32, *actual),
            _ => false,
        }
    }

    fn of_word(word: &str) -> Self {
        let hex = word.strip_prefix("0x").or_else(|| word.strip_prefix("0X"));
        let int = hex.map_or_else(|| word.parse(), |digits| i64::from_str_radix(digits, 16));
        Self::Exactly(match (int.ok().and_then(int_of), word.parse()) {
            _ if word == "_" => return Self::Anything,
            (Some(int), _) => Value::Int(int),
            (None, Ok(float)) => Value::Float(float),
            _ => Value::Text(word.into()),
        })
    }
}

impl FromScalar for Pattern {
    const EXPECTED: &str = "a number, a text or _";

    fn from_scalar(value: Value) -> Result<Self, String> {
        Ok(match value {
            Value::Text(text) if text == b"_" => Self::Anything,
            value => Self::Exactly(value),
        })
    }
}

/// `[FRAMES] COMMAND [ARGUMENT…]`
#[derive(Clone, Debug)]
pub(crate) struct Line {
    pub written: String,
    pub command: String,
    frames: Counts,
    arguments: Vec<Pattern>,
}

impl Line {
    /// Puts the game's addresses in place of their names. The error is a name that the game lacks.
    pub fn resolve_names(&mut self, dialect: &scmc_dialects::Dialect) -> Result<(), String> {
        for pattern in &mut self.arguments {
            if let Pattern::Exactly(Value::Text(text)) = pattern
                && let name = String::from_utf8_lossy(text).into_owned()
                && name.contains("::")
                && !self.written.contains(&format!("\"{name}"))
            {
                match dialect.address_book().named(&name)[..] {
                    [] => return Err(name),
                    [only] => *pattern = Pattern::Exactly(Value::Int(only.number as i32)),
                    _ => {}
                }
            }
        }
        Ok(())
    }

    /// Grows with each argument that fits, and less if the frame does.
    pub fn likeness(&self, event: &Event<'_>) -> usize {
        let pairs = self.arguments.iter().zip(event.arguments);
        let fitting = pairs.filter(|(pattern, value)| pattern.matches(value));
        2 * fitting.count() + usize::from(self.frames.contains(event.frame))
    }

    /// Leaves the command to the caller, who knows its other names.
    pub fn fits(&self, event: &Event<'_>) -> bool {
        let names_function = matches!((self.arguments.first(), event.function),
            (Some(Pattern::Exactly(Value::Text(written))), Some(name)) if written.eq_ignore_ascii_case(name.as_bytes()));
        let first = usize::from(names_function);
        self.frames.contains(event.frame)
            && Pattern::all_match(&self.arguments[first..], &event.arguments[first..])
    }
}

impl FromScalar for Line {
    const EXPECTED: &str = "a command and its arguments, in single quotes if it has a colon";

    fn from_scalar(value: Value) -> Result<Self, String> {
        let Value::Text(bytes) = value else {
            return Err(format!("{value} is not a command"));
        };
        let written = String::from_utf8_lossy(&bytes).trim().to_owned();
        let (first, after_first) = split_word(&written);
        let (frames, (command, mut rest)) = match Counts::parse(first) {
            Some(frames) => (frames, split_word(after_first)),
            None => (Counts::default(), (first, after_first)),
        };
        if command.is_empty() {
            return Err("the line names no command".into());
        }
        let mut arguments = Vec::new();
        while !rest.is_empty() {
            let pattern;
            (pattern, rest) = match rest.strip_prefix('"') {
                Some(quoted) => split_text(quoted).ok_or("a text has no closing quote")?,
                None => {
                    let (word, rest) = split_word(rest);
                    (Pattern::of_word(word), rest)
                }
            };
            arguments.push(pattern);
        }
        Ok(Self {
            command: command.into(),
            written,
            frames,
            arguments,
        })
    }
}

fn split_word(text: &str) -> (&str, &str) {
    let (word, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
    (word, rest.trim_start())
}

/// Reads up to the closing quote, undoing the escapes of a printed [`Value`].
fn split_text(quoted: &str) -> Option<(Pattern, &str)> {
    let (mut text, mut at) = (Vec::new(), 0);
    loop {
        let hex = || u8::from_str_radix(quoted.get(at + 2..at + 4)?, 16).ok();
        let (byte, length) = match quoted.as_bytes()[at..] {
            [] => return None,
            [b'"', ..] => break,
            [b'\\', byte @ (b'"' | b'\\'), ..] => (byte, 2),
            [b'\\', b'x', ..] => hex().map_or((b'\\', 1), |byte| (byte, 4)),
            [byte, ..] => (byte, 1),
        };
        text.push(byte);
        at += length;
    }
    Some((
        Pattern::Exactly(Value::Text(text)),
        quoted[at + 1..].trim_start(),
    ))
}
