//! Joins the sections of a listing into files.

use super::assembler::{Assembler, Section, Spot};
use super::operand_text::split_suffix;
use super::preamble::{Code, complete, usual_archive};
use super::words::{Parsed, Word};
use crate::Image;
use crate::binary::{Binary, Header, Trailer, UnitId, ZERO_PREFIX, write_exports};

fn units<'s>(sections: &'s [Section<'_>]) -> Vec<Code<'s>> {
    (sections.iter().filter_map(|it| Some((it.id?, &*it.bytes)))).collect()
}

impl<'t> Assembler<'t> {
    pub fn link(&mut self) -> Image {
        self.check_sections();
        let mut header = self.preamble.header.clone();
        if let Some(header) = &mut header {
            complete(header, &self.preamble.streams, &units(&self.sections));
            for &(field, value) in &self.preamble.fields {
                field.set(header, value);
            }
        }
        let code_start = header
            .as_ref()
            .map_or(self.export_table().len(), |it| it.size() as usize);
        self.fill_labels(code_start);

        let mut main = header
            .as_ref()
            .map_or_else(|| self.export_table(), Header::to_bytes);
        if self.preamble.has_zero_prefix {
            main.splice(..0, ZERO_PREFIX);
        }
        let units = units(&self.sections);
        for (_, code) in units
            .iter()
            .filter(|unit| !matches!(unit.0, UnitId::Streamed(_)))
        {
            main.extend_from_slice(code);
        }
        if let Some(trailer) = self.sections.iter().find(|section| section.id.is_none()) {
            Trailer::append(&trailer.bytes, &mut main);
        }
        let header = header.filter(|_| self.preamble.has_archive);
        let archive = header
            .map(|header| self.archive(&header, &main))
            .transpose();
        Image {
            script_img: archive.unwrap_or_else(|mistake| {
                self.report(mistake);
                None
            }),
            main,
            debug_info: None,
        }
    }

    fn check_sections(&mut self) {
        let is_mission = |section: &&Section<'_>| matches!(section.id, Some(UnitId::Mission(_)));
        let missions = self.sections.iter().filter(is_mission).count();
        let mut mistakes = Vec::new();
        for section in &self.sections {
            mistakes.push(section.opening.wrong(match section.id {
                Some(UnitId::Mission(_)) if self.preamble.header.is_none() => {
                    "a mission needs `.header`"
                }
                Some(UnitId::Mission(number)) if number as usize >= missions => {
                    "missions are numbered from 0, with no gaps"
                }
                Some(UnitId::Streamed(number))
                    if number as usize >= self.preamble.streams.len()
                        || !self.preamble.has_archive =>
                {
                    "a streamed script needs its `.stream` line, and `.archive`"
                }
                _ => continue,
            }));
        }
        mistakes
            .into_iter()
            .for_each(|mistake| self.report(mistake));
    }

    fn export_table(&self) -> Vec<u8> {
        match &self.preamble.exports[..] {
            [] => Vec::new(),
            exports => write_exports(exports),
        }
    }

    fn fill_labels(&mut self, code_start: usize) {
        for (Spot { section, at }, word) in std::mem::take(&mut self.references) {
            match self.label(&word, section, code_start) {
                Ok(value) => {
                    self.sections[section].bytes[at..at + 4].copy_from_slice(&value.to_le_bytes())
                }
                Err(mistake) => self.report(mistake),
            }
        }
        for (index, word) in std::mem::take(&mut self.exported).iter().enumerate() {
            match self.label(word, 0, code_start) {
                Ok(value) => self.preamble.exports[index].offset = value.unsigned_abs(),
                Err(mistake) => self.report(mistake),
            }
        }
    }

    fn label(&self, word: &Word<'t>, from: usize, code_start: usize) -> Parsed<i32> {
        let (name, suffix) = split_suffix(word.text);
        let target = self.written[word.range.start..][..name.len()]
            .strip_prefix(b"@")
            .and_then(|name| self.labels.get(name));
        let target = target.ok_or_else(|| word.wrong("the listing has no label of this name"))?;
        let offset = (target.at + if target.section == 0 { code_start } else { 0 }) as i32;
        if target.section == 0 && self.preamble.header.is_some() && suffix != b"negative" {
            Ok(offset)
        } else if target.section != from {
            Err(word.wrong("only the code of its own section can reach this label"))
        } else if offset == 0 {
            Err(word.wrong("the game takes a label at offset 0 for the start of main.scm"))
        } else {
            Ok(-offset)
        }
    }

    fn archive(&self, header: &Header, main: &[u8]) -> Parsed<Vec<u8>> {
        let (preamble, units) = (&self.preamble, units(&self.sections));
        let mut archive = usual_archive(header, &units);
        if preamble.archive_size.is_none() && preamble.archive_patches.is_empty() {
            return Ok(archive);
        }
        archive.resize(preamble.archive_size.unwrap_or(archive.len()), 0);
        let mut fits = true;
        for (start, bytes) in &preamble.archive_patches {
            match archive.get_mut(*start..start + bytes.len()) {
                Some(patched) => patched.copy_from_slice(bytes),
                None => fits = false,
            }
        }
        // The patches were made for the scripts as they were, and must not undo an edit.
        let holds_scripts = Binary::read(main, Some(&archive), self.dialect).is_ok_and(|read| {
            let mut streamed = units
                .iter()
                .filter(|unit| matches!(unit.0, UnitId::Streamed(_)));
            streamed.all(|&(id, code)| read.unit(id).is_some_and(|unit| unit.bytes == code))
        });
        if fits && holds_scripts {
            return Ok(archive);
        }
        let message = "the size and patches of `.archive` no longer fit the scripts: remove them";
        Err(self.sections[0].opening.wrong(message))
    }
}
