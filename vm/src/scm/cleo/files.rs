//! The files that CLEO loads by name. Only those that the scenario lists exist.

use scmc_scm::binary::{Binary, Export, UnitId};

use crate::FaultKind::{BadScript, Limit};
use crate::Value;
use crate::outcome::Step;
use crate::scm::code::Instruction;
use crate::scm::machine::Machine;
use crate::scm::script::Kind;

impl<'a> Machine<'a> {
    /// The scenario's file whose name is the end of `path`.
    pub fn file_named(&mut self, path: &[u8]) -> Option<usize> {
        let plain = |name: &[u8]| {
            let name = String::from_utf8_lossy(name)
                .to_lowercase()
                .replace(['\\', ':'], "/");
            format!("/{}", name.trim_start_matches("./"))
        };
        self.memory.work += 4 * self.setup.files.len() as u64;
        let (path, files) = (plain(path), self.setup.files);
        (0..files.len())
            .filter(|&file| path.ends_with(&plain(files[file].0.as_bytes())))
            .max_by_key(|&file| files[file].0.len())
    }

    /// The bytes of an FXT or INI file of the scenario.
    pub fn text_file(&mut self, file: usize) -> Step<&'a [u8]> {
        let (name, bytes) = self.setup.files[file];
        if bytes.len() > 1 << 20 {
            return Err(Limit.because(format!("{name} has more than 1 MiB of text")));
        }
        self.memory.work += bytes.len() as u64 / 8;
        Ok(bytes)
    }

    /// Gives the unit of one of the scenario's files, and what it exports.
    pub fn load_file(&mut self, file: usize) -> Step<(usize, Vec<Export>)> {
        let (name, bytes) = self.setup.files[file];
        let binary = (Binary::read(bytes, None, self.dialect).ok())
            .filter(|it| it.header.is_none())
            .ok_or_else(|| BadScript.because(format!("{name} is not a CLEO script")))?;
        self.memory.work += u64::from(binary.units[0].entry) / 4;
        let unit = match self.code.find(Some(file), UnitId::Main) {
            Some(unit) => unit,
            None => {
                let address = self.memory.reserve(bytes.len())?;
                (self.code).load(&binary.units[0], Some(file), address, &mut self.memory)?
            }
        };
        Ok((unit, binary.exports))
    }

    pub fn start_custom(&mut self, is_mission: bool, instruction: &Instruction<'a>) -> Step {
        let mut path = self.text(instruction.argument(0)?)?;
        self.trace(instruction, &[Value::Text(path.clone())], None);
        if is_mission {
            path.extend(b".cm");
        }
        let file = self.file_named(&path);
        if let Some(file) = file {
            let (unit, _) = self.load_file(file)?;
            let kind = Kind {
                is_launched: is_mission,
                is_mission,
                is_custom: true,
            };
            let entry = self.entry_of(unit)?;
            self.start_with(entry, Some(unit), kind, instruction.arguments_from(1))?;
        }
        self.conclude(instruction, file.is_some());
        Ok(())
    }
}
