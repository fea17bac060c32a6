//! Go to definition, references and the outline.

use scmc_ir::Span;
use serde_json::{Value, json};

use super::Cursor;
use crate::lsp::names::{Analysis, Declaration, Kind};

pub(in crate::lsp) fn definition(at: Cursor) -> Option<Value> {
    Some(json!([at.analysis.texts.location(at.declaration()?.span)]))
}

pub(in crate::lsp) fn references(at: Cursor, with_declaration: bool) -> Option<Value> {
    let declaration = at.declaration()?;
    let uses = at.analysis.uses(declaration).into_iter();
    let uses = uses.filter(|span| with_declaration || *span != declaration.span);
    Some(uses.map(|it| at.analysis.texts.location(it)).collect())
}

fn symbol_kind(declaration: &Declaration) -> u8 {
    match declaration.kind {
        Kind::File(_) | Kind::Script => 2,
        Kind::Enum => 10,
        Kind::Function(_) | Kind::Foreign(_) | Kind::Import | Kind::Label(_) => 12,
        Kind::Variable(_) | Kind::Alias => 13,
        Kind::Constant(_) if declaration.owner.is_some() => 22,
        Kind::Constant(_) => 14,
    }
}

fn extent(analysis: &Analysis, declaration: &Declaration) -> Span {
    let whole = match declaration.kind {
        Kind::Function(function) => analysis.extent_of(function),
        _ => None,
    };
    let span = declaration.span;
    let holds_name = |it: &Span| it.file == span.file && it.start <= span.start;
    whole.filter(holds_name).unwrap_or(span).to(span)
}

pub(in crate::lsp) fn outline(at: Cursor) -> Value {
    let analysis = at.analysis;
    let mut own: Vec<&Declaration> = (analysis.declarations().iter())
        .filter(|it| it.span.file == at.file && !matches!(it.kind, Kind::File(_)))
        .collect();
    own.sort_by_key(|it| it.span);
    if at.client.nested_symbols {
        return nest(analysis, &own).into();
    }
    let flat = own.iter().map(|it| {
        let location = analysis.texts.location(extent(analysis, it));
        json!({"name": shown_name(analysis, it), "kind": symbol_kind(it), "location": location})
    });
    flat.collect()
}

fn shown_name(analysis: &Analysis, declaration: &Declaration) -> String {
    match &declaration.owner {
        Some(owner) => format!("{owner}.{}", declaration.name),
        None => format!("{}{}", analysis.sigil(declaration), declaration.name),
    }
}

fn nest(analysis: &Analysis, mut declarations: &[&Declaration]) -> Vec<Value> {
    let mut symbols = Vec::new();
    while let Some((first, rest)) = declarations.split_first() {
        let whole = extent(analysis, first);
        let inner;
        (inner, declarations) = rest.split_at(rest.partition_point(|it| it.span.end <= whole.end));
        symbols.push(json!({
            "name": shown_name(analysis, first),
            "detail": analysis.summary(first),
            "kind": symbol_kind(first),
            "range": analysis.texts.range(whole),
            "selectionRange": analysis.texts.range(first.span),
            "children": nest(analysis, inner),
        }));
    }
    symbols
}
