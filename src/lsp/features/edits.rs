//! Changes to a project's files, in the form that the client takes.

use gen_lsp_types::{
    DocumentChange, OptionalVersionedTextDocumentIdentifier, RenameFile, TextDocumentEdit,
    TextDocumentIdentifier, TextEdit, WorkspaceEdit,
};
use scmc_ir::{FileId, Span};

use super::Cursor;
use crate::lsp::project::Texts;

pub(super) struct Edit {
    pub span: Span,
    pub text: String,
}

impl Edit {
    /// Puts `lines` before the line that holds `offset`, each after `indent`.
    pub fn lines_above(
        texts: &Texts,
        file: FileId,
        offset: u32,
        indent: &str,
        lines: &str,
    ) -> Self {
        let ending = texts.line_ending(file);
        let indented = lines.lines().flat_map(|line| [indent, line, ending]);
        Self {
            span: texts.line_around(file, offset).before(),
            text: indented.collect(),
        }
    }
}

/// `edits` are in the order of the source.
pub(super) fn workspace_edit(
    at: Cursor,
    edits: &[Edit],
    moved: Option<RenameFile>,
) -> WorkspaceEdit {
    let texts = &at.analysis.texts;
    let converted = |it: &Edit| TextEdit::new(texts.range(it.span), it.text.clone());
    let files = edits.chunk_by(|a, b| a.span.file == b.span.file);
    let files = files.map(|edits| (edits[0].span.file, edits.iter().map(converted)));
    if !at.client.versioned_edits && moved.is_none() {
        let changes = files.map(|(file, edits)| (texts.uri(file), edits.collect()));
        return WorkspaceEdit {
            changes: Some(changes.collect()),
            ..Default::default()
        };
    }
    let changes = files.map(|(file, edits)| {
        DocumentChange::from(TextDocumentEdit {
            text_document: OptionalVersionedTextDocumentIdentifier {
                version: texts.version(file),
                text_document_identifier: TextDocumentIdentifier::new(texts.uri(file)),
            },
            edits: edits.map(Into::into).collect(),
        })
    });
    WorkspaceEdit {
        document_changes: Some(changes.chain(moved.map(Into::into)).collect()),
        ..Default::default()
    }
}
