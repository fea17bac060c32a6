//! The disk, with a record of what a run has read: to protect it from the output, and to watch it.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::SystemTime;
use std::{fs, io};

use scmc_ir::{Files, FolderEntry, PathFinder};

use crate::DiskFiles;
use crate::disk::{or_current, respell_by};

/// A file's size and time, or `None` while it is not there.
pub(crate) type Stamp = Option<(u64, Option<SystemTime>)>;

pub(crate) fn stamp(path: &Path) -> Stamp {
    let metadata = fs::metadata(or_current(path)).ok()?;
    Some((metadata.len(), metadata.modified().ok()))
}

#[derive(Default)]
pub(super) struct Inputs {
    files: Mutex<BTreeMap<PathBuf, Stamp>>,
    folders: Mutex<BTreeMap<PathBuf, Stamp>>,
}

pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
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

/// `path` as the disk spells it, if it is there under another slash or letter case.
pub(super) fn on_disk(path: &Path) -> PathBuf {
    on_disk_by(&mut PathFinder::new(&DiskFiles), path)
}

/// As [`on_disk`], for one of many paths in the same folders.
pub(super) fn on_disk_by(finder: &mut PathFinder<'_>, path: &Path) -> PathBuf {
    let respelled = (!path.exists()).then(|| respell_by(finder, path));
    respelled.flatten().unwrap_or_else(|| path.to_owned())
}
