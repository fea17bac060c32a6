//! Taking statements out: the faulty ones of a new program, and all that a failure does not need.

use crate::tree::{Block, Program, Stmt};

impl Program {
    /// A program for which `fails` still holds, and from which no single statement can be taken.
    #[must_use]
    pub fn shrink(&self, mut fails: impl FnMut(&Self) -> bool) -> Self {
        let mut smallest = self.clone();
        let (mut position, mut has_shrunk) = (0, false);
        loop {
            let mut candidate = smallest.clone();
            let mut positions = 0..;
            if !candidate.remove_first(&mut |_| positions.next() == Some(position)) {
                if !std::mem::take(&mut has_shrunk) {
                    return smallest;
                }
                position = 0;
            } else if candidate.evaluate().is_ok() && fails(&candidate) {
                (smallest, has_shrunk) = (candidate, true);
            } else {
                position += 1;
            }
        }
    }

    pub(crate) fn remove_faults(&mut self) {
        while let Err(culprit) = self.evaluate().map_err(std::ptr::from_ref) {
            let is_removed = self.remove_first(&mut |stmt| std::ptr::eq(stmt, culprit));
            assert!(is_removed, "a function's last statement cannot fail");
        }
    }

    /// A function keeps its last statement, which is its way out.
    fn remove_first(&mut self, is_it: &mut impl FnMut(&Stmt) -> bool) -> bool {
        remove_in(&mut self.body, 0, is_it)
            || (self.functions.iter_mut()).any(|it| remove_in(&mut it.body, 1, is_it))
    }
}

fn remove_in(block: &mut Block, kept: usize, is_it: &mut impl FnMut(&Stmt) -> bool) -> bool {
    for index in 0..block.len().saturating_sub(kept) {
        if is_it(&block[index]) {
            block.remove(index);
            return true;
        }
        let is_inside = match &mut block[index] {
            Stmt::If(_, then, otherwise) => [then]
                .into_iter()
                .chain(otherwise)
                .any(|it| remove_in(it, 0, is_it)),
            Stmt::Loop(_, body) => remove_in(body, 0, is_it),
            Stmt::Switch(_, cases) => cases.iter_mut().any(|it| remove_in(&mut it.body, 0, is_it)),
            _ => false,
        };
        if is_inside {
            return true;
        }
    }
    false
}
