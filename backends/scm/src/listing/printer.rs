//! Bytes to listing.

use std::fmt::Write;

use scmc_dialects::{Dialect, GroupKind};
use scmc_ir::Marked;

use super::preamble::Code;
use super::words::{print_hex, quote};
use super::{VERSION, directives, operand_text};
use crate::binary::{
    Binary, CodeMap, DecodeError, Decoder, Encoding, Instruction, Location, Operand, Unit, UnitId,
    UnitMap, until_zero, write_exports,
};

struct Printer<'p> {
    binary: &'p Binary<'p>,
    map: &'p CodeMap,
    dialect: &'p Dialect,
    encoding: Encoding,
    out: Marked<Location>,
}

pub fn print(
    binary: &Binary<'_>,
    map: &CodeMap,
    script_img: Option<&[u8]>,
    dialect: &Dialect,
) -> Result<Marked<Location>, DecodeError> {
    let mut printer = Printer {
        binary,
        map,
        dialect,
        encoding: Encoding::of(dialect),
        out: Marked::new(format!(".listing {VERSION}\n.game {}\n", dialect.game())),
    };
    let units: Vec<Code<'_>> = (binary.units.iter())
        .map(|unit| (unit.id, &unit.bytes[unit.entry as usize..]))
        .collect();
    let mut undescribed = &[][..];
    if let Some(header) = &binary.header {
        directives::print_header(header, &units, dialect, &mut printer.out.text);
        if let (Some(archive), scmc_dialects::HeaderLayout::Streamed) = (script_img, header.layout)
        {
            directives::print_archive(archive, header, &units, &mut printer.out.text);
        }
    } else {
        if binary.has_zero_prefix {
            printer.out.text.push_str(".zero_prefix\n");
        }
        undescribed = printer.exports();
    }
    for (unit, map) in binary.units.iter().zip(&map.units) {
        _ = match unit.id {
            UnitId::Main => writeln!(printer.out.text, "\n.main"),
            UnitId::Mission(number) => writeln!(printer.out.text, "\n.mission {number}"),
            UnitId::Streamed(number) => writeln!(printer.out.text, "\n.streamed {number}"),
        };
        printer.data(std::mem::take(&mut undescribed));
        printer.unit(unit, map)?;
    }
    if let Some(trailer) = &binary.trailer {
        printer.out.text.push_str("\n.trailer\n");
        printer.data(trailer.sections);
    }
    Ok(printer.out)
}

impl<'p> Printer<'p> {
    /// Gives the bytes of a table that directives cannot describe.
    fn exports(&mut self) -> &'p [u8] {
        let (main, exports) = (self.binary.units[0], &self.binary.exports);
        let table = &main.bytes[..main.entry as usize];
        let is_named = |offset: u32| self.map.units[0].targets.binary_search(&offset).is_ok();
        if exports.is_empty()
            || write_exports(exports) != table
            || !exports.iter().all(|export| is_named(export.offset))
        {
            return table;
        }
        for export in exports {
            self.out.text.push_str(".export ");
            quote(&export.name, '\'', &mut self.out.text);
            self.out.text.push_str(" @");
            self.name(UnitId::Main, export.offset);
            print_hex(&export.inputs, &mut self.out.text);
            self.out.text.push_str(" ->");
            print_hex(&export.outputs, &mut self.out.text);
            self.out.text.push('\n');
        }
        &[]
    }

    fn name(&mut self, unit: UnitId, offset: u32) {
        _ = match unit {
            UnitId::Main => write!(self.out.text, "main_{offset}"),
            UnitId::Mission(number) => write!(self.out.text, "m{number}_{offset}"),
            UnitId::Streamed(number) => write!(self.out.text, "s{number}_{offset}"),
        };
    }

    fn unit(&mut self, unit: &Unit<'_>, map: &UnitMap) -> Result<(), DecodeError> {
        let (decoder, mut spare) = (Decoder::new(self.dialect), Vec::new());
        let mut targets = map.targets.iter().peekable();
        let mut label = |this: &mut Self, at: u32| {
            if targets.next_if_eq(&&at).is_some() {
                this.name(unit.id, at);
                this.out.text.push_str(":\n");
            }
        };
        let place = |offset| Location {
            unit: unit.id,
            offset,
        };
        for piece in &map.pieces {
            let (mut at, end) = (piece.offsets.start, piece.offsets.end);
            if !piece.is_code {
                label(self, at);
                self.out.mark(place(at));
                self.data(&unit.bytes[at as usize..end as usize]);
                continue;
            }
            while at < end {
                label(self, at);
                let instruction = decoder.decode_reusing(unit.bytes, at, spare)?;
                self.out.mark(place(at));
                self.instruction(&instruction, map);
                (at, spare) = (instruction.end, instruction.operands);
            }
        }
        label(self, unit.bytes.len() as u32);
        Ok(())
    }

    fn instruction(&mut self, instruction: &Instruction<'_>, map: &UnitMap) {
        let command = self.dialect.command(instruction.command);
        let not = if instruction.is_negated { "NOT " } else { "" };
        _ = write!(self.out.text, "    {:04X}: {not}", instruction.opcode);
        // A user's table may name a command anything.
        let is_plain = |name: &str| {
            name.bytes()
                .all(|it| it.is_ascii_alphanumeric() || it == b'_')
        };
        let has_name = !command.name.is_empty() && command.name != "NOT" && is_plain(command.name);
        self.out
            .text
            .push_str(if has_name { command.name } else { "?" });
        let mut labels = instruction.labels(self.dialect).peekable();
        for (index, &operand) in instruction.operands.iter().enumerate() {
            self.out.text.push(' ');
            let label = labels.next_if(|&(position, _)| position == index);
            if !label.is_some_and(|(_, value)| self.label(operand, value, map)) {
                operand_text::print(operand, self.encoding, &mut self.out.text);
            }
        }
        if instruction.is_terminated {
            self.out.text.push_str(" END");
        }
        for (param, operand) in command.params.iter().zip(&instruction.operands) {
            if let (Some(group), Some(number @ ..0)) = (param.group, operand.int())
                && self.dialect.group(group).kind == GroupKind::Models
                && let Some(header) = &self.binary.header
                && let Some(name) = header.models.get(number.unsigned_abs() as usize)
            {
                _ = write!(self.out.text, " ; {}", until_zero(name).escape_ascii());
            }
        }
        self.out.text.push('\n');
    }

    /// False if the label has no name.
    fn label(&mut self, operand: Operand<'_>, value: i32, map: &UnitMap) -> bool {
        let Some(Location { unit, offset }) = self.binary.resolve(map.id, value) else {
            return false;
        };
        let owner = if unit == map.id {
            map
        } else {
            &self.map.units[0]
        };
        let is_absolute = unit == UnitId::Main && self.binary.header.is_some();
        let suffix = match (operand, is_absolute && value < 0) {
            (Operand::MistypedLabel(_), true) => return false,
            (Operand::MistypedLabel(_), false) => ":old",
            (_, true) => ":negative",
            (_, false) => "",
        };
        let is_named = owner.targets.binary_search(&offset).is_ok();
        if is_named {
            self.out.text.push('@');
            self.name(unit, offset);
            self.out.text.push_str(suffix);
        }
        is_named
    }

    fn data(&mut self, mut bytes: &[u8]) {
        const LINE: usize = 16;
        let is_text = |byte: &&u8| matches!(byte, b' '..=b'~');
        while !bytes.is_empty() {
            let zeros = bytes
                .iter()
                .take(directives::MAX_BYTES)
                .take_while(|&&it| it == 0)
                .count();
            let letters = bytes.iter().take(4 * LINE).take_while(is_text).count();
            let length = if zeros >= LINE {
                _ = write!(self.out.text, "    .zeros {zeros}");
                zeros
            } else if letters >= 4 {
                let length = letters
                    + bytes[letters..]
                        .iter()
                        .take(2)
                        .take_while(|it| b"\0\r\n".contains(it))
                        .count();
                self.out.text.push_str("    .text ");
                quote(&bytes[..length], '"', &mut self.out.text);
                length
            } else {
                self.out.text.push_str("    .bytes");
                print_hex(&bytes[..bytes.len().min(LINE)], &mut self.out.text);
                bytes.len().min(LINE)
            };
            self.out.text.push('\n');
            bytes = &bytes[length..];
        }
    }
}
