//! Formatting, scanning and comparing text, and the table of text labels.

use scmc_dialects::ParamKind;

use super::printf::{self, Need};
use super::scanf;
use crate::FaultKind::{BadArgument, Limit};
use crate::Value;
use crate::outcome::Step;
use crate::scm::code::{Argument, Instruction};
use crate::scm::machine::Machine;
use crate::scm::operation::Text;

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
                let has_changed = self.apply_fxt(&text, operation == Text::LoadFxt)?;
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

    /// Whether any label was added or removed.
    fn apply_fxt(&mut self, path: &[u8], is_loading: bool) -> Step<bool> {
        let Some(file) = self.file_named(path) else {
            return Ok(false);
        };
        let (name, bytes) = self.setup.files[file];
        if bytes.len() > 1 << 20 {
            return Err(Limit.because(format!("{name} has more than 1 MiB of text")));
        }
        self.memory.work += bytes.len() as u64 / 8;
        let mut has_changed = false;
        for line in bytes.split(|&it| it == b'\n').map(<[u8]>::trim_ascii) {
            let is_comment = line.starts_with(b"#") || line.starts_with(b"//");
            let Some(gap) = line
                .iter()
                .position(u8::is_ascii_whitespace)
                .filter(|_| !is_comment)
            else {
                continue;
            };
            has_changed |= is_loading || self.remove_label(&line[..gap]);
            if is_loading {
                self.add_label(&line[..gap], line[gap..].trim_ascii())?;
            }
        }
        Ok(has_changed)
    }
}
