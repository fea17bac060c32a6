//! The one module that uses serde_yaml at run time. Other crates read their YAML through it.

use rustc_hash::FxHashSet;
use serde::de::DeserializeOwned;

use crate::DialectError;
use crate::text::normalized_text;

/// The YAML scanner takes time that grows with the square of the depth.
const MOST_DEPTH: usize = 128;
/// Each alias is read as a copy of its anchor, which can be most of the file.
const MOST_ALIASES_TIMES_BYTES: usize = 256 << 20;

/// Reads YAML in any encoding that [`crate::decode_text`] knows.
pub fn from_bytes<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, DialectError> {
    from_text(&normalized_text(bytes))
}

pub(crate) fn from_text<T: DeserializeOwned>(text: &str) -> Result<T, DialectError> {
    check_depth(text)?;
    check_aliases(text)?;
    let result = serde_yaml::from_str(text);
    // YAML forbids indenting with tabs, but editors do it, and the meaning is plain.
    let result = match result {
        Err(_) if text.contains('\t') => serde_yaml::from_str(&text.replace('\t', "    ")),
        _ => result,
    };
    result.map_err(|error| match error.location() {
        Some(place) => DialectError::from_parser(&error.to_string(), place.line(), place.column()),
        None => DialectError::new(error.to_string()),
    })
}

fn check_aliases(text: &str) -> Result<(), DialectError> {
    let names_after = |sigil: char| {
        let is_name = |it: char| it.is_ascii_alphanumeric() || "_-".contains(it);
        let names = text.split(sigil).skip(1);
        names
            .filter_map(move |rest| rest.split(|it| !is_name(it)).next())
            .filter(|name| !name.is_empty())
    };
    let anchors: FxHashSet<&str> = names_after('&').collect();
    let aliases = names_after('*').filter(|it| anchors.contains(it)).count();
    let most = MOST_ALIASES_TIMES_BYTES / text.len().max(1);
    if aliases > most {
        let message =
            format!("the file has {aliases} aliases, and one of its size may have {most}");
        return Err(DialectError::new(message));
    }
    Ok(())
}

fn check_depth(text: &str) -> Result<(), DialectError> {
    let mut depth = 0usize;
    for (index, line) in text
        .lines()
        .enumerate()
        .filter(|(_, line)| !line.trim_start().starts_with('#'))
    {
        for byte in line.bytes() {
            match byte {
                b'[' | b'{' => depth += 1,
                b']' | b'}' => depth = depth.saturating_sub(1),
                _ => {}
            }
            if depth > MOST_DEPTH {
                return Err(DialectError::new(format!(
                    "brackets nest more than {MOST_DEPTH} deep"
                ))
                .at(index + 1, 1));
            }
        }
    }
    Ok(())
}
