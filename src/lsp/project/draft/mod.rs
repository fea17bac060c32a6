//! Drafts: what a whole check of a large project would say after an edit, at the cost of one mission.
//!
//! The compiler is not asked to reuse anything. It gets an excerpt of the project, once as it was at
//! the last whole check and once as it is now, and `merge` applies the difference to that check.

mod abridge;
mod excerpt;
mod layout;
mod merge;
mod names;

use std::ops::{Range, RangeInclusive};
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use scmc_ir::{FileId, SourceFile, Span, parallel};

use super::check::{Check, Checker};
use super::lines::Lines;
use super::{Findings, Message, Store};
use crate::Syntax;
use crate::lsp::analysis::Analysis;
use crate::lsp::uri::Key;
pub(super) use abridge::Abridgements;
use excerpt::Excerpt;
pub(in crate::lsp) use layout::Layout;
use layout::Stretch;
use merge::{Witness, merge};
use names::Names;

/// A whole check, and the stretch of its text that is being edited.
pub(super) struct Focus {
    entry: PathBuf,
    syntax: Syntax,
    whole: Findings,
    layout: Arc<Layout>,
    stretch: Stretch,
    abridgements: Arc<Abridgements>,
    excerpt: OnceLock<Excerpt>,
    unedited: OnceLock<Trial>,
}

/// A check of the excerpt.
struct Trial {
    check: Check,
    stretch: Span,
    names: Names,
}

pub(in crate::lsp) struct Draft {
    focus: Arc<Focus>,
    /// The stretch as it is now, and its lines in the editor.
    edited: Vec<u8>,
    lines: Range<usize>,
    /// Of the excerpt.
    check: Check,
    /// The whole check's messages on the rest. `None` if the draft's cannot be relied on.
    outside: Option<Findings>,
}

impl Focus {
    fn new(whole: &Check, stretch: &Stretch, known: &Arc<Abridgements>) -> Option<Arc<Self>> {
        Some(Arc::new(Self {
            entry: whole.entry.clone(),
            syntax: whole.syntax()?,
            whole: whole.findings.clone(),
            layout: whole.layout.clone()?,
            stretch: stretch.clone(),
            abridgements: known.clone(),
            excerpt: OnceLock::new(),
            unedited: OnceLock::new(),
        }))
    }

    /// On the stretch of a document that holds `place`, or else on its first.
    pub fn at(
        whole: &Check,
        document: &Key,
        place: Option<Span>,
        known: &Arc<Abridgements>,
    ) -> Option<Arc<Self>> {
        let stretches = stretches_of(whole, document);
        let holds = |it: &&Stretch| {
            place.is_some_and(|at| at.file == it.file && it.range.contains(&at.range().start))
        };
        let stretch = stretches.iter().find(holds).or(stretches.first())?;
        Self::new(whole, stretch, known)
    }

    /// On the first stretch that a document's `text` no longer has. Before that, on the stretch above
    /// it, which the lines that are added between the two belong to.
    pub fn near_edit(
        whole: &Check,
        document: &Key,
        text: &[u8],
        known: &Arc<Abridgements>,
    ) -> Vec<Arc<Self>> {
        let stretches = stretches_of(whole, document);
        let is_unchanged = |it: &&Stretch| {
            let old = whole.findings.texts.sources[it.file].text();
            text.get(it.range.clone()) == old.get(it.range.clone())
        };
        let unchanged = stretches.iter().take_while(is_unchanged).count();
        let near = stretches.iter().skip(unchanged.saturating_sub(1)).take(2);
        near.filter_map(|it| Self::new(whole, it, known)).collect()
    }

    pub fn place(&self) -> Span {
        Span::new(self.stretch.file, self.stretch.range.clone())
    }

    /// Whether it is in `document`, and no other has changed since the whole check.
    pub fn has_every_edit(&self, document: &Key, store: &Store) -> bool {
        let texts = &self.whole.texts;
        let is_current = |file: FileId| file == self.stretch.file || texts.is_current(file, store);
        texts.key(self.stretch.file) == document && texts.sources.ids().all(is_current)
    }

    /// The stretch in its document's new `text`. `None` if anything else differs.
    pub fn cut_from<'t>(&self, text: &'t [u8]) -> Option<&'t [u8]> {
        let (old, range) = (self.source().text(), &self.stretch.range);
        let (above, below) = (&old[..range.start], &old[range.end..]);
        let edited = text.strip_prefix(above)?.strip_suffix(below)?;
        (below.is_empty() || edited.ends_with(b"\n")).then_some(edited)
    }

    /// Does what the first draft would otherwise have to wait for.
    pub fn prepare(&self, checker: &Checker) {
        self.unedited(checker);
    }

    fn source(&self) -> &SourceFile {
        &self.whole.texts.sources[self.stretch.file]
    }

    fn excerpt(&self) -> &Excerpt {
        self.excerpt.get_or_init(|| {
            let (texts, layout) = (&self.whole.texts, &self.layout);
            let parts = self.abridgements.of(layout, &texts.sources, self.syntax);
            Excerpt::new(texts, layout, &parts, &self.stretch)
        })
    }

    fn unedited(&self, checker: &Checker) -> &Trial {
        let text = &self.source().text()[self.stretch.range.clone()];
        self.unedited.get_or_init(|| self.try_out(text, checker))
    }

    fn try_out(&self, edited: &[u8], checker: &Checker) -> Trial {
        let excerpt = self.excerpt();
        let (check, program) = checker.run(&self.entry, &excerpt.with(edited, &checker.store));
        let start = excerpt.stretch.start;
        let stretch = self.extent(start..start + edited.len());
        let names = (check.dialect()).map(|it| Names::of(&program, it, stretch));
        parallel::discard(program);
        Trial {
            check,
            stretch,
            names: names.unwrap_or_default(),
        }
    }

    /// The last stretch of a file also has the messages on that file's end.
    fn extent(&self, range: Range<usize>) -> Span {
        let is_last = self.stretch.range.end == self.source().text().len();
        let end = range.end + usize::from(is_last);
        Span::new(self.stretch.file, range.start..end)
    }
}

fn stretches_of<'c>(whole: &'c Check, document: &Key) -> &'c [Stretch] {
    let file = whole.findings.texts.find(document);
    let all = whole.layout.as_ref().map_or(&[][..], |it| &it.stretches);
    let mut by_file = all.chunk_by(|a, b| a.file == b.file);
    (by_file.find(|it| Some(it[0].file) == file)).unwrap_or_default()
}

impl Trial {
    fn witness(&self) -> Witness<'_> {
        Witness {
            findings: &self.check.findings,
            stretch: self.stretch,
        }
    }
}

impl Draft {
    pub(super) fn new(focus: Arc<Focus>, edited: &[u8], checker: &Checker) -> Self {
        let excerpt = focus.excerpt();
        let (before, mut after) = match focus.unedited.get() {
            Some(before) => (before, focus.try_out(edited, checker)),
            None => rayon::join(
                || focus.unedited(checker),
                || focus.try_out(edited, checker),
            ),
        };
        let line_of = |offset: usize| focus.source().line_of(offset as u32);
        let old_lines = line_of(focus.stretch.range.start)..line_of(focus.stretch.range.end);
        let new_length = SourceFile::new(PathBuf::new(), edited.to_vec()).line_of(u32::MAX);
        let added = new_length as isize - old_lines.len() as isize;

        let texts = Arc::make_mut(&mut after.check.findings.texts);
        for (key, file) in &excerpt.files {
            let added = if *key == excerpt.document { added } else { 0 };
            texts.set_lines(key, file.lines.grown(old_lines.start, added));
        }
        let whole = Witness {
            findings: &focus.whole,
            stretch: focus.extent(focus.stretch.range.clone()),
        };
        let has_same_files =
            |it: &Trial| it.check.findings.texts.keys().eq(focus.whole.texts.keys());
        let is_comparable =
            has_same_files(before) && has_same_files(&after) && after.names.serve_as(&before.names);
        let merged = is_comparable
            .then(|| merge(whole, before.witness(), after.witness(), &after.names))
            .flatten();

        let mut check = after.check;
        check.excerpt_of = Some(focus.layout.clone());
        let outside = merged.map(|merged| {
            check.findings.diagnostics = Arc::new(merged.inside);
            let mut moved = Lines::default();
            moved.place(old_lines.end, old_lines.start + new_length);
            let mut outside = focus.whole.clone();
            Arc::make_mut(&mut outside.texts).set_lines(&excerpt.document, moved);
            outside.diagnostics = Arc::new(merged.outside);
            outside
        });
        Self {
            focus,
            edited: edited.to_vec(),
            lines: old_lines.start..old_lines.start + new_length,
            check,
            outside,
        }
    }

    pub fn has_messages(&self) -> bool {
        self.outside.is_some()
    }

    /// In the order of the source.
    pub fn messages(&self) -> Option<Vec<Message<'_>>> {
        let outside = self.outside.as_ref()?.messages();
        let mut all: Vec<Message> = outside.chain(self.check.findings.messages()).collect();
        all.sort_by_cached_key(|it| (it.diagnostic.span.file, it.line()));
        Some(all)
    }

    /// Whether these lines of a document are all in the stretch.
    pub fn has_lines(&self, document: &Key, lines: &RangeInclusive<usize>) -> bool {
        let is_last = self.focus.stretch.range.end == self.focus.source().text().len();
        *document == self.focus.excerpt().document
            && self.lines.start <= *lines.start()
            && (is_last || *lines.end() < self.lines.end)
    }

    /// With the file that is edited.
    pub fn analysis(&self, store: &Store) -> Option<(&Analysis, FileId)> {
        let excerpt = self.focus.excerpt();
        let analysis = self.check.analysis(&excerpt.with(&self.edited, store))?;
        Some((analysis, analysis.texts.find(&excerpt.document)?))
    }
}
