//! The open documents, the projects that they belong to, and when those are compiled.

mod background;
mod check;
pub(super) mod code_page;
mod draft;
mod editing;
mod entry;
mod homes;
mod lines;
mod messages;
mod settings;
mod store;
mod texts;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use gen_lsp_types::TextDocumentContentChangeEvent as Change;
use scmc_ir::{FileId, Files};
use serde_json::Value;

use super::analysis::Analysis;
use super::position::Unit;
use super::uri::{self, Key};
use crate::Syntax;
use crate::project::syntax;
pub(super) use check::{Check, Tables};
use check::{Checker, TableCache};
pub(super) use draft::{Draft, Layout};
use editing::Editing;
use homes::Home;
pub(super) use messages::{Findings, Message};
use settings::Settings;
pub(super) use store::{Buffer, Store};
pub(super) use texts::Texts;

pub(super) struct ProjectResult<'w> {
    /// The last whole check. The messages may be those of a later draft.
    pub check: &'w Check,
    pub messages: Vec<Message<'w>>,
    /// As in the [`Home`] of its entry, if that is open.
    pub left_out_by: Option<&'w Path>,
}

#[derive(Default)]
pub(super) struct Workspace {
    pub store: Store,
    roots: Vec<PathBuf>,
    unit: Unit,
    settings: Settings,
    tables: TableCache,
    /// By entry.
    projects: BTreeMap<Key, Arc<Check>>,
    /// The projects whose last whole check is out of date.
    stale: BTreeSet<Key>,
    /// For each large project.
    editing: BTreeMap<Key, Editing>,
    last_touched: Option<Key>,
    homes: BTreeMap<Key, Home>,
    homes_are_stale: bool,
    old_results: Vec<Arc<Check>>,
    /// The documents that were opened or edited since diagnostics were last published.
    pub edited: BTreeSet<Key>,
    pub has_news: bool,
}

impl Workspace {
    pub fn new(roots: Vec<PathBuf>, unit: Unit) -> Self {
        Self {
            roots,
            unit,
            ..Self::default()
        }
    }

    pub fn configure(&mut self, settings: &Value) -> Result<(), String> {
        if let Some(settings) = Settings::read(settings, self.roots.first())? {
            self.settings = settings;
            self.doubt_everything();
        }
        Ok(())
    }

    pub fn open(&mut self, uri: &str, language: &str, version: Option<i32>, text: String) {
        let path = uri::to_path(uri);
        let key = Key::of(&path);
        let buffer = Buffer {
            uri: uri.to_owned(),
            version,
            text,
            syntax: syntax::from_name(&path).or(match language {
                "gta3script" => Some(Syntax::Gta3script),
                "sanny" => Some(Syntax::Sanny),
                _ => None,
            }),
            is_in_code_page: code_page::is_used_by(&path),
            path,
        };
        self.look_at_disk();
        self.store.buffers.insert(key.clone(), Arc::new(buffer));
        self.touch(key);
        self.homes_are_stale = true;
        if !uri::to_path(uri).exists() {
            // It may be the file that a project misses.
            self.doubt_everything();
        }
    }

    /// `None` if the document is not open.
    pub fn change(&mut self, uri: &str, version: Option<i32>, changes: Vec<Change>) -> Option<()> {
        let key = Key::of(&uri::to_path(uri));
        self.store.buffers.get(&key)?;
        // This lets go of the draft, so that the buffer seldom has to be copied.
        self.touch(key.clone());
        let buffer = Arc::make_mut(self.store.buffers.get_mut(&key)?);
        buffer.version = version;
        for change in changes {
            match change {
                Change::TextDocumentContentChangePartial(part) => {
                    let replaced = self.unit.offsets(&buffer.text, part.range);
                    buffer.text.replace_range(replaced, &part.text);
                }
                Change::TextDocumentContentChangeWholeDocument(whole) => buffer.text = whole.text,
            }
        }
        Some(())
    }

    /// The document may have been saved in another encoding.
    pub fn save(&mut self, uri: &str) {
        let path = uri::to_path(uri);
        let (key, is_in_code_page) = (Key::of(&path), code_page::is_used_by(&path));
        if let Some(buffer) = self.store.buffers.get_mut(&key)
            && buffer.is_in_code_page != is_in_code_page
        {
            Arc::make_mut(buffer).is_in_code_page = is_in_code_page;
            self.touch(key);
        }
        self.look_at_disk();
    }

    pub fn close(&mut self, uri: &str) {
        let key = Key::of(&uri::to_path(uri));
        self.touch(key.clone());
        self.store.buffers.remove(&key);
        self.homes_are_stale = true;
        self.look_at_disk();
    }

    pub fn look_at_disk(&mut self) {
        if self.store.forget_what_changed() {
            self.doubt_everything();
        }
    }

    fn doubt_everything(&mut self) {
        self.tables = TableCache::default();
        self.editing.clear();
        self.stale.extend(self.projects.keys().cloned());
        self.homes_are_stale = true;
    }

    fn touch(&mut self, document: Key) {
        // What is not a script may be scmc.yaml or a table of commands.
        if (self.store.buffers.get(&document)).is_some_and(|it| it.syntax.is_none()) {
            self.doubt_everything();
        }
        for (entry, check) in &self.projects {
            if *entry == document || check.holds(&document) {
                self.stale.insert(entry.clone());
                if let Some(editing) = self.editing.get_mut(entry) {
                    editing.note_edit();
                }
            }
        }
        self.last_touched = Some(document.clone());
        self.edited.insert(document);
    }

    /// As [`Self::update`], but a large project only gets a draft, and is compiled in the background.
    pub fn catch_up(&mut self) {
        if self.homes_are_stale {
            return self.find_homes();
        }
        for key in self.stale.clone() {
            let (whole, checker) = (self.projects[&key].clone(), self.checker());
            let new = match self.editing.get_mut(&key).zip(self.last_touched.as_ref()) {
                Some((editing, document)) => {
                    self.has_news |= editing.take_in_edit(&whole, document, &checker);
                    editing.whole_check(&whole, &checker)
                }
                None => Some(checker.check(&whole.entry)),
            };
            if let Some(new) = new {
                self.accept(key, new);
            }
        }
        if self.homes_are_stale {
            self.find_homes();
        }
    }

    /// Whether a whole check or its index is still to come.
    pub fn is_busy(&self) -> bool {
        !self.stale.is_empty() || self.editing.values().any(Editing::is_indexing)
    }

    /// Compiles what has changed.
    pub fn update(&mut self) {
        if !self.homes_are_stale {
            for key in self.stale.clone() {
                let entry = self.projects[&key].entry.clone();
                self.compiled(&entry);
            }
        }
        if self.homes_are_stale {
            self.find_homes();
        }
    }

    fn checker(&self) -> Checker {
        Checker {
            store: self.store.clone(),
            settings: self.settings.clone(),
            tables: self.tables.clone(),
            unit: self.unit,
        }
    }

    /// Compiles a project from other files, and keeps nothing of it.
    pub fn try_out(&self, entry: &Path, files: &dyn Files) -> Check {
        self.checker().run(entry, files).0
    }

    fn compiled(&mut self, entry: &Path) -> &Check {
        let key = Key::of(entry);
        if self.stale.contains(&key) || !self.projects.contains_key(&key) {
            self.accept(key.clone(), self.checker().check(entry));
        }
        &self.projects[&key]
    }

    /// Takes a whole check of a project as it is now.
    fn accept(&mut self, key: Key, new: Check) {
        let new = Arc::new(new);
        if new.layout.is_some() {
            let checker = self.checker();
            let editing = self.editing.entry(key.clone()).or_default();
            editing.settle(&new, self.last_touched.as_ref(), checker);
        } else {
            self.editing.remove(&key);
        }
        self.stale.remove(&key);
        if let Some(old) = self.projects.insert(key, new.clone()) {
            self.homes_are_stale |= !old.findings.texts.keys().eq(new.findings.texts.keys());
            self.old_results.push(old);
        }
        self.has_news = true;
    }

    /// Of every project. `None` while the messages of one are not known.
    pub fn results(&self) -> Option<Vec<ProjectResult<'_>>> {
        let mut results = Vec::new();
        for (entry, check) in &self.projects {
            let messages = match self.stale.contains(entry) {
                true => self.editing.get(entry)?.draft()?.messages()?,
                false => check.findings.messages().collect(),
            };
            let left_out_by = self
                .homes
                .get(entry)
                .and_then(|it| it.left_out_by.as_deref());
            results.push(ProjectResult {
                check,
                messages,
                left_out_by,
            });
        }
        Some(results)
    }

    /// The draft that has these lines of a document, until the whole project is indexed.
    pub fn draft_of(&self, uri: &str, lines: &RangeInclusive<usize>) -> Option<Arc<Draft>> {
        let document = Key::of(&uri::to_path(uri));
        let project = &self.homes.get(&document)?.project;
        let editing = self.editing.get(project)?;
        let is_needed = self.stale.contains(project) || editing.is_indexing();
        (editing.draft())
            .filter(|it| is_needed && it.has_lines(&document, lines))
            .cloned()
    }

    /// The main files of the projects that may share some files with one.
    pub fn other_entries(&self, own: &Analysis, files: BTreeSet<&Path>) -> BTreeSet<PathBuf> {
        let is_shared = |it: &&Arc<Check>| files.iter().any(|file| it.holds(&Key::of(file)));
        let open = self
            .projects
            .values()
            .filter(is_shared)
            .map(|it| it.entry.clone());
        let files: Vec<&Path> = files.iter().copied().collect();
        let found = entry::sharers(&self.store, own, &files, &self.roots);
        let is_other = |it: &PathBuf| own.texts.find(&Key::of(it)).is_none();
        open.chain(found).filter(is_other).collect()
    }

    pub fn analysis_of(&self, uri: &str) -> Option<(&Analysis, FileId)> {
        let document = Key::of(&uri::to_path(uri));
        let home = self.homes.get(&document);
        let own = home.and_then(|it| self.projects.get(&it.project));
        (own.into_iter().chain(self.projects.values())).find_map(|check| {
            let file = check.findings.texts.find(&document)?;
            Some((check.analysis(&self.store)?, file))
        })
    }

    /// Of every project.
    pub fn analyses(&self) -> impl Iterator<Item = &Analysis> {
        self.projects
            .values()
            .filter_map(|it| it.analysis(&self.store))
    }

    /// The compilation that an analysis is of.
    pub fn check_of(&self, analysis: &Analysis) -> Option<&Check> {
        self.projects
            .get(&Key::of(&analysis.entry))
            .map(Arc::as_ref)
    }

    pub fn buffer(&self, uri: &str) -> Option<&Buffer> {
        self.store
            .buffers
            .get(&Key::of(&uri::to_path(uri)))
            .map(Arc::as_ref)
    }

    /// To free a large program takes milliseconds, for which no edit should wait.
    pub fn free_old_results(&mut self) {
        let old = std::mem::take(&mut self.old_results);
        if !old.is_empty() {
            let _ = std::thread::Builder::new().spawn(move || drop(old));
        }
    }
}
