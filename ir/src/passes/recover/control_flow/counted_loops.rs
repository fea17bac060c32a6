//! REPEAT and `for`: an assignment, then a loop that ends by stepping and testing the same counter.

use super::regions::Shape;
use super::{Builder, Within};
use crate::passes::recover::flat::{int_in, is_var};
use crate::*;

impl Builder<'_> {
    fn assignment(&self, at: usize) -> Option<Assign> {
        match self.flat.action(at)? {
            Action {
                kind: ActionKind::Assign(it),
                negated: false,
                ..
            } => Some((**it).clone()),
            _ => None,
        }
    }

    pub(super) fn counted_loop(
        &mut self,
        at: usize,
        end: usize,
        within: Within,
    ) -> Option<(StmtKind, usize)> {
        let outer = self
            .region_at(self.next_region, at + 1)
            .filter(|it| it.end <= end)?;
        let start = self.assignment(at).filter(|it| it.op == AssignOp::Set)?;
        let (entry_test, index, region) = match outer.shape {
            Shape::If(test) if self.flat.labels[at + 1].is_none() => {
                let inner = self
                    .region_at(self.next_region + 1, test.jump + 1)
                    .filter(|it| it.end == outer.end)?;
                (
                    Some(self.bare_comparison(test)?.clone()),
                    self.next_region + 1,
                    inner,
                )
            }
            _ => (None, self.next_region, outer),
        };
        let Shape::Until(test) = region.shape else {
            return None;
        };
        let step_at = test
            .start
            .checked_sub(1)
            .filter(|&it| it >= region.start && self.flat.labels[test.start].is_none())?;
        let (step, exit) = (
            self.assignment(step_at)?,
            self.bare_comparison(test)?.clone(),
        );
        let counts_down = match step.op {
            AssignOp::Update(BinaryOp::Add) => false,
            AssignOp::Update(BinaryOp::Subtract) => true,
            _ => return None,
        };
        let (counter, ty, first) = (start.target, start.ty, start.value);
        let (tested, last) = if counts_down {
            (exit.right, exit.left)
        } else {
            (exit.left, exit.right)
        };
        if [step.target, tested] != [counter; 2] || [step.ty, exit.ty] != [ty; 2] {
            return None;
        }
        let (left, right) = if counts_down {
            (first, last)
        } else {
            (last, first)
        };
        let has_entry_test = entry_test.is_some();
        let is_repeat = exit.op == CompareOp::GreaterOrEqual
            && (int_in(&first), int_in(&step.value)) == (Some(0), Some(1))
            && !(counts_down || has_entry_test || is_var(&last))
            && int_in(&last).is_none_or(|it| it > 0);
        let is_for = exit.op == CompareOp::Greater
            && has_entry_test == (is_var(&first) || is_var(&last))
            && entry_test.is_none_or(|it| {
                (it.op, it.ty, it.left, it.right) == (CompareOp::GreaterOrEqual, ty, left, right)
            });
        if !is_repeat && !is_for {
            return None;
        }
        self.next_region = index + 1;
        let (body, _) = self.loop_body(
            None,
            region.start..step_at,
            region.end,
            within.region(index),
        );
        let kind = if is_repeat {
            StmtKind::Repeat(Box::new(Repeat {
                counter,
                times: last,
                body,
            }))
        } else {
            StmtKind::For(Box::new(For {
                ty,
                counter,
                first,
                last,
                step: step.value,
                counts_down,
                tests_on_entry: has_entry_test,
                body,
            }))
        };
        Some((kind, region.end))
    }
}
