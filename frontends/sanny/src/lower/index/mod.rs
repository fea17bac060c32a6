//! Writes the index.
//!
//! The lowering records each name that it resolves. As it passes a line, `names` and `calls` go
//! over that line once more with the same scopes, for what it has not reached.

mod calls;
mod names;

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use scmc_ir::index::{Called, Declared, Index, Recorder, Target};
use scmc_ir::{FileId, FunctionId, Operand, ScopeId, Span, Storage, Value, VarId};

use super::Lowerer;
use super::readings::Candidate;
use crate::names::Binding;
use crate::parse::LooseLine;
use crate::syntax::Word;
use crate::token::Cell;

#[derive(Default)]
pub struct Indexer {
    recorder: Recorder,
    /// The lines that the lowering has not passed yet.
    lines: FxHashMap<FileId, VecDeque<LooseLine>>,
    /// The commands that it has chosen since it last passed one.
    chosen: Vec<Candidate>,
    /// A variable like `$name` may only come to exist further down.
    guessed_cells: Vec<(Cell, Option<ScopeId>, Span)>,
    /// So may what a constant stands for.
    later_words: Vec<Word>,
    last_scope: Option<(FileId, ScopeId)>,
}

impl Indexer {
    pub fn new(mut lines: Vec<LooseLine>) -> Self {
        lines.sort_by_key(|it| it.span);
        lines.dedup_by_key(|it| it.span);
        let mut indexer = Self::default();
        for line in lines {
            let of_file = indexer.lines.entry(line.span.file).or_default();
            of_file.push_back(line);
        }
        indexer
    }
}

impl Lowerer<'_> {
    fn recorder(&mut self) -> Option<&mut Recorder> {
        self.index.as_mut().map(|it| &mut it.recorder)
    }

    /// The name in `s$name`, `@name`, `#name`, `.name` or `2@s`.
    fn name_span(&self, whole: Span) -> Span {
        let (start, text) = (whole.start as usize, self.bytes(whole));
        let name = match text {
            [_, b'$', ..] => 2..text.len(),
            [_, b'&', ..] | [b'$' | b'@' | b'#' | b'.', ..] => 1..text.len(),
            [.., b'@', _] => 0..text.len() - 1,
            _ => 0..text.len(),
        };
        Span::new(whole.file, start + name.start..start + name.end)
    }

    pub(super) fn record(&mut self, whole: Span, target: Target) {
        if self.index.is_some() {
            let name = self.name_span(whole);
            if let Some(recorder) = self.recorder() {
                recorder.refer(whole, name, target);
            }
        }
    }

    /// The word stands for what the scopes have under its name, if they have anything.
    pub(super) fn record_word(&mut self, word: Word) {
        if self.index.is_some()
            && let Some(declared) = self.declared_as(word)
        {
            self.record(word.span, Target::Declared(declared));
        }
    }

    /// A word, cell, label, model or enum's member has been resolved to `value`.
    pub(super) fn record_value(&mut self, whole: Span, value: Value) {
        if self.index.is_some()
            && let Some(target) = self.target_of(value)
        {
            self.record(whole, target);
        }
    }

    /// The word is the value of a constant, and names nothing yet.
    pub(super) fn record_later(&mut self, word: Option<Word>) {
        if let Some(indexer) = &mut self.index {
            indexer.later_words.extend(word);
        }
    }

    pub(super) fn record_binding(&mut self, word: Word, binding: Binding) {
        use Declared::{Alias, Enum, Import};
        if let Some(recorder) = self.recorder()
            && let kind @ (Alias(_) | Enum(_) | Import(_)) = kind_of(binding, word.span)
        {
            recorder.declare(kind, word.span);
        }
    }

    /// For what the program has no name for, or another name.
    pub(super) fn record_declaration(&mut self, kind: Declared, whole: Span, owner: Option<Span>) {
        if self.index.is_none() {
            return;
        }
        let name = self.name_span(whole);
        match (self.recorder(), owner) {
            (Some(recorder), Some(owner)) => recorder.declare_member(kind, name, owner),
            (Some(recorder), None) => recorder.declare(kind, name),
            (None, _) => {}
        }
    }

    pub(super) fn record_command(&mut self, candidate: Candidate, args: &[Operand]) {
        let Some(indexer) = &mut self.index else {
            return;
        };
        indexer.chosen.push(candidate);
        if let Some(command) = candidate.command {
            for (position, arg) in args.iter().enumerate() {
                (indexer.recorder).argument(arg.span, Called::Command(command), position);
            }
        }
    }

    /// `cells` says how many of the values each parameter takes.
    pub(super) fn record_arguments(
        &mut self,
        called: Called,
        cells: impl Iterator<Item = u32>,
        mut values: &[Operand],
    ) {
        let Some(recorder) = self.recorder() else {
            return;
        };
        for (position, cells) in cells.enumerate() {
            if let Some(first) = values.first() {
                recorder.argument(first.span, called, position);
            }
            values = values.get(cells as usize..).unwrap_or_default();
        }
    }

    /// Goes over the lines that end by `offset`. The current scope holds from there on.
    pub(super) fn index_up_to(&mut self, file: FileId, offset: u32) {
        let scope = self.scopes.frame.scope;
        let Some(indexer) = &mut self.index else {
            return;
        };
        if indexer.last_scope.replace((file, scope)) != Some((file, scope)) {
            indexer.recorder.enter_scope(file, offset, scope);
        }
        self.pass_lines(file, offset);
    }

    /// The statement at `span` has been lowered.
    pub(super) fn index_line_of(&mut self, span: Span) {
        self.pass_lines(span.file, span.end);
    }

    fn pass_lines(&mut self, file: FileId, offset: u32) {
        let Some(lines) = self.index.as_mut().and_then(|it| it.lines.get_mut(&file)) else {
            return;
        };
        let count = lines.partition_point(|it| it.span.end <= offset);
        let passed: Vec<LooseLine> = lines.drain(..count).collect();
        for line in &passed {
            self.guess_names(line);
            self.index_calls(line);
        }
        if let Some(indexer) = self.index.as_mut().filter(|_| count > 0) {
            indexer.chosen.clear();
        }
    }

    /// Comes before the function's frame is left, and gives its extent. `end` may be [`Span::NONE`].
    pub(super) fn index_function(&mut self, function: FunctionId, head: Span, end: Span) -> Span {
        let extent = match end.file == head.file {
            true => head.to(end),
            false => Span {
                end: self.sources[head.file].text().len() as u32,
                ..head
            },
        };
        self.pass_lines(extent.file, extent.end);
        if let Some(recorder) = self.recorder() {
            recorder.set_extent(function, extent);
        }
        extent
    }

    /// `includes` are the paths in directives, with the files that they led to.
    pub(super) fn finish_index(&mut self, includes: &[(Span, Option<FileId>)]) -> Option<Index> {
        self.index.as_ref()?;
        for file in self.sources.ids() {
            self.pass_lines(file, u32::MAX);
        }
        for (cell, scope, span) in std::mem::take(&mut self.index.as_mut()?.guessed_cells) {
            if let Some(&var) = self.cells.owners.get(&(cell, scope)) {
                self.guess(span, self.target_of_var(var));
            }
        }
        for word in std::mem::take(&mut self.index.as_mut()?.later_words) {
            if let Some(declared) = self.declared_as(word) {
                self.guess(word.span, Target::Declared(declared));
            }
        }
        let mut recorder = self.index.take()?.recorder;
        for (path, file) in includes
            .iter()
            .filter_map(|&(path, file)| Some((path, file?)))
        {
            let name = file_name_in(path, self.bytes(path));
            recorder.refer(path, name, Target::Declared(Declared::File(file)));
        }
        Some(recorder.finish(&self.program, &self.sources))
    }

    fn guess(&mut self, whole: Span, target: Target) {
        let name = self.name_span(whole);
        if let Some(recorder) = self.recorder() {
            recorder.guess(whole, name, target);
        }
    }

    fn declared_as(&self, word: Word) -> Option<Declared> {
        let (binding, place) = self.scopes.find_with_place(word.name)?;
        Some(kind_of(binding, place))
    }

    fn target_of(&self, value: Value) -> Option<Target> {
        Some(match value {
            Value::Var(place) => self.target_of_var(place.var),
            Value::Const(constant, _) => Target::Declared(Declared::Constant(constant)),
            Value::Label(label) => Target::Declared(Declared::Label(label)),
            Value::Function(function) => Target::Declared(Declared::Function(function)),
            Value::Builtin(constant, _) => Target::Constant(constant),
            Value::Int(number, _) => Target::Number(number),
            Value::Model(_) => Target::LevelModel,
            Value::Text(..) => Target::Text,
            _ => return None,
        })
    }

    fn target_of_var(&self, var: VarId) -> Target {
        let owner = self.program.owner_of(var);
        match self.program.vars[owner].storage {
            Storage::Timer(_) => Target::Timer,
            _ => Target::Declared(Declared::Variable(owner)),
        }
    }
}

fn kind_of(binding: Binding, place: Span) -> Declared {
    match binding {
        Binding::Local(var) => Declared::Variable(var),
        Binding::Const(constant) => Declared::Constant(constant),
        Binding::Function(function) => Declared::Function(function),
        Binding::Foreign(function) => Declared::Foreign(function),
        Binding::Alias(_) | Binding::Faulty => Declared::Alias(place),
        Binding::Enum(_) => Declared::Enum(place),
        Binding::Imported { .. } => Declared::Import(place),
    }
}

/// The last part of a path, which may be in quotes.
fn file_name_in(path: Span, written: &[u8]) -> Span {
    let quotes = written.iter().rev().take_while(|it| b"\"'".contains(it));
    let end = written.len() - quotes.count();
    let before = written[..end].iter().rposition(|it| b"/\\\"'".contains(it));
    let start = path.start as usize;
    Span::new(
        path.file,
        start + before.map_or(0, |at| at + 1)..start + end,
    )
}
