//! The names that a project declares, and the places that use them.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use scmc_dialects::{CommandId, ConstantId};

use super::{Argument, CallSite};
use crate::{
    ConstId, FileId, ForeignId, FunctionId, LabelId, ScopeId, ScriptId, Span, Symbol, VarId,
};

/// Something that a source declares. What has no id in the program goes by the span of its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Declared {
    Variable(VarId),
    Constant(ConstId),
    Label(LabelId),
    Function(FunctionId),
    Foreign(ForeignId),
    File(FileId),
    /// A streamed script's own name.
    Script(ScriptId),
    /// A constant that names a variable, or whose value has an error.
    Alias(Span),
    Enum(Span),
    Import(Span),
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Declaration {
    pub kind: Declared,
    /// Without a sigil before it.
    pub name: String,
    /// Of the name alone. A file has its start, and a variable like `2@` its first use.
    pub span: Span,
    /// A function's runs from its first line to its `end`. Any other's is its name.
    pub extent: Span,
    /// The enum that it is a member of.
    pub owner: Option<String>,
    /// A variable that goes by its slot, such as `2@` or `$12`.
    pub is_numbered: bool,
    /// A local is seen in its own scope alone.
    pub scope: Option<ScopeId>,
    /// The extent of the function outside which it is not seen.
    pub(super) within: Option<Span>,
}

impl Declaration {
    /// A file that is included twice declares its names twice, and they are still one name each.
    pub fn is_same(&self, other: &Self) -> bool {
        self.kind == other.kind
            || !self.is_numbered && self.span == other.span && self.name == other.name
    }
}

/// What a word stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    Declared(Declared),
    Command(CommandId),
    /// One of the game's constants or default models.
    Constant(ConstantId),
    /// A model that gets its number when the game loads the script.
    LevelModel,
    /// A constant, a model or an enum's member that the edit mode defines.
    Number(i32),
    /// A word that is taken as text.
    Text,
    Timer,
    /// These two are the edit mode's.
    Class,
    Enum,
    /// What follows the dot after a class or an object. It may be empty, or no member at all.
    Member {
        class: Symbol,
        is_object: bool,
    },
}

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Reference {
    /// Of the name alone.
    pub span: Span,
    /// With the sigil, the dot or the folders before the name.
    pub whole: Span,
    pub target: Target,
    /// The line was not compiled, or not as far as this word, so only the scope has decided.
    pub is_guess: bool,
}

#[derive(Debug, Default)]
pub struct Index {
    pub(super) declarations: Vec<Declaration>,
    pub(super) by_kind: FxHashMap<Declared, usize>,
    /// These three are in the order of the source. A declaration refers to itself.
    pub(super) references: Vec<Reference>,
    pub(super) calls: Vec<CallSite>,
    pub(super) arguments: Vec<Argument>,
    /// Each holds from its place to the next one.
    pub(super) scopes: BTreeMap<(FileId, u32), ScopeId>,
}

/// The items that start in a span, both ends included.
fn starting_in<T>(items: &[T], within: Span, span_of: impl Fn(&T) -> Span) -> &[T] {
    let place = |item: &T| (span_of(item).file, span_of(item).start);
    let first = items.partition_point(|it| place(it) < (within.file, within.start));
    let rest = &items[first..];
    &rest[..rest.partition_point(|it| place(it) <= (within.file, within.end))]
}

fn holds(span: Span, file: FileId, offset: u32) -> bool {
    span.file == file && (span.start..=span.end).contains(&offset)
}

impl Index {
    pub fn declarations(&self) -> &[Declaration] {
        &self.declarations
    }

    pub fn declaration(&self, target: Target) -> Option<&Declaration> {
        let Target::Declared(kind) = target else {
            return None;
        };
        Some(&self.declarations[*self.by_kind.get(&kind)?])
    }

    pub fn references_in(&self, span: Span) -> &[Reference] {
        starting_in(&self.references, span, |it| it.whole)
    }

    /// The name that a cursor is in or just after.
    pub fn reference_at(&self, file: FileId, offset: u32) -> Option<&Reference> {
        let last = self
            .references_in(Span::new(file, 0..offset as usize))
            .last();
        last.filter(|it| offset <= it.whole.end)
    }

    /// The whole word that a name is part of.
    pub fn with_sigil(&self, name: Span) -> Span {
        self.reference_at(name.file, name.start)
            .map_or(name, |it| it.whole)
    }

    /// The spans of its name in the order of the source, the declaration's own among them.
    pub fn uses(&self, declaration: &Declaration) -> Vec<Span> {
        let same = (self.declarations.iter()).filter(|it| it.is_same(declaration));
        let targets: Vec<Target> = same.map(|it| Target::Declared(it.kind)).collect();
        let uses = (self.references.iter()).filter(|it| targets.contains(&it.target));
        uses.map(|it| it.span).collect()
    }

    /// The calls whose names start in a span.
    pub fn calls_in(&self, span: Span) -> &[CallSite] {
        starting_in(&self.calls, span, |it| it.name)
    }

    /// The innermost call of a line that has a cursor among its arguments.
    pub fn call_at(&self, line: Span, offset: u32) -> Option<&CallSite> {
        let calls = self.calls_in(line).iter();
        let around = calls.filter(|it| holds(it.inside, line.file, offset));
        around.max_by_key(|it| it.inside.start)
    }

    pub fn arguments_in(&self, span: Span) -> &[Argument] {
        starting_in(&self.arguments, span, |it| it.span)
    }

    /// What comes before a file's first statement has that statement's scope.
    pub fn scope_at(&self, file: FileId, offset: u32) -> Option<ScopeId> {
        let before = self.scopes.range((file, 0)..=(file, offset)).next_back();
        let first = || self.scopes.range((file, 0)..=(file, u32::MAX)).next();
        before.or_else(first).map(|(_, scope)| *scope)
    }

    pub fn visible_at(&self, file: FileId, offset: u32) -> impl Iterator<Item = &Declaration> {
        let scope = self.scope_at(file, offset).unwrap_or(ScopeId(0));
        self.declarations.iter().filter(move |it| {
            it.scope.is_none_or(|own| own == scope)
                && (it.within).is_none_or(|function| holds(function, file, offset))
        })
    }
}
