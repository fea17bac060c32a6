//! Matches each opening line with its `end`.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use scmc_ir::index::outline::{self, BlockKind, Recorder};
use scmc_ir::{Diagnostic, FileId, MAX_NESTING, Span, codes};

use super::Clause;
use crate::syntax::{Block, Case, If, IfHead, Loop, Node, NodeKind};

/// Lowering puts a few blocks of its own inside the deepest one.
const MAX_DEPTH: usize = MAX_NESTING - 4;

#[derive(Clone, Copy, PartialEq)]
enum Opener {
    Then,
    Repeat,
    Switch,
    /// One that only `end` closes.
    Other,
}

/// How a file's `end`s compare with its blocks.
#[derive(Clone, Copy, Default)]
struct Ends {
    missing: i64,
    else_ifs: i64,
}

impl Ends {
    /// To Sanny Builder, `else if` opens a block that needs its own `end`. A file means the shared
    /// `end` when it lacks about as many of them as it has `else if` lines.
    fn are_shared(self) -> bool {
        2 * self.missing > self.else_ifs
    }
}

pub(super) fn nest(
    clauses: Vec<(Clause, Span)>,
    diagnostics: &mut Vec<Diagnostic>,
    recorder: &mut Recorder,
) -> Block {
    let mut nester = Nester {
        last_end: clauses.last().map_or(0, |(_, span)| span.range().end),
        clauses: clauses.into(),
        open: Vec::new(),
        ends: FxHashMap::default(),
        gave_up: false,
        diagnostics,
        recorder,
        extents: Vec::new(),
    };
    nester.ends = nester.count_ends();
    nester.block()
}

struct Nester<'a> {
    /// Where the last clause ends.
    last_end: usize,
    clauses: VecDeque<(Clause, Span)>,
    open: Vec<Opener>,
    ends: FxHashMap<FileId, Ends>,
    gave_up: bool,
    diagnostics: &'a mut Vec<Diagnostic>,
    recorder: &'a mut Recorder,
    /// Of the open blocks, if they are recorded.
    extents: Vec<outline::Block>,
}

impl Nester<'_> {
    fn count_ends(&self) -> FxHashMap<FileId, Ends> {
        let mut counts: FxHashMap<FileId, Ends> = FxHashMap::default();
        for (index, (clause, span)) in self.clauses.iter().enumerate() {
            let (unclosed, else_ifs) = match clause {
                Clause::Then
                | Clause::While(_)
                | Clause::For(_)
                | Clause::Switch(_)
                | Clause::Function(_) => (1, 0),
                Clause::End | Clause::ElseIf(_) => (-1, 0),
                Clause::If {
                    follows_else: true, ..
                } if self.conditions_before_then(index + 1).is_some() => (0, 1),
                _ => continue,
            };
            let count = counts.entry(span.file).or_default();
            count.missing += unclosed;
            count.else_ifs += else_ifs;
        }
        counts
    }

    fn ends_at(&self, span: Span) -> Ends {
        self.ends.get(&span.file).copied().unwrap_or_default()
    }

    fn conditions_before_then(&self, from: usize) -> Option<usize> {
        use NodeKind::*;
        let mut ahead = self.clauses.range(from..).map(|(clause, _)| clause);
        let count = ahead.position(|clause| {
            !matches!(
                clause,
                Clause::Whole(
                    Phrase(_)
                        | Invalid
                        | Consts(_)
                        | Vars(_)
                        | Directive(_)
                        | Comment { .. }
                        | BlankLine
                )
            )
        })?;
        matches!(self.clauses[from + count].0, Clause::Then).then_some(count)
    }

    /// Reads up to a clause that some open block is waiting for.
    fn block(&mut self) -> Block {
        let mut block = Block::new();
        while let Some((clause, _)) = self.clauses.front() {
            let is_awaited = match clause {
                Clause::End => self.open.iter().any(|&opener| opener != Opener::Repeat),
                Clause::Else => self.open.contains(&Opener::Then),
                Clause::Until(_) => self.open.contains(&Opener::Repeat),
                Clause::Case(_) => self.open.contains(&Opener::Switch),
                _ => false,
            };
            if is_awaited {
                break;
            }
            if let Some((clause, span)) = self.clauses.pop_front() {
                block.push(Node {
                    kind: self.statement(clause, span),
                    span,
                });
            }
        }
        block
    }

    fn inside<T>(&mut self, opener: Opener, span: Span, read: impl FnOnce(&mut Self) -> T) -> T {
        if self.open.len() >= MAX_DEPTH && !self.gave_up {
            let message = format!("blocks are nested more than {MAX_DEPTH} deep");
            self.diagnostics
                .push(Diagnostic::error(codes::TOO_DEEP, span, message));
            self.clauses.clear();
            self.gave_up = true;
        }
        self.open.push(opener);
        let result = read(self);
        self.open.pop();
        result
    }

    fn take(&mut self, wanted: impl Fn(&Clause) -> bool) -> Option<(Clause, Span)> {
        self.clauses.front().filter(|(clause, _)| wanted(clause))?;
        self.clauses.pop_front()
    }

    fn unbalanced(&mut self, span: Span, message: String) -> NodeKind {
        if !self.gave_up {
            self.diagnostics
                .push(Diagnostic::error(codes::UNBALANCED_BLOCK, span, message));
        }
        NodeKind::Invalid
    }

    fn open_extent(&mut self, kind: BlockKind, opening: Span) {
        if self.recorder.is_on() {
            self.extents
                .push(outline::Block::new(kind, opening.range()));
        }
    }

    fn add_middle(&mut self, middle: Span) {
        if let Some(extent) = self.extents.last_mut() {
            extent.middles.push(middle.range());
        }
    }

    fn close_extent(&mut self, closing: Option<Span>) {
        let Some(extent) = self.extents.pop() else {
            return;
        };
        let stop = self.clauses.front().map(|(_, next)| next.range().start);
        self.recorder.block(match closing {
            Some(closing) => extent.closed_by(closing.range()),
            None => extent.given_up_at(stop.unwrap_or(self.last_end)),
        });
    }

    fn end_of(&mut self, what: &str, span: Span) {
        let end = self.take(|clause| matches!(clause, Clause::End));
        self.close_extent(end.as_ref().map(|(_, closing)| *closing));
        if end.is_none() {
            self.unbalanced(span, format!("this `{what}` has no `end`"));
        }
    }

    fn body_of(&mut self, what: &str, span: Span) -> Block {
        self.open_extent(BlockKind::Loop, span);
        let body = self.inside(Opener::Other, span, Self::block);
        self.end_of(what, span);
        body
    }

    /// Sanny Builder lets the source's end close a function that ends in another.
    /// Also gives the `end`.
    fn function_body(&mut self, span: Span) -> (Block, Option<Span>) {
        self.open_extent(BlockKind::Function, span);
        let body = self.inside(Opener::Other, span, Self::block);
        let last = body.iter().rfind(|node| !is_remark(node));
        let end = self.clauses.front().map(|(_, next)| *next);
        if self.clauses.is_empty()
            && !self.gave_up
            && last.is_some_and(|node| matches!(node.kind, NodeKind::Function(..)))
        {
            self.diagnostics.push(Diagnostic::warning(
                codes::UNBALANCED_BLOCK,
                span,
                "this `function` has no `end`, so it runs to the end of the source",
            ));
            self.close_extent(None);
        } else {
            self.end_of("function", span);
        }
        (body, end)
    }

    fn statement(&mut self, clause: Clause, span: Span) -> NodeKind {
        match clause {
            Clause::Whole(kind) => kind,
            Clause::If { head, .. } => match self.conditions_before_then(0) {
                Some(count) => {
                    self.open_extent(BlockKind::If, span);
                    self.conditional(head, count, span, false)
                }
                None => {
                    self.recorder
                        .block(outline::Block::new(BlockKind::LowLevelIf, span.range()));
                    NodeKind::BareIf(head)
                }
            },
            Clause::ElseIf(_) => {
                self.unbalanced(span, "`elseif` needs conditions and a `then`".into())
            }
            Clause::While(condition) => NodeKind::While(Box::new(Loop {
                condition,
                body: self.body_of("while", span),
            })),
            Clause::Repeat => {
                self.open_extent(BlockKind::Loop, span);
                let body = self.inside(Opener::Repeat, span, Self::block);
                let until = self.take(|clause| matches!(clause, Clause::Until(_)));
                self.close_extent(until.as_ref().map(|(_, closing)| *closing));
                let condition = match until {
                    Some((Clause::Until(condition), _)) => condition,
                    _ => {
                        self.unbalanced(span, "this `repeat` has no `until`".into());
                        None
                    }
                };
                NodeKind::Repeat(Box::new(Loop { condition, body }))
            }
            Clause::For(head) => match (head, self.body_of("for", span)) {
                (Some(head), body) => NodeKind::For(head, body),
                (None, body) => NodeKind::While(Box::new(Loop {
                    condition: None,
                    body,
                })),
            },
            Clause::Function(signature) => {
                let (body, end) = self.function_body(span);
                signature.map_or(NodeKind::Invalid, |mut signature| {
                    signature.end = end.unwrap_or(Span::NONE);
                    NodeKind::Function(signature, body)
                })
            }
            Clause::Switch(subject) => {
                self.open_extent(BlockKind::Switch, span);
                let cases = self.inside(Opener::Switch, span, Self::cases);
                self.end_of("switch", span);
                NodeKind::Switch(subject, cases)
            }
            Clause::Then => {
                self.unbalanced(
                    span,
                    "this `then` does not follow an `if` and its conditions".into(),
                );
                self.open_extent(BlockKind::If, span);
                self.branches(
                    IfHead::Single,
                    vec![Node {
                        kind: NodeKind::Invalid,
                        span,
                    }],
                    span,
                    false,
                )
            }
            Clause::Else => self.unbalanced(span, "this `else` belongs to no `if … then`".into()),
            Clause::End => self.unbalanced(span, "this `end` has no block to close".into()),
            Clause::Until(_) => self.unbalanced(span, "this `until` belongs to no `repeat`".into()),
            Clause::Case(_) => self.unbalanced(span, "this case belongs to no `switch`".into()),
        }
    }

    fn conditional(
        &mut self,
        head: IfHead,
        count: usize,
        span: Span,
        is_chained: bool,
    ) -> NodeKind {
        self.add_middle(self.clauses[count].1);
        let conditions = self
            .clauses
            .drain(..=count)
            .filter_map(|(clause, span)| match clause {
                Clause::Whole(kind) => Some(Node { kind, span }),
                _ => None,
            });
        let conditions = conditions.collect();
        self.branches(head, conditions, span, is_chained)
    }

    fn branches(
        &mut self,
        head: IfHead,
        conditions: Block,
        span: Span,
        is_chained: bool,
    ) -> NodeKind {
        let then = self.inside(Opener::Then, span, Self::block);
        let otherwise = self
            .take(|clause| matches!(clause, Clause::Else))
            .map(|(_, word)| {
                self.add_middle(word);
                self.inside(Opener::Other, span, |this| {
                    this.chained_if().unwrap_or_else(|| this.block())
                })
            });
        // With no `end` missing, a further `else` is not that of an `if` around this one.
        while !is_chained
            && self.ends_at(span).missing == 0
            && let Some((_, again)) = self.take(|clause| matches!(clause, Clause::Else))
        {
            self.unbalanced(again, "this `if` has an `else` already".into());
            self.inside(Opener::Other, span, Self::block);
        }
        if !is_chained {
            self.end_of("if", span);
        }
        NodeKind::If(Box::new(If {
            head,
            conditions,
            then,
            otherwise,
            is_chained,
        }))
    }

    fn chained_if(&mut self) -> Option<Block> {
        let (head, span) = match *self.clauses.front()? {
            (Clause::ElseIf(head), span) => (head, span),
            (
                Clause::If {
                    head,
                    follows_else: true,
                },
                span,
            ) if self.ends_at(span).are_shared() => (head, span),
            _ => return None,
        };
        let count = self.conditions_before_then(1)?;
        self.clauses.pop_front();
        Some(vec![Node {
            kind: self.conditional(head, count, span, true),
            span,
        }])
    }

    fn cases(&mut self) -> Vec<Case> {
        let before = self.block();
        if let Some(node) = before.iter().find(|it| !is_remark(it)) {
            self.diagnostics.push(Diagnostic::error(
                codes::MISPLACED,
                node.span,
                "a `case` has to come first in a `switch`",
            ));
        }
        let mut cases = Vec::new();
        while let Some((Clause::Case(values), span)) =
            self.take(|clause| matches!(clause, Clause::Case(_)))
        {
            self.add_middle(span);
            cases.push(Case {
                values,
                body: self.block(),
                span,
            });
        }
        cases
    }
}

fn is_remark(node: &Node) -> bool {
    matches!(node.kind, NodeKind::Comment { .. } | NodeKind::BlankLine)
}
