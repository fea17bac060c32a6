//! Writes the lines with their new blanks.

use scmc_ir::index::outline::{Block, TokenKind};

use super::lines::{Line, width};
use super::{Indent, levels, spacing};

pub(super) struct Layout<'s> {
    lines: &'s [Line<'s>],
    levels: Vec<usize>,
    step: Vec<u8>,
    is_only_indented: Vec<bool>,
}

/// A comment after code, which the lines below may carry on in the same column.
struct SideComment {
    old_column: usize,
    /// The blanks that reach its new column.
    margin: Vec<u8>,
}

impl<'s> Layout<'s> {
    pub fn new(lines: &'s [Line<'s>], blocks: &[Block], indent: Indent) -> Self {
        Self {
            lines,
            levels: levels::of_lines(lines, blocks),
            step: indent.text(),
            is_only_indented: vec![false; lines.len()],
        }
    }

    pub fn only_indent(&mut self, lines: &[usize]) {
        for &index in lines {
            self.is_only_indented[index] = true;
        }
    }

    pub fn write(&self) -> Vec<u8> {
        let mut out = Vec::new();
        let mut side_comment: Option<SideComment> = None;
        for (index, line) in self.lines.iter().enumerate() {
            let margin = self.margin(index);
            side_comment = side_comment.filter(|it| it.is_continued_by(line, &margin));
            let content = self.content(index);
            match &side_comment {
                Some(comment) => out.extend(&comment.margin),
                None => {
                    out.extend(&margin);
                    side_comment = SideComment::on(line, &margin, &content);
                }
            }
            out.extend(content);
            out.extend(line.ending);
        }
        out
    }

    fn margin(&self, index: usize) -> Vec<u8> {
        let line = &self.lines[index];
        // Without its blanks, a CR before the line and its own LF would be one line end.
        let follows_cr = line.text[..line.range.start].ends_with(b"\r");
        let parts_line_ends = follows_cr && line.is_blank() && line.ending == b"\n";
        if line.keeps_its_indent || parts_line_ends {
            line.text[line.range.start..line.start].to_vec()
        } else if line.is_blank() {
            Vec::new()
        } else {
            self.step.repeat(self.levels[index])
        }
    }

    fn content(&self, index: usize) -> Vec<u8> {
        let line = &self.lines[index];
        if self.is_only_indented[index] {
            return line.text[line.start..line.range.end].to_vec();
        }
        let mut content = Vec::new();
        let mut written = line.start;
        for offset in spacing::missing_spaces(line) {
            content.extend(&line.text[written..offset]);
            content.push(b' ');
            written = offset;
        }
        content.extend(&line.text[written..line.range.end]);
        while !line.keeps_its_end && matches!(content.last(), Some(b' ' | b'\t')) {
            content.pop();
        }
        content
    }
}

impl SideComment {
    /// `margin` and `content` are the line as it is written now.
    fn on(line: &Line, margin: &[u8], content: &[u8]) -> Option<Self> {
        line.first_code()?;
        let last = line
            .tokens
            .last()
            .filter(|it| it.kind == TokenKind::Comment)?;
        let comment = line.text.get(last.range.start..line.range.end)?;
        let code = content
            .trim_ascii_end()
            .strip_suffix(comment.trim_ascii_end())?;
        let code_width = width(&[margin, code].concat()) - width(margin);
        Some(Self {
            old_column: line.column_of(last.range.start),
            margin: [margin, &vec![b' '; code_width]].concat(),
        })
    }

    fn is_continued_by(&self, line: &Line, usual_margin: &[u8]) -> bool {
        line.starts_with(TokenKind::Comment)
            && line.first_code().is_none()
            && !line.keeps_its_indent
            && line.column() == self.old_column
            && width(&self.margin) > width(usual_margin)
    }
}
