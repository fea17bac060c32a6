//! A listing to bytes. It is read twice: for the addresses of its names, then for its words.

use std::path::Path;

use rustc_hash::FxHashMap;
use scmc_ir::{Diagnostic, MemoryFiles, SourceFile, SourceMap, Span};

use super::cursor::Cursor;
use super::declarations::Stored;
use super::expression::{Array, Reader, built_in};
use super::layout::instructions;
use super::lexer::{Kind, Parsed, Token, error};
use super::number::Scalar;
use super::preprocessor::{Headers, Preprocessed, Store, preprocess};
use super::{MOST_DIAGNOSTICS, VERSION};
use crate::codes::{BAD_LISTING, ODD_SCRIPT};
use crate::image::{MOST_BYTES, bytes_of};
use crate::{LoadAddress, Op, Options};

const MOST_LABELS: usize = 15;

/// [`assemble_with`] for a listing that needs no other file.
pub fn assemble(
    path: &Path,
    text: Vec<u8>,
    options: &Options,
) -> (Option<Vec<u8>>, SourceMap, Vec<Diagnostic>) {
    let headers = Headers {
        files: &MemoryFiles::default(),
        folders: &[],
        defines: &[],
    };
    assemble_with(path, text, headers, options)
}

/// There are bytes unless there is an error.
pub fn assemble_with(
    path: &Path,
    text: Vec<u8>,
    headers: Headers<'_>,
    options: &Options,
) -> (Option<Vec<u8>>, SourceMap, Vec<Diagnostic>) {
    let store = Store::default();
    let (source, mut diagnostics) =
        preprocess(SourceFile::new(path.to_owned(), text), headers, &store);
    let mut bytes = Vec::new();
    if let Some(source) = &source {
        let first = Assembler::pass(source, options, None);
        let second = Assembler::pass(source, options, Some(first));
        bytes = [bytes_of(&second.words), second.reader.texts.bytes].concat();
        diagnostics.extend(second.diagnostics);
    }
    let problem = match bytes.len() {
        0 => Some("has no script"),
        length if length > MOST_BYTES => Some("has too much text: an image holds at most 8 MiB"),
        _ => None,
    };
    if let Some(problem) = problem.filter(|_| !diagnostics.iter().any(Diagnostic::is_error)) {
        let message = format!("{} {problem}", path.display());
        diagnostics.push(Diagnostic::error(BAD_LISTING, Span::NONE, message));
    }
    let bytes = (!diagnostics.iter().any(Diagnostic::is_error)).then_some(bytes);
    (bytes, store.into_sources(), diagnostics)
}

struct Assembler<'a> {
    reader: Reader<'a>,
    options: &'a Options,
    macros: FxHashMap<&'static str, Op>,
    base: LoadAddress,
    words: Vec<i32>,
    diagnostics: Vec<Diagnostic>,
    errors: usize,
}

impl<'a> Assembler<'a> {
    fn pass(source: &'a Preprocessed<'a>, options: &'a Options, first: Option<Self>) -> Self {
        let end = first.as_ref().map(|it| it.base.of_word(it.words.len()));
        let tokens = Cursor::new(&source.tokens, Span::NONE);
        let mut reader = Reader::new(tokens, &options.symbols, first.map(|it| it.reader.names));
        reader.texts.address = end.unwrap_or_default();
        let named = Op::all().filter(|&op| op < Op::Op92);
        let mut this = Self {
            reader,
            options,
            macros: named.map(|op| (op.name(), op)).collect(),
            base: options.load_address.unwrap_or_default(),
            words: Vec::new(),
            diagnostics: Vec::new(),
            errors: 0,
        };
        while this.has_more() {
            this.recovering(Self::declaration);
        }
        for (name, value) in &source.used_early {
            this.reader.tokens = Cursor::new(value, Span::NONE);
            if let Ok(value) = this.reader.without_later_names(Reader::whole) {
                this.reader.names.entry(name).or_insert(Ok(value));
            }
        }
        this
    }

    fn has_more(&self) -> bool {
        !self.reader.tokens.is_at_end() && self.errors < MOST_DIAGNOSTICS
    }

    /// After an error, reading goes on at the next line, or at the end of the script.
    fn recovering(&mut self, read: impl FnOnce(&mut Self) -> Parsed<()>) {
        let start = self.reader.tokens.remaining();
        if let Err(diagnostic) = read(self) {
            self.diagnostics.push(*diagnostic);
            self.errors += 1;
            let tokens = &mut self.reader.tokens;
            if tokens.remaining() == start {
                tokens.advance();
            }
            while !(tokens.token.starts_line || tokens.is("}") && tokens.peek().text == ";") {
                tokens.advance();
            }
        }
    }

    fn declaration(&mut self) -> Parsed<()> {
        if self.reader.tokens.eat("#") {
            self.reader.tokens.expect("pragma")?;
            self.reader.tokens.expect("scmc")?;
            return self.settings();
        }
        match self.reader.declaration()? {
            Some(stored) => self.array(stored),
            None => Ok(()),
        }
    }

    fn array(&mut self, stored: Stored<'a>) -> Parsed<()> {
        let name = stored.name;
        let (start, errors) = (self.words.len(), self.errors);
        self.recovering(|this| this.define_here(name));
        while !self.reader.tokens.eat("}") {
            if !self.has_more() {
                return error(name.span, format!("{} has no closing `}};`", name.text));
            }
            self.recovering(|this| this.item(stored.is_script));
        }
        self.reader.tokens.expect(";")?;
        if let Some(length) = stored.length {
            if self.words.len() > start + length {
                return error(name.span, format!("this has more than {length} words"));
            }
            self.check_size(start + length, name.span)?;
            self.words.resize(start + length, 0);
        }
        let array = Array {
            length: self.words.len() - start,
            element: Some(Scalar::S32),
        };
        self.reader.arrays.insert(name.text, array);
        if stored.is_script && self.errors == errors && self.diagnostics.len() < MOST_DIAGNOSTICS {
            self.diagnostics.extend(oddity(&self.words[start..], name));
        }
        Ok(())
    }

    fn settings(&mut self) -> Parsed<()> {
        while !self.reader.tokens.token.starts_line {
            self.reader.tokens.expect(".")?;
            let key = self.reader.tokens.name()?;
            match key.text {
                "game" => {
                    while !self.reader.tokens.token.starts_line && !self.reader.tokens.is(".") {
                        self.reader.tokens.advance();
                    }
                }
                "version" if (1..=VERSION).contains(&self.reader.known_word()?.into()) => {}
                "version" => return error(key.span, format!("this scmc reads version {VERSION}")),
                "address" if self.words.is_empty() => {
                    let named = LoadAddress::new(self.reader.known_word()? as u32);
                    let named = named.or_else(|message| error(key.span, message))?;
                    self.base = self.options.load_address.unwrap_or(named);
                }
                "address" => return error(key.span, "the address comes before the first script"),
                _ => return error(key.span, "expected .version, .game or .address"),
            }
        }
        Ok(())
    }

    fn define_here(&mut self, name: Token<'a>) -> Parsed<()> {
        if built_in(name.text).is_some() {
            return error(name.span, format!("the name {} is taken", name.text));
        }
        let address = self.base.of_word(self.words.len());
        self.reader.define(name, Ok(address.into()))
    }

    fn check_size(&self, words: usize, span: Span) -> Parsed<()> {
        if words > MOST_BYTES / 4 {
            return error(span, "an image holds at most 8 MiB");
        }
        Ok(())
    }

    /// A label, an instruction, or a bare word with its comma.
    fn item(&mut self, is_in_script: bool) -> Parsed<()> {
        let (before, first) = (self.reader.tokens, self.reader.tokens.advance());
        self.check_size(self.words.len() + 1, first.span)?;
        if first.kind == Kind::Name && self.reader.tokens.eat(":") {
            return self.define_here(first);
        }
        if is_in_script {
            let is_shorthand = matches!(first.text, "IfTrue" | "IfFalse" | "EVT_CMD");
            if is_shorthand || self.macros.contains_key(first.text) {
                return self.instruction(first);
            }
        }
        self.reader.tokens = before;
        let word = self.reader.word();
        if !self.reader.tokens.is("}") && !self.reader.tokens.eat(",") {
            if is_in_script && first.kind == Kind::Name {
                let message = format!("there is no instruction {}", first.text);
                let error = Diagnostic::error(BAD_LISTING, first.span, message);
                return Err(Box::new(error.suggesting(first.text, self.macros.keys())));
            }
            word?;
            return self.reader.tokens.unexpected("`,`");
        }
        self.words.push(word?);
        Ok(())
    }

    fn instruction(&mut self, name: Token<'a>) -> Parsed<()> {
        let mut operands = Vec::new();
        if self.reader.tokens.eat("(") && !self.reader.tokens.eat(")") {
            operands.push(self.reader.word()?);
            while self.reader.tokens.eat(",") {
                operands.push(self.reader.word()?);
            }
            self.reader.tokens.expect(")")?;
        }
        let span = name.span.to(self.reader.tokens.previous);
        let count = operands.len();
        let wrong_count = |wanted: &str| {
            let plural = if wanted == "1" { "" } else { "s" };
            let message = format!("{} takes {wanted} operand{plural}, not {count}", name.text);
            error(span, message)
        };
        let opcode = match (self.macros.get(name.text), name.text) {
            (Some(op), _) if op.takes(count) => *op as i32,
            (Some(Op::Call), _) => return wrong_count("1 to 255"),
            (Some(op), _) => return wrong_count(&op.operands().to_string()),
            (None, "EVT_CMD") if (1..=Op::MOST_OPERANDS + 1).contains(&count) => {
                self.reader.tokens.eat(",");
                operands.remove(0)
            }
            (None, "EVT_CMD") => return wrong_count("1 to 256"),
            (None, _) if count != 1 => return wrong_count("1"),
            (None, truth) => {
                operands.push(0);
                let op = if truth == "IfTrue" {
                    Op::IfNe
                } else {
                    Op::IfEq
                };
                op as i32
            }
        };
        self.check_size(self.words.len() + 2 + operands.len(), span)?;
        self.words.extend([opcode, operands.len() as i32]);
        self.words.extend(operands);
        Ok(())
    }
}

/// The game's own scripts have most of these, so they are only warnings.
fn oddity(words: &[i32], name: Token<'_>) -> Option<Diagnostic> {
    let count = |is: fn(Op) -> bool| instructions(words, 0).filter(|it| is(it.op)).count();
    let (opened, closed) = (count(Op::is_if), count(|op| op == Op::EndIf));
    let problem = if count(|op| op == Op::Label) > MOST_LABELS {
        format!("has more than {MOST_LABELS} labels, which hangs the game")
    } else if opened != closed {
        format!("has {opened} If and {closed} EndIf")
    } else if count(|op| op == Op::End) == 0 {
        "has no End".to_owned()
    } else {
        return None;
    };
    let message = format!("{} {problem}", name.text);
    Some(Diagnostic::warning(ODD_SCRIPT, name.span, message))
}
