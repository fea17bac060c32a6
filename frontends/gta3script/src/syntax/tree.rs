//! A parsed file: a flat list of lines over a flat list of tokens.

use std::ops::Range;

use scmc_ir::{AssignOp, BinaryOp, CompareOp, FileId, Join, Span, Symbol, Symbols};

use super::token::{Keyword, Sigil, Token, TokenKind};

#[derive(Debug)]
pub struct ParsedFile {
    pub id: FileId,
    pub symbols: Symbols,
    pub tokens: Vec<Token>,
    pub lines: Vec<Line>,
    /// The indices of the lines in [`Self::outline`].
    pub(super) outline: Vec<u32>,
    pub dumps: Vec<Dump>,
    /// What follows `#pin` on each such line.
    pub pins: Vec<(Span, Vec<u8>)>,
    /// How many labels of its own the compiler needs for this file.
    pub made_labels: u32,
}

#[derive(Debug, Default)]
pub struct Dump {
    pub bytes: Vec<u8>,
    /// Each `@label` and `$variable`, with the number of bytes before it.
    pub names: Vec<(usize, Arg)>,
}

#[derive(Clone, Debug)]
pub struct Line {
    pub kind: LineKind,
    /// Its arguments or operands. For a command, its name comes first.
    pub tokens: Range<u32>,
    pub start: u32,
    pub end: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LineKind {
    Label(Symbol),
    Step(Step),
    If {
        inverted: bool,
        step: Step,
    },
    While {
        inverted: bool,
        step: Step,
    },
    /// `IF condition GOTO label`, which has no ENDIF.
    IfGoto {
        inverted: bool,
        step: Step,
    },
    /// A further condition of the IF or WHILE above.
    Joined(Join, Step),
    Keyword(Keyword),
    /// An index into [`ParsedFile::dumps`].
    Dump(u32),
    /// An IF that overlaps another block, and so becomes jumps. `labels` is the first of two made
    /// labels: where to go if the test fails, and where the ELSE ends.
    CrossedIf {
        inverted: bool,
        step: Step,
        labels: u32,
    },
    CrossedElse {
        labels: u32,
    },
    CrossedEnd {
        label: u32,
    },
    Comment {
        text: Symbol,
        is_trailing: bool,
    },
    Blank,
    /// Dropped after an error, or hidden by `#ifdef`.
    Nothing,
}

/// A command or an expression.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Step {
    pub form: Form,
    pub negated: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Command,
    /// `a = b`, which assigns or compares according to its place.
    Equals,
    Assign(AssignOp),
    Compute(BinaryOp),
    Compare(CompareOp),
    ByOne(BinaryOp),
    Empty,
    Invalid,
}

/// An operand as written.
#[derive(Clone, Copy, Debug)]
pub struct Arg {
    pub kind: TokenKind,
    pub subscript: Option<TokenKind>,
    pub span: Span,
}

impl Arg {
    pub fn bare_name(&self) -> Option<Symbol> {
        match (self.kind, self.subscript) {
            (TokenKind::Name(name, Sigil::None, _), None) => Some(name),
            _ => None,
        }
    }
}

/// The operands among some tokens, each with its subscript.
pub fn args_of(tokens: &[Token], file: FileId) -> impl Iterator<Item = Arg> + Clone + use<'_> {
    let mut tokens = tokens.iter().peekable();
    std::iter::from_fn(move || {
        let first = tokens.find(|token| token.operator().is_none())?;
        let subscript = tokens.next_if(|token| token.is_subscript());
        Some(Arg {
            kind: first.kind,
            subscript: subscript.map(|token| token.kind),
            span: Span {
                file,
                start: first.start,
                end: subscript.unwrap_or(first).end,
            },
        })
    })
}

impl ParsedFile {
    pub fn span(&self, line: &Line) -> Span {
        Span {
            file: self.id,
            start: line.start,
            end: line.end,
        }
    }

    /// The line's operands, without the operators between them.
    pub fn args(&self, line: &Line) -> impl Iterator<Item = Arg> + Clone + use<'_> {
        let tokens = &self.tokens[line.tokens.start as usize..line.tokens.end as usize];
        args_of(tokens, self.id)
    }

    /// With its keywords, and even if the line is faulty.
    pub fn tokens_on(&self, line: &Line) -> &[Token] {
        let rest = &self.tokens[self.tokens.partition_point(|it| it.start < line.start)..];
        &rest[..rest.iter().take_while(|it| it.start < line.end).count()]
    }

    /// The label of an [`LineKind::IfGoto`], which follows its condition and the word GOTO.
    pub fn goto_target(&self, line: &Line) -> Arg {
        let token = self.tokens[line.tokens.end as usize + 1];
        Arg {
            kind: token.kind,
            subscript: None,
            span: Span {
                file: self.id,
                start: token.start,
                end: token.end,
            },
        }
    }

    /// The lines that declare something, open or close a scope, or hold a special command. The
    /// stages that run on one thread need no others.
    pub fn outline(&self) -> impl Iterator<Item = &Line> {
        self.outline.iter().map(|&at| &self.lines[at as usize])
    }

    pub(super) fn find_outline(&mut self) {
        let belongs = |line: &Line| match line.kind {
            LineKind::Label(_) => true,
            LineKind::Keyword(
                Keyword::OpenScope
                | Keyword::CloseScope
                | Keyword::ConstInt
                | Keyword::ConstFloat
                | Keyword::ScriptStart
                | Keyword::MissionStart,
            ) => true,
            LineKind::Keyword(keyword) => keyword.declares_variables(),
            _ => self.special_command(line).is_some(),
        };
        let lines = (0..).zip(&self.lines);
        self.outline = lines.filter(|it| belongs(it.1)).map(|it| it.0).collect();
    }

    /// The keyword that names the line's command, if the compiler has to treat it itself.
    pub fn special_command(&self, line: &Line) -> Option<Keyword> {
        let (LineKind::Step(step)
        | LineKind::If { step, .. }
        | LineKind::IfGoto { step, .. }
        | LineKind::CrossedIf { step, .. }
        | LineKind::While { step, .. }
        | LineKind::Joined(_, step)) = line.kind
        else {
            return None;
        };
        let tokens = &self.tokens[line.tokens.start as usize..line.tokens.end as usize];
        let keyword = tokens
            .first()
            .filter(|_| step.form == Form::Command)?
            .keyword()?;
        // A raw first argument asks for the plain instruction.
        (!tokens.get(1).is_some_and(|it| it.kind.is_raw())).then_some(keyword)
    }
}

impl LineKind {
    pub fn is_trivia(self) -> bool {
        matches!(self, Self::Comment { .. } | Self::Blank | Self::Nothing)
    }
}
