//! Separates a line's code from its comments.

use std::ops::Range;

use scmc_ir::index::outline::{Recorder, TokenKind as Class};
use scmc_ir::{Diagnostic, FileId, Span, codes};

/// What `//` means inside `/* */`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineCommentInBlock {
    /// Nothing, as for Rockstar's compiler.
    IsText,
    /// It hides the rest of the line, even a `*/`, as for gta3sc.
    HidesTheLine,
}

pub struct Comments {
    file: FileId,
    rule: LineCommentInBlock,
    /// Where each open `/*` is. They nest.
    open: Vec<usize>,
    /// The text of the last line's comments, as offsets in that line.
    pub found: Vec<Range<usize>>,
    /// Where the next `/` or `*` is, as far as has been looked.
    next_sign: usize,
    pub rule_mattered: bool,
    pub is_unbalanced: bool,
}

impl Comments {
    pub fn new(file: FileId, rule: LineCommentInBlock) -> Self {
        Self {
            file,
            rule,
            open: Vec::new(),
            found: Vec::new(),
            next_sign: 0,
            rule_mattered: false,
            is_unbalanced: false,
        }
    }

    /// Whether a line of `text` surely needs no [`Self::strip`]. One search serves many lines.
    pub fn has_none(&mut self, text: &[u8], line: &Range<usize>) -> bool {
        self.found.clear();
        if self.next_sign <= line.start {
            let distance = memchr::memchr2(b'/', b'*', &text[line.start..]);
            self.next_sign = distance.map_or(text.len(), |it| line.start + it);
        }
        self.next_sign >= line.end && !self.is_in_block()
    }

    /// Fills `code` with `line` in upper case and with blanks for comments, so that offsets hold.
    pub fn strip(
        &mut self,
        line: &[u8],
        offset: usize,
        code: &mut Vec<u8>,
        diagnostics: &mut Vec<Diagnostic>,
        recorder: &mut Recorder,
    ) {
        code.clear();
        self.found.clear();
        // The part of the line before `done` is in `code` or in `found`.
        let (mut done, mut at, mut end) = (0, 0, line.len());
        while let Some(distance) = memchr::memchr3(b'/', b'*', b'"', &line[at..]) {
            at += distance;
            match (line[at], line.get(at + 1), self.open.len()) {
                (b'"', _, 0) => {
                    at += memchr::memchr(b'"', &line[at + 1..])
                        .map_or(line.len() - at, |length| length + 2)
                }
                (b'/', Some(b'/'), 0) => {
                    self.found.push(at + 2..line.len());
                    recorder.token(Class::Comment, offset + at..offset + line.len());
                    end = at;
                    break;
                }
                (b'/', Some(b'/'), _) => {
                    self.rule_mattered = true;
                    at = if self.rule == LineCommentInBlock::IsText {
                        at + 2
                    } else {
                        line.len()
                    };
                }
                (b'/', Some(b'*'), depth) => {
                    if depth == 0 {
                        code.extend_from_slice(&line[done..at]);
                        done = at + 2;
                    }
                    self.open.push(offset + at);
                    at += 2;
                }
                (b'*', Some(b'/'), depth) => {
                    match depth {
                        0 => {
                            code.extend_from_slice(&line[done..at]);
                            diagnostics
                                .push(self.unbalanced(offset + at, "this `*/` closes no comment"));
                        }
                        1 => {
                            self.found.push(done..at);
                            recorder.token(Class::Comment, self.open[0]..offset + at + 2);
                        }
                        _ => {}
                    }
                    at += 2;
                    self.open.pop();
                    if self.open.is_empty() {
                        code.resize(at, b' ');
                        done = at;
                    }
                }
                _ => at += 1,
            }
        }
        if self.open.is_empty() {
            code.extend_from_slice(&line[done..end]);
        } else {
            self.found.push(done..end);
        }
        code.make_ascii_uppercase();
    }

    pub fn is_in_block(&self) -> bool {
        !self.open.is_empty()
    }

    pub fn finish(&mut self, end: usize, recorder: &mut Recorder) -> Option<Diagnostic> {
        let &start = self.open.first()?;
        recorder.token(Class::Comment, start..end);
        Some(
            self.unbalanced(start, "this comment is never closed")
                .with_help("comments nest: each `/*` needs its own `*/`"),
        )
    }

    fn unbalanced(&mut self, at: usize, message: &str) -> Diagnostic {
        self.is_unbalanced = true;
        Diagnostic::error(
            codes::UNBALANCED_BLOCK,
            Span::new(self.file, at..at + 2),
            message,
        )
    }
}
