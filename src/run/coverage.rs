//! How often each source line has run, over any number of runs.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use scmc_vm::scm::{Paused, Place, Watcher};

use super::{Run, Session, line_starts};
use crate::Report;
use crate::project::disk::identity;
use crate::report::printable;

#[derive(Default)]
pub(crate) struct Coverage {
    /// For each file, the count of each line that has code.
    files: BTreeMap<PathBuf, BTreeMap<u32, u64>>,
    /// By a file's [`identity`], its path in the first run that had it.
    spellings: BTreeMap<PathBuf, PathBuf>,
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
        let sources = session.scripts.sources.iter();
        let paths: Vec<PathBuf> = sources.map(|(_, it)| self.spelling_of(&it.path)).collect();
        for (place, line) in starts {
            let path = &paths[line.file.0 as usize];
            let lines = self.files.entry(path.clone()).or_default();
            *lines.entry(line.number).or_default() += counter.0[&place];
        }
        outcome
    }

    fn spelling_of(&mut self, path: &Path) -> PathBuf {
        let spelling = self.spellings.entry(identity(path));
        spelling.or_insert_with(|| path.to_owned()).clone()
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
