//! The files of one compilation, and their spans as the client's positions.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use scmc_ir::{FileId, IdVec, SourceFile, SourceMap, Span};
use serde_json::{Value, json};

use super::code_page;
use super::store::{Buffer, Store};
use crate::lsp::position::{Position, Range, Unit};
use crate::lsp::uri::{self, Key};

const BYTE_ORDER_MARK: char = '\u{FEFF}';

pub(in crate::lsp) struct Texts {
    pub sources: SourceMap,
    files: IdVec<FileId, File>,
    unit: Unit,
}

struct File {
    key: Key,
    buffer: Option<Arc<Buffer>>,
    /// If the source is in a code page: its text in the editor, a character for each byte.
    decoded: OnceLock<Option<SourceFile>>,
}

impl Texts {
    pub fn new(sources: SourceMap, store: &Store, unit: Unit) -> Self {
        let files = sources.as_slice().iter().map(|source| {
            let key = Key::of(&source.path);
            File {
                buffer: store.buffers.get(&key).cloned(),
                key,
                decoded: OnceLock::new(),
            }
        });
        Self {
            files: files.collect(),
            sources,
            unit,
        }
    }

    pub fn keys(&self) -> impl Iterator<Item = &Key> {
        self.files.as_slice().iter().map(|file| &file.key)
    }

    pub fn find(&self, key: &Key) -> Option<FileId> {
        self.files.ids().find(|&id| self.files[id].key == *key)
    }

    pub fn uri(&self, file: FileId) -> String {
        match &self.files[file].buffer {
            Some(buffer) => buffer.uri.clone(),
            None => uri::from_path(&self.sources[file].path),
        }
    }

    /// `None` for a file that is not open.
    pub fn version(&self, file: FileId) -> Option<i64> {
        self.files[file].buffer.as_ref()?.version
    }

    pub fn bytes(&self, span: Span) -> &[u8] {
        let text = self.sources.get(span.file).map(SourceFile::text);
        text.and_then(|it| it.get(span.range())).unwrap_or_default()
    }

    pub fn show(&self, span: Span) -> Cow<'_, str> {
        let bytes = self.bytes(span);
        str::from_utf8(bytes).map_or_else(|_| code_page::decode(bytes).into(), Cow::from)
    }

    pub fn line_around(&self, file: FileId, offset: u32) -> Span {
        let source = &self.sources[file];
        Span::new(file, source.line_range(source.line_of(offset)))
    }

    pub fn location(&self, span: Span) -> Value {
        json!({"uri": self.uri(span.file), "range": self.range(span)})
    }

    pub fn range(&self, span: Span) -> Range {
        Range {
            start: self.position(span.file, span.start),
            end: self.position(span.file, span.end.max(span.start)),
        }
    }

    fn position(&self, file: FileId, offset: u32) -> Position {
        let source = &self.sources[file];
        let line = source.line_of(offset);
        let mut left = (offset as usize).saturating_sub(source.line_range(line).start);
        let (text, is_decoded) = self.line(file, line);
        let mut character = self.mark_width(file, line);
        for it in text.chars() {
            if left == 0 {
                break;
            }
            left = left.saturating_sub(if is_decoded { 1 } else { it.len_utf8() });
            character += self.unit.width(it);
        }
        Position {
            line: line as u32,
            character,
        }
    }

    pub fn offset(&self, file: FileId, position: Position) -> u32 {
        let line = position.line as usize;
        let (text, is_decoded) = self.line(file, line);
        let column = (position.character).saturating_sub(self.mark_width(file, line));
        let before = self.unit.before(&text, column);
        let length = match is_decoded {
            true => before.chars().count(),
            false => before.len(),
        };
        (self.sources[file].line_range(line).start + length) as u32
    }

    /// The compiler drops a mark that the client has left in its buffer.
    fn mark_width(&self, file: FileId, line: usize) -> u32 {
        let has_mark = |it: &Arc<Buffer>| it.text.starts_with(BYTE_ORDER_MARK);
        match line == 0 && self.files[file].buffer.as_ref().is_some_and(has_mark) {
            true => self.unit.width(BYTE_ORDER_MARK),
            false => 0,
        }
    }

    /// A line as the editor shows it, and whether each of its characters is one byte of the source.
    fn line(&self, file: FileId, line: usize) -> (Cow<'_, str>, bool) {
        let source = &self.sources[file];
        let is_ascii = source.text()[source.line_range(line)].is_ascii();
        let decoded = (!is_ascii).then(|| self.decoded(file)).flatten();
        let shown = decoded.unwrap_or(source);
        let text = String::from_utf8_lossy(&shown.text()[shown.line_range(line)]);
        (text, decoded.is_some())
    }

    fn decoded(&self, file: FileId) -> Option<&SourceFile> {
        let (source, file) = (&self.sources[file], &self.files[file]);
        let decode = || {
            let text = match &file.buffer {
                Some(buffer) => buffer.is_in_code_page.then(|| buffer.text.clone()),
                None => str::from_utf8(source.text())
                    .is_err()
                    .then(|| code_page::decode(source.text())),
            };
            Some(SourceFile::new(source.path.clone(), text?.into_bytes()))
        };
        file.decoded.get_or_init(decode).as_ref()
    }
}
