//! Reading the text back: the header, and the names that lines refer to.

mod action;
mod declaration;
mod line;
mod statement;

use std::borrow::Cow;
use std::iter::Peekable;
use std::path::Path;

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;

use super::names::{split_name, unquote};
use super::{MAGIC, VERSION, codes};
use crate::*;
use line::{Line, Parsed, Token, fault, lines};

/// Reads and verifies a program. If there is an error, the program is empty.
///
/// The dialect gains the commands that the text declares.
pub fn read(path: &Path, bytes: Vec<u8>, dialect: &mut Dialect) -> Lowered {
    let mut sources = SourceMap::default();
    let file = sources.push(SourceFile::new(path.to_owned(), bytes));
    let outcome = match str::from_utf8(&without_code_page(sources[file].text())) {
        Ok(text) => read_text(text, file, dialect),
        Err(error) => {
            let span = Span::new(file, error.valid_up_to()..error.valid_up_to() + 1);
            let message = "the text is not UTF-8; write other bytes as \\xNN";
            Err(vec![Diagnostic::error(codes::BAD_TEXT, span, message)])
        }
    };
    let (program, diagnostics) = match outcome {
        Ok(program) => (program, Vec::new()),
        Err(diagnostics) => (Program::default(), diagnostics),
    };
    Lowered {
        program,
        sources,
        diagnostics,
    }
}

/// The id of the dialect that the text was printed for.
pub fn game_of(text: &[u8]) -> Option<&str> {
    let plain = without_code_page(text);
    let mut line = lines(plain.utf8_chunks().next()?.valid(), FileId(0)).nth(1)?;
    let id = line.eat("game").then(|| line.take())?;
    str::from_utf8(&text[id.span.range()]).ok()
}

/// Blanks out the comments and non-breaking spaces of a text that was saved in a code page.
fn without_code_page(text: &[u8]) -> Cow<'_, [u8]> {
    if str::from_utf8(text).is_ok() {
        return Cow::Borrowed(text);
    }
    let mut plain = text.to_vec();
    for line in plain.split_mut(|byte| b"\r\n".contains(byte)) {
        let (mut at, mut is_quoted) = (0, false);
        while at < line.len() {
            match (&line[at..], is_quoted) {
                ([b'"', ..], _) => is_quoted = !is_quoted,
                ([b'\\', ..], true) => at += 1,
                ([0xA0, ..], false) => line[at] = b' ',
                ([b'/', b'/', ..], false) => line[at..].fill(b' '),
                _ => {}
            }
            at += 1;
        }
    }
    Cow::Owned(plain)
}

fn read_text(text: &str, file: FileId, dialect: &mut Dialect) -> Result<Program, Vec<Diagnostic>> {
    let mut all = lines(text, file);
    let start = Span::new(file, 0..0);
    read_header(&mut all, start, dialect).map_err(|error| vec![*error])?;
    let mut reader = Reader {
        dialect,
        program: Program::default(),
        lines: (Box::new(all.clone()) as Box<dyn Iterator<Item = Line>>).peekable(),
        ids: FxHashMap::default(),
        diagnostics: Vec::new(),
        has_given_up: false,
    };
    reader.number_declarations(all);
    while let Some(line) = reader.lines.next() {
        let outcome = reader.declaration(line);
        reader.note(outcome);
    }
    if reader.diagnostics.is_empty() {
        reader.diagnostics = verify(&reader.program, reader.dialect);
    }
    if reader.diagnostics.is_empty() {
        Ok(reader.program)
    } else {
        Err(reader.diagnostics)
    }
}

fn read_header<'t>(
    lines: &mut impl Iterator<Item = Line<'t>>,
    start: Span,
    dialect: &Dialect,
) -> Parsed<()> {
    let mut value_of = |key: &str| {
        let Some(mut line) = lines.next() else {
            return fault(start, format!("the text has no `{key}` line"));
        };
        line.expect(key)?;
        let value = line.take();
        line.finish().map(|()| value)
    };
    let refuse = |token: Token, message: String| {
        Err(Box::new(Diagnostic::error(
            codes::OTHER_TARGET,
            token.span,
            message,
        )))
    };
    let version = value_of(MAGIC)?;
    if !(1..=VERSION).contains(&version.number()?) {
        return refuse(
            version,
            format!("this scmc reads version {VERSION} of the IR"),
        );
    }
    let game = value_of("game")?;
    match Dialect::builtin(game.text) {
        Some(it) if it.game() == dialect.game() => Ok(()),
        _ => refuse(game, format!("the IR is not for {}", dialect.title())),
    }
}

/// The sigil of each kind of declaration.
const SIGILS: [(&str, char); 6] = [
    ("script", '%'),
    ("scope", '~'),
    ("var", '$'),
    ("const", '#'),
    ("function", '&'),
    ("foreign", '^'),
];

struct Reader<'t, 'd> {
    dialect: &'d mut Dialect,
    program: Program,
    lines: Peekable<Box<dyn Iterator<Item = Line<'t>> + 't>>,
    /// The index of each reference, such as `$x.2`, in its table.
    ids: FxHashMap<&'t str, usize>,
    diagnostics: Vec<Diagnostic>,
    /// The rest of the text is skipped, so the blocks that are left open are no further errors.
    has_given_up: bool,
}

impl<'t> Reader<'t, '_> {
    /// A first pass, because declarations refer to later ones.
    fn number_declarations(&mut self, lines: impl Iterator<Item = Line<'t>>) {
        let mut counts = [0; SIGILS.len()];
        for mut line in lines {
            let keyword = line.take().text;
            if let Some(table) = SIGILS.iter().position(|(word, _)| *word == keyword) {
                let name = line.take();
                if self.ids.insert(name.text, counts[table]).is_some() {
                    self.note::<()>(fault(
                        name.span,
                        format!("`{}` is declared twice", name.text),
                    ));
                }
                counts[table] += 1;
            }
        }
    }

    /// Records an error, so that reading can go on.
    fn note<T>(&mut self, outcome: Parsed<T>) -> Option<T> {
        let record = |error: Box<Diagnostic>| {
            self.diagnostics
                .extend((!self.has_given_up).then_some(*error));
        };
        outcome.map_err(record).ok()
    }

    fn resolve<I: Id>(&self, token: Token, sigil: char) -> Parsed<I> {
        match self.ids.get(token.text) {
            _ if !token.text.starts_with(sigil) => {
                token.unexpected(&format!("`{sigil}` and a name"))
            }
            Some(&index) => Ok(I::from_index(index)),
            None => fault(token.span, format!("`{}` is not declared", token.text)),
        }
    }

    fn reference<I: Id>(&self, line: &mut Line, sigil: char) -> Parsed<I> {
        self.resolve(line.take(), sigil)
    }

    /// The name inside a reference: `x` in `$x.2`, and none in `$.1`.
    fn name_in(&mut self, token: Token, sigil: char) -> Parsed<Option<Symbol>> {
        let is_count = |rest: &str| {
            rest.strip_prefix('.')
                .is_some_and(|it| it.parse::<u32>().is_ok())
        };
        match token.text.strip_prefix(sigil).and_then(split_name) {
            Some((name, rest)) if is_count(rest) || (name.is_some() && rest.is_empty()) => {
                Ok(name.map(|name| self.program.symbols.intern(name)))
            }
            _ => token.unexpected(&format!("`{sigil}` and a name")),
        }
    }

    /// A label exists from its first mention.
    fn label(&mut self, token: Token<'t>) -> Parsed<LabelId> {
        let name = self.name_in(token, '@')?;
        let labels = &mut self.program.labels;
        let declare = || {
            labels
                .push(Label {
                    name,
                    span: token.span,
                })
                .index()
        };
        Ok(LabelId::from_index(
            *self.ids.entry(token.text).or_insert_with(declare),
        ))
    }

    fn quoted(&mut self, line: &mut Line) -> Parsed<Symbol> {
        let token = line.take();
        self.intern_quoted(token, token.text)
    }

    fn intern_quoted(&mut self, token: Token, text: &str) -> Parsed<Symbol> {
        match unquote(text) {
            Some((bytes, "")) => Ok(self.program.symbols.intern(bytes)),
            _ => token.unexpected(r#"quoted text, whose escapes are \", \\ and \xNN"#),
        }
    }
}
