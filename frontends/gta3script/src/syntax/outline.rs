//! The tokens and blocks of one file, for editors and the formatter.

use std::ops::Range;

use scmc_ir::index::outline::{Block, BlockKind, Outline, Recorder, TokenKind as Class};
use scmc_ir::{Diagnostic, FileId, SourceFile, Span, codes};

use super::blocks::{Part, part_of};
use super::parse::parse_recording;
use super::token::{Keyword, Operator, Sigil, Token, TokenKind};
use super::tree::{Line, LineKind, ParsedFile};
use crate::Options;

/// Reads `source` alone, without the files that it names.
pub fn outline(source: &SourceFile) -> Outline {
    // Without its comments, a line that holds nothing else is never looked at.
    let options = Options {
        keep_comments: true,
        ..Options::default()
    };
    Outline::of_soundest(|branches| {
        let mut recorder = Recorder::new(branches);
        let (file, mut diagnostics) =
            parse_recording(FileId(0), source.text(), &options, &mut recorder);
        record_tokens(&file, source.text(), &mut recorder);
        diagnostics.extend(record_blocks(&file, source.text().len(), &mut recorder));
        recorder.finish(diagnostics)
    })
}

fn range_of(line: &Line) -> Range<usize> {
    line.start as usize..line.end as usize
}

fn record_tokens(file: &ParsedFile, text: &[u8], recorder: &mut Recorder) {
    let mut tokens = file.tokens.iter().peekable();
    for line in &file.lines {
        match line.kind {
            LineKind::Label(_) => recorder.token(Class::LabelDefinition, range_of(line)),
            LineKind::Comment { .. } | LineKind::Blank => continue,
            _ => {}
        }
        // Only a line's first words can be keywords.
        let mut is_head = true;
        while let Some(token) = tokens.next_if(|token| token.start < line.end) {
            let range = token.start as usize..token.end as usize;
            let keyword = token.keyword().filter(|it| is_head && !it.is_command());
            is_head = keyword.is_some_and(Keyword::is_prefix);
            if keyword.is_some() {
                recorder.token(Class::Keyword, range);
            } else if token.is_subscript() && text[range.clone()].ends_with(b"]") {
                recorder.token(Class::Punctuation, range.start..range.start + 1);
                recorder.token(class_of(token), range.start + 1..range.end - 1);
                recorder.token(Class::Punctuation, range.end - 1..range.end);
            } else {
                recorder.token(class_of(token), range);
            }
        }
    }
}

fn class_of(token: &Token) -> Class {
    match token.kind {
        TokenKind::Name(_, Sigil::Variable, _) => Class::Variable,
        TokenKind::Name(_, Sigil::RawLabel, _) => Class::Label,
        TokenKind::Name(..) | TokenKind::NameSubscript(_) => Class::Name,
        TokenKind::Int(..)
        | TokenKind::Float(_)
        | TokenKind::OutOfRange
        | TokenKind::RawInt(..)
        | TokenKind::RawFloat(_)
        | TokenKind::NumberSubscript(_) => Class::Number,
        TokenKind::String(_) | TokenKind::RawText(..) | TokenKind::RawModel(_) => Class::String,
        TokenKind::BadSubscript => Class::Invalid,
        TokenKind::Operator(Operator::Binary(_) | Operator::Step(_)) => Class::Operator,
        TokenKind::Operator(_) => Class::Relation,
    }
}

/// The kind of block that the line belongs to, and as what.
fn place_of(line: LineKind) -> Option<(BlockKind, Part)> {
    use Keyword::*;
    Some(match line {
        LineKind::CrossedIf { .. } => (BlockKind::If, Part::Opening),
        LineKind::CrossedElse { .. } => (BlockKind::If, Part::Middle),
        LineKind::CrossedEnd { .. } => (BlockKind::If, Part::Closing),
        LineKind::Keyword(OpenScope) => (BlockKind::Scope, Part::Opening),
        LineKind::Keyword(CloseScope) => (BlockKind::Scope, Part::Closing),
        LineKind::Keyword(ScriptStart | MissionStart) => (BlockKind::Script, Part::Opening),
        LineKind::Keyword(ScriptEnd | MissionEnd) => (BlockKind::Script, Part::Closing),
        _ => {
            let (block, part) = part_of(line)?;
            (super::blocks::KINDS[block], part)
        }
    })
}

/// The parser has paired all but the braces, whose errors this returns.
fn record_blocks(file: &ParsedFile, length: usize, recorder: &mut Recorder) -> Vec<Diagnostic> {
    let mut faults = Vec::new();
    let mut unbalanced = |range: Range<usize>, message: &str| {
        let span = Span::new(file.id, range);
        faults.push(Diagnostic::error(codes::UNBALANCED_BLOCK, span, message));
    };
    let mut open: Vec<Block> = Vec::new();
    let mut previous = 0..0;
    for line in file.lines.iter().filter(|line| !line.kind.is_trivia()) {
        let range = range_of(line);
        // The parser repeats a line for each block that an ELSEIF stands for.
        if std::mem::replace(&mut previous, range.clone()) == range {
            continue;
        }
        if let (LineKind::Joined(..), Some(block)) = (line.kind, open.last_mut())
            && matches!(block.kind, BlockKind::If | BlockKind::Loop)
        {
            block.middles.push(range);
            continue;
        }
        let Some((kind, part)) = place_of(line.kind) else {
            continue;
        };
        match (part, open.iter().rposition(|it| it.kind == kind)) {
            // Neither scopes nor scripts nest.
            (Part::Opening, Some(at)) if matches!(kind, BlockKind::Scope | BlockKind::Script) => {
                let unclosed = open.remove(at).given_up_at(range.start);
                if kind == BlockKind::Scope {
                    unbalanced(unclosed.opening.clone(), "this { has no }");
                }
                recorder.block(unclosed);
                open.push(Block::new(kind, range));
            }
            (Part::Opening, _) => open.push(Block::new(kind, range)),
            (Part::Middle, Some(at)) => open[at].middles.push(range),
            (Part::Closing, Some(at)) => recorder.block(open.remove(at).closed_by(range)),
            (_, None) if kind == BlockKind::Scope => unbalanced(range, "no { is open here"),
            (_, None) => {}
        }
    }
    for block in open {
        if block.kind == BlockKind::Scope {
            unbalanced(block.opening.clone(), "this { has no }");
        }
        recorder.block(block.given_up_at(length));
    }
    faults
}
