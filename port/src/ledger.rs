//! What became of each statement, and the comments that mark the open ones.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;
use scmc_ir::{ActionKind, Block, Diagnostic, Note, Program, Span, Stmt, StmtKind, Symbols, walk};

use crate::executable::GroupedOperands;
use crate::lack::Lack;
use crate::{OpenQuestion, Question};

/// What a user searches the ported source for.
const MARK: &str = " TODO(port): ";

/// The findings of a port. An error is something left to do, and a warning is a note.
#[derive(Debug, Default)]
pub struct Ledger {
    pub(crate) entries: Vec<Entry>,
    findings: Vec<Finding>,
    pub(crate) moved: FxHashSet<Span>,
    pub(crate) grouped: GroupedOperands,
}

/// One statement or condition of the source.
#[derive(Debug)]
pub(crate) struct Entry {
    pub span: Span,
    pub is_rewritten: bool,
    pub is_noted: bool,
}

#[derive(Debug)]
struct Finding {
    diagnostic: Diagnostic,
    /// The line would not build or would do something else, so it becomes a comment.
    disables: bool,
    question: Option<Question>,
}

/// The end of a port's accounts.
#[non_exhaustive]
pub struct Closed {
    pub tally: Tally,
    pub diagnostics: Vec<Diagnostic>,
    /// In the order of their first places.
    pub questions: Vec<OpenQuestion>,
}

/// Each statement is counted once among the first three.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub carried_over: usize,
    pub rewritten: usize,
    pub left_to_do: usize,
    /// Those of the carried over and the rewritten that a note is about.
    pub noted: usize,
    /// The places of the errors that no answer can mend. These are no statements.
    pub edits: usize,
}

/// Whether a statement counts for itself. An `if` or a loop counts through its conditions.
pub(crate) fn counts_itself(stmt: &Stmt) -> bool {
    use StmtKind::*;
    match &stmt.kind {
        Return(it) => !matches!(**it, scmc_ir::Return::Condition(_)),
        Goto(_) | Repeat(_) | For(_) | Switch(_) | Break | Continue | BreakSwitch | Data(_) => true,
        _ => false,
    }
}

impl Ledger {
    /// For a program that stays with its game.
    pub fn unchanged(program: &Program) -> Self {
        let mut ledger = Self::default();
        let mut enter = |span| {
            ledger.entries.push(Entry {
                span,
                is_rewritten: false,
                is_noted: false,
            });
        };
        for script in program.scripts.as_slice() {
            walk(&script.body, &mut |stmt| {
                stmt.each_action(|action| enter(action.span));
                if counts_itself(stmt) {
                    enter(stmt.span);
                }
            });
        }
        ledger
    }

    /// The places of the source's statements and conditions.
    pub fn statements(&self) -> impl Iterator<Item = Span> {
        self.entries.iter().map(|it| it.span)
    }

    /// Those of [`Self::statements`] that a rule has changed.
    pub fn rewritten(&self) -> impl Iterator<Item = Span> {
        (self.entries.iter().filter(|it| it.is_rewritten)).map(|it| it.span)
    }

    pub fn has_errors(&self) -> bool {
        self.findings.iter().any(|it| it.diagnostic.is_error())
    }

    /// Whether the operand there became an address or an offset of the other game.
    pub fn has_moved(&self, operand: Span) -> bool {
        self.moved.contains(&operand)
    }

    /// Enters a problem whose line cannot stay as code.
    pub fn reject(&mut self, diagnostic: Diagnostic) {
        self.findings.push(Finding {
            diagnostic,
            disables: true,
            question: None,
        });
    }

    /// As [`Self::reject`], for what an answer may mend.
    pub(crate) fn ask(&mut self, lack: Lack, span: Span) {
        let diagnostic = Diagnostic {
            help: lack.help,
            ..Diagnostic::error(lack.code, span, lack.message)
        };
        self.findings.push(Finding {
            diagnostic,
            disables: true,
            question: lack.question,
        });
    }

    /// Enters a problem whose line stays, or a note.
    pub fn flag(&mut self, diagnostic: Diagnostic) {
        self.findings.push(Finding {
            diagnostic,
            disables: false,
            question: None,
        });
    }

    fn sort(&mut self) {
        self.findings.sort_by_key(|it| it.diagnostic.span);
    }

    /// The errors that start in `span`. The findings must be sorted.
    fn errors_in(&self, span: Span) -> impl Iterator<Item = &Finding> {
        let start = |it: &Finding| (it.diagnostic.span.file, it.diagnostic.span.start);
        let first = self
            .findings
            .partition_point(|it| start(it) < (span.file, span.start));
        self.findings[first..]
            .iter()
            .take_while(move |it| start(it) < (span.file, span.end))
            .filter(|it| it.diagnostic.is_error())
    }

    /// Puts a comment before each open statement, and takes the rejected ones out of the code.
    pub fn mark(&mut self, program: &mut Program) {
        self.sort();
        for script in program.scripts.as_mut_slice() {
            self.mark_block(&mut script.body, &mut program.symbols);
        }
    }

    fn mark_block(&self, block: &mut Block, symbols: &mut Symbols) {
        let mut marked = Vec::with_capacity(block.len());
        for mut stmt in block.drain(..) {
            let mut found: Vec<&Finding> = Vec::new();
            stmt.each_action_mut(|action| {
                let before = found.len();
                found.extend(self.errors_in(action.span));
                if found[before..].iter().any(|it| it.disables) {
                    action.kind = ActionKind::Invalid;
                }
            });
            if counts_itself(&stmt) || matches!(stmt.kind, StmtKind::Note(Note::Vars(_))) {
                found.extend(self.errors_in(stmt.span));
            }
            if let StmtKind::Switch(switch) = &stmt.kind {
                let values = switch.cases.iter().flat_map(|case| &case.values);
                found.extend(values.flat_map(|value| self.errors_in(value.span)));
            }
            found.dedup_by_key(|it| &it.diagnostic.message);
            for finding in found {
                // A message quotes the user's text, which must not end the comment.
                let message = finding.diagnostic.message.replace(char::is_control, " ");
                let text = symbols.intern(format!("{MARK}{message}"));
                let comment = Note::Comment {
                    text,
                    is_trailing: false,
                };
                marked.push(StmtKind::Note(comment).at(stmt.span));
            }
            stmt.each_block_mut(|inner| self.mark_block(inner, symbols));
            marked.push(stmt);
        }
        *block = marked;
    }

    pub fn close(mut self) -> Closed {
        self.sort();
        let mut tally = Tally::default();
        for entry in &self.entries {
            if self.errors_in(entry.span).next().is_some() {
                tally.left_to_do += 1;
                continue;
            }
            tally.noted += usize::from(entry.is_noted);
            if entry.is_rewritten {
                tally.rewritten += 1;
            } else {
                tally.carried_over += 1;
            }
        }
        let errors = || self.findings.iter().filter(|it| it.diagnostic.is_error());
        let edits = errors().filter(|it| it.question.is_none());
        tally.edits = edits
            .map(|it| it.diagnostic.span)
            .collect::<FxHashSet<_>>()
            .len();
        let mut questions: IndexMap<&Question, OpenQuestion> = IndexMap::new();
        for Finding {
            diagnostic,
            question,
            ..
        } in errors()
        {
            let Some(question) = question else {
                continue;
            };
            let open = questions.entry(question).or_insert_with(|| OpenQuestion {
                question: question.clone(),
                message: diagnostic.message.clone(),
                help: diagnostic.help.clone(),
                places: Vec::new(),
            });
            open.places.push(diagnostic.span);
        }
        let questions = questions.into_values().collect();
        Closed {
            tally,
            diagnostics: self.findings.into_iter().map(|it| it.diagnostic).collect(),
            questions,
        }
    }
}
