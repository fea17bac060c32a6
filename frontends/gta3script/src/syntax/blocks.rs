//! Pairs each IF, WHILE, REPEAT and SWITCH with its end.
//!
//! Afterwards every line that continues or closes a block has that block open, although blocks
//! inside it may still be: lowering closes those along with it.

use scmc_ir::index::outline::BlockKind;
use scmc_ir::{Diagnostic, MAX_NESTING, Span, codes};

use super::token::Keyword;
use super::tree::{LineKind, ParsedFile};
use crate::Options;

/// Each block's opening and closing word.
const BLOCKS: [(Keyword, Keyword); 4] = [
    (Keyword::If, Keyword::EndIf),
    (Keyword::While, Keyword::EndWhile),
    (Keyword::Repeat, Keyword::EndRepeat),
    (Keyword::Switch, Keyword::EndSwitch),
];
/// What each of [`BLOCKS`] is in an outline.
pub const KINDS: [BlockKind; 4] = [
    BlockKind::If,
    BlockKind::Loop,
    BlockKind::Loop,
    BlockKind::Switch,
];
const IF: usize = 0;
const SWITCH: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Opening,
    Middle,
    Closing,
}

/// The index in [`BLOCKS`] that the line belongs to, and as what.
pub fn part_of(kind: LineKind) -> Option<(usize, Part)> {
    let keyword = match kind {
        LineKind::If { .. } => Keyword::If,
        LineKind::While { .. } => Keyword::While,
        LineKind::Keyword(Keyword::Else) => return Some((IF, Part::Middle)),
        LineKind::Keyword(Keyword::Case | Keyword::Default) => return Some((SWITCH, Part::Middle)),
        LineKind::Keyword(keyword) => keyword,
        _ => return None,
    };
    let block = BLOCKS
        .iter()
        .position(|&(opening, closing)| keyword == opening || keyword == closing)?;
    Some((
        block,
        if keyword == BLOCKS[block].0 {
            Part::Opening
        } else {
            Part::Closing
        },
    ))
}

struct Open {
    block: usize,
    line: usize,
    else_line: Option<usize>,
    is_crossed: bool,
}

struct Matcher<'a> {
    file: &'a mut ParsedFile,
    diagnostics: &'a mut Vec<Diagnostic>,
    open: Vec<Open>,
    /// Rockstar's compiler keeps a stack per kind of block, so an IF can overlap a loop. Where an
    /// end is really missing, though, reading it that way would blame the wrong line.
    allows_crossing: bool,
}

pub fn pair_up(file: &mut ParsedFile, options: &Options, diagnostics: &mut Vec<Diagnostic>) {
    let mut balance = [0_i64; BLOCKS.len()];
    for (block, part) in file.lines.iter().filter_map(|line| part_of(line.kind)) {
        balance[block] += i64::from(part == Part::Opening) - i64::from(part == Part::Closing);
    }
    let allows_crossing = !options.is_strict() && balance == [0; BLOCKS.len()];
    let mut matcher = Matcher {
        file,
        diagnostics,
        open: Vec::new(),
        allows_crossing,
    };
    for line in 0..matcher.file.lines.len() {
        match part_of(matcher.file.lines[line].kind) {
            Some((_, Part::Opening)) if matcher.open.len() == MAX_NESTING => {
                return matcher.give_up(line);
            }
            Some((block, Part::Opening)) => matcher.open.push(Open {
                block,
                line,
                else_line: None,
                is_crossed: false,
            }),
            Some((block, part)) => matcher.continue_block(block, part, line),
            None => {}
        }
    }
    matcher.report_unclosed(0);
}

impl Matcher<'_> {
    fn span(&self, line: usize) -> Span {
        self.file.span(&self.file.lines[line])
    }

    fn continue_block(&mut self, block: usize, part: Part, line: usize) {
        let Some(depth) = self.open.iter().rposition(|open| open.block == block) else {
            return self.drop_line(line, &format!("no {} is open here", BLOCKS[block].0.text()));
        };
        if self.allows_crossing && block == IF {
            self.open[depth].is_crossed |= depth + 1 < self.open.len();
        } else if self.allows_crossing
            && self.open[depth + 1..].iter().all(|inner| inner.block == IF)
        {
            self.open[depth + 1..]
                .iter_mut()
                .for_each(|inner| inner.is_crossed = true);
        } else {
            self.report_unclosed(depth + 1);
        }
        if part == Part::Closing {
            let closed = self.open.remove(depth);
            if closed.is_crossed {
                self.turn_into_jumps(&closed, line);
            }
        } else if block == IF && self.open[depth].else_line.is_some() {
            self.drop_line(line, "this IF already has an ELSE");
        } else if block == IF {
            self.open[depth].else_line = Some(line);
        }
    }

    fn turn_into_jumps(&mut self, crossed: &Open, end_line: usize) {
        let labels = self.file.made_labels;
        self.file.made_labels += 2;
        let lines = &mut self.file.lines;
        if let LineKind::If { inverted, step } = lines[crossed.line].kind {
            lines[crossed.line].kind = LineKind::CrossedIf {
                inverted,
                step,
                labels,
            };
        }
        if let Some(else_line) = crossed.else_line {
            lines[else_line].kind = LineKind::CrossedElse { labels };
        }
        lines[end_line].kind = LineKind::CrossedEnd {
            label: labels + u32::from(crossed.else_line.is_some()),
        };
        self.diagnostics.push(
            Diagnostic::warning(
                crate::codes::CROSSED_BLOCKS,
                self.span(end_line),
                "this IF overlaps another block",
            )
            .with_related(self.span(crossed.line), "it starts here"),
        );
    }

    fn report_unclosed(&mut self, from_depth: usize) {
        for open in self.open.split_off(from_depth) {
            let (opening, closing) = BLOCKS[open.block];
            let message = format!("this {} has no {}", opening.text(), closing.text());
            self.diagnostics.push(Diagnostic::error(
                codes::UNBALANCED_BLOCK,
                self.span(open.line),
                message,
            ));
        }
    }

    fn drop_line(&mut self, line: usize, message: &str) {
        self.diagnostics.push(Diagnostic::error(
            codes::UNBALANCED_BLOCK,
            self.span(line),
            message,
        ));
        self.file.lines[line].kind = LineKind::Nothing;
    }

    fn give_up(self, line: usize) {
        let message = format!("blocks are nested more than {MAX_NESTING} deep");
        self.diagnostics
            .push(Diagnostic::error(codes::TOO_DEEP, self.span(line), message));
        self.file.lines.truncate(line);
    }
}
