//! Hands out the lines in batches. The lexer can stop at the end of any line, in any included file.

use std::sync::Arc;

use scmc_ir::{FileId, IdVec, SourceFile};

use super::conditionals::OpenBranch;
use super::{Cursor, Lexer, RawLine};
use crate::token::Token;

/// The files that have been read so far.
pub type SharedSources = IdVec<FileId, Arc<SourceFile>>;

/// Lines that follow one another.
pub struct Batch {
    pub tokens: Vec<Token>,
    pub lines: Vec<RawLine>,
    pub sources: SharedSources,
}

impl Batch {
    pub fn lines_of_tokens(&self) -> impl Iterator<Item = &[Token]> {
        self.lines.iter().filter_map(|line| match line {
            RawLine::Tokens(range) => Some(&self.tokens[range.clone()]),
            RawLine::Ready(_) => None,
        })
    }
}

/// A file that is being read, or that waits for one that it includes.
pub(super) struct OpenFile {
    pub file: FileId,
    at: usize,
    branches: Vec<OpenBranch>,
    /// Its current line has nothing on it so far.
    is_line_blank: bool,
}

impl OpenFile {
    pub fn new(file: FileId) -> Self {
        Self {
            file,
            at: 0,
            branches: Vec::new(),
            is_line_blank: true,
        }
    }
}

/// Why the lexer has stopped reading a file.
#[derive(PartialEq)]
pub(super) enum Stop {
    FileEnd,
    Include,
    FullBatch,
}

impl Lexer<'_> {
    pub fn is_at_end(&self) -> bool {
        self.open_files.is_empty()
    }

    /// Reads about so many lines, or all that are left.
    pub fn next_batch(&mut self, lines: usize) -> Batch {
        self.read_open_files(lines);
        self.line_start = 0;
        let batch = Batch {
            tokens: std::mem::take(&mut self.tokens),
            lines: std::mem::take(&mut self.lines),
            sources: self.sources.clone(),
        };
        if !self.is_at_end() {
            self.tokens.reserve(batch.tokens.capacity());
            self.lines.reserve(batch.lines.len());
        }
        batch
    }

    pub(super) fn read_open_files(&mut self, most_lines: usize) {
        while self.lines.len() < most_lines
            && let Some(open) = self.open_files.last_mut()
        {
            let source = Arc::clone(&self.sources[open.file]);
            let mut cursor = Cursor {
                file: open.file,
                text: source.text(),
                at: open.at,
                branches: std::mem::take(&mut open.branches),
            };
            let is_blank = open.is_line_blank;
            let innermost = self.open_files.len() - 1;
            match self.read_file(&mut cursor, is_blank, most_lines) {
                Stop::FileEnd => self.open_files.truncate(innermost),
                stop => {
                    self.open_files[innermost] = OpenFile {
                        file: cursor.file,
                        at: cursor.at,
                        branches: cursor.branches,
                        is_line_blank: stop == Stop::FullBatch,
                    }
                }
            }
        }
    }
}
