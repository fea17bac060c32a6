//! `CustomVariables.ini`: lines such as `409=ONMISSION`.

use indexmap::IndexMap;

use super::{ModeError, entries, quoted};
use crate::store::facts::{Facts, Run};

pub fn read(text: &str) -> Result<Facts, ModeError> {
    let mut globals = IndexMap::new();
    for (number, line) in entries(text).filter(|(_, line)| !is_note(line)) {
        let (slot, name) = read_line(line).map_err(|message| ModeError::at(number, message))?;
        if !name.is_empty() {
            let run = Run {
                from: slot.into(),
                names: vec![name.to_owned()],
            };
            globals.insert(name.to_ascii_lowercase(), run);
        }
    }
    Ok(Facts {
        globals: globals.into_values().collect(),
        ..Facts::default()
    })
}

/// San Andreas's stock file has notes such as `array 85f $4014-$4098` outside comments.
fn is_note(line: &str) -> bool {
    let first = line.split_once(char::is_whitespace);
    !line.contains('=') && first.is_some_and(|(word, _)| word.eq_ignore_ascii_case("array"))
}

fn read_line(line: &str) -> Result<(u16, &str), String> {
    let Some((slot, name)) = line.split_once('=') else {
        return Err(format!(
            "expected a line like `409=ONMISSION`, found {}",
            quoted(line)
        ));
    };
    let slot = slot.trim();
    let Ok(slot) = slot.trim_start_matches('$').parse() else {
        return Err(format!(
            "{} is not a slot; write a number from 0 to {} before the `=`, as in `409=ONMISSION`",
            quoted(slot),
            u16::MAX
        ));
    };
    let name = name
        .split_once("//")
        .map_or(name, |(name, _)| name)
        .trim()
        .trim_start_matches('$');
    if name.len() > usize::from(u8::MAX) {
        return Err(format!("{} is longer than 255 bytes", quoted(name)));
    }
    if name.contains(|c: char| c.is_whitespace() || c.is_control() || c == '=') {
        return Err(format!(
            "{} is not a variable name; a comment starts with `;`",
            quoted(name)
        ));
    }
    Ok((slot, name))
}
