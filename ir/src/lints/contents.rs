//! All that each variable may ever hold, wherever the stores stand. Copies, arguments and results
//! hand it on.

use rustc_hash::FxHashMap;
use scmc_dialects::{EntityId, Role};

use super::Context;
use super::holders::{Holders, scope_of};
use super::uses::{Content, Effect, Source, Use};
use crate::analysis::{Graph, MainGlobal, Mark, Step, Transfer};
use crate::*;

/// A set of contents.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Kinds(u64);

impl Kinds {
    pub const NONE: Self = Self(0);
    const UNKNOWN: Self = Self(1);
    const INT: Self = Self(2);
    const FLOAT: Self = Self(4);
    /// An integer that may be the address of text.
    const ADDRESS: Self = Self(8);
    const FIRST_HANDLE: u32 = 4;

    pub fn of(content: Content) -> Self {
        match content {
            Content::Int => Self::INT,
            Content::Float => Self::FLOAT,
            Content::Handle(entity) => {
                let bit = 1u64.checked_shl(Self::FIRST_HANDLE + u32::from(entity.0));
                bit.map_or(Self::UNKNOWN, Self)
            }
            Content::TextOrAddress => Self::ADDRESS,
            Content::Text => Self::UNKNOWN,
        }
    }

    fn add(&mut self, other: Self) -> bool {
        let before = self.0;
        self.0 |= other.0;
        self.0 != before
    }

    /// The known ones.
    pub fn iter(self) -> impl Iterator<Item = Content> {
        let mut bits = self.0 & !Self::UNKNOWN.0;
        std::iter::from_fn(move || {
            let index = (bits != 0).then(|| bits.trailing_zeros())?;
            bits &= bits - 1;
            Some(match Self(1 << index) {
                Self::INT => Content::Int,
                Self::FLOAT => Content::Float,
                Self::ADDRESS => Content::TextOrAddress,
                _ => Content::Handle(EntityId((index - Self::FIRST_HANDLE) as u16)),
            })
        })
    }

    pub fn is_known(self) -> bool {
        self != Self::NONE && self.0 & Self::UNKNOWN.0 == 0
    }

    pub fn only(self) -> Option<Content> {
        self.iter()
            .next()
            .filter(|_| self.is_known() && self.0.is_power_of_two())
    }
}

#[derive(Clone, Copy)]
enum Target {
    Var(VarId),
    Input(Mark, u32),
    Result(ScopeId, u32),
}

/// What one script stores and needs.
#[derive(Default)]
pub(super) struct Survey {
    stores: Vec<(Target, Source)>,
    escapes: Vec<VarId>,
    /// Those that a declaration does not settle.
    needs: Vec<(VarId, Content)>,
}

impl Survey {
    #[inline]
    pub fn note(&mut self, context: Context, used: Use) {
        let value = used.operand.value;
        match (used.effect, context.program.resolve(value)) {
            (Effect::PassedTo(entry, index), _) => {
                (self.stores).push((Target::Input(entry, index), context.source_of(value)))
            }
            (Effect::ReturnedFrom(scope, index), _) => {
                (self.stores).push((Target::Result(scope, index), context.source_of(value)))
            }
            (Effect::Gets { source, .. }, Value::Var(place)) => {
                self.stores.push((Target::Var(place.var), source))
            }
            (Effect::Escapes, Value::Var(place)) => self.escapes.push(place.var),
            (Effect::Needs(content), Value::Var(place))
                if matches!(content, Content::Handle(_) | Content::TextOrAddress)
                    || context.content_of(value).is_none() =>
            {
                self.needs.push((place.var, content))
            }
            _ => {}
        }
    }
}

/// By holder.
pub(super) struct Contents {
    /// After the variables come the results of functions and routines.
    held: Vec<Kinds>,
    needed: IdVec<VarId, Kinds>,
    escapes: IdVec<VarId, bool>,
    results: FxHashMap<(ScopeId, u32), usize>,
    /// The scopes that may run in a frame with another.
    is_open: IdVec<ScopeId, bool>,
}

impl Contents {
    pub fn of<'s>(
        context: Context,
        graph: &Graph,
        holders: &Holders,
        surveys: impl Iterator<Item = &'s Survey> + Clone,
    ) -> Self {
        let program = context.program;
        let mut contents = Self {
            held: vec![Kinds::NONE; program.vars.len()],
            needed: program.vars.ids().map(|_| Kinds::NONE).collect(),
            escapes: program.vars.ids().map(|_| false).collect(),
            results: FxHashMap::default(),
            is_open: IdVec::default(),
        };
        let inputs = first_locals(program, holders);
        let mut copies: Vec<(usize, usize)> = Vec::new();
        for survey in surveys {
            for &(var, content) in &survey.needs {
                contents.needed[holders.of_var(var)].add(Kinds::of(content));
            }
            for &var in &survey.escapes {
                contents.escapes[holders.of_var(var)] = true;
                contents.held[holders.of_var(var).index()].add(Kinds::UNKNOWN);
            }
            for &(target, source) in &survey.stores {
                let target = match target {
                    Target::Var(var) => Some(holders.of_var(var).index()),
                    Target::Input(entry, slot) => scope_entered_at(entry, graph)
                        .and_then(|scope| Some(inputs.get(&(scope, slot))?.index())),
                    Target::Result(scope, index) => Some(contents.result(scope, index)),
                };
                let Some(target) = target else { continue };
                let kinds = match source {
                    Source::Known(content) => Kinds::of(content),
                    Source::Blank => continue,
                    Source::Unknown => Kinds::UNKNOWN,
                    Source::Copy(var) => {
                        copies.push((holders.of_var(var).index(), target));
                        continue;
                    }
                    Source::Result(entry, index) => match scope_entered_at(entry, graph) {
                        Some(scope) => {
                            copies.push((contents.result(scope, index), target));
                            continue;
                        }
                        None => Kinds::UNKNOWN,
                    },
                };
                contents.held[target].add(kinds);
            }
        }
        contents.add_outside_stores(context, graph, holders);
        contents.spread(copies);
        contents
    }

    fn result(&mut self, scope: ScopeId, index: u32) -> usize {
        *self.results.entry((scope, index)).or_insert_with(|| {
            self.held.push(Kinds::NONE);
            self.held.len() - 1
        })
    }

    /// What other scripts and the game may store, and what this program stores out of sight.
    fn add_outside_stores(&mut self, context: Context, graph: &Graph, holders: &Holders) {
        let program = context.program;
        let mut is_open: IdVec<ScopeId, bool> = program.scopes.ids().map(|_| false).collect();
        let mut returns_raw = is_open.clone();
        // A subroutine in another scope knows its caller's locals by other names.
        let mut share = |one: Option<ScopeId>, other: Option<ScopeId>| {
            if let (Some(one), Some(other), true) = (one, other, one != other) {
                is_open[other] = true;
                // The games' sources keep each scope to itself, and call into many.
                is_open[one] |= program.kind != ProgramKind::Main;
            }
        };
        for (from, edge) in graph
            .live_edges()
            .filter(|it| it.1.transfer == Transfer::Gosub)
        {
            share(graph.node(from).scope, scope_entered_at(edge.to, graph));
        }
        for &mark in graph.addresses() {
            let scope = graph.node(mark).scope;
            share(
                scope.map(|it| program.scripts[program.scopes[it].script].scope),
                scope,
            );
        }
        for mark in graph.marks().filter(|&it| graph.node(it).returns) {
            if let (Some(Step::Action(last)), Some(scope)) =
                (graph.steps(mark).last(), graph.node(mark).scope)
            {
                returns_raw[scope] |= role_of(last, context.dialect) != Some(Role::Return);
            }
        }
        for (&(scope, _), &result) in &self.results {
            if returns_raw[scope] {
                self.held[result].add(Kinds::UNKNOWN);
            }
        }
        for (id, var) in program.vars.iter() {
            let is_open = match var.storage {
                Storage::Global { .. } => program.kind != ProgramKind::Main,
                Storage::Local { scope, .. } => is_open[scope],
                Storage::Address(_) | Storage::Timer(_) => true,
                Storage::View(_) => false,
            };
            if is_open {
                let kinds = set_by_main_script(context, var).map_or(Kinds::UNKNOWN, Kinds::of);
                self.held[holders.of_var(id).index()].add(kinds);
            }
        }
        self.is_open = is_open;
        let exported = program
            .functions
            .as_slice()
            .iter()
            .filter(|it| it.is_exported);
        for &param in exported.flat_map(|it| &it.params) {
            self.held[holders.of_var(param).index()].add(Kinds::UNKNOWN);
        }
    }

    fn spread(&mut self, mut copies: Vec<(usize, usize)>) {
        copies.sort_unstable();
        copies.dedup();
        let mut pending: Vec<usize> = copies.iter().map(|&(from, _)| from).collect();
        pending.dedup();
        while let Some(from) = pending.pop() {
            let first = copies.partition_point(|it| it.0 < from);
            for &(_, to) in copies[first..].iter().take_while(|it| it.0 == from) {
                let kinds = self.held[from];
                if self.held[to].add(kinds) {
                    pending.push(to);
                }
            }
        }
    }

    pub fn held(&self, holder: VarId) -> Kinds {
        self.held[holder.index()]
    }

    pub fn needed(&self, holder: VarId) -> Kinds {
        self.needed[holder]
    }

    pub fn is_open(&self, scope: ScopeId) -> bool {
        self.is_open[scope]
    }

    pub fn escapes(&self, holder: VarId) -> bool {
        self.escapes[holder]
    }

    /// What a store from `source` is sure to put there.
    pub fn given_by(&self, source: Source, graph: &Graph, holders: &Holders) -> Option<Content> {
        match source {
            Source::Known(content) => Some(content),
            Source::Copy(var) => self.held(holders.of_var(var)).only(),
            Source::Result(entry, index) => {
                let result = self
                    .results
                    .get(&(scope_entered_at(entry, graph)?, index))?;
                self.held[*result].only()
            }
            Source::Blank | Source::Unknown => None,
        }
    }
}

/// The two globals for the player, which are easily mixed up. The Stories games use one for both.
fn set_by_main_script(context: Context, var: &Var) -> Option<Content> {
    let has_both = matches!(context.dialect.game(), "gta3" | "vc" | "sa");
    let is_global = matches!(var.storage, Storage::Global { .. });
    let name = &context.program.symbols[var.name.filter(|_| has_both && is_global)?];
    let entity = match MainGlobal::named(name)? {
        MainGlobal::Player => "PLAYER",
        MainGlobal::PlayerChar => "CHAR",
        MainGlobal::OnMission => return None,
    };
    context.dialect.find_entity(entity).map(Content::Handle)
}

/// The holders of the slots that can receive arguments.
fn first_locals(program: &Program, holders: &Holders) -> FxHashMap<(ScopeId, u32), VarId> {
    const MOST_ARGUMENTS: u32 = 32;
    let mut found = FxHashMap::default();
    for var in program.vars.ids() {
        if let Some(scope) = scope_of(var, program) {
            let cells = holders.placement.whole(var);
            for slot in cells.first..cells.end().min(MOST_ARGUMENTS) {
                found.insert((scope, slot), holders.of_var(var));
            }
        }
    }
    found
}

fn scope_entered_at(mark: Mark, graph: &Graph) -> Option<ScopeId> {
    first_in_scope(mark, graph).map(|(_, scope)| scope)
}

/// The scope that code at `start` is for, and its first node: a label or a script may start a
/// little before its scope does.
pub(super) fn first_in_scope(start: Mark, graph: &Graph) -> Option<(Mark, ScopeId)> {
    const MOST_NODES_BEFORE: usize = 4;
    let program = graph.program;
    let (mut mark, first) = (start, graph.node(start).scope?);
    let is_scripts_own = program.scripts[program.scopes[first].script].scope == first;
    for _ in 0..if is_scripts_own { MOST_NODES_BEFORE } else { 0 } {
        let [edge] = graph.edges(mark) else { break };
        mark = edge.to;
        match graph.node(mark).scope? {
            scope if scope == first => {}
            scope if matches!(program.scopes[scope].kind, ScopeKind::Function(_)) => break,
            scope => return Some((mark, scope)),
        }
    }
    Some((start, first))
}
