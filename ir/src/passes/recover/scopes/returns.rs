//! The instructions that leave a function, as statements.

use scmc_dialects::Role;

use super::{Called, Scoper};
use crate::passes::recover::flat::{command_in, int_in};
use crate::*;

impl Scoper<'_> {
    pub(super) fn recover_returns(&mut self, callee: Called, body: &mut Block) {
        let dialect = self.dialect;
        let role_in = |stmt: &Stmt| dialect.command(command_in(stmt)?.0).role;
        let has_subroutines = body
            .iter()
            .any(|it| matches!(role_in(it), Some(Role::Gosub | Role::GosubIfFalse)));
        let (inputs, outputs) = (callee.signature.inputs, callee.signature.outputs);
        let is_native = self.is_native();
        let has_outcomes = !is_native
            && dialect.role(Role::CleoReturnWith).is_some()
            && callee.function.is_some()
            && !has_subroutines;
        let (mut can_fail, mut is_logical) = (false, false);
        for stmt in body {
            let Some((command, args)) =
                command_in(stmt).filter(|_| matches!(&stmt.kind, StmtKind::Do(it) if !it.negated))
            else {
                continue;
            };
            let (first, values) = args
                .split_first()
                .map_or((None, args), |(first, rest)| (int_in(first), rest));
            let exit = match role_in(stmt) {
                _ if Some(command) == self.cleo_return
                    && first == Some(outputs as i32)
                    && values.len() == outputs =>
                {
                    Return::KeepingFlag(values.to_vec())
                }
                Some(Role::CleoReturnWith) if has_outcomes && values.len() == outputs => {
                    match first {
                        Some(1) if outputs > 0 => Return::Values(values.to_vec()),
                        Some(flag @ 0..=1) if outputs == 0 && callee.signature.is_always_tested => {
                            Return::Bool(flag == 1)
                        }
                        _ => continue,
                    }
                }
                Some(Role::Return) if has_outcomes => Return::Nothing,
                Some(Role::Return) if is_native && !has_subroutines => {
                    let cells = (inputs..inputs + outputs)
                        .map(|slot| Value::var(self.cell(callee.scope, slot)).at(Span::NONE));
                    Return::KeepingFlag(cells.collect())
                }
                Some(role @ (Role::ReturnTrue | Role::ReturnFalse))
                    if is_native && outputs == 0 =>
                {
                    Return::Bool(role == Role::ReturnTrue)
                }
                _ => continue,
            };
            can_fail |= exit == Return::Nothing;
            is_logical |= matches!(exit, Return::Bool(_));
            stmt.kind = StmtKind::Return(Box::new(exit));
        }
        if let Some(function) = callee.function {
            let results = &mut self.program.functions[function].results;
            if is_logical {
                *results = Results::Logical;
            } else if can_fail && outputs > 0 {
                *results = Results::Optional(results.values().to_vec());
            }
        }
    }
}
