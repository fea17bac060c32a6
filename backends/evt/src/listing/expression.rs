//! Operands, which are constant expressions of C.

use rustc_hash::FxHashMap;
use scmc_ir::{Diagnostic, Span};

use super::lexer::{Kind, Lexer, Parsed, Token, error};
use crate::codes::BAD_LISTING;
use crate::word::{Bank, Operand, abbreviated, float_macro};
use crate::{Op, Symbols};

const DEEPEST: usize = 64;
/// From the loosest to the tightest.
const OPERATORS: [&[&str]; 6] = [
    &["|"],
    &["^"],
    &["&"],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];
pub const WORD_TYPES: [&str; 5] = ["s32", "u32", "int", "Bytecode", "EvtScript"];

#[derive(Clone, Copy)]
pub enum Number {
    /// Wide, so that it holds a word both as signed and as unsigned.
    Int(i64),
    Real(f64),
}

impl Number {
    fn real(self) -> f64 {
        match self {
            Self::Int(value) => value as f64,
            Self::Real(value) => value,
        }
    }

    /// C cuts a real number toward zero.
    pub fn word(self, span: Span) -> Parsed<i32> {
        let value = match self {
            Self::Int(value) => value,
            Self::Real(value) => value as i64,
        };
        match i32::try_from(value).or(u32::try_from(value).map(|it| it as i32)) {
            Ok(word) => Ok(word),
            Err(_) => error(span, "this does not fit in 32 bits"),
        }
    }
}

pub fn built_in(name: &str) -> Option<i32> {
    match name {
        "true" | "TRUE" => Some(1),
        "false" | "FALSE" | "NULL" | "nullptr" => Some(0),
        _ => match name.strip_prefix("EVT_OP_") {
            Some(rest) => Op::all()
                .find(|it| it.constant() == rest)
                .map(|it| it as i32),
            None => abbreviated(name),
        },
    }
}

/// Reads a listing's tokens and knows its names.
pub struct Reader<'a> {
    pub lexer: Lexer<'a>,
    pub symbols: &'a Symbols,
    pub names: FxHashMap<&'a str, Number>,
    /// `None` in the first pass, where a name that is not known yet stands for 1.
    pub later_names: Option<FxHashMap<&'a str, Number>>,
}

impl<'a> Reader<'a> {
    pub fn word(&mut self) -> Parsed<i32> {
        let start = self.lexer.token.span;
        let value = self.binary(0, 0)?;
        value.word(start.to(self.lexer.previous))
    }

    /// `Name`, or `N(Name)`. A listing is one namespace, so both are the same.
    pub fn own_name(&mut self) -> Parsed<Token<'a>> {
        let name = self.lexer.name()?;
        if name.text != "N" || !self.lexer.eat("(") {
            return Ok(name);
        }
        let name = self.lexer.name()?;
        self.lexer.expect(")")?;
        Ok(name)
    }

    fn binary(&mut self, loosest: usize, depth: usize) -> Parsed<Number> {
        let mut left = self.unary(depth)?;
        while let Some(level) =
            (loosest..OPERATORS.len()).find(|&it| OPERATORS[it].contains(&self.lexer.token.text))
        {
            let sign = self.lexer.advance();
            let right = self.binary(level + 1, depth)?;
            left = match apply(left, sign.text, right) {
                Some(result) => result,
                None if self.later_names.is_none() => left,
                None => return error(sign.span, "this operation has no value"),
            };
        }
        Ok(left)
    }

    pub fn unary(&mut self, depth: usize) -> Parsed<Number> {
        let Token {
            kind, text, span, ..
        } = self.lexer.token;
        if depth > DEEPEST {
            return error(span, "the expression is nested too deeply");
        }
        match (kind, text) {
            (Kind::Number, _) => match literal(self.lexer.advance().text) {
                Some(value) => Ok(value),
                None => error(span, "this is not a number"),
            },
            (Kind::Name, _) => self.named(depth),
            (_, "-" | "+" | "~" | "&") => {
                self.lexer.advance();
                Ok(match (text, self.unary(depth + 1)?) {
                    ("-", Number::Int(value)) => Number::Int(value.saturating_neg()),
                    ("-", Number::Real(value)) => Number::Real(-value),
                    ("~", value) => Number::Int((!value.word(span)?).into()),
                    (_, value) => value,
                })
            }
            (_, "(") => {
                self.lexer.advance();
                let cast = WORD_TYPES.iter().find(|it| self.lexer.eat(it));
                let Some(&cast) = cast else {
                    return self.closed(depth);
                };
                self.lexer.expect(")")?;
                let word = self.unary(depth + 1)?.word(span)?;
                Ok(Number::Int(match cast {
                    "u32" => (word as u32).into(),
                    _ => word.into(),
                }))
            }
            _ => self.lexer.unexpected("a value"),
        }
    }

    /// An expression and the `)` after it.
    fn closed(&mut self, depth: usize) -> Parsed<Number> {
        let value = self.binary(0, depth + 1)?;
        self.lexer.expect(")")?;
        Ok(value)
    }

    fn named(&mut self, depth: usize) -> Parsed<Number> {
        let name = self.own_name()?;
        let bank = Bank::named(name.text);
        if !(bank.is_some() || matches!(name.text, "Float" | "Ref")) || !self.lexer.eat("(") {
            return self.value_of(name);
        }
        let inner = self.closed(depth)?;
        let span = name.span.to(self.lexer.previous);
        let word = match (bank, name.text) {
            (Some(bank), _) => {
                let index = inner.word(span)?;
                let word = bank.word(index);
                if Operand::of(word) != Operand::Variable(bank, index) {
                    return error(span, "with this index it would be another kind of operand");
                }
                word
            }
            (None, "Ref") => inner.word(span)?,
            (None, _) => match float_macro(inner.real()) {
                Some(word) => word,
                None => return error(span, "a Float is above -19531.25 and at most 9765.625"),
            },
        };
        Ok(Number::Int(word.into()))
    }

    fn value_of(&self, Token { text, span, .. }: Token<'a>) -> Parsed<Number> {
        let own = (self.names.get(text)).or_else(|| self.later_names.as_ref()?.get(text));
        let other = || built_in(text).or_else(|| self.symbols.get(text));
        match own.copied().or_else(|| Some(Number::Int(other()?.into()))) {
            Some(value) => Ok(value),
            None if self.later_names.is_none() => Ok(Number::Int(1)),
            None => Err(Box::new(
                Diagnostic::error(BAD_LISTING, span, format!("nothing is called {text}"))
                    .with_help("give its value with #define, or in a file for --symbols"),
            )),
        }
    }
}

fn apply(left: Number, sign: &str, right: Number) -> Option<Number> {
    let (Number::Int(left), Number::Int(right)) = (left, right) else {
        let (left, right) = (left.real(), right.real());
        let value = match sign {
            "+" => left + right,
            "-" => left - right,
            "*" => left * right,
            "/" => left / right,
            _ => return None,
        };
        return value.is_finite().then_some(Number::Real(value));
    };
    let count = || u32::try_from(right).ok().filter(|&it| it < 32);
    Some(Number::Int(match sign {
        "+" => left.checked_add(right)?,
        "-" => left.checked_sub(right)?,
        "*" => left.checked_mul(right)?,
        "/" => left.checked_div(right)?,
        "%" => left.checked_rem(right)?,
        "<<" => left.checked_mul(1 << count()?)?,
        ">>" => left >> count()?,
        "&" => left & right,
        "|" => left | right,
        _ => left ^ right,
    }))
}

fn literal(text: &str) -> Option<Number> {
    let text = text.to_ascii_lowercase();
    if !text.starts_with("0x") && text.contains(['.', 'e']) {
        return Some(Number::Real(match text.strip_suffix('f') {
            Some(single) => single.parse::<f32>().ok()?.into(),
            None => text.parse().ok()?,
        }));
    }
    let text = text.trim_end_matches(['u', 'l']);
    let (digits, radix) = match text.as_bytes() {
        [b'0', b'x', ..] => (&text[2..], 16),
        [b'0', b'b', ..] => (&text[2..], 2),
        [b'0', _, ..] => (&text[1..], 8),
        _ => (text, 10),
    };
    i64::from_str_radix(digits, radix).ok().map(Number::Int)
}
