//! The clauses that are still to be nested. Lines are only parsed as they are needed.

use rustc_hash::FxHashMap;
use scmc_ir::index::outline::Recorder;
use scmc_ir::{Diagnostic, FileId, Span};

use super::Clause;
use super::lines::Lines;
use crate::lex::Batch;
use crate::syntax::NodeKind;

/// How a file's `end`s compare with its blocks.
#[derive(Clone, Copy, Default)]
pub(super) struct Ends {
    pub missing: i64,
    else_ifs: i64,
}

impl Ends {
    /// To Sanny Builder, `else if` opens a block that needs its own `end`. A file means the shared
    /// `end` when it lacks about as many of them as it has `else if` lines.
    pub fn are_shared(self) -> bool {
        2 * self.missing > self.else_ifs
    }
}

pub(super) struct Clauses<'a> {
    /// `None` after the last.
    batches: Option<&'a mut dyn Iterator<Item = Batch>>,
    lines: Lines<'a>,
    ends: FxHashMap<FileId, Ends>,
    /// The file of an `else if` that only conditions have followed so far.
    open_else_if: Option<FileId>,
}

impl<'a> Clauses<'a> {
    pub fn new(
        batches: &'a mut dyn Iterator<Item = Batch>,
        andor: Option<u16>,
        recorder: &'a mut Recorder,
    ) -> Self {
        Self {
            batches: Some(batches),
            lines: Lines::new(andor, recorder),
            ends: FxHashMap::default(),
            open_else_if: None,
        }
    }

    #[inline]
    pub fn front(&mut self) -> Option<&(Clause, Span)> {
        self.get(0)
    }

    #[inline]
    pub fn pop_front(&mut self) -> Option<(Clause, Span)> {
        self.front()?;
        self.lines.clauses.pop_front()
    }

    /// Drops all that are left.
    pub fn clear(&mut self) {
        self.read_all();
        self.lines.clauses.clear();
    }

    /// Of the whole file that has the span.
    pub fn ends_at(&mut self, span: Span) -> Ends {
        self.read_all();
        self.ends.get(&span.file).copied().unwrap_or_default()
    }

    pub fn conditions_before_then(&mut self, from: usize) -> Option<usize> {
        let mut count = 0;
        loop {
            match &self.get(from + count)?.0 {
                Clause::Then => return Some(count),
                clause if can_precede_then(clause) => count += 1,
                _ => return None,
            }
        }
    }

    /// Where the last clause that has been parsed ends.
    pub fn last_end(&self) -> usize {
        self.lines.last_end
    }

    pub fn recorder(&mut self) -> &mut Recorder {
        self.lines.recorder
    }

    pub fn into_diagnostics(self) -> Vec<Diagnostic> {
        self.lines.diagnostics
    }

    #[inline]
    fn get(&mut self, index: usize) -> Option<&(Clause, Span)> {
        while index >= self.lines.clauses.len() && self.batches.is_some() {
            self.read_more();
        }
        self.lines.clauses.get(index)
    }

    fn read_all(&mut self) {
        self.get(usize::MAX);
    }

    /// Reads a batch, and those up to the end of a section that it leaves open.
    fn read_more(&mut self) {
        let known = self.lines.clauses.len();
        loop {
            match self.batches.as_mut().and_then(Iterator::next) {
                Some(batch) => self.lines.read(batch),
                None => {
                    self.batches = None;
                    self.lines.close_section_early();
                }
            }
            if !self.lines.is_in_section() {
                return self.count_ends(known);
            }
        }
    }

    fn count_ends(&mut self, from: usize) {
        for (clause, span) in self.lines.clauses.range(from..) {
            if can_precede_then(clause) {
                continue;
            }
            if let (Some(file), Clause::Then) = (self.open_else_if.take(), clause) {
                self.ends.entry(file).or_default().else_ifs += 1;
            }
            let unclosed = match clause {
                Clause::Then
                | Clause::While(_)
                | Clause::For(_)
                | Clause::Switch(_)
                | Clause::Function(_) => 1,
                Clause::End | Clause::ElseIf(_) => -1,
                Clause::If { follows_else, .. } => {
                    self.open_else_if = follows_else.then_some(span.file);
                    continue;
                }
                _ => continue,
            };
            self.ends.entry(span.file).or_default().missing += unclosed;
        }
    }
}

fn can_precede_then(clause: &Clause) -> bool {
    use NodeKind::*;
    matches!(
        clause,
        Clause::Whole(
            Phrase(_) | Invalid | Consts(_) | Vars(_) | Directive(_) | Comment { .. } | BlankLine
        )
    )
}
