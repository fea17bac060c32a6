//! A [`Script`] to bytes.

use super::*;

struct Writer<'a> {
    script: &'a Script,
    layout: Layout,
    bytes: Vec<u8>,
}

pub(super) fn write_varint(value: u32, bytes: &mut Vec<u8>) {
    let more = (0..4)
        .find(|more| value >> (7 * (more + 1)) == 0)
        .unwrap_or(4);
    let start = bytes.len();
    bytes.extend(&u64::from(value).to_be_bytes()[7 - more..]);
    bytes[start] |= !(0xFF >> more);
}

impl Script {
    /// Below version 9, no symbol may be longer than 65,535 bytes.
    pub fn write(&self) -> Vec<u8> {
        let mut writer = Writer {
            script: self,
            layout: Layout(self.version),
            bytes: [MAGIC, format!("{:03}\0", self.version).as_bytes()].concat(),
        };
        if writer.layout.has_table() {
            write_varint(self.symbols.texts.len() as u32, &mut writer.bytes);
            for text in &self.symbols.texts {
                write_varint(text.len() as u32, &mut writer.bytes);
                writer.bytes.extend(text);
            }
        }
        writer.frame(&self.top);
        writer.bytes
    }
}

impl Writer<'_> {
    fn ints(&mut self, values: &[i32]) {
        self.bytes
            .extend(values.iter().flat_map(|it| it.to_le_bytes()));
    }

    fn symbol(&mut self, sym: Sym) {
        if self.layout.has_table() {
            return write_varint(sym.0, &mut self.bytes);
        }
        let text = &self.script.symbols[sym];
        self.bytes.extend((text.len() as u16).to_le_bytes());
        self.bytes.extend(text);
    }

    fn slots(&mut self, slots: &[(Sym, i32)]) {
        self.ints(&[slots.len() as i32]);
        for &(name, slot) in slots {
            self.symbol(name);
            if self.layout.has_long_header() {
                self.ints(&[slot]);
            }
        }
    }

    fn frame(&mut self, frame: &Frame) {
        let layout = self.layout;
        if layout.has_long_header() {
            self.bytes.extend([u8::from(!frame.omits_lines), layout.0]);
        }
        if let Some(source) = frame.source {
            self.symbol(source);
        }
        if layout.has_rest() {
            self.bytes.push(frame.has_rest.into());
        }
        self.slots(&frame.parameters);
        if layout.has_long_header() {
            self.slots(&frame.captures);
            self.ints(&[frame.spare]);
        }
        if layout.has_statics() {
            self.ints(&[frame.stack, frame.locals, frame.statics]);
        } else {
            self.ints(&[frame.locals, frame.stack]);
        }
        self.ints(&[frame.code.len() as i32]);
        for instruction in &frame.code {
            if !frame.omits_lines {
                self.bytes.extend(instruction.line.to_le_bytes());
            }
            self.bytes.push(instruction.op as u8);
            for (field, operand) in instruction
                .op
                .fields(layout.0)
                .iter()
                .zip(&instruction.operands)
            {
                match operand {
                    Operand::Number(bits) => {
                        self.bytes.extend(&bits.to_le_bytes()[..field.width()])
                    }
                    Operand::Symbol(sym) => self.symbol(*sym),
                    Operand::Path(path) => {
                        self.ints(&[path.len() as i32]);
                        path.iter().for_each(|&sym| self.symbol(sym));
                    }
                    Operand::Frame(inner) => self.frame(inner),
                }
            }
        }
    }
}

#[test]
fn a_varint_takes_its_shortest_form() {
    for (value, expected) in [
        (127, &[0x7F][..]),
        (128, &[0x80, 0x80]),
        (300, &[0x81, 0x2C]),
        (16383, &[0xBF, 0xFF]),
        (16384, &[0xC0, 0x40, 0]),
        (1 << 21, &[0xE0, 0x20, 0, 0]),
        (u32::MAX, &[0xF0, 0xFF, 0xFF, 0xFF, 0xFF]),
    ] {
        let mut bytes = Vec::new();
        write_varint(value, &mut bytes);
        assert_eq!(bytes, expected);
    }
}
