//! The INI commands, on the scenario's files. What a script writes lasts until the run ends.

use std::collections::BTreeMap;

use super::scanf::{take_float, take_int};
use crate::FaultKind::Limit;
use crate::Value;
use crate::outcome::Step;
use crate::scm::game::Reply;
use crate::scm::machine::Machine;
use crate::text_files::read_ini;

/// What CLEO before version 5 gives for an integer that is not in the file.
const MISSING_INT: i32 = i32::MIN;
const MOST_KEYS: usize = 1 << 14;

/// Values by their section and key, both in lower case.
pub(super) type IniFile = BTreeMap<(Vec<u8>, Vec<u8>), Vec<u8>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::scm) enum IniCommand {
    ReadInt,
    ReadFloat,
    ReadText,
    Write,
    Delete,
}

impl IniCommand {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name.strip_suffix("_INI_FILE")? {
            "READ_INT_FROM" => Self::ReadInt,
            "READ_FLOAT_FROM" => Self::ReadFloat,
            "READ_STRING_FROM" => Self::ReadText,
            "WRITE_INT_TO" | "WRITE_FLOAT_TO" | "WRITE_STRING_TO" => Self::Write,
            "DELETE_SECTION_FROM" | "DELETE_KEY_FROM" => Self::Delete,
            _ => return None,
        })
    }
}

impl Machine<'_> {
    /// `None` if the scenario has no such file.
    pub(in crate::scm) fn use_ini_file(
        &mut self,
        command: IniCommand,
        inputs: &[Value],
    ) -> Step<Option<Reply>> {
        let (written, place) = match (command, inputs) {
            (IniCommand::Write, [value, place @ ..]) => (Some(value), place),
            _ => (None, inputs),
        };
        let [Value::Text(path), Value::Text(section), rest @ ..] = place else {
            return Ok(None);
        };
        let Some(file) = self.file_named(path) else {
            return Ok(None);
        };
        let section = section.trim_ascii().to_ascii_lowercase();
        let ini = self.open_ini_file(file)?;
        let Some(Value::Text(key)) = rest.first() else {
            // With no key, the command is about the whole section.
            let is_deleting = matches!(command, IniCommand::Write | IniCommand::Delete);
            ini.retain(|name, _| !is_deleting || name.0 != section);
            self.memory.work += ini.len() as u64 / 4;
            return Ok(Some(Reply::without_result(is_deleting)));
        };
        let name = (section, key.trim_ascii().to_ascii_lowercase());
        match (command, written) {
            (_, Some(_)) if ini.len() >= MOST_KEYS => {
                return Err(Limit.because(format!("an INI file has over {MOST_KEYS} keys")));
            }
            (_, Some(Value::Text(text))) => _ = ini.insert(name, text.clone()),
            (_, Some(Value::Float(number))) => _ = ini.insert(name, number.to_string().into()),
            (_, Some(number)) => _ = ini.insert(name, number.int().to_string().into()),
            (IniCommand::Delete, None) => _ = ini.remove(&name),
            (_, None) => {
                let text = ini.get(&name).filter(|it| !it.is_empty()).cloned();
                return Ok(Some(self.reply_to_read(command, text)));
            }
        }
        Ok(Some(Reply::without_result(true)))
    }

    fn open_ini_file(&mut self, file: usize) -> Step<&mut IniFile> {
        if !self.cleo.ini_files.contains_key(&file) {
            // Backwards, as the first of two equal keys counts.
            let entries = read_ini(self.text_file(file)?).into_iter().rev();
            let ini = entries.map(|it| {
                let name = (it.section.to_ascii_lowercase(), it.key.to_ascii_lowercase());
                (name, it.value)
            });
            self.cleo.ini_files.insert(file, ini.collect());
        }
        Ok(self.cleo.ini_files.entry(file).or_default())
    }

    fn reply_to_read(&self, command: IniCommand, text: Option<Vec<u8>>) -> Reply {
        let found = text.and_then(|text| {
            let is_hex = text.starts_with(b"0x") || text.starts_with(b"0X");
            let int = take_int(&mut &text[..], if is_hex { b'x' } else { b'd' });
            // Before CLEO 5, what is not a number is 0.
            let zero = (!self.is_strict()).then_some(0);
            match command {
                IniCommand::ReadInt => int.or(zero).map(|it| Value::Int(it as i32)),
                IniCommand::ReadFloat if is_hex => int.map(|it| Value::Float(it as f32)),
                IniCommand::ReadFloat => (take_float(&mut &text[..]))
                    .or(zero.map(f32::from_bits))
                    .map(Value::Float),
                _ => Some(Value::Text(text)),
            }
        });
        let is_cleo_2 = !self.features.cleo_call_saves_state;
        let if_missing = match command {
            IniCommand::ReadInt if !self.is_strict() => Some(Value::Int(MISSING_INT)),
            IniCommand::ReadFloat if is_cleo_2 => Some(Value::Float(0.0)),
            _ => None,
        };
        Reply {
            holds: found.is_some(),
            result: found.or(if_missing),
        }
    }
}
