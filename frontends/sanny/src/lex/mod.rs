//! Bytes to lines of tokens, with included files in place.
//!
//! Sources come in any code page, so nothing here assumes UTF-8.

mod atoms;
mod budget;
mod conditionals;
mod directives;
mod hex;

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_ir::index::outline::{Recorder, TokenKind as Class};
use scmc_ir::{
    Diagnostic, FileId, Files, MemoryFiles, SourceFile, SourceMap, Span, Symbols, blanks, codes,
    pins,
};

use crate::Options;
use crate::syntax::{Node, NodeKind};
use crate::token::{Atom, Keyword, Name, Sign, Token, TokenKind};

use budget::Budget;
pub use directives::{DIRECTIVES, declared_mode, included_paths};

/// Parsing and lowering recurse into brackets.
const MAX_BRACKETS: usize = 32;

pub enum RawLine {
    Tokens(Range<usize>),
    /// A directive, a hex block or a comment, which need no parsing.
    Ready(Node),
}

#[derive(Default)]
pub struct Lexed {
    pub tokens: Vec<Token>,
    pub lines: Vec<RawLine>,
    pub names: Symbols,
    /// Strings and comments. It becomes the program's table.
    pub symbols: Symbols,
    /// The text of each `// scmc: …` comment, but for the one that names the mode.
    pub settings: Vec<(Span, Vec<u8>)>,
    pub sources: SourceMap,
    pub diagnostics: Vec<Diagnostic>,
    /// Has what is not among the tokens: comments, directives and hex blocks.
    pub recorder: Recorder,
    /// The path in each `{$INCLUDE}`, and the file that it led to.
    pub includes: Vec<(Span, Option<FileId>)>,
    /// The lines that `{$IFDEF}` hides, if the options keep them.
    hidden: Vec<Vec<Token>>,
}

impl Lexed {
    /// With the hidden ones.
    pub fn lines_of_tokens(&self) -> impl Iterator<Item = &[Token]> {
        let active = self.lines.iter().filter_map(|line| match line {
            RawLine::Tokens(range) => Some(&self.tokens[range.clone()]),
            RawLine::Ready(_) => None,
        });
        active.chain(self.hidden.iter().map(Vec::as_slice))
    }
}

pub fn lex(entry: &Path, files: &dyn Files, options: &Options, predefined: Vec<String>) -> Lexed {
    let mut lexer = Lexer::new(files, options, &predefined);
    lexer.include(entry.to_path_buf(), Span::NONE, Span::NONE);
    if lexer.budget.is_exceeded {
        // What was read is incomplete, and would take long to compile.
        lexer.out.lines.clear();
    }
    lexer.out
}

/// Reads one file for its outline. It finds none of those that it includes.
pub fn lex_alone(source: &SourceFile, recorder: Recorder) -> Lexed {
    let (files, options) = (MemoryFiles::default(), Options::default());
    let mut lexer = Lexer::new(&files, &options, &[]);
    lexer.out.recorder = recorder;
    let file = lexer.out.sources.push(source.clone());
    lexer.read_file(file, source.text());
    lexer.out
}

struct Lexer<'a> {
    files: &'a dyn Files,
    finder: scmc_ir::PathFinder<'a>,
    options: &'a Options,
    /// What `{$IFDEF}` finds, in lower case.
    defined: FxHashSet<Vec<u8>>,
    is_in_mode_constants: bool,
    out: Lexed,
    /// By absolute path, as one file can be named in many ways.
    loaded: FxHashMap<PathBuf, (FileId, Rc<[u8]>)>,
    open_files: Vec<FileId>,
    /// Where each path led, by the file that wrote it.
    found: FxHashMap<(FileId, String), PathBuf>,
    budget: Budget,
    /// The first token of the line being read.
    line_start: usize,
    /// There, `face: int` does not start with an opcode.
    in_var_block: bool,
    /// After `// scmc: escapes on`, `\xHH` in a string is one byte.
    has_escapes: bool,
    /// By name: whether it has stood without a sigil.
    is_word: Vec<bool>,
    name_buffer: Vec<u8>,
}

struct Cursor<'t> {
    file: FileId,
    text: &'t [u8],
    at: usize,
    branches: Vec<conditionals::OpenBranch>,
}

impl<'t> Cursor<'t> {
    fn rest(&self) -> &'t [u8] {
        &self.text[self.at..]
    }

    fn take_while(&mut self, accept: impl Fn(u8) -> bool) -> &'t [u8] {
        let rest = self.rest();
        let length = rest.iter().take_while(|&&byte| accept(byte)).count();
        self.at += length;
        &rest[..length]
    }

    fn span_from(&self, start: usize) -> Span {
        Span::new(self.file, start..self.at)
    }

    /// Skips blanks, the non-breaking and zero-width ones of web pages among them.
    fn skip_blanks(&mut self) {
        self.at = self.text.len() - blanks::skip_blanks(self.rest()).len();
    }
}

fn is_line_end(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}

fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

impl<'a> Lexer<'a> {
    fn new(files: &'a dyn Files, options: &'a Options, predefined: &[String]) -> Self {
        let defined = predefined.iter().chain(&options.defines);
        Self {
            files,
            options,
            defined: defined
                .map(|it| it.as_bytes().to_ascii_lowercase())
                .collect(),
            is_in_mode_constants: false,
            out: Lexed::default(),
            finder: scmc_ir::PathFinder::new(files),
            loaded: FxHashMap::default(),
            open_files: Vec::new(),
            found: FxHashMap::default(),
            budget: Budget::default(),
            line_start: 0,
            in_var_block: false,
            has_escapes: false,
            is_word: Vec::new(),
            name_buffer: Vec::new(),
        }
    }

    fn read_file(&mut self, file: FileId, text: &[u8]) {
        let cursor = &mut Cursor {
            file,
            text,
            at: 0,
            branches: Vec::new(),
        };
        let mut is_blank = true;
        loop {
            cursor.skip_blanks();
            let start = cursor.at;
            match cursor.rest() {
                [] => {
                    self.report_open_branches(cursor);
                    return self.end_line();
                }
                rest @ [b'\r' | b'\n', ..] => {
                    cursor.at += if rest.starts_with(b"\r\n") { 2 } else { 1 };
                    self.end_line();
                    if is_blank && self.keeps_comments() {
                        self.push_ready(NodeKind::BlankLine, Span::new(file, start..start));
                    }
                    is_blank = true;
                    continue;
                }
                [b'{', b'$', ..] => self.directive(cursor),
                _ => match self.skip_comment(cursor) {
                    Some(inside) => self.after_comment(cursor, inside, !is_blank),
                    None => self.next_token(cursor),
                },
            }
            is_blank = false;
        }
    }

    fn keeps_comments(&self) -> bool {
        self.options.keep_comments && !self.is_in_mode_constants
    }

    fn next_token(&mut self, cursor: &mut Cursor) {
        let start = cursor.at;
        let Some(kind) = self.token(cursor) else {
            return;
        };
        let token = Token {
            kind,
            span: cursor.span_from(start),
        };
        let after_label = matches!(
            self.line(),
            [] | [Token {
                kind: TokenKind::LabelDefinition(_),
                ..
            }]
        );
        if token.keyword() == Some(Keyword::Hex) && after_label {
            self.end_line();
            self.hex_block(cursor, token.span);
        } else {
            self.out.tokens.push(token);
        }
    }

    /// If a comment starts here, skips it and gives the text between its marks.
    fn skip_comment(&mut self, cursor: &mut Cursor) -> Option<Range<usize>> {
        let start = cursor.at;
        let inside = self.comment(cursor)?;
        self.out.recorder.token(Class::Comment, start..cursor.at);
        Some(inside)
    }

    fn comment(&mut self, cursor: &mut Cursor) -> Option<Range<usize>> {
        let start = cursor.at;
        let (opener, closer): (usize, &[u8]) = match cursor.rest() {
            [b'/', b'/', ..] => {
                cursor.take_while(|byte| !is_line_end(byte));
                return Some(start + 2..cursor.at);
            }
            [b'/', b'*', ..] => (2, b"*/"),
            [b'{', ..] => (1, b"}"),
            _ => return None,
        };
        cursor.at += opener;
        let inside = cursor.at;
        let Some(length) = cursor
            .rest()
            .windows(closer.len())
            .position(|it| it == closer)
        else {
            let message = "this comment is never closed, so it hides the rest of the file";
            self.report(Diagnostic::warning(
                codes::UNBALANCED_BLOCK,
                cursor.span_from(start),
                message,
            ));
            cursor.at = cursor.text.len();
            return Some(inside..cursor.at);
        };
        cursor.at += length + closer.len();
        Some(inside..inside + length)
    }

    fn after_comment(&mut self, cursor: &mut Cursor, inside: Range<usize>, follows_code: bool) {
        let text = &cursor.text[inside.clone()];
        cursor.skip_blanks();
        let ends_line = text.iter().copied().any(is_line_end)
            || matches!(cursor.rest(), [] | [b'\r' | b'\n', ..] | [b'/', b'/', ..]);
        // A comment with code after it only labels an argument.
        if !ends_line {
            return;
        }
        self.end_line();
        if let Some(setting) = pins::setting_in(text) {
            let (key, value) = blanks::first_word(setting);
            if key.eq_ignore_ascii_case(b"escapes") && value.eq_ignore_ascii_case(b"on") {
                self.has_escapes = true;
            } else if !key.eq_ignore_ascii_case(b"mode") || value.is_empty() {
                self.out
                    .settings
                    .push((Span::new(cursor.file, inside), setting.to_vec()));
            }
        } else if self.keeps_comments() {
            for (index, line) in text.split(|&byte| byte == b'\n').enumerate() {
                let text = self.out.symbols.intern(line.trim_ascii_end());
                let is_trailing = follows_code && index == 0;
                self.push_ready(
                    NodeKind::Comment { text, is_trailing },
                    Span::new(cursor.file, inside.clone()),
                );
            }
        }
    }

    fn line(&self) -> &[Token] {
        &self.out.tokens[self.line_start..]
    }

    fn end_line(&mut self) {
        while self
            .line()
            .last()
            .is_some_and(|it| it.kind == TokenKind::Sign(Sign::Semicolon))
        {
            self.out.tokens.pop();
        }
        match self.line() {
            [] => return,
            // Every mode's constants.txt has these, and they are built in.
            [first, ..]
                if self.is_in_mode_constants
                    && matches!(
                        first.keyword(),
                        Some(Keyword::True | Keyword::False | Keyword::TimerA | Keyword::TimerB)
                    ) =>
            {
                return self.out.tokens.truncate(self.line_start);
            }
            [only] if only.keyword() == Some(Keyword::Var) => self.in_var_block = true,
            [first, ..] if first.keyword() == Some(Keyword::End) => self.in_var_block = false,
            _ => {}
        }
        self.cut_deep_brackets();
        let end = self.out.tokens.len();
        self.out.lines.push(RawLine::Tokens(self.line_start..end));
        self.line_start = end;
    }

    fn cut_deep_brackets(&mut self) {
        let mut open = Vec::new();
        let too_deep = self.line().iter().position(|token| {
            match token.kind {
                TokenKind::Open { .. } => open.push(TokenKind::Close),
                TokenKind::OpenBracket => open.push(TokenKind::CloseBracket),
                kind if open.last() == Some(&kind) => drop(open.pop()),
                _ => {}
            }
            open.len() > MAX_BRACKETS
        });
        if let Some(index) = too_deep {
            let span = self.line()[index].span;
            let message = format!("brackets are nested more than {MAX_BRACKETS} deep");
            self.report(Diagnostic::error(codes::TOO_DEEP, span, message));
            self.out.tokens.truncate(self.line_start + index);
            self.out.tokens.push(Token {
                kind: TokenKind::Atom(Atom::Invalid),
                span,
            });
        }
    }

    fn push_ready(&mut self, kind: NodeKind, span: Span) {
        self.out.lines.push(RawLine::Ready(Node { kind, span }));
    }

    fn name(&mut self, spelling: &[u8]) -> Name {
        self.name_buffer.clear();
        self.name_buffer
            .extend(spelling.iter().map(u8::to_ascii_lowercase));
        Name(self.out.names.intern(&self.name_buffer))
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        self.out.diagnostics.push(diagnostic);
    }
}
