//! From any file of a project to the main files that may hold it. Compiling them settles it.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use scmc_dialects::decode_text;
use scmc_ir::{Files, SourceFile};

use super::store::{Buffer, Store};
use crate::lsp::analysis::Analysis;
use crate::lsp::uri::Key;
use crate::project::disk::folder_of;
use crate::project::file::{FILE_NAME, Project};
use crate::project::owner::owner_of;
use crate::project::syntax;
use crate::{DiskFiles, Report, Syntax};

/// An editor may be opened on a whole drive, so the search for a file's includer has bounds.
const MOST_FOLDERS: usize = 200;
const MOST_FILES: usize = 1000;
const LARGEST_FILE: u64 = 16 << 20;
const LEVELS_UP: usize = 2;

pub(super) struct Candidate {
    pub path: PathBuf,
    /// The document lies below the folder that is named after this file.
    pub owns_folder: bool,
}

/// The nearest scmc.yaml at or above a file, and its folder.
pub(super) fn options_file<'p>(
    store: &Store,
    file: &'p Path,
) -> Option<(&'p Path, Result<Project, Report>)> {
    let mut folders = file.ancestors().skip(1).filter(|it| it.is_absolute());
    let folder = folders.find(|it| store.read(&it.join(FILE_NAME)).is_ok())?;
    Some((folder, Project::in_folder(store, folder)))
}

/// The likeliest first. With none, the document is a main file.
pub(super) fn candidates(store: &Store, document: &Buffer, roots: &[PathBuf]) -> Vec<Candidate> {
    let (path, key) = (&document.path, Key::of(&document.path));
    let options = options_file(store, path);
    let listed = match &options {
        Some((_, Ok(project))) => project.sources(),
        _ => Vec::new(),
    };
    if path.is_relative() || listed.iter().any(|it| Key::of(it) == key) {
        return Vec::new();
    }
    let syntax = match document.syntax {
        Some(Syntax::Sanny) if is_cleo_script(&document.text) => return Vec::new(),
        Some(syntax @ (Syntax::Gta3script | Syntax::Sanny)) => syntax,
        _ => return Vec::new(),
    };
    let folders = path
        .ancestors()
        .skip(1)
        .filter(|_| syntax == Syntax::Gta3script);
    let owners: Vec<PathBuf> = folders.filter_map(|it| owner_of(store, it)).collect();
    let others = includers(store, &[path], syntax, path, roots);
    let listed = listed.into_iter().filter(|it| it.is_file());
    let candidate = |owns_folder| move |path| Candidate { path, owns_folder };
    // A folder's owner may itself be a mission of the project further up.
    let owners = owners.into_iter().rev().map(candidate(true));
    (owners.chain(listed.chain(others).map(candidate(false)))).collect()
}

/// The files near a project that name some of its files.
pub(super) fn sharers(
    store: &Store,
    own: &Analysis,
    files: &[&Path],
    roots: &[PathBuf],
) -> Vec<PathBuf> {
    includers(store, files, own.syntax, &own.entry, roots)
}

fn is_cleo_script(text: &str) -> bool {
    let mut starts = text.lines().filter_map(|line| line.trim_start().get(..6));
    starts.any(|it| it.eq_ignore_ascii_case("{$CLEO"))
}

/// The folders above a file, then all that are below its scmc.yaml or its workspace.
fn folders_near(store: &Store, file: &Path, roots: &[PathBuf]) -> Vec<PathBuf> {
    let root = roots.iter().find(|it| Key::of(file).is_below(&Key::of(it)));
    let top = (options_file(store, file).map(|it| it.0)).or(root.map(PathBuf::as_path));
    let above = file.ancestors().skip(1).take(1 + LEVELS_UP);
    let mut found: Vec<PathBuf> = above.map(Path::to_owned).collect();
    let mut pending: VecDeque<PathBuf> = top.map(Path::to_owned).into_iter().collect();
    while let Some(folder) = pending.pop_front().filter(|_| found.len() < MOST_FOLDERS) {
        let entries = DiskFiles.list(&folder).unwrap_or_default().into_iter();
        let folders = entries.filter(|it| it.is_folder && !name_of(&it.path).starts_with('.'));
        pending.extend(folders.map(|it| it.path));
        if !found.contains(&folder) {
            found.push(folder);
        }
    }
    found
}

fn name_of(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default();
    name.to_string_lossy().to_lowercase()
}

/// The files that name one of `files`, or name one that does: the outermost first.
fn includers(
    store: &Store,
    files: &[&Path],
    syntax: Syntax,
    near: &Path,
    roots: &[PathBuf],
) -> Vec<PathBuf> {
    let folders = match syntax {
        _ if near.is_relative() => Vec::new(),
        Syntax::Sanny => folders_near(store, near, roots),
        _ => vec![folder_of(near).to_owned()],
    };
    let keys: Vec<Key> = files.iter().map(|it| Key::of(it)).collect();
    let is_script = |path: &PathBuf| {
        syntax::from_name(path) == Some(syntax)
            && !keys.contains(&Key::of(path))
            && (path.metadata()).is_ok_and(|it| it.is_file() && it.len() <= LARGEST_FILE)
    };
    let mut others: Vec<(PathBuf, Vec<String>)> = (folders.iter())
        .flat_map(|folder| DiskFiles.list(folder).unwrap_or_default())
        .map(|entry| entry.path)
        .filter(is_script)
        .take(MOST_FILES)
        .map(|path| (path.clone(), files_named_in(store, path, syntax)))
        .collect();
    let mut found: Vec<PathBuf> = files.iter().map(PathBuf::from).collect();
    let mut next = 0;
    while let Some(name) = found.get(next).map(|it| name_of(it)) {
        let naming = others.extract_if(.., |(_, names)| names.contains(&name));
        found.extend(naming.map(|(path, _)| path));
        next += 1;
    }
    found.into_iter().skip(files.len()).rev().collect()
}

fn files_named_in(store: &Store, path: PathBuf, syntax: Syntax) -> Vec<String> {
    let bytes = store.read_once(&path).unwrap_or_default();
    let source = SourceFile::new(path, bytes);
    // Reading a file costs far more than looking for what every such name has.
    let mark: &[u8] = if syntax == Syntax::Sanny {
        b"{$i"
    } else {
        b".sc"
    };
    if !source
        .text()
        .windows(mark.len())
        .any(|it| it.eq_ignore_ascii_case(mark))
    {
        return Vec::new();
    }
    if syntax == Syntax::Sanny {
        let paths = scmc_sanny::included_paths(&source).into_iter();
        return paths
            .map(|it| name_of(Path::new(&it.replace('\\', "/"))))
            .collect();
    }
    let tokens = scmc_gta3script::outline(&source).tokens.into_iter();
    let words = tokens.map(|it| decode_text(&source.text()[it.range]).to_lowercase());
    words.filter(|it| it.ends_with(".sc")).collect()
}
