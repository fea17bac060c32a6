//! Writing source files, which unlike a build's output may hold someone's work.

use std::path::{Path, PathBuf};

use scmc_ir::{Files, PathFinder};

use super::console::print;
use super::devices::is_null;
use super::inputs::Inputs;
use super::output::{is_stdout, write_files};
use crate::project::disk::{folder_of, on_disk_by};
use crate::{DiskFiles, Report, codes};

/// The file name in `-o ENTRY`, or `None` for standard output and the null device.
pub(super) fn entry_name(output: &Path) -> Result<Option<String>, Report> {
    let is_folder = output.is_dir() || output.to_string_lossy().ends_with(['/', '\\']);
    match output.file_name() {
        _ if is_stdout(output) || is_null(output) => Ok(None),
        Some(name) if !is_folder => Ok(Some(name.to_string_lossy().into_owned())),
        _ => Err(Report::usage(format!("{} is a folder", output.display()))
            .with_help("-o names the main file to write; the others go beside it")),
    }
}

/// Writes the first file as `output` and the others beside it, all or none. `may_replace` judges
/// the bytes of a file that exists and differs.
pub(super) fn write_sources(
    output: &Path,
    files: &[(&Path, &[u8])],
    may_replace: impl Fn(&[u8]) -> bool,
    inputs: &Inputs,
) -> Result<(), Report> {
    if is_null(output) {
        return Ok(());
    }
    if is_stdout(output) {
        return match files.len() {
            0 | 1 => files.iter().try_for_each(|(_, text)| print(text)),
            count => Err(
                Report::usage(format!("{count} files cannot share standard output"))
                    .with_help("name the main file with -o"),
            ),
        };
    }
    let mut finder = PathFinder::new(&DiskFiles);
    let files: Vec<(PathBuf, &[u8])> = (files.iter().enumerate())
        .map(|(index, &(path, text))| {
            let path = if index == 0 {
                output.to_owned()
            } else {
                folder_of(output).join(path)
            };
            // Windows would take a name in another letter case for the same file.
            (on_disk_by(&mut finder, &path), text)
        })
        .collect();
    // An input is refused when it is written, with or without --force.
    let is_guarded = !files.iter().any(|(path, _)| inputs.contains(path));
    let would_be_lost = |(path, text): &&(PathBuf, &[u8])| {
        let is_precious = |old: Vec<u8>| old != *text && !may_replace(&old);
        is_guarded && path.is_file() && is_precious(DiskFiles.read(path).unwrap_or_default())
    };
    if let Some((path, _)) = files.iter().find(would_be_lost) {
        return Err(Report::error(
            codes::UNWRITABLE,
            format!("{} already exists", path.display()),
        )
        .with_help("--force replaces it, and any changes made in it"));
    }
    write_files(&files, inputs)
}
