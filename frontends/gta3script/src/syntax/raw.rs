//! `RAW(…)` and its like: operands that go to the game as they are written.

use scmc_ir::printing::unescaped;
use scmc_ir::{Diagnostic, TextForm, codes};

use super::lexer::{Lexer, Mode, RawLine};
use super::token::{Sigil, TokenKind};

/// What stands between `RAW` and the opening bracket.
fn kind_at(line: &RawLine, at: usize) -> Option<&'static str> {
    let rest = line.code[at..].strip_prefix(b"RAW")?;
    let opens = |kind: &&str| {
        rest.strip_prefix(kind.as_bytes())
            .is_some_and(|it| it.starts_with(b"("))
    };
    ["", "_LABEL", "_MODEL", "_FLOAT", "_TEXT8", "_TEXT16"]
        .into_iter()
        .find(opens)
}

impl Lexer<'_> {
    /// Where the operand at `at` ends, if it is a raw one.
    pub(super) fn raw_operand(
        &mut self,
        line: &RawLine,
        at: usize,
    ) -> Result<Option<usize>, Diagnostic> {
        let Some(kind) = kind_at(line, at).filter(|_| !self.options.is_strict()) else {
            return Ok(None);
        };
        let (word, inside) = (
            line.span(at..at + 3 + kind.len()),
            line.skip_blanks(at + 3 + kind.len()),
        );
        let misuse = || {
            Diagnostic::error(
                codes::SYNTAX,
                word,
                format!("RAW{kind} cannot take what follows it"),
            )
        };
        if inside == line.code.len() || kind_at(line, inside).is_some() {
            return Err(misuse());
        }
        self.diagnostics
            .extend(self.options.extension("raw operands", word));
        let first = self.tokens.len();
        let end = self.operand(line, inside, Mode::Arguments)?;
        let written = self.tokens[first].kind;
        let mut text = |text| {
            let bytes = unescaped(&self.symbols[text]);
            self.symbols.intern(bytes)
        };
        self.tokens[first].kind = match (kind, written) {
            ("", TokenKind::Int(value, radix)) => TokenKind::RawInt(value, radix),
            ("", TokenKind::Float(value)) => TokenKind::RawFloat(value),
            ("", TokenKind::Name(name, ..)) => TokenKind::Name(name, Sigil::Raw, None),
            ("", TokenKind::String(it)) => TokenKind::RawText(text(it), TextForm::String),
            ("_TEXT8", TokenKind::String(it)) => TokenKind::RawText(text(it), TextForm::Label),
            ("_TEXT16", TokenKind::String(it)) => TokenKind::RawText(text(it), TextForm::Label16),
            ("_MODEL", TokenKind::String(it)) => {
                let name = text(it);
                TokenKind::RawModel(self.symbols.intern(self.symbols[name].to_ascii_uppercase()))
            }
            ("_LABEL", TokenKind::Name(name, ..)) => TokenKind::Name(name, Sigil::RawLabel, None),
            ("_FLOAT", TokenKind::Int(bits, _)) => TokenKind::RawFloat(f32::from_bits(bits as u32)),
            _ => return Err(misuse()),
        };
        Ok(Some(end))
    }
}
