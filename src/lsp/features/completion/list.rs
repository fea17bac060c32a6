//! The list of completions, as it is filled.

use std::collections::HashSet;

use gen_lsp_types::{
    CompletionItem, CompletionItemKind, CompletionResponse, InsertTextFormat, Range, TextEdit,
};
use scmc_ir::index::{Called, Declaration, Declared};
use scmc_ir::{Span, is_word_byte};

use crate::lsp::analysis::Analysis;
use crate::lsp::features::Cursor;

/// Items are sorted in the order in which their groups are added.
pub(super) struct List<'a> {
    pub at: Cursor<'a>,
    pub analysis: &'a Analysis,
    /// What an item replaces.
    pub typed: Span,
    range: Range,
    items: Vec<CompletionItem>,
    labels: HashSet<String>,
    pub group: u8,
}

impl<'a> List<'a> {
    pub fn new(at: Cursor<'a>, typed: Span) -> Self {
        Self {
            at,
            analysis: at.analysis,
            typed,
            range: at.analysis.texts.range(typed),
            items: Vec::new(),
            labels: HashSet::new(),
            group: 0,
        }
    }

    pub fn finish(mut self) -> CompletionResponse {
        // Editors differ on whether a sigil or a dot is part of the word to replace.
        for item in &mut self.items {
            if !item.label.bytes().all(is_word_byte) {
                let text = item.insert_text.take().unwrap_or(item.label.clone());
                item.text_edit = Some(TextEdit::new(self.range, text).into());
            }
        }
        self.items.into()
    }

    /// `None` if the list has that label already.
    pub fn add(
        &mut self,
        label: String,
        kind: CompletionItemKind,
        detail: impl Into<String>,
    ) -> Option<&mut CompletionItem> {
        self.labels
            .insert(label.to_ascii_lowercase())
            .then_some(())?;
        self.items.push(CompletionItem {
            sort_text: Some(format!("{}{label}", char::from(b'a' + self.group))),
            label,
            kind: Some(kind),
            detail: Some(detail.into()).filter(|it| !it.is_empty()),
            ..Default::default()
        });
        self.items.last_mut()
    }

    pub fn words<'w>(
        &mut self,
        words: impl IntoIterator<Item = &'w str>,
        kind: CompletionItemKind,
    ) {
        for word in words {
            self.add(word.to_owned(), kind, "");
        }
        self.group += 1;
    }

    pub fn keywords(&mut self, words: &str) {
        self.words(words.split(' '), CompletionItemKind::Keyword);
    }

    pub fn declared(&mut self, accept: impl Fn(&Declaration) -> bool) {
        self.declared_after(None, accept);
    }

    /// `prefix` stands before each name, in place of its sigil or its enum.
    pub fn declared_after(&mut self, prefix: Option<&str>, accept: impl Fn(&Declaration) -> bool) {
        let Cursor {
            analysis,
            file,
            offset,
            ..
        } = self.at;
        let wants_snippets = self.wants_snippets();
        // A half-typed `$na` is itself the first use of a global.
        let is_being_typed = |it: &Declaration| {
            it.span.file == file && (it.span.start..=it.span.end).contains(&offset)
        };
        let visible = analysis.index.visible_at(file, offset);
        for declaration in visible.filter(|it| accept(it) && !is_being_typed(it)) {
            let label = match prefix {
                Some(prefix) => format!("{prefix}{}", declaration.name),
                None => analysis.full_name(declaration),
            };
            let called = match declaration.kind {
                Declared::Function(function) => Some(Called::Function(function)),
                Declared::Foreign(function) => Some(Called::Foreign(function)),
                _ => None,
            };
            let snippet = (called.filter(|_| wants_snippets))
                .map(|it| super::callables::in_brackets(&label, &analysis.signature_of(it)));
            if let Some(item) = self.add(label, kind_of(declaration), analysis.summary(declaration))
            {
                item.documentation = analysis.documentation(declaration).map(Into::into);
                set_snippet(item, snippet);
            }
        }
        self.group += 1;
    }

    /// Not where the line has its arguments already.
    pub fn wants_snippets(&self) -> bool {
        let rest = Span {
            start: self.at.offset,
            ..self.at.line()
        };
        let rest = self.analysis.texts.bytes(rest).trim_ascii_start();
        self.at.client.snippets && matches!(rest, [] | [b'/', b'/', ..] | [b')' | b',', ..])
    }
}

pub(super) fn set_snippet(item: &mut CompletionItem, snippet: Option<String>) {
    item.insert_text_format = snippet.is_some().then_some(InsertTextFormat::Snippet);
    item.insert_text = snippet;
}

fn kind_of(declaration: &Declaration) -> CompletionItemKind {
    match declaration.kind {
        Declared::Variable(_) | Declared::Alias(_) => CompletionItemKind::Variable,
        Declared::Constant(_) => CompletionItemKind::Constant,
        Declared::Label(_) => CompletionItemKind::Reference,
        Declared::File(_) | Declared::Script(_) => CompletionItemKind::File,
        Declared::Enum(_) => CompletionItemKind::Enum,
        _ => CompletionItemKind::Function,
    }
}
