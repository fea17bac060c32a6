//! Every statement as a plain row of items, with its brackets mended. The index reads these, since
//! the tree has nothing of a line that is half typed or that `{$IFDEF}` hides.

use chumsky::Parser;
use scmc_ir::Span;

use super::grammar::Grammar;
use super::span_of_tokens;
use crate::lex::SharedSources;
use crate::syntax::Item;
use crate::token::{Keyword, Token, TokenKind};

#[derive(Clone)]
pub struct LooseLine {
    /// Without the labels and the keywords that lead up to it.
    pub span: Span,
    /// Where a cursor would leave it: at the line's end, or at a `then`.
    pub limit: u32,
    pub opcode: Option<(u16, Span)>,
    pub items: Vec<Item>,
    /// Where each bracket that the line leaves open starts.
    pub unclosed: Vec<u32>,
}

/// `lines` are the tokens of each line.
pub fn loose_lines<'t>(
    lines: impl Iterator<Item = &'t [Token]>,
    sources: &SharedSources,
) -> Vec<LooseLine> {
    let (mut found, mut mended) = (Vec::new(), Vec::new());
    for line in lines {
        let Some(last) = line.last() else { continue };
        let source = &sources[last.span.file];
        let line_end = source.line_range(source.line_of(last.span.end)).end as u32;
        let mut rest = line;
        while !rest.is_empty() {
            rest = &rest[rest.iter().take_while(|it| leads_up(it)).count()..];
            let is_cut = |it: &Token| matches!(it.keyword(), Some(Keyword::Then | Keyword::Else));
            let statement;
            (statement, rest) = rest.split_at(rest.iter().position(is_cut).unwrap_or(rest.len()));
            if !statement.is_empty() {
                let limit = rest.first().map_or(line_end, |it| it.span.start);
                let (line, tokens) = mend(statement, limit);
                found.push(line);
                mended.push(tokens);
            }
        }
    }
    let grammar = Grammar::new();
    for (line, tokens) in found.iter_mut().zip(&mended) {
        let items = grammar.items.parse(&tokens[..]).into_output();
        line.items = items.unwrap_or_default();
    }
    found
}

fn leads_up(token: &Token) -> bool {
    use Keyword::*;
    matches!(token.kind, TokenKind::LabelDefinition(_))
        || matches!(
            token.keyword(),
            Some(If | While | Until | And | Or | Not | Then | Else | Return)
        )
}

/// The line without its items, and the tokens to make them of.
fn mend(statement: &[Token], limit: u32) -> (LooseLine, Vec<Token>) {
    let span = span_of_tokens(statement);
    let (mut opcode, mut tokens) = (None, Vec::with_capacity(statement.len()));
    let mut open: Vec<(TokenKind, u32)> = Vec::new();
    for &token in statement {
        match token.kind {
            TokenKind::Opcode(number) => {
                opcode = Some((number, token.span));
                continue;
            }
            TokenKind::Open { .. } => open.push((TokenKind::Close, token.span.start)),
            TokenKind::OpenBracket => open.push((TokenKind::CloseBracket, token.span.start)),
            kind if open.last().is_some_and(|(closer, _)| *closer == kind) => drop(open.pop()),
            TokenKind::Close | TokenKind::CloseBracket => continue,
            _ => {}
        }
        tokens.push(token);
    }
    let at_limit = Span::new(span.file, limit as usize..limit as usize);
    tokens.extend(open.iter().rev().map(|&(kind, _)| Token {
        kind,
        span: at_limit,
    }));
    let line = LooseLine {
        span,
        limit,
        opcode,
        items: Vec::new(),
        unclosed: open.into_iter().map(|(_, start)| start).collect(),
    };
    (line, tokens)
}
