//! Rename. The edited project is compiled first, and must mean what it meant before.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::io;
use std::path::{Path, PathBuf};

use scmc_ir::{ActionKind, Callee, Files, FolderEntry, Program, Span, StmtKind, walk};
use serde_json::{Map, Value, json};

use super::Cursor;
use crate::lsp::names::{Analysis, Declaration, Kind};
use crate::lsp::project::{Store, Texts};
use crate::lsp::uri::{self, Key};
use crate::project::disk::folder_of;

/// The declaration under the cursor, if it is of a kind that can be renamed.
fn subject(at: Cursor<'_>) -> Result<&Declaration, String> {
    let declaration = at
        .declaration()
        .ok_or("only a name that this project declares can be renamed")?;
    let (analysis, name) = (at.analysis, &declaration.name);
    let is_predefined = (analysis.modes().iter()).any(|it| it.global(name.as_bytes()).is_some());
    match declaration.kind {
        Kind::File(_) if !at.client.file_renames => Err("this editor cannot rename files".into()),
        Kind::Function(id) if analysis.program.functions[id].is_exported => Err(format!(
            "{name} is exported, and other scripts call it by this name"
        )),
        Kind::Variable(_) if is_predefined && analysis.sigil(declaration) == "$" => Err(format!(
            "${name} is the edit mode's name for one of the game's globals"
        )),
        _ => Ok(declaration),
    }
}

pub(in crate::lsp) fn prepare_rename(at: Cursor) -> Result<Value, String> {
    subject(at)?;
    let span = at.token().map_or(Span::NONE, |it| it.name_span(at.file));
    let texts = &at.analysis.texts;
    Ok(json!({"range": texts.range(span), "placeholder": texts.show(span)}))
}

pub(in crate::lsp) fn rename(at: Cursor, asked: &str) -> Result<Value, String> {
    let (analysis, declaration) = (at.analysis, subject(at)?);
    let name = new_name(declaration, asked)?;
    let uses = analysis.uses(declaration);
    refuse_errors_at(analysis, &uses)?;
    refuse_shared_files(at, declaration, &uses)?;
    let mut trial = Trial::new(at, &uses, &name);
    if let Kind::File(file) = declaration.kind {
        let old = analysis.texts.sources[file].path.clone();
        let new = old.with_file_name(&name);
        let store = &at.workspace.store;
        if scmc_ir::find_path(store, folder_of(&old), &name).is_some() {
            return Err(format!("there is already a file {name}"));
        }
        trial.moved = Some((old, new));
    }
    let after = at.workspace.try_out(&analysis.entry, &trial).analysis;
    let verdict = after
        .ok_or("the project would not compile".to_owned())
        .and_then(|after| compare(analysis, &after, declaration, uses.len()));
    verdict.map_err(|cause| format!("cannot rename {} to {name}: {cause}", declaration.name))?;
    Ok(workspace_edit(at, &uses, &name, trial.moved))
}

fn new_name(declaration: &Declaration, asked: &str) -> Result<String, String> {
    let is_file = matches!(declaration.kind, Kind::File(_));
    let name = asked.trim().trim_start_matches(['$', '@', ':']);
    let is_allowed =
        |it: char| it.is_ascii_alphanumeric() || it == '_' || is_file && ".-".contains(it);
    if name.is_empty() || name.starts_with('.') || !name.chars().all(is_allowed) {
        return Err("a name is made of Latin letters, digits and underscores".into());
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
        let Some(other) = at.workspace.try_out(&entry, &at.workspace.store).analysis else {
            continue;
        };
        for same in other.named(name.as_bytes()) {
            let theirs = other.uses(same).into_iter();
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

fn compare(
    before: &Analysis,
    after: &Analysis,
    subject: &Declaration,
    uses: usize,
) -> Result<(), String> {
    let mut known: Vec<_> = before
        .diagnostics
        .iter()
        .map(|it| (it.code, it.span.file))
        .collect();
    for diagnostic in after.diagnostics.iter() {
        let same = known
            .iter()
            .position(|it| *it == (diagnostic.code, diagnostic.span.file));
        known.swap_remove(same.ok_or_else(|| diagnostic.message.clone())?);
    }
    let index = (before.declarations().iter()).position(|it| it.span == subject.span);
    let renamed = index.and_then(|it| after.declarations().get(it));
    if before.declarations().len() != after.declarations().len()
        || renamed.is_none_or(|it| after.uses(it).len() != uses)
    {
        return Err("that name already means something else".into());
    }
    let is_same = match (&before.image, &after.image) {
        // A streamed script's name is part of the output.
        (Some(old), Some(new)) if !matches!(subject.kind, Kind::File(_) | Kind::Script) => {
            old.main == new.main && old.script_img == new.script_img
        }
        _ => meaning(&before.program) == meaning(&after.program),
    };
    is_same
        .then_some(())
        .ok_or_else(|| "the script would compile to something else".into())
}

/// What names decide in a program, for when there are no bytes to compare.
fn meaning(program: &Program) -> String {
    use scmc_ir::Value::{Model, Text};
    let mut out = String::new();
    let mut put = |part: &dyn std::fmt::Debug| write!(out, "{part:?};").unwrap_or_default();
    for var in program.vars.as_slice() {
        put(&(var.typing.ty, var.length, var.storage));
    }
    let mut values: Vec<_> = program
        .constants
        .as_slice()
        .iter()
        .map(|it| it.value)
        .collect();
    for script in program.scripts.as_slice() {
        walk(&script.body, &mut |stmt| {
            if let StmtKind::Goto(label) = stmt.kind {
                put(&label);
            }
            stmt.each_action(|action| match &action.kind {
                ActionKind::Command { command, .. } => put(command),
                ActionKind::Call(call) => match call.callee {
                    Callee::Function(function) => put(&function),
                    Callee::Imported { name, .. } => put(&program.symbols.show(name)),
                    _ => {}
                },
                other => put(&std::mem::discriminant(other)),
            });
            stmt.each_operand(|operand| values.push(operand.value));
        });
    }
    for value in values {
        match value {
            Text(text, _) | Model(text) => put(&program.symbols.show(text)),
            _ => put(&value),
        }
    }
    out
}

fn workspace_edit(
    at: Cursor,
    uses: &[Span],
    name: &str,
    moved: Option<(PathBuf, PathBuf)>,
) -> Value {
    let texts = &at.analysis.texts;
    let files = uses.chunk_by(|a, b| a.file == b.file).map(|spans| {
        let edit = |span: &Span| json!({"range": texts.range(*span), "newText": name});
        (spans[0].file, spans.iter().map(edit).collect::<Value>())
    });
    if !at.client.versioned_edits && moved.is_none() {
        let changes: Map<_, _> = files
            .map(|(file, edits)| (texts.uri(file), edits))
            .collect();
        return json!({ "changes": changes });
    }
    let edits = files.map(|(file, edits)| {
        let document = json!({"uri": texts.uri(file), "version": texts.version(file)});
        json!({"textDocument": document, "edits": edits})
    });
    let moved = moved.map(|(old, new)| {
        let old = texts.find(&Key::of(&old)).map(|it| texts.uri(it));
        json!({"kind": "rename", "oldUri": old, "newUri": uri::from_path(&new)})
    });
    json!({"documentChanges": edits.chain(moved).collect::<Value>()})
}

/// The files as they would be after the edit.
struct Trial<'a> {
    store: &'a Store,
    edited: BTreeMap<Key, Vec<u8>>,
    moved: Option<(PathBuf, PathBuf)>,
}

impl<'a> Trial<'a> {
    fn new(at: Cursor<'a>, uses: &[Span], name: &str) -> Self {
        let edited = uses.chunk_by(|a, b| a.file == b.file).map(|spans| {
            let source = &at.analysis.texts.sources[spans[0].file];
            let (mut text, mut copied) = (Vec::new(), 0);
            for span in spans {
                text.extend_from_slice(&source.text()[copied..span.start as usize]);
                text.extend_from_slice(name.as_bytes());
                copied = span.end as usize;
            }
            text.extend_from_slice(&source.text()[copied..]);
            (Key::of(&source.path), text)
        });
        Self {
            store: &at.workspace.store,
            edited: edited.collect(),
            moved: None,
        }
    }
}

impl Files for Trial<'_> {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let path = match &self.moved {
            Some((old, new)) if Key::of(new) == Key::of(path) => old,
            _ => path,
        };
        match self.edited.get(&Key::of(path)) {
            Some(text) => Ok(text.clone()),
            None => self.store.read(path),
        }
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<FolderEntry>> {
        let mut entries = self.store.list(folder)?;
        if let Some((old, new)) = &self.moved {
            for entry in (entries.iter_mut()).filter(|it| Key::of(&it.path) == Key::of(old)) {
                entry.path.clone_from(new);
            }
            entries.sort();
        }
        Ok(entries)
    }
}
