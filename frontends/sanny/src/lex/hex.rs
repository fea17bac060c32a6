//! `hex` … `end`, whose contents follow rules of their own.

use scmc_ir::index::outline::{Block, BlockKind, TokenKind as Class};
use scmc_ir::{Diagnostic, Span, codes};

use super::atoms::whole_number;
use super::{Cursor, Lexer, is_name_byte};
use crate::codes::BAD_HEX;
use crate::outline::class_of;
use crate::syntax::{HexItem, NodeKind, Term};
use crate::token::{Atom, Cell, TokenKind};

#[derive(Default)]
struct HexBlock {
    items: Vec<HexItem>,
    /// Spaces do not part digits, so they are paired only when something else comes.
    digits: Vec<u8>,
    /// How many of the last bytes a count would repeat.
    repeatable: usize,
}

impl HexBlock {
    fn pair_digits(&mut self) {
        for pair in std::mem::take(&mut self.digits).chunks(2) {
            self.push_bytes(&[whole_number(pair, 16).unwrap_or(0) as u8]);
        }
    }

    fn push_bytes(&mut self, new: &[u8]) {
        self.repeatable = new.len();
        match self.items.last_mut() {
            Some(HexItem::Bytes(bytes)) => bytes.extend_from_slice(new),
            _ => self.items.push(HexItem::Bytes(new.to_vec())),
        }
    }

    fn repeat(&mut self, count: Term) -> Option<()> {
        let HexItem::Bytes(bytes) = self.items.last_mut()? else {
            return None;
        };
        let unit = bytes.split_off(bytes.len() - self.repeatable);
        self.items.push(HexItem::Repeated(unit, count));
        Some(())
    }
}

impl Lexer<'_> {
    pub(super) fn hex_block(&mut self, cursor: &mut Cursor, opening: Span) {
        let mut block = HexBlock::default();
        let extent = Block::new(BlockKind::Data, opening.range());
        self.out.recorder.token(Class::Keyword, opening.range());
        let extent = loop {
            cursor.skip_blanks();
            let start = cursor.at;
            let word = cursor.take_while(is_name_byte);
            if !word.is_empty() && word.iter().all(u8::is_ascii_hexdigit) {
                block.digits.extend_from_slice(word);
                self.out.recorder.token(Class::Number, start..cursor.at);
                continue;
            }
            block.pair_digits();
            if word.eq_ignore_ascii_case(b"end") {
                self.out.recorder.token(Class::Keyword, start..cursor.at);
                break extent.closed_by(start..cursor.at);
            }
            if word.is_empty() && cursor.rest().is_empty() {
                self.report(Diagnostic::error(
                    codes::UNBALANCED_BLOCK,
                    opening,
                    "this `hex` has no `end`",
                ));
                break extent.given_up_at(cursor.at);
            }
            if !word.is_empty() || self.hex_item(cursor, &mut block).is_none() {
                cursor.at = cursor.at.max(start + 1);
                let error = Diagnostic::error(
                    BAD_HEX,
                    cursor.span_from(start),
                    "this cannot stand in a hex block",
                );
                self.report(error.with_help("write pairs of hex digits without 0x, \"text\", @label, $global, #model or 00(count)"));
                cursor.skip_to_line_end();
                self.out.recorder.token(Class::Invalid, start..cursor.at);
            }
        };
        self.out.recorder.block(extent);
        self.push_ready(NodeKind::Hex(block.items), opening);
    }

    fn hex_item(&mut self, cursor: &mut Cursor, block: &mut HexBlock) -> Option<()> {
        let start = cursor.at;
        match cursor.rest() {
            [b'\r' | b'\n' | b',', ..] => cursor.at += 1,
            [b'{', b'$', ..] => {
                let directive = self.raw_directive(cursor);
                if self.conditional(cursor, &directive) {
                    return Some(());
                }
                if !matches!(
                    directive.name.as_slice(),
                    b"INCLUDE" | b"I" | b"INCLUDE_ONCE"
                ) {
                    return None;
                }
                if let Some(path) = self.find_included(cursor, directive.argument)
                    && let Some(bytes) = self.read_bytes(&path, directive.argument)
                    && self.admit(bytes.len(), false, directive.argument)
                {
                    block.push_bytes(&bytes);
                }
            }
            [b'"' | b'\'', ..] => {
                block.push_bytes(&escaped_string(cursor)?);
                self.out.recorder.token(Class::String, start..cursor.at);
            }
            [b'(', ..] => {
                cursor.at += 1;
                cursor.skip_blanks();
                let from = cursor.at;
                let count = Term::bare(self.recorded_atom(cursor)?, cursor.span_from(from));
                cursor.skip_blanks();
                cursor.rest().strip_prefix(b")")?;
                cursor.at += 1;
                block.repeat(count)?;
            }
            [b'&', b'0'..=b'9' | b'-' | b'+', ..] => {
                cursor.at += 1;
                let Atom::Int(value, _) = self.number(cursor) else {
                    return None;
                };
                let length = match value {
                    -0x80..=0xFF => 1,
                    -0x8000..=0xFFFF => 2,
                    _ => 4,
                };
                block.push_bytes(&value.to_le_bytes()[..length]);
                self.out.recorder.token(Class::Number, start..cursor.at);
            }
            _ if self.skip_comment(cursor).is_some() => {}
            _ => match self.recorded_atom(cursor)? {
                atom @ (Atom::Label(_)
                | Atom::Model(_)
                | Atom::Cell(Cell::Global(_) | Cell::GlobalSlot(_), _)) => {
                    block
                        .items
                        .push(HexItem::Operand(Term::bare(atom, cursor.span_from(start))));
                }
                _ => return None,
            },
        }
        Some(())
    }

    fn recorded_atom(&mut self, cursor: &mut Cursor) -> Option<Atom> {
        let start = cursor.at;
        let atom = self.atom(cursor)?;
        let class = class_of(TokenKind::Atom(atom));
        self.out.recorder.token(class, start..cursor.at);
        Some(atom)
    }
}

fn escaped_string(cursor: &mut Cursor) -> Option<Vec<u8>> {
    let quote = *cursor.rest().first()?;
    cursor.at += 1;
    let mut bytes = Vec::new();
    loop {
        let (byte, length) = match *cursor.rest() {
            [] | [b'\r' | b'\n', ..] | [b'\\', b'\r' | b'\n', ..] => return None,
            [b'\\', b'x', high, low, ..] => (whole_number(&[high, low], 16)? as u8, 4),
            [b'\\', b'0', ..] => (0, 2),
            [b'\\', b'b', ..] => (8, 2),
            [b'\\', b't', ..] => (b'\t', 2),
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'r', ..] => (b'\r', 2),
            [b'\\', other, ..] => (other, 2),
            [byte, ..] if byte == quote => {
                cursor.at += 1;
                return Some(bytes);
            }
            [byte, ..] => (byte, 1),
        };
        bytes.push(byte);
        cursor.at += length;
    }
}
