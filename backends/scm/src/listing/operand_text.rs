//! The spelling of operands, both ways. A suffix marks what is not the compilers' usual encoding.

use std::fmt::Write;

use scmc_dialects::TextLiterals;

use super::words::{hexadecimal, number, quote, unquote, without_padding};
use crate::binary::{Cell, Element, Encoding, Operand, TextEncoding, Variable, Width};

const ELEMENT_TYPES: &[u8; 4] = b"ifsv";

fn usual_text(encoding: Encoding) -> TextEncoding {
    match encoding.text {
        TextLiterals::Bare => TextEncoding::Bare,
        TextLiterals::Tagged => TextEncoding::Tagged8,
        TextLiterals::Terminated => TextEncoding::Terminated,
    }
}

pub fn print(operand: Operand<'_>, encoding: Encoding, out: &mut String) {
    match operand {
        Operand::Int { value, size } => {
            _ = write!(out, "{value}");
            if encoding.int(value) != operand {
                _ = write!(out, ":{size}");
            }
        }
        Operand::Float { value, size } => {
            _ = match value.is_finite() {
                true => write!(out, "{value:?}"),
                false => write!(out, "#{:08X}", value.to_bits()),
            };
            if !matches!(encoding.float(value), Operand::Float { size: usual, .. } if usual == size)
            {
                _ = write!(out, ":{size}");
            }
        }
        Operand::Byte(value) => _ = write!(out, "{value}:raw"),
        Operand::MistypedLabel(value) => _ = write!(out, "{value}:old"),
        Operand::Var(variable) => print_variable(variable, out),
        Operand::Text {
            bytes,
            form: TextEncoding::Counted,
        } => quote(bytes, '"', out),
        Operand::Text { bytes, form } => {
            quote(without_padding(bytes), '\'', out);
            if form != usual_text(encoding) {
                _ = write!(out, ":{}", form.capacity());
            }
        }
    }
}

fn print_variable(variable: Variable, out: &mut String) {
    print_cell(variable.cell, out);
    if let Some(element) = variable.element {
        out.push('[');
        print_cell(element.subscript, out);
        _ = match ELEMENT_TYPES.get(usize::from(element.type_code)) {
            Some(b'i') => write!(out, ",{}]", element.length),
            Some(&letter) => write!(out, ",{},{}]", element.length, char::from(letter)),
            None => write!(out, ",{},{}]", element.length, element.type_code),
        };
    }
    out.push_str(match variable.width {
        Width::Cell => "",
        Width::Text8 => ":s",
        Width::Text16 => ":v",
    });
}

fn print_cell(cell: Cell, out: &mut String) {
    _ = match cell {
        Cell::Global(offset) if offset % 4 == 0 => write!(out, "${}", offset / 4),
        Cell::Global(offset) => write!(out, "&{offset}"),
        Cell::Local(slot) => write!(out, "{slot}@"),
        Cell::Timer(0) => write!(out, "TIMERA"),
        Cell::Timer(_) => write!(out, "TIMERB"),
    };
}

/// A word without its suffix, and the suffix without its colon.
pub fn split_suffix(word: &[u8]) -> (&[u8], &[u8]) {
    match word.iter().position(|&byte| byte == b':') {
        Some(colon) => (&word[..colon], &word[colon + 1..]),
        None => (word, &[]),
    }
}

/// Any operand but a named label. `storage` holds the bytes of a text.
pub fn parse<'s>(word: &[u8], encoding: Encoding, storage: &'s mut Vec<u8>) -> Option<Operand<'s>> {
    if let Some((bytes, suffix)) = unquote(word) {
        let form = match (word[0], suffix) {
            (b'"', b"") => TextEncoding::Counted,
            (b'\'', b"") => usual_text(encoding),
            (b'\'', b":16") => TextEncoding::Tagged16,
            (b'\'', b":128") => TextEncoding::Buffer,
            _ => return None,
        };
        *storage = bytes;
        return Some(Operand::Text {
            bytes: storage,
            form,
        });
    }
    let (body, suffix) = split_suffix(word);
    if let Some(variable) = parse_variable(body, suffix) {
        return Some(Operand::Var(variable));
    }
    let int = match body.strip_prefix(b"0x") {
        Some(digits) => hexadecimal(digits).map(u32::cast_signed),
        None => number(body),
    };
    if let Some(value) = int {
        return Some(match suffix {
            b"" => encoding.int(value),
            b"raw" => Operand::Byte(value.try_into().ok()?),
            b"old" => Operand::MistypedLabel(value),
            _ => Operand::Int {
                value,
                size: number(suffix)?,
            },
        });
    }
    let value = match body.strip_prefix(b"#") {
        Some(digits) => f32::from_bits(hexadecimal(digits)?),
        None => {
            let digits = str::from_utf8(body)
                .ok()
                .filter(|it| it.contains(['.', 'e']))?;
            digits
                .parse()
                .ok()
                .filter(|value: &f32| value.is_finite())?
        }
    };
    Some(match suffix {
        b"" => encoding.float(value),
        _ => Operand::Float {
            value,
            size: number(suffix)?,
        },
    })
}

fn parse_variable(body: &[u8], suffix: &[u8]) -> Option<Variable> {
    let width = match suffix {
        b"" => Width::Cell,
        b"s" => Width::Text8,
        b"v" => Width::Text16,
        _ => return None,
    };
    let Some(indexed) = body.strip_suffix(b"]") else {
        return Some(Variable {
            width,
            ..parse_cell(body)?.into()
        });
    };
    let mut parts = indexed.split(|byte| b"[,".contains(byte));
    let cell = parse_cell(parts.next()?)?;
    let element = Element {
        subscript: parse_cell(parts.next()?)?,
        length: number(parts.next()?)?,
        type_code: match parts.next() {
            None => 0,
            Some(code) => match ELEMENT_TYPES.iter().position(|&letter| code == [letter]) {
                Some(known) => known as u8,
                None => number(code).filter(|&code: &u8| code < 0x80)?,
            },
        },
    };
    parts.next().is_none().then_some(Variable {
        cell,
        width,
        element: Some(element),
    })
}

fn parse_cell(text: &[u8]) -> Option<Cell> {
    Some(match text {
        [b'$', slot @ ..] => Cell::Global(number::<u16>(slot)?.checked_mul(4)?),
        [b'&', offset @ ..] => Cell::Global(number(offset)?),
        [slot @ .., b'@'] => Cell::Local(number(slot)?),
        _ if text.eq_ignore_ascii_case(b"TIMERA") => Cell::Timer(0),
        _ if text.eq_ignore_ascii_case(b"TIMERB") => Cell::Timer(1),
        _ => return None,
    })
}
