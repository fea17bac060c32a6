//! C's literals, operators and casts.

use scmc_ir::Span;

use super::lexer::{Parsed, Token, error};

#[derive(Clone, Copy)]
pub enum Number {
    /// Wide, so that an overflow is noticed.
    Int(i64),
    Unsigned(u32),
    Single(f32),
    Double(f64),
}

impl Number {
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.to_ascii_lowercase();
        if !text.starts_with("0x") && text.contains(['.', 'e']) {
            return Some(match text.strip_suffix('f') {
                Some(single) => Self::Single(single.parse().ok()?),
                None => Self::Double(text.parse().ok()?),
            });
        }
        let (text, suffix) = text.split_at(text.trim_end_matches(['u', 'l']).len());
        let (digits, radix) = match text.as_bytes() {
            [b'0', b'x', ..] => (&text[2..], 16),
            [b'0', b'b', ..] => (&text[2..], 2),
            [b'0', _, ..] => (&text[1..], 8),
            _ => (text, 10),
        };
        let value = i64::from_str_radix(digits, radix).ok()?;
        let is_unsigned = suffix.contains('u') || radix != 10 && value > i32::MAX.into();
        Some(match u32::try_from(value) {
            Ok(value) if is_unsigned && !suffix.contains("ll") => Self::Unsigned(value),
            _ => Self::Int(value),
        })
    }

    /// An `#if` counts in 64 bits.
    pub fn widened(self) -> Self {
        match self {
            Self::Unsigned(value) => Self::Int(value.into()),
            _ => self,
        }
    }

    /// In the type that C gives both sides of an operator.
    pub fn beside(self, other: Self) -> Self {
        match (self, other) {
            (Self::Double(_), _) | (_, Self::Double(_)) => Scalar::F64.real(self.real()),
            (_, Self::Single(_)) => Scalar::F32.real(self.real()),
            (Self::Int(value), Self::Unsigned(_)) if i32::try_from(value).is_ok() => {
                Self::Unsigned(value as u32)
            }
            (Self::Unsigned(_), Self::Int(wide)) if i32::try_from(wide).is_err() => self.widened(),
            _ => self,
        }
    }

    pub fn real(self) -> f64 {
        match self {
            Self::Int(value) => value as f64,
            Self::Unsigned(value) => value.into(),
            Self::Single(value) => value.into(),
            Self::Double(value) => value,
        }
    }

    pub fn is_true(self) -> bool {
        self.real() != 0.0
    }

    /// C cuts a real number toward zero.
    pub fn word(self, span: Span) -> Parsed<i32> {
        let value = match self {
            Self::Int(value) => value,
            _ => self.real() as i64,
        };
        match i32::try_from(value).or(u32::try_from(value).map(|it| it as i32)) {
            Ok(word) => Ok(word),
            Err(_) => error(span, "this does not fit in 32 bits"),
        }
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Int(value) => Self::Int(value.saturating_neg()),
            Self::Unsigned(value) => Self::Unsigned(value.wrapping_neg()),
            Self::Single(value) => Self::Single(-value),
            Self::Double(value) => Self::Double(-value),
        }
    }

    pub fn inverted(self, span: Span) -> Parsed<Self> {
        Ok(match self {
            Self::Unsigned(value) => Self::Unsigned(!value),
            _ => (!self.word(span)?).into(),
        })
    }

    pub fn apply(self, sign: &str, right: Self) -> Option<Self> {
        let sides = match (sign, self) {
            ("&&", _) => return Some((self.is_true() && right.is_true()).into()),
            ("||", _) => return Some((self.is_true() || right.is_true()).into()),
            // A shift has the type of its left side.
            ("<<" | ">>", Self::Int(_)) => (self, right.widened()),
            _ => (self.beside(right), right.beside(self)),
        };
        match sides {
            (Self::Int(left), Self::Int(right)) => {
                compare(left, sign, right).or_else(|| on_integers(left, sign, right).map(Self::Int))
            }
            (Self::Unsigned(left), Self::Unsigned(right)) => compare(left, sign, right)
                .or_else(|| on_unsigned(left, sign, right).map(Self::Unsigned)),
            (left, right) => compare(left.real(), sign, right.real()).or_else(|| {
                let result = on_reals(left.real(), sign, right.real())?;
                Some(match left {
                    Self::Single(_) => Scalar::F32.real(result),
                    _ => Self::Double(result),
                })
            }),
        }
    }
}

impl From<bool> for Number {
    fn from(truth: bool) -> Self {
        Self::Int(truth.into())
    }
}

impl From<i32> for Number {
    fn from(word: i32) -> Self {
        Self::Int(word.into())
    }
}

/// How tightly a sign between two values binds.
pub fn precedence(sign: &str) -> Option<u8> {
    Some(match sign {
        "||" => 0,
        "&&" => 1,
        "|" => 2,
        "^" => 3,
        "&" => 4,
        "==" | "!=" => 5,
        "<" | ">" | "<=" | ">=" => 6,
        "<<" | ">>" => 7,
        "+" | "-" => 8,
        "*" | "/" | "%" => 9,
        _ => return None,
    })
}

fn compare<T: PartialOrd>(left: T, sign: &str, right: T) -> Option<Number> {
    Some(Number::from(match sign {
        "==" => left == right,
        "!=" => left != right,
        "<" => left < right,
        ">" => left > right,
        "<=" => left <= right,
        ">=" => left >= right,
        _ => return None,
    }))
}

fn on_integers(left: i64, sign: &str, right: i64) -> Option<i64> {
    let count = || u32::try_from(right).ok().filter(|&it| it < 32);
    match sign {
        "+" => left.checked_add(right),
        "-" => left.checked_sub(right),
        "*" => left.checked_mul(right),
        "/" => left.checked_div(right),
        "%" => left.checked_rem(right),
        "<<" => left.checked_mul(1 << count()?),
        ">>" => Some(left >> count()?),
        "&" => Some(left & right),
        "|" => Some(left | right),
        _ => Some(left ^ right),
    }
}

fn on_unsigned(left: u32, sign: &str, right: u32) -> Option<u32> {
    match sign {
        // The only result that may not fit in 64 signed bits.
        "*" => Some(left.wrapping_mul(right)),
        _ => on_integers(left.into(), sign, right.into()).map(|it| it as u32),
    }
}

fn on_reals(left: f64, sign: &str, right: f64) -> Option<f64> {
    let value = match sign {
        "+" => left + right,
        "-" => left - right,
        "*" => left * right,
        "/" => left / right,
        _ => return None,
    };
    value.is_finite().then_some(value)
}

/// A type that holds one number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scalar {
    S8,
    U8,
    S16,
    U16,
    S32,
    U32,
    F32,
    F64,
}

impl Scalar {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "s8" => Self::S8,
            "u8" => Self::U8,
            "s16" | "short" => Self::S16,
            "u16" => Self::U16,
            "s32" | "int" | "long" | "Bytecode" | "EvtScript" => Self::S32,
            "u32" | "unsigned" => Self::U32,
            "f32" | "float" => Self::F32,
            "f64" | "double" => Self::F64,
            _ => return None,
        })
    }

    /// `unsigned NAME`
    pub fn unsigned(name: &str) -> Option<Self> {
        match name {
            "char" => Some(Self::U8),
            "short" => Some(Self::U16),
            "int" | "long" => Some(Self::U32),
            _ => None,
        }
    }

    pub fn size(self) -> i64 {
        match self {
            Self::S8 | Self::U8 => 1,
            Self::S16 | Self::U16 => 2,
            Self::S32 | Self::U32 | Self::F32 => 4,
            Self::F64 => 8,
        }
    }

    pub fn cast(self, value: Number, span: Span) -> Parsed<Number> {
        Ok(Number::Int(match self {
            Self::S8 => (value.word(span)? as i8).into(),
            Self::U8 => (value.word(span)? as u8).into(),
            Self::S16 => (value.word(span)? as i16).into(),
            Self::U16 => (value.word(span)? as u16).into(),
            Self::S32 => value.word(span)?.into(),
            Self::U32 => return Ok(Number::Unsigned(value.word(span)? as u32)),
            Self::F32 | Self::F64 => return Ok(self.real(value.real())),
        }))
    }

    fn real(self, value: f64) -> Number {
        match self {
            Self::F32 => Number::Single(value as f32),
            _ => Number::Double(value),
        }
    }
}

/// The bytes that a text or a character stands for.
pub fn unquoted(Token { text, span, .. }: Token<'_>) -> Parsed<Vec<u8>> {
    if !text.is_ascii() {
        return error(span, r"write what is not ASCII as its bytes, such as \x82");
    }
    let (mut bytes, mut rest) = (Vec::new(), &text[1..text.len() - 1]);
    while let Some((plain, escape)) = rest.split_once('\\') {
        bytes.extend(plain.bytes());
        let code = |from: usize, most: usize, radix: u32| {
            let digits = escape[from..].chars().take(most);
            let end = from + digits.take_while(|it| it.is_digit(radix)).count();
            Some((u8::from_str_radix(&escape[from..end], radix).ok()?, end))
        };
        let byte_and_length = match escape.as_bytes() {
            [b'\r' | b'\n', ..] => {
                rest = escape.trim_start_matches(['\r', '\n']);
                continue;
            }
            [b'x', ..] => code(1, usize::MAX, 16),
            [b'0'..=b'7', ..] => code(0, 3, 8),
            [b'n', ..] => Some((b'\n', 1)),
            [b'r', ..] => Some((b'\r', 1)),
            [b't', ..] => Some((b'\t', 1)),
            &[byte @ (b'\\' | b'"' | b'\'' | b'?'), ..] => Some((byte, 1)),
            _ => None,
        };
        let Some((byte, length)) = byte_and_length else {
            return error(
                span,
                r#"expected \n, \r, \t, \\, \" or a byte such as \x82"#,
            );
        };
        bytes.push(byte);
        rest = &escape[length..];
    }
    bytes.extend(rest.bytes());
    Ok(bytes)
}
