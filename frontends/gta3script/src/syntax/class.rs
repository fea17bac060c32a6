//! All that the grammar needs to know of a token.

use super::token::{Keyword, Operator, Sigil, Token, TokenKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

    /// Only a line's first words can be keywords or commands. Later on, telling names from other
    /// values would only multiply the shapes that lines have.
    pub fn as_operand(self) -> Self {
        match self {
            Self::Keyword(_) | Self::Name => Self::Value,
            other => other,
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
