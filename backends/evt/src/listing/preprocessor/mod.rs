//! C's preprocessor: a file and its headers to one list of tokens.

mod macros;

use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_ir::{Diagnostic, FileId, Files, PathFinder, SourceFile, SourceMap, Span};
use typed_arena::Arena;

use self::macros::{Macro, Macros, spelling, weight};
use super::cursor::Cursor;
use super::expression::{Names, Reader};
use super::lexer::{Kind, Parsed, Token, error, tokens_of};
use crate::Symbols;
use crate::codes::{BAD_LISTING, NO_HEADER};

const DEEPEST_INCLUDE: usize = 64;

/// What a C compiler would be given beside the file.
#[derive(Clone, Copy)]
pub struct Headers<'a> {
    pub files: &'a dyn Files,
    /// Of `-I`.
    pub folders: &'a [PathBuf],
    /// Of `-D`: `NAME`, or `NAME=VALUE`.
    pub defines: &'a [String],
}

/// Owns the texts that tokens point into.
#[derive(Default)]
pub struct Store {
    files: Arena<SourceFile>,
    made_texts: Arena<String>,
}

impl Store {
    pub fn into_sources(self) -> SourceMap {
        let mut sources = SourceMap::default();
        for file in self.files.into_vec() {
            sources.push(file);
        }
        sources
    }
}

pub struct Preprocessed<'a> {
    /// The only directive among them is `#pragma scmc`.
    pub tokens: Vec<Token<'a>>,
    /// Unlike C, a listing may use a `#define` of its own above that line. These are their values.
    pub used_early: FxHashMap<&'a str, Vec<Token<'a>>>,
}

/// There are no tokens after a fault that leaves the rest unreadable.
pub fn preprocess<'a>(
    file: SourceFile,
    headers: Headers<'a>,
    store: &'a Store,
) -> (Option<Preprocessed<'a>>, Vec<Diagnostic>) {
    let mut this = Preprocessor {
        headers,
        store,
        finder: PathFinder::new(headers.files),
        macros: Macros::new(&store.made_texts),
        loaded: FxHashMap::default(),
        read_once: FxHashSet::default(),
        own_defines: FxHashSet::default(),
        unexpanded: Vec::new(),
        output: Vec::new(),
    };
    let result = this.run(file);
    let mut diagnostics = this.macros.diagnostics;
    let result = result.map_err(|fault| diagnostics.push(*fault));
    (result.ok(), diagnostics)
}

struct Lexed<'a> {
    path: &'a Path,
    tokens: Vec<Token<'a>>,
}

/// An open `#if`.
struct Conditional {
    span: Span,
    is_active: bool,
    /// No later branch can be taken.
    is_decided: bool,
    has_else: bool,
}

struct Preprocessor<'a> {
    headers: Headers<'a>,
    store: &'a Store,
    finder: PathFinder<'a>,
    macros: Macros<'a>,
    loaded: FxHashMap<PathBuf, Rc<Lexed<'a>>>,
    /// The files with `#pragma once`.
    read_once: FxHashSet<&'a Path>,
    /// The macros without parameters that the first file defines.
    own_defines: FxHashSet<&'a str>,
    /// Lines wait here until a macro changes, since arguments can go on over lines and `#if`s.
    unexpanded: Vec<Token<'a>>,
    output: Vec<Token<'a>>,
}

impl<'a> Preprocessor<'a> {
    fn run(&mut self, file: SourceFile) -> Parsed<Preprocessed<'a>> {
        let main = self.lex(file)?;
        if !self.headers.defines.is_empty() {
            let line = |define: &String| {
                let (name, value) = define.split_once('=').unwrap_or((define, "1"));
                format!("#define {name} {value}").replace(['\r', '\n'], " ") + "\n"
            };
            let text: String = self.headers.defines.iter().map(line).collect();
            let defines = self.lex(SourceFile::new("-D".into(), text.into()))?;
            self.read(&defines, 1)?;
        }
        self.read(&main, 0)?;
        self.expand_lines()?;

        let tokens = std::mem::take(&mut self.output);
        let mut used_early = FxHashMap::default();
        for token in &tokens {
            if token.kind == Kind::Name && self.own_defines.remove(token.text) {
                used_early.insert(token.text, self.macros.expand(&[*token], 0)?);
            }
        }
        Ok(Preprocessed { tokens, used_early })
    }

    fn lex(&mut self, file: SourceFile) -> Parsed<Rc<Lexed<'a>>> {
        let id = FileId(self.store.files.len() as u32);
        let file: &'a SourceFile = self.store.files.alloc(file);
        let (path, tokens) = (&file.path, tokens_of(file.text(), id));
        if let Some(comment) = tokens.last().filter(|it| it.text == "/*") {
            return error(comment.span, "this comment is never closed");
        }
        let lexed = Rc::new(Lexed { path, tokens });
        self.loaded.insert(path.clone(), lexed.clone());
        Ok(lexed)
    }

    fn expand_lines(&mut self) -> Parsed<()> {
        self.output.extend(self.macros.expand(&self.unexpanded, 0)?);
        self.unexpanded.clear();
        Ok(())
    }

    fn read(&mut self, file: &Lexed<'a>, depth: usize) -> Parsed<()> {
        let mut open: Vec<Conditional> = Vec::new();
        for line in file.tokens.chunk_by(|_, next| !next.starts_line) {
            let is_active = open.last().is_none_or(|it| it.is_active);
            match line {
                [Token { text: "#", .. }] => {}
                [Token { text: "#", .. }, word, rest @ ..] => match word.text {
                    "if" | "ifdef" | "ifndef" | "elif" | "elifdef" | "elifndef" | "else"
                    | "endif" => {
                        self.conditional(*word, rest, &mut open)?;
                    }
                    _ if is_active => self.directive(line, file, depth)?,
                    _ => {}
                },
                _ if is_active => self.unexpanded.extend(line),
                _ => {}
            }
        }
        match open.last() {
            Some(conditional) => error(conditional.span, "this has no #endif"),
            None => Ok(()),
        }
    }

    fn conditional(
        &mut self,
        word: Token<'a>,
        rest: &[Token<'a>],
        open: &mut Vec<Conditional>,
    ) -> Parsed<()> {
        if word.text.starts_with("if") {
            open.push(Conditional {
                span: word.span,
                is_active: false,
                is_decided: open.last().is_some_and(|it| !it.is_active),
                has_else: false,
            });
        }
        let Some(innermost) = open.last_mut() else {
            return error(word.span, format!("this #{} has no #if", word.text));
        };
        if word.text == "endif" {
            open.pop();
            return Ok(());
        } else if innermost.has_else {
            return error(word.span, format!("this #{} follows an #else", word.text));
        }
        innermost.has_else = word.text == "else";
        innermost.is_active = !innermost.is_decided && self.holds(word, rest)?;
        innermost.is_decided |= innermost.is_active;
        Ok(())
    }

    fn holds(&mut self, word: Token<'a>, rest: &[Token<'a>]) -> Parsed<bool> {
        match word.text {
            "else" => Ok(true),
            "ifdef" | "elifdef" => self.is_defined(rest.first(), word.span),
            "ifndef" | "elifndef" => Ok(!self.is_defined(rest.first(), word.span)?),
            _ => self.evaluate(word.span, rest),
        }
    }

    fn is_defined(&self, name: Option<&Token<'a>>, before: Span) -> Parsed<bool> {
        Ok(self
            .macros
            .defined
            .contains_key(name_after(before, name)?.text))
    }

    /// The test of an `#if`.
    fn evaluate(&mut self, span: Span, mut rest: &[Token<'a>]) -> Parsed<bool> {
        let truth = |is_true, span| Token::new(Kind::Number, if is_true { "1" } else { "0" }, span);
        let mut tokens = Vec::new();
        while let Some(&token) = rest.split_off_first() {
            if token.text != "defined" {
                tokens.push(token);
                continue;
            }
            let name = match rest {
                [open, name, close, after @ ..] if (open.text, close.text) == ("(", ")") => {
                    rest = after;
                    Some(name)
                }
                _ => rest.split_off_first(),
            };
            tokens.push(truth(self.is_defined(name, token.span)?, token.span));
        }
        let mut tokens = self.macros.expand(&tokens, 0)?;
        for token in tokens.iter_mut().filter(|it| it.kind == Kind::Name) {
            *token = truth(matches!(token.text, "true" | "TRUE"), token.span);
        }
        let symbols = Symbols::default();
        let mut reader = Reader::new(Cursor::new(&tokens, span), &symbols, Some(Names::default()));
        reader.is_in_directive = true;
        Ok(reader.whole()?.is_true())
    }

    /// Any but a conditional. The line has the `#` and a word.
    fn directive(&mut self, line: &[Token<'a>], file: &Lexed<'a>, depth: usize) -> Parsed<()> {
        let (word, rest) = (line[1], &line[2..]);
        let span = line[0].span.to(line[line.len() - 1].span);
        let fault = |message: String| Diagnostic::error(BAD_LISTING, span, message);
        match (word.text, rest.first().map(|it| it.text)) {
            ("include" | "import", _) => {
                let Some(path) = self.find_header(span, rest, file.path)? else {
                    return Ok(());
                };
                let is_import = word.text == "import";
                if !(is_import && self.loaded.contains_key(&path)) {
                    self.include(span, path, depth)?;
                }
            }
            ("define" | "undef", _) => {
                self.expand_lines()?;
                if let Err(diagnostic) = self.define(word, rest, depth == 0) {
                    self.macros.report(*diagnostic);
                }
            }
            ("pragma", Some("once")) => _ = self.read_once.insert(file.path),
            ("pragma", Some("scmc")) => self.unexpanded.extend(line),
            ("pragma" | "line", _) => {}
            // The output of `gcc -E` marks its lines with `# 12 "name.c"`.
            _ if word.kind == Kind::Number => {}
            ("error", _) => self.macros.report(fault(spelling(line))),
            ("warning", _) => {
                let warning = Diagnostic::warning(BAD_LISTING, span, spelling(line));
                self.macros.report(warning);
            }
            (other, _) => self
                .macros
                .report(fault(format!("scmc does not know #{other}"))),
        }
        Ok(())
    }

    /// `#define` or `#undef`
    fn define(&mut self, word: Token<'a>, rest: &[Token<'a>], is_own: bool) -> Parsed<()> {
        let name = name_after(word.span, rest.first())?;
        self.own_defines.remove(name.text);
        if word.text == "undef" {
            self.macros.defined.remove(name.text);
            return Ok(());
        }
        let definition = Macro::read(name, &rest[1..])?;
        if is_own && !definition.has_parameters() {
            self.own_defines.insert(name.text);
        }
        self.macros.defined.insert(name.text, Rc::new(definition));
        Ok(())
    }

    /// One that is missing gets a warning.
    fn find_header(
        &mut self,
        span: Span,
        rest: &[Token<'a>],
        from: &Path,
    ) -> Parsed<Option<PathBuf>> {
        let written = match rest.first().map(|it| it.kind) {
            Some(Kind::Name) => spelling(&self.macros.expand(rest, 0)?),
            _ => spelling(rest),
        };
        let name = written.split(['"', '<', '>']).nth(1).unwrap_or(&written);
        if name.is_empty() {
            return error(span, "expected a file's name, such as \"common.h\"");
        }
        let own_folder = from.parent().filter(|_| !written.starts_with('<'));
        let given = self.headers.folders.iter().map(PathBuf::as_path);
        let mut folders = own_folder.into_iter().chain(given);
        let path = folders.find_map(|folder| self.finder.find(folder, name));
        if path.is_none() {
            let warning = Diagnostic::warning(NO_HEADER, span, format!("cannot find {name}"));
            (self.macros)
                .report(warning.with_help("if the scripts need it, give its folder with -I"));
        }
        Ok(path)
    }

    fn include(&mut self, span: Span, path: PathBuf, depth: usize) -> Parsed<()> {
        let name = path.file_name().unwrap_or_default().display();
        if self.read_once.contains(path.as_path()) {
            return Ok(());
        } else if depth >= DEEPEST_INCLUDE {
            let message = format!("includes are nested too deeply: does {name} include itself?");
            return error(span, message);
        }
        let file = match self.loaded.get(&path) {
            Some(file) => file.clone(),
            None => match self.headers.files.read(&path) {
                Ok(bytes) => self.lex(SourceFile::new(path, bytes))?,
                Err(cause) => return error(span, format!("cannot read {name}: {cause}")),
            },
        };
        self.macros.spend(weight(&file.tokens), span)?;
        self.read(&file, depth + 1)
    }
}

fn name_after<'a>(before: Span, token: Option<&Token<'a>>) -> Parsed<Token<'a>> {
    match token {
        Some(&name) if name.kind == Kind::Name => Ok(name),
        _ => error(before, "expected a name after this"),
    }
}
