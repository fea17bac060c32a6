//! Runs the lexer and the parser. For a large source they work side by side, and tokens only last
//! until their lines are parsed.

use std::iter;
use std::path::Path;
use std::sync::mpsc;

use scmc_dialects::{Dialect, Role};
use scmc_ir::Files;
use scmc_ir::index::outline::Recorder;

use crate::Options;
use crate::lex::{Batch, Lexed, Lexer};
use crate::parse::{self, LooseLine};
use crate::syntax::Block;

/// Few enough to stay in the processor's cache. A source of one batch starts no thread.
const LINES_PER_BATCH: usize = 2048;

pub struct Source {
    pub tree: Block,
    /// Only an index needs them.
    pub loose: Option<Vec<LooseLine>>,
    /// With the parser's diagnostics too.
    pub lexed: Lexed,
    is_large: bool,
}

impl Source {
    /// Frees the tree without keeping the caller waiting.
    pub fn discard(self) {
        if self.is_large {
            rayon::spawn(|| drop(self));
        }
    }
}

pub fn read(
    entry: &Path,
    files: &dyn Files,
    dialect: &Dialect,
    options: &Options,
    is_indexing: bool,
) -> Source {
    let andor = dialect
        .role(Role::AndOr)
        .map(|id| dialect.command(id).opcode);
    let parse = |batches: &mut dyn Iterator<Item = Batch>| {
        parse::parse(batches, andor, &mut Recorder::default())
    };
    let mut lexer = Lexer::open(entry, files, options, &dialect.predefined_names());
    // An index needs the tokens of all lines at once.
    let first_lines = if is_indexing {
        usize::MAX
    } else {
        LINES_PER_BATCH
    };
    let first = lexer.next_batch(first_lines);
    let mut loose = is_indexing.then(|| {
        let hidden = lexer.hidden.iter().map(Vec::as_slice);
        parse::loose_lines(first.lines_of_tokens().chain(hidden), &first.sources)
    });
    let is_large = !lexer.is_at_end();
    let mut parsed = if is_large {
        // The channel has no bound, since with one thread the lexer finishes first.
        let (sender, receiver) = mpsc::channel();
        let lexer = &mut lexer;
        let lex_the_rest = move || {
            while !lexer.is_at_end() && sender.send(lexer.next_batch(LINES_PER_BATCH)).is_ok() {}
        };
        let parse_all = || parse(&mut iter::once(first).chain(receiver));
        let ((), parsed) = rayon::join(lex_the_rest, parse_all);
        parsed
    } else {
        parse(&mut iter::once(first))
    };
    let mut lexed = lexer.finish();
    if lexed.is_cut_short {
        parsed = parse(&mut iter::empty());
        loose.iter_mut().for_each(Vec::clear);
    }
    lexed.diagnostics.extend(parsed.diagnostics);
    Source {
        tree: parsed.tree,
        loose,
        lexed,
        is_large,
    }
}
