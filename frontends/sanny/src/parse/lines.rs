//! Cuts each line into clauses.

use std::collections::VecDeque;

use chumsky::Parser;
use scmc_ir::index::outline::{self, BlockKind, Recorder};
use scmc_ir::{Diagnostic, Join, Span, codes};

use super::grammar::{Grammar, Rule};
use super::shapes::Shapes;
use super::{Clause, span_of_tokens};
use crate::lex::{Batch, RawLine, SharedSources};
use crate::syntax::{IfHead, NodeKind, Phrase, Signature, Word};
use crate::token::{Atom, Keyword, Sign, Token, TokenKind};

/// A block whose lines are declarations.
enum Section {
    Consts,
    Vars,
    /// With the index of its clause.
    Enum(usize),
}

/// What lasts from one batch to the next.
pub(super) struct Lines<'r> {
    pub clauses: VecDeque<(Clause, Span)>,
    /// Where the last clause ends, once its batch has been read.
    pub last_end: usize,
    pub diagnostics: Vec<Diagnostic>,
    pub recorder: &'r mut Recorder,
    andor: Option<u16>,
    shapes: Shapes,
    section: Option<(Section, Span)>,
}

impl<'r> Lines<'r> {
    pub fn new(andor: Option<u16>, recorder: &'r mut Recorder) -> Self {
        Self {
            clauses: VecDeque::new(),
            last_end: 0,
            diagnostics: Vec::new(),
            recorder,
            andor,
            shapes: Shapes::default(),
            section: None,
        }
    }

    pub fn read(&mut self, batch: Batch) {
        self.clauses.reserve(batch.lines.len());
        let mut parser = LineParser {
            grammar: &Grammar::new(),
            sources: &batch.sources,
            out: self,
        };
        for line in batch.lines {
            match line {
                RawLine::Tokens(range) => parser.line(&batch.tokens[range]),
                RawLine::Ready(node) => parser
                    .out
                    .clauses
                    .push_back((Clause::Whole(node.kind), node.span)),
            }
        }
        self.last_end = self.end_of_last_clause();
    }

    /// If so, later lines may add to a clause.
    pub fn is_in_section(&self) -> bool {
        self.section.is_some()
    }

    pub fn close_section_early(&mut self) {
        if let Some((_, span)) = self.section.take() {
            let block = outline::Block::new(BlockKind::Declarations, span.range());
            self.recorder
                .block(block.given_up_at(self.end_of_last_clause()));
            self.diagnostics.push(Diagnostic::error(
                codes::UNBALANCED_BLOCK,
                span,
                "these declarations have no `end`",
            ));
        }
    }

    fn end_of_last_clause(&self) -> usize {
        self.clauses
            .back()
            .map_or(self.last_end, |(_, last)| last.range().end)
    }
}

struct LineParser<'a, 'r, 't> {
    grammar: &'a Grammar<'t>,
    sources: &'a SharedSources,
    out: &'a mut Lines<'r>,
}

impl<'t> LineParser<'_, '_, 't> {
    fn line(&mut self, mut tokens: &'t [Token]) {
        if self.out.section.is_some() && self.section_line(tokens) {
            return;
        }
        let (mut follows_else, mut is_shared) = (false, false);
        while let Some(first) = tokens.first() {
            let mut length = 1;
            let clause = match (first.kind, first.keyword()) {
                (TokenKind::LabelDefinition(name), _) => Some(Clause::Whole(NodeKind::Label(name))),
                (_, Some(Keyword::Then)) => Some(Clause::Then),
                (_, Some(Keyword::Else)) => Some(Clause::Else),
                (_, Some(Keyword::End)) => Some(Clause::End),
                (_, Some(Keyword::Repeat)) => Some(Clause::Repeat),
                (_, Some(Keyword::Default)) => {
                    length += usize::from(
                        tokens
                            .get(1)
                            .is_some_and(|it| it.kind == TokenKind::Sign(Sign::Colon)),
                    );
                    Some(Clause::Case(None))
                }
                _ if is_elseif(tokens, self.sources[first.span.file].text()) => {
                    self.out.clauses.push_back((Clause::Else, first.span));
                    let (head, taken) = join_after_if(&tokens[1..]);
                    length += taken;
                    Some(Clause::ElseIf(head))
                }
                _ => match self.if_head(tokens) {
                    Some((head, taken)) => {
                        length = taken;
                        Some(Clause::If { head, follows_else })
                    }
                    None => {
                        length = statement_length(tokens, is_shared);
                        self.statement(&tokens[..length])
                    }
                },
            };
            follows_else = matches!(clause, Some(Clause::Else));
            is_shared |= matches!(clause, Some(Clause::Then | Clause::Else));
            if let Some(clause) = clause {
                self.out
                    .clauses
                    .push_back((clause, span_of_tokens(&tokens[..length])));
            }
            tokens = &tokens[length..];
        }
    }

    /// `if`, `if or`, `if 21` or `00D6: if and`, and how many tokens it takes.
    fn if_head(&self, tokens: &[Token]) -> Option<(IfHead, usize)> {
        let is_numbered =
            matches!(tokens[0].kind, TokenKind::Opcode(number) if Some(number) == self.out.andor);
        let at = usize::from(is_numbered);
        if tokens.get(at)?.keyword() != Some(Keyword::If) {
            return None;
        }
        let (head, taken) = join_after_if(&tokens[at + 1..]);
        let is_command = is_numbered && taken == 0 && tokens.len() > at + 1;
        (!is_command).then_some((head, at + 1 + taken))
    }

    fn statement(&mut self, tokens: &'t [Token]) -> Option<Clause> {
        let grammar = self.grammar;
        let span = span_of_tokens(tokens);
        let whole = |kind: Option<NodeKind>| Clause::Whole(kind.unwrap_or(NodeKind::Invalid));
        let second = tokens.get(1).and_then(Token::keyword);
        Some(match (tokens[0].keyword(), &tokens[1..]) {
            (Some(Keyword::While), _) => Clause::While(self.condition(tokens)),
            (Some(Keyword::Until), _) => Clause::Until(self.condition(tokens)),
            (Some(Keyword::For), _) => {
                Clause::For(self.run(&grammar.for_head, tokens, 1).map(Box::new))
            }
            (Some(Keyword::Switch), _) => {
                Clause::Switch(self.run(&grammar.items, tokens, 1).unwrap_or_default())
            }
            (Some(Keyword::Case), _) => Clause::Case(Some(
                self.run(&grammar.items, tokens, 1).unwrap_or_default(),
            )),
            (Some(Keyword::Function), _) => self.function(tokens, 1),
            (Some(Keyword::Export), _) if second == Some(Keyword::Function) => {
                self.function(tokens, 2)
            }
            // A forward declaration, which functions no longer need.
            (Some(Keyword::Define), _) if second == Some(Keyword::Function) => {
                let signature = self.run(&grammar.signature, tokens, 2)?;
                signature.convention?;
                Clause::Whole(NodeKind::Foreign(Box::new(signature)))
            }
            (Some(Keyword::Define), _) => whole(
                self.run(&grammar.define, tokens, 1)
                    .map(|it| NodeKind::Define(Box::new(it))),
            ),
            (Some(Keyword::Import), _) => whole(
                self.run(&grammar.import, tokens, 1)
                    .map(|(names, module)| NodeKind::Import(names, module)),
            ),
            (Some(opener @ (Keyword::Const | Keyword::Var)), []) => {
                self.out.section = Some((
                    if opener == Keyword::Var {
                        Section::Vars
                    } else {
                        Section::Consts
                    },
                    span,
                ));
                return None;
            }
            (Some(Keyword::Const), _) => {
                whole(self.run(&grammar.consts, tokens, 1).map(NodeKind::Consts))
            }
            (Some(Keyword::Var), _) => {
                whole(self.run(&grammar.vars, tokens, 1).map(NodeKind::Vars))
            }
            (
                Some(Keyword::Enum),
                &[
                    Token {
                        kind: TokenKind::Atom(Atom::Word(name, keyword)),
                        span: at,
                    },
                ],
            ) => {
                self.out.section = Some((Section::Enum(self.out.clauses.len()), span));
                Clause::Whole(NodeKind::Enum(
                    Box::new(Word {
                        name,
                        keyword,
                        span: at,
                    }),
                    Vec::new(),
                ))
            }
            _ => whole(self.phrase(tokens, 0).map(NodeKind::Phrase)),
        })
    }

    fn condition(&mut self, tokens: &'t [Token]) -> Option<Phrase> {
        if let [only] = tokens {
            self.out.diagnostics.push(Diagnostic::error(
                codes::SYNTAX,
                only.span,
                "a condition has to follow on the same line",
            ));
            return None;
        }
        self.phrase(tokens, 1)
    }

    fn function(&mut self, tokens: &'t [Token], skipped: usize) -> Clause {
        let signature = self.run(&self.grammar.signature, tokens, skipped);
        let signature = signature.map(|it| {
            Box::new(Signature {
                is_exported: skipped == 2,
                ..it
            })
        });
        let is_foreign = tokens
            .get(skipped + 1)
            .is_some_and(|it| matches!(it.kind, TokenKind::Sign(Sign::Compare(_))));
        match is_foreign {
            true => Clause::Whole(signature.map_or(NodeKind::Invalid, NodeKind::Foreign)),
            false => Clause::Function(signature),
        }
    }

    /// Reads a line of an open section, unless it shows that the section's `end` is missing.
    fn section_line(&mut self, tokens: &'t [Token]) -> bool {
        use Keyword::*;
        let is_code = matches!(
            tokens[0].kind,
            TokenKind::Opcode(_) | TokenKind::LabelDefinition(_)
        ) || matches!(
            tokens[0].keyword(),
            Some(If | While | For | Repeat | Function | Const | Var)
        ) && !matches!(
            tokens.get(1),
            Some(Token {
                kind: TokenKind::Sign(_),
                ..
            })
        );
        if is_code {
            self.out.close_section_early();
            return false;
        }
        if tokens[0].keyword() == Some(End) && tokens.len() == 1 {
            if let Some((_, opening)) = self.out.section.take() {
                let block = outline::Block::new(BlockKind::Declarations, opening.range());
                self.out
                    .recorder
                    .block(block.closed_by(tokens[0].span.range()));
            }
            return true;
        }
        let grammar = self.grammar;
        let kind = match self.out.section {
            Some((Section::Enum(index), _)) => {
                let more = self.run(&grammar.members, tokens, 0).unwrap_or_default();
                if let (Clause::Whole(NodeKind::Enum(_, members)), _) = &mut self.out.clauses[index]
                {
                    members.extend(more);
                }
                return true;
            }
            Some((Section::Vars, _)) => self.run(&grammar.vars, tokens, 0).map(NodeKind::Vars),
            _ => self.run(&grammar.consts, tokens, 0).map(NodeKind::Consts),
        };
        self.out.clauses.push_back((
            Clause::Whole(kind.unwrap_or(NodeKind::Invalid)),
            span_of_tokens(tokens),
        ));
        true
    }

    /// As [`Self::run`], which it only needs for a new shape and for an error.
    fn phrase(&mut self, line: &'t [Token], skipped: usize) -> Option<Phrase> {
        let (grammar, tokens) = (self.grammar, &line[skipped..]);
        let parse = || {
            let is_readable = !has_invalid_token(tokens);
            is_readable.then(|| grammar.phrase.parse(tokens).into_output())?
        };
        (self.out.shapes.phrase(tokens, parse)).or_else(|| self.run(&grammar.phrase, line, skipped))
    }

    /// Parses all of `line` but its first `skipped` tokens.
    fn run<T>(&mut self, rule: &Rule<'t, T>, line: &'t [Token], skipped: usize) -> Option<T> {
        if has_invalid_token(line) {
            return None;
        }
        let (output, errors) = rule.parse(&line[skipped..]).into_output_errors();
        if let Some(mismatch) = errors.first() {
            let (span, found) = match line.get(skipped + mismatch.at) {
                Some(token) => {
                    let text = &self.sources[token.span.file].text()[token.span.range()];
                    (token.span, format!("`{}`", String::from_utf8_lossy(text)))
                }
                None => (line[line.len() - 1].span, "the end of the line".to_owned()),
            };
            let message = match mismatch.expected {
                Some(expected) => format!("expected {expected}, found {found}"),
                None => format!("did not expect {found} here"),
            };
            self.out
                .diagnostics
                .push(Diagnostic::error(codes::SYNTAX, span, message));
        }
        output
    }
}

fn has_invalid_token(tokens: &[Token]) -> bool {
    tokens
        .iter()
        .any(|token| matches!(token.kind, TokenKind::Atom(Atom::Invalid)))
}

/// The word is not reserved, so it may still name a variable or a function.
pub fn is_elseif(tokens: &[Token], text: &[u8]) -> bool {
    text[tokens[0].span.range()].eq_ignore_ascii_case(b"elseif")
        && !matches!(
            tokens.get(1).map(|it| it.kind),
            Some(
                TokenKind::Sign(_)
                    | TokenKind::Member(_)
                    | TokenKind::OpenBracket
                    | TokenKind::Open { is_attached: true }
            )
        )
}

/// The `and`, `or` or number that `tokens` start with, and how many of them it takes.
fn join_after_if(tokens: &[Token]) -> (IfHead, usize) {
    match (
        tokens.first().map(|it| (it.kind, it.keyword())),
        tokens.len(),
    ) {
        (Some((_, Some(Keyword::And))), _) => (IfHead::Joined(Join::And), 1),
        (Some((_, Some(Keyword::Or))), _) => (IfHead::Joined(Join::Or), 1),
        (Some((TokenKind::Atom(Atom::Int(number, _)), _)), 1) => (IfHead::Numbered(number), 1),
        _ => (IfHead::Single, 0),
    }
}

/// A statement runs to the line's end or to a `then`. After `then`, also to `else` or a last `end`.
fn statement_length(tokens: &[Token], is_shared: bool) -> usize {
    let is_cut = |at: &usize| match tokens[*at].keyword() {
        Some(Keyword::Then) => true,
        Some(Keyword::Else) => is_shared,
        Some(Keyword::End) => is_shared && at + 1 == tokens.len(),
        _ => false,
    };
    (1..tokens.len()).find(is_cut).unwrap_or(tokens.len())
}
