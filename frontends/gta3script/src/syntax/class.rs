//! All that the grammar needs to know of a token.

use super::token::{Keyword, Operator, Sigil, Token, TokenKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Keyword(Keyword),
    /// Any other name without a sigil, which could be a command's.
    Name,
    Value,
    Subscript,
    Operator(Operator),
}

impl Class {
    pub fn of(token: &Token) -> Self {
        match token.kind {
            TokenKind::Name(_, Sigil::None, keyword) => keyword.map_or(Self::Name, Self::Keyword),
            TokenKind::Operator(operator) => Self::Operator(operator),
            _ if token.is_subscript() => Self::Subscript,
            _ => Self::Value,
        }
    }

    /// A byte that no other class has.
    pub fn code(self) -> u8 {
        match self {
            Self::Keyword(keyword) => keyword as u8,
            Self::Name => 128,
            Self::Value => 129,
            Self::Subscript => 130,
            Self::Operator(Operator::Equals) => 131,
            Self::Operator(Operator::Convert) => 132,
            Self::Operator(Operator::Compare(op)) => 144 + op as u8,
            Self::Operator(Operator::Update(op)) => 160 + op as u8,
            Self::Operator(Operator::Binary(op)) => 192 + op as u8,
            Self::Operator(Operator::Step(op)) => 224 + op as u8,
        }
    }

    pub fn keyword(self) -> Option<Keyword> {
        if let Self::Keyword(keyword) = self {
            Some(keyword)
        } else {
            None
        }
    }

    pub fn operator(self) -> Option<Operator> {
        if let Self::Operator(operator) = self {
            Some(operator)
        } else {
            None
        }
    }
}
