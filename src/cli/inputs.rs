//! The disk, with a record of what a run has read: to protect it from the output, and to watch it.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::{fs, io};

use scmc_ir::{Files, FolderEntry};

use crate::DiskFiles;
use crate::project::stamps::{Stamp, lock, stamp};

#[derive(Default)]
pub(super) struct Inputs {
    files: Mutex<BTreeMap<PathBuf, Stamp>>,
    folders: Mutex<BTreeMap<PathBuf, Stamp>>,
}

impl Inputs {
    /// Counts a file as an input without reading it.
    pub fn note(&self, path: &Path) {
        let stamp = stamp(path);
        lock(&self.files).entry(path.to_owned()).or_insert(stamp);
    }

    /// Whether `path` is an input, under any name.
    pub fn contains(&self, path: &Path) -> bool {
        let wanted = stamp(path);
        let is_same = |input: &Path| fs::canonicalize(input).ok() == fs::canonicalize(path).ok();
        let files = lock(&self.files);
        wanted.is_some()
            && (files.iter()).any(|(input, stamp)| {
                (*stamp == wanted || input.file_name() == path.file_name()) && is_same(input)
            })
    }

    /// Forgets the changes to folders so far, which are the build's own output.
    pub fn settle(&self) {
        for (folder, known) in lock(&self.folders).iter_mut() {
            *known = stamp(folder);
        }
    }

    pub fn have_changed(&self) -> bool {
        [&self.files, &self.folders]
            .iter()
            .any(|record| lock(record).iter().any(|(path, old)| stamp(path) != *old))
    }
}

impl Files for Inputs {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.note(path);
        DiskFiles.read(path)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<FolderEntry>> {
        lock(&self.folders).insert(folder.to_owned(), None);
        DiskFiles.list(folder)
    }
}
