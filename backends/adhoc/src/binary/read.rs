//! Bytes to a [`Script`]. It refuses what the writer would not give back byte for byte.

use super::write::write_varint;
use super::*;

type Read<T> = Result<T, DecodeError>;

struct Reader<'a> {
    bytes: &'a [u8],
    at: usize,
    layout: Layout,
    symbols: Symbols,
    items: usize,
    text: usize,
}

fn fault<T>(offset: usize, message: impl Into<String>) -> Read<T> {
    let message = message.into();
    Err(DecodeError { offset, message })
}

impl Script {
    pub fn read(bytes: &[u8]) -> Read<Self> {
        let version = version_of(bytes)?;
        let mut reader = Reader {
            bytes,
            at: 8,
            layout: Layout(version),
            symbols: Symbols::default(),
            items: 0,
            text: 0,
        };
        if reader.layout.has_table() {
            reader.table()?;
        }
        let top = reader.frame(0)?;
        if reader.at < bytes.len() {
            return fault(reader.at, "the file goes on after the last instruction");
        }
        Ok(Self {
            version,
            symbols: reader.symbols,
            top,
        })
    }
}

pub fn version_of(bytes: &[u8]) -> Read<u8> {
    let digits = match bytes.strip_prefix(MAGIC) {
        Some(&[a, b, c, 0, ..]) if [a, b, c].iter().all(u8::is_ascii_digit) => [a, b, c],
        Some(_) => return fault(4, "ADCH is not followed by three digits and a zero"),
        None => return fault(0, "this is no Adhoc script: it does not start with ADCH"),
    };
    let number = (digits.iter()).fold(0, |sum, digit| sum * 10 + u32::from(digit - b'0'));
    match u8::try_from(number) {
        Ok(version) if VERSIONS.contains(&version) => Ok(version),
        _ => {
            let game = if (13..=15).contains(&number) {
                " (Gran Turismo 7)"
            } else {
                ""
            };
            fault(
                4,
                format!(
                    "Adhoc version {number}{game} is not supported: scmc reads versions 5 to 12"
                ),
            )
        }
    }
}

impl<'a> Reader<'a> {
    fn take(&mut self, length: usize, what: &str) -> Read<&'a [u8]> {
        let Some(taken) = self.bytes[self.at..].get(..length) else {
            return fault(self.at, format!("the file ends inside {what}"));
        };
        self.at += length;
        Ok(taken)
    }

    fn number(&mut self, width: usize, what: &str) -> Read<u64> {
        let bytes = self.take(width, what)?.iter().rev();
        Ok(bytes.fold(0, |sum, &byte| sum << 8 | u64::from(byte)))
    }

    fn int(&mut self) -> Read<i32> {
        Ok(self.number(4, "a frame's header")? as i32)
    }

    fn flag(&mut self) -> Read<bool> {
        match self.number(1, "a frame's header")? {
            value @ 2.. => fault(
                self.at - 1,
                format!("a frame's flag is {value}, not 0 or 1"),
            ),
            value => Ok(value == 1),
        }
    }

    /// The first byte's leading ones count the bytes that follow. The value is big-endian.
    fn varint(&mut self, what: &str) -> Read<u32> {
        let start = self.at;
        let first = self.take(1, what)?[0];
        let more = first.leading_ones() as usize;
        if more > 4 {
            return fault(start, format!("{what} has more than 32 bits"));
        }
        let high = u64::from(first & 0x7F >> more);
        let value = (self.take(more, what)?.iter()).fold(high, |sum, &it| sum << 8 | u64::from(it));
        let mut shortest = Vec::new();
        write_varint(value as u32, &mut shortest);
        if shortest != self.bytes[start..self.at] {
            return fault(
                start,
                format!("{what} is not a 32-bit number in its shortest form"),
            );
        }
        Ok(value as u32)
    }

    /// Checks a count before anything is allocated for it. Each item takes at least a byte.
    fn admit(&mut self, count: u32, offset: usize, what: &str) -> Read<usize> {
        let (count, left) = (count as usize, self.bytes.len() - self.at);
        if count > left {
            return fault(
                offset,
                format!("{count} {what} do not fit in the {left} bytes that are left"),
            );
        }
        self.items += count;
        if self.items > MOST_ITEMS {
            return fault(
                offset,
                format!("the script has more than {MOST_ITEMS} instructions and names"),
            );
        }
        Ok(count)
    }

    fn list<T>(&mut self, what: &str, mut item: impl FnMut(&mut Self) -> Read<T>) -> Read<Vec<T>> {
        let count = self.number(4, "a count")? as u32;
        let count = self.admit(count, self.at - 4, what)?;
        (0..count).map(|_| item(self)).collect()
    }

    fn count_text(&mut self, length: usize) -> Read<()> {
        self.text += length;
        if self.text > MOST_TEXT {
            return fault(
                self.at,
                "the script's symbols, counted at each use, pass 32 MiB",
            );
        }
        Ok(())
    }

    fn table(&mut self) -> Read<()> {
        let count = self.varint("the number of symbols")?;
        for _ in 0..self.admit(count, 8, "symbols")? {
            let length = self.varint("a symbol's length")? as usize;
            let text = self.take(length, "a symbol")?;
            self.count_text(length)?;
            self.symbols.push(text);
        }
        Ok(())
    }

    fn symbol(&mut self) -> Read<Sym> {
        let start = self.at;
        let sym = if self.layout.has_table() {
            let (index, count) = (self.varint("a symbol's index")?, self.symbols.texts.len());
            if index as usize >= count {
                return fault(
                    start,
                    format!("symbol {index} is not among the table's {count}"),
                );
            }
            Sym(index)
        } else {
            let length = self.number(2, "a symbol's length")? as usize;
            let text = self.take(length, "a symbol")?;
            self.symbols.intern(text)
        };
        self.count_text(self.symbols[sym].len())?;
        Ok(sym)
    }

    fn slot(&mut self) -> Read<(Sym, i32)> {
        let name = self.symbol()?;
        let has_slot = self.layout.has_long_header();
        Ok((name, if has_slot { self.int()? } else { 0 }))
    }

    fn frame(&mut self, depth: usize) -> Read<Frame> {
        if depth > MOST_NESTING {
            return fault(
                self.at,
                format!("functions nest more than {MOST_NESTING} deep"),
            );
        }
        let (layout, mut frame) = (self.layout, Frame::default());
        if layout.has_long_header() {
            frame.omits_lines = !self.flag()?;
            let (own, file) = (self.number(1, "a frame's header")?, layout.0);
            if own != u64::from(file) {
                return fault(
                    self.at - 1,
                    format!("a frame of version {own} is in a file of version {file}"),
                );
            }
        }
        if layout.has_source(frame.omits_lines) {
            frame.source = Some(self.symbol()?);
        }
        frame.has_rest = layout.has_rest() && self.flag()?;
        frame.parameters = self.list("parameters", Self::slot)?;
        if layout.has_long_header() {
            frame.captures = self.list("captures", Self::slot)?;
            frame.spare = self.int()?;
        }
        if layout.has_statics() {
            (frame.stack, frame.locals, frame.statics) = (self.int()?, self.int()?, self.int()?);
        } else {
            (frame.locals, frame.stack) = (self.int()?, self.int()?);
        }
        let omits_lines = frame.omits_lines;
        frame.code = self.list("instructions", |this| this.instruction(omits_lines, depth))?;
        Ok(frame)
    }

    fn instruction(&mut self, omits_line: bool, depth: usize) -> Read<Instruction> {
        let start = self.at;
        let line = self.number(if omits_line { 0 } else { 4 }, "an instruction")? as u32;
        let number = self.number(1, "an instruction")? as u8;
        let op = match (Op::from_number(number), number) {
            (Some(op), _) => op,
            (_, 17) => return fault(self.at - 1, "the payload of LOCAL_DEFINE is not known"),
            (_, 68) => return fault(self.at - 1, "the payload of CODE_EVAL is not known"),
            _ => return fault(self.at - 1, format!("there is no instruction {number}")),
        };
        let fields = op.fields(self.layout.0);
        let mut read = Instruction::new(op, Vec::with_capacity(fields.len()));
        for field in fields {
            read.operands.push(match field {
                Field::Symbol => Operand::Symbol(self.symbol()?),
                Field::Path => Operand::Path(self.list("parts of a name", Self::symbol)?),
                Field::Frame => Operand::Frame(Box::new(self.frame(depth + 1)?)),
                _ => Operand::Number(self.number(field.width(), op.name())?),
            });
        }
        let inner = read.frame().and_then(|it| it.code.first());
        let end = inner.map_or(self.at as u32, |it| it.offset);
        (read.line, read.offset, read.size) = (line, start as u32, end - start as u32);
        Ok(read)
    }
}
