//! One line of code: an expression where that reads back as the same instruction, else a command.

use scmc_ir::plan::operator_command;
use scmc_ir::{Action, ActionKind};

use super::{Line, Printer, attempt, push};

pub fn push_negation(line: &mut Line, is_negated: bool) {
    if is_negated {
        push(line, "NOT ");
    }
}

impl Printer<'_> {
    /// Appends nothing for an action with no code. One that cannot be written leaves a comment.
    pub(super) fn action(&mut self, line: &mut Line, action: &Action, is_condition: bool) {
        match action.kind {
            ActionKind::Empty => {}
            ActionKind::Invalid => self.out.commented_out(action.span),
            _ => {
                if attempt(line, |line| self.instruction(line, action, is_condition)).is_none() {
                    self.cannot_say(action.span, "this operation");
                    self.out.commented_out(action.span);
                }
            }
        }
    }

    fn instruction(&self, line: &mut Line, action: &Action, is_condition: bool) -> Option<()> {
        match &action.kind {
            ActionKind::Command { command, args } => {
                push_negation(line, action.negated);
                self.launch(line, action)
                    .or_else(|| {
                        attempt(line, |line| {
                            self.with_model(line, *command, args, is_condition)
                        })
                    })
                    .unwrap_or_else(|| self.command(line, *command, args));
            }
            ActionKind::Opcode(it) => {
                push_negation(line, action.negated);
                self.by_number(line, it.number, it.is_variadic, &it.args, it.command);
            }
            ActionKind::Call(call) => {
                push_negation(line, action.negated);
                self.call(line, call)?;
            }
            _ => {
                if attempt(line, |line| self.expression(line, action, is_condition)).is_none() {
                    let spelled = operator_command(action, self.program, self.dialect)?;
                    push_negation(line, spelled.negated);
                    self.command(line, spelled.command, &spelled.args);
                }
            }
        }
        Some(())
    }
}
