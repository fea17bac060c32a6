//! The syntax tree.
//!
//! What `a b -1` means depends on whether `a` is a command, a type or a variable, and any word can
//! be filler. So a plain line stays a [`Phrase`], a row of items, until its names are resolved.

use std::ops::Deref;

use scmc_ir::{Convention, Join, Span, Symbol};

use crate::token::{Atom, Keyword, Name, Sign, Token, TokenKind};

#[derive(Clone, Debug)]
pub struct Phrase {
    pub is_negated: bool,
    pub opcode: Option<u16>,
    pub items: Box<[Item]>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Term(Term),
    Sign(Sign, Span),
    /// Items in parentheses that belong to no name.
    Group(Box<[Item]>, Span),
}

/// An atom and what is attached to it: `pos[1]`, `Car.Create(…)`, `$list(0@,8i)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub head: Atom,
    pub head_span: Span,
    pub suffixes: Suffixes,
}

/// Few terms have any, so it takes only a pointer.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Suffixes(Option<Box<Box<[Suffix]>>>);

#[derive(Clone, Debug, PartialEq)]
pub enum Suffix {
    Args(Box<[Item]>, Span),
    Index(Box<[Item]>, Span),
    Member(Name, Span),
}

#[derive(Clone, Copy, Debug)]
pub struct Word {
    pub name: Name,
    pub keyword: Option<Keyword>,
    pub span: Span,
}

pub type Block = Vec<Node>;

#[derive(Debug)]
pub struct Node {
    pub kind: NodeKind,
    /// For a statement with a block, its opening line.
    pub span: Span,
}

/// Rare statements are boxed, to keep the tree small.
#[derive(Debug)]
pub enum NodeKind {
    Phrase(Phrase),
    Label(Name),
    /// An `if` with no `then`. The lines after it are its conditions, up to a conditional jump.
    BareIf(IfHead),
    If(Box<If>),
    While(Box<Loop>),
    Repeat(Box<Loop>),
    For(Box<ForHead>, Block),
    Switch(Box<[Item]>, Box<[Case]>),
    Function(Box<Signature>, Block),
    Foreign(Box<Signature>),
    Consts(Vec<ConstDeclaration>),
    Vars(Vec<VarDeclaration>),
    Enum(Box<Word>, Vec<ConstDeclaration>),
    Import(Vec<ImportedName>, Symbol),
    Define(Box<Define>),
    Hex(Vec<HexItem>),
    Directive(Directive),
    Comment {
        text: Symbol,
        is_trailing: bool,
    },
    BlankLine,
    /// Its error has been reported.
    Invalid,
}

#[derive(Clone, Copy, Debug)]
pub enum IfHead {
    Single,
    Joined(Join),
    /// `if 21`
    Numbered(i32),
}

#[derive(Debug)]
pub struct If {
    pub head: IfHead,
    /// Phrases, and the declarations and comments among them.
    pub conditions: Block,
    pub then: Block,
    pub otherwise: Option<Block>,
    /// An `else if` that shares the `end` of the `if` before it.
    pub is_chained: bool,
}

#[derive(Debug)]
pub struct Loop {
    /// `None` after an error.
    pub condition: Option<Phrase>,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub struct ForHead {
    pub declared_as: Option<Word>,
    pub counter: Term,
    pub first: Vec<Item>,
    pub counts_down: bool,
    pub last: Vec<Item>,
    pub step: Option<Vec<Item>>,
}

#[derive(Debug)]
pub struct Case {
    /// `None` for `default`.
    pub values: Option<Vec<Item>>,
    pub body: Block,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Signature {
    pub name: Word,
    pub is_exported: bool,
    pub convention: Option<Convention>,
    pub address: Option<Term>,
    pub params: Vec<Param>,
    pub is_optional: bool,
    pub results: Vec<TypeName>,
    /// The `end` of its body, or [`Span::NONE`].
    pub end: Span,
}

#[derive(Clone, Debug)]
pub struct Param {
    pub name: Option<Word>,
    pub is_rest: bool,
    pub ty: TypeName,
}

/// `int`, `Car`, `float[3]` or `array 3 of float`.
#[derive(Clone, Debug)]
pub struct TypeName {
    pub element: Word,
    pub length: Option<Term>,
}

#[derive(Clone, Debug)]
pub struct VarDeclaration {
    pub target: Term,
    pub ty: TypeName,
    pub initial: Option<Vec<Item>>,
    /// As in `x = : float = 1.0`, which Sanny Builder 3 takes without its initialiser.
    pub has_stray_equals: bool,
}

#[derive(Clone, Debug)]
pub struct ConstDeclaration {
    pub name: Word,
    /// Empty for a member of an enum that counts on.
    pub value: Vec<Item>,
}

#[derive(Clone, Debug)]
pub struct ImportedName {
    pub name: Word,
    pub alias: Option<Word>,
}

/// `DEFINE MISSION 0 AT @first`
#[derive(Clone, Debug)]
pub struct Define {
    pub what: Word,
    /// The text after `what`, up to any `AT`. A model's name need not be one token.
    pub argument: Option<Span>,
    pub label: Option<(Name, Span)>,
}

#[derive(Clone, Copy, Debug)]
pub struct Directive {
    pub kind: DirectiveKind,
    pub argument: Span,
}

/// Includes are done by the lexer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DirectiveKind {
    Cleo,
    External,
    Use,
    Opcode,
}

#[derive(Debug)]
pub enum HexItem {
    Bytes(Vec<u8>),
    /// The bytes, as many times as a number or a constant says.
    Repeated(Vec<u8>, Term),
    /// A label, a global or a model.
    Operand(Term),
}

impl Deref for Suffixes {
    type Target = [Suffix];

    fn deref(&self) -> &[Suffix] {
        self.0.as_deref().map_or(&[], |all| all)
    }
}

impl FromIterator<Suffix> for Suffixes {
    fn from_iter<T: IntoIterator<Item = Suffix>>(suffixes: T) -> Self {
        let all: Box<[Suffix]> = suffixes.into_iter().collect();
        Self((!all.is_empty()).then(|| Box::new(all)))
    }
}

impl Term {
    pub fn bare(head: Atom, head_span: Span) -> Self {
        Self {
            head,
            head_span,
            suffixes: Suffixes::default(),
        }
    }

    pub fn span(&self) -> Span {
        match self.suffixes.last() {
            Some(Suffix::Args(_, last) | Suffix::Index(_, last) | Suffix::Member(_, last)) => {
                self.head_span.to(*last)
            }
            None => self.head_span,
        }
    }

    pub fn head_word(&self) -> Option<Word> {
        match self.head {
            Atom::Word(name, keyword) => Some(Word {
                name,
                keyword,
                span: self.head_span,
            }),
            _ => None,
        }
    }
}

impl Item {
    /// For a token that is no atom, and that opens, closes and continues nothing.
    pub fn sign_of(token: &Token) -> Self {
        match token.kind {
            TokenKind::Sign(sign) => Self::Sign(sign, token.span),
            _ => Self::Sign(Sign::Other, token.span),
        }
    }

    pub fn span(&self) -> Span {
        match self {
            Self::Term(term) => term.span(),
            Self::Sign(_, span) | Self::Group(_, span) => *span,
        }
    }

    pub fn term(&self) -> Option<&Term> {
        match self {
            Self::Term(term) => Some(term),
            _ => None,
        }
    }

    /// The item, if it is a word with nothing attached.
    pub fn word(&self) -> Option<Word> {
        self.term()
            .filter(|term| term.suffixes.is_empty())?
            .head_word()
    }

    pub fn keyword(&self) -> Option<Keyword> {
        self.word()?.keyword
    }

    pub fn sign(&self) -> Option<Sign> {
        match self {
            Self::Sign(sign, _) => Some(*sign),
            _ => None,
        }
    }

    pub fn is(&self, sign: Sign) -> bool {
        self.sign() == Some(sign)
    }
}

/// From the first item to the last.
pub fn span_of(items: &[Item]) -> Option<Span> {
    Some(items.first()?.span().to(items.last()?.span()))
}
