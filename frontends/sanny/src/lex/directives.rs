//! `{$…}`, and the files that it includes.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use scmc_dialects::decode_text;
use scmc_ir::index::outline::{Branches, Recorder, TokenKind as Class};
use scmc_ir::{Diagnostic, FileId, SourceFile, Span, blanks, codes, pins};
use scmc_modes::FileKind;

use super::{Cursor, Lexer, OpenFile, is_line_end, is_name_byte};
use crate::codes::{BAD_DIRECTIVE, INCLUDE_CYCLE};
use crate::syntax::{Directive, DirectiveKind, NodeKind};

const QUOTES: [char; 2] = ['"', '\''];
const MAX_INCLUDE_DEPTH: usize = 32;
/// From `modloader/mod/cleo` to the game's folder.
const MAX_FOLDERS_ABOVE: usize = 3;

/// The names that can follow `{$`, without the short and the outdated ones.
pub const DIRECTIVES: [&str; 13] = [
    "CLEO",
    "EXTERNAL",
    "USE",
    "OPCODE",
    "INCLUDE",
    "INCLUDE_ONCE",
    "NOSOURCE",
    "IFDEF",
    "IFNDEF",
    "ELSE",
    "ENDIF",
    "DEFINE",
    "UNDEF",
];

/// The paths in the `{$INCLUDE}`s of one file, in all its branches.
pub fn included_paths(source: &SourceFile) -> Vec<String> {
    let (_, lexed) = super::lex_alone(source, Recorder::new(Branches::All));
    let paths = lexed
        .includes
        .iter()
        .map(|(path, _)| &source.text()[path.range()]);
    paths
        .map(|it| decode_text(it).trim_matches(QUOTES).to_owned())
        .collect()
}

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

/// The same for every way to write the path of one file, links apart.
fn identity(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    for part in absolute.components() {
        match part {
            Component::ParentDir => drop(plain.pop()),
            _ if cfg!(windows) => plain.push(part.as_os_str().to_ascii_lowercase()),
            _ => plain.push(part),
        }
    }
    plain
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
        self.out.recorder.token(Class::Directive, start..cursor.at);
        RawDirective {
            name,
            argument,
            span: cursor.span_from(start),
        }
    }

    pub(super) fn directive(&mut self, cursor: &mut Cursor) {
        let directive = self.raw_directive(cursor);
        if self.conditional(cursor, &directive) {
            return;
        }
        self.end_line();
        let RawDirective {
            name,
            argument,
            span,
        } = directive;
        let kind = match name.as_slice() {
            b"CLEO" => DirectiveKind::Cleo,
            b"EXTERNAL" | b"E" => DirectiveKind::External,
            b"USE" => DirectiveKind::Use,
            b"OPCODE" | b"O" => DirectiveKind::Opcode,
            b"INCLUDE" | b"I" | b"INCLUDE_ONCE" => {
                let path = self.find_included(cursor, argument);
                let key = path.as_deref().map(identity).unwrap_or_default();
                let is_done = name == b"INCLUDE_ONCE" && self.loaded.contains_key(&key);
                if let Some(path) = path.filter(|_| !is_done) {
                    self.include(path, argument, span);
                }
                let file = self.loaded.get(&key).copied();
                return self.out.includes.push((argument, file));
            }
            b"NOSOURCE" | b"VERSION" | b"VERSION_RESTORE" => return,
            _ => {
                let name = String::from_utf8_lossy(&name);
                let opening = Span {
                    end: span.start + "{$".len() as u32,
                    ..span
                };
                let error = Diagnostic::error(
                    BAD_DIRECTIVE,
                    span,
                    format!("there is no directive ${name}"),
                );
                let error = error
                    .with_help("to start a comment with $, put a space after the {")
                    .with_fix(opening, "{ $");
                return self.report(error.suggesting_at(opening.end, &name, DIRECTIVES));
            }
        };
        self.push_ready(NodeKind::Directive(Directive { kind, argument }), span);
    }

    /// Looks beside the including file, then beside the first one, then in the folders of `-I`.
    pub(super) fn find_included(&mut self, cursor: &Cursor, argument: Span) -> Option<PathBuf> {
        let written = decode_text(&cursor.text[argument.range()]);
        let written = written.trim_matches(QUOTES);
        let key = (cursor.file, written.to_owned());
        if self.budget.is_spent() {
            return None;
        } else if let Some(path) = self.found.get(&key) {
            return Some(path.clone());
        }
        let beside = [cursor.file, FileId(0)].map(|file| self.sources[file].path.parent());
        let given = self.options.include_folders.iter().map(PathBuf::as_path);
        let found = (beside.into_iter().map(|it| it.unwrap_or(Path::new(""))))
            .chain(given)
            .find_map(|folder| self.finder.find(folder, written));
        let found = found
            .or_else(|| self.guess_included(written, argument))
            .filter(|_| !written.is_empty());
        if let Some(path) = &found {
            self.found.insert(key, path.clone());
        } else {
            self.budget.missing_files += 1;
            let message = format!("cannot find the included file `{written}`");
            let error = Diagnostic::error(codes::FILE_NOT_FOUND, argument, message);
            self.report(
                error.with_help("the path starts at the folder of the file that includes it, or at one given with -I"),
            );
        }
        found
    }

    /// Sanny Builder also looks in its own folder and the game's. A path from there often leads
    /// through the first file's folder, which for a CLEO script is `cleo`.
    fn guess_included(&mut self, written: &str, at: Span) -> Option<PathBuf> {
        let (first, rest) = written.split_once(['/', '\\'])?;
        let folder = self.sources[FileId(0)].path.parent()?;
        let above = (1..=MAX_FOLDERS_ABOVE).map(|count| "../".repeat(count) + written);
        let as_cleo = first.eq_ignore_ascii_case("cleo").then(|| rest.to_owned());
        let mut guesses = above.chain(as_cleo).filter(|_| !first.starts_with('.'));
        let path = guesses.find_map(|it| self.finder.find(folder, &it))?;
        let message = format!("`{written}` is taken to be {}", path.display());
        let warning = Diagnostic::warning(codes::FILE_NOT_FOUND, at, message);
        self.report(warning.with_help("name the folder that the path starts at with -I"));
        Some(path)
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

    /// Makes the file the next to be read. `at` is the path in `directive`.
    pub(super) fn include(&mut self, path: PathBuf, at: Span, directive: Span) {
        let is_repeated = self.loaded.contains_key(&identity(&path));
        let Some(file) = self.load(path, at) else {
            return;
        };
        if self.open_files.iter().any(|open| open.file == file) {
            let message = format!("{} includes itself", self.sources[file].path.display());
            let error = Diagnostic::error(INCLUDE_CYCLE, at, message);
            let error = error.with_help("{$INCLUDE_ONCE} reads a file only the first time");
            self.report(error.with_fix(directive.before().gap_to(at), "{$INCLUDE_ONCE "));
        } else if self.open_files.len() >= MAX_INCLUDE_DEPTH {
            let message = format!("includes are nested more than {MAX_INCLUDE_DEPTH} deep");
            self.report(Diagnostic::error(codes::TOO_DEEP, at, message));
        } else if self.admit(self.sources[file].text().len(), is_repeated, at) {
            if self.open_files.is_empty() {
                self.read_mode_constants();
            }
            self.open_files.push(OpenFile::new(file));
        }
    }

    /// A mode's constants.txt is source that comes before every script.
    fn read_mode_constants(&mut self) {
        for (path, bytes) in &self.options.tables {
            if FileKind::of(&path.to_string_lossy(), bytes) == Some(FileKind::Constants) {
                let source = SourceFile::new(path.clone(), bytes.clone());
                let file = self.sources.push(Arc::new(source));
                self.open_files.push(OpenFile::new(file));
                self.is_in_mode_constants = true;
                self.read_open_files(usize::MAX);
                self.is_in_mode_constants = false;
            }
        }
    }

    fn load(&mut self, path: PathBuf, at: Span) -> Option<FileId> {
        let key = identity(&path);
        if let Some(&loaded) = self.loaded.get(&key) {
            return Some(loaded);
        }
        let bytes = self.read_bytes(&path, at)?;
        let file = self.sources.push(Arc::new(SourceFile::new(path, bytes)));
        self.loaded.insert(key, file);
        Some(file)
    }
}
