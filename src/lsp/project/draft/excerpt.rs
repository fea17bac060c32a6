//! A project's files with the code of one mission and the main script, and the rest abridged.

use std::collections::BTreeMap;
use std::io;
use std::ops::Range;
use std::path::Path;

use scmc_ir::{FileId, Files, FolderEntry, SourceFile};

use super::layout::{Layout, MAIN, Stretch};
use crate::lsp::project::lines::Lines;
use crate::lsp::project::{Store, Texts};
use crate::lsp::uri::Key;

pub(super) struct Excerpt {
    /// The others are read as they are.
    pub files: BTreeMap<Key, Abridged>,
    /// The file with the stretch that is edited, and where that is in its abridged text.
    pub document: Key,
    pub stretch: Range<usize>,
}

#[derive(Default)]
pub(super) struct Abridged {
    text: Vec<u8>,
    pub lines: Lines,
    /// Where the text ends: in itself, and in its source.
    last_line: usize,
    source_offset: usize,
}

impl Excerpt {
    /// `parts` has what to keep of each of the layout's stretches, if it is not needed whole.
    pub fn new(
        texts: &Texts,
        layout: &Layout,
        parts: &[impl AsRef<[Range<usize>]>],
        edited: &Stretch,
    ) -> Self {
        let is_whole = |it: &Stretch| it.owner == MAIN || it.owner == edited.owner;
        let mut files: BTreeMap<FileId, Abridged> = (layout.stretches.iter())
            .filter(|it| !is_whole(it) || *it == edited)
            .map(|it| (it.file, Abridged::default()))
            .collect();
        let mut edited_end = 0;
        for (stretch, parts) in layout.stretches.iter().zip(parts) {
            let Some(file) = files.get_mut(&stretch.file) else {
                continue;
            };
            let (source, start) = (&texts.sources[stretch.file], stretch.range.start);
            if is_whole(stretch) {
                file.add(source, stretch.range.clone());
            } else {
                for part in parts.as_ref() {
                    file.add(source, start + part.start..start + part.end);
                }
            }
            if stretch == edited {
                edited_end = file.text.len();
            }
        }
        let by_key = |(id, file)| (texts.key(id).clone(), file);
        Self {
            files: files.into_iter().map(by_key).collect(),
            document: texts.key(edited.file).clone(),
            stretch: edited_end - edited.range.len()..edited_end,
        }
    }

    /// The files with `edited` in the place of the stretch.
    pub fn with<'a>(&'a self, edited: &'a [u8], store: &'a Store) -> impl Files + 'a {
        Edited {
            excerpt: self,
            edited,
            store,
        }
    }
}

impl Abridged {
    /// Puts a part of the source in its own column. Lines that have no part are left out.
    fn add(&mut self, source: &SourceFile, part: Range<usize>) {
        let start = part.start.max(self.source_offset);
        if start >= part.end {
            return;
        }
        let line = source.line_of(start as u32);
        let line_start = source.line_range(line).start;
        if line_start > self.source_offset {
            if !matches!(self.text.last(), None | Some(b'\n' | b'\r')) {
                self.text.push(b'\n');
                self.last_line += 1;
            }
            self.lines.place(self.last_line, line);
            self.source_offset = line_start;
        }
        let gap = start - self.source_offset;
        self.text.extend(std::iter::repeat_n(b' ', gap));
        self.text.extend(&source.text()[start..part.end]);
        self.last_line += source.line_of(part.end as u32) - line;
        self.source_offset = part.end;
    }
}

struct Edited<'a> {
    excerpt: &'a Excerpt,
    edited: &'a [u8],
    store: &'a Store,
}

impl Files for Edited<'_> {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let (key, stretch) = (Key::of(path), &self.excerpt.stretch);
        match self.excerpt.files.get(&key) {
            Some(Abridged { text, .. }) if key == self.excerpt.document => {
                Ok([&text[..stretch.start], self.edited, &text[stretch.end..]].concat())
            }
            Some(file) => Ok(file.text.clone()),
            None => self.store.read(path),
        }
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<FolderEntry>> {
        self.store.list(folder)
    }
}
