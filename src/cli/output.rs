//! Writing files whole or not at all.

use std::fs::{self, File};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use scmc_ir::{Diagnostic, Files, Span, find_path};
use scmc_scm::Image;
use tempfile::TempPath;

use super::console::print;
use super::inputs::Inputs;
use crate::project::disk::{folder_of, or_current, reason};
use crate::{DiskFiles, Report, codes};

pub(super) const SCRIPT_IMG: &str = "script.img";

/// Exists only between the replacement of script.img and that of main.scm, so it is left behind
/// exactly when a killed build has left the two mismatched.
const MISMATCH_NOTICE: &str = "script.img.MISMATCHED.txt";

/// With fewer, starting threads takes longer than writing.
const MANY_FILES: usize = 32;

pub(super) fn is_stdout(path: &Path) -> bool {
    path == Path::new("-")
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
        Some(archive) if !is_stdout(path) && !is_device(path) => {
            write_pair(path, &image.main, archive, inputs)
        }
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

/// Such as the null device or a pipe, which must be written to and not replaced.
fn is_device(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|it| !it.is_file() && !it.is_dir())
}

/// New contents, on the disk beside the file that they will replace.
struct Staged<'p> {
    named: &'p Path,
    /// The temporary file and the true path, behind any link. `None` for a device.
    replacement: Option<(TempPath, PathBuf)>,
}

impl<'p> Staged<'p> {
    fn new(named: &'p Path, bytes: &[u8], inputs: &Inputs) -> Result<Self, Report> {
        if inputs.contains(named) {
            let message = format!("the output would replace the input {}", named.display());
            return Err(Report::error(codes::OVERWRITES_INPUT, message)
                .with_help("choose another name with -o"));
        }
        let replacement = if is_device(named) {
            fs::write(named, bytes).map(|()| None)
        } else {
            stage(named, bytes).map(Some)
        };
        let replacement = replacement.map_err(|error| unwritable(named, &error))?;
        Ok(Self { named, replacement })
    }

    fn commit(self) -> Result<(), Report> {
        if let Some((file, path)) = self.replacement {
            let persisted = file.persist(path);
            persisted.map_err(|failure| unwritable(self.named, &failure.error))?;
        }
        Ok(())
    }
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
    Report::error(codes::UNWRITABLE, message)
}
