//! A place in a list of tokens.

use scmc_ir::Span;

use super::lexer::{Kind, Parsed, Token, error};

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    rest: &'a [Token<'a>],
    pub token: Token<'a>,
    /// The span of the token before.
    pub previous: Span,
}

impl<'a> Cursor<'a> {
    /// `before` is the place of an error if there are no tokens.
    pub fn new(tokens: &'a [Token<'a>], before: Span) -> Self {
        let mut cursor = Self {
            rest: tokens,
            token: Token::new(Kind::End, "", before),
            previous: before,
        };
        cursor.advance();
        cursor
    }

    /// Gives the current token, and moves to the next.
    pub fn advance(&mut self) -> Token<'a> {
        let next = self.peek();
        self.rest = self.rest.get(1..).unwrap_or_default();
        self.previous = self.token.span;
        std::mem::replace(&mut self.token, next)
    }

    /// The token after the current one.
    pub fn peek(&self) -> Token<'a> {
        self.rest.first().copied().unwrap_or(Token {
            starts_line: true,
            ..Token::new(Kind::End, "", self.token.span)
        })
    }

    /// How many tokens follow the current one.
    pub fn remaining(&self) -> usize {
        self.rest.len()
    }

    pub fn is_at_end(&self) -> bool {
        self.token.kind == Kind::End
    }

    pub fn is(&self, text: &str) -> bool {
        self.token.text == text
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.is(text);
        if found {
            self.advance();
        }
        found
    }

    pub fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) {
            return Ok(());
        }
        self.unexpected(&format!("`{text}`"))
    }

    pub fn name(&mut self) -> Parsed<Token<'a>> {
        match self.token.kind {
            Kind::Name => Ok(self.advance()),
            _ => self.unexpected("a name"),
        }
    }

    /// `Name`, or `N(Name)`. Unless a header defines `N`, both are the same.
    pub fn own_name(&mut self) -> Parsed<Token<'a>> {
        let name = self.name()?;
        if name.text != "N" || !self.eat("(") {
            return Ok(name);
        }
        let name = self.name()?;
        self.expect(")")?;
        Ok(name)
    }

    pub fn unexpected<T>(&self, wanted: &str) -> Parsed<T> {
        match self.token.kind {
            Kind::End => error(self.previous, format!("expected {wanted} after this")),
            _ => error(self.token.span, format!("expected {wanted}")),
        }
    }

    /// Moves past one token, or past a bracket with all that it holds.
    pub fn skip_group(&mut self) -> Parsed<()> {
        let (first, mut depth) = (self.token, 0);
        loop {
            match self.advance().text {
                "(" | "[" | "{" => depth += 1,
                ")" | "]" | "}" => depth -= 1,
                _ => {}
            }
            if depth <= 0 {
                return Ok(());
            } else if self.is_at_end() {
                return error(first.span, format!("this `{}` is never closed", first.text));
            }
        }
    }

    /// Moves to the `,` or `}` after an element of a list in braces.
    pub fn skip_element(&mut self) -> Parsed<()> {
        while !self.is(",") && !self.is("}") {
            if self.is_at_end() {
                return self.unexpected("`}`");
            }
            self.skip_group()?;
        }
        Ok(())
    }

    /// Moves past a list in braces, and gives the first token of each element.
    pub fn elements(&mut self) -> Parsed<Vec<Token<'a>>> {
        self.expect("{")?;
        let mut firsts = Vec::new();
        while !self.eat("}") {
            firsts.push(self.token);
            self.skip_element()?;
            self.eat(",");
        }
        Ok(firsts)
    }
}
