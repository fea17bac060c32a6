//! The shape of one file: its tokens and its blocks, as its frontend's lexer and parser see them.
//!
//! An outline needs no game and no other file, and there is one whatever errors the file has. Ranges
//! are offsets in [`SourceFile::text`](crate::SourceFile::text).

use std::cmp::Reverse;
use std::ops::Range;

use crate::{Diagnostic, codes};

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Outline {
    /// In order, and without overlap. Only comments and inactive text can span lines.
    pub tokens: Vec<Token>,
    /// In the order of their openings. In GTA3script two blocks can overlap.
    pub blocks: Vec<Block>,
    /// The errors that leave the shape in doubt: a block, string or comment that does not close.
    /// Their spans name the file with the first id.
    pub faults: Vec<Diagnostic>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    pub kind: TokenKind,
    pub range: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TokenKind {
    /// With its marks.
    Comment,
    /// `{$CLEO .cs}` or `#ifdef DEBUG`, whole.
    Directive,
    /// What a conditional directive leaves out, where the file cannot be read with all its branches.
    Inactive,
    String,
    Number,
    Keyword,
    /// `0AB1:`
    Opcode,
    /// `:name`, or the `name` of `name:`.
    LabelDefinition,
    /// `@name`
    Label,
    /// `$name`, `3@` or `&48`.
    Variable,
    /// `#name`
    Model,
    /// `.name`
    Member,
    /// A word whose meaning depends on the declarations and the game.
    Name,
    /// An operator that assigns or compares, and so has an operand on each side.
    Relation,
    /// Any other operator.
    Operator,
    Punctuation,
    /// Text that the lexer could not read.
    Invalid,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Block {
    pub kind: BlockKind,
    /// The words that open it, such as `while x > 0` or a function's whole signature.
    pub opening: Range<usize>,
    /// Each `then`, `else`, `case`, and `AND` or `OR` line.
    pub middles: Vec<Range<usize>>,
    /// `None` if it is missing, or if the kind has none.
    pub closing: Option<Range<usize>>,
    /// After the closing words. Without them, where the parser gave the block up.
    pub end: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BlockKind {
    /// With the `else if`s that share its end.
    If,
    /// An `if` with no `then`. Only the game's commands tell where its conditions end, so the block
    /// is its opening alone.
    LowLevelIf,
    Loop,
    Switch,
    Function,
    /// `const`, `var` or `enum`.
    Declarations,
    /// `hex` or `DUMP`.
    Data,
    /// `{` to `}`.
    Scope,
    /// `SCRIPT_START` or `MISSION_START`, to its end.
    Script,
}

impl Block {
    /// A block of which only the opening has been read.
    pub fn new(kind: BlockKind, opening: Range<usize>) -> Self {
        Self {
            kind,
            end: opening.end,
            opening,
            middles: Vec::new(),
            closing: None,
        }
    }

    #[must_use]
    pub fn closed_by(mut self, closing: Range<usize>) -> Self {
        self.end = closing.end;
        self.closing = Some(closing);
        self
    }

    #[must_use]
    pub fn given_up_at(mut self, end: usize) -> Self {
        self.end = end.max(self.end);
        self
    }

    pub fn extent(&self) -> Range<usize> {
        self.opening.start..self.end
    }
}

/// Which branches of conditional directives an outline is read from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Branches {
    All,
    /// Those that a build with nothing defined takes.
    Taken,
}

impl Outline {
    /// The outline of all branches, unless only that of the taken ones is sound: two branches may
    /// each open the same block.
    pub fn of_soundest(read: impl Fn(Branches) -> Outline) -> Outline {
        let all = read(Branches::All);
        let has_directives = all.tokens.iter().any(|it| it.kind == TokenKind::Directive);
        if all.faults.is_empty() || !has_directives {
            return all;
        }
        let taken = read(Branches::Taken);
        if taken.faults.is_empty() { taken } else { all }
    }
}

/// What a lexer and a parser write an outline to. The default one ignores it all, for a build.
#[derive(Debug, Default)]
pub struct Recorder {
    /// `None` when nothing is recorded.
    branches: Option<Branches>,
    outline: Outline,
}

impl Recorder {
    pub fn new(branches: Branches) -> Self {
        Self {
            branches: Some(branches),
            outline: Outline::default(),
        }
    }

    /// One with the same purpose that has nothing yet.
    pub fn restarted(&self) -> Self {
        self.branches.map(Self::new).unwrap_or_default()
    }

    #[inline]
    pub fn is_on(&self) -> bool {
        self.branches.is_some()
    }

    #[inline]
    pub fn reads_all_branches(&self) -> bool {
        self.branches == Some(Branches::All)
    }

    /// Tokens may come in any order. One that starts inside another is dropped.
    #[inline]
    pub fn token(&mut self, kind: TokenKind, range: Range<usize>) {
        if self.is_on() && !range.is_empty() {
            self.outline.tokens.push(Token { kind, range });
        }
    }

    #[inline]
    pub fn block(&mut self, block: Block) {
        if self.is_on() {
            self.outline.blocks.push(block);
        }
    }

    /// `diagnostics` are all that reading the file gave.
    pub fn finish(self, mut diagnostics: Vec<Diagnostic>) -> Outline {
        let Outline {
            mut tokens,
            mut blocks,
            ..
        } = self.outline;
        tokens.sort_by_key(|it| (it.range.start, Reverse(it.range.end)));
        tokens.dedup_by(|token, earlier| token.range.start < earlier.range.end);
        blocks.sort_by_key(|it| it.opening.start);
        diagnostics.retain(|it| {
            it.is_error() && [codes::UNBALANCED_BLOCK, codes::TOO_DEEP].contains(&it.code)
        });
        diagnostics.sort_by_key(|it| it.span);
        Outline {
            tokens,
            blocks,
            faults: diagnostics,
        }
    }
}
