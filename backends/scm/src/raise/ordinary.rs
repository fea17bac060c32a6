//! A short cut for most instructions: from the bytes straight to a statement.

use std::sync::OnceLock;

use scmc_dialects::{CommandId, Dialect, ParamKind, Role};
use scmc_ir::{Action, ActionKind, Span, StmtKind, Value};

use super::code::{UnitRaiser, fits};
use crate::binary::{Cell, Common, Decoder, NOT, Operand, read_common};

/// Those from here on belong to plugins, and take the long way.
const OPCODES: usize = 0x0B00;

/// A command that may take the short cut.
#[derive(Clone, Copy)]
struct Form {
    command: CommandId,
    is_goto: bool,
    can_be_negated: bool,
}

/// By opcode, each worked out when it is first met.
pub struct Forms(Vec<OnceLock<Option<Form>>>);

impl Forms {
    pub fn new() -> Self {
        Self(vec![OnceLock::new(); OPCODES])
    }

    #[inline]
    fn get(&self, opcode: u16, dialect: &Dialect) -> Option<Form> {
        *(self.0.get(usize::from(opcode))?).get_or_init(|| form_of(opcode, dialect))
    }
}

fn form_of(opcode: u16, dialect: &Dialect) -> Option<Form> {
    use ParamKind::{Constant, Float, Int, Label};
    let mut candidates = dialect.commands_with_opcode(opcode);
    let command = dialect.command(candidates.next()?);
    let is_ordinary = command.extension.is_none()
        && !command.is_variadic()
        && !matches!(command.role, Some(Role::Call | Role::CallNot))
        && candidates.next().is_none()
        && (command.params.iter()).all(|it| matches!(it.kind, Int | Float | Label | Constant));
    is_ordinary.then_some(Form {
        command: command.id,
        is_goto: command.role == Some(Role::Goto) && command.params.len() == 1,
        can_be_negated: !matches!(
            command.role,
            Some(Role::Goto | Role::Gosub | Role::GosubFile)
        ),
    })
}

impl<'a> UnitRaiser<'_, 'a> {
    /// The statement and the offset after it, for one of the game's own commands that has only
    /// numbers, variables and sound labels. Where it gives up, it has named nothing that the long
    /// way will not.
    #[inline]
    pub fn ordinary(
        &mut self,
        decoder: &Decoder<'_>,
        code: &'a [u8],
        offset: u32,
    ) -> Option<(StmtKind, u32)> {
        if self.encoding.is_packed {
            return None;
        }
        let word = u16::from_le_bytes(*code[offset as usize..].first_chunk()?);
        let (mut at, negated) = (offset as usize + 2, word & NOT != 0);
        let form = self.input.forms.get(word & !NOT, self.dialect)?;
        if negated && !form.can_be_negated {
            return None;
        }
        let params = self.dialect.params_of(form.command);
        let mut args = Vec::with_capacity(if form.is_goto { 0 } else { params.len() });
        for param in params {
            let is_label = param.kind == ParamKind::Label;
            let value = match read_common(self.encoding, &code[at..]) {
                Some((operand, size)) => {
                    at += size;
                    self.common(operand, is_label)?
                }
                None => match decoder.tagged_operand(code, &mut at)? {
                    Operand::Text { .. } => return None,
                    operand => self.operand(operand, Some(param))?,
                },
            };
            match value {
                Value::Label(label) if form.is_goto => {
                    return Some((StmtKind::Goto(label), at as u32));
                }
                Value::Int(..) if is_label => return None,
                _ if !fits(value, param, false) => return None,
                _ => args.push(value.at(Span::NONE)),
            }
        }
        let kind = ActionKind::Command {
            command: form.command,
            args,
        };
        Some((
            StmtKind::Do(Action {
                kind,
                negated,
                span: Span::NONE,
            }),
            at as u32,
        ))
    }

    #[inline(always)]
    fn common(&mut self, operand: Common, is_label: bool) -> Option<Value> {
        Some(match operand {
            Common::Long(value) if is_label => Value::Label(self.label(value)?),
            // Only a label is ever wider than its value needs.
            Common::Long(value) if i16::try_from(value).is_ok() => return None,
            Common::Short(value) | Common::Long(value) => Value::int(value),
            Common::Float(value) => Value::Float(value),
            Common::Global(offset) => Value::var(self.var(Cell::Global(offset), None, None)),
            Common::Local(slot) => Value::var(self.var(Cell::Local(slot), None, None)),
        })
    }
}
