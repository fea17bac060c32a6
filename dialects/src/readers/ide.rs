//! The games' item definition (.ide) files, and the .dat files that list them.

use crate::DialectError;
use crate::load::table_text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IdeKind {
    /// Its names become constants, with their numbers.
    Default,
    /// Its names become level models.
    Level,
}

const OBJECT_SECTIONS: [&str; 4] = ["objs", "tobj", "anim", "tanm"];
const OTHER_MODEL_SECTIONS: [&str; 4] = ["peds", "cars", "weap", "hier"];

/// The lines that hold something, without comments, each with its number.
fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = text
        .lines()
        .map(|line| line.split('#').next().unwrap_or(line).trim());
    (1..).zip(lines).filter(|(_, line)| !line.is_empty())
}

/// The paths on the `IDE` lines of a .dat file, as written.
pub fn ide_paths(dat: &[u8]) -> Result<Vec<String>, DialectError> {
    let mut paths = Vec::new();
    for (number, line) in content_lines(&table_text(dat)?) {
        let (keyword, path) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        if keyword.eq_ignore_ascii_case("IDE") {
            if path.is_empty() {
                return Err(DialectError::new("IDE needs the path of a file").at(number, 1));
            }
            paths.push(path.trim_start().to_owned());
        }
    }
    Ok(paths)
}

/// The names and numbers of the models that a file of this kind defines.
pub fn models(text: &str, kind: IdeKind) -> Result<Vec<(&str, i32)>, DialectError> {
    let mut models = Vec::new();
    // Inside a section: whether it lists models.
    let mut section: Option<bool> = None;
    for (number, line) in content_lines(text) {
        let error = |message: String| Err(DialectError::new(message).at(number, 1));
        let mut fields = line
            .split(|c: char| c == ',' || c.is_whitespace())
            .filter(|field| !field.is_empty());
        let Some(first) = fields
            .next()
            .filter(|first| !first.starts_with(';') && !first.starts_with("//"))
        else {
            continue;
        };
        let is_among = |names: &[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(first));
        match (section, first.parse::<i32>(), fields.next()) {
            _ if is_among(&["end"]) => section = None,
            (None, Err(_), None) => {
                section = Some(
                    is_among(&OBJECT_SECTIONS)
                        || kind == IdeKind::Default && is_among(&OTHER_MODEL_SECTIONS),
                );
            }
            (None, ..) => {
                return error(format!(
                    "expected a section such as `objs`, found `{first}`"
                ));
            }
            (Some(false), ..) => {}
            (Some(true), Ok(_), Some(name)) if name.starts_with(['“', '„', '‘']) => {
                return error(format!(
                    "`{name}` is in curly quotes, and a model's name takes none"
                ));
            }
            (Some(true), Ok(model), Some(name)) => models.push((name, model)),
            (Some(true), Ok(model), None) => return error(format!("model {model} has no name")),
            (Some(true), Err(_), _) => {
                return error(format!("expected a model number or `end`, found `{first}`"));
            }
        }
    }
    Ok(models)
}
