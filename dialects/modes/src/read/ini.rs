//! Opcode INI lines, such as `0F00=3,%3d% = foo %1d% %2d%`.

use super::{ModeError, entries, quoted, without_comment};
use crate::store::facts::{Any, Facts, Opcode, Operands, Shape};

const NOT_FLAG: u16 = 0x8000;
const MAX_OPERANDS: u8 = 127;

pub fn is_recognised(text: &str) -> bool {
    let first = entries(text).find(|(_, line)| !is_metadata(line));
    first.is_some_and(|(_, line)| split(line).is_ok())
}

pub fn read(text: &str) -> Result<Facts, ModeError> {
    let mut facts = Facts::default();
    for (number, line) in entries(text).filter(|(_, line)| !is_metadata(line)) {
        let (opcode, shape) = read_line(line).map_err(|message| ModeError::at(number, message))?;
        // Old files list negated forms too, for the disassembler.
        if opcode & NOT_FLAG == 0 {
            facts.opcodes.insert(opcode, Opcode::Shaped(shape));
        }
    }
    Ok(facts)
}

pub fn read_directive(text: &str) -> Result<(u16, Shape), String> {
    match read_line(without_comment(text))? {
        (opcode, _) if opcode & NOT_FLAG != 0 => Err(format!(
            "{opcode:04X} is the negated form of {:04X}; opcodes go up to 7FFF",
            opcode & !NOT_FLAG
        )),
        line => Ok(line),
    }
}

/// `DATE=…`, `VERSION=…`, `PUBLISHER=…` and the like.
fn is_metadata(line: &str) -> bool {
    line.split_once('=').is_some_and(|(key, _)| {
        let key = key.trim_end().as_bytes();
        key.iter()
            .all(|&byte| byte.is_ascii_alphabetic() || byte == b'_')
            && !key.iter().all(u8::is_ascii_hexdigit)
    })
}

fn split(line: &str) -> Result<(u16, Operands, &str), String> {
    let Some((key, value)) = line.split_once('=') else {
        return Err(format!(
            "expected a line like `0F00=2,name %1d% %2d%`, found {}",
            quoted(line)
        ));
    };
    let key = key.trim();
    let is_opcode = key.len() <= 4 && key.bytes().all(|byte| byte.is_ascii_hexdigit());
    let Some(opcode) = u16::from_str_radix(key, 16).ok().filter(|_| is_opcode) else {
        return Err(format!(
            "{} is not an opcode; write four hex digits, such as 0F00",
            quoted(key)
        ));
    };
    let (count, template) = value.split_once(',').unwrap_or((value, ""));
    let operands = match (count.trim(), count.trim().parse()) {
        ("-1", _) => Operands::Variable(Any::Any),
        (_, Ok(count @ 0..=MAX_OPERANDS)) => Operands::Count(count),
        (count, _) => {
            return Err(format!(
                "{} is not an operand count; write 0 to {MAX_OPERANDS}, or -1 for any number, and then a comma",
                quoted(count)
            ));
        }
    };
    Ok((opcode, operands, template))
}

enum Piece<'t> {
    /// Its number, as written.
    Placeholder(&'t str),
    Word(&'t str),
    Equals,
    Other,
}

fn pieces(mut rest: &str) -> impl Iterator<Item = Piece<'_>> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ',');
        let first = rest.chars().next()?;
        let after_first = &rest[first.len_utf8()..];
        let piece;
        (piece, rest) = if first == '%' && after_first.starts_with(|c: char| c.is_ascii_digit()) {
            let (number, format) = split_while(after_first, |c| c.is_ascii_digit());
            (Piece::Placeholder(number), after_format(format))
        } else if is_word(first) {
            let (word, after) = split_while(rest, is_word);
            (Piece::Word(word), after)
        } else {
            match split_while(rest, |c| "=#@".contains(c)) {
                ("=", after) => (Piece::Equals, after),
                ("", _) => (Piece::Other, after_first),
                (_, after) => (Piece::Other, after),
            }
        };
        Some(piece)
    })
}

/// Skips the `d%` of `%1d%`. Stock files have placeholders that lack the closing `%`.
fn after_format(format: &str) -> &str {
    let (_, after) = split_while(format, |c| c != '%' && !c.is_whitespace());
    after.strip_prefix('%').unwrap_or(after)
}

fn split_while(text: &str, keep: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !keep(c)).unwrap_or(text.len()))
}

fn read_line(line: &str) -> Result<(u16, Shape), String> {
    let (opcode, operands, template) = split(line)?;
    let order = read_order(template, operands)?;
    let leading = pieces(template)
        .take_while(|piece| matches!(piece, Piece::Placeholder(_)))
        .count();
    let assigns = matches!(pieces(template).nth(leading), Some(Piece::Equals));
    let name = pieces(template).find_map(|piece| match piece {
        Piece::Word(word) => Some(word.to_owned()),
        _ => None,
    });
    let shape = Shape {
        operands,
        order,
        results: if assigns { leading as u8 } else { 0 },
        infix: leading > 0 && !assigns,
        name: name
            .filter(|name| name.len() <= usize::from(u8::MAX))
            .unwrap_or_default(),
    };
    Ok((opcode, shape))
}

fn read_order(template: &str, operands: Operands) -> Result<Vec<u8>, String> {
    let mut order = Vec::new();
    for piece in pieces(template) {
        let Piece::Placeholder(number) = piece else {
            continue;
        };
        match number.parse() {
            Ok(position @ 1..=MAX_OPERANDS) => order.push(position),
            _ => {
                return Err(format!(
                    "operands are numbered from 1 to {MAX_OPERANDS}, found {}",
                    quoted(number)
                ));
            }
        }
    }
    if let Some(at) = (1..order.len()).find(|&at| order[..at].contains(&order[at])) {
        // Old stock files have this slip, and it is harmless in a line that reorders nothing.
        if order.is_sorted() {
            return Ok(Vec::new());
        }
        return Err(format!("operand {} is named twice", order[at]));
    }
    // Operands that the line does not name follow in their own order.
    let highest = order.iter().copied().max().unwrap_or(0);
    let unnamed: Vec<u8> = (1..highest)
        .filter(|position| !order.contains(position))
        .collect();
    order.extend(unnamed);
    while order
        .last()
        .is_some_and(|&last| usize::from(last) == order.len())
    {
        order.pop();
    }
    match operands {
        Operands::Count(count) if order.len() > count.into() => Err(format!(
            "the line names operand {highest}, but its operand count is {count}"
        )),
        _ => Ok(order),
    }
}
