//! What an editor can fold away: blocks, their branches, and long comments.

use std::ops::Range;

use gen_lsp_types::{FoldingRange, FoldingRangeKind};
use scmc_ir::index::outline::{Block, BlockKind, Token, TokenKind};

use super::Cursor;

pub(in crate::lsp) fn folds(at: Cursor) -> Vec<FoldingRange> {
    let (source, outline) = (
        &at.analysis.texts.sources[at.file],
        at.analysis.outline(at.file),
    );
    let line_of = |offset: usize| source.line_of(offset as u32) as u32;
    let mut found = Vec::new();
    let mut add = |start_line: u32, end_line: u32, kind| {
        found.extend((start_line < end_line).then(|| FoldingRange {
            start_line,
            end_line,
            kind,
            ..Default::default()
        }));
    };
    for block in &outline.blocks {
        // The line that closes a part stays in sight.
        let last = match &block.closing {
            Some(closing) => line_of(closing.start).saturating_sub(1),
            None => line_of(block.end.saturating_sub(1)),
        };
        let branches = block
            .middles
            .iter()
            .filter(|it| is_branch(block, it, source.text()));
        let branches: Vec<u32> = branches.map(|it| line_of(it.start)).collect();
        let mut ends = (branches.iter().map(|it| it.saturating_sub(1))).chain([last]);
        let first_end = ends.next().filter(|_| block.kind == BlockKind::If);
        add(
            line_of(block.opening.start),
            first_end.unwrap_or(last),
            None,
        );
        for (&start, end) in branches.iter().zip(ends) {
            add(start, end, None);
        }
    }
    let tokens = &outline.tokens;
    let starts_line = |&(index, token): &(usize, &Token)| {
        index == 0 || line_of(tokens[index - 1].range.end) < line_of(token.range.start)
    };
    let comments = tokens
        .iter()
        .enumerate()
        .filter(|(_, it)| it.kind == TokenKind::Comment);
    let comments: Vec<&Token> = comments.filter(starts_line).map(|(_, it)| it).collect();
    for run in comments.chunk_by(|a, b| line_of(a.range.end) + 1 == line_of(b.range.start)) {
        let (first, last) = (run[0].range.start, run[run.len() - 1].range.end);
        add(
            line_of(first),
            line_of(last),
            Some(FoldingRangeKind::Comment),
        );
    }
    found.sort_by_key(|it| it.start_line);
    found
}

/// Whether a block's middle is an `else` or a `case`. The others belong to its test.
pub(super) fn is_branch(block: &Block, middle: &Range<usize>, text: &[u8]) -> bool {
    let word = text.get(middle.start..middle.start + "else".len());
    block.kind == BlockKind::Switch || word.is_some_and(|it| it.eq_ignore_ascii_case(b"else"))
}
