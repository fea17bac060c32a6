//! The entry, and a file for each run of statements that had one or is a script of its own.

use std::path::{Path, PathBuf};

use scmc_ir::printing::{Namespace, Writer, entry_file_name, file_stem, subfolder};
use scmc_ir::{FileId, Note, Printed, PrintedFile, Stmt, StmtKind};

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
        for (id, script) in program.scripts.iter() {
            let body = &script.body[if id.0 == 0 { opening } else { 0 }..];
            let file_of = |stmt: &Stmt| self.sources.get(stmt.span.file).map(|_| stmt.span.file);
            let files: Vec<Option<FileId>> = body.iter().map(file_of).collect();
            let mut current = files.iter().find_map(|&it| it);
            match current {
                Some(file) => self.continue_in(&mut includes, file),
                None if id.0 > 0 && !body.is_empty() => {
                    self.include(&mut includes, Path::new(""), &program.symbols[script.name])
                }
                None => {}
            }
            // The label that starts a mission also starts its locals.
            let start = usize::from(
                id.0 > 0
                    && matches!(
                        body.first(),
                        Some(Stmt {
                            kind: StmtKind::Label(_),
                            ..
                        })
                    ),
            );
            for (at, stmt) in body.iter().enumerate() {
                if at == start {
                    self.open_scope(script.scope);
                }
                if let Some(file) = files[at].filter(|&it| Some(it) != current) {
                    current = Some(file);
                    self.continue_in(&mut includes, file);
                }
                if self.follows_indentation {
                    self.out.follow_indentation(stmt.span);
                }
                self.statement(stmt, &body[at + 1..]);
            }
            self.out.depth = 0;
            self.return_to_entry(&mut includes);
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

    fn take_text(&mut self) -> Vec<u8> {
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
        let name = includes.stems.claim(&file_stem(stem).name, |_| false) + ".txt";
        let path = includes.folder.join(below).join(name);
        self.out.depth = 0;
        let parts: Vec<_> = path.iter().map(|it| it.to_string_lossy()).collect();
        self.out.line(format!("{{$INCLUDE {}}}", parts.join("/")));
        includes.entry = Some(std::mem::replace(&mut self.out, Writer::new(self.sources)));
        includes.files.push(PrintedFile {
            path,
            text: Vec::new(),
        });
    }

    fn return_to_entry(&mut self, includes: &mut Includes<'a>) {
        if let (Some(entry), Some(file)) = (includes.entry.take(), includes.files.last_mut()) {
            file.text = std::mem::replace(&mut self.out, entry).finish();
        }
    }
}
