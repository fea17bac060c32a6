//! How a frontend writes an [`Index`].

use rustc_hash::FxHashMap;

use super::{Argument, CallSite, Called, Declaration, Declared, Index, Reference, Target};
use crate::{
    FileId, FunctionId, Program, ScopeId, ScopeKind, SourceMap, Span, Storage, Symbol, source_text,
};

/// Takes everything in any order, and as often as the frontend comes by it.
#[derive(Default)]
pub struct Recorder {
    /// Those that the program has no name for.
    declared: Vec<(Declared, Span)>,
    owners: FxHashMap<Declared, Span>,
    extents: FxHashMap<FunctionId, Span>,
    index: Index,
}

impl Recorder {
    /// The program's named variables, constants, labels and functions need no call of this.
    pub fn declare(&mut self, kind: Declared, name: Span) {
        self.declared.push((kind, name));
    }

    /// `owner` is the name of the enum.
    pub fn declare_member(&mut self, kind: Declared, name: Span, owner: Span) {
        self.declare(kind, name);
        self.owners.insert(kind, owner);
    }

    pub fn set_extent(&mut self, function: FunctionId, extent: Span) {
        self.extents.insert(function, extent);
    }

    /// `whole` is the name with its sigil.
    pub fn refer(&mut self, whole: Span, name: Span, target: Target) {
        self.add_reference(whole, name, target, false);
    }

    /// As [`Self::refer`], which overrules it.
    pub fn guess(&mut self, whole: Span, name: Span, target: Target) {
        self.add_reference(whole, name, target, true);
    }

    fn add_reference(&mut self, whole: Span, span: Span, target: Target, is_guess: bool) {
        self.index.references.push(Reference {
            span,
            whole,
            target,
            is_guess,
        });
    }

    pub fn call(&mut self, call: CallSite) {
        if !call.forms.is_empty() {
            self.index.calls.push(call);
        }
    }

    pub fn argument(&mut self, span: Span, called: Called, position: usize) {
        self.index.arguments.push(Argument {
            span,
            called,
            position,
        });
    }

    pub fn enter_scope(&mut self, file: FileId, offset: u32, scope: ScopeId) {
        self.index.scopes.insert((file, offset), scope);
    }

    /// For files that are lowered side by side.
    pub fn append(&mut self, mut other: Self) {
        self.declared.append(&mut other.declared);
        self.owners.extend(other.owners);
        self.extents.extend(other.extents);
        self.index.references.append(&mut other.index.references);
        self.index.calls.append(&mut other.index.calls);
        self.index.arguments.append(&mut other.index.arguments);
        self.index.scopes.extend(other.index.scopes);
    }

    pub fn finish(mut self, program: &Program, sources: &SourceMap) -> Index {
        let uses = std::mem::take(&mut self.index.references);
        let mut declared = std::mem::take(&mut self.declared);
        declared.extend(named_in(program, sources));
        // The main file is named by no other.
        let files = sources.ids().skip(1);
        declared.extend(files.map(|file| (Declared::File(file), Span::new(file, 0..0))));
        for (kind, span) in declared {
            self.add_declaration(kind, span, program, sources);
        }
        let mut index = self.index;
        let is_known = |it: &Reference| match it.target {
            Target::Declared(kind) => index.by_kind.contains_key(&kind),
            _ => true,
        };
        index.references.extend(uses.into_iter().filter(is_known));
        // The sort is stable, so of two at one place a declaration comes first.
        (index.references).sort_by_key(|it| (it.span, it.is_guess));
        index.references.dedup_by_key(|it| it.span);
        index.calls.sort_by_key(|it| it.name);
        index.calls.dedup_by_key(|it| it.name);
        index.arguments.sort_by_key(|it| it.span);
        index.arguments.dedup_by_key(|it| it.span);
        index
    }

    fn add_declaration(
        &mut self,
        kind: Declared,
        span: Span,
        program: &Program,
        sources: &SourceMap,
    ) {
        if self.index.by_kind.contains_key(&kind) {
            return;
        }
        let show = |span| scmc_dialects::decode_text(source_text(sources, span)).into_owned();
        let mut declaration = Declaration {
            kind,
            name: show(span),
            span,
            extent: span,
            owner: self.owners.get(&kind).copied().map(show),
            is_numbered: false,
            scope: None,
            within: None,
        };
        match kind {
            Declared::Variable(var) => {
                declaration.is_numbered = program.vars[var].name.is_none();
                if let Storage::Local { scope, .. } = program.vars[var].storage {
                    declaration.scope = Some(scope);
                }
            }
            Declared::File(file) => {
                let name = sources[file].path.file_name().unwrap_or_default();
                declaration.name = name.to_string_lossy().into_owned();
            }
            Declared::Label(_) | Declared::Script(_) => {}
            _ => declaration.within = self.function_around(span, program),
        }
        if let Declared::Function(function) = kind {
            declaration.extent = self.extents.get(&function).copied().unwrap_or(span);
        }
        if !matches!(kind, Declared::File(_)) {
            self.refer(with_sigil(span, sources), span, Target::Declared(kind));
        }
        let index = &mut self.index;
        index.by_kind.insert(kind, index.declarations.len());
        index.declarations.push(declaration);
    }

    fn function_around(&self, name: Span, program: &Program) -> Option<Span> {
        match program.scopes[self.index.scope_at(name.file, name.start)?].kind {
            ScopeKind::Function(function) => self.extents.get(&function).copied(),
            _ => None,
        }
    }
}

fn with_sigil(name: Span, sources: &SourceMap) -> Span {
    let before = &sources[name.file].text()[..name.start as usize];
    Span {
        start: name.start - u32::from(matches!(before, [.., b'$' | b':'])),
        ..name
    }
}

/// What the program has a name for, with the span of that name.
fn named_in(program: &Program, sources: &SourceMap) -> Vec<(Declared, Span)> {
    let mut found = Vec::new();
    let mut add = |kind: Declared, name: Option<Symbol>, span: Span| {
        let name = name.and_then(|name| name_in(span, &program.symbols[name], sources));
        found.extend(name.map(|name| (kind, name)));
    };
    for (id, var) in program.vars.iter() {
        if !matches!(var.storage, Storage::View(_) | Storage::Timer(_)) {
            add(Declared::Variable(id), var.name, var.span);
        }
    }
    for (id, it) in program.constants.iter() {
        add(Declared::Constant(id), Some(it.name), it.span);
    }
    for (id, it) in program.labels.iter() {
        add(Declared::Label(id), it.name, it.span);
    }
    for (id, it) in program.functions.iter() {
        add(Declared::Function(id), Some(it.name), it.span);
    }
    for (id, it) in program.foreigns.iter() {
        add(Declared::Foreign(id), Some(it.name), it.span);
    }
    found
}

/// A declaration's span may also hold a sigil or a length.
fn name_in(span: Span, name: &[u8], sources: &SourceMap) -> Option<Span> {
    let written = source_text(sources, span);
    let sigil = written.iter().take(2).position(|it| b"$:".contains(it));
    let is_at = |&start: &usize| {
        let here = written.get(start..start + name.len());
        !name.is_empty() && here.is_some_and(|it| it.eq_ignore_ascii_case(name))
    };
    let offset = [sigil.map_or(0, |at| at + 1), 0].into_iter().find(is_at)?;
    let start = span.start as usize + offset;
    Some(Span::new(span.file, start..start + name.len()))
}
