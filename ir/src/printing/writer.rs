//! Lines of source, with their indentation and comments.

use std::collections::VecDeque;

use super::{is_control, source_text};
use crate::{SourceMap, Span};

/// Enough for a whole list of conditions, whose comments come after the last one.
const REMEMBERED_LINES: usize = 12;

#[derive(Clone)]
pub struct Writer<'s> {
    sources: &'s SourceMap,
    text: Vec<u8>,
    pub depth: usize,
    /// Where each of the last lines of code ends, and what it was made from.
    recent: VecDeque<(usize, Span)>,
}

impl<'s> Writer<'s> {
    pub fn new(sources: &'s SourceMap) -> Self {
        Self {
            sources,
            text: Vec::new(),
            depth: 0,
            recent: VecDeque::new(),
        }
    }

    pub fn finish(self) -> Vec<u8> {
        self.text
    }

    /// A line that stands for the source at `span`.
    pub fn code(&mut self, text: impl AsRef<[u8]>, span: Span) {
        self.line(text);
        let entry = (self.text.len() - 1, span);
        // Without sources, a comment can only belong to the last line.
        if self.sources.is_empty() && !self.recent.is_empty() {
            self.recent[0] = entry;
            return;
        }
        if self.recent.len() == REMEMBERED_LINES {
            self.recent.pop_front();
        }
        self.recent.push_back(entry);
    }

    pub fn line(&mut self, text: impl AsRef<[u8]>) {
        self.text.resize(self.text.len() + 4 * self.depth, b' ');
        self.text.extend_from_slice(text.as_ref());
        self.text.push(b'\n');
    }

    /// Whole lines from another writer.
    pub fn append_lines(&mut self, lines: &[u8]) {
        self.text.extend_from_slice(lines);
    }

    /// Indents a statement that is in no block if its author did, as under a label or in a scope.
    pub fn follow_indentation(&mut self, span: Span) {
        if let Some(file) = self.sources.get(span.file) {
            let before = file.text().get(..span.start as usize).unwrap_or_default();
            let before = before.strip_suffix(b"//").unwrap_or(before);
            let code = before
                .iter()
                .rposition(|it| !b" \t".contains(it))
                .map_or(0, |at| at + 1);
            let opens_line = code == 0 || b"\r\n".contains(&before[code - 1]);
            if opens_line && !source_text(self.sources, span).trim_ascii().is_empty() {
                self.depth = usize::from(code < before.len());
            }
        }
    }

    pub fn blank_line(&mut self) {
        self.text.push(b'\n');
    }

    /// A blank line, unless there is one already.
    pub fn separate(&mut self) {
        if !self.text.is_empty() && !self.text.ends_with(b"\n\n") {
            self.blank_line();
        }
    }

    pub fn comment(&mut self, text: &[u8], is_trailing: bool, span: Span) {
        for (index, line) in text.split(|&byte| byte == b'\n').enumerate() {
            let mut comment = b"//".to_vec();
            let shown = |&byte: &u8| if is_control(byte) { b' ' } else { byte };
            let line: Vec<u8> = line.trim_ascii_end().iter().map(shown).collect();
            // The Sanny Builder frontend would obey it.
            if crate::support::pin_keys::setting_in(&line).is_some() {
                comment.extend(b" >");
            }
            comment.extend(line);
            match self.line_for(span).filter(|_| is_trailing && index == 0) {
                Some(line) => self.append(line, &comment),
                None => self.line(comment),
            }
        }
    }

    /// Source that could not be understood.
    pub fn commented_out(&mut self, span: Span) {
        let text = [b" ", source_text(self.sources, span)].concat();
        self.comment(&text, false, span);
    }

    /// The line that was made from the comment's own line, or else the last if that is code.
    fn line_for(&self, comment: Span) -> Option<usize> {
        let file = self.sources.get(comment.file);
        let shares_line = |&(_, span): &(usize, Span)| {
            span.file == comment.file
                && file.is_some_and(|it| it.line_of(span.start) == it.line_of(comment.start))
        };
        let is_last = |&(end, _): &(usize, Span)| end + 1 == self.text.len();
        let lines = || self.recent.iter();
        (lines().rposition(shares_line)).or_else(|| lines().rposition(is_last))
    }

    fn append(&mut self, line: usize, comment: &[u8]) {
        let end = self.recent[line].0;
        self.text
            .splice(end..end, b" ".iter().chain(comment).copied());
        for (end, _) in self.recent.range_mut(line..) {
            *end += comment.len() + 1;
        }
    }
}
