//! Go to definition, references and highlights.

use std::collections::HashSet;

use gen_lsp_types::{
    Definition, DefinitionResponse, DocumentHighlight, DocumentHighlightKind, Location,
};
use scmc_ir::analysis::{Access, Outcomes, Step};
use scmc_ir::index::Declared;
use scmc_ir::{Span, each_stmt};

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
    let written = is_variable.then(|| starts_of_written_variables(at));
    let highlight = |span: Span| {
        let whole = (analysis.index.reference_at(at.file, span.start)).map_or(span, |it| it.whole);
        let kind = match &written {
            Some(starts) if starts.contains(&whole.start) => DocumentHighlightKind::Write,
            Some(_) if span != declaration.span => DocumentHighlightKind::Read,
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

fn starts_of_written_variables(at: Cursor) -> HashSet<u32> {
    let (program, dialect) = (&at.analysis.program, &at.analysis.dialect);
    // Whether a call can fail only tells two kinds of writing apart.
    let outcomes = Outcomes::default();
    let mut starts = HashSet::new();
    each_stmt(program, |stmt| {
        let mut visit = |step: Step| {
            step.each_access(program, dialect, &outcomes, |_, span, access| {
                starts.extend((access != Access::Read).then_some(span.start));
            });
        };
        if stmt.span.file == at.file {
            visit(Step::StartCounting(stmt));
            stmt.each_action(|action| visit(Step::Action(action)));
        }
    });
    starts
}
