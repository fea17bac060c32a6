//! Operands, which are constant expressions of C.

use rustc_hash::FxHashMap;
use scmc_ir::Diagnostic;

use super::cursor::Cursor;
use super::lexer::{Kind, Parsed, Token, error};
use super::number::{Number, Scalar, precedence, unquoted};
use crate::codes::BAD_LISTING;
use crate::word::{Bank, Operand, abbreviated, float_macro};
use crate::{Op, Symbols};

const DEEPEST: usize = 64;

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

/// A header may have constants that scmc cannot work out. That is an error only if one is used.
pub type Names<'a> = FxHashMap<&'a str, Parsed<Number>>;

#[derive(Clone, Copy)]
pub struct Array {
    pub length: usize,
    /// `None` for a struct or another array.
    pub element: Option<Scalar>,
}

/// The texts in operands. Each is stored once, with a zero after it, and fills whole words.
#[derive(Default)]
pub struct Texts {
    pub address: i32,
    pub bytes: Vec<u8>,
    offsets: FxHashMap<Vec<u8>, usize>,
}

impl Texts {
    fn address_of(&mut self, text: Vec<u8>) -> i32 {
        let offset = self.offsets.entry(text).or_insert_with_key(|text| {
            let offset = self.bytes.len();
            self.bytes.extend(text);
            self.bytes
                .resize((self.bytes.len() + 1).next_multiple_of(4), 0);
            offset
        });
        self.address.wrapping_add(*offset as i32)
    }
}

/// Reads a listing's tokens and knows its names.
pub struct Reader<'a> {
    pub tokens: Cursor<'a>,
    symbols: &'a Symbols,
    pub names: Names<'a>,
    /// `None` in the first pass, where a name that is not known yet stands for 1.
    pub later_names: Option<Names<'a>>,
    pub typedefs: FxHashMap<&'a str, Scalar>,
    pub arrays: FxHashMap<&'a str, Array>,
    pub texts: Texts,
    /// It reads the test of an `#if`.
    pub is_in_directive: bool,
    /// Within a side of `?:`, `&&` or `||` that does not count.
    is_unused: bool,
}

impl<'a> Reader<'a> {
    pub fn new(tokens: Cursor<'a>, symbols: &'a Symbols, later_names: Option<Names<'a>>) -> Self {
        Self {
            tokens,
            symbols,
            names: Names::default(),
            later_names,
            typedefs: FxHashMap::default(),
            arrays: FxHashMap::default(),
            texts: Texts::default(),
            is_in_directive: false,
            is_unused: false,
        }
    }

    pub fn word(&mut self) -> Parsed<i32> {
        let start = self.tokens.token.span;
        let value = self.expression(0)?;
        value.word(start.to(self.tokens.previous))
    }

    /// An expression that takes all the tokens.
    pub fn whole(&mut self) -> Parsed<Number> {
        let value = self.expression(0)?;
        if !self.tokens.is_at_end() {
            return self.tokens.unexpected("the end of the line");
        }
        Ok(value)
    }

    /// What decides an address or a name's value cannot depend on a name further down.
    pub fn without_later_names<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let later = self.later_names.replace(Names::default());
        let value = read(self);
        self.later_names = later;
        value
    }

    pub fn known_word(&mut self) -> Parsed<i32> {
        self.without_later_names(Self::word)
    }

    pub fn scalar(&self, name: &str) -> Option<Scalar> {
        Scalar::named(name).or_else(|| self.typedefs.get(name).copied())
    }

    fn expression(&mut self, depth: usize) -> Parsed<Number> {
        let test = self.binary(0, depth)?;
        if !self.tokens.eat("?") {
            return Ok(test);
        }
        let yes = self.side(test.is_true(), |it| it.expression(depth + 1))?;
        self.tokens.expect(":")?;
        let no = self.side(!test.is_true(), |it| it.expression(depth + 1))?;
        Ok(if test.is_true() {
            yes.beside(no)
        } else {
            no.beside(yes)
        })
    }

    fn side<T>(&mut self, counts: bool, read: impl FnOnce(&mut Self) -> T) -> T {
        let was_unused = self.is_unused;
        self.is_unused |= !counts;
        let value = read(self);
        self.is_unused = was_unused;
        value
    }

    fn binary(&mut self, loosest: u8, depth: usize) -> Parsed<Number> {
        let mut left = self.unary(depth)?;
        while let Some(level) = precedence(self.tokens.token.text).filter(|&it| it >= loosest) {
            let sign = self.tokens.advance();
            let counts = match sign.text {
                "&&" => left.is_true(),
                "||" => !left.is_true(),
                _ => true,
            };
            let right = self.side(counts, |it| it.binary(level + 1, depth))?;
            left = match left.apply(sign.text, right) {
                Some(result) => result,
                None if self.later_names.is_none() || self.is_unused => left,
                None => return error(sign.span, "this operation has no value"),
            };
        }
        Ok(left)
    }

    fn unary(&mut self, depth: usize) -> Parsed<Number> {
        let Token {
            kind, text, span, ..
        } = self.tokens.token;
        if depth > DEEPEST {
            return error(span, "the expression is nested too deeply");
        }
        match (kind, text) {
            (Kind::Number, _) => match Number::parse(self.tokens.advance().text) {
                Some(value) if self.is_in_directive => Ok(value.widened()),
                Some(value) => Ok(value),
                None => error(span, "this is not a number"),
            },
            (Kind::Character, _) => match unquoted(self.tokens.advance())?[..] {
                [byte] => Ok(Number::Int(byte.into())),
                _ => error(span, "this is not one character"),
            },
            (Kind::Text, _) => self.text(),
            (Kind::Name, "sizeof") if self.tokens.peek().text == "(" => self.size(),
            (Kind::Name, _) => self.named(depth),
            (_, "-" | "+" | "~" | "!" | "&") => {
                self.tokens.advance();
                let value = self.unary(depth + 1)?;
                Ok(match text {
                    "-" => value.negated(),
                    "~" => value.inverted(span)?,
                    "!" => (!value.is_true()).into(),
                    _ => value,
                })
            }
            (_, "(") => {
                self.tokens.advance();
                match self.closed_type() {
                    Some(ty) => ty.cast(self.unary(depth + 1)?, span),
                    None => self.closed(depth),
                }
            }
            (_, "\"") => error(span, "this text is never closed"),
            _ => self.tokens.unexpected("a value"),
        }
    }

    /// An expression and the `)` after it.
    fn closed(&mut self, depth: usize) -> Parsed<Number> {
        let value = self.expression(depth + 1)?;
        self.tokens.expect(")")?;
        Ok(value)
    }

    /// A type and the `)` after it, if they come next.
    fn closed_type(&mut self) -> Option<Scalar> {
        if self.tokens.token.kind != Kind::Name {
            return None;
        }
        let mut ahead = self.tokens;
        while ahead.eat("const") || ahead.eat("struct") {}
        let mut ty = match ahead.advance().text {
            "unsigned" if ahead.token.kind == Kind::Name => Scalar::unsigned(ahead.advance().text),
            name => self.scalar(name),
        };
        while ahead.eat("*") {
            ty = Some(Scalar::U32);
        }
        let ty = ty.filter(|_| ahead.eat(")"))?;
        self.tokens = ahead;
        Some(ty)
    }

    fn text(&mut self) -> Parsed<Number> {
        let mut bytes = Vec::new();
        while self.tokens.token.kind == Kind::Text {
            bytes.extend(unquoted(self.tokens.advance())?);
        }
        Ok(self.texts.address_of(bytes).into())
    }

    /// `sizeof(…)`. scmc lays out no struct, so an array of them only has a length.
    fn size(&mut self) -> Parsed<Number> {
        let span = self.tokens.advance().span;
        self.tokens.expect("(")?;
        if let Some(ty) = self.closed_type() {
            return Ok(Number::Int(ty.size()));
        }
        let size = if self.tokens.eat("(") {
            self.size_of_list()?
        } else {
            self.size_of_array()?
        };
        match size {
            Some(size) => Ok(Number::Int(size)),
            None => error(span, "scmc does not know the size of this"),
        }
    }

    /// `Bytecode[]){a, b})`, by which the decompilation's `EVT_CMD` counts its operands.
    fn size_of_list(&mut self) -> Parsed<Option<i64>> {
        let name = self.tokens.name()?;
        for sign in ["[", "]", ")"] {
            self.tokens.expect(sign)?;
        }
        let length = self.tokens.elements()?.len() as i64;
        self.tokens.expect(")")?;
        Ok(self.scalar(name.text).map(|ty| length * ty.size()))
    }

    /// `a)` or `a[0])`, or for any type of element `a) / sizeof(a[0])`.
    fn size_of_array(&mut self) -> Parsed<Option<i64>> {
        let (name, is_element) = array_or_element(&mut self.tokens)?;
        let Some(&Array { length, element }) = self.arrays.get(name) else {
            return Ok(None);
        };
        let count = if is_element { 1 } else { length as i64 };
        if let Some(ty) = element {
            return Ok(Some(count * ty.size()));
        }
        let tokens = &mut self.tokens;
        let is_length = ["/", "sizeof", "("].iter().all(|it| tokens.eat(it))
            && array_or_element(tokens)? == (name, true);
        Ok(is_length.then_some(count))
    }

    fn named(&mut self, depth: usize) -> Parsed<Number> {
        let name = self.tokens.own_name()?;
        if self.tokens.is("[") {
            let message = "scmc cannot name an element: add its offset in bytes to `Ref(…)`";
            return error(name.span, message);
        }
        let bank = Bank::named(name.text);
        if !(bank.is_some() || matches!(name.text, "Float" | "Ref")) || !self.tokens.eat("(") {
            return self.value_of(name);
        }
        let inner = self.closed(depth)?;
        let span = name.span.to(self.tokens.previous);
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
        Ok(word.into())
    }

    fn value_of(&self, Token { text, span, .. }: Token<'a>) -> Parsed<Number> {
        let own = (self.names.get(text)).or_else(|| self.later_names.as_ref()?.get(text));
        let fault = match own {
            Some(Ok(value)) => return Ok(*value),
            Some(Err(cause)) => {
                // The first cause, however many constants lie between.
                let first = cause.related.first().cloned();
                let (place, reason) = first.unwrap_or((cause.span, cause.message.clone()));
                Diagnostic::error(BAD_LISTING, span, format!("{text} has no value"))
                    .with_related(place, reason)
            }
            None => match built_in(text).or_else(|| self.symbols.get(text)) {
                Some(word) => return Ok(word.into()),
                None if self.later_names.is_none() => return Ok(Number::Int(1)),
                None => Diagnostic::error(BAD_LISTING, span, format!("nothing is called {text}"))
                    .with_help("give its value with #define, or in a file for --symbols"),
            },
        };
        Err(Box::new(fault))
    }
}

/// The name in `a)` or `a[0])`, and whether it has the index.
fn array_or_element<'a>(tokens: &mut Cursor<'a>) -> Parsed<(&'a str, bool)> {
    let name = tokens.own_name()?;
    let is_element = tokens.is("[");
    if is_element {
        tokens.skip_group()?;
    }
    tokens.expect(")")?;
    Ok((name.text, is_element))
}
