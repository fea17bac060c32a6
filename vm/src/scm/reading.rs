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
            Some(Role::Goto | Role::GotoIfTrue | Role::GotoIfFalse | Role::Gosub)
                if !instruction.has_plain_label =>
            {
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
