//! The entry, and a file for each run of statements that had one or is a script of its own.

use std::path::{Path, PathBuf};

use scmc_ir::printing::{Namespace, Writer, entry_file_name, file_stem, subfolder};
use scmc_ir::{FileId, Note, Printed, PrintedFile, ScriptId, Stmt, StmtKind};

use super::Printer;

struct Includes<'a> {
    folder: PathBuf,
    stems: Namespace,
    files: Vec<PrintedFile>,
    /// The entry's text, while an included file is being written.
    entry: Option<Writer<'a>>,
}

impl<'a> Printer<'a> {
    pub(super) fn files(mut self, entry_name: &str) -> Printed {
        let entry = Path::new(entry_file_name(entry_name, "main.txt"));
        let mut folder = file_stem(entry.file_stem().unwrap_or_default().as_encoded_bytes()).name;
        if entry.as_os_str().eq_ignore_ascii_case(&folder) {
            folder += "_files";
        }
        let mut includes = Includes {
            folder: folder.into(),
            stems: Namespace::default(),
            files: Vec::new(),
            entry: None,
        };
        let program = self.program;
        let main = program
            .scripts
            .as_slice()
            .first()
            .map_or(&[][..], |it| &it.body);
        let is_opening = |stmt: &&Stmt| {
            stmt.span.file == FileId(0)
                && !self.sources.is_empty()
                && matches!(
                    stmt.kind,
                    StmtKind::Note(Note::Comment { .. } | Note::BlankLine)
                )
        };
        // Only what a blank line ends is about the whole file.
        let comments = &main[..main.iter().take_while(is_opening).count()];
        let opening = comments
            .iter()
            .rposition(|it| it.kind == StmtKind::Note(Note::BlankLine))
            .map_or(0, |at| at + 1);
        self.block(&main[..opening]);
        let mut text = self.take_text();

        if self.plan.is_apart {
            self.include(&mut includes, Path::new(""), b"declarations");
        }
        self.hoisted_declarations();
        self.return_to_entry(&mut includes);
        self.out.separate();
        if self.sources.is_empty() {
            self.scripts_as_files(&mut includes);
        } else {
            self.scripts_as_written(&mut includes, opening);
        }
        let code = self.take_text();
        self.directives();
        text.extend([self.take_text(), code].concat());
        includes.files.insert(
            0,
            PrintedFile {
                path: entry.to_owned(),
                text,
            },
        );
        Printed {
            files: includes.files,
            diagnostics: self.diagnostics,
        }
    }

    fn scripts_as_files(&mut self, includes: &mut Includes<'a>) {
        let program = self.program;
        for ((id, script), text) in program.scripts.iter().zip(self.separate_scripts()) {
            if id.0 == 0 {
                self.out.append_lines(&text);
            } else if !script.body.is_empty() {
                let path =
                    self.name_include(includes, Path::new(""), &program.symbols[script.name]);
                includes.files.push(PrintedFile { path, text });
            }
        }
    }

    /// The first `opening` statements of the program have been written.
    fn scripts_as_written(&mut self, includes: &mut Includes<'a>, opening: usize) {
        let (program, sources) = (self.program, self.sources);
        let file_of = |stmt: &Stmt| sources.get(stmt.span.file).map(|_| stmt.span.file);
        for (id, script) in program.scripts.iter() {
            let skipped = if id.0 == 0 { opening } else { 0 };
            let mut current = script.body[skipped..].iter().find_map(file_of);
            match current {
                Some(file) => self.continue_in(includes, file),
                None if id.0 > 0 && !script.body.is_empty() => {
                    self.include(includes, Path::new(""), &program.symbols[script.name])
                }
                None => {}
            }
            self.script(id, skipped, |this, stmt| {
                if let Some(file) = file_of(stmt).filter(|&it| Some(it) != current) {
                    current = Some(file);
                    this.continue_in(includes, file);
                }
                // What was indented for its `const` block is in none here.
                let is_constant = matches!(stmt.kind, StmtKind::Note(Note::Const(_)));
                if this.follows_indentation && !is_constant {
                    this.out.follow_indentation(stmt.span);
                }
            });
            self.out.depth = 0;
            self.return_to_entry(includes);
        }
    }

    /// Calls `before` for each statement that is in no block.
    pub(super) fn script(
        &mut self,
        id: ScriptId,
        skipped: usize,
        mut before: impl FnMut(&mut Self, &Stmt),
    ) {
        let script = &self.program.scripts[id];
        let body = &script.body[skipped..];
        // The label that starts a mission also starts its locals.
        let has_label = body
            .first()
            .is_some_and(|it| matches!(it.kind, StmtKind::Label(_)));
        let start = usize::from(id.0 > 0 && has_label);
        for (at, stmt) in body.iter().enumerate() {
            if at == start {
                self.open_scope(script.scope);
            }
            before(self, stmt);
            self.statement(stmt, &body[at + 1..]);
        }
    }

    pub(super) fn take_text(&mut self) -> Vec<u8> {
        std::mem::replace(&mut self.out, Writer::new(self.sources)).finish()
    }

    fn continue_in(&mut self, includes: &mut Includes<'a>, file: FileId) {
        self.return_to_entry(includes);
        if file != FileId(0) {
            let stem = self.sources[file].path.file_stem().unwrap_or_default();
            self.include(
                includes,
                &subfolder(self.sources, file),
                stem.as_encoded_bytes(),
            );
        }
    }

    fn include(&mut self, includes: &mut Includes<'a>, below: &Path, stem: &[u8]) {
        let path = self.name_include(includes, below, stem);
        includes.entry = Some(std::mem::replace(&mut self.out, Writer::new(self.sources)));
        includes.files.push(PrintedFile {
            path,
            text: Vec::new(),
        });
    }

    /// Writes the directive, and returns the file's path.
    fn name_include(&mut self, includes: &mut Includes<'a>, below: &Path, stem: &[u8]) -> PathBuf {
        let name = includes.stems.claim(&file_stem(stem).name, |_| false) + ".txt";
        let path = includes.folder.join(below).join(name);
        self.out.depth = 0;
        let parts: Vec<_> = path.iter().map(|it| it.to_string_lossy()).collect();
        self.out.line(format!("{{$INCLUDE {}}}", parts.join("/")));
        path
    }

    fn return_to_entry(&mut self, includes: &mut Includes<'a>) {
        if let (Some(entry), Some(file)) = (includes.entry.take(), includes.files.last_mut()) {
            file.text = std::mem::replace(&mut self.out, entry).finish();
        }
    }
}
