//! The grammar of one line.
//!
//! The first word picks the parser and no rule backtracks over a bracket, so parsing is linear.

use std::cell::LazyCell;

use chumsky::DefaultExpected;
use chumsky::error::{Error, LabelError};
use chumsky::input::MapExtra;
use chumsky::prelude::*;
use chumsky::util::MaybeRef;
use scmc_ir::{CompareOp, Convention, Span, Symbol};

use crate::syntax::{
    ConstDeclaration, Define, ForHead, ImportedName, Item, Param, Phrase, Signature, Suffix, Term,
    TypeName, VarDeclaration, Word,
};
use crate::token::{Atom, Keyword, Sign, Token, TokenKind};

type Tokens<'t> = &'t [Token];
type Extra = extra::Err<Mismatch>;
pub type Rule<'t, T> = Boxed<'t, 't, Tokens<'t>, T, Extra>;

/// Cheap to make, as every alternative that fails makes one.
pub struct Mismatch {
    /// The index of the token.
    pub at: usize,
    pub expected: Option<&'static str>,
}

impl<'t> Error<'t, Tokens<'t>> for Mismatch {
    fn merge(self, other: Self) -> Self {
        Self {
            expected: other.expected.or(self.expected),
            ..self
        }
    }
}

impl<'t> LabelError<'t, Tokens<'t>, DefaultExpected<'t, Token>> for Mismatch {
    fn expected_found<E: IntoIterator<Item = DefaultExpected<'t, Token>>>(
        _: E,
        _: Option<MaybeRef<'t, Token>>,
        span: SimpleSpan,
    ) -> Self {
        Self {
            at: span.start,
            expected: None,
        }
    }
}

impl<'t> LabelError<'t, Tokens<'t>, &'static str> for Mismatch {
    fn expected_found<E: IntoIterator<Item = &'static str>>(
        expected: E,
        _: Option<MaybeRef<'t, Token>>,
        span: SimpleSpan,
    ) -> Self {
        Self {
            at: span.start,
            expected: expected.into_iter().next(),
        }
    }

    fn label_with(&mut self, label: &'static str) {
        self.expected = Some(label);
    }
}

/// Each rule starts after the keyword that picked it, and is built when a line first needs it.
pub struct Grammar<'t> {
    pub phrase: LazyRule<'t, Phrase>,
    pub items: LazyRule<'t, Vec<Item>>,
    pub for_head: LazyRule<'t, ForHead>,
    pub signature: LazyRule<'t, Signature>,
    pub consts: LazyRule<'t, Vec<ConstDeclaration>>,
    pub members: LazyRule<'t, Vec<ConstDeclaration>>,
    pub vars: LazyRule<'t, Vec<VarDeclaration>>,
    pub import: LazyRule<'t, (Vec<ImportedName>, Symbol)>,
    pub define: LazyRule<'t, Define>,
}

type LazyRule<'t, T> = LazyCell<Rule<'t, T>>;

impl Grammar<'_> {
    pub fn new() -> Self {
        Self {
            phrase: LazyCell::new(phrase),
            items: LazyCell::new(items),
            for_head: LazyCell::new(for_head),
            signature: LazyCell::new(signature),
            consts: LazyCell::new(consts),
            members: LazyCell::new(members),
            vars: LazyCell::new(vars),
            import: LazyCell::new(import),
            define: LazyCell::new(define),
        }
    }
}

fn covered<'t>(extra: &mut MapExtra<'t, '_, Tokens<'t>, Extra>) -> Span {
    super::span_of_tokens(extra.slice())
}

fn token<'t>(kind: TokenKind) -> Rule<'t, ()> {
    any_ref()
        .filter(move |token: &&Token| token.kind == kind)
        .ignored()
        .boxed()
}

fn sign<'t>(sign: Sign) -> Rule<'t, ()> {
    token(TokenKind::Sign(sign))
}

fn keyword<'t>(keyword: Keyword) -> Rule<'t, ()> {
    any_ref()
        .filter(move |token: &&Token| token.keyword() == Some(keyword))
        .ignored()
        .boxed()
}

fn open<'t>() -> Rule<'t, ()> {
    select! { Token { kind: TokenKind::Open { .. }, .. } => () }.boxed()
}

fn word<'t>(what: &'static str) -> Rule<'t, Word> {
    select! { Token { kind: TokenKind::Atom(Atom::Word(name, keyword)), span } => Word { name, keyword, span } }
        .labelled(what)
        .boxed()
}

fn bare_term<'t>(what: &'static str) -> Rule<'t, Term> {
    select! { Token { kind: TokenKind::Atom(atom), span } => Term::bare(atom, span) }
        .labelled(what)
        .boxed()
}

fn list<'t, T: 't>(element: Rule<'t, T>) -> Rule<'t, Vec<T>> {
    element
        .separated_by(sign(Sign::Comma))
        .allow_trailing()
        .at_least(1)
        .collect()
        .boxed()
}

/// One item, and those after it that do not match `stop`.
fn run_before<'t>(item: &Rule<'t, Item>, stop: Rule<'t, ()>) -> Rule<'t, Vec<Item>> {
    let first = item.clone().labelled("a value").map(|first| vec![first]);
    first
        .foldl(
            stop.not().ignore_then(item.clone()).repeated(),
            |mut items, item| {
                items.push(item);
                items
            },
        )
        .boxed()
}

fn item<'t>() -> Rule<'t, Item> {
    recursive(|item| {
        let inner = item.repeated().collect::<Vec<Item>>().map(Vec::into_boxed_slice).boxed();
        // Sanny Builder does not miss a `)` at the end of the line.
        let closed = inner.clone().then_ignore(token(TokenKind::Close).labelled("`)`").or(end())).boxed();
        let bracketed = token(TokenKind::OpenBracket)
            .ignore_then(inner)
            .then_ignore(token(TokenKind::CloseBracket).labelled("`]`"))
            .boxed();
        let (args, index) = (closed.clone(), bracketed.clone());
        // Most atoms have no suffix, so one look at the next token stands in for three rules.
        let term = custom(move |input| {
            let Some(Token { kind: TokenKind::Atom(head), span: head_span }) = input.next() else {
                return Err(Mismatch { at: 0, expected: None });
            };
            let mut suffixes = Vec::new();
            while let Some(Token { kind, span }) = input.peek() {
                let start = input.cursor();
                let (items, make): (_, fn(_, _) -> _) = match kind {
                    TokenKind::Member(name) => {
                        input.skip();
                        suffixes.push(Suffix::Member(name, span));
                        continue;
                    }
                    TokenKind::Open { is_attached: true } => {
                        input.skip();
                        (input.parse(&args)?, Suffix::Args)
                    }
                    TokenKind::OpenBracket => (input.parse(&index)?, Suffix::Index),
                    _ => break,
                };
                suffixes.push(make(items, super::span_of_tokens(input.slice_since(&start..))));
            }
            Ok(Item::Term(Term { head, head_span, suffixes: suffixes.into_iter().collect() }))
        });
        let at_atom = select! { Token { kind: TokenKind::Atom(_), .. } => () }.rewind();
        let sign = select! {
            token @ Token { kind: TokenKind::Sign(_) | TokenKind::Member(_) | TokenKind::Opcode(_), .. } => Item::sign_of(&token),
        };
        let group = open().ignore_then(closed).or(bracketed).map_with(|items, extra| Item::Group(items, covered(extra)));
        choice((at_atom.ignore_then(term), sign, group)).boxed()
    })
    .boxed()
}

fn items<'t>() -> Rule<'t, Vec<Item>> {
    item()
        .labelled("a value")
        .repeated()
        .at_least(1)
        .collect()
        .boxed()
}

/// `shapes` has to tell apart all the tokens that this rule does.
fn phrase<'t>() -> Rule<'t, Phrase> {
    let opcode = select! { Token { kind: TokenKind::Opcode(number), .. } => number };
    let unopened =
        select! { token @ Token { kind: TokenKind::Close, .. } => Item::sign_of(&token) };
    keyword(Keyword::Not)
        .repeated()
        .count()
        .then(opcode.or_not())
        .then(item().or(unopened).repeated().collect::<Vec<_>>())
        .map_with(|((nots, opcode), items), extra| Phrase {
            is_negated: nots % 2 == 1,
            opcode,
            items: items.into(),
            span: covered(extra),
        })
        .boxed()
}

fn for_head<'t>() -> Rule<'t, ForHead> {
    let item = &item();
    let direction = keyword(Keyword::To)
        .to(false)
        .or(keyword(Keyword::Downto).to(true))
        .boxed();
    let declared_as =
        word("a variable").filter(|word| word.keyword.and_then(Keyword::as_type).is_some());
    let counter = item.clone().try_map(|item, span: SimpleSpan| match item {
        Item::Term(term) => Ok(term),
        _ => Err(Mismatch {
            at: span.start,
            expected: Some("a variable"),
        }),
    });
    let start = declared_as
        .or_not()
        .then(counter)
        .then_ignore(sign(Sign::EQUALS).labelled("`=`"))
        .boxed();
    let step = keyword(Keyword::Step).ignore_then(run_before(item, end().boxed()));
    start
        .then(run_before(item, direction.clone().ignored().boxed()))
        .then(direction.labelled("`to` or `downto`"))
        .then(run_before(item, keyword(Keyword::Step)))
        .then(step.or_not())
        .map(
            |(((((declared_as, counter), first), counts_down), last), step)| ForHead {
                declared_as,
                counter,
                first,
                counts_down,
                last,
                step,
            },
        )
        .boxed()
}

fn equals_value<'t>() -> Rule<'t, Vec<Item>> {
    let value = run_before(&item(), sign(Sign::Comma));
    sign(Sign::EQUALS)
        .labelled("`=`")
        .ignore_then(value)
        .boxed()
}

fn consts<'t>() -> Rule<'t, Vec<ConstDeclaration>> {
    let constant = word("a name")
        .then(equals_value())
        .map(|(name, value)| ConstDeclaration { name, value });
    list(constant.boxed())
}

fn members<'t>() -> Rule<'t, Vec<ConstDeclaration>> {
    let member = word("a name")
        .then(equals_value().or_not().map(Option::unwrap_or_default))
        .map(|(name, value)| ConstDeclaration { name, value });
    list(member.boxed())
}

fn vars<'t>() -> Rule<'t, Vec<VarDeclaration>> {
    let colon = (sign(Sign::EQUALS).then(sign(Sign::Colon)).to(true))
        .or(sign(Sign::Colon).to(false))
        .labelled("`:` and a type");
    let var = bare_term("a variable")
        .then(colon)
        .then(type_name())
        .then(equals_value().or_not())
        .map(
            |(((target, has_stray_equals), ty), initial)| VarDeclaration {
                target,
                ty,
                initial,
                has_stray_equals,
            },
        );
    list(var.boxed())
}

fn type_name<'t>() -> Rule<'t, TypeName> {
    let array_of = keyword(Keyword::Array)
        .ignore_then(bare_term("the array's length"))
        .then_ignore(keyword(Keyword::Of).labelled("`of`"))
        .then(word("a type"))
        .map(|(length, element)| TypeName {
            element,
            length: Some(length),
        });
    let length = bare_term("the array's length").delimited_by(
        token(TokenKind::OpenBracket),
        token(TokenKind::CloseBracket).labelled("`]`"),
    );
    let plain = word("a type")
        .then(length.or_not())
        .map(|(element, length)| TypeName { element, length });
    array_of.or(plain).boxed()
}

fn signature<'t>() -> Rule<'t, Signature> {
    let convention = choice((
        keyword(Keyword::Cdecl).to(Convention::Cdecl),
        keyword(Keyword::Stdcall).to(Convention::Stdcall),
        keyword(Keyword::Thiscall).to(Convention::Thiscall),
    ));
    let foreign = sign(Sign::Compare(CompareOp::Less))
        .ignore_then(convention.labelled("cdecl, stdcall or thiscall"))
        .then(
            sign(Sign::Comma)
                .ignore_then(bare_term("an address"))
                .or_not(),
        )
        .then_ignore(sign(Sign::Compare(CompareOp::Greater)).labelled("`>`"))
        .boxed();
    let param = sign(Sign::Spread)
        .or_not()
        .then(word("a parameter").then_ignore(sign(Sign::Colon)).or_not())
        .then(type_name())
        .map(|((rest, name), ty)| Param {
            name,
            is_rest: rest.is_some(),
            ty,
        })
        .boxed();
    let params = list(param)
        .or_not()
        .delimited_by(open(), token(TokenKind::Close).labelled("`,` or `)`"))
        .boxed();
    let results = sign(Sign::Colon)
        .ignore_then(keyword(Keyword::Optional).or_not())
        .then(list(type_name()))
        .boxed();
    word("the function's name")
        .then(foreign.or_not())
        .then(params.or_not())
        .then(results.or_not())
        .map(|(((name, foreign), params), results)| {
            let (convention, address) = foreign.unzip();
            let (optional, results) = results.unwrap_or_default();
            Signature {
                name,
                is_exported: false,
                convention,
                address: address.flatten(),
                params: params.flatten().unwrap_or_default(),
                is_optional: optional.is_some(),
                results,
                end: Span::NONE,
            }
        })
        .boxed()
}

fn import<'t>() -> Rule<'t, (Vec<ImportedName>, Symbol)> {
    let name = word("a function's name")
        .then(keyword(Keyword::As).ignore_then(word("a name")).or_not())
        .map(|(name, alias)| ImportedName { name, alias });
    let module = select! { Token { kind: TokenKind::Atom(Atom::LongText(text) | Atom::ShortText(text)), .. } => text };
    list(name.boxed())
        .then_ignore(keyword(Keyword::From).labelled("`from`"))
        .then(module.labelled("the module's file name in quotes"))
        .boxed()
}

fn define<'t>() -> Rule<'t, Define> {
    let label =
        select! { Token { kind: TokenKind::Atom(Atom::Label(name)), span } => (name, span) };
    let place = keyword(Keyword::At).ignore_then(label).boxed();
    let argument = place
        .clone()
        .not()
        .then(any())
        .repeated()
        .at_least(1)
        .map_with(|(), extra| covered(extra));
    word("OBJECT, MISSION, SCRIPT or one of the counts")
        .then(argument.or_not())
        .then(place.or_not())
        .map(|((what, argument), label)| Define {
            what,
            argument,
            label,
        })
        .boxed()
}
