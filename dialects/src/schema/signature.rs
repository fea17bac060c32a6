//! A command's line: `00A0 GET_CHAR_COORDINATES(CHAR self, out float x, ...) options`.

use serde::{Deserialize, Deserializer};

use super::parse_scalar;
use crate::{Param, ParamKind, Support};

/// A command as any reader describes it, before its names have become ids.
#[derive(Clone, Debug)]
pub struct CommandSpec {
    pub opcode: u16,
    pub name: String,
    pub library_name: Option<String>,
    pub aliases: Vec<String>,
    /// `None` borrows the signature of another command of this name.
    pub params: Option<Vec<ParamSpec>>,
    /// `None` where the format cannot say.
    pub is_condition: Option<bool>,
    pub support: Support,
    pub since_cleo: Option<u8>,
    /// A second number for a command, which its name picks last.
    pub is_twin: bool,
}

#[derive(Clone, Debug)]
pub struct ParamSpec {
    pub param: Param,
    pub name: String,
    pub entity: Option<String>,
    pub group: Option<String>,
}

/// `0453` or `0453-0482`.
#[derive(Debug)]
pub struct OpcodeRange(pub std::ops::RangeInclusive<u16>);

pub fn parse_opcode(text: &str) -> Result<u16, String> {
    match u16::from_str_radix(text.strip_prefix("0x").unwrap_or(text), 16) {
        Ok(opcode) if opcode < 0x8000 => Ok(opcode),
        _ => Err(format!(
            "`{text}` is not an opcode: expected hexadecimal from 0000 to 7FFF"
        )),
    }
}

/// Names reach listings and printed source, so they hold nothing that could end a token there.
pub fn check_name(name: &str) -> Result<&str, String> {
    let is_allowed = |c: char| c.is_alphanumeric() || "_@&$.+-".contains(c);
    if name.is_empty() || !name.chars().all(is_allowed) {
        return Err(format!("`{}` is not a valid name", name.escape_debug()));
    }
    Ok(name)
}

impl CommandSpec {
    pub fn new(opcode: u16, name: &str) -> CommandSpec {
        CommandSpec {
            opcode,
            name: name.to_ascii_uppercase(),
            library_name: None,
            aliases: Vec::new(),
            params: None,
            is_condition: None,
            support: Support::Implemented,
            since_cleo: None,
            is_twin: false,
        }
    }

    fn parse(line: &str) -> Result<CommandSpec, String> {
        let (opcode, rest) = (line.trim().split_once(char::is_whitespace))
            .ok_or("expected an opcode and a name, as in `0001 WAIT(int time)`")?;
        let rest = rest.trim_start();
        let name_end = rest.find(|c: char| c == '(' || c.is_whitespace());
        let (name, rest) = rest.split_at(name_end.unwrap_or(rest.len()));
        let mut spec = CommandSpec::new(parse_opcode(opcode)?, check_name(name)?);
        let mut options = rest.trim_start();
        if let Some(rest) = options.strip_prefix('(') {
            let (list, rest) = rest
                .split_once(')')
                .ok_or("the parameter list has no `)`")?;
            spec.params = Some(parse_params(list)?);
            spec.is_condition = Some(false);
            options = rest;
        }
        options
            .split_whitespace()
            .try_for_each(|option| spec.set_option(option))?;
        Ok(spec)
    }

    fn set_option(&mut self, option: &str) -> Result<(), String> {
        let upper_name = |name| check_name(name).map(str::to_ascii_uppercase);
        match option.split_once('=').unwrap_or((option, "")) {
            ("condition", "") => self.is_condition = Some(true),
            ("ignored", "") => self.support = Support::Ignored,
            ("missing", "") => self.support = Support::Missing,
            ("twin", "") => self.is_twin = true,
            ("library", name) => self.library_name = Some(upper_name(name)?),
            ("alias", name) => self.aliases.push(upper_name(name)?),
            ("cleo", version) => {
                let version = version.parse().ok().filter(|&version| version > 0);
                self.since_cleo = Some(version.ok_or("`cleo=` takes a version, such as 5")?);
            }
            _ => {
                return Err(format!(
                    "unknown option `{option}`: expected condition, ignored, missing, twin, \
                     library=NAME, alias=NAME or cleo=VERSION"
                ));
            }
        }
        Ok(())
    }
}

fn parse_params(list: &str) -> Result<Vec<ParamSpec>, String> {
    if list.trim().is_empty() {
        return Ok(Vec::new());
    }
    let params: Vec<ParamSpec> = list
        .split(',')
        .map(ParamSpec::parse)
        .collect::<Result<_, _>>()?;
    if params
        .iter()
        .rev()
        .skip(1)
        .any(|spec| spec.param.is_variadic)
    {
        return Err("only the last parameter can have `...`".into());
    }
    Ok(params)
}

impl ParamSpec {
    pub fn new(kind: ParamKind) -> ParamSpec {
        ParamSpec {
            param: Param::of_kind(kind),
            name: String::new(),
            entity: None,
            group: None,
        }
    }

    /// Modifiers, a type, and perhaps a name.
    fn parse(text: &str) -> Result<ParamSpec, String> {
        const FORMS: [&str; 4] = ["literal", "global", "local", "var"];
        const FLAGS: [&str; 4] = ["out", "or_pointer", "or_text", "keep_case"];
        let words: Vec<&str> = text.split_whitespace().collect();
        let is_modifier = |word: &str| FORMS.contains(&word) || FLAGS.contains(&word);
        let count = words.iter().take_while(|word| is_modifier(word)).count();
        let (modifiers, rest) = words.split_at(count);
        let mut spec = ParamSpec::parse_type(rest.first().ok_or("a parameter has no type")?)?;
        match rest {
            [_] => {}
            [_, name] => spec.name = check_name(name)?.to_owned(),
            _ => {
                return Err(format!(
                    "`{}` is not one parameter: is a comma missing?",
                    text.trim()
                ));
            }
        }
        let has = |modifier: &str| modifiers.contains(&modifier);
        let param = &mut spec.param;
        param.is_output = has("out");
        param.takes_pointer = has("or_pointer");
        param.takes_text = has("or_text");
        param.keeps_case = has("keep_case");
        param.takes_literal &= !param.is_output;
        if FORMS.into_iter().any(has) {
            param.takes_literal = has("literal");
            param.takes_global = has("global") || has("var");
            param.takes_local = has("local") || has("var");
        }
        Ok(spec)
    }

    fn parse_type(word: &str) -> Result<ParamSpec, String> {
        let single = word.strip_suffix("...").unwrap_or(word);
        let (base, group) = match single
            .strip_suffix('>')
            .and_then(|rest| rest.split_once('<'))
        {
            Some((base, group)) => (base, Some(check_name(group)?.to_owned())),
            None => (single, None),
        };
        let is_entity = base.starts_with(|c: char| c.is_ascii_uppercase())
            && !base.contains(|c: char| c.is_ascii_lowercase());
        let mut spec = ParamSpec::new(match base {
            "int" => ParamKind::Int,
            "float" => ParamKind::Float,
            "label" => ParamKind::Label,
            "constant" => ParamKind::Constant,
            "text8" => ParamKind::TextLabel,
            "text16" => ParamKind::TextLabel16,
            "string" => ParamKind::String,
            "buffer" => ParamKind::Buffer,
            "any" => ParamKind::Any,
            "INT" | "FLOAT" | "LABEL" | "STRING" => {
                return Err(format!("write the type `{base}` in lower case"));
            }
            _ if is_entity => ParamKind::Int,
            _ => {
                return Err(format!(
                    "unknown type `{base}`: expected int, float, label, constant, text8, text16, \
                     string, buffer, any, or an entity in capitals such as CAR"
                ));
            }
        });
        if is_entity {
            spec.entity = Some(check_name(base)?.to_owned());
        }
        spec.group = group;
        spec.param.is_variadic = single != word;
        Ok(spec)
    }
}

impl<'de> Deserialize<'de> for CommandSpec {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<CommandSpec, D::Error> {
        parse_scalar(
            deserializer,
            "a line such as `0001 WAIT(int time)`",
            CommandSpec::parse,
        )
    }
}

impl<'de> Deserialize<'de> for OpcodeRange {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<OpcodeRange, D::Error> {
        parse_scalar(
            deserializer,
            "an opcode or a range such as 0453-0482",
            |text| {
                let (first, last) = text.split_once('-').unwrap_or((text, text));
                let range = parse_opcode(first.trim())?..=parse_opcode(last.trim())?;
                if range.is_empty() {
                    return Err(format!("the range {text} runs backwards"));
                }
                Ok(OpcodeRange(range))
            },
        )
    }
}
