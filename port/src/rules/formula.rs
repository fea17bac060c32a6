//! An argument that a rule computes, such as `x-width/2`.

use scmc_ir::{BinaryOp, Type, Value};

const SUMS: [(char, BinaryOp); 2] = [('+', BinaryOp::Add), ('-', BinaryOp::Subtract)];
const PRODUCTS: [(char, BinaryOp); 2] = [('*', BinaryOp::Multiply), ('/', BinaryOp::Divide)];
const SIGNS: [char; 6] = ['+', '-', '*', '/', '(', ')'];
/// Keeps the recursion shallow.
const MOST_CHARACTERS: usize = 200;

#[derive(Debug)]
pub enum Formula {
    /// The source command's argument of this index.
    Argument(usize),
    Number(Value),
    Operation(BinaryOp, Box<Formula>, Box<Formula>),
}

/// Finds the argument that a word stands for, or says why there is none.
type Lookup<'a> = &'a dyn Fn(&str) -> Result<usize, String>;

struct Parser<'a> {
    rest: &'a str,
    ty: Type,
    lookup: Lookup<'a>,
}

impl Formula {
    pub fn is_written_as(word: &str) -> bool {
        word.contains(SIGNS) && word.parse::<f32>().is_err()
    }

    pub fn parse(word: &str, ty: Type, lookup: Lookup) -> Result<Self, String> {
        if word.len() > MOST_CHARACTERS {
            return Err(format!(
                "a formula has at most {MOST_CHARACTERS} characters"
            ));
        }
        let mut parser = Parser {
            rest: word,
            ty,
            lookup,
        };
        let formula = parser.sum()?;
        match parser.rest {
            "" => Ok(formula),
            rest => Err(format!("`{rest}` does not belong in the formula `{word}`")),
        }
    }
}

impl Parser<'_> {
    fn take(&mut self, sign: char) -> bool {
        let rest = self.rest.strip_prefix(sign);
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }

    fn sum(&mut self) -> Result<Formula, String> {
        self.chain(SUMS, |parser| parser.chain(PRODUCTS, Self::term))
    }

    fn chain(
        &mut self,
        operators: [(char, BinaryOp); 2],
        part: fn(&mut Self) -> Result<Formula, String>,
    ) -> Result<Formula, String> {
        let mut left = part(self)?;
        while let Some((_, op)) = operators.into_iter().find(|&(sign, _)| self.take(sign)) {
            left = Formula::Operation(op, Box::new(left), Box::new(part(self)?));
        }
        Ok(left)
    }

    fn term(&mut self) -> Result<Formula, String> {
        if self.take('(') {
            let inner = self.sum()?;
            let is_closed = self.take(')');
            return (is_closed.then_some(inner)).ok_or_else(|| "a formula lacks a `)`".to_owned());
        }
        let minus = usize::from(self.rest.starts_with('-'));
        let length = (self.rest[minus..].find(SIGNS)).map_or(self.rest.len(), |it| it + minus);
        let (word, rest) = self.rest.split_at(length);
        self.rest = rest;
        if word.starts_with(|first: char| first.is_ascii_lowercase()) {
            return (self.lookup)(word).map(Formula::Argument);
        }
        let (number, wanted) = match self.ty {
            Type::Float => {
                let number = word.parse().ok().filter(|it: &f32| it.is_finite());
                (number.map(Value::Float), "a number")
            }
            _ => (word.parse().ok().map(Value::int), "a whole number"),
        };
        let fault = || format!("the formula needs an argument or {wanted} at `{word}{rest}`");
        number.map(Formula::Number).ok_or_else(fault)
    }
}
