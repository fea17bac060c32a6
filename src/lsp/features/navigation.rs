//! Go to definition, references and highlights.

use gen_lsp_types::{
    Definition, DefinitionResponse, DocumentHighlight, DocumentHighlightKind, Location,
};
use scmc_ir::Span;
use scmc_ir::index::Declared;

use super::Cursor;

pub(in crate::lsp) fn definition(at: Cursor) -> Option<DefinitionResponse> {
    let location = at.analysis.texts.location(at.declaration()?.span);
    Some(Definition::from(vec![location]).into())
}

pub(in crate::lsp) fn references(at: Cursor, with_declaration: bool) -> Option<Vec<Location>> {
    let declaration = at.declaration()?;
    let uses = at.analysis.index.uses(declaration).into_iter();
    let uses = uses.filter(|span| with_declaration || *span != declaration.span);
    Some(uses.map(|it| at.analysis.texts.location(it)).collect())
}

pub(in crate::lsp) fn highlights(at: Cursor) -> Option<Vec<DocumentHighlight>> {
    let (analysis, declaration) = (at.analysis, at.declaration()?);
    let is_variable = matches!(declaration.kind, Declared::Variable(_) | Declared::Alias(_));
    let highlight = |name: Span| {
        let whole = analysis.index.with_sigil(name);
        let kind = match is_variable {
            true if analysis.is_stored_into(whole) => DocumentHighlightKind::Write,
            true if name != declaration.span => DocumentHighlightKind::Read,
            _ => DocumentHighlightKind::Text,
        };
        DocumentHighlight::new(analysis.texts.range(whole), Some(kind))
    };
    let uses = analysis.index.uses(declaration).into_iter();
    Some(
        uses.filter(|it| it.file == at.file)
            .map(highlight)
            .collect(),
    )
}
