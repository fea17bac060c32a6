//! A short cut for most instructions: from the bytes straight to a statement.

use scmc_dialects::{ParamKind, Role};
use scmc_ir::{Action, ActionKind, Span, StmtKind, Value};

use super::code::{UnitRaiser, fits};
use crate::binary::{Decoder, NOT, Operand};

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
        let mut candidates = self.dialect.commands_with_opcode(word & !NOT);
        let command = self.dialect.command(candidates.next()?);
        let is_special = command.extension.is_some()
            || command.is_variadic()
            || matches!(command.role, Some(Role::Call | Role::CallNot))
            || negated
                && matches!(
                    command.role,
                    Some(Role::Goto | Role::Gosub | Role::GosubFile)
                );
        if is_special || candidates.next().is_some() {
            return None;
        }
        let is_goto = command.role == Some(Role::Goto);
        let mut args = Vec::with_capacity(if is_goto { 0 } else { command.params.len() });
        for param in command.params {
            use ParamKind::{Constant, Float, Int, Label};
            if !matches!(param.kind, Int | Float | Label | Constant) {
                return None;
            }
            let value = match decoder.tagged_operand(code, &mut at)? {
                Operand::Text { .. } => return None,
                operand => self.operand(operand, Some(param))?,
            };
            match value {
                Value::Label(label) if is_goto && command.params.len() == 1 => {
                    return Some((StmtKind::Goto(label), at as u32));
                }
                Value::Int(..) if param.kind == Label => return None,
                _ if !fits(&command, value, param) => return None,
                _ => args.push(value.at(Span::NONE)),
            }
        }
        let kind = ActionKind::Command {
            command: command.id,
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
}
