//! Writing files whole or not at all.

use std::fs::{self, File};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::thread::sleep;
use std::time::Duration;

use rayon::prelude::*;
use scmc_ir::{Diagnostic, Files, Span, find_path};
use scmc_scm::Image;
use tempfile::TempPath;

use super::console::print;
use super::devices::{is_device, is_null, is_reserved};
use super::inputs::Inputs;
use crate::project::disk::{folder_of, is_in_use, or_current, reason, with_path_help};
use crate::{DiskFiles, Report, codes};

pub(super) const SCRIPT_IMG: &str = "script.img";

/// Exists only between the replacement of script.img and that of main.scm, so it is left behind
/// exactly when a killed build has left the two mismatched.
const MISMATCH_NOTICE: &str = "script.img.MISMATCHED.txt";

/// With fewer, starting threads takes longer than writing.
const MANY_FILES: usize = 32;

/// A virus scanner holds a new file open for a moment, and the game while it loads.
const TRIES_WHILE_OPEN: usize = 10;
const PAUSE_WHILE_OPEN: Duration = Duration::from_millis(100);

pub(super) fn is_stdout(path: &Path) -> bool {
    path == Path::new("-")
}

/// Whether the output is a file, and so can have others beside it.
pub(super) fn is_file(path: &Path) -> bool {
    !is_stdout(path) && !is_null(path) && !is_device(path)
}

pub(super) fn write_file(path: &Path, bytes: &[u8], inputs: &Inputs) -> Result<(), Report> {
    if is_stdout(path) {
        return print(bytes);
    }
    write_files(&[(path.to_owned(), bytes)], inputs)
}

/// No file is replaced until all are on the disk.
pub(super) fn write_files(files: &[(PathBuf, &[u8])], inputs: &Inputs) -> Result<(), Report> {
    let stage = |index: usize| Staged::new(&files[index].0, files[index].1, inputs);
    let staged: Vec<Staged> = if files.len() < MANY_FILES {
        (0..files.len()).map(stage).collect::<Result<_, _>>()?
    } else {
        // The first failure in the list is the one to report, whichever thread meets one first.
        let results: Vec<_> = (0..files.len()).into_par_iter().map(stage).collect();
        results.into_iter().collect::<Result<_, _>>()?
    };
    staged.into_iter().try_for_each(Staged::commit)
}

/// Writes the bytecode, and script.img beside it. Returns the warnings.
pub(super) fn write_image(path: &Path, image: &Image, inputs: &Inputs) -> Result<Report, Report> {
    if is_stdout(path) && io::stdout().is_terminal() {
        return Err(Report::usage("bytecode would garble the terminal")
            .with_help("redirect the output, or name a file with -o"));
    }
    match &image.script_img {
        Some(archive) if is_file(path) => write_pair(path, &image.main, archive, inputs),
        archive => {
            if is_stdout(path) {
                print(&image.main)?;
            } else {
                write_file(path, &image.main, inputs)?;
            }
            let is_lost = archive.is_some() && is_stdout(path);
            Ok(unpaired(is_lost.then(|| {
                "script.img is not written when the output is not a file".into()
            })))
        }
    }
}

fn unpaired(message: Option<String>) -> Report {
    message.map_or_else(Report::default, |message| {
        Report::of(Diagnostic::warning(
            codes::UNPAIRED_IMAGE,
            Span::NONE,
            message,
        ))
    })
}

fn write_pair(path: &Path, main: &[u8], archive: &[u8], inputs: &Inputs) -> Result<Report, Report> {
    let folder = folder_of(path);
    let beside = |name: &str| find_path(&DiskFiles, folder, name);
    let is_named = |name: &str| {
        path.file_name()
            .is_some_and(|it| it.eq_ignore_ascii_case(name))
    };
    if is_named(SCRIPT_IMG) {
        let message = "the output and its archive would both be script.img";
        return Err(Report::error(codes::OVERWRITES_INPUT, message));
    }
    let archive_path = beside(SCRIPT_IMG).unwrap_or_else(|| folder.join(SCRIPT_IMG));
    let notice = folder.join(MISMATCH_NOTICE);
    let staged_main = Staged::new(path, main, inputs)?;
    let previous = DiskFiles.read(&archive_path).ok();
    if previous.as_deref() == Some(archive) {
        staged_main.commit()?;
        let _ = fs::remove_file(&notice);
        return Ok(Report::default());
    }

    let staged_archive = Staged::new(&archive_path, archive, inputs)?;
    let was_mismatched = notice.exists();
    let advice = "A build was stopped half way: script.img does not match its main script. \
                  Build again before you start the game.\r\n";
    write_file(&notice, advice.as_bytes(), &Inputs::default())?;
    let undo = || match &previous {
        Some(bytes) => write_file(&archive_path, bytes, inputs).is_ok(),
        None => fs::remove_file(&archive_path).is_ok(),
    };
    let failure = match staged_archive.commit() {
        Err(report) => Some(report),
        Ok(()) => match staged_main.commit() {
            Ok(()) => None,
            Err(report) if undo() => Some(report),
            Err(report) => return Err(report.with_help("script.img is new: build again")),
        },
    };
    if failure.is_none() || !was_mismatched {
        let _ = fs::remove_file(&notice);
    }
    if let Some(report) = failure {
        return Err(report);
    }
    let other = beside("main.scm").filter(|_| previous.is_some() && !is_named("main.scm"));
    Ok(unpaired(other.map(|other| {
        format!(
            "script.img has changed and no longer matches {}",
            other.display()
        )
    })))
}

/// New contents, on the disk beside the file that they will replace.
struct Staged<'p> {
    named: &'p Path,
    /// The temporary file and the true path, behind any link. `None` for a device.
    replacement: Option<(TempPath, PathBuf)>,
}

impl<'p> Staged<'p> {
    fn new(named: &'p Path, bytes: &[u8], inputs: &Inputs) -> Result<Self, Report> {
        if is_null(named) {
            return Ok(Self {
                named,
                replacement: None,
            });
        }
        if inputs.contains(named) {
            let message = format!("the output would replace the input {}", named.display());
            return Err(Report::error(codes::OVERWRITES_INPUT, message)
                .with_help("choose another name with -o"));
        }
        let replacement = if is_reserved(named) {
            Err(io::Error::other("Windows keeps this name for a device"))
        } else if is_device(named) {
            fs::write(named, bytes).map(|()| None)
        } else {
            stage(named, bytes).map(Some)
        };
        let replacement = replacement.map_err(|error| unwritable(named, &error))?;
        Ok(Self { named, replacement })
    }

    fn commit(self) -> Result<(), Report> {
        if let Some((file, path)) = self.replacement {
            replace(&file, &path).map_err(|error| unwritable(self.named, &error))?;
        }
        Ok(())
    }
}

/// Renames a file over another, which Windows refuses while a program has either open.
fn replace(temporary: &Path, path: &Path) -> io::Result<()> {
    for _ in 0..TRIES_WHILE_OPEN {
        match fs::rename(temporary, path) {
            Err(error) if is_held_open(path, &error) => sleep(PAUSE_WHILE_OPEN),
            outcome => return outcome,
        }
    }
    Err(io::ErrorKind::ResourceBusy.into())
}

/// Windows mostly says "access is denied" for that too. But a user who lacks the right to replace
/// a file cannot open it for writing either.
fn is_held_open(path: &Path, refusal: &io::Error) -> bool {
    let is_denied = |error: &io::Error| error.kind() == io::ErrorKind::PermissionDenied;
    let may_write = || {
        !File::options()
            .write(true)
            .open(path)
            .is_err_and(|it| is_denied(&it))
    };
    is_in_use(refusal) || (cfg!(windows) && is_denied(refusal) && may_write())
}

fn stage(named: &Path, bytes: &[u8]) -> io::Result<(TempPath, PathBuf)> {
    let path = fs::canonicalize(named).unwrap_or_else(|_| named.to_owned());
    let previous = fs::metadata(&path).ok();
    match &previous {
        Some(it) if it.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        Some(it) if it.permissions().readonly() => {
            return Err(io::Error::other("the file is read-only"));
        }
        Some(_) => {}
        None if folder_of(&path).exists() => {}
        None => fs::create_dir_all(folder_of(&path))?,
    }
    // Made here, because tempfile's own are readable by their owner alone.
    let mut file = tempfile::Builder::new()
        .prefix(".scmc-")
        .make_in(or_current(folder_of(&path)), |path| File::create_new(path))?;
    file.as_file_mut().write_all(bytes)?;
    if let Some(previous) = previous {
        let _ = file.as_file().set_permissions(previous.permissions());
    }
    // Closed now, as a project can have more files than a process may hold open.
    Ok((file.into_temp_path(), path))
}

fn unwritable(path: &Path, error: &io::Error) -> Report {
    let message = format!("cannot write {}: {}", path.display(), reason(error));
    let report = Report::error(codes::UNWRITABLE, message);
    if is_in_use(error) {
        report.with_help("close the game, or whatever else uses the file, and try again")
    } else if cfg!(windows) && error.kind() == io::ErrorKind::PermissionDenied {
        report.with_help("only an administrator may write to a game in Program Files")
    } else {
        with_path_help(report, path)
    }
}
