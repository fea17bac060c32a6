//! Packs facts into a table: in `build.rs` for the built-in ones, and at run time for users' files.

use std::collections::HashMap;

use indexmap::IndexMap;

use super::facts::{Calls, Class, Constant, EnumValue, Facts, Opcode, Operands, Run};
use super::layout::{self, LENGTH_BITS, ROW_WORDS, SECTIONS, Section};

/// Returns the string pool and the words, or why the facts do not fit.
pub fn pack(facts: &Facts) -> Result<(String, Vec<u8>), String> {
    let mut packer = Packer::default();
    let mut opcodes: Vec<_> = facts.opcodes.iter().collect();
    opcodes.sort_by_key(|&(opcode, _)| opcode);
    for (&opcode, line) in opcodes {
        packer.opcode(opcode, line)?;
    }
    for (name, &opcode) in &facts.keywords {
        packer.row(Section::Keywords, name, opcode.into(), 0, "")?;
    }
    for (name, class) in &facts.classes {
        packer.class(name, class)?;
    }
    for (name, members) in &facts.enums {
        packer.enumeration(Section::Enums, name, members, "")?;
    }
    for (name, constant) in &facts.constants {
        match *constant {
            Constant::Int(value) => packer.row(Section::Constants, name, value as u32, 0, "")?,
            Constant::Local { local } => {
                packer.row(Section::Constants, name, local as u32, 1, "")?
            }
        }
    }
    for (name, array) in &facts.arrays {
        packer.row(Section::Arrays, name, array.slot, array.len, "")?;
    }
    packer.runs(Section::Globals, &facts.globals)?;
    packer.runs(Section::Models, &facts.models)?;
    packer.runs(Section::LevelModels, &facts.level_models)?;
    Ok(packer.finish())
}

#[derive(Default)]
struct Packer {
    pool: String,
    pooled: HashMap<String, u32>,
    /// Each row with the hash of its name.
    sections: [Vec<(u32, [u32; ROW_WORDS])>; SECTIONS],
}

impl Packer {
    fn string(&mut self, text: &str) -> Result<u32, String> {
        if let Some(&word) = self.pooled.get(text) {
            return Ok(word);
        }
        if text.len() >> LENGTH_BITS != 0 {
            return Err(format!("`{text:.24}…` is longer than 255 bytes"));
        }
        if self.pool.len() >> (u32::BITS - LENGTH_BITS) != 0 {
            return Err("the names take more than 16 MB".to_owned());
        }
        let word = (self.pool.len() as u32) << LENGTH_BITS | text.len() as u32;
        self.pool.push_str(text);
        self.pooled.insert(text.to_owned(), word);
        Ok(word)
    }

    fn row(
        &mut self,
        section: Section,
        name: &str,
        number: u32,
        extra: u32,
        text: &str,
    ) -> Result<(), String> {
        let row = [self.string(name)?, number, extra, self.string(text)?];
        self.sections[section as usize].push((layout::hash(name.as_bytes()), row));
        Ok(())
    }

    fn len(&self, section: Section) -> u32 {
        self.sections[section as usize].len() as u32
    }

    fn opcode(&mut self, opcode: u16, line: &Opcode) -> Result<(), String> {
        let (operands, order, results, infix, name) = match line {
            Opcode::Plain(operands) => (*operands, &[][..], 0, false, ""),
            Opcode::Shaped(shape) => (
                shape.operands,
                &shape.order[..],
                shape.results,
                shape.infix,
                &shape.name[..],
            ),
        };
        if order.len() > 128 || !(1..=order.len() as u8).all(|position| order.contains(&position)) {
            return Err(format!(
                "the order of {opcode:04X} does not name each operand once"
            ));
        }
        let order: String = order
            .iter()
            .map(|position| char::from(position - 1))
            .collect();
        let operands = match operands {
            Operands::Count(count) => Some(count),
            Operands::Variable(_) => None,
        };
        let extra = layout::opcode_extra(operands, results, infix || results > 0);
        self.row(Section::Opcodes, name, opcode.into(), extra, &order)
    }

    fn class(&mut self, name: &str, class: &Class) -> Result<(), String> {
        let first = self.len(Section::Members);
        for (kind, members) in [
            (layout::METHOD, &class.methods),
            (layout::CONDITION, &class.conditions),
        ] {
            for (member, calls) in members {
                self.calls(member, kind, calls)?;
            }
        }
        for (member, accessors) in &class.properties {
            for accessor in accessors {
                let kind =
                    layout::property_kind(accessor.operator, accessor.side, accessor.callable);
                self.row(Section::Members, member, accessor.opcode.into(), kind, "")?;
            }
        }
        for (member, bare) in &class.bare_enums {
            let place = format!("{}{name}", char::from(bare.argument));
            self.enumeration(Section::BareEnums, member, &bare.members, &place)?;
        }
        let count = self.len(Section::Members) - first;
        self.row(Section::Classes, name, first, count, &class.extends)
    }

    fn calls(&mut self, member: &str, kind: u32, calls: &Calls) -> Result<(), String> {
        match calls {
            &Calls::Opcode(opcode) => self.row(Section::Members, member, opcode.into(), kind, ""),
            Calls::Command { opcode, command } => {
                self.row(Section::Members, member, (*opcode).into(), kind, command)
            }
            Calls::Several(all) => all
                .iter()
                .try_for_each(|calls| self.calls(member, kind, calls)),
        }
    }

    fn enumeration(
        &mut self,
        section: Section,
        name: &str,
        members: &IndexMap<String, EnumValue>,
        text: &str,
    ) -> Result<(), String> {
        let first = self.len(Section::Values);
        for (member, value) in members {
            match value {
                &EnumValue::Int(value) => self.row(Section::Values, member, value as u32, 0, "")?,
                EnumValue::Text(value) => self.row(Section::Values, member, 0, 1, value)?,
            }
        }
        self.row(section, name, first, members.len() as u32, text)
    }

    fn runs(&mut self, section: Section, runs: &[Run]) -> Result<(), String> {
        for run in runs {
            for (name, number) in run.names.iter().zip(run.from..) {
                self.row(section, name, number, 0, "")?;
            }
        }
        self.sections[section as usize].sort_by_key(|&(_, [_, number, ..])| number);
        Ok(())
    }

    fn finish(self) -> (String, Vec<u8>) {
        let mut words = vec![0; 2 * SECTIONS];
        for (section, rows) in self.sections.iter().enumerate() {
            words[2 * section] = words.len() as u32;
            words[2 * section + 1] = rows.len() as u32;
            words.extend(rows.iter().flat_map(|&(_, row)| row));
            let mut index: Vec<[u32; 2]> = rows
                .iter()
                .zip(0..)
                .map(|(&(hash, _), at)| [hash, at])
                .collect();
            index.sort_unstable();
            words.extend(index.as_flattened());
        }
        (
            self.pool,
            words.into_iter().flat_map(u32::to_le_bytes).collect(),
        )
    }
}
