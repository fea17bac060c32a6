//! Where each name is declared. Sanny Builder reads from the top, and hands out locals in order.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::Dialect;
use scmc_ir::analysis::{size_of, slot_of};
use scmc_ir::{
    ConstId, ForeignId, FunctionId, IdVec, Program, ProgramKind, Refinement, ScopeId, ScopeKind,
    ScriptId, ScriptKind, Storage, VarId, analysis,
};

use super::mentions::Mention;

pub struct Plan {
    /// Of the variables with one name and one cell, the first.
    pub owners: IdVec<VarId, VarId>,
    /// The named locals that a plain declaration puts in their slot, each with the unused cells
    /// before it. The others are constants that stand for a numbered local.
    pub in_order: FxHashMap<VarId, u32>,
    /// The variables that are declared at the start of their scope, or of the program.
    pub hoisted: FxHashSet<VarId>,
    pub hoisted_globals: Vec<VarId>,
    pub hoisted_locals: IdVec<ScopeId, Vec<VarId>>,
    pub hoisted_constants: FxHashSet<ConstId>,
    pub hoisted_foreigns: Vec<ForeignId>,
    /// The hoisted declarations and all `Alloc` lines have a file of their own.
    pub is_apart: bool,
}

/// What the named locals of scopes are counted in.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Frame {
    Script(ScriptId),
    Function(FunctionId),
}

pub fn frame_of(program: &Program, scope: ScopeId) -> Frame {
    let head = program.head_of(program.scopes[scope].script);
    match (&program.scopes[scope].kind, program.scripts[head].kind) {
        (ScopeKind::Function(function), _) => Frame::Function(*function),
        (_, ScriptKind::Mission { .. } | ScriptKind::Streamed { .. }) => Frame::Script(head),
        _ => Frame::Script(ScriptId(0)),
    }
}

#[derive(Default)]
struct Survey {
    /// In the order of their first declarations.
    noted: Vec<VarId>,
    is_seen: IdVec<VarId, bool>,
    /// The function, if any, that each constant is declared in.
    constants: FxHashMap<ConstId, Option<FunctionId>>,
    early_constants: FxHashSet<ConstId>,
    foreigns: FxHashSet<ForeignId>,
}

impl Survey {
    fn of(mentions: &[Mention], owners: &IdVec<VarId, VarId>) -> Self {
        let mut survey = Self {
            is_seen: owners.ids().map(|_| false).collect(),
            ..Self::default()
        };
        let mut open_functions = Vec::new();
        for &mention in mentions {
            match mention {
                Mention::Var(id) => survey.is_seen[owners[id]] = true,
                Mention::VarDeclaration(id) => {
                    let was_seen = std::mem::replace(&mut survey.is_seen[owners[id]], true);
                    survey.noted.extend((!was_seen).then_some(owners[id]));
                }
                Mention::Const(id) => {
                    let is_visible = |home: &Option<FunctionId>| {
                        home.is_none_or(|it| open_functions.contains(&it))
                    };
                    if !survey.constants.get(&id).is_some_and(is_visible) {
                        survey.early_constants.insert(id);
                    }
                }
                Mention::ConstDeclaration(id) => {
                    survey.constants.insert(id, open_functions.last().copied());
                }
                Mention::ForeignDeclaration(id) => {
                    survey.foreigns.insert(id);
                }
                Mention::FunctionStart(id) => open_functions.push(id),
                Mention::FunctionEnd => {
                    open_functions.pop();
                }
                Mention::Builtin(_) | Mention::Import { .. } => {}
            }
        }
        survey
    }
}

impl Plan {
    pub fn of(program: &Program, dialect: &Dialect, mentions: &[Mention]) -> Self {
        let mut firsts = FxHashMap::default();
        let owners = program.vars.iter().map(|(id, var)| {
            let cell = match var.storage {
                Storage::Local { scope, .. } => (Some(scope), slot_of(var), 0),
                Storage::Address(offset) => (None, None, offset),
                _ => (None, slot_of(var), 0),
            };
            var.name
                .map_or(id, |name| *firsts.entry((name, cell)).or_insert(id))
        });
        let owners: IdVec<VarId, VarId> = owners.collect();
        let mut survey = Survey::of(mentions, &owners);
        let mut hoisted_constants = std::mem::take(&mut survey.early_constants);
        hoisted_constants.extend(
            program
                .constants
                .ids()
                .filter(|id| !survey.constants.contains_key(id)),
        );
        let mut plan = Self {
            owners,
            in_order: FxHashMap::default(),
            hoisted: FxHashSet::default(),
            hoisted_globals: Vec::new(),
            hoisted_locals: program.scopes.ids().map(|_| Vec::new()).collect(),
            hoisted_constants,
            hoisted_foreigns: program
                .foreigns
                .ids()
                .filter(|id| !survey.foreigns.contains(id))
                .collect(),
            is_apart: program.kind == ProgramKind::Main && program.scripts.len() > 1,
        };
        plan.place_globals(program, dialect, &survey);
        plan.place_locals(program, dialect, &survey);
        plan
    }

    fn named<'p>(&'p self, program: &'p Program) -> impl Iterator<Item = VarId> + use<'p> {
        program
            .vars
            .ids()
            .filter(|&id| self.owners[id] == id && program.vars[id].name.is_some())
    }

    fn place_globals(&mut self, program: &Program, dialect: &Dialect, survey: &Survey) {
        let noted: FxHashSet<VarId> = survey.noted.iter().copied().collect();
        // The header lists the saved globals in the order in which they are first named.
        let are_all_hoisted = dialect.features().saved_globals;
        let is_hoisted = |id: &VarId| match program.vars[*id].storage {
            Storage::Global { .. } => are_all_hoisted || !noted.contains(id),
            storage => matches!(storage, Storage::Address(_)),
        };
        self.hoisted_globals = self.named(program).filter(is_hoisted).collect();
        self.hoisted.extend(&self.hoisted_globals);
    }

    fn place_locals(&mut self, program: &Program, dialect: &Dialect, survey: &Survey) {
        let scope_of = |id: VarId| match program.vars[id].storage {
            Storage::Local { scope, .. } => Some(scope),
            _ => None,
        };
        let by_scope = |vars: &mut dyn Iterator<Item = VarId>| {
            let mut lists: IdVec<ScopeId, Vec<VarId>> =
                program.scopes.ids().map(|_| Vec::new()).collect();
            vars.for_each(|id| {
                scope_of(id)
                    .into_iter()
                    .for_each(|scope| lists[scope].push(id))
            });
            lists
        };
        let mut named = by_scope(&mut self.named(program));
        let noted = by_scope(
            &mut survey
                .noted
                .iter()
                .copied()
                .filter(|&id| program.vars[id].name.is_some()),
        );
        let numbered = by_scope(
            &mut program
                .vars
                .ids()
                .filter(|&id| survey.is_seen[id] && program.vars[id].name.is_none()),
        );
        let mut scope_counts: FxHashMap<Frame, usize> = FxHashMap::default();
        for scope in program
            .scopes
            .ids()
            .filter(|&it| !named[it].is_empty() || !numbered[it].is_empty())
        {
            *scope_counts.entry(frame_of(program, scope)).or_default() += 1;
        }

        for scope in program.scopes.ids() {
            let frame = frame_of(program, scope);
            let params: &[VarId] = match frame {
                Frame::Function(function) => &program.functions[function].params,
                Frame::Script(_) => &[],
            };
            let mut next = match frame {
                Frame::Function(_) => params
                    .iter()
                    .map(|&it| size_of(&program.vars[it], dialect))
                    .fold(0, u32::saturating_add),
                Frame::Script(_) if program.kind == ProgramKind::CleoMission => 0,
                Frame::Script(script) => {
                    analysis::first_local(program, dialect, program.scripts[script].scope)
                }
            };
            self.in_order.extend(params.iter().map(|&id| (id, 0)));
            self.hoisted.extend(params);
            let is_own = |id: &VarId| !params.contains(id);

            let mut order: Vec<VarId> = noted[scope].iter().copied().filter(is_own).collect();
            let declared: FxHashSet<VarId> = order.iter().copied().collect();
            // A name that a constant gave a cell stays a constant.
            let is_untyped = |id: &VarId| {
                program.vars[*id].typing.refinement == Refinement::Untyped && !declared.contains(id)
            };
            let mut rest: Vec<VarId> = named[scope]
                .drain(..)
                .filter(|id| is_own(id) && !declared.contains(id))
                .collect();
            if !rest.iter().all(is_untyped) {
                rest.append(&mut order);
            }
            rest.sort_by_key(|&id| slot_of(&program.vars[id]));

            // The named locals of a CLEO mission start at 0, and so end at the timers.
            let end = if program.kind == ProgramKind::CleoMission {
                dialect.limits().locals
            } else {
                analysis::locals_end(program, dialect, scope)
            };
            let is_alone = scope_counts.get(&frame).is_none_or(|&count| count == 1);
            let may_skip =
                order.is_empty() && numbered[scope].is_empty() && !rest.iter().any(is_untyped);
            for &id in rest
                .iter()
                .chain(&order)
                .filter(|id| is_alone && !is_untyped(id))
            {
                let (slot, size) = (
                    slot_of(&program.vars[id]).unwrap_or(0),
                    size_of(&program.vars[id], dialect),
                );
                if (slot == next || slot > next && may_skip) && slot.saturating_add(size) <= end {
                    self.in_order.insert(id, slot - next);
                    next = slot + size;
                }
            }
            self.hoisted.extend(&rest);
            self.hoisted_locals[scope] = rest;
        }
    }
}
