//! `*` and `?` in paths. The shells of Windows leave them to the program.

use std::path::{Component, MAIN_SEPARATOR_STR, Path, PathBuf};

use scmc_ir::Files;

use super::disk::on_disk;
use crate::{Report, codes};

/// The paths that the user has named, with each pattern replaced by what it matches.
pub(crate) fn expand(files: &dyn Files, named: &[PathBuf]) -> Result<Vec<PathBuf>, Report> {
    let mut paths = Vec::new();
    for path in named {
        if path.exists() || !path.components().any(has_wildcard) {
            paths.push(on_disk(path));
            continue;
        }
        let found = find_all(files, path);
        if found.is_empty() {
            let message = format!("no file matches {}", path.display());
            return Err(Report::error(codes::UNREADABLE, message));
        }
        paths.extend(found);
    }
    Ok(paths)
}

/// The `?` in the prefix `\\?\C:` is none.
fn has_wildcard(part: Component<'_>) -> bool {
    matches!(part, Component::Normal(name) if name.to_string_lossy().contains(['*', '?']))
}

fn find_all(files: &dyn Files, pattern: &Path) -> Vec<PathBuf> {
    let pattern = pattern.to_string_lossy().replace('\\', MAIN_SEPARATOR_STR);
    let mut found = vec![PathBuf::new()];
    for part in Path::new(&pattern).components() {
        found = if has_wildcard(part) {
            let name = part.as_os_str().to_string_lossy();
            let in_folder = |folder: &PathBuf| matching(files, folder, &name);
            found.iter().flat_map(in_folder).collect()
        } else {
            found.iter().map(|it| on_disk(&it.join(part))).collect()
        };
    }
    found.retain(|path| path.exists());
    found
}

/// What `folder` holds under a name that fits, in any letter case. As in a shell, a wildcard does
/// not stand for the dot that starts a hidden name.
pub(crate) fn matching(files: &dyn Files, folder: &Path, pattern: &str) -> Vec<PathBuf> {
    let letters = |text: &str| -> Vec<char> { text.to_lowercase().chars().collect() };
    let pattern = letters(pattern);
    let is_match = |path: &PathBuf| {
        let name = letters(&path.file_name().unwrap_or_default().to_string_lossy());
        let is_hidden = name.starts_with(&['.']) && !pattern.starts_with(&['.']);
        !is_hidden && fits(&pattern, &name)
    };
    let entries = files.list(folder).unwrap_or_default();
    let paths = entries.into_iter().map(|it| it.path);
    paths.filter(is_match).collect()
}

fn fits(pattern: &[char], name: &[char]) -> bool {
    let is_same = |piece: &[char], text: &[char]| {
        let mut pairs = piece.iter().zip(text);
        piece.len() == text.len() && pairs.all(|(&wanted, &it)| wanted == '?' || wanted == it)
    };
    let pieces: Vec<&[char]> = pattern.split(|&it| it == '*').collect();
    let [first, middle @ .., last] = pieces.as_slice() else {
        return is_same(pattern, name);
    };
    if name.len() < first.len() + last.len() {
        return false;
    }
    let (start, rest) = name.split_at(first.len());
    let (mut rest, end) = rest.split_at(rest.len() - last.len());
    // The earliest place for a piece leaves the most room for the others.
    for piece in middle.iter().filter(|it| !it.is_empty()) {
        match rest.windows(piece.len()).position(|it| is_same(piece, it)) {
            Some(at) => rest = &rest[at + piece.len()..],
            None => return false,
        }
    }
    is_same(first, start) && is_same(last, end)
}
