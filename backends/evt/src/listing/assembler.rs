//! A listing to bytes. It is read twice: for the addresses of its names, then for its words.

use std::path::Path;

use rustc_hash::FxHashMap;
use scmc_ir::{Diagnostic, SourceFile, SourceMap, Span};

use super::VERSION;
use super::expression::{Number, Reader, WORD_TYPES, built_in};
use super::layout::instructions;
use super::lexer::{Kind, Lexer, Parsed, Token, error};
use crate::codes::{BAD_LISTING, ODD_SCRIPT};
use crate::image::{MOST_BYTES, bytes_of};
use crate::{LoadAddress, Op, Options};

const MOST_DIAGNOSTICS: usize = 100;
const MOST_LABELS: usize = 15;

/// There are bytes unless there is an error.
pub fn assemble(
    path: &Path,
    text: Vec<u8>,
    options: &Options,
) -> (Option<Vec<u8>>, SourceMap, Vec<Diagnostic>) {
    let file = SourceFile::new(path.to_owned(), text);
    let first = Assembler::pass(file.text(), options, None);
    let Assembler {
        words,
        mut diagnostics,
        ..
    } = Assembler::pass(file.text(), options, Some(first.reader.names));
    if words.is_empty() && diagnostics.is_empty() {
        let message = format!("{} has no script", path.display());
        diagnostics.push(Diagnostic::error(BAD_LISTING, Span::NONE, message));
    }
    let bytes = (!diagnostics.iter().any(Diagnostic::is_error)).then(|| bytes_of(&words));
    let mut sources = SourceMap::default();
    sources.push(file);
    (bytes, sources, diagnostics)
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
    fn pass(
        text: &'a [u8],
        options: &'a Options,
        later_names: Option<FxHashMap<&'a str, Number>>,
    ) -> Self {
        let named = Op::all().filter(|&op| op < Op::Op92);
        let mut this = Self {
            reader: Reader {
                lexer: Lexer::new(text),
                symbols: &options.symbols,
                names: FxHashMap::default(),
                later_names,
            },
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
        this
    }

    fn has_more(&self) -> bool {
        self.reader.lexer.token.kind != Kind::End && self.errors < MOST_DIAGNOSTICS
    }

    /// After an error, reading goes on at the next line.
    fn recovering(&mut self, read: impl FnOnce(&mut Self) -> Parsed<()>) {
        let start = self.reader.lexer.token.span;
        if let Err(diagnostic) = read(self) {
            self.diagnostics.push(*diagnostic);
            self.errors += 1;
            let lexer = &mut self.reader.lexer;
            if lexer.token.span == start {
                lexer.advance();
            }
            lexer.skip_rest_of_line();
        }
    }

    fn declaration(&mut self) -> Parsed<()> {
        let lexer = &mut self.reader.lexer;
        if lexer.eat("#") {
            return self.directive();
        } else if lexer.eat("enum") {
            return self.enumeration();
        } else if lexer.eat("extern") {
            lexer.skip_rest_of_line();
            return Ok(());
        }
        while lexer.eat("static") || lexer.eat("const") {}
        let Some(&ty) = WORD_TYPES.iter().find(|it| lexer.eat(it)) else {
            return lexer.unexpected("`EvtScript Name = {`, or an array of s32");
        };
        let name = self.reader.own_name()?;
        let length = self.array_length()?;
        self.reader.lexer.expect("=")?;
        self.reader.lexer.expect("{")?;
        let (start, errors) = (self.words.len(), self.errors);
        self.recovering(|this| this.define_here(name));
        while !self.reader.lexer.eat("}") {
            if !self.has_more() {
                return error(name.span, format!("{} has no closing `}};`", name.text));
            }
            self.recovering(|this| this.item(ty == "EvtScript"));
        }
        self.reader.lexer.expect(";")?;
        if let Some(length) = length {
            if self.words.len() > start + length {
                return error(name.span, format!("this has more than {length} words"));
            }
            self.check_size(start + length, name.span)?;
            self.words.resize(start + length, 0);
        }
        if ty == "EvtScript" && self.errors == errors && self.diagnostics.len() < MOST_DIAGNOSTICS {
            self.diagnostics.extend(oddity(&self.words[start..], name));
        }
        Ok(())
    }

    fn array_length(&mut self) -> Parsed<Option<usize>> {
        if !self.reader.lexer.eat("[") || self.reader.lexer.eat("]") {
            return Ok(None);
        }
        let length = self.known_word()? as u32;
        self.reader.lexer.expect("]")?;
        Ok(Some((length as usize).min(MOST_BYTES)))
    }

    /// What decides an address or a name's value cannot depend on a name further down.
    fn without_later_names<T>(&mut self, read: impl FnOnce(&mut Reader<'a>) -> T) -> T {
        let later = self.reader.later_names.replace(FxHashMap::default());
        let value = read(&mut self.reader);
        self.reader.later_names = later;
        value
    }

    fn known_word(&mut self) -> Parsed<i32> {
        self.without_later_names(Reader::word)
    }

    fn directive(&mut self) -> Parsed<()> {
        let word = self.reader.lexer.name()?;
        match word.text {
            "pragma" if self.reader.lexer.eat("scmc") => return self.settings(),
            "pragma" | "include" => self.reader.lexer.skip_rest_of_line(),
            "define" => {
                let name = self.reader.lexer.name()?;
                if self.reader.lexer.token.starts_line {
                    return Ok(());
                }
                // C pastes the text, so anything looser would change with its surroundings.
                let value = self.without_later_names(|it| it.unary(0))?;
                if !self.reader.lexer.token.starts_line {
                    return error(name.span, "a #define is one value, or is in parentheses");
                }
                self.define(name, value)?;
            }
            other => return error(word.span, format!("a listing cannot use #{other}")),
        }
        Ok(())
    }

    fn settings(&mut self) -> Parsed<()> {
        while !self.reader.lexer.token.starts_line {
            self.reader.lexer.expect(".")?;
            let key = self.reader.lexer.name()?;
            match key.text {
                "game" => {
                    while !self.reader.lexer.token.starts_line && !self.reader.lexer.is(".") {
                        self.reader.lexer.advance();
                    }
                }
                "version" if (1..=VERSION).contains(&self.known_word()?.into()) => {}
                "version" => return error(key.span, format!("this scmc reads version {VERSION}")),
                "address" if self.words.is_empty() => {
                    let named = LoadAddress::new(self.known_word()? as u32);
                    let named = named.or_else(|message| error(key.span, message))?;
                    self.base = self.options.load_address.unwrap_or(named);
                }
                "address" => return error(key.span, "the address comes before the first script"),
                _ => return error(key.span, "expected .version, .game or .address"),
            }
        }
        Ok(())
    }

    fn enumeration(&mut self) -> Parsed<()> {
        if !self.reader.lexer.is("{") {
            self.reader.own_name()?;
        }
        self.reader.lexer.expect("{")?;
        let mut value = 0;
        while !self.reader.lexer.eat("}") {
            let name = self.reader.own_name()?;
            if self.reader.lexer.eat("=") {
                value = self.known_word()?;
            }
            self.define(name, Number::Int(value.into()))?;
            value = value.wrapping_add(1);
            if !self.reader.lexer.is("}") {
                self.reader.lexer.expect(",")?;
            }
        }
        self.reader.lexer.expect(";")
    }

    fn define(&mut self, name: Token<'a>, value: Number) -> Parsed<()> {
        if built_in(name.text).is_some() || self.reader.names.insert(name.text, value).is_some() {
            return error(name.span, format!("the name {} is taken", name.text));
        }
        Ok(())
    }

    fn define_here(&mut self, name: Token<'a>) -> Parsed<()> {
        let address = self.base.of_word(self.words.len());
        self.define(name, Number::Int(address.into()))
    }

    fn check_size(&self, words: usize, span: Span) -> Parsed<()> {
        if words > MOST_BYTES / 4 {
            return error(span, "an image holds at most 8 MiB");
        }
        Ok(())
    }

    /// A label, an instruction, or a bare word with its comma.
    fn item(&mut self, is_in_script: bool) -> Parsed<()> {
        let (before, first) = (self.reader.lexer.clone(), self.reader.lexer.advance());
        self.check_size(self.words.len() + 1, first.span)?;
        if first.kind == Kind::Name && self.reader.lexer.eat(":") {
            return self.define_here(first);
        }
        if is_in_script {
            let is_shorthand = matches!(first.text, "IfTrue" | "IfFalse" | "EVT_CMD");
            if is_shorthand || self.macros.contains_key(first.text) {
                return self.instruction(first);
            }
        }
        self.reader.lexer = before;
        let word = self.reader.word();
        if !self.reader.lexer.is("}") && !self.reader.lexer.eat(",") {
            if is_in_script && first.kind == Kind::Name {
                let message = format!("there is no instruction {}", first.text);
                let error = Diagnostic::error(BAD_LISTING, first.span, message);
                return Err(Box::new(error.suggesting(first.text, self.macros.keys())));
            }
            word?;
            return self.reader.lexer.unexpected("`,`");
        }
        self.words.push(word?);
        Ok(())
    }

    fn instruction(&mut self, name: Token<'a>) -> Parsed<()> {
        let mut operands = Vec::new();
        if self.reader.lexer.eat("(") && !self.reader.lexer.eat(")") {
            operands.push(self.reader.word()?);
            while self.reader.lexer.eat(",") {
                operands.push(self.reader.word()?);
            }
            self.reader.lexer.expect(")")?;
        }
        let span = name.span.to(self.reader.lexer.previous);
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
                self.reader.lexer.eat(",");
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
