//! What a script's text has that other scripts can see: its declarations, labels and directives.

use std::hash::BuildHasher;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap};
use scmc_ir::index::outline::{BlockKind, Outline, Token, TokenKind};
use scmc_ir::{SourceFile, SourceMap};

use super::layout::{Layout, Stretch};
use crate::Syntax;
use crate::project::stamps::lock;

/// These start the shared statements that leave no trace in a program, or not always.
const SHARED_WORDS: [&str; 4] = ["const", "enum", "define", "alloc"];

/// In order, from the start of their stretch. They may overlap.
type Parts = Arc<[Range<usize>]>;

/// Those that were last asked for, by the hash of their text. Finding them costs a parse.
#[derive(Default)]
pub(in crate::lsp::project) struct Abridgements(Mutex<FxHashMap<u64, Parts>>);

impl Abridgements {
    /// For each stretch of the layout.
    pub(super) fn of(&self, layout: &Layout, sources: &SourceMap, syntax: Syntax) -> Vec<Parts> {
        let known = lock(&self.0).clone();
        let abridge = |stretch: &Stretch| {
            let text = &sources[stretch.file].text()[stretch.range.clone()];
            let shared = layout.shared_in(stretch);
            let hash = FxBuildHasher.hash_one((text, &shared));
            let parts = known.get(&hash).cloned();
            (
                hash,
                parts.unwrap_or_else(|| parts_of(text, &shared, syntax)),
            )
        };
        let found: Vec<(u64, Parts)> = layout.stretches.par_iter().map(abridge).collect();
        *lock(&self.0) = found.iter().cloned().collect();
        found.into_iter().map(|(_, parts)| parts).collect()
    }
}

/// `shared` has a place in each statement that the program knows to be shared.
fn parts_of(text: &[u8], shared: &[usize], syntax: Syntax) -> Parts {
    let source = SourceFile::new(PathBuf::new(), text.to_vec());
    let outline = match syntax {
        Syntax::Sanny => scmc_sanny::outline(&source),
        _ => scmc_gta3script::outline(&source),
    };
    let mut parts = parts_of_blocks(&outline);
    let line_of = |token: &Token| source.line_of(token.range.start as u32);
    for line in outline.tokens.chunk_by(|a, b| line_of(a) == line_of(b)) {
        parts.extend(line.iter().filter_map(|it| shared_token(it, text)));
        parts.extend(shared_statement(line, text, shared));
    }
    parts.sort_by_key(|it| it.start);
    let comments = documentation(&parts, &outline, &source);
    parts.extend(comments);
    parts.sort_by_key(|it| it.start);
    parts.into()
}

fn parts_of_blocks(outline: &Outline) -> Vec<Range<usize>> {
    let mut parts = Vec::new();
    for block in &outline.blocks {
        match block.kind {
            // Data may be included, and the directive needs its block.
            BlockKind::Declarations | BlockKind::Data => parts.push(block.extent()),
            BlockKind::Function | BlockKind::Script => {
                parts.push(block.opening.clone());
                parts.extend(block.closing.clone());
            }
            _ => {}
        }
    }
    parts
}

fn shared_token(token: &Token, text: &[u8]) -> Option<Range<usize>> {
    let Range { start, end } = token.range;
    match token.kind {
        TokenKind::Directive | TokenKind::Inactive => Some(start..end),
        TokenKind::LabelDefinition => Some(start..end + usize::from(text[end..].starts_with(b":"))),
        _ => None,
    }
}

fn shared_statement(line: &[Token], text: &[u8], shared: &[usize]) -> Option<Range<usize>> {
    let is_code = |it: &&Token| !matches!(it.kind, TokenKind::Comment | TokenKind::LabelDefinition);
    let (first, last) = (line.iter().find(is_code)?, line.iter().rfind(is_code)?);
    let statement = first.range.start..last.range.end;
    let next_shared = shared.get(shared.partition_point(|&it| it < statement.start));
    let is_first = |word: &&str| text[first.range.clone()].eq_ignore_ascii_case(word.as_bytes());
    let is_shared =
        next_shared.is_some_and(|it| statement.contains(it)) || SHARED_WORDS.iter().any(is_first);
    is_shared.then_some(statement)
}

/// The `///` comments on the lines where parts start, and right above those.
fn documentation(
    parts: &[Range<usize>],
    outline: &Outline,
    source: &SourceFile,
) -> Vec<Range<usize>> {
    let line_of = |range: &Range<usize>| source.line_of(range.start as u32);
    let has_part = |line: usize| parts.binary_search_by_key(&line, line_of).is_ok();
    let comments = (outline.tokens.iter()).filter(|it| {
        it.kind == TokenKind::Comment && source.text()[it.range.clone()].starts_with(b"///")
    });
    let mut kept: Vec<Range<usize>> = Vec::new();
    for comment in comments.rev() {
        let line = line_of(&comment.range);
        let continues = kept.last().is_some_and(|it| line_of(it) == line + 1);
        if continues || has_part(line) || has_part(line + 1) {
            kept.push(comment.range.clone());
        }
    }
    kept
}
