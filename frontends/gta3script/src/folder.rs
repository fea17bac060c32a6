//! Where a project's files are: anywhere below the folder that is named after its main file.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use scmc_dialects::name_readings;
use scmc_ir::{Files, find_path};

/// Ends the search where links make folders contain one another.
const MAX_FOLDERS: usize = 10_000;

pub struct ScriptFolder {
    /// By upper-case file name. The shallowest comes first.
    paths: FxHashMap<String, Vec<PathBuf>>,
}

impl ScriptFolder {
    pub fn scan(entry: &Path, files: &dyn Files) -> Self {
        let stem = entry.file_stem().unwrap_or_default().to_string_lossy();
        let mut folders: VecDeque<PathBuf> = find_path(files, parent_of(entry), &stem)
            .into_iter()
            .collect();
        let mut paths: FxHashMap<String, Vec<PathBuf>> = FxHashMap::default();
        for _ in 0..MAX_FOLDERS {
            let Some(folder) = folders.pop_front() else {
                break;
            };
            for entry in files.list(&folder).unwrap_or_default() {
                if entry.is_folder {
                    folders.push_back(entry.path);
                } else if let Some(name) = entry.path.file_name() {
                    paths
                        .entry(name.to_string_lossy().to_uppercase())
                        .or_default()
                        .push(entry.path);
                }
            }
        }
        Self { paths }
    }

    pub fn named(&self, name: &str) -> &[PathBuf] {
        name_readings(name)
            .find_map(|reading| self.paths.get(&reading.to_uppercase()))
            .map_or(&[], Vec::as_slice)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.paths.keys().map(String::as_str)
    }
}

pub fn parent_of(entry: &Path) -> &Path {
    entry.parent().unwrap_or(Path::new(""))
}
