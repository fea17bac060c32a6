//! Reading from the disk, and finding what the options name.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use scmc_ir::{Files, FolderEntry, MAX_FILE_SIZE, PathFinder, SourceFile};

use super::backslashes;
use crate::report::BACKSLASH_IN_YAML;
use crate::{Report, codes};

/// The real file system.
#[derive(Clone, Copy, Debug, Default)]
pub struct DiskFiles;

impl Files for DiskFiles {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let limit = MAX_FILE_SIZE as u64;
        let too_large = || {
            let reason = format!("it is larger than {} MiB", limit >> 20);
            io::Error::new(io::ErrorKind::FileTooLarge, reason)
        };
        // Windows says of a folder that access is denied.
        let file = File::open(path).map_err(|error| match error.kind() {
            io::ErrorKind::PermissionDenied if path.is_dir() => io::ErrorKind::IsADirectory.into(),
            _ => error,
        })?;
        let size = file.metadata()?.len();
        if size > limit {
            return Err(too_large());
        }
        // A pipe reports no size, so the limit has to hold while reading too.
        let mut bytes = Vec::with_capacity(size as usize);
        if file.take(limit + 1).read_to_end(&mut bytes)? > MAX_FILE_SIZE {
            return Err(too_large());
        }
        within_line_limit(bytes)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<FolderEntry>> {
        let mut entries = Vec::new();
        for entry in fs::read_dir(or_current(folder))? {
            let entry = entry?;
            let (path, kind) = (folder.join(entry.file_name()), entry.file_type()?);
            let is_folder = kind.is_dir() || (kind.is_symlink() && path.is_dir());
            entries.push(FolderEntry { path, is_folder });
        }
        entries.sort();
        Ok(entries)
    }
}

/// A line costs far more memory than its bytes do.
const MAX_LINES: usize = 5_000_000;

fn within_line_limit(bytes: Vec<u8>) -> io::Result<Vec<u8>> {
    let count = |end: u8| bytes.iter().filter(|&&byte| byte == end).count();
    if bytes.len() > MAX_LINES && count(b'\n').max(count(b'\r')) > MAX_LINES {
        let reason = format!("it has more than {MAX_LINES} lines");
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, reason));
    }
    Ok(bytes)
}

/// Serves the main file from memory: it has been read already, and a pipe cannot be read twice.
pub(crate) struct WithEntry<'f> {
    pub entry: &'f SourceFile,
    pub files: &'f dyn Files,
}

impl Files for WithEntry<'_> {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        if path == self.entry.path {
            Ok(self.entry.text().to_vec())
        } else {
            self.files.read(path)
        }
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<FolderEntry>> {
        self.files.list(folder)
    }
}

/// The system does not take the empty path for the current folder.
pub(crate) fn or_current(folder: &Path) -> &Path {
    if folder.as_os_str().is_empty() {
        Path::new(".")
    } else {
        folder
    }
}

pub(crate) fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(Path::new(""))
}

/// In lower case, and empty if there is none.
pub(crate) fn extension_of(path: &Path) -> String {
    let extension = path.extension().unwrap_or_default();
    extension.to_string_lossy().to_ascii_lowercase()
}

/// `path` as the files spell it, which may be with another slash or letter case.
pub(crate) fn respell(files: &dyn Files, path: &Path) -> Option<PathBuf> {
    respell_by(&mut PathFinder::new(files), path)
}

/// As [`respell`], for one of many paths in the same folders.
pub(crate) fn respell_by(finder: &mut PathFinder<'_>, path: &Path) -> Option<PathBuf> {
    finder.find(Path::new(""), path.to_str()?)
}

/// Reads a file that the user has named, and returns its true path too.
pub(crate) fn read_named(files: &dyn Files, path: &Path) -> Result<(PathBuf, Vec<u8>), Report> {
    let error = match files.read(path) {
        Ok(bytes) => return Ok((path.to_owned(), bytes)),
        Err(error) => error,
    };
    match respell(files, path) {
        Some(found) if error.kind() == io::ErrorKind::NotFound => match files.read(&found) {
            Ok(bytes) => Ok((found, bytes)),
            Err(error) => Err(unreadable(&found, &error)),
        },
        _ => Err(unreadable(path, &error)),
    }
}

pub(crate) fn unreadable(path: &Path, error: &io::Error) -> Report {
    let message = format!("cannot read {}: {}", path.display(), reason(error));
    with_path_help(Report::error(codes::UNREADABLE, message), path)
}

/// Adds what a Windows shell or YAML has done to a path that leads nowhere.
pub(crate) fn with_path_help(report: Report, path: &Path) -> Report {
    let written = path.to_string_lossy();
    if written.contains('"') {
        report.with_help(r#"a \ hides the closing quote after it: write "my mods", not "my mods\""#)
    } else if backslashes::is_garbled(&written) {
        report.with_help(BACKSLASH_IN_YAML)
    } else if written.contains('*') {
        report.with_help("a wildcard cannot stand here: write the whole name")
    } else {
        report
    }
}

pub(crate) fn is_in_use(error: &io::Error) -> bool {
    const SHARING_VIOLATION: i32 = 32;
    error.kind() == io::ErrorKind::ResourceBusy
        || (cfg!(windows) && error.raw_os_error() == Some(SHARING_VIOLATION))
}

/// The same words on every system, where the cause is a common one.
pub(crate) fn reason(error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::NotFound => "there is no such file or folder".into(),
        io::ErrorKind::PermissionDenied => "permission denied".into(),
        io::ErrorKind::ReadOnlyFilesystem => "the disk is read-only".into(),
        io::ErrorKind::StorageFull => "the disk is full".into(),
        io::ErrorKind::BrokenPipe => "the pipe is closed".into(),
        io::ErrorKind::IsADirectory => "it is a folder".into(),
        io::ErrorKind::NotADirectory => "a part of the path is not a folder".into(),
        io::ErrorKind::InvalidFilename => "a file cannot have such a name".into(),
        _ if is_in_use(error) => "another program has it open".into(),
        _ => error.to_string(),
    }
}

/// `path` as the disk spells it, if it is there under another slash or letter case.
pub(crate) fn on_disk(path: &Path) -> PathBuf {
    on_disk_by(&mut PathFinder::new(&DiskFiles), path)
}

/// The same for every way to spell the path of one file or folder.
pub(crate) fn identity(path: &Path) -> PathBuf {
    let path = on_disk(or_current(path));
    fs::canonicalize(&path).unwrap_or(path)
}

/// As [`on_disk`], for one of many paths in the same folders.
pub(crate) fn on_disk_by(finder: &mut PathFinder<'_>, path: &Path) -> PathBuf {
    let respelled = (!path.exists()).then(|| respell_by(finder, path));
    respelled.flatten().unwrap_or_else(|| path.to_owned())
}
