//! `classes.db`: methods such as `Destroy,00A6,0,0,(…)` and properties such as
//! `^Health,[0223,=,1,0,0],[0226,=,2,0,0],(…)`, under a line `$Class`.

use indexmap::IndexMap;

use super::{ModeError, opcode_in, quoted, without_comment, words};
use crate::store::facts::{Accessor, BareEnum, Calls, Class, Facts, PropertyOperator, Side};

/// Keyed in lower case, so that two spellings of a name make one class.
#[derive(Default)]
pub struct Classes(IndexMap<String, (String, Class)>);

impl Classes {
    pub fn named(&mut self, name: &str) -> &mut Class {
        let entry = self.0.entry(name.to_ascii_lowercase());
        &mut entry.or_insert_with(|| (name.into(), Class::default())).1
    }

    /// The last definition of a member is the best.
    pub fn add_call(&mut self, class: &str, member: &str, is_condition: bool, call: Calls) {
        let class = self.named(class);
        let members = match is_condition {
            true => &mut class.conditions,
            false => &mut class.methods,
        };
        let calls = members.entry(member.to_owned());
        if let Calls::Several(calls) = calls.or_insert(Calls::Several(Vec::new())) {
            calls.insert(0, call);
        }
    }

    pub fn into_facts(self) -> Facts {
        Facts {
            classes: self.0.into_values().collect(),
            ..Facts::default()
        }
    }
}

pub fn read(text: &str) -> Result<Facts, ModeError> {
    let mut classes = Classes::default();
    let (mut section, mut class) = ("", None);
    for (number, line) in (1..).zip(text.lines().map(without_comment)) {
        let read = match (line.split_at_checked(1), class) {
            (Some(("#", name)), _) => {
                section = name;
                continue;
            }
            (Some(("$", word)), _) if word.eq_ignore_ascii_case("begin") => continue,
            (Some(("$", word)), _) => {
                class = Some(word).filter(|it| !it.eq_ignore_ascii_case("end"));
                continue;
            }
            _ if line.is_empty() => continue,
            (Some(("^", rest)), Some(class)) => property(rest, classes.named(class)),
            (_, Some(class)) => method(line, class, &mut classes),
            (_, None) if section == "DEPRECATED_ENUMS" => bare_enum(line, &mut classes),
            (_, None) => continue,
        };
        read.map_err(|message| ModeError::at(number, message))?;
    }
    Ok(classes.into_facts())
}

fn method(line: &str, class: &str, classes: &mut Classes) -> Result<(), String> {
    let fields: Vec<&str> = line.splitn(4, ',').map(str::trim).collect();
    let [name, opcode, kind, ..] = fields[..] else {
        return Err(expected("Destroy,00A6,0,0,()", line));
    };
    // The Library lists the members that only JavaScript can call, with no opcode.
    if !opcode.is_empty() && opcode != "undefined" {
        classes.add_call(class, name, kind == "1", Calls::Opcode(opcode_in(opcode)?));
    }
    Ok(())
}

fn property(line: &str, class: &mut Class) -> Result<(), String> {
    let malformed = || expected("^Health,[0223,=,1,0,0],()", line);
    let forms = line.split_once('(').map_or(line, |(forms, _)| forms);
    let (name, forms) = forms.split_once(',').ok_or_else(malformed)?;
    for form in forms.split('[').skip(1) {
        let fields: Vec<&str> = form.split([',', ']']).map(str::trim).collect();
        let [opcode, operator, side, kind, ..] = fields[..] else {
            return Err(malformed());
        };
        let accessor = Accessor {
            opcode: opcode_in(opcode)?,
            operator: match operator {
                "=" => PropertyOperator::Assign,
                "+=" => PropertyOperator::Add,
                "==" => PropertyOperator::Equal,
                ">" => PropertyOperator::Greater,
                ">=" => PropertyOperator::GreaterOrEqual,
                _ => return Err(format!("{} is not =, +=, ==, > or >=", quoted(operator))),
            },
            side: if side == "2" { Side::Right } else { Side::Left },
            callable: kind == "2",
        };
        let accessors = class.properties.entry(name.trim().to_owned());
        accessors.or_default().push(accessor);
    }
    Ok(())
}

fn bare_enum(line: &str, classes: &mut Classes) -> Result<(), String> {
    let malformed = || expected("File.Seek.2 = ^SEEK_SET^SEEK_CUR", line);
    let (place, list) = line.split_once('=').ok_or_else(malformed)?;
    let [class, member, argument] = place.trim().split('.').collect::<Vec<_>>()[..] else {
        return Err(malformed());
    };
    let members = list.split('^').skip(1).map(words::member);
    let mut members = words::count_on(members.collect::<Result<_, _>>()?);
    // A blank only skips a number.
    members.shift_remove("");
    let argument = argument.parse().map_err(|_| malformed())?;
    (classes.named(class).bare_enums).insert(member.to_owned(), BareEnum { argument, members });
    Ok(())
}

fn expected(form: &str, line: &str) -> String {
    format!("expected a line like `{form}`, found {}", quoted(line))
}
