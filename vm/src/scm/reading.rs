//! Stops at an instruction that the decoder can read, but the game or its CLEO cannot.

use scmc_dialects::{CleoKind, Dialect, Role};
use scmc_scm::binary::{self, Encoding, Operand};

use super::code::Instruction;
use super::machine::Machine;
use crate::FaultKind::{BadArgument, BadInstruction, BadJump};
use crate::outcome::Step;

pub(super) fn check_operands(decoded: &binary::Instruction<'_>, dialect: &Dialect) -> Step {
    if matches!(decoded.role, Some(Role::Call | Role::CallNot)) {
        check_call(&decoded.operands, dialect)?;
    }
    match decoded.misreadings(dialect).next() {
        Some((index, misreading)) => {
            let (name, title) = (dialect.command(decoded.command).name, dialect.title());
            let (number, cause) = (index + 1, misreading.cause());
            let message = format!("{title} misreads operand {number}: {name} {cause}");
            Err(BadArgument.because(message))
        }
        None => Ok(()),
    }
}

fn is_plain_jump(role: Option<Role>) -> bool {
    use Role::*;
    matches!(role, Some(Goto | GotoIfTrue | GotoIfFalse | Gosub))
}

/// CLEO for Android, the PSP and the PS2 reads a jump itself. It takes type 1 for a label of four
/// bytes also in LCS and VCS, where the game would take it for a zero.
pub(super) fn read_label_as_cleo(decoded: &mut binary::Instruction<'_>, bytes: &[u8]) {
    if is_plain_jump(decoded.role)
        && let [_, _, 1, a, b, c, d, ..] = *bytes
        && let [label] = &mut decoded.operands[..]
    {
        let value = i32::from_le_bytes([a, b, c, d]);
        *label = Operand::Int { value, size: 4 };
        decoded.end = 7;
    }
}

fn check_call(operands: &[Operand<'_>], dialect: &Dialect) -> Step {
    let count = |index: usize| operands.get(index).and_then(|it| it.int()).unwrap_or(0) as usize;
    let (inputs, results, most) = (count(0), count(1), dialect.call_results());
    if results > most {
        let message = format!("a CALL returns at most {most} values, not {results}");
        return Err(BadInstruction.because(message));
    }
    // The word that a CALL pushes has one byte for the length of its label and inputs.
    let (encoding, mut bytes) = (Encoding::of(dialect), Vec::new());
    for &operand in operands.iter().skip(3).take(1 + inputs) {
        (encoding.write(operand, &mut bytes)).map_err(|problem| BadInstruction.because(problem))?;
    }
    if bytes.len() > 255 {
        return Err(BadInstruction.because("the label and inputs of a CALL take over 255 bytes"));
    }
    Ok(())
}

impl Machine<'_> {
    /// Whether CLEO for Android, the PSP or the PS2 runs the current script.
    pub fn is_portable_script(&self) -> bool {
        self.dialect.cleo_kind() == CleoKind::Portable && self.script().kind.is_custom
    }

    /// For each instruction of such a script.
    pub fn check_portable(&mut self, instruction: &Instruction<'_>) -> Step {
        let (name, role) = (instruction.command.name, instruction.command.role);
        match role {
            _ if is_plain_jump(role) && !instruction.has_plain_label => {
                let message = format!("this CLEO closes the game if {name} has no plain label");
                Err(BadJump.because(message))
            }
            Some(Role::SwitchStart | Role::SwitchContinued) => {
                let message = "a switch table jumps astray in a script that this CLEO runs";
                Err(BadJump.because(message))
            }
            Some(Role::Call | Role::CallNot) => {
                Err(BadInstruction.because("CALL does not work in a CLEO script"))
            }
            _ => {
                if self.dialect.returns_through_game(instruction.command.id) {
                    let message = format!("{name} may take this script's GOSUB for a CALL");
                    let help = "set the result with a comparison, and use RETURN";
                    self.warn(*BadJump.because(message).with_help(help));
                }
                Ok(())
            }
        }
    }
}
