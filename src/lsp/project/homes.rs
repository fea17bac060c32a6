//! Which project each open document belongs to.

use std::collections::BTreeSet;
use std::path::PathBuf;

use super::{Buffer, Workspace, entry};
use crate::lsp::uri::Key;

/// The project of an open document.
pub(super) struct Home {
    pub project: Key,
    /// The main file in whose folder the document lies, if that does not name it.
    pub left_out_by: Option<PathBuf>,
}

impl Workspace {
    pub(super) fn find_homes(&mut self) {
        let buffers = self.store.buffers.clone();
        let scripts = buffers.iter().filter(|(_, it)| it.syntax.is_some());
        self.homes = scripts
            .map(|(key, buffer)| (key.clone(), self.home_of(key, buffer)))
            .collect();
        // The search is bounded, so an open project may hold a file for which it found none.
        let entries: BTreeSet<Key> = self.homes.values().map(|it| it.project.clone()).collect();
        for document in self.homes.keys().cloned().collect::<Vec<_>>() {
            let holds = |entry: &Key, file| self.projects[entry].holds(file);
            if self.homes[&document].project == document
                && let Some(other) =
                    (entries.iter()).find(|it| holds(it, &document) && !holds(&document, it))
            {
                let home = Home {
                    project: other.clone(),
                    left_out_by: None,
                };
                self.homes.insert(document, home);
            }
        }
        let is_unused = |key: &&Key| self.homes.values().all(|home| home.project != **key);
        let unused: Vec<Key> = self.projects.keys().filter(is_unused).cloned().collect();
        for key in unused {
            self.editing.remove(&key);
            self.old_results.extend(self.projects.remove(&key));
        }
        self.stale.clear();
        (self.homes_are_stale, self.has_news) = (false, true);
    }

    fn home_of(&mut self, document: &Key, buffer: &Buffer) -> Home {
        let mut left_out_by = None;
        for candidate in entry::candidates(&self.store, buffer, &self.roots) {
            let check = self.compiled(&candidate.path);
            let project = Key::of(&candidate.path);
            if check.holds(document) {
                return Home {
                    project,
                    left_out_by: None,
                };
            } else if candidate.owns_folder && check.has_read_source() {
                left_out_by.get_or_insert(candidate.path);
            }
        }
        self.compiled(&buffer.path);
        Home {
            project: document.clone(),
            left_out_by,
        }
    }
}
