//! How often each source line has run, over any number of runs.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::ops::ControlFlow;
use std::path::PathBuf;

use rustc_hash::FxHashMap;
use scmc_vm::scm::{Paused, Place, Watcher};

use super::{Run, Session, line_starts};
use crate::Report;
use crate::report::printable;

#[derive(Default)]
pub(crate) struct Coverage {
    /// For each file, the count of each line that has code.
    files: BTreeMap<PathBuf, BTreeMap<u32, u64>>,
}

struct Counter(FxHashMap<Place, u64>);

impl Watcher for Counter {
    fn step(&mut self, run: &mut Paused<'_, '_>) -> ControlFlow<()> {
        if let Some(count) = self.0.get_mut(&run.place()) {
            *count += 1;
        }
        ControlFlow::Continue(())
    }
}

impl Coverage {
    /// Runs the session. What ran before a fault counts too.
    pub fn measure(&mut self, session: &Session) -> Result<Run, Report> {
        let starts = line_starts(&session.scripts);
        let mut counter = Counter(starts.keys().map(|&place| (place, 0)).collect());
        let outcome = session.watch("--coverage", &mut counter);
        for (place, line) in starts {
            let path = &session.scripts.sources[line.file].path;
            let lines = self.files.entry(path.clone()).or_default();
            *lines.entry(line.number).or_default() += counter.0[&place];
        }
        outcome
    }

    pub fn lines(&self) -> usize {
        self.files.values().map(BTreeMap::len).sum()
    }

    pub fn lines_run(&self) -> usize {
        self.files.values().map(count_run).sum()
    }

    pub fn to_lcov(&self) -> String {
        let mut text = String::new();
        for (path, lines) in &self.files {
            let path = printable(&path.to_string_lossy()).replace('\n', " ");
            _ = writeln!(text, "TN:\nSF:{path}");
            for (number, count) in lines {
                _ = writeln!(text, "DA:{number},{count}");
            }
            let (found, run) = (lines.len(), count_run(lines));
            _ = writeln!(text, "LF:{found}\nLH:{run}\nend_of_record");
        }
        text
    }
}

fn count_run(lines: &BTreeMap<u32, u64>) -> usize {
    lines.values().filter(|&&count| count > 0).count()
}
