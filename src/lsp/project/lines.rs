//! Where the lines of a compiled text stand in the editor, if lines were left out or added since.

/// The default leaves every line where it is. Lines count from 0.
#[derive(Clone, Default)]
pub(super) struct Lines {
    /// In order. Each lasts until the next.
    runs: Vec<Run>,
}

#[derive(Clone, Copy, Default)]
struct Run {
    compiled: usize,
    shown: usize,
}

impl Lines {
    pub fn is_plain(&self) -> bool {
        self.runs.is_empty()
    }

    /// Places a line, and those that follow it.
    pub fn place(&mut self, compiled: usize, shown: usize) {
        self.runs.push(Run { compiled, shown });
    }

    /// After both texts have got `count` more lines, somewhere in the run that shows `line`.
    pub fn grown(&self, line: usize, count: isize) -> Self {
        let mut grown = self.clone();
        for run in grown.runs.iter_mut().filter(|it| it.shown > line) {
            run.compiled = run.compiled.saturating_add_signed(count);
            run.shown = run.shown.saturating_add_signed(count);
        }
        grown
    }

    pub fn shown(&self, compiled: usize) -> usize {
        let run = self.last_run(|it| it.compiled <= compiled);
        run.shown + (compiled - run.compiled)
    }

    pub fn compiled(&self, shown: usize) -> usize {
        let run = self.last_run(|it| it.shown <= shown);
        run.compiled + (shown - run.shown)
    }

    fn last_run(&self, has_begun: impl Fn(&Run) -> bool) -> Run {
        let begun = &self.runs[..self.runs.partition_point(has_begun)];
        begun.last().copied().unwrap_or_default()
    }
}
