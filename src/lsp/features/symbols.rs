//! The names that a file declares, and the search for one in all open projects.

use std::collections::HashSet;

use gen_lsp_types::{
    BaseSymbolInformation, DocumentSymbol, DocumentSymbolResponse, SymbolInformation, SymbolKind,
    WorkspaceSymbolResponse,
};
use scmc_ir::index::{Declaration, Declared};

use super::Cursor;
use crate::lsp::analysis::Analysis;
use crate::lsp::project::Workspace;

/// The client asks again as more is typed.
const MOST_FOUND: usize = 500;

fn kind_of(declaration: &Declaration) -> SymbolKind {
    match declaration.kind {
        Declared::File(_) | Declared::Script(_) => SymbolKind::Module,
        Declared::Enum(_) => SymbolKind::Enum,
        Declared::Variable(_) | Declared::Alias(_) => SymbolKind::Variable,
        Declared::Constant(_) if declaration.owner.is_some() => SymbolKind::EnumMember,
        Declared::Constant(_) => SymbolKind::Constant,
        _ => SymbolKind::Function,
    }
}

fn information(analysis: &Analysis, declaration: &Declaration) -> SymbolInformation {
    let name = analysis.full_name(declaration);
    let base = BaseSymbolInformation::new(name, kind_of(declaration), None, None);
    SymbolInformation::new(None, analysis.texts.location(declaration.extent), base)
}

pub(in crate::lsp) fn outline(at: Cursor) -> DocumentSymbolResponse {
    let analysis = at.analysis;
    let is_listed = |it: &&Declaration| {
        it.span.file == at.file && !it.is_numbered && !matches!(it.kind, Declared::File(_))
    };
    let mut own: Vec<&Declaration> = analysis
        .index
        .declarations()
        .iter()
        .filter(is_listed)
        .collect();
    own.sort_by_key(|it| it.span);
    own.dedup_by_key(|it| it.span);
    if at.client.nested_symbols {
        return nest(analysis, &own).into();
    }
    let flat: Vec<_> = own.iter().map(|it| information(analysis, it)).collect();
    flat.into()
}

fn nest(analysis: &Analysis, mut declarations: &[&Declaration]) -> Vec<DocumentSymbol> {
    let mut symbols = Vec::new();
    while let Some((first, rest)) = declarations.split_first() {
        let inner;
        (inner, declarations) =
            rest.split_at(rest.partition_point(|it| it.span.end <= first.extent.end));
        let mut symbol = DocumentSymbol::new(
            analysis.full_name(first),
            Some(analysis.summary(first)),
            kind_of(first),
            None,
            None,
            analysis.texts.range(first.extent),
            analysis.texts.range(first.span),
            None,
        );
        symbol.children = Some(nest(analysis, inner));
        symbols.push(symbol);
    }
    symbols
}

/// All but locals. Those that have the query's letters side by side come first.
pub(in crate::lsp) fn workspace_symbols(
    workspace: &Workspace,
    query: &str,
) -> WorkspaceSymbolResponse {
    let query = query.to_ascii_lowercase();
    let mut found = Vec::new();
    for analysis in workspace.analyses() {
        let declarations = analysis.index.declarations().iter();
        for declaration in declarations.filter(|it| it.scope.is_none() && !it.is_numbered) {
            let name = analysis.full_name(declaration).to_ascii_lowercase();
            let mut letters = name.chars();
            if query.chars().all(|wanted| letters.any(|it| it == wanted)) {
                found.push(((!name.contains(&query), name.len()), analysis, declaration));
            }
        }
    }
    found.sort_by_key(|(rank, ..)| *rank);
    // Two projects may share a file.
    let mut seen = HashSet::new();
    let symbols = (found
        .into_iter()
        .map(|(_, analysis, it)| information(analysis, it)))
    .filter(|it| seen.insert(it.location.clone()));
    symbols.take(MOST_FOUND).collect::<Vec<_>>().into()
}
