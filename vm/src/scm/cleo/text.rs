//! Formatting, scanning and comparing text, and the table of text labels.

use scmc_dialects::ParamKind;

use super::printf::{self, Need};
use super::scanf;
use crate::FaultKind::BadArgument;
use crate::outcome::Step;
use crate::scm::code::{Argument, Instruction};
use crate::scm::machine::Machine;
use crate::scm::operation::Text;
use crate::{Value, read_fxt};

const LONGEST_KEY: usize = 7;

fn key_of(text: &[u8]) -> Vec<u8> {
    text[..text.len().min(LONGEST_KEY)].to_ascii_uppercase()
}

impl<'a> Machine<'a> {
    pub fn format(&mut self, format: Argument, arguments: &[Argument]) -> Step<Vec<u8>> {
        let format = self.text(format)?;
        self.memory.work += 4 * arguments.len() as u64;
        let mut arguments = arguments.iter();
        printf::format(&format, &mut |need| {
            let &argument = (arguments.next()).ok_or_else(|| {
                BadArgument.because("the format needs more arguments than it has")
            })?;
            Ok(match need {
                Need::Text => Value::Text(
                    self.text(argument)
                        .unwrap_or_else(|_| b"(INVALID_STR)".into()),
                ),
                Need::Number => Value::Int(self.number(argument)? as i32),
            })
        })
    }

    pub fn work_on_text(&mut self, operation: Text, instruction: &Instruction<'a>) -> Step {
        let first = instruction.argument(0)?;
        match operation {
            Text::Format => {
                let text = self.format(instruction.argument(1)?, instruction.arguments_from(2))?;
                return self.store_text(first, &text);
            }
            Text::FormatFloat => {
                let text = self.format(instruction.argument(1)?, &[first])?;
                return self.store_text(instruction.argument(2)?, &text);
            }
            _ => {}
        }
        let text = self.text(first)?;
        match operation {
            Text::Scan => self.scan(&text, instruction)?,
            Text::Join => {
                let is_long = instruction
                    .command
                    .param(2)
                    .is_some_and(|it| it.kind == ParamKind::TextLabel16);
                let size = if is_long { 16 } else { 8 };
                let joined = [text, self.text(instruction.argument(1)?)?].concat();
                if joined.len() >= size {
                    let message = format!(
                        "{} does not fit a variable of {size} bytes",
                        Value::Text(joined)
                    );
                    return Err(BadArgument.because(message));
                }
                let address = self.address(instruction.argument(2)?)?;
                self.write_padded(address, &joined, size)?;
            }
            Text::Length => self.store(instruction.argument(1)?, text.len() as u32)?,
            Text::IsEmpty => self.conclude(instruction, text.is_empty()),
            Text::GetLabel => {
                let address = match self.cleo.labels.get(&key_of(&text)) {
                    Some(&address) => address,
                    None => self.lasting_text(Vec::new())?,
                };
                let target = instruction.argument(1)?;
                // A plain variable gets the text's address, except in CLEO 2, where it is a buffer.
                if target.is_text() || !self.features.cleo_call_saves_state {
                    let text = self.memory.text(address)?;
                    self.store_text(target, &text)?;
                } else {
                    self.store(target, address)?;
                }
            }
            Text::AddLabel | Text::AddFormattedLabel => {
                let contents = match operation {
                    Text::AddLabel => self.text(instruction.argument(1)?)?,
                    _ => self.format(instruction.argument(1)?, instruction.arguments_from(2))?,
                };
                self.add_label(&text, &contents)?;
            }
            Text::RemoveLabel => _ = self.remove_label(&text),
            Text::LoadFxt | Text::UnloadFxt => {
                let has_changed = match self.file_named(&text) {
                    Some(file) => self.apply_fxt(file, operation == Text::LoadFxt)?,
                    None => false,
                };
                self.conclude(instruction, has_changed);
            }
            _ => self.compare(operation, text, instruction)?,
        }
        Ok(())
    }

    fn compare(
        &mut self,
        operation: Text,
        mut text: Vec<u8>,
        instruction: &Instruction<'a>,
    ) -> Step {
        let mut part = self.text(instruction.argument(1)?)?;
        if self.int(instruction, 2)? != 0 {
            text.make_ascii_lowercase();
            part.make_ascii_lowercase();
        }
        let holds = match operation {
            Text::Contains => part.is_empty() || text.windows(part.len()).any(|it| it == part),
            Text::HasPrefix => text.starts_with(&part),
            Text::HasSuffix => text.ends_with(&part),
            _ => text == part,
        };
        self.conclude(instruction, holds);
        Ok(())
    }

    fn scan(&mut self, text: &[u8], instruction: &Instruction<'a>) -> Step {
        let format = self.text(instruction.argument(1)?)?;
        let targets = instruction.arguments_from(3);
        let fields = scanf::scan(text, &format)?;
        self.memory.work += format.len() as u64;
        let count = fields.as_ref().map_or(-1, |it| it.len() as i32);
        for (index, field) in fields.unwrap_or_default().iter().enumerate() {
            let &target = (targets.get(index)).ok_or_else(|| {
                BadArgument.because("the format reads more values than it has variables")
            })?;
            // Before CLEO 5, a long text runs on into the next variables.
            if field.is_text && (!target.is_text() || self.is_strict()) {
                self.store_text(target, &field.bytes)?;
            } else {
                let address = self.address(target)?;
                let terminator: &[u8] = if field.is_text { &[0] } else { &[] };
                self.memory
                    .write(address, &[&field.bytes, terminator].concat())?;
            }
        }
        self.store(instruction.argument(2)?, count as u32)?;
        self.conclude(instruction, count == targets.len() as i32);
        Ok(())
    }

    pub fn add_label(&mut self, key: &[u8], text: &[u8]) -> Step {
        self.remove_label(key);
        let address = self.memory.allocate_text(text)?;
        self.cleo.labels.insert(key_of(key), address);
        Ok(())
    }

    fn remove_label(&mut self, key: &[u8]) -> bool {
        let address = self.cleo.labels.remove(&key_of(key));
        address.inspect(|&it| self.memory.free(it)).is_some()
    }

    /// CLEO loads the files of its folder `cleo_text` by itself.
    pub fn load_installed_texts(&mut self) -> Step {
        for (file, (name, _)) in self.setup.files.iter().enumerate() {
            let name = name.to_ascii_lowercase();
            let is_installed = name.split(['/', '\\']).any(|it| it == "cleo_text");
            if is_installed && name.ends_with(".fxt") {
                self.apply_fxt(file, true)?;
            }
        }
        Ok(())
    }

    /// Whether any label was added or removed.
    fn apply_fxt(&mut self, file: usize, is_loading: bool) -> Step<bool> {
        let mut has_changed = false;
        for entry in read_fxt(self.text_file(file)?) {
            has_changed |= is_loading || self.remove_label(&entry.key);
            if is_loading {
                self.add_label(&entry.key, &entry.text)?;
            }
        }
        Ok(has_changed)
    }
}
