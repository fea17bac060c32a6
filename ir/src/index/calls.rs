//! Calls as they are written, complete or not.

use scmc_dialects::CommandId;

use crate::{ForeignId, FunctionId, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Called {
    Command(CommandId),
    Function(FunctionId),
    Foreign(ForeignId),
}

/// One thing that a call's name can mean.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CallForm {
    pub called: Called,
    /// A class member's or a keyword's name, in place of the command's.
    pub title: Option<String>,
    /// The positions of the parameters that follow the name, unless all do in their own order.
    pub order: Option<Vec<usize>>,
}

impl CallForm {
    pub fn new(called: Called) -> Self {
        Self {
            called,
            title: None,
            order: None,
        }
    }
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CallSite {
    /// The name or the opcode.
    pub name: Span,
    /// Where a cursor is among the arguments, both ends included. It may be [`Span::NONE`].
    pub inside: Span,
    /// The likeliest first.
    pub forms: Vec<CallForm>,
    /// Where each argument that is written so far ends.
    pub argument_ends: Vec<u32>,
}

impl CallSite {
    pub fn new(name: Span, inside: Span, forms: Vec<CallForm>, argument_ends: Vec<u32>) -> Self {
        Self {
            name,
            inside,
            forms,
            argument_ends,
        }
    }

    /// The number of the argument that a cursor is in or before.
    pub fn argument_at(&self, offset: u32) -> usize {
        self.argument_ends.partition_point(|&end| end < offset)
    }
}

/// A value that the compiler has matched with a parameter.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Argument {
    pub span: Span,
    pub called: Called,
    pub position: usize,
}
