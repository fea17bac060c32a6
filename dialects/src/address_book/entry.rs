//! One line of an address book.

use std::fmt;

/// What an entry's number is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// The address of code.
    Function,
    /// The address of data.
    Variable,
    /// An offset from the start of an object.
    Field,
    /// The size of an object.
    Class,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Convention {
    Cdecl,
    Stdcall,
    Thiscall,
}

/// A type as C spells it: `float`, `int16`, `CPed*` or `CVector`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CType<'b>(pub(super) &'b str);

/// A value, or a row of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shape<'b> {
    pub ty: CType<'b>,
    /// `None` for an array whose length is not known.
    pub length: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry<'b> {
    pub kind: Kind,
    pub number: u32,
    pub name: &'b str,
    /// For a variable or a field, what it holds. For a class, its base.
    pub shape: Option<Shape<'b>>,
    /// Some functions are known by name alone.
    pub signature: Option<Signature<'b>>,
    /// The line without its number.
    text: &'b str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Signature<'b> {
    pub convention: Convention,
    pub result: CType<'b>,
    /// More arguments may follow the listed ones.
    pub is_variadic: bool,
    params: &'b str,
}

impl Convention {
    pub fn name(self) -> &'static str {
        match self {
            Self::Cdecl => "cdecl",
            Self::Stdcall => "stdcall",
            Self::Thiscall => "thiscall",
        }
    }
}

impl<'b> CType<'b> {
    pub fn name(self) -> &'b str {
        self.0
    }

    pub fn is_void(self) -> bool {
        self.0 == "void"
    }

    pub fn is_float(self) -> bool {
        self.0 == "float"
    }

    pub fn pointee(self) -> Option<Self> {
        self.0.strip_suffix('*').map(Self)
    }

    /// `None` for a class.
    pub fn scalar_size(self) -> Option<u32> {
        match self.0 {
            "bool" | "char" | "int8" => Some(1),
            "wchar" | "int16" => Some(2),
            "int" | "float" => Some(4),
            "double" => Some(8),
            _ => self.pointee().map(|_| 4),
        }
    }

    fn parse(text: &'b str) -> Result<Self, &'static str> {
        let is_type = is_name(text.trim_end_matches('*'));
        is_type
            .then_some(Self(text))
            .ok_or("a type is one word, such as `int`, `float` or `CPed*`")
    }

    fn parse_cell(text: &'b str) -> Result<Self, &'static str> {
        Some(Self::parse(text)?)
            .filter(|it| it.scalar_size().is_some_and(|size| size <= 4))
            .ok_or("an argument or a result is bool, char, wchar, int8, int16, int, float or a pointer")
    }
}

impl<'b> From<CType<'b>> for Shape<'b> {
    fn from(ty: CType<'b>) -> Self {
        Self {
            ty,
            length: Some(1),
        }
    }
}

impl<'b> Signature<'b> {
    /// Each takes one cell, and may have an empty name. A method's object comes first.
    pub fn params(self) -> impl Iterator<Item = (CType<'b>, &'b str)> {
        let params = self.params.split(',').map(str::trim);
        params.filter(|it| !it.is_empty()).map(|param| {
            let (ty, name) = first_word(param);
            (CType(ty), name)
        })
    }

    pub fn is_method(self) -> bool {
        self.convention == Convention::Thiscall
    }

    /// False also for a method that never looks at its object, which the book calls `unused`.
    pub fn needs_object(self) -> bool {
        self.is_method() && self.params().next().is_some_and(|it| it.1 != "unused")
    }

    /// How many arguments go on the stack.
    pub fn pushed(self) -> usize {
        self.params().count() - usize::from(self.is_method())
    }

    /// How many arguments the function itself takes off the stack.
    pub fn removed(self) -> usize {
        match self.convention {
            Convention::Cdecl => 0,
            _ => self.pushed(),
        }
    }

    fn parse(text: &'b str) -> Result<(&'b str, Self), &'static str> {
        const FORM: &str = "a function is written `0x569660 cdecl float Name(float x, float y)`";
        let (head, params) = text.split_once('(').ok_or(FORM)?;
        let params = params.strip_suffix(')').ok_or(FORM)?.trim_end();
        let (convention, rest) = first_word(head);
        let (result, name) = first_word(rest);
        let conventions = [Convention::Cdecl, Convention::Stdcall, Convention::Thiscall];
        let signature = Self {
            convention: (conventions.into_iter().find(|it| it.name() == convention))
                .ok_or("the convention is cdecl, stdcall or thiscall")?,
            result: match result {
                "void" => CType(result),
                _ => CType::parse_cell(result)?,
            },
            is_variadic: params.ends_with("..."),
            params: params.strip_suffix("...").unwrap_or(params),
        };
        for (ty, name) in signature.params() {
            CType::parse_cell(ty.0)?;
            if !name.is_empty() && !is_word(name) {
                return Err("a parameter is a type and a name, such as `CPed* ped`");
            }
        }
        if signature.is_method() && signature.params().next().is_none() {
            return Err("a thiscall function needs a first parameter for the object");
        }
        Ok((name, signature))
    }
}

impl<'b> Entry<'b> {
    pub(super) fn parse(kind: Kind, number: u32, text: &'b str) -> Result<Self, &'static str> {
        let (name, shape, signature) = match kind {
            Kind::Function if !text.contains([' ', '(']) => (text, None, None),
            Kind::Function => {
                let (name, signature) = Signature::parse(text)?;
                (name, None, Some(signature))
            }
            Kind::Variable | Kind::Field => {
                let (ty, rest) = first_word(text);
                let (name, length) = split_length(rest)?;
                let ty = CType::parse(ty)?;
                (name, Some(Shape { ty, length }), None)
            }
            Kind::Class => match first_word(text) {
                (name, "") => (name, None, None),
                (name, base) => (name, Some(CType::parse(base)?.into()), None),
            },
        };
        if !is_name(name) {
            return Err("a name such as `CPed::m_fHealth` is missing");
        } else if kind == Kind::Field && !name.contains("::") {
            return Err("a field's name starts with its class, as in `CPed::m_fHealth`");
        }
        Ok(Self {
            kind,
            number,
            name,
            shape,
            signature,
            text,
        })
    }

    /// The name without its class.
    pub fn short_name(&self) -> &'b str {
        self.name.rsplit("::").next().unwrap_or(self.name)
    }

    /// The name as one word, for a declaration.
    pub fn identifier(&self) -> String {
        self.name.replace("::", "_").replace('~', "destroy_")
    }

    /// What tells it from other functions of its name: `(CPed*, float)`.
    pub(super) fn param_types(&self) -> String {
        let params = self.signature.into_iter().flat_map(Signature::params);
        let types: Vec<&str> = params.map(|(ty, _)| ty.0).collect();
        match self.signature {
            Some(_) => format!("({})", types.join(", ")),
            None => "(?)".to_owned(),
        }
    }
}

/// As the book has it, without the number.
impl fmt::Display for Entry<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.text)
    }
}

pub(super) fn split_number(line: &str) -> Result<(u32, &str), &'static str> {
    let (number, rest) = first_word(line);
    let digits = number.strip_prefix("0x").or(number.strip_prefix("0X"));
    let number = digits.and_then(|it| u32::from_str_radix(it, 16).ok());
    let number = number.ok_or("an entry starts with a hexadecimal number, such as 0x569660")?;
    Ok((number, rest))
}

/// Whether the text has the form of `FindPlayerPed` or `CPed::m_fHealth`.
pub fn is_name(text: &str) -> bool {
    (text.split("::")).all(|part| is_word(part.strip_prefix('~').unwrap_or(part)))
}

fn is_word(text: &str) -> bool {
    text.starts_with(|first: char| !first.is_ascii_digit())
        && (text.bytes()).all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

fn first_word(text: &str) -> (&str, &str) {
    let (word, rest) = text.split_once(' ').unwrap_or((text, ""));
    (word, rest.trim())
}

fn split_length(text: &str) -> Result<(&str, Option<u32>), &'static str> {
    match text.strip_suffix(']').and_then(|it| it.split_once('[')) {
        None => Ok((text, Some(1))),
        Some((name, "")) => Ok((name, None)),
        Some((name, digits)) => match digits.parse() {
            Ok(length @ 1..) => Ok((name, Some(length))),
            _ => Err("an array's length is a number from 1, or is left out: `[]`"),
        },
    }
}
