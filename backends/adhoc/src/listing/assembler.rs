//! A listing to bytes. A faulty line is reported and skipped.

use std::ops::Range;

use rustc_hash::FxHashMap;
use scmc_ir::{Diagnostic, FileId, Span};

use super::VERSION;
use super::words::{read_number, read_text, word_at};
use crate::binary::*;
use crate::codes::{BAD_LISTING, TOO_LARGE};

const MOST_ERRORS: usize = 1000;

/// The message is about the word that was taken last.
type Parsed<T = ()> = Result<T, String>;

/// A frame whose `}` has not come yet.
#[derive(Default)]
struct Open<'t> {
    frame: Frame,
    has_sizes: bool,
    labels: FxHashMap<&'t [u8], usize>,
    jumps: Vec<(usize, &'t [u8], Span)>,
    /// The instruction that it belongs to, unless that was faulty.
    owner: Option<Instruction>,
    opening: Option<Span>,
}

struct Assembler<'t> {
    file: FileId,
    line: &'t [u8],
    line_start: usize,
    word: Range<usize>,
    has_heading: bool,
    layout: Option<Layout>,
    symbols: Symbols,
    current: Open<'t>,
    outer: Vec<Open<'t>>,
    items: usize,
    diagnostics: Vec<Diagnostic>,
}

pub fn assemble(file: FileId, text: &[u8]) -> (Option<Vec<u8>>, Vec<Diagnostic>) {
    let mut assembler = Assembler {
        file,
        line: &[],
        line_start: 0,
        word: 0..0,
        has_heading: false,
        layout: None,
        symbols: Symbols::default(),
        current: Open::default(),
        outer: Vec::new(),
        items: 0,
        diagnostics: Vec::new(),
    };
    for line in text.split(|it| b"\r\n".contains(it)) {
        if !assembler.take_line(line) {
            return (None, assembler.diagnostics);
        }
        assembler.line_start += line.len() + 1;
    }
    (assembler.finish(), assembler.diagnostics)
}

impl<'t> Assembler<'t> {
    /// Whether it makes sense to go on.
    fn take_line(&mut self, line: &'t [u8]) -> bool {
        (self.line, self.word) = (line, 0..0);
        let depth = self.outer.len();
        if let Err(message) = self.statement().and_then(|()| self.expect("")) {
            self.error(self.span(), message);
            let mut last: &[u8] = &[];
            self.word = 0..0;
            while !self.peek().is_empty() {
                last = self.next();
            }
            // The body of a faulty function must not end the frame around it.
            if last == b"{" && self.outer.len() == depth {
                self.open(None);
            }
            if self.layout.is_none() {
                return false;
            }
        }
        let message = if self.outer.len() > MOST_NESTING {
            format!("functions nest more than {MOST_NESTING} deep")
        } else if self.items > 2 * MOST_ITEMS {
            format!("the listing has more than {MOST_ITEMS} instructions and names")
        } else {
            return self.diagnostics.len() < MOST_ERRORS;
        };
        self.diagnostics
            .push(Diagnostic::error(TOO_LARGE, self.span(), message));
        false
    }

    fn finish(&mut self) -> Option<Vec<u8>> {
        let start = Span::new(self.file, 0..0);
        let Some(Layout(version)) = self.layout else {
            self.error(start, "the listing has no `.version`".to_owned());
            return None;
        };
        if let Some(opening) = self.current.opening {
            self.error(opening, "this `{` has no `}`".to_owned());
            return None;
        }
        let open = std::mem::take(&mut self.current);
        let top = self.complete(open);
        if !self.diagnostics.is_empty() {
            return None;
        }
        let symbols = std::mem::take(&mut self.symbols);
        let bytes = Script {
            version,
            symbols,
            top,
        }
        .write();
        // The reader has the limits, and whatever is assembled has to be read again.
        if let Err(error) = Script::read(&bytes) {
            self.diagnostics
                .push(Diagnostic::error(TOO_LARGE, start, error.message));
            return None;
        }
        Some(bytes)
    }

    fn span(&self) -> Span {
        let start = self.line_start;
        Span::new(self.file, start + self.word.start..start + self.word.end)
    }

    fn error(&mut self, span: Span, message: String) {
        self.diagnostics
            .push(Diagnostic::error(BAD_LISTING, span, message));
    }

    fn peek(&self) -> &'t [u8] {
        &self.line[word_at(self.line, self.word.end)]
    }

    fn next(&mut self) -> &'t [u8] {
        self.word = word_at(self.line, self.word.end);
        &self.line[self.word.clone()]
    }

    fn expect(&mut self, word: &str) -> Parsed {
        match self.next().eq_ignore_ascii_case(word.as_bytes()) {
            true => Ok(()),
            false if word.is_empty() => Err("expected the end of the line".to_owned()),
            false => Err(format!("expected `{word}`")),
        }
    }

    fn int(&mut self) -> Parsed<i32> {
        read_number(Field::I32, self.next()).map(|bits| bits as i32)
    }

    fn symbol(&mut self, layout: Layout) -> Parsed<Sym> {
        let text = read_text(self.next())?;
        if !layout.has_table() && text.len() > u16::MAX.into() {
            return Err("below version 9, a symbol has at most 65535 bytes".to_owned());
        } else if self.peek() != b"#" {
            return Ok(self.symbols.intern(text));
        }
        self.next();
        let index = self.int()? as u32;
        match self.symbols.texts().get(index as usize) {
            Some(entry) if *entry == text => Ok(Sym(index)),
            _ => Err("the table has no entry of this number with this text".to_owned()),
        }
    }

    fn statement(&mut self) -> Parsed {
        let mut word = self.next();
        if word.is_empty() {
            return Ok(());
        }
        let Some(layout) = self.layout else {
            return self.heading(word);
        };
        if word == b"}" {
            let outer = self.outer.pop().ok_or("this `}` has no `{`")?;
            let mut open = std::mem::replace(&mut self.current, outer);
            let (owner, frame) = (open.owner.take(), self.complete(open));
            if let Some(mut owner) = owner {
                owner.operands.push(Operand::Frame(Box::new(frame)));
                self.current.frame.code.push(owner);
            }
            return Ok(());
        } else if word[0] == b'.' {
            return self.directive(word, layout);
        } else if self.peek() == b":" {
            let index = self.current.frame.code.len();
            if !word[0].is_ascii_alphabetic() && word[0] != b'_' {
                return Err("a label starts with a letter or `_`".to_owned());
            } else if self.current.labels.insert(word, index).is_some() {
                return Err("this frame has the label already".to_owned());
            }
            return self.expect(":");
        }
        let mut line = 0;
        if self.peek() == b"|" {
            line = read_number(Field::U32, word)? as u32;
            if self.current.frame.omits_lines {
                return Err("a frame with `.no-lines` has no line numbers".to_owned());
            }
            self.next();
            word = self.next();
        }
        self.instruction(word, line, layout)
    }

    fn heading(&mut self, word: &[u8]) -> Parsed {
        let has_heading = std::mem::replace(&mut self.has_heading, true);
        let wanted = if has_heading {
            ".version"
        } else {
            ".adhoc-listing"
        };
        if !word.eq_ignore_ascii_case(wanted.as_bytes()) {
            return Err(format!(
                "a listing for Gran Turismo starts with `.adhoc-listing {VERSION}` and `.version`"
            ));
        }
        let number = self.int()?;
        if has_heading {
            let version = u8::try_from(number).ok().filter(|it| VERSIONS.contains(it));
            self.layout = Some(Layout(version.ok_or("scmc writes Adhoc versions 5 to 12")?));
        } else if number as u32 != VERSION {
            return Err(format!("this release reads listings of version {VERSION}"));
        }
        Ok(())
    }

    fn directive(&mut self, word: &[u8], layout: Layout) -> Parsed {
        if !self.current.frame.code.is_empty() {
            return Err("a directive has to come before its frame's instructions".to_owned());
        }
        self.items += 1;
        let (name, is_long) = (word.to_ascii_lowercase(), layout.has_long_header());
        match &name[..] {
            b".symbol" if layout.has_table() => {
                let text = read_text(self.next())?;
                self.symbols.push(&text);
            }
            b".source" if layout.has_source(false) => {
                self.current.frame.source = Some(self.symbol(layout)?)
            }
            b".no-lines" if is_long => self.current.frame.omits_lines = true,
            b".rest" if layout.has_rest() => self.current.frame.has_rest = true,
            b".spare" if is_long => self.current.frame.spare = self.int()?,
            b".parameter" => {
                let parameter = (self.symbol(layout)?, if is_long { self.int()? } else { 0 });
                self.current.frame.parameters.push(parameter);
            }
            b".capture" if is_long => {
                let capture = (self.symbol(layout)?, self.int()?);
                self.current.frame.captures.push(capture);
            }
            b".sizes" => {
                self.current.has_sizes = true;
                self.current.frame.stack = self.size("stack")?;
                self.current.frame.locals = self.size("locals")?;
                if layout.has_statics() {
                    self.current.frame.statics = self.size("statics")?;
                }
            }
            _ => return Err(format!("version {} has no such directive", layout.0)),
        }
        Ok(())
    }

    fn size(&mut self, name: &str) -> Parsed<i32> {
        self.expect(name).and_then(|()| self.int())
    }

    fn instruction(&mut self, name: &[u8], line: u32, layout: Layout) -> Parsed {
        let is_named = |op: &&Op| name.eq_ignore_ascii_case(op.name().as_bytes());
        let &op = Op::ALL.iter().find(is_named).ok_or_else(|| {
            let names = Op::ALL.iter().map(|op| op.name());
            match scmc_ir::nearest(&String::from_utf8_lossy(name), names) {
                Some(name) => format!("there is no such instruction; the nearest is {name}"),
                None => "there is no such instruction".to_owned(),
            }
        })?;
        let mut instruction = Instruction {
            line,
            ..Instruction::new(op, Vec::new())
        };
        self.items += 1;
        for &field in op.fields(layout.0) {
            let is_label =
                (self.peek().first()).is_some_and(|&it| it.is_ascii_alphabetic() || it == b'_');
            let operand = match field {
                Field::Symbol => Operand::Symbol(self.symbol(layout)?),
                Field::Path => Operand::Path(self.path(layout)?),
                Field::Frame => return self.expect("{").map(|()| self.open(Some(instruction))),
                Field::Target if is_label => {
                    let jump = (self.current.frame.code.len(), self.next(), self.span());
                    self.current.jumps.push(jump);
                    Operand::int(0)
                }
                _ => Operand::Number(read_number(field, self.next())?),
            };
            instruction.operands.push(operand);
        }
        self.current.frame.code.push(instruction);
        Ok(())
    }

    fn path(&mut self, layout: Layout) -> Parsed<Vec<Sym>> {
        self.expect("[")?;
        let mut path = Vec::new();
        while !matches!(self.peek(), b"]" | b"") && self.items <= 2 * MOST_ITEMS {
            path.push(self.symbol(layout)?);
            self.items += 1;
        }
        self.expect("]").map(|()| path)
    }

    fn open(&mut self, owner: Option<Instruction>) {
        let inner = Open {
            owner,
            opening: Some(self.span()),
            ..Open::default()
        };
        self.outer.push(std::mem::replace(&mut self.current, inner));
    }

    fn complete(&mut self, open: Open<'t>) -> Frame {
        let (mut frame, layout) = (open.frame, self.layout.unwrap_or(Layout(0)));
        for (index, label, span) in open.jumps {
            match open.labels.get(label) {
                Some(&target) => frame.code[index].operands = vec![Operand::int(target as i32)],
                None => self.error(span, "this frame has no such label".to_owned()),
            }
        }
        let problem = match (layout.has_source(frame.omits_lines), frame.source) {
            _ if !open.has_sizes => "the frame has no `.sizes`",
            (true, None) => "the frame has no `.source`",
            (false, Some(_)) => "a frame with `.no-lines` has no `.source`",
            _ => return frame,
        };
        self.error(
            open.opening.unwrap_or(Span::new(self.file, 0..0)),
            problem.to_owned(),
        );
        frame
    }
}
