//! The files as the user sees them: the editor's buffers, over a cache of the disk.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use gen_lsp_types::Uri;
use scmc_ir::{Files, FolderEntry};

use super::code_page;
use crate::lsp::uri::{self, Key};
use crate::project::stamps::{Stamp, lock, stamp};
use crate::{DiskFiles, Syntax};

pub(super) const BYTE_ORDER_MARK: char = '\u{FEFF}';

#[derive(Clone)]
pub(in crate::lsp) struct Buffer {
    /// As the client spells it.
    pub uri: String,
    pub path: PathBuf,
    pub version: Option<i32>,
    pub text: String,
    /// `None` for what is not a script.
    pub syntax: Option<Syntax>,
    /// Its file has one byte for each character, which decides whether a string is too long.
    pub is_in_code_page: bool,
}

impl Buffer {
    /// As a source file has it.
    pub fn compiled_text(&self) -> Cow<'_, [u8]> {
        let text = self
            .text
            .strip_prefix(BYTE_ORDER_MARK)
            .unwrap_or(&self.text);
        match self.is_in_code_page {
            true => code_page::encode(text).into(),
            false => text.as_bytes().into(),
        }
    }
}

/// What the disk gave, which is `None` for an error.
type Cache<T> = Arc<Mutex<HashMap<PathBuf, (Stamp, Option<Arc<Vec<T>>>)>>>;

/// A copy keeps the buffers as they are, and shares the cache.
#[derive(Clone, Default)]
pub(in crate::lsp) struct Store {
    pub buffers: BTreeMap<Key, Arc<Buffer>>,
    /// The workspace's folders, as the client spells them.
    pub root_uris: Vec<String>,
    files: Cache<u8>,
    folders: Cache<FolderEntry>,
}

fn cached<T: Clone>(
    cache: &Cache<T>,
    path: &Path,
    load: impl FnOnce() -> io::Result<Vec<T>>,
) -> io::Result<Vec<T>> {
    let known = lock(cache).get(path).and_then(|(_, it)| it.clone());
    if let Some(known) = known {
        return Ok(known.to_vec());
    }
    let (stamp, loaded) = (stamp(path), load());
    let kept = loaded.as_ref().ok().cloned().map(Arc::new);
    lock(cache).insert(path.to_owned(), (stamp, kept));
    loaded
}

/// Leaves out the swap files and backups of editors, which come and go.
fn lasting(entries: &[FolderEntry]) -> impl Iterator<Item = &FolderEntry> {
    entries.iter().filter(|entry| {
        let name = entry.path.file_name().unwrap_or_default();
        !matches!(name.as_encoded_bytes(), [b'.', ..] | [.., b'~'])
    })
}

impl Store {
    /// Returns whether a compilation could now give another result.
    pub fn forget_what_changed(&self) -> bool {
        let mut has_changed = false;
        lock(&self.files).retain(|path, (known, _)| {
            let is_current = stamp(path) == *known;
            has_changed |= !is_current && !self.buffers.contains_key(&Key::of(path));
            is_current
        });
        for (path, (known, entries)) in lock(&self.folders).iter_mut() {
            let now = stamp(path);
            if now != *known {
                let listed = DiskFiles.list(path).ok().map(Arc::new);
                has_changed |= match (&listed, &entries) {
                    (Some(new), Some(old)) => !lasting(new).eq(lasting(old)),
                    _ => true,
                };
                (*known, *entries) = (now, listed);
            }
        }
        has_changed
    }

    pub fn has_buffers_of(&self, other: &Self) -> bool {
        let (own, others) = (self.buffers.values(), other.buffers.values());
        own.map(Arc::as_ptr).eq(others.map(Arc::as_ptr))
    }

    /// Those that the client has sent.
    pub fn known_uris(&self) -> impl Iterator<Item = &str> {
        let open = self.buffers.values().map(|it| &it.uri);
        open.chain(&self.root_uris).map(String::as_str)
    }

    pub fn uri_of(&self, path: &Path) -> Uri {
        match self.buffers.get(&Key::of(path)) {
            Some(buffer) => buffer.uri.clone().into(),
            None => uri::from_path(path, self.known_uris()).into(),
        }
    }

    /// For a search through many files, of which few will be needed again.
    pub fn read_once(&self, path: &Path) -> io::Result<Vec<u8>> {
        match self.buffers.get(&Key::of(path)) {
            Some(buffer) => Ok(buffer.text.clone().into_bytes()),
            None => DiskFiles.read(path),
        }
    }
}

impl Files for Store {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        match self.buffers.get(&Key::of(path)) {
            Some(buffer) => Ok(buffer.compiled_text().into_owned()),
            None => cached(&self.files, path, || DiskFiles.read(path)),
        }
    }

    /// With the documents that have not been saved yet.
    fn list(&self, folder: &Path) -> io::Result<Vec<FolderEntry>> {
        let mut entries = cached(&self.folders, folder, || DiskFiles.list(folder))?;
        let folder_key = Key::of(folder);
        for (key, buffer) in &self.buffers {
            let name = buffer.path.file_name().unwrap_or_default();
            let is_it = |it: &FolderEntry| {
                let listed = it.path.file_name().unwrap_or_default();
                listed.len() == name.len() && Key::of(&it.path) == *key
            };
            if key.is_directly_in(&folder_key) && !entries.iter().any(is_it) {
                entries.push(FolderEntry {
                    path: folder.join(name),
                    is_folder: false,
                });
                entries.sort();
            }
        }
        Ok(entries)
    }
}
