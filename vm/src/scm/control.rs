//! The commands by which a script names, finds and ends scripts, and asks about its own state.

use scmc_scm::binary::UnitId;

use super::code::Instruction;
use super::machine::{Machine, Next};
use super::operation::Control;
use super::script::Script;
use super::starting::NAME_OFFSET;
use crate::FaultKind::StackUnderflow;
use crate::outcome::Step;

impl<'a> Machine<'a> {
    /// As the game compares it, and safe to print as one word.
    fn script_name(&mut self, instruction: &Instruction<'a>) -> Step<String> {
        let text = self.text(instruction.argument(0)?)?;
        let shown = |&byte: &u8| match byte {
            b'!'..=b'~' => char::from(byte.to_ascii_lowercase()),
            _ => '?',
        };
        Ok(text.iter().take(8).map(shown).collect())
    }

    pub fn name_script(&mut self, instruction: &Instruction<'a>) -> Step {
        let name = self.script_name(instruction)?;
        self.write_padded(self.script().address + NAME_OFFSET, name.as_bytes(), 8)?;
        self.script_mut().name = if name.is_empty() { "?".into() } else { name };
        Ok(())
    }

    /// The living scripts that `is_wanted` picks, newest first.
    fn scripts_where(&mut self, is_wanted: impl Fn(&Script<'a>) -> bool) -> Vec<usize> {
        self.memory.work += self.order.len() as u64 / 4;
        let slots = self.order.iter().rev().copied();
        slots
            .filter(|&slot| is_wanted(&self.scripts[slot]))
            .collect()
    }

    pub fn control(&mut self, control: Control, instruction: &Instruction<'a>) -> Step<Next> {
        match control {
            Control::SetFlag(result) => self.conclude(instruction, result),
            Control::ReturnIfTrue | Control::ReturnTrueIfTrue if !self.script().condition.flag => {}
            Control::ReturnIfTrue => self.return_from_gosub()?,
            Control::ReturnTrueIfTrue => {
                // Despite its name.
                self.conclude(instruction, false);
                self.return_from_gosub()?;
            }
            Control::DeclareMissionFlag => {
                self.missions.flag = Some(self.address(instruction.argument(0)?)?);
            }
            Control::SetDeathArrestState => {
                self.script_mut().checks_death_arrest = self.int(instruction, 0)? == 1;
            }
            Control::HasDeathArrestRun => {
                self.conclude(instruction, self.script().has_death_arrest_run);
            }
            Control::FailMission => self.missions.failing_frame = self.frame.saturating_add(1),
            Control::IsMission => self.conclude(instruction, self.script().kind.is_mission),
            Control::TerminateNamed { is_custom } => {
                let name = self.script_name(instruction)?;
                let named =
                    self.scripts_where(|it| it.name == name && it.kind.is_custom == is_custom);
                if instruction.command.is_condition {
                    self.conclude(instruction, !named.is_empty());
                }
                named.into_iter().for_each(|slot| self.terminate(slot));
                // A game script that names itself still runs to its next WAIT.
                if is_custom && !self.script().is_alive {
                    return Ok(Next::Yield);
                }
            }
            Control::StartCustom { is_mission } => self.start_custom(is_mission, instruction)?,
            Control::CountStreamed => {
                let id = UnitId::Streamed(self.int(instruction, 0)? as u32);
                let unit = self.code.find(None, id);
                let count = self
                    .scripts_where(|it| unit.is_some() && it.base == unit)
                    .len();
                self.store(instruction.argument(1)?, count as u32)?;
            }
            Control::CountArguments => {
                let frame = (self.script().functions.last())
                    .ok_or_else(|| StackUnderflow.because("the script is not in a function"))?;
                self.store(instruction.argument(0)?, frame.inputs as u32)?;
            }
            Control::ThisScript => self.store(instruction.argument(0)?, self.script().address)?,
            Control::NewestScript => {
                let newest = self.order.last().copied().unwrap_or(self.current);
                self.store(instruction.argument(0)?, self.scripts[newest].address)?;
            }
            Control::ScriptNamed => {
                let name = self.script_name(instruction)?;
                let found = self.scripts_where(|it| it.name == name).first().copied();
                let address = found.map_or(0, |slot| self.scripts[slot].address);
                self.store(instruction.argument(1)?, address)?;
                if self.dialect.cleo() != Some(4) {
                    self.conclude(instruction, found.is_some());
                }
            }
            Control::IsScriptRunning | Control::TerminateScript => {
                let address = self.int(instruction, 0)? as u32;
                let found = self.scripts_where(|it| it.address == address).pop();
                if control == Control::IsScriptRunning {
                    self.conclude(instruction, found.is_some());
                } else if let Some(slot) = found {
                    self.terminate(slot);
                    if slot == self.current {
                        return Ok(Next::Yield);
                    }
                }
            }
        }
        Ok(Next::Continue)
    }
}
