//! A store happens after its right side, and its subscript is worked out then.

use scmc_ir::{ActionKind, Block, Operand, Span};
use smallvec::SmallVec;

use super::failures::{guard, has_guard};
use super::order::{Changes, Read};
use super::{Lowerer, Operands};
use crate::syntax::Item;

/// A variable left of `=`, with the code that computes its subscript.
pub(super) struct Target {
    pub operand: Operand,
    pub code: Block,
}

pub(super) type Targets = SmallVec<[Target; 1]>;

impl<'a> Lowerer<'a> {
    /// Takes the code from `start` on out of the prelude, to run later.
    pub(super) fn postponed(&mut self, operand: Operand, start: usize) -> Target {
        let code = self.prelude.split_off(start);
        if !code.is_empty() {
            self.hold_temporaries();
        }
        Target { operand, code }
    }

    pub(super) fn assignment_to(
        &mut self,
        mut targets: Targets,
        sign: &Item,
        value: &'a [Item],
        span: Span,
    ) -> Option<ActionKind> {
        let operands: Operands = targets.iter().map(|it| it.operand).collect();
        let kind = self.assignment(&operands, sign, value, span)?;
        let [only] = &mut targets[..] else {
            return match targets.iter().all(|it| it.code.is_empty()) {
                true => Some(kind),
                false => self.store_in_turn(kind, targets, span),
            };
        };
        if only.code.is_empty() {
            return Some(kind);
        }
        let is_plain = self.changes_of(&only.code) == Changes::Nothing && !has_guard(&only.code);
        let mut action = kind.at(span);
        let inputs: Vec<&mut Operand> = match &mut action.kind {
            ActionKind::Assign(it) => vec![&mut it.value],
            ActionKind::Compute(it) => vec![&mut it.left, &mut it.right],
            ActionKind::Command { .. } | ActionKind::Opcode(_) if is_plain => Vec::new(),
            _ => return self.store_in_turn(action.kind, targets, span),
        };
        let position = self.prelude.len();
        self.prelude.append(&mut only.code);
        for input in inputs {
            let operand = *input;
            *input = self.as_read(Read { operand, position });
        }
        Some(action.kind)
    }

    /// Runs a call or a command into temporaries, and stores those from left to right.
    fn store_in_turn(
        &mut self,
        kind: ActionKind,
        targets: Targets,
        span: Span,
    ) -> Option<ActionKind> {
        let results: Vec<Operand> = targets.iter().map(|it| self.stand_in(it.operand)).collect();
        let mut action = kind.at(span);
        action.each_operand_mut(|operand| {
            if let Some(index) = targets.iter().position(|it| it.operand == *operand) {
                *operand = results[index];
            }
        });
        // A condition is as true as its call or command, and the stores have to depend on that.
        match self.is_tested && self.sets_flag(&action) {
            true => self.prelude.push(guard(action)),
            false => self.run_ahead(action),
        }
        let mut last: Option<ActionKind> = None;
        for (Target { operand, mut code }, result) in targets.into_iter().zip(results) {
            self.prelude.extend(last.map(|it| it.at(span).into()));
            self.prelude.append(&mut code);
            last = Some(self.plain_copy(operand, result));
        }
        last
    }
}
