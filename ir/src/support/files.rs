//! The one way in which files reach the library crates.

use std::collections::BTreeMap;
use std::io;
use std::path::{Component, Path, PathBuf};

use rustc_hash::FxHashMap;

use scmc_dialects::name_readings;

/// The disk, an editor's buffers, or a test's fixtures.
pub trait Files: Sync {
    /// Refuses a file of more than [`MAX_FILE_SIZE`] bytes.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// What a folder holds, sorted by name. The empty path is the current folder.
    fn list(&self, folder: &Path) -> io::Result<Vec<FolderEntry>>;
}

/// Far above any real source, and low enough for a [`crate::Span`].
pub const MAX_FILE_SIZE: usize = 256 << 20;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct FolderEntry {
    /// The listed folder, joined with the entry's name.
    pub path: PathBuf,
    pub is_folder: bool,
}

/// Finds `written` below `folder` as Windows would: with either slash, in any letter case and in
/// any code page.
pub fn find_path(files: &dyn Files, folder: &Path, written: &str) -> Option<PathBuf> {
    PathFinder::new(files).find(folder, written)
}

/// [`find_path`] for many paths, with each folder listed once.
pub struct PathFinder<'f> {
    files: &'f dyn Files,
    /// Each folder's entries, by their names in lower case.
    listed: FxHashMap<PathBuf, FxHashMap<String, Vec<PathBuf>>>,
}

impl<'f> PathFinder<'f> {
    pub fn new(files: &'f dyn Files) -> Self {
        let listed = FxHashMap::default();
        Self { files, listed }
    }

    pub fn find(&mut self, folder: &Path, written: &str) -> Option<PathBuf> {
        let written = written.replace('\\', "/");
        let mut found = folder.to_path_buf();
        for part in Path::new(&written).components() {
            match part {
                Component::CurDir => {}
                Component::ParentDir if found.file_name().is_some() => {
                    found.pop();
                }
                Component::Normal(name) => {
                    let entries = self.entries(&found)?;
                    let named = |reading: String| {
                        let paths = entries.get(&reading.to_lowercase())?.iter();
                        paths.min_by_key(|path| path.file_name() != Some(name))
                    };
                    found = name_readings(&name.to_string_lossy())
                        .find_map(named)?
                        .clone();
                }
                other => found.push(other),
            }
        }
        Some(found)
    }

    fn entries(&mut self, folder: &Path) -> Option<&FxHashMap<String, Vec<PathBuf>>> {
        if !self.listed.contains_key(folder) {
            let mut by_name: FxHashMap<String, Vec<PathBuf>> = FxHashMap::default();
            for FolderEntry { path, .. } in self.files.list(folder).ok()? {
                let name = path.file_name().unwrap_or_default().to_string_lossy();
                by_name.entry(name.to_lowercase()).or_default().push(path);
            }
            self.listed.insert(folder.to_owned(), by_name);
        }
        self.listed.get(folder)
    }
}

/// Files that exist only in memory.
#[derive(Clone, Debug, Default)]
pub struct MemoryFiles(BTreeMap<PathBuf, Vec<u8>>);

impl MemoryFiles {
    #[must_use]
    pub fn with(mut self, path: impl Into<PathBuf>, bytes: impl Into<Vec<u8>>) -> Self {
        self.0.insert(path.into(), bytes.into());
        self
    }
}

impl Files for MemoryFiles {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        match self.0.get(path) {
            Some(bytes) if bytes.len() > MAX_FILE_SIZE => Err(io::ErrorKind::FileTooLarge.into()),
            Some(bytes) => Ok(bytes.clone()),
            None => Err(io::ErrorKind::NotFound.into()),
        }
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<FolderEntry>> {
        let entry = |path: &PathBuf| {
            let mut below = path.strip_prefix(folder).ok()?.components();
            Some(FolderEntry {
                path: folder.join(below.next()?),
                is_folder: below.next().is_some(),
            })
        };
        let mut entries: Vec<FolderEntry> = self.0.keys().filter_map(entry).collect();
        entries.dedup();
        Ok(entries)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn paths_are_found_in_any_case_with_either_slash() {
        let files = MemoryFiles::default()
            .with("mod/Lib/Maths.txt", "")
            .with("mod/lib.txt", "");
        let find = |folder, written| find_path(&files, Path::new(folder), written);
        assert_eq!(
            find("mod", r"LIB\maths.TXT"),
            Some("mod/Lib/Maths.txt".into())
        );
        assert_eq!(find("mod/Lib", "./../LIB.txt"), Some("mod/lib.txt".into()));
        assert_eq!(find("mod", "lib/other.txt"), None);
    }
}
