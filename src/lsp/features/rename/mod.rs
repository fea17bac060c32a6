//! Rename. The edited project is compiled first, and must mean what it meant before.

mod trial;

use std::collections::BTreeSet;
use std::path::Path;

use gen_lsp_types::{PrepareRenamePlaceholder, PrepareRenameResult, RenameFile, WorkspaceEdit};
use scmc_ir::Span;
use scmc_ir::index::outline::{Block, BlockKind};
use scmc_ir::index::{Declaration, Declared};

use super::Cursor;
use super::edits::{Edit, workspace_edit};
use crate::lsp::analysis::Analysis;
use crate::lsp::project::Texts;
use crate::lsp::uri::Key;
use crate::project::disk::folder_of;
use trial::Trial;

/// The declaration under the cursor, if it is of a kind that can be renamed.
fn subject(at: Cursor<'_>) -> Result<&Declaration, String> {
    let declaration = at
        .declaration()
        .ok_or("only a name that this project declares can be renamed")?;
    let (analysis, name) = (at.analysis, &declaration.name);
    let is_predefined = (analysis.modes.iter()).any(|it| it.global(name.as_bytes()).is_some());
    match declaration.kind {
        Declared::File(_) if !at.client.file_renames => {
            Err("this editor cannot rename files".into())
        }
        Declared::Function(id) if analysis.program.functions[id].is_exported => Err(format!(
            "{name} is exported, and other scripts call it by this name"
        )),
        Declared::Variable(_) if is_predefined && analysis.sigil(declaration) == "$" => Err(
            format!("${name} is the edit mode's name for one of the game's globals"),
        ),
        _ => Ok(declaration),
    }
}

pub(in crate::lsp) fn prepare_rename(at: Cursor) -> Result<PrepareRenameResult, String> {
    subject(at)?;
    let span = at.reference().map_or(Span::NONE, |it| it.span);
    let texts = &at.analysis.texts;
    Ok(PrepareRenamePlaceholder::new(texts.range(span), texts.show(span).into_owned()).into())
}

pub(in crate::lsp) fn rename(at: Cursor, asked: &str) -> Result<WorkspaceEdit, String> {
    let (analysis, declaration) = (at.analysis, subject(at)?);
    let name = new_name(declaration, asked)?;
    let uses = analysis.index.uses(declaration);
    refuse_errors_at(analysis, &uses)?;
    refuse_shared_files(at, declaration, &uses)?;
    let edits = edits_for(analysis, declaration, &uses, &name);
    let mut trial = Trial::new(at, &edits);
    let mut moved = None;
    if let Declared::File(file) = declaration.kind {
        let (old, store) = (&analysis.texts.sources[file].path, &at.workspace.store);
        if scmc_ir::find_path(store, folder_of(old), &name).is_some() {
            return Err(format!("there is already a file {name}"));
        }
        let new = old.with_file_name(&name);
        moved = Some(RenameFile::new(
            analysis.texts.uri(file),
            store.uri_of(&new),
            None,
            None,
        ));
        trial.move_file(old.clone(), new);
    }
    let verdict = trial.judge(at, declaration, &edits);
    verdict.map_err(|cause| format!("cannot rename {} to {name}: {cause}", declaration.name))?;
    Ok(workspace_edit(at, &edits, moved))
}

/// A variable such as `2@` keeps its slot, and gets its name from a constant.
fn edits_for(
    analysis: &Analysis,
    declaration: &Declaration,
    uses: &[Span],
    name: &str,
) -> Vec<Edit> {
    let edit = |&span: &Span| Edit {
        span: if declaration.is_numbered {
            analysis.index.with_sigil(span)
        } else {
            span
        },
        text: name.to_owned(),
    };
    let mut edits: Vec<Edit> = uses.iter().map(edit).collect();
    if declaration.is_numbered {
        let line = format!(
            "const {name} = {}",
            analysis
                .texts
                .show(analysis.index.with_sigil(declaration.span))
        );
        let (texts, file) = (&analysis.texts, declaration.span.file);
        let start = outermost_statement(analysis, declaration);
        edits.push(Edit::lines_above(
            texts,
            file,
            start,
            &texts.indent_at(file, start),
            &line,
        ));
        edits.sort_by_key(|it| it.span);
    }
    edits
}

/// Where the statement starts that holds a variable's first use. For a local it is in its function.
fn outermost_statement(analysis: &Analysis, declaration: &Declaration) -> u32 {
    let first_use = declaration.span.range().start;
    let blocks = analysis.outline(declaration.span.file).blocks.iter().rev();
    let is_frame = |it: &Block| it.kind == BlockKind::Function && declaration.scope.is_some();
    let around = blocks.filter(|it| it.extent().contains(&first_use));
    let outermost = around.take_while(|it| !is_frame(it)).last();
    outermost.map_or(first_use, |it| it.opening.start) as u32
}

fn new_name(declaration: &Declaration, asked: &str) -> Result<String, String> {
    let is_file = matches!(declaration.kind, Declared::File(_));
    let name = asked.trim().trim_start_matches(['$', '@', ':']);
    let is_allowed =
        |it: char| it.is_ascii_alphanumeric() || it == '_' || is_file && ".-".contains(it);
    let starts_well = name.starts_with(|it: char| it != '.' && (is_file || !it.is_ascii_digit()));
    if !starts_well || !name.chars().all(is_allowed) {
        return Err(
            "a name is made of Latin letters, digits and underscores, with no digit first".into(),
        );
    }
    Ok(match declaration.name.rsplit_once('.') {
        Some((_, extension)) if is_file && !name.contains('.') => format!("{name}.{extension}"),
        _ => name.to_owned(),
    })
}

/// On a line with an error, what a word means is only a guess.
fn refuse_errors_at(analysis: &Analysis, uses: &[Span]) -> Result<(), String> {
    for error in analysis.diagnostics.iter().filter(|it| it.is_error()) {
        let Some(source) = analysis.texts.sources.get(error.span.file) else {
            continue;
        };
        let line = source.line_of(error.span.start);
        let is_there = |it: &Span| it.file == error.span.file && source.line_of(it.start) == line;
        // A file that is missing may use the name too.
        if uses.iter().any(is_there) || error.code == scmc_ir::codes::FILE_NOT_FOUND {
            let file = source.path.file_name().unwrap_or_default().display();
            return Err(format!(
                "first correct line {} of {file}: {}",
                line + 1,
                error.message
            ));
        }
    }
    Ok(())
}

/// An edit to a file that another project includes must leave that project whole.
fn refuse_shared_files(at: Cursor, declaration: &Declaration, uses: &[Span]) -> Result<(), String> {
    let (texts, name) = (&at.analysis.texts, &declaration.name);
    let place = |texts: &Texts, span: Span| (Key::of(&texts.sources[span.file].path), span.start);
    let own: BTreeSet<_> = uses.iter().map(|it| place(texts, *it)).collect();
    let files = uses.iter().chain([&declaration.span]).map(|it| it.file);
    let paths: BTreeSet<&Path> = files.map(|it| &*texts.sources[it].path).collect();
    for entry in at.workspace.other_entries(at.analysis, paths) {
        let check = at.workspace.try_out(&entry, &at.workspace.store);
        let Some(other) = check.analysis(&at.workspace.store) else {
            continue;
        };
        let declarations = other.index.declarations().iter();
        for same in declarations.filter(|it| it.name.eq_ignore_ascii_case(name)) {
            let theirs = other.index.uses(same).into_iter();
            let theirs: BTreeSet<_> = theirs.map(|it| place(&other.texts, it)).collect();
            let is_shared = place(&other.texts, same.span) == place(texts, declaration.span)
                || !theirs.is_disjoint(&own);
            if is_shared && !theirs.is_subset(&own) {
                let entry = entry.file_name().unwrap_or_default().display();
                return Err(format!("{name} is also used by the project of {entry}"));
            }
        }
    }
    Ok(())
}
