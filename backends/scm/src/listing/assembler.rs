//! Listing to bytes: reads the lines into sections of code with gaps for labels.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, Naming};
use scmc_ir::{Diagnostic, FileId, Span, hints};

use super::directives::{self, MAX_BYTES};
use super::preamble::Preamble;
use super::words::{self, Mistake, Parsed, Word, hexadecimal, parse_hex};
use super::{VERSION, operand_text};
use crate::binary::{Decoder, Encoding, Export, MAX_SCRIPTS, NOT, Operand, UnitId};
use crate::{Image, codes};

pub struct Section<'t> {
    /// `None` for the trailer.
    pub id: Option<UnitId>,
    pub opening: Word<'t>,
    pub bytes: Vec<u8>,
}

/// An offset into one of the sections.
#[derive(Clone, Copy)]
pub struct Spot {
    pub section: usize,
    pub at: usize,
}

pub struct Assembler<'t> {
    pub file: FileId,
    /// Words are in lower case, but two labels may differ in nothing else.
    pub written: &'t [u8],
    pub dialect: &'t Dialect,
    pub encoding: Encoding,
    pub preamble: Preamble,
    pub sections: Vec<Section<'t>>,
    pub labels: FxHashMap<&'t [u8], Spot>,
    pub references: Vec<(Spot, Word<'t>)>,
    /// The label of each of the preamble's exports.
    pub exported: Vec<Word<'t>>,
    pub diagnostics: Vec<Diagnostic>,
    zeros_left: usize,
}

pub fn assemble(file: FileId, text: &[u8], dialect: &Dialect) -> (Image, Vec<Diagnostic>) {
    let lower_case = words::lower_case(text);
    let mut assembler = Assembler {
        written: text,
        file,
        dialect,
        encoding: Encoding::of(dialect),
        preamble: Preamble::default(),
        sections: Vec::new(),
        labels: FxHashMap::default(),
        references: Vec::new(),
        exported: Vec::new(),
        diagnostics: Vec::new(),
        zeros_left: MAX_BYTES,
    };
    let image = match assembler.lines(&lower_case) {
        Ok(()) => assembler.link(),
        Err(mistake) => {
            assembler.report(mistake);
            Image::default()
        }
    };
    (image, assembler.diagnostics)
}

impl<'t> Assembler<'t> {
    pub fn report(&mut self, mistake: Mistake) {
        let span = Span::new(self.file, mistake.range);
        let error = Diagnostic::error(codes::BAD_LISTING, span, mistake.message);
        self.diagnostics.push(error);
    }

    /// Fails on a mistake that would make every later line one too.
    fn lines(&mut self, text: &'t [u8]) -> Parsed<()> {
        let (mut words, mut start, mut has_version) = (Vec::new(), 0, false);
        for line in text.split(|byte| b"\r\n".contains(byte)) {
            words::split(line, start, &mut words);
            start += line.len() + 1;
            match &words[..] {
                [] => {}
                [first, version] if !has_version && first.is(".listing") => {
                    if !(1..=VERSION).contains(&version.number()?) {
                        return Err(version
                            .wrong(format!("this scmc reads listings up to version {VERSION}")));
                    }
                    has_version = true;
                }
                [first, ..] if !has_version => {
                    return Err(first.wrong(format!("a listing starts with `.listing {VERSION}`")));
                }
                [first, game] if first.is(".game") => {
                    if !game.is(self.dialect.game()) {
                        let (id, title) = (game.text.escape_ascii(), self.dialect.title());
                        return Err(
                            game.wrong(format!("the listing is for --game {id}, not for {title}"))
                        );
                    }
                }
                [first, rest @ ..] => {
                    if let Err(mistake) = self.line(first, rest) {
                        self.report(mistake);
                    }
                }
            }
        }
        if self.sections.is_empty() {
            let (range, message) = (0..0, "the listing has no `.main`".to_owned());
            return Err(Mistake { range, message });
        }
        Ok(())
    }

    fn line(&mut self, first: &Word<'t>, rest: &[Word<'t>]) -> Parsed<()> {
        let id = match (first.text, rest) {
            (b".main", []) => Some(UnitId::Main),
            (b".mission", [number]) => Some(UnitId::Mission(number.number::<u16>()?.into())),
            (b".streamed", [number]) => Some(UnitId::Streamed(number.number()?)),
            (b".trailer", []) => None,
            (b".export", _) if self.sections.is_empty() => return self.export(first, rest),
            ([b'.', ..], _) if self.sections.is_empty() => {
                return directives::parse(first, rest, &mut self.preamble, self.dialect);
            }
            _ => return self.content(first, rest),
        };
        if self.sections.len() > 2 * MAX_SCRIPTS + 1 {
            return Err(first.wrong(format!(
                "a file has at most {MAX_SCRIPTS} scripts of a kind"
            )));
        } else if self.sections.iter().any(|section| section.id == id) {
            return Err(first.wrong("the listing has this section already"));
        } else if self.sections.is_empty() && id != Some(UnitId::Main) {
            return Err(first.wrong("the first section is `.main`"));
        }
        let (opening, bytes) = (first.clone(), Vec::new());
        self.sections.push(Section { id, opening, bytes });
        Ok(())
    }

    fn export(&mut self, first: &Word<'t>, rest: &[Word<'t>]) -> Parsed<()> {
        let parts: Vec<&[Word<'t>]> = rest.split(|word| word.is("->")).collect();
        let ([[name, label, inputs @ ..], outputs], None) = (&parts[..], &self.preamble.header)
        else {
            return Err(
                first.wrong("a script with no header takes `.export 'name' @label types -> types`")
            );
        };
        if inputs.len().max(outputs.len()) > 255 {
            return Err(first.wrong("a function has at most 255 inputs or outputs"));
        }
        self.preamble.exports.push(Export {
            name: name.quoted()?,
            offset: 0,
            inputs: parse_hex(inputs)?,
            outputs: parse_hex(outputs)?,
        });
        self.exported.push(label.clone());
        Ok(())
    }

    fn content(&mut self, first: &Word<'t>, rest: &[Word<'t>]) -> Parsed<()> {
        let Some(section) = self.sections.len().checked_sub(1) else {
            return Err(first.wrong("code comes after `.main`"));
        };
        let bytes = &mut self.sections[section].bytes;
        match (first.text, rest) {
            (b".bytes", _) => bytes.extend(parse_hex(rest)?),
            (b".text", [text]) => bytes.extend(text.quoted()?),
            (b".zeros", [word]) => {
                let count = directives::size(word)?;
                self.zeros_left = (self.zeros_left.checked_sub(count)).ok_or_else(|| {
                    word.wrong(format!("the zeros come to over {MAX_BYTES} bytes"))
                })?;
                bytes.resize(bytes.len() + count, 0);
            }
            ([b'.', ..], _) => {
                return Err(first.wrong("expected `.bytes`, `.text`, `.zeros` or a section"));
            }
            ([name @ .., b':'], []) => {
                let at = bytes.len();
                let name = &self.written[first.range.start..][..name.len()];
                if self.labels.insert(name, Spot { section, at }).is_some() {
                    return Err(first.wrong("the listing has this label already"));
                }
            }
            ([digits @ .., b':'], [next, rest @ ..]) => {
                let opcode = hexadecimal(digits).filter(|&it| digits.len() == 4 && it < NOT.into());
                let opcode =
                    opcode.ok_or_else(|| first.wrong("an opcode runs from 0000 to 7FFF"))?;
                self.instruction(section, Some(opcode as u16), next, rest)?;
            }
            _ => self.instruction(section, None, first, rest)?,
        }
        Ok(())
    }

    fn instruction(
        &mut self,
        section: usize,
        opcode: Option<u16>,
        first: &Word<'t>,
        rest: &[Word<'t>],
    ) -> Parsed<()> {
        let (not, name, operands) = match rest {
            [name, operands @ ..] if first.is("NOT") => (NOT, name, operands),
            _ => (0, first, rest),
        };
        let span = Span::new(self.file, name.range.clone());
        let named = || {
            let commands = self.dialect.commands_named(name.text, Naming::Gta3script);
            commands.map(|id| self.dialect.command(id).opcode)
        };
        let (best, agrees) = (named().next(), named().any(|it| Some(it) == opcode));
        let Some(opcode) = opcode.or(best) else {
            let name = String::from_utf8_lossy(name.text).to_ascii_uppercase();
            let earlier = self.diagnostics.len();
            self.diagnostics.push(hints::unknown_command_after(
                earlier,
                self.dialect,
                &name,
                span,
            ));
            return Ok(());
        };
        // Only warnings, because the tables may have changed since the listing was written.
        if let Some(other) = best.filter(|&it| it != opcode && !agrees) {
            let message = format!("this name belongs to {other:04X}, but {opcode:04X} is written");
            self.diagnostics
                .push(Diagnostic::warning(codes::BAD_LISTING, span, message));
        }
        let start = self.sections[section].bytes.len();
        self.sections[section]
            .bytes
            .extend((opcode | not).to_le_bytes());
        for word in operands {
            self.operand(section, word)?;
        }
        let written = &self.sections[section].bytes[start..];
        let length = Decoder::new(self.dialect)
            .decode(written, 0)
            .map(|it| it.end as usize);
        if length != Ok(written.len())
            && let Some(command) = self.dialect.commands_with_opcode(opcode).next()
        {
            let message = "the game would not read these operands as one instruction";
            let warning = Diagnostic::warning(scmc_ir::codes::ARGUMENT_COUNT, span, message);
            self.diagnostics
                .push(warning.with_help(hints::signature(self.dialect, command)));
        }
        Ok(())
    }

    fn operand(&mut self, section: usize, word: &Word<'t>) -> Parsed<()> {
        let (bytes, mut storage) = (&mut self.sections[section].bytes, Vec::new());
        if word.is("END") {
            bytes.push(0);
            return Ok(());
        }
        let is_label = word.text.starts_with(b"@");
        let operand = match operand_text::split_suffix(word.text) {
            (_, b"" | b"negative") if is_label => Some(Operand::label(0)),
            (_, b"old") if is_label => Some(Operand::MistypedLabel(0)),
            _ => operand_text::parse(word.text, self.encoding, &mut storage),
        };
        let operand =
            operand.ok_or_else(|| word.wrong("expected a number, variable, text or label"))?;
        self.encoding
            .write(operand, bytes)
            .map_err(|reason| word.wrong(reason))?;
        if is_label {
            let at = bytes.len() - 4;
            self.references.push((Spot { section, at }, word.clone()));
        }
        Ok(())
    }
}
