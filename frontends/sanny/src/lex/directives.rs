//! `{$…}`, and the files that it includes.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use scmc_dialects::decode_text;
use scmc_ir::{Diagnostic, FileId, SourceFile, Span, blanks, codes, pins};

use super::{Cursor, Lexer, is_line_end, is_name_byte};
use crate::codes::{BAD_DIRECTIVE, INCLUDE_CYCLE};
use crate::syntax::{Directive, DirectiveKind, NodeKind};

const MAX_INCLUDE_DEPTH: usize = 32;

/// The edit mode that a `// scmc: mode ID` comment names before the first line of code, and
/// where the name starts.
pub fn declared_mode(source: &[u8]) -> Option<(&str, usize)> {
    let mut start = 0;
    for line in source.split(|&byte| is_line_end(byte)) {
        let line_start = start;
        start += line.len() + 1;
        match blanks::skip_blanks(line) {
            [] | [b'{', b'$', ..] => {}
            [b'/', b'/', comment @ ..] => {
                let (key, id) = blanks::first_word(pins::setting_in(comment).unwrap_or_default());
                if key.eq_ignore_ascii_case(b"mode") && !id.is_empty() {
                    let at = line.windows(id.len()).rposition(|it| it == id)?;
                    return Some((str::from_utf8(id).ok()?, line_start + at));
                }
            }
            _ => break,
        }
    }
    None
}

/// The parts of `{$NAME argument}`.
pub(super) struct RawDirective {
    pub name: Vec<u8>,
    pub argument: Span,
    pub span: Span,
}

impl Lexer<'_> {
    pub(super) fn raw_directive(&mut self, cursor: &mut Cursor) -> RawDirective {
        let start = cursor.at;
        cursor.at += 2;
        let name = cursor.take_while(is_name_byte).to_ascii_uppercase();
        cursor.skip_blanks();
        let from = cursor.at;
        let text = cursor.take_while(|byte| byte != b'}' && !is_line_end(byte));
        let argument = Span::new(cursor.file, from..from + blanks::trim_blanks(text).len());
        if cursor.rest().starts_with(b"}") {
            cursor.at += 1;
        } else {
            let message = "this directive has no closing }";
            self.report(Diagnostic::error(
                codes::UNBALANCED_BLOCK,
                cursor.span_from(start),
                message,
            ));
        }
        RawDirective {
            name,
            argument,
            span: cursor.span_from(start),
        }
    }

    pub(super) fn directive(&mut self, cursor: &mut Cursor) {
        self.end_line();
        let RawDirective {
            name,
            argument,
            span,
        } = self.raw_directive(cursor);
        let kind = match name.as_slice() {
            b"CLEO" => DirectiveKind::Cleo,
            b"EXTERNAL" | b"E" => DirectiveKind::External,
            b"USE" => DirectiveKind::Use,
            b"OPCODE" | b"O" => DirectiveKind::Opcode,
            b"INCLUDE" | b"I" | b"INCLUDE_ONCE" => {
                if let Some(path) = self.find_included(cursor, argument)
                    && !(name == b"INCLUDE_ONCE" && self.loaded.contains_key(&path))
                {
                    self.include(path, argument);
                }
                return;
            }
            b"NOSOURCE" | b"VERSION" | b"VERSION_RESTORE" => return,
            _ => {
                let name = String::from_utf8_lossy(&name);
                let known = [
                    "CLEO",
                    "EXTERNAL",
                    "USE",
                    "OPCODE",
                    "INCLUDE",
                    "INCLUDE_ONCE",
                    "NOSOURCE",
                ];
                let error = Diagnostic::error(
                    BAD_DIRECTIVE,
                    span,
                    format!("there is no directive ${name}"),
                );
                let error = error.with_help("to start a comment with $, put a space after the {");
                return self.report(error.suggesting(&name, known));
            }
        };
        self.push_ready(NodeKind::Directive(Directive { kind, argument }), span);
    }

    /// Looks beside the including file, then beside the first one.
    pub(super) fn find_included(&mut self, cursor: &Cursor, argument: Span) -> Option<PathBuf> {
        let written = decode_text(&cursor.text[argument.range()]);
        let written = written.trim_matches(['"', '\'']);
        let key = (cursor.file, written.to_owned());
        if self.budget.is_spent() {
            return None;
        } else if let Some(path) = self.found.get(&key) {
            return Some(path.clone());
        }
        let found = [cursor.file, FileId(0)].into_iter().find_map(|file| {
            let folder = self.out.sources[file]
                .path
                .parent()
                .unwrap_or(Path::new(""));
            self.finder
                .find(folder, written)
                .filter(|_| !written.is_empty())
        });
        if let Some(path) = &found {
            self.found.insert(key, path.clone());
        } else {
            self.budget.missing_files += 1;
            let message = format!("cannot find the included file `{written}`");
            let error = Diagnostic::error(codes::FILE_NOT_FOUND, argument, message);
            self.report(
                error.with_help("the path starts at the folder of the file that includes it"),
            );
        }
        found
    }

    pub(super) fn read_bytes(&mut self, path: &Path, at: Span) -> Option<Vec<u8>> {
        let read = self.files.read(path).map_err(|error| {
            self.budget.missing_files += 1;
            let message = format!("cannot read {}: {error}", path.display());
            self.report(Diagnostic::error(codes::FILE_NOT_FOUND, at, message));
        });
        read.ok()
    }

    /// Counts included text against the limits.
    pub(super) fn admit(&mut self, length: usize, is_repeated: bool, at: Span) -> bool {
        let Err(message) = self.budget.spend(length, is_repeated) else {
            return true;
        };
        let error = Diagnostic::error(codes::TOO_DEEP, at, message);
        self.report(error.with_help("{$INCLUDE_ONCE} reads a file only the first time"));
        false
    }

    pub(super) fn include(&mut self, path: PathBuf, at: Span) {
        let is_repeated = self.loaded.contains_key(&path);
        let Some((file, text)) = self.load(path, at) else {
            return;
        };
        if self.open_files.contains(&file) {
            let message = format!("{} includes itself", self.out.sources[file].path.display());
            let error = Diagnostic::error(INCLUDE_CYCLE, at, message);
            self.report(error.with_help("{$INCLUDE_ONCE} reads a file only the first time"));
        } else if self.open_files.len() >= MAX_INCLUDE_DEPTH {
            let message = format!("includes are nested more than {MAX_INCLUDE_DEPTH} deep");
            self.report(Diagnostic::error(codes::TOO_DEEP, at, message));
        } else if self.admit(text.len(), is_repeated, at) {
            self.open_files.push(file);
            self.read_file(file, &text);
            self.open_files.pop();
        }
    }

    fn load(&mut self, path: PathBuf, at: Span) -> Option<(FileId, Rc<[u8]>)> {
        if let Some(loaded) = self.loaded.get(&path) {
            return Some(loaded.clone());
        }
        let source = SourceFile::new(path.clone(), self.read_bytes(&path, at)?);
        let text = Rc::from(source.text());
        let loaded = (self.out.sources.push(source), text);
        self.loaded.insert(path, loaded.clone());
        Some(loaded)
    }
}
