//! A large project while it is edited: a draft after each edit, and a whole check after a pause.

use std::sync::Arc;
use std::task::Poll;
use std::time::{Duration, Instant};

use super::background::Job;
use super::check::{Check, Checker};
use super::draft::{Abridgements, Draft, Focus};
use crate::lsp::uri::Key;

/// Longer than a typist takes between two keys.
const PAUSE: Duration = Duration::from_millis(500);

#[derive(Default)]
pub(super) struct Editing {
    abridgements: Arc<Abridgements>,
    /// Lasts for as long as the edits stay in it and its drafts prove right.
    focus: Option<Arc<Focus>>,
    /// Of the text as it is now.
    draft: Option<Arc<Draft>>,
    /// When the last edit was taken in. `None` until it is.
    drafted_at: Option<Instant>,
    checking: Option<Checking>,
    indexing: Option<Job<()>>,
}

struct Checking {
    /// Has the documents as they were at the start.
    checker: Checker,
    job: Job<Check>,
}

impl Editing {
    pub fn note_edit(&mut self) {
        (self.draft, self.drafted_at) = (None, None);
    }

    pub fn draft(&self) -> Option<&Arc<Draft>> {
        self.draft.as_ref()
    }

    pub fn is_indexing(&self) -> bool {
        (self.indexing.as_ref()).is_some_and(|it| it.poll().is_pending())
    }

    /// Returns whether there was an edit to take in. `whole` is the last whole check.
    pub fn take_in_edit(&mut self, whole: &Check, document: &Key, checker: &Checker) -> bool {
        let is_new = self.drafted_at.is_none();
        if is_new {
            self.drafted_at = Some(Instant::now());
            self.draft = self.make_draft(whole, document, checker).map(Arc::new);
        }
        is_new
    }

    fn make_draft(&mut self, whole: &Check, document: &Key, checker: &Checker) -> Option<Draft> {
        let text = checker.store.buffers.get(document)?.compiled_text();
        let is_alone = |focus: &Arc<Focus>| focus.has_every_edit(document, &checker.store);
        let draft_in = |focus: &Arc<Focus>| Some((focus.clone(), focus.cut_from(&text)?));
        let kept = self
            .focus
            .iter()
            .filter(|it| is_alone(it))
            .find_map(draft_in);
        let (focus, edited) = kept.or_else(|| {
            let near = Focus::near_edit(whole, document, &text, &self.abridgements);
            near.iter().filter(|it| is_alone(it)).find_map(draft_in)
        })?;
        self.focus = Some(focus.clone());
        Some(Draft::new(focus, edited, checker))
    }

    /// Starts a whole check when one is due, and returns it once it is done and still current.
    pub fn whole_check(&mut self, whole: &Check, checker: &Checker) -> Option<Check> {
        if let Some(running) = &self.checking {
            let Poll::Ready(outcome) = running.job.poll() else {
                return None;
            };
            let is_current = running.checker.store.has_buffers_of(&checker.store);
            self.checking = None;
            match outcome {
                None => return Some(checker.check(&whole.entry)),
                Some(check) if is_current => return Some(check),
                Some(_) => {}
            }
        }
        let has_paused = self.drafted_at.is_some_and(|it| it.elapsed() >= PAUSE);
        if has_paused || !self.draft().is_some_and(|it| it.has_messages()) {
            let (own, entry) = (checker.clone(), whole.entry.clone());
            self.checking = Some(Checking {
                checker: checker.clone(),
                job: Job::start(move || own.check(&entry)),
            });
        }
        None
    }

    /// Takes a whole check of the text as it is now, and prepares for more edits of `document`.
    pub fn settle(&mut self, whole: &Arc<Check>, document: Option<&Key>, checker: Checker) {
        let mut new_focus = None;
        if !self.keeps_focus(whole) {
            let last_place = self.focus.take().map(|it| it.place());
            let at = |document| Focus::at(whole, document, last_place, &self.abridgements);
            new_focus = document.and_then(at);
            self.focus.clone_from(&new_focus);
        }
        self.checking = None;
        let whole = whole.clone();
        self.indexing = Some(Job::start(move || {
            if let Some(focus) = new_focus {
                focus.prepare(&checker);
            }
            whole.analysis(&checker.store);
        }));
    }

    /// A check with errors knows less than one without, so it replaces a focus only if it has to.
    fn keeps_focus(&self, whole: &Check) -> bool {
        let Some(draft) = self.draft() else {
            return false;
        };
        let Some(drafted) = draft.messages() else {
            return whole.findings.diagnostics.iter().any(|it| it.is_error());
        };
        drafted.len() == whole.findings.diagnostics.len()
            && (whole.findings.messages().zip(drafted)).all(|(found, it)| found.reads_as(it))
    }
}
