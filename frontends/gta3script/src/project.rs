//! Finds and parses the files that a main file names, and puts them in the order of the output.

use std::cell::LazyCell;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use scmc_ir::{
    Diagnostic, Files, ProgramKind, ScriptKind, SourceFile, SourceMap, Span, codes, find_path,
};

use crate::codes::{NOT_IN_CLEO, SCRIPT_FILE};
use crate::folder::{ScriptFolder, parent_of};
use crate::syntax::{self, Keyword, LineKind, ParsedFile};
use crate::{Options, map_in_parallel};

/// Each costs a search of the folder, and a run prints no more errors than this.
const MAX_MISSING_FILES: usize = 100;

pub struct Project {
    pub kind: ProgramKind,
    pub scripts: Vec<ScriptFile>,
}

pub struct ScriptFile {
    pub parsed: ParsedFile,
    pub kind: ScriptKind,
    /// The upper-case names by which the source refers to it.
    pub names: Vec<Vec<u8>>,
    pub named_at: Span,
}

/// In the order of the output.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    Main,
    Extension,
    Subscript,
    ExclusiveMission,
    Mission,
    Streamed,
    Required,
}

impl Role {
    fn of(keyword: Keyword) -> Option<Self> {
        Some(match keyword {
            Keyword::GosubFile => Self::Extension,
            Keyword::LaunchMission => Self::Subscript,
            Keyword::LoadExclusiveMission => Self::ExclusiveMission,
            Keyword::LoadMission | Keyword::DeclareMission => Self::Mission,
            Keyword::RegisterStreamedScript | Keyword::DeclareStreamedScript => Self::Streamed,
            Keyword::Require => Self::Required,
            _ => return None,
        })
    }

    fn description(self) -> &'static str {
        match self {
            Self::Main => "the main file",
            Self::Extension => "an extension of the main file",
            Self::Subscript => "a subscript",
            Self::ExclusiveMission => "an exclusive mission",
            Self::Mission => "a mission",
            Self::Streamed => "a streamed script",
            Self::Required => "a required file",
        }
    }
}

/// A line that names a file.
struct Mention {
    role: Role,
    file_name: Vec<u8>,
    /// gta3sc gives a streamed script a name of its own.
    alias: Option<Vec<u8>>,
    span: Span,
}

struct Entry {
    role: Role,
    names: Vec<Vec<u8>>,
    named_at: Span,
    /// The entries that name this one.
    named_by: Vec<usize>,
    parsed: Option<ParsedFile>,
}

struct Loader<'a> {
    files: &'a dyn Files,
    options: &'a Options,
    sources: &'a mut SourceMap,
    diagnostics: &'a mut Vec<Diagnostic>,
    entries: Vec<Entry>,
    by_name: FxHashMap<Vec<u8>, usize>,
    missing_files: usize,
}

pub fn load(
    main: &Path,
    files: &dyn Files,
    options: &Options,
    sources: &mut SourceMap,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Project> {
    let first = Entry {
        role: Role::Main,
        names: Vec::new(),
        named_at: Span::NONE,
        named_by: Vec::new(),
        parsed: None,
    };
    let mut loader = Loader {
        files,
        options,
        sources,
        diagnostics,
        entries: vec![first],
        by_name: FxHashMap::default(),
        missing_files: 0,
    };
    loader.parse_all(vec![(0, main.to_path_buf())]);
    let main_file = loader.entries[0].parsed.as_ref()?;
    let kind = options.kind.unwrap_or_else(|| infer_kind(main_file));
    loader.entries[0].named_at = Span::new(main_file.id, 0..0);

    let folder = LazyCell::new(|| ScriptFolder::scan(main, files));
    let mut scanned = 0;
    while scanned < loader.entries.len() {
        let mut wave: Vec<usize> = (scanned..loader.entries.len()).collect();
        scanned = loader.entries.len();
        wave.sort_by_key(|&index| loader.entries[index].role);
        for index in wave {
            for mention in loader.mentions(index, kind) {
                loader.add(mention, index);
            }
        }
        let found = (scanned..loader.entries.len())
            .filter_map(|index| Some((index, loader.locate(index, main, &folder)?)))
            .collect();
        loader.parse_all(found);
    }
    Some(Project {
        kind,
        scripts: loader.into_output_order(),
    })
}

fn infer_kind(main: &ParsedFile) -> ProgramKind {
    let mark = |kind: LineKind| match kind {
        LineKind::Keyword(Keyword::ScriptStart) => Some(ProgramKind::Cleo),
        LineKind::Keyword(Keyword::MissionStart) => Some(ProgramKind::CleoMission),
        _ => None,
    };
    main.outline()
        .find_map(|line| mark(line.kind))
        .unwrap_or_default()
}

impl Loader<'_> {
    fn parse_all(&mut self, paths: Vec<(usize, PathBuf)>) {
        let (files, options) = (self.files, self.options);
        let mut loaded = Vec::new();
        for (index, bytes, path) in
            map_in_parallel(paths, |(index, path)| (index, files.read(&path), path))
        {
            match bytes {
                Ok(bytes) => loaded.push((index, self.sources.push(SourceFile::new(path, bytes)))),
                Err(cause) => {
                    let message = format!("cannot read {}: {cause}", path.display());
                    self.diagnostics.push(Diagnostic::error(
                        codes::FILE_NOT_FOUND,
                        self.entries[index].named_at,
                        message,
                    ));
                }
            }
        }
        let sources = &*self.sources;
        for (index, (parsed, found)) in map_in_parallel(loaded, |(index, id)| {
            (index, syntax::parse(id, sources[id].text(), options))
        }) {
            self.entries[index].parsed = Some(parsed);
            self.diagnostics.extend(found);
        }
    }

    /// The files that an entry names. Where the argument is a label, the line is an ordinary command.
    fn mentions(&mut self, index: usize, kind: ProgramKind) -> Vec<Mention> {
        let Entry {
            parsed: Some(file),
            role: own_role,
            ..
        } = &self.entries[index]
        else {
            return Vec::new();
        };
        let mut mentions = Vec::new();
        for line in file.outline() {
            let Some(role) = file.special_command(line).and_then(Role::of) else {
                continue;
            };
            let span = file.span(line);
            let names: Vec<&[u8]> = file
                .args(line)
                .skip(1)
                .filter_map(|arg| Some(&file.symbols[arg.bare_name()?]))
                .collect();
            if kind != ProgramKind::Main && role != Role::Required {
                let error =
                    Diagnostic::error(NOT_IN_CLEO, span, "a CLEO script cannot launch other files");
                self.diagnostics
                    .push(error.with_help("REQUIRE adds a file's code to this script"));
            } else if role == Role::Required
                && *own_role == Role::Required
                && self.options.is_strict()
            {
                self.diagnostics.push(Diagnostic::error(
                    SCRIPT_FILE,
                    span,
                    "gta3sc does not allow REQUIRE in a required file",
                ));
            } else if let Some((file_name, before)) = names
                .split_last()
                .filter(|(last, _)| last.ends_with(b".SC"))
            {
                let alias = before
                    .first()
                    .filter(|_| role == Role::Streamed)
                    .map(|name| name.to_vec());
                mentions.push(Mention {
                    role,
                    file_name: file_name.to_vec(),
                    alias,
                    span,
                });
            }
        }
        mentions
    }

    fn add(
        &mut self,
        Mention {
            role,
            file_name,
            alias,
            span,
        }: Mention,
        named_by: usize,
    ) {
        let index = *self
            .by_name
            .entry(file_name.clone())
            .or_insert(self.entries.len());
        if index == self.entries.len() {
            self.entries.push(Entry {
                role,
                names: vec![file_name],
                named_at: span,
                named_by: Vec::new(),
                parsed: None,
            });
        }
        let entry = &mut self.entries[index];
        if entry.role != role && (entry.role, role) != (Role::ExclusiveMission, Role::Mission) {
            let message = format!(
                "this file is already {}, so it cannot be {}",
                entry.role.description(),
                role.description()
            );
            self.diagnostics.push(
                Diagnostic::error(SCRIPT_FILE, span, message)
                    .with_related(entry.named_at, "first named here"),
            );
            return;
        }
        entry.names.extend(alias);
        if entry.named_by.last() != Some(&named_by) {
            entry.named_by.push(named_by);
        }
    }

    fn locate(&mut self, index: usize, main: &Path, folder: &ScriptFolder) -> Option<PathBuf> {
        let Entry {
            names, named_at, ..
        } = &self.entries[index];
        let name = scmc_dialects::decode_text(&names[0]);
        let candidates = folder.named(&name);
        if let [used, other, ..] = candidates {
            let message = format!(
                "two files have this name: {} is used, not {}",
                used.display(),
                other.display()
            );
            self.diagnostics
                .push(Diagnostic::warning(SCRIPT_FILE, *named_at, message));
        }
        if candidates.is_empty() && self.missing_files == MAX_MISSING_FILES {
            return None;
        }
        let beside = || find_path(self.files, parent_of(main), &name).filter(|path| path != main);
        let found = candidates.first().cloned().or_else(beside);
        if found.is_none() {
            self.missing_files += 1;
            let message = format!(
                "there is no file {} below {}",
                name.to_lowercase(),
                main.with_extension("").display()
            );
            self.diagnostics.push(
                Diagnostic::error(codes::FILE_NOT_FOUND, *named_at, message).suggesting_at(
                    named_at.end.saturating_sub(name.len() as u32),
                    &name,
                    folder.names(),
                ),
            );
        }
        found
    }

    /// For each entry, the required files that follow it. One that several files need goes into main.
    fn followers(&mut self) -> Vec<Vec<usize>> {
        let mut followers = vec![Vec::new(); self.entries.len()];
        for (index, entry) in self
            .entries
            .iter()
            .enumerate()
            .filter(|(_, entry)| entry.role == Role::Required)
        {
            let is_loaded_apart = |by: &usize| {
                (Role::ExclusiveMission..=Role::Streamed).contains(&self.entries[*by].role)
            };
            if entry.named_by.len() > 1 && entry.named_by.iter().all(is_loaded_apart) {
                let error = Diagnostic::error(
                    SCRIPT_FILE,
                    entry.named_at,
                    "several missions or streamed scripts require this file",
                );
                self.diagnostics.push(
                    error.with_help("require it from the main file too, so that they can share it"),
                );
            }
            followers[if let [only] = entry.named_by[..] {
                only
            } else {
                0
            }]
            .push(index);
        }
        followers
    }

    fn into_output_order(mut self) -> Vec<ScriptFile> {
        let followers = self.followers();
        let mut pending: Vec<usize> = (0..self.entries.len())
            .filter(|&index| self.entries[index].role != Role::Required)
            .collect();
        pending.sort_by_key(|&index| std::cmp::Reverse((self.entries[index].role, index)));
        let (mut missions, mut streams) = (0.., 0..);
        let mut scripts = Vec::new();
        while let Some(index) = pending.pop() {
            pending.extend(followers[index].iter().rev());
            let entry = &mut self.entries[index];
            let Some(parsed) = entry.parsed.take() else {
                continue;
            };
            let kind = match entry.role {
                Role::Main => ScriptKind::Main,
                Role::Extension => ScriptKind::Extension,
                Role::Subscript => ScriptKind::Subscript,
                Role::ExclusiveMission | Role::Mission => ScriptKind::Mission {
                    number: missions.next().unwrap_or_default(),
                    exclusive: entry.role == Role::ExclusiveMission,
                },
                Role::Streamed => ScriptKind::Streamed {
                    number: streams.next().unwrap_or_default(),
                },
                Role::Required => ScriptKind::Continuation,
            };
            scripts.push(ScriptFile {
                parsed,
                kind,
                names: std::mem::take(&mut entry.names),
                named_at: entry.named_at,
            });
        }
        scripts
    }
}
