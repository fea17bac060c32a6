//! The lines between DUMP and ENDDUMP.

use scmc_ir::index::outline::{Recorder, TokenKind as Class};
use scmc_ir::{Diagnostic, Span, Symbols};

use super::lexer::{RawLine, is_blank};
use super::token::{Sigil, TokenKind};
use super::tree::{Arg, Dump};
use crate::codes;

/// Appends the bytes that the line spells out.
pub fn read_line(
    line: &RawLine,
    mut at: usize,
    Dump { bytes, names }: &mut Dump,
    symbols: &mut Symbols,
    recorder: &mut Recorder,
) -> Result<(), Diagnostic> {
    let error = |span: Span, message: &str| Diagnostic::error(codes::BAD_DUMP, span, message);
    while at < line.code.len() {
        if line.code[at] == b'"' {
            let text = line.string_at(at)?;
            bytes.extend_from_slice(text);
            recorder.token(Class::String, line.span(at..at + text.len() + 2).range());
            at += text.len() + 2;
        } else {
            let length = line.code[at..]
                .iter()
                .take_while(|&&byte| !is_blank(byte))
                .count();
            let span = line.span(at..at + length);
            if let [mark @ (b'@' | b'$'), name @ ..] = &line.code[at..at + length] {
                let (sigil, class) = if *mark == b'@' {
                    (Sigil::RawLabel, Class::Label)
                } else {
                    (Sigil::Raw, Class::Variable)
                };
                recorder.token(class, span.range());
                let kind = TokenKind::Name(symbols.intern(name), sigil, None);
                names.push((
                    bytes.len(),
                    Arg {
                        kind,
                        subscript: None,
                        span,
                    },
                ));
                at = line.skip_blanks(at + length);
                continue;
            }
            let digits: Option<Vec<u32>> = line.code[at..at + length]
                .iter()
                .map(|&byte| char::from(byte).to_digit(16))
                .collect();
            let digits = digits.ok_or_else(|| {
                error(span, "this is not hexadecimal").with_help("is an ENDDUMP missing?")
            })?;
            let (pairs, []) = digits.as_chunks() else {
                return Err(error(span, "hexadecimal digits come in pairs"));
            };
            bytes.extend(pairs.iter().map(|[high, low]| (high * 16 + low) as u8));
            recorder.token(Class::Number, span.range());
            at += length;
        }
        at = line.skip_blanks(at);
    }
    Ok(())
}
