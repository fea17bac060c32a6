//! Tokens to a syntax tree: first each line alone, then the blocks that the lines form.

mod blocks;
mod clauses;
mod grammar;
mod lines;
mod loose;
mod shapes;

use scmc_ir::index::outline::Recorder;
use scmc_ir::{Diagnostic, Span};

use crate::lex::Batch;
use crate::syntax::{Block, ForHead, IfHead, Item, NodeKind, Phrase, Signature};
use crate::token::Token;
use clauses::Clauses;
pub use lines::is_elseif;
pub use loose::{LooseLine, loose_lines};

/// A statement, or a part of one that has blocks. A payload of `None` follows an error.
enum Clause {
    Whole(NodeKind),
    If {
        head: IfHead,
        follows_else: bool,
    },
    /// It stands for `else if`, and never has an `end` of its own.
    ElseIf(IfHead),
    Then,
    Else,
    End,
    While(Option<Phrase>),
    Repeat,
    Until(Option<Phrase>),
    For(Option<Box<ForHead>>),
    Switch(Vec<Item>),
    Case(Option<Vec<Item>>),
    Function(Option<Box<Signature>>),
}

/// `andor` is the opcode that `if` stands for in this game. The recorder gets each block's extent.
pub fn parse(
    batches: &mut dyn Iterator<Item = Batch>,
    andor: Option<u16>,
    recorder: &mut Recorder,
) -> Parsed {
    blocks::nest(Clauses::new(batches, andor, recorder))
}

pub struct Parsed {
    pub tree: Block,
    pub diagnostics: Vec<Diagnostic>,
}

fn span_of_tokens(tokens: &[Token]) -> Span {
    tokens
        .first()
        .zip(tokens.last())
        .map_or(Span::NONE, |(first, last)| first.span.to(last.span))
}
