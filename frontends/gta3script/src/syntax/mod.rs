//! Text to lines. Each file is parsed alone, with no knowledge of the game.

mod blocks;
mod class;
mod comments;
mod dump;
mod else_if;
mod grammar;
mod lexer;
pub mod number;
mod outline;
mod parse;
mod preprocessor;
mod raw;
mod scan;
mod token;
mod tree;

pub use blocks::{Part, part_of};
pub use outline::outline;
pub use parse::parse;
pub use token::{Keyword, Sigil, Token, TokenKind};
pub use tree::{Arg, Form, Line, LineKind, ParsedFile, Step, args_of};
