//! A project as it would be after a rename, and whether it still means the same.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::io;
use std::path::{Path, PathBuf};

use scmc_ir::index::{Declaration, Declared};
use scmc_ir::{ActionKind, Callee, Files, FolderEntry, Program, StmtKind, walk};

use crate::lsp::analysis::Analysis;
use crate::lsp::features::Cursor;
use crate::lsp::features::edits::Edit;
use crate::lsp::project::Store;
use crate::lsp::uri::Key;

pub(super) struct Trial<'a> {
    store: &'a Store,
    edited: BTreeMap<Key, Vec<u8>>,
    moved: Option<(PathBuf, PathBuf)>,
}

impl<'a> Trial<'a> {
    /// `edits` are in the order of the source.
    pub fn new(at: Cursor<'a>, edits: &[Edit]) -> Self {
        let edited = edits
            .chunk_by(|a, b| a.span.file == b.span.file)
            .map(|edits| {
                let source = &at.analysis.texts.sources[edits[0].span.file];
                let (mut text, mut copied) = (Vec::new(), 0);
                for edit in edits {
                    text.extend_from_slice(&source.text()[copied..edit.span.start as usize]);
                    text.extend_from_slice(edit.text.as_bytes());
                    copied = edit.span.end as usize;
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

    pub fn move_file(&mut self, old: PathBuf, new: PathBuf) {
        self.moved = Some((old, new));
    }

    /// The error says why the edits must not be made.
    pub fn judge(&self, at: Cursor, subject: &Declaration, edits: &[Edit]) -> Result<(), String> {
        let (workspace, before) = (at.workspace, at.analysis);
        let check = workspace.try_out(&before.entry, self);
        let after = check
            .analysis(self)
            .ok_or("the project would not compile")?;
        refuse_new_problems(before, after)?;
        if !is_alone_with_its_name(before, after, subject, edits) {
            return Err("that name already means something else".into());
        }
        let old = workspace.check_of(before).and_then(|it| it.image.as_ref());
        let is_same = match (old, &check.image) {
            // A streamed script's name is part of the output.
            (Some(old), Some(new))
                if !matches!(subject.kind, Declared::File(_) | Declared::Script(_)) =>
            {
                old.main == new.main && old.script_img == new.script_img
            }
            _ => meaning(&before.program) == meaning(&after.program),
        };
        is_same
            .then_some(())
            .ok_or_else(|| "the script would compile to something else".into())
    }
}

fn refuse_new_problems(before: &Analysis, after: &Analysis) -> Result<(), String> {
    let mut known: BTreeMap<_, usize> = BTreeMap::new();
    for diagnostic in before.diagnostics.iter() {
        *known
            .entry((diagnostic.code.id, diagnostic.span.file))
            .or_default() += 1;
    }
    for diagnostic in after.diagnostics.iter() {
        let left = known
            .entry((diagnostic.code.id, diagnostic.span.file))
            .or_default();
        *left = left
            .checked_sub(1)
            .ok_or_else(|| diagnostic.message.clone())?;
    }
    Ok(())
}

/// Whether the new name has one use for each edit, and has taken no other name's place.
fn is_alone_with_its_name(
    before: &Analysis,
    after: &Analysis,
    subject: &Declaration,
    edits: &[Edit],
) -> bool {
    let Some(last) = edits.last() else {
        return false;
    };
    let earlier = edits.iter().filter(|it| it.span.file == last.span.file);
    let end = earlier.fold(last.span.range().end, |end, it| {
        end + it.text.len() - it.span.range().len()
    });
    let reference = after.index.reference_at(last.span.file, end as u32 - 1);
    let renamed = reference.and_then(|it| after.index.declaration(it.target));
    let declarations = before.index.declarations().len() + usize::from(subject.is_numbered);
    after.index.declarations().len() == declarations
        && renamed.is_some_and(|it| after.index.uses(it).len() == edits.len())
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
