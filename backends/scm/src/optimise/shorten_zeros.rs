//! Writes 0.0 as the integer 0, which has the same bits and is shorter.
//!
//! Only for the game's own commands, as CLEO's look at an operand's type.

use scmc_dialects::{ParamKind, Role};

use super::code::Code;
use super::effect::Effect;
use crate::binary::{Decoder, Encoding, Operand};

pub fn shorten_zeros(code: &mut Code<'_>) {
    if Encoding::of(code.dialect).is_packed {
        return;
    }
    for index in 0..code.steps.len() {
        let step = &code.steps[index];
        // Its label comes first, and so does not move.
        let movable_labels = usize::from(matches!(step.effect, Effect::Start { .. }));
        if !step.is_fixed
            && !matches!(step.effect, Effect::Data | Effect::MayReturn)
            && step.labels.len() <= movable_labels
            && let Some(shorter) = shortened(code, &code.bytes[step.bytes.clone()])
        {
            code.rewrite(index, &shorter);
        }
    }
}

fn shortened(code: &Code<'_>, bytes: &[u8]) -> Option<Vec<u8>> {
    bytes.windows(2).find(|pair| *pair == [0, 0])?;
    let encoding = Encoding::of(code.dialect);
    let instruction = Decoder::new(code.dialect).decode(bytes, 0).ok()?;
    let command =
        Some(code.dialect.command(instruction.command)).filter(|it| it.extension.is_none())?;
    let copies_bits = matches!(
        command.role,
        Some(Role::StartScript | Role::StartStreamedScript)
    );
    let mut shorter = bytes[..2].to_vec();
    for (index, &operand) in instruction.operands.iter().enumerate() {
        let is_zero = matches!(operand, Operand::Float { value, .. } if value.to_bits() == 0)
            && (copies_bits
                || command
                    .param(index)
                    .is_some_and(|it| it.kind == ParamKind::Float));
        encoding
            .write(
                if is_zero { encoding.int(0) } else { operand },
                &mut shorter,
            )
            .ok()?;
    }
    shorter.extend(instruction.is_terminated.then_some(0));
    (shorter.len() < bytes.len()).then_some(shorter)
}
