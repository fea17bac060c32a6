//! Switches, as a jump table or as a chain of comparisons.

use scmc_ir::Switch;
use scmc_ir::analysis::Mark;
use scmc_ir::plan::{self, Arm, Chain};

use super::emitter::Emitter;
use super::operands::Arg;
use crate::codes;

impl<'p> Emitter<'p> {
    pub fn switch(&mut self, it: &'p Switch) {
        let arms = plan::arms(it);
        // The end counts as one more start.
        let starts: Vec<Mark> = (0..=arms.len()).map(|_| self.fresh()).collect();
        let end = starts[arms.len()];
        self.switch_ends.push(end);
        if plan::is_jump_table(it, self.program, self.dialect) {
            self.with_scratch(|this| this.jump_table(it, &arms, &starts));
            for (arm, &start) in arms.iter().zip(&starts) {
                self.place(start);
                self.block(arm.body);
            }
        } else {
            self.chain(it, &arms, &starts);
        }
        self.switch_ends.pop();
        self.place(end);
    }

    fn jump_table(&mut self, it: &Switch, arms: &[Arm<'p>], starts: &[Mark]) {
        let (subject, span) = (self.lower(&it.subject), self.span);
        let address = |arm: usize| Arg::Label(starts[arm], span);
        let mut entries = Vec::new();
        for (index, arm) in arms.iter().enumerate() {
            for value in &arm.values {
                let number = self.lower(value).int().unwrap_or(0);
                entries.push((number, [Arg::Int(number), address(index)]));
            }
        }
        if let Some(limit) = self.dialect.limits().switch_cases
            && let Some(excess) = arms.iter().flat_map(|arm| &arm.values).nth(limit as usize)
        {
            let (count, title) = (entries.len(), self.dialect.title());
            let message = format!("the switch has {count} cases, and {title} holds {limit}");
            let related = (excess.span, "the first that does not fit".to_owned());
            self.error(codes::TOO_MANY_CASES, span, message)
                .related
                .push(related);
        }
        let default = arms.iter().position(|arm| arm.is_default).map(address);
        plan::jump_table(subject, entries, default, address(arms.len()), self);
    }

    fn chain(&mut self, it: &Switch, arms: &[Arm<'p>], starts: &[Mark]) {
        let chain = Chain::of(it.shape, arms, self.dialect);
        for link in &chain.links {
            let (arm, start, next_test) = (&arms[link.arm], starts[link.arm], self.fresh());
            self.span = arm.span;
            let tests = plan::case_tests(it, &arm.values, self.dialect);
            for test in &tests {
                self.test(test, if test.inverted { start } else { next_test });
            }
            if link.is_tested && tests.is_empty() {
                self.goto(next_test);
            }
            self.place(start);
            self.block(&arm.body[..link.length]);
            if let Some(next) = link.next {
                self.goto(starts[next]);
            }
            self.place(next_test);
        }
        if let Some(default) = chain.shared_default {
            self.goto(starts[default]);
        }
    }
}
