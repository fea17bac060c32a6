//! The constant files of Rockstar's compiler: lines of `NAME value`, or C enums.

use rustc_hash::FxHashMap;

use crate::schema::{check_name, parse_integer};
use crate::tables::Tables;
use crate::{DialectError, GroupId};

/// For a name that belongs nowhere else. Its constants are valid wherever an integer is.
const LOOSE_GROUP: &str = "CONSTANTS";

/// A line without its comment, and its number.
type Line<'t> = (usize, &'t str);

pub fn read(text: &str, tables: &mut Tables) -> Result<(), DialectError> {
    let lines = text.lines().map(|line| {
        let before = |code: &'_ str, mark| code.find(mark).unwrap_or(code.len());
        line[..before(line, "//").min(before(line, "#"))].trim()
    });
    let lines: Vec<Line<'_>> = (1..)
        .zip(lines)
        .filter(|(_, code)| !code.is_empty())
        .collect();
    let is_header = lines
        .first()
        .is_some_and(|(_, code)| code.split([' ', '\t', '{']).next() == Some("enum"));
    let constants = if is_header {
        enum_members(&lines)?
    } else {
        pairs(&lines)?
    };

    // These files name no groups. A known name keeps its groups, and a new one that is
    // named like the last known one joins that.
    let mut neighbour: Option<(&str, GroupId)> = None;
    for (name, value) in constants {
        let prefix = name.split('_').next().unwrap_or(name);
        let mut groups: Vec<GroupId> = tables
            .constants_named(name.as_bytes())
            .map(|known| known.group)
            .collect();
        match (groups.first(), neighbour) {
            (Some(&group), _) => neighbour = Some((prefix, group)),
            (None, Some((known_prefix, group))) if known_prefix == prefix => groups.push(group),
            (None, _) => groups.push(
                tables
                    .define_group(LOOSE_GROUP, true)
                    .map_err(DialectError::new)?,
            ),
        }
        groups
            .into_iter()
            .for_each(|group| tables.define_constant(group, name, value));
    }
    Ok(())
}

fn pairs<'t>(lines: &[Line<'t>]) -> Result<Vec<(&'t str, i32)>, DialectError> {
    let mut constants = Vec::new();
    for &(number, code) in lines {
        let error = |message: String| DialectError::new(message).at(number, 1);
        let code = code.split(';').next().unwrap_or(code);
        let mut words = code
            .split(|c: char| c.is_whitespace() || c == ',')
            .filter(|word| !word.is_empty());
        match (words.next(), words.next(), words.next()) {
            (None, ..) => {}
            (Some(name), Some(value), None) => {
                constants.push((
                    check_name(name).map_err(error)?,
                    parse_integer(value).map_err(error)?,
                ));
            }
            _ => {
                let message = "expected `NAME value`: a table is scmc YAML, gta3sc XML, \
                               Sanny Builder Library JSON or a list of such constants";
                return Err(error(message.into()));
            }
        }
    }
    Ok(constants)
}

fn enum_members<'t>(lines: &[Line<'t>]) -> Result<Vec<(&'t str, i32)>, DialectError> {
    let mut constants: Vec<(&str, i32)> = Vec::new();
    let mut values = FxHashMap::default();
    // Inside braces: the value of the next member.
    let mut next: Option<i32> = None;
    for &(number, code) in lines {
        let error = |message: String| DialectError::new(message).at(number, 1);
        for piece in code.split_inclusive(['{', '}', ',']) {
            let member = piece.trim_end_matches(['{', '}', ',']).trim();
            if let Some(implicit) = next.filter(|_| !member.is_empty()) {
                let (name, value) = match member
                    .split_once('=')
                    .map(|(name, value)| (name.trim(), value.trim()))
                {
                    None => (member, implicit),
                    Some((name, text)) => {
                        let earlier = || values.get(text).copied();
                        (
                            name,
                            parse_integer(text)
                                .or_else(|message| earlier().ok_or(message))
                                .map_err(error)?,
                        )
                    }
                };
                constants.push((check_name(name).map_err(error)?, value));
                values.insert(name, value);
                next = Some(value.wrapping_add(1));
            }
            if piece.ends_with(['{', '}']) {
                next = piece.ends_with('{').then_some(0);
            }
        }
    }
    match lines.last().filter(|_| next.is_some()) {
        Some(&(number, _)) => Err(DialectError::new("the enum has no `}`").at(number, 1)),
        None => Ok(constants),
    }
}
