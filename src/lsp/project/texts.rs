//! The files of one compilation, and their spans as the client's positions.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use gen_lsp_types::{Location, Position, Range, Uri};
use scmc_ir::{FileId, IdVec, SourceFile, SourceMap, Span};

use super::code_page;
use super::lines::Lines;
use super::store::{BYTE_ORDER_MARK, Buffer, Store};
use crate::lsp::position::Unit;
use crate::lsp::uri::{self, Key};

#[derive(Clone)]
pub(in crate::lsp) struct Texts {
    pub sources: Arc<SourceMap>,
    files: IdVec<FileId, File>,
    unit: Unit,
    known_uris: Vec<String>,
}

#[derive(Clone)]
struct File {
    key: Key,
    buffer: Option<Arc<Buffer>>,
    uri: OnceLock<Uri>,
    lines: Lines,
    /// If the source is in a code page: its text in the editor, a character for each byte.
    decoded: OnceLock<Option<Arc<SourceFile>>>,
}

impl Texts {
    pub fn new(sources: SourceMap, store: &Store, unit: Unit) -> Self {
        let files = sources.as_slice().iter().map(|source| {
            let key = Key::of(&source.path);
            File {
                buffer: store.buffers.get(&key).cloned(),
                key,
                uri: OnceLock::new(),
                lines: Lines::default(),
                decoded: OnceLock::new(),
            }
        });
        Self {
            files: files.collect(),
            sources: Arc::new(sources),
            unit,
            known_uris: store.known_uris().map(str::to_owned).collect(),
        }
    }

    pub fn keys(&self) -> impl Iterator<Item = &Key> {
        self.files.as_slice().iter().map(|file| &file.key)
    }

    pub fn key(&self, file: FileId) -> &Key {
        &self.files[file].key
    }

    /// Whether its document has not been opened, edited or closed since.
    pub fn is_current(&self, file: FileId, store: &Store) -> bool {
        let File { key, buffer, .. } = &self.files[file];
        buffer.as_ref().map(Arc::as_ptr) == store.buffers.get(key).map(Arc::as_ptr)
    }

    pub(super) fn set_lines(&mut self, key: &Key, lines: Lines) {
        if let Some(file) = self.find(key) {
            self.files[file].lines = lines;
        }
    }

    /// In the editor, from 0.
    pub fn line_of(&self, span: Span) -> usize {
        let line = self.sources[span.file].line_of(span.start);
        self.files[span.file].lines.shown(line)
    }

    pub fn find(&self, key: &Key) -> Option<FileId> {
        self.files.ids().find(|&id| self.files[id].key == *key)
    }

    pub fn uri(&self, file: FileId) -> Uri {
        let known = self.known_uris.iter().map(String::as_str);
        let spell = || match &self.files[file].buffer {
            Some(buffer) => buffer.uri.clone().into(),
            None => uri::from_path(&self.sources[file].path, known).into(),
        };
        self.files[file].uri.get_or_init(spell).clone()
    }

    /// `None` for a file that is not open.
    pub fn version(&self, file: FileId) -> Option<i32> {
        self.files[file].buffer.as_ref()?.version
    }

    pub fn bytes(&self, span: Span) -> &[u8] {
        let text = self.sources.get(span.file).map(SourceFile::text);
        text.and_then(|it| it.get(span.range())).unwrap_or_default()
    }

    pub fn show(&self, span: Span) -> Cow<'_, str> {
        code_page::show(self.bytes(span))
    }

    pub fn line_around(&self, file: FileId, offset: u32) -> Span {
        let source = &self.sources[file];
        Span::new(file, source.line_range(source.line_of(offset)))
    }

    /// The blanks at the start of the line that holds `offset`.
    pub fn indent_at(&self, file: FileId, offset: u32) -> String {
        let line = self.bytes(self.line_around(file, offset)).iter();
        let blanks = line.take_while(|it| matches!(it, b' ' | b'\t'));
        blanks.map(|&it| char::from(it)).collect()
    }

    /// That of the file's first line.
    pub fn line_ending(&self, file: FileId) -> &'static str {
        let source = &self.sources[file];
        match source.text()[source.line_range(0).end..] {
            [b'\r', b'\n', ..] => "\r\n",
            [b'\r', ..] => "\r",
            _ => "\n",
        }
    }

    pub fn location(&self, span: Span) -> Location {
        Location::new(self.uri(span.file), self.range(span))
    }

    pub fn span(&self, file: FileId, range: Range) -> Span {
        let (start, end) = (self.offset(file, range.start), self.offset(file, range.end));
        Span {
            file,
            start,
            end: end.max(start),
        }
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
            line: self.files[file].lines.shown(line) as u32,
            character,
        }
    }

    pub fn offset(&self, file: FileId, position: Position) -> u32 {
        let line = self.files[file].lines.compiled(position.line as usize);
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
        let File { lines, buffer, .. } = &self.files[file];
        match lines.shown(line) == 0 && buffer.as_ref().is_some_and(has_mark) {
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
                Some(buffer) if file.lines.is_plain() => {
                    buffer.is_in_code_page.then(|| buffer.text.clone())
                }
                _ => str::from_utf8(source.text())
                    .is_err()
                    .then(|| code_page::decode(source.text())),
            };
            Some(Arc::new(SourceFile::new(
                source.path.clone(),
                text?.into_bytes(),
            )))
        };
        file.decoded.get_or_init(decode).as_deref()
    }
}
