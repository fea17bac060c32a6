//! Reads a row of items as an expression, now that its commands can be told from its variables.

use scmc_ir::{BinaryOp, Span, codes};

use super::Lowerer;
use crate::syntax::{Item, Term};
use crate::token::{Atom, Sign};

/// Keeps the tree shallow enough to walk and to drop.
const MAX_ITEMS: usize = 128;

pub enum Expression<'a> {
    Term(&'a Term),
    /// The `1` of `a -1`, whose sign turned out to be the operator.
    Unsigned(&'a Term),
    /// A command's name and its arguments.
    Command(&'a [Item], Span),
    Negate(Box<Expression<'a>>, Span),
    Complement(Box<Expression<'a>>, Span),
    Binary(BinaryOp, Box<[Expression<'a>; 2]>, Span),
}

impl Expression<'_> {
    pub fn span(&self) -> Span {
        match self {
            Self::Term(term) | Self::Unsigned(term) => term.span(),
            Self::Command(_, span)
            | Self::Negate(_, span)
            | Self::Complement(_, span)
            | Self::Binary(_, _, span) => *span,
        }
    }
}

/// As in C.
fn precedence(op: BinaryOp) -> u8 {
    match op {
        BinaryOp::BitOr => 1,
        BinaryOp::BitXor => 2,
        BinaryOp::BitAnd => 3,
        BinaryOp::ShiftLeft | BinaryOp::ShiftRight => 4,
        BinaryOp::Add | BinaryOp::Subtract | BinaryOp::AddTimed | BinaryOp::SubtractTimed => 5,
        BinaryOp::Multiply | BinaryOp::Divide | BinaryOp::Remainder => 6,
    }
}

struct Reader<'a> {
    items: &'a [Item],
    /// The first item is a number whose sign has been taken.
    is_sign_taken: bool,
    /// What to blame if the items run out.
    last: Span,
}

impl<'a> Lowerer<'a> {
    /// `place` is blamed if there are no items.
    pub(super) fn expression(&mut self, items: &'a [Item], place: Span) -> Option<Expression<'a>> {
        let span = crate::syntax::span_of(items).unwrap_or(place);
        if self.starts_with_command(items) {
            return Some(Expression::Command(items, span));
        }
        if items.len() > MAX_ITEMS {
            return self.fail(
                codes::TOO_DEEP,
                span,
                format!("this expression has more than {MAX_ITEMS} parts"),
            );
        }
        let mut reader = Reader {
            items,
            is_sign_taken: false,
            last: place,
        };
        let expression = self.binary(&mut reader, 0)?;
        match (reader.items.first(), items[0].word()) {
            (None, _) => Some(expression),
            (Some(Item::Term(_)), Some(word)) if !self.is_value_word(word) => {
                self.unknown_command(word)
            }
            (Some(extra), _) => self.unexpected(extra),
        }
    }

    /// The operator that a signed number stands for after a value.
    pub(super) fn sign_of(&self, item: &Item) -> Option<BinaryOp> {
        let Item::Term(Term {
            head: Atom::Int(..) | Atom::Float(_),
            head_span,
            ..
        }) = item
        else {
            return None;
        };
        match self.bytes(*head_span) {
            [b'-', ..] => Some(BinaryOp::Subtract),
            [b'+', ..] => Some(BinaryOp::Add),
            _ => None,
        }
    }

    fn binary(&mut self, reader: &mut Reader<'a>, above: u8) -> Option<Expression<'a>> {
        let mut left = self.nested(reader.last, |this| this.unary(reader))?;
        while let Some(next) = reader.items.first() {
            let signed = self.sign_of(next);
            let op = match next.sign() {
                Some(Sign::Binary(op)) => Some(op),
                _ => signed,
            };
            let Some(op) = op.filter(|&op| precedence(op) > above) else {
                break;
            };
            reader.is_sign_taken = signed.is_some();
            reader.items = &reader.items[usize::from(signed.is_none())..];
            reader.last = next.span();
            let right = self.binary(reader, precedence(op))?;
            let span = left.span().to(reader.last);
            left = Expression::Binary(op, Box::new([left, right]), span);
        }
        Some(left)
    }

    fn unary(&mut self, reader: &mut Reader<'a>) -> Option<Expression<'a>> {
        let Some((first, rest)) = reader.items.split_first() else {
            return self.fail(codes::SYNTAX, reader.last, "a value is missing here");
        };
        reader.items = rest;
        reader.last = first.span();
        match first {
            Item::Term(term) if std::mem::take(&mut reader.is_sign_taken) => {
                Some(Expression::Unsigned(term))
            }
            Item::Term(term) => Some(Expression::Term(self.unaliased(term))),
            Item::Group(items, span) => {
                self.extension(*span, "parentheses in an expression");
                self.expression(items, *span)
            }
            Item::Sign(sign @ (Sign::MINUS | Sign::Tilde), span) => {
                let operand = Box::new(self.nested(*span, |this| this.unary(reader))?);
                let span = span.to(reader.last);
                Some(if *sign == Sign::Tilde {
                    Expression::Complement(operand, span)
                } else {
                    Expression::Negate(operand, span)
                })
            }
            Item::Sign(..) => self.unexpected(first),
        }
    }
}
