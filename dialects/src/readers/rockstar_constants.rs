//! The constant files of Rockstar's compiler: a name and a value on each line.

use crate::DialectError;
use crate::schema::{check_name, parse_integer};
use crate::tables::Tables;

/// These files have no groups, so their constants are valid wherever an integer is.
const GROUP: &str = "CONSTANTS";

pub fn read(text: &str, tables: &mut Tables) -> Result<(), DialectError> {
    let group = tables
        .define_group(GROUP, true)
        .map_err(DialectError::new)?;
    for (number, line) in (1..).zip(text.lines()) {
        let code = ["//", "#", ";"]
            .iter()
            .fold(line, |code, mark| code.split(mark).next().unwrap_or(code));
        let error = |message: String| DialectError::new(message).at(number, 1);
        let mut words = code
            .split(|c: char| c.is_whitespace() || c == ',')
            .filter(|word| !word.is_empty());
        match (words.next(), words.next(), words.next()) {
            (None, ..) => {}
            (Some(name), Some(value), None) => {
                let value = parse_integer(value).map_err(error)?;
                tables.define_constant(group, check_name(name).map_err(error)?, value);
            }
            _ => {
                let message = "expected `NAME value`: a table is scmc YAML, gta3sc XML, \
                               Sanny Builder Library JSON or a list of such constants";
                return Err(error(message.into()));
            }
        }
    }
    Ok(())
}
