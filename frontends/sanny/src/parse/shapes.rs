//! Parses each shape of phrase once. A large source has a hundred thousand phrases, and only some
//! hundreds of shapes.

use scmc_ir::{Span, Symbols};

use super::span_of_tokens;
use crate::syntax::{Item, Phrase, Suffix, Term};
use crate::token::{Atom, Keyword, Token, TokenKind};

/// All that the grammar of a phrase sees in a token.
enum Class {
    Not,
    Invalid,
    Atom,
    Sign,
    Opcode,
    LabelDefinition,
    Member,
    AttachedOpen,
    Open,
    Close,
    OpenBracket,
    CloseBracket,
}

impl Class {
    fn of(token: &Token) -> Self {
        match token.kind {
            TokenKind::Atom(Atom::Word(_, Some(Keyword::Not))) => Self::Not,
            TokenKind::Atom(Atom::Invalid) => Self::Invalid,
            TokenKind::Atom(_) => Self::Atom,
            TokenKind::Sign(_) => Self::Sign,
            TokenKind::Opcode(_) => Self::Opcode,
            TokenKind::LabelDefinition(_) => Self::LabelDefinition,
            TokenKind::Member(_) => Self::Member,
            TokenKind::Open { is_attached: true } => Self::AttachedOpen,
            TokenKind::Open { is_attached: false } => Self::Open,
            TokenKind::Close => Self::Close,
            TokenKind::OpenBracket => Self::OpenBracket,
            TokenKind::CloseBracket => Self::CloseBracket,
        }
    }
}

#[derive(Default)]
pub struct Shapes {
    /// Each is a row of classes.
    seen: Symbols,
    /// By shape: the first phrase that had it, unless it does not fit the grammar.
    models: Vec<Option<Phrase>>,
    classes: Vec<u8>,
}

impl Shapes {
    /// `parse` runs the grammar on the tokens. `None` if they do not fit it.
    pub fn phrase(
        &mut self,
        tokens: &[Token],
        parse: impl FnOnce() -> Option<Phrase>,
    ) -> Option<Phrase> {
        self.classes.clear();
        self.classes
            .extend(tokens.iter().map(|it| Class::of(it) as u8));
        let shape = self.seen.intern(&self.classes).index();
        if shape == self.models.len() {
            self.models.push(parse());
        }
        let model = self.models[shape].as_ref()?;
        Some(Filler { tokens, taken: 0 }.phrase(model))
    }
}

/// Copies a phrase, with the tokens of another line in place of its own.
struct Filler<'t> {
    tokens: &'t [Token],
    taken: usize,
}

impl<'t> Filler<'t> {
    fn take(&mut self) -> &'t Token {
        self.taken += 1;
        &self.tokens[self.taken - 1]
    }

    fn phrase(mut self, model: &Phrase) -> Phrase {
        let is_not = |token: &&Token| token.keyword() == Some(Keyword::Not);
        self.taken = self.tokens.iter().take_while(is_not).count();
        Phrase {
            is_negated: model.is_negated,
            opcode: model.opcode.and_then(|_| self.take().opcode()),
            items: self.items(&model.items),
            span: span_of_tokens(self.tokens),
        }
    }

    fn items(&mut self, models: &[Item]) -> Box<[Item]> {
        models.iter().map(|model| self.item(model)).collect()
    }

    #[inline]
    fn item(&mut self, model: &Item) -> Item {
        if let Item::Group(inner, _) = model {
            let (items, span) = self.in_brackets(inner);
            return Item::Group(items, span);
        }
        let token = self.take();
        match (model, token.kind) {
            (Item::Term(model), TokenKind::Atom(head)) if model.suffixes.is_empty() => {
                Item::Term(Term::bare(head, token.span))
            }
            (Item::Term(model), TokenKind::Atom(head)) => Item::Term(Term {
                head,
                head_span: token.span,
                suffixes: model.suffixes.iter().map(|it| self.suffix(it)).collect(),
            }),
            _ => Item::sign_of(token),
        }
    }

    fn suffix(&mut self, model: &Suffix) -> Suffix {
        match (model, self.tokens[self.taken].kind) {
            (Suffix::Args(inner, _), _) => {
                let (items, span) = self.in_brackets(inner);
                Suffix::Args(items, span)
            }
            (Suffix::Index(inner, _), _) => {
                let (items, span) = self.in_brackets(inner);
                Suffix::Index(items, span)
            }
            (_, TokenKind::Member(name)) => Suffix::Member(name, self.take().span),
            _ => unreachable!("the model has a member in this place"),
        }
    }

    fn in_brackets(&mut self, models: &[Item]) -> (Box<[Item]>, Span) {
        let opening = self.taken;
        self.taken += 1;
        let items = self.items(models);
        // The line's end closes brackets too.
        self.taken = self.tokens.len().min(self.taken + 1);
        (items, span_of_tokens(&self.tokens[opening..self.taken]))
    }
}
