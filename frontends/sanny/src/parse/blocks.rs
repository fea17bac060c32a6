//! Matches each opening line with its `end`.

use scmc_ir::index::outline::{self, BlockKind};
use scmc_ir::{Diagnostic, MAX_NESTING, Span, codes};

use super::{Clause, Clauses, Parsed};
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

pub(super) fn nest(clauses: Clauses) -> Parsed {
    let mut nester = Nester {
        clauses,
        nodes: Vec::new(),
        open: Vec::new(),
        gave_up: false,
        diagnostics: Vec::new(),
        extents: Vec::new(),
    };
    nester.read_nodes();
    let mut diagnostics = nester.clauses.into_diagnostics();
    diagnostics.append(&mut nester.diagnostics);
    Parsed {
        tree: nester.nodes,
        diagnostics,
    }
}

struct Nester<'a> {
    clauses: Clauses<'a>,
    /// Those of all open blocks, so that each block gets a list of just its size.
    nodes: Vec<Node>,
    open: Vec<Opener>,
    gave_up: bool,
    diagnostics: Vec<Diagnostic>,
    /// Of the open blocks, if they are recorded.
    extents: Vec<outline::Block>,
}

impl Nester<'_> {
    fn block(&mut self) -> Block {
        let start = self.nodes.len();
        self.read_nodes();
        self.nodes.split_off(start)
    }

    /// Reads up to a clause that some open block is waiting for.
    fn read_nodes(&mut self) {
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
                let kind = match clause {
                    Clause::Whole(kind) => kind,
                    _ => self.statement(clause, span),
                };
                self.nodes.push(Node { kind, span });
            }
        }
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
        if self.clauses.recorder().is_on() {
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
        let extent = match closing {
            Some(closing) => extent.closed_by(closing.range()),
            None => extent.given_up_at(stop.unwrap_or(self.clauses.last_end())),
        };
        self.clauses.recorder().block(extent);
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
        if end.is_none()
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
            Clause::If { head, .. } => match self.clauses.conditions_before_then(0) {
                Some(count) => {
                    self.open_extent(BlockKind::If, span);
                    self.conditional(head, count, span, false)
                }
                None => {
                    self.clauses
                        .recorder()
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
                NodeKind::Switch(subject.into(), cases.into())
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
        let mut conditions = Block::with_capacity(count);
        while let Some((clause, span)) = self.clauses.pop_front() {
            let Clause::Whole(kind) = clause else {
                self.add_middle(span);
                break;
            };
            conditions.push(Node { kind, span });
        }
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
            && matches!(self.clauses.front(), Some((Clause::Else, _)))
            && self.clauses.ends_at(span).missing == 0
            && let Some((_, again)) = self.clauses.pop_front()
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
            ) => self
                .clauses
                .ends_at(span)
                .are_shared()
                .then_some((head, span))?,
            _ => return None,
        };
        let count = self.clauses.conditions_before_then(1)?;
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
