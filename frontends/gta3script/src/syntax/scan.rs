//! Goes through a file line by line, and sends each to the preprocessor, a DUMP or the lexer.

use std::ops::Range;

use scmc_ir::index::outline::{Block, BlockKind, Recorder, TokenKind as Class};
use scmc_ir::{Diagnostic, FileId, Span, blanks, codes};

use super::comments::{Comments, LineCommentInBlock};
use super::dump;
use super::lexer::{Lexer, RawLine, is_blank};
use super::preprocessor::Preprocessor;
use super::token::Keyword;
use super::tree::{Dump, Form, Line, LineKind, ParsedFile, Step};
use crate::Options;

/// The kind of a line of code until the grammar has seen it.
pub const UNPARSED: LineKind = LineKind::Step(Step {
    form: Form::Empty,
    negated: false,
});
/// The kind of a line of code on which the lexer gave up.
pub const BROKEN: LineKind = LineKind::Step(Step {
    form: Form::Invalid,
    negated: false,
});

struct Scanner<'a> {
    options: &'a Options,
    lexer: Lexer<'a>,
    comments: Comments,
    preprocessor: Preprocessor,
    lines: Vec<Line>,
    dumps: Vec<Dump>,
    pins: Vec<(Span, Vec<u8>)>,
    open_dump: Option<Span>,
    recorder: Recorder,
}

pub fn scan(
    id: FileId,
    text: &[u8],
    options: &Options,
    recorder: &mut Recorder,
) -> (ParsedFile, Vec<Diagnostic>) {
    let rule = if options.is_strict() {
        LineCommentInBlock::HidesTheLine
    } else {
        LineCommentInBlock::IsText
    };
    let mut scanner = Scanner::run(id, text, options, rule, recorder.restarted());
    // A file that was written for gta3sc may only balance under its rule.
    if scanner.comments.is_unbalanced && scanner.comments.rule_mattered && !options.is_strict() {
        let rule = LineCommentInBlock::HidesTheLine;
        let again = Scanner::run(id, text, options, rule, recorder.restarted());
        if !again.comments.is_unbalanced {
            scanner = again;
        }
    }
    *recorder = std::mem::take(&mut scanner.recorder);
    let Scanner {
        lexer:
            Lexer {
                symbols,
                mut tokens,
                mut diagnostics,
                ..
            },
        preprocessor,
        mut lines,
        dumps,
        pins,
        open_dump,
        ..
    } = scanner;
    diagnostics.extend(preprocessor.finish());
    diagnostics.extend(
        open_dump.map(|span| {
            Diagnostic::error(codes::UNBALANCED_BLOCK, span, "this DUMP has no ENDDUMP")
        }),
    );
    // Every file of the project is held at once.
    tokens.shrink_to_fit();
    lines.shrink_to_fit();
    (
        ParsedFile {
            id,
            symbols,
            tokens,
            lines,
            outline: Vec::new(),
            dumps,
            pins,
            made_labels: 0,
        },
        diagnostics,
    )
}

impl<'a> Scanner<'a> {
    fn run(
        file: FileId,
        text: &[u8],
        options: &'a Options,
        rule: LineCommentInBlock,
        recorder: Recorder,
    ) -> Self {
        // The tables start at about what a game's source needs, so that they seldom have to move.
        let size = text.len().min(1 << 20);
        let mut scanner = Self {
            options,
            lexer: Lexer::new(options, size),
            comments: Comments::new(file, rule),
            preprocessor: Preprocessor::default(),
            lines: Vec::with_capacity(size / 40),
            dumps: Vec::new(),
            pins: Vec::new(),
            open_dump: None,
            recorder,
        };
        let (upper_case, is_ascii) = (text.to_ascii_uppercase(), text.is_ascii());
        let mut stripped = Vec::new();
        let mut next = 0;
        while next < text.len() {
            let is_indent = |byte: &&u8| matches!(byte, b' ' | b'\t') && !options.keep_comments;
            let offset = next + text[next..].iter().take_while(is_indent).count();
            let rest = &text[offset..];
            let length = match rest {
                [b'\r' | b'\n', ..] => 0,
                _ => memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len()),
            };
            let (written, ending) = rest.split_at(length);
            next = offset + length + if ending.starts_with(b"\r\n") { 2 } else { 1 };
            // Half the lines of a game's source are blank or a comment.
            let is_comment = written.starts_with(b"//") && !scanner.comments.is_in_block();
            if (written.is_empty() || is_comment) && !options.keep_comments {
                continue;
            }
            let range = offset..offset + length;
            let is_bare =
                (is_ascii || written.is_ascii()) && scanner.comments.has_none(text, &range);
            let code = if is_bare {
                &upper_case[range]
            } else {
                scanner.strip(written, offset, &mut stripped);
                &stripped
            };
            scanner.line(&RawLine {
                file,
                offset,
                written,
                code,
            });
        }
        let unclosed = scanner.comments.finish(text.len(), &mut scanner.recorder);
        scanner.lexer.diagnostics.extend(unclosed);
        scanner
    }

    fn strip(&mut self, written: &[u8], offset: usize, code: &mut Vec<u8>) {
        let diagnostics = &mut self.lexer.diagnostics;
        (self.comments).strip(written, offset, code, diagnostics, &mut self.recorder);
        if !code.is_ascii() {
            blanks::flatten_blanks(code);
        }
    }

    fn line(&mut self, line: &RawLine) {
        let start = line.skip_blanks(0);
        let end = line
            .code
            .iter()
            .rposition(|&byte| !is_blank(byte))
            .map_or(start, |last| last + 1);
        let is_directive = line.code.get(start) == Some(&b'#');
        let is_active = self.preprocessor.is_active() || self.recorder.reads_all_branches();
        let is_skipped = is_directive || !is_active;
        if is_skipped {
            let class = if is_directive {
                Class::Directive
            } else {
                Class::Inactive
            };
            self.recorder.token(class, line.span(start..end).range());
        }
        if matches!(
            line.code[start..end],
            [b'#', b'P', b'I', b'N', b' ' | b'\t', ..]
        ) && !self.options.is_strict()
        {
            let span = line.span(start..end);
            if self.preprocessor.is_active() {
                self.lexer
                    .diagnostics
                    .extend(self.options.extension("#pin", span));
                self.pins
                    .push((span, line.written[start + 4..end].to_vec()));
            }
            return;
        } else if is_directive {
            let span = line.span(start..end);
            let (code, written) = (&line.code[start + 1..], &line.written[start + 1..]);
            self.lexer
                .diagnostics
                .extend(self.options.extension("a preprocessor", span));
            self.lexer.diagnostics.extend(self.preprocessor.directive(
                code,
                written,
                span,
                &self.options.defines,
            ));
        } else if !is_skipped && start < end {
            self.code(line, start..end);
        } else if self.options.keep_hidden_code && start < end {
            self.hidden_code(line, start..end);
        }
        if self.options.keep_comments {
            self.keep_comments(line, start < end, is_skipped);
        }
    }

    fn code(&mut self, line: &RawLine, Range { mut start, end }: Range<usize>) {
        if let Some(opening) = self.open_dump {
            if line.code[start..end] == *Keyword::EndDump.text().as_bytes() {
                self.open_dump = None;
                let closing = line.span(start..end).range();
                self.recorder.token(Class::Keyword, closing.clone());
                let block = Block::new(BlockKind::Data, opening.range());
                self.recorder.block(block.closed_by(closing));
            } else if let Some(dump) = self.dumps.last_mut() {
                let read = dump::read_line(
                    line,
                    start,
                    dump,
                    &mut self.lexer.symbols,
                    &mut self.recorder,
                );
                self.lexer.diagnostics.extend(read.err());
            }
            return;
        }
        if let Some((name, label_end)) = self.lexer.label(line, start) {
            self.push(LineKind::Label(name), line.span(start..label_end - 1), 0..0);
            start = line.skip_blanks(label_end);
        }
        if start >= end {
            return;
        }
        let span = line.span(start..end);
        if line.code[start..end] == *Keyword::Dump.text().as_bytes() {
            self.push(LineKind::Dump(self.dumps.len() as u32), span, 0..0);
            self.dumps.push(Dump::default());
            self.open_dump = Some(span);
            self.recorder.token(Class::Keyword, span.range());
            return;
        }
        let first = self.lexer.tokens.len() as u32;
        let error = self.lexer.line(line, start).err();
        self.push(
            if error.is_some() { BROKEN } else { UNPARSED },
            span,
            first..self.lexer.tokens.len() as u32,
        );
        self.lexer.diagnostics.extend(error);
    }

    fn hidden_code(&mut self, line: &RawLine, Range { start, end }: Range<usize>) {
        let reported = self.lexer.diagnostics.len();
        // Whatever it could read is enough.
        let _ = self.lexer.line(line, start);
        self.lexer.diagnostics.truncate(reported);
        self.push(LineKind::Nothing, line.span(start..end), 0..0);
    }

    /// Code that the preprocessor left out is kept as a comment.
    fn keep_comments(&mut self, line: &RawLine, has_code: bool, is_skipped: bool) {
        let whole = 0..line.written.len();
        let found = if is_skipped && has_code {
            vec![whole.clone()]
        } else {
            std::mem::take(&mut self.comments.found)
        };
        if found.is_empty() && !has_code {
            self.push(LineKind::Blank, line.span(whole), 0..0);
        }
        for range in found {
            let text = self
                .lexer
                .symbols
                .intern(line.written[range.clone()].trim_ascii_end());
            self.push(
                LineKind::Comment {
                    text,
                    is_trailing: has_code && !is_skipped,
                },
                line.span(range),
                0..0,
            );
        }
    }

    fn push(&mut self, kind: LineKind, span: Span, tokens: Range<u32>) {
        self.lines.push(Line {
            kind,
            tokens,
            start: span.start,
            end: span.end,
        });
    }
}
