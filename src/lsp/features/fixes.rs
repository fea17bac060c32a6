//! Quick fixes: the edits that the compiler's hints name.

use gen_lsp_types::{CodeAction, CodeActionKind, CodeActionResponse};
use scmc_ir::index::outline::{Block, BlockKind, Token, TokenKind};
use scmc_ir::{Fix, FixKind, Span};

use super::edits::{Edit, workspace_edit};
use super::folding::is_branch;
use super::{Cursor, diagnostics};

/// A selection may hold a whole file of errors.
const MOST_FIXES: usize = 50;
const INDENT_STEP: &str = "    ";

/// For the problems on the lines of `asked`.
pub(in crate::lsp) fn quick_fixes(at: Cursor, asked: Span) -> Vec<CodeActionResponse> {
    let texts = &at.analysis.texts;
    let lines = (texts.line_around(at.file, asked.start)).to(texts.line_around(at.file, asked.end));
    let is_near = |it: Span| it.file == at.file && it.start <= lines.end && lines.start <= it.end;
    let near = at.analysis.diagnostics.iter().filter(|it| is_near(it.span));
    let fixes = near.flat_map(|problem| problem.fixes().map(move |fix| (problem, fix)));
    let actions = fixes.filter_map(|(problem, fix)| {
        Some(CodeActionResponse::from(CodeAction {
            edit: Some(workspace_edit(at, &[edit_for(at, fix)?], None)),
            title: title(at, fix),
            kind: Some(CodeActionKind::QuickFix),
            diagnostics: Some(vec![diagnostics::convert(problem, texts)]),
            is_preferred: Some(problem.fixes().count() == 1),
            ..Default::default()
        }))
    });
    actions.take(MOST_FIXES).collect()
}

fn title(at: Cursor, fix: Fix) -> String {
    let old = at.analysis.texts.show(fix.span);
    let new: Vec<&str> = fix.text.trim().lines().collect();
    let new = new.join("` and `");
    match (fix.kind, old.trim()) {
        (FixKind::Replace, "") if new.is_empty() => "Start a new line here".to_owned(),
        (FixKind::Replace, old) if new.is_empty() => format!("Remove `{old}`"),
        (FixKind::Replace, "") => format!("Add `{new}`"),
        (FixKind::Replace, _) if fix.text.contains('\n') => {
            "Put each condition on its own line".to_owned()
        }
        (FixKind::Replace, old) => format!("Change `{old}` to `{new}`"),
        _ => format!("Add `{new}`"),
    }
}

fn edit_for(at: Cursor, fix: Fix) -> Option<Edit> {
    let (texts, file) = (&at.analysis.texts, fix.span.file);
    // A letter of a code page has not survived in the hint.
    if texts.sources.get(file).is_none() || fix.text.contains(char::REPLACEMENT_CHARACTER) {
        return None;
    }
    let indent = texts.indent_at(file, fix.span.start);
    match fix.kind {
        FixKind::Replace => Some(Edit {
            span: fix.span,
            text: (fix.text).replace('\n', &format!("{}{indent}", texts.line_ending(file))),
        }),
        FixKind::AddAbove => Some(before_statement(at, fix)),
        FixKind::AddInside => inside_loop(at, fix, &indent),
        _ => None,
    }
}

fn before_statement(at: Cursor, fix: Fix) -> Edit {
    let (texts, file) = (&at.analysis.texts, fix.span.file);
    let offset = start_of_statement(at, fix.span);
    let indent = texts.indent_at(file, offset);
    let Some(start) = start_within_line(Cursor { file, offset, ..at }) else {
        return Edit::lines_above(texts, file, offset, &indent, fix.text);
    };
    let ending = texts.line_ending(file);
    Edit {
        span: start.before(),
        text: fix
            .text
            .lines()
            .flat_map(|it| [it, ending, &indent])
            .collect(),
    }
}

/// The first token of the cursor's statement, if that follows a label, a `then` or an `else`. A line
/// above those would not run with it.
fn start_within_line(at: Cursor) -> Option<Span> {
    let tokens = at.analysis.tokens_in(at.line());
    let leads_in = |it: &Token| {
        let is_keyword = it.kind == TokenKind::Keyword && at.is_any(it, &["then", "else"]);
        it.range.end <= at.offset as usize && (is_keyword || it.kind == TokenKind::LabelDefinition)
    };
    let lead = tokens.iter().rposition(leads_in)?;
    let first = tokens[lead + 1..]
        .iter()
        .find(|it| !at.is_any(it, &[":"]))?;
    let is_else_if = at.is_any(&tokens[lead], &["else"]) && at.is_any(first, &["if"]);
    (!is_else_if).then(|| at.span_of(first))
}

/// No line can go between the conditions of a list, so theirs is the line that opens it.
fn start_of_statement(at: Cursor, span: Span) -> u32 {
    let (outline, text) = (at.analysis.outline(span.file), at.analysis.text(span.file));
    let is_in_test = |block: &&Block| {
        let of_test = block
            .middles
            .iter()
            .take_while(|it| !is_branch(block, it, text));
        let end = of_test.last().unwrap_or(&block.opening).end;
        (block.opening.start..end).contains(&span.range().start)
    };
    let block = outline.blocks.iter().find(is_in_test);
    block.map_or(span.start, |it| it.opening.start as u32)
}

fn inside_loop(at: Cursor, fix: Fix, outer_indent: &str) -> Option<Edit> {
    let (texts, file) = (&at.analysis.texts, fix.span.file);
    let mut blocks = at.analysis.outline(file).blocks.iter();
    let block = blocks
        .find(|it| it.kind == BlockKind::Loop && it.opening.contains(&fix.span.range().start))?;
    let source = &texts.sources[file];
    let last_condition = block.middles.last().unwrap_or(&block.opening);
    let body = source
        .line_range(source.line_of(last_condition.end as u32) + 1)
        .start;
    if body > block.closing.as_ref()?.start {
        return None;
    }
    let mut indent = texts.indent_at(file, body as u32);
    if indent.len() <= outer_indent.len() {
        indent = format!("{outer_indent}{INDENT_STEP}");
    }
    Some(Edit::lines_above(
        texts,
        file,
        body as u32,
        &indent,
        fix.text,
    ))
}
