//! GTA3script keeps the parts of main.sc in the folder `main`.

use std::path::{Path, PathBuf};

use scmc_ir::{Files, find_path};

use crate::DiskFiles;

/// The main file that is named after the folder, if `files` has it.
pub(crate) fn owner_of(files: &dyn Files, folder: &Path) -> Option<PathBuf> {
    let name = format!("{}.sc", folder.file_name()?.to_str()?);
    let path =
        find_path(&DiskFiles, folder.parent()?, &name).unwrap_or(folder.with_file_name(name));
    // The editor's files remember a read that fails, and so notice the file when it appears.
    files.read(&path).is_ok().then_some(path)
}
