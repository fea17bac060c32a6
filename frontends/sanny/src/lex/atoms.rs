//! Single tokens: names, numbers, variables and strings.

use scmc_ir::{Diagnostic, Radix, Type, blanks, codes};

use super::{Cursor, Lexer, is_line_end, is_name_byte};
use crate::token::{Atom, Cell, Keyword, Sign, TokenKind};

impl Lexer<'_> {
    /// Always advances. `None` stands for filler that is not ASCII.
    pub(super) fn token(&mut self, cursor: &mut Cursor) -> Option<TokenKind> {
        if let Some(number) = self.opcode(cursor) {
            return Some(TokenKind::Opcode(number));
        }
        // The dot in the filler `range_0.0_to_1.0` does not start a float.
        let continues_word = cursor.rest().starts_with(b".")
            && self.line().last().is_some_and(|it| {
                it.span.end as usize == cursor.at
                    && matches!(
                        it.kind,
                        TokenKind::Atom(Atom::Word(..)) | TokenKind::Member(_)
                    )
            });
        if !continues_word && let Some(atom) = self.atom(cursor) {
            return Some(TokenKind::Atom(atom));
        }
        let (kind, length) = match cursor.rest() {
            [b':', next, ..] if is_name_byte(*next) && self.line().is_empty() => {
                cursor.at += 1;
                let name = self.words.name(cursor.take_while(is_name_byte));
                return Some(TokenKind::LabelDefinition(name));
            }
            [b'.', next, ..] if is_name_byte(*next) => {
                cursor.at += 1;
                return Some(TokenKind::Member(
                    self.words.name(cursor.take_while(is_name_byte)),
                ));
            }
            [b'(', ..] => {
                let is_attached = self.line().last().is_some_and(|it| {
                    it.span.end as usize == cursor.at
                        && !it.keyword().is_some_and(Keyword::is_reserved)
                }) || self.is_after_assigned_member();
                (TokenKind::Open { is_attached }, 1)
            }
            [b')', ..] => (TokenKind::Close, 1),
            [b'[', ..] => (TokenKind::OpenBracket, 1),
            [b']', ..] => (TokenKind::CloseBracket, 1),
            [b'=', b'#', next, ..] if self.is_model_after_equals(*next, cursor) => {
                (TokenKind::Sign(Sign::EQUALS), 1)
            }
            rest @ [0x21..=0x7E, ..] => {
                let (sign, length) = Sign::read(rest);
                (TokenKind::Sign(sign), length)
            }
            _ => return self.stray(cursor),
        };
        cursor.at += length;
        Some(kind)
    }

    /// In `0@ = Car.Create (…)` the parentheses can only hold arguments.
    fn is_after_assigned_member(&self) -> bool {
        let kinds = self.line().last_chunk::<3>().map(|it| it.map(|it| it.kind));
        matches!(
            kinds,
            Some([
                TokenKind::Sign(Sign::EQUALS),
                TokenKind::Atom(_),
                TokenKind::Member(_)
            ])
        )
    }

    /// `0@=#TAXI` assigns a model, while `a =#b` and `0@=#1@` convert.
    fn is_model_after_equals(&self, next: u8, cursor: &Cursor) -> bool {
        let mut words = cursor.rest()[2..].split(|&byte| !is_name_byte(byte));
        let is_word = self.words.has_seen_word(words.next().unwrap_or_default());
        let is_text_variable = cursor.rest().get(3) == Some(&b'$');
        next.is_ascii_alphabetic() && !is_word && !is_text_variable
    }

    fn opcode(&self, cursor: &mut Cursor) -> Option<u16> {
        use Keyword::*;
        let [digits @ .., b':'] = cursor.rest().first_chunk::<5>()? else {
            return None;
        };
        let starts_statement = self.line().last().is_none_or(|last| {
            matches!(last.kind, TokenKind::LabelDefinition(_))
                || matches!(
                    last.keyword(),
                    Some(If | And | Or | Not | Then | Else | While | Until | Return)
                )
        });
        if self.in_var_block || !starts_statement {
            return None;
        }
        let number = whole_number(digits, 16)? as u16;
        cursor.at += 5;
        Some(number)
    }

    pub(super) fn atom(&mut self, cursor: &mut Cursor) -> Option<Atom> {
        let start = cursor.at;
        let (prefix, ty) = match cursor.rest() {
            [b's' | b'S', b'$' | b'&', next, ..] if is_name_byte(*next) => (1, Some(Type::Text8)),
            [b'v' | b'V', b'$' | b'&', next, ..] if is_name_byte(*next) => (1, Some(Type::Text16)),
            _ => (0, None),
        };
        // In `a&1` the sign is an operator.
        let ends_value = |&byte: &u8| is_name_byte(byte) || b"@)]".contains(&byte);
        Some(match &cursor.rest()[prefix..] {
            [b'$', next, ..] if is_name_byte(*next) => {
                cursor.at += prefix + 1;
                let spelling = cursor.take_while(is_name_byte);
                // Slot 1 is part of the opening jump, and Sanny Builder takes `$1` for a name.
                match whole_number(spelling, 10).filter(|&slot| slot != 1) {
                    Some(slot) => Atom::Cell(Cell::GlobalSlot(slot), ty),
                    None => Atom::Cell(Cell::Global(self.words.name(spelling)), ty),
                }
            }
            [b'&', b'0'..=b'9', ..] if !cursor.text[..start].last().is_some_and(ends_value) => {
                cursor.at += prefix + 1;
                match self.number(cursor) {
                    Atom::Int(offset, _) => Atom::Cell(Cell::Address(offset as u32), ty),
                    Atom::Invalid => Atom::Invalid,
                    _ => {
                        cursor.at = start;
                        return None;
                    }
                }
            }
            _ => return self.plain_atom(cursor),
        })
    }

    fn plain_atom(&mut self, cursor: &mut Cursor) -> Option<Atom> {
        Some(match cursor.rest() {
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => {
                self.words.word(cursor.take_while(is_name_byte))
            }
            [b'@', next, ..] if is_name_byte(*next) => {
                cursor.at += 1;
                Atom::Label(self.words.name(cursor.take_while(is_name_byte)))
            }
            [b'#', next, ..] if is_name_byte(*next) => {
                cursor.at += 1;
                Atom::Model(
                    self.words
                        .name(cursor.take_while(|byte| is_name_byte(byte) || byte == b'@')),
                )
            }
            [b'\'' | b'"', ..] => return self.string(cursor),
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => self.number(cursor),
            [b'-' | b'+', rest @ ..] if is_signable(rest) => self.number(cursor),
            _ => return None,
        })
    }

    pub(super) fn number(&mut self, cursor: &mut Cursor) -> Atom {
        let start = cursor.at;
        let is_negative = cursor.rest().starts_with(b"-");
        cursor.at += usize::from(is_negative || cursor.rest().starts_with(b"+"));
        if let Some(length) = float_length(cursor.rest()) {
            cursor.at += length;
            if !cursor.take_while(is_name_byte).is_empty() {
                return self.bad_number(cursor, start, "a float cannot end in a letter");
            }
            return match str::from_utf8(&cursor.text[start..cursor.at]).map(str::parse::<f32>) {
                Ok(Ok(value)) if value.is_finite() => Atom::Float(value),
                _ => self.bad_number(cursor, start, "this number is too large for a float"),
            };
        }
        let (digits, base) = match cursor.take_while(is_name_byte) {
            [b'0', b'x' | b'X', digits @ ..] => (digits, 16),
            [b'0', b'b' | b'B', digits @ ..] => (digits, 2),
            digits => (digits, 10),
        };
        if digits.is_empty() || !digits.iter().all(|&digit| char::from(digit).is_digit(base)) {
            return match base {
                16 => self.bad_number(
                    cursor,
                    start,
                    "after 0x come only the digits 0 to 9 and A to F",
                ),
                _ => self.digits(cursor, start),
            };
        }
        let Some(value) = whole_number(digits, base) else {
            return self.bad_number(cursor, start, "this number does not fit in 32 bits");
        };
        if base == 10 && cursor.rest().starts_with(b"@") {
            cursor.at += 1;
            return Atom::Cell(Cell::Local(value), local_suffix(cursor));
        }
        if is_negative && base == 10 && value > 1 << 31 {
            return self.bad_number(cursor, start, "this number does not fit in 32 bits");
        }
        let value = if is_negative {
            value.wrapping_neg()
        } else {
            value
        };
        Atom::Int(
            value as i32,
            if base == 10 {
                Radix::Decimal
            } else {
                Radix::Hexadecimal
            },
        )
    }

    /// A constant's name may start with a digit, as in `const 7TH_GATE = 56`.
    fn digits(&mut self, cursor: &Cursor, start: usize) -> Atom {
        let spelling = &cursor.text[start..cursor.at];
        let is_declared_here = blanks::skip_blanks(cursor.rest()).starts_with(b"=")
            && (self.line().first()).is_none_or(|it| it.keyword() == Some(Keyword::Const));
        match is_declared_here || self.words.has_seen_word(spelling) {
            true => self.words.word(spelling),
            false => Atom::Digits,
        }
    }

    fn bad_number(&mut self, cursor: &Cursor, start: usize, message: &str) -> Atom {
        self.report(Diagnostic::error(
            codes::BAD_NUMBER,
            cursor.span_from(start),
            message,
        ));
        Atom::Invalid
    }

    fn string(&mut self, cursor: &mut Cursor) -> Option<Atom> {
        let start = cursor.at;
        let (&quote, rest) = cursor.rest().split_first()?;
        // The apostrophe of `player's` in filler.
        if quote == b'\''
            && start > 0
            && cursor.text[start - 1].is_ascii_alphabetic()
            && matches!(rest, [b's' | b'S', after @ ..] if blanks::blank_length(after) > 0)
        {
            return None;
        }
        let Some((text, length)) = string_contents(rest, quote) else {
            cursor.skip_to_line_end();
            let message = format!("this string has no closing {}", char::from(quote));
            self.report(Diagnostic::error(
                codes::UNBALANCED_BLOCK,
                cursor.span_from(start),
                message,
            ));
            return Some(Atom::Invalid);
        };
        cursor.at += length + 2;
        let text = if self.has_escapes {
            scmc_ir::printing::unescaped(&text)
        } else {
            text
        };
        let text = self.out.symbols.intern(text);
        Some(if quote == b'"' {
            Atom::LongText(text)
        } else {
            Atom::ShortText(text)
        })
    }

    fn stray(&mut self, cursor: &mut Cursor) -> Option<TokenKind> {
        let start = cursor.at;
        let run = cursor.take_while(|byte| !byte.is_ascii_graphic() && !b" \t\r\n".contains(&byte));
        let (message, help) = match run {
            [0xE2, 0x80, 0x98..=0x9E, ..]
            | [0x91..=0x94]
            | [0x84 | 0x93, 0xC0..=0xFF, ..]
            | [0xC2, 0xAB] => (
                "this is a curly quote, which does not start a string",
                "type a straight ' or \" instead",
            ),
            [0xE2, 0x80, 0x90..=0x95] | [0xE2, 0x88, 0x92] | [0x96 | 0x97] => {
                ("this is a dash, not a minus sign", "type a plain - instead")
            }
            [0x80..=0xFF, ..]
                if self
                    .line()
                    .first()
                    .is_some_and(|it| matches!(it.kind, TokenKind::Opcode(_))) =>
            {
                return None;
            }
            _ => (
                "this character can only stand in a string or a comment",
                "names are made of the letters A to Z, digits and _",
            ),
        };
        let span = cursor.span_from(start);
        let error = Diagnostic::error(codes::STRAY_CHARACTER, span, message).with_help(help);
        cursor.skip_to_line_end();
        let line = &cursor.text[start..cursor.at];
        self.report(match plain_form(run) {
            Some((length, plain)) => error.with_plain_sign_fix(line, length, plain),
            None => error,
        });
        Some(TokenKind::Atom(Atom::Invalid))
    }
}

/// The length of the curly quote or the dash that starts the run, and what to type in its place.
fn plain_form(run: &[u8]) -> Option<(usize, char)> {
    match run {
        [0xE2, 0x80, 0x98..=0x9B, ..] => Some((3, '\'')),
        [0xE2, 0x80, 0x9C..=0x9E, ..] => Some((3, '"')),
        [0xE2, 0x80, 0x90..=0x95] | [0xE2, 0x88, 0x92] => Some((3, '-')),
        [0xC2, 0xAB, ..] => Some((2, '"')),
        [0x91 | 0x92] => Some((1, '\'')),
        [0x93 | 0x94] => Some((1, '"')),
        [0x96 | 0x97] => Some((1, '-')),
        _ => None,
    }
}

/// A sign belongs to a number, but not to a local: `1@-2@` subtracts.
fn is_signable(text: &[u8]) -> bool {
    let digits = count_digits(text);
    matches!(text, [b'.', b'0'..=b'9', ..]) || digits > 0 && text.get(digits) != Some(&b'@')
}

fn count_digits(text: &[u8]) -> usize {
    text.iter().take_while(|byte| byte.is_ascii_digit()).count()
}

fn float_length(text: &[u8]) -> Option<usize> {
    let whole = count_digits(text);
    let mut length = whole;
    if text.get(length) == Some(&b'.') && !text[length..].starts_with(b"...") {
        length += 1 + count_digits(&text[length + 1..]);
    }
    if let [b'e' | b'E', rest @ ..] = &text[length..] {
        let sign = usize::from(matches!(rest, [b'+' | b'-', ..]));
        let digits = count_digits(&rest[sign..]);
        // `5E7A10` and `8E2410` are addresses that lack their 0x.
        let is_hex = length == whole
            && sign == 0
            && (digits > 2 || rest.get(digits).is_some_and(|&byte| is_name_byte(byte)));
        if digits > 0 && !is_hex {
            length += 1 + sign + digits;
        }
    }
    (length > whole).then_some(length)
}

pub(super) fn whole_number(digits: &[u8], base: u32) -> Option<u32> {
    digits.iter().try_fold(0u32, |value, &digit| {
        value
            .checked_mul(base)?
            .checked_add(char::from(digit).to_digit(base)?)
    })
}

fn local_suffix(cursor: &mut Cursor) -> Option<Type> {
    let ty = match cursor.rest() {
        [_, next, ..] if is_name_byte(*next) => return None,
        [b's' | b'S', ..] => Type::Text8,
        [b'v' | b'V', ..] => Type::Text16,
        _ => return None,
    };
    cursor.at += 1;
    Some(ty)
}

/// The bytes of a string and how many the source spends on them. A backslash is an ordinary
/// character, except that it makes a quote part of the text when a later one ends the string.
fn string_contents(rest: &[u8], quote: u8) -> Option<(Vec<u8>, usize)> {
    let mut text = Vec::with_capacity(16);
    let mut ending_in_backslash = None;
    for (at, &byte) in rest
        .iter()
        .enumerate()
        .take_while(|(_, byte)| !is_line_end(**byte))
    {
        if byte == quote {
            if at == 0 || rest[at - 1] != b'\\' {
                return Some((text, at));
            }
            ending_in_backslash = Some((text.len(), at));
            text.pop();
        }
        text.push(byte);
    }
    let (length, at) = ending_in_backslash?;
    text.truncate(length - 1);
    text.push(b'\\');
    Some((text, at))
}
