//! The steps of one frame, and the ways between them.

use rustc_hash::FxHashSet;
use scmc_ir::Span;

use super::steps::{Code, Mark, Step};
use crate::binary::Op;

pub struct Flow<'c> {
    pub code: &'c Code,
    pub entry: usize,
    /// The steps that control can reach, in the order of the source.
    pub reached: Vec<usize>,
    /// The steps that are a GOSUB.
    pub gosubs: Vec<usize>,
}

impl<'c> Flow<'c> {
    pub fn from(code: &'c Code, entry: usize) -> Self {
        let mut flow = Self {
            code,
            entry,
            reached: Vec::new(),
            gosubs: Vec::new(),
        };
        let (mut seen, mut waiting) = (FxHashSet::default(), vec![entry]);
        while let Some(index) = waiting.pop() {
            if seen.insert(index) {
                flow.reached.push(index);
                flow.successors(index, &mut waiting);
                if matches!(code.steps[index].0, Step::Gosub(_)) {
                    flow.gosubs.push(index);
                    waiting.push(index + 1);
                }
            }
        }
        flow.reached.sort_unstable();
        flow.gosubs.sort_unstable();
        flow
    }

    pub fn steps(&self) -> impl Iterator<Item = &'c (Step, Span)> {
        let code = self.code;
        self.reached.iter().map(move |&index| &code.steps[index])
    }

    /// Without the ways back from a GOSUB.
    pub fn successors(&self, index: usize, found: &mut Vec<usize>) {
        let step_of = |mark: Mark| self.code.marks[mark.0];
        match self.code.steps[index].0 {
            Step::Jump(Op::Jump, mark) | Step::Gosub(mark) => found.extend(step_of(mark)),
            Step::Jump(_, mark) => found.extend(step_of(mark).into_iter().chain([index + 1])),
            Step::Resume | Step::Return(_) | Step::Terminate | Step::End => {}
            _ => found.push(index + 1),
        }
    }

    /// The steps that run first, once and in order, before anything that could read a global.
    pub fn opening(&self) -> impl Iterator<Item = &'c Step> {
        let steps = self.code.steps[self.entry..].iter().map(|it| &it.0);
        (steps.filter(|it| !matches!(it, Step::Mark(_))))
            .take_while(|it| {
                matches!(
                    it,
                    Step::Plain(..)
                        | Step::Variable(_)
                        | Step::Destination(_)
                        | Step::Written(_)
                        | Step::Temporary(..)
                )
            })
            .take_while(|it| !matches!(it, Step::Plain(Op::SetState, _)))
    }
}
