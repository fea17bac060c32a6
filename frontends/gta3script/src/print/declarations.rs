//! Gives each variable and constant one declaration, and keeps a slot fixed only where the order of
//! the declarations would give another.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::Dialect;
use scmc_ir::analysis::{FIRST_GLOBAL, GlobalSpace, size_of, slot_of};
use scmc_ir::{
    ActionKind, Block, IdVec, Note, Program, ProgramKind, ScopeId, ScriptId, ScriptKind, Slot,
    Span, Stmt, StmtKind, Storage, Type, Var, VarId, analysis, passes,
};

use super::contents::Contents;

/// What slots are counted in.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Space {
    Globals,
    /// The area that the globals of missions share.
    Mission(ScriptId),
    Locals(ScopeId),
}

fn space_of(program: &Program, var: &Var) -> Space {
    match var.storage {
        Storage::Local { scope, .. } => Space::Locals(scope),
        Storage::Global {
            mission: Some(mission),
            ..
        } => Space::Mission(program.head_of(mission)),
        _ => Space::Globals,
    }
}

pub fn declare(
    program: &mut Program,
    dialect: &Dialect,
    globals: GlobalSpace,
    is_used: &IdVec<VarId, bool>,
    contents: &Contents,
) {
    let is_wanted = |id: VarId, var: &Var| {
        !matches!(var.storage, Storage::Timer(_))
            && (is_used[id]
                || var.name.is_some()
                || analysis::sharing_mission(var, dialect).is_some())
    };

    let (mut noted, mut constants) = (FxHashSet::default(), FxHashSet::default());
    let mut first_noted: FxHashMap<Space, u32> = FxHashMap::default();
    let prune = |program: &mut Program, _, mut stmt: Stmt, block: &mut Block| {
        let is_kept = match &mut stmt.kind {
            StmtKind::Note(Note::Vars(vars)) => {
                vars.retain(|&id| {
                    is_wanted(id, &program.vars[id])
                        && program.vars[id].name.is_some()
                        && noted.insert(id)
                });
                // The parameters of a function stand where the missing locals will.
                let is_written = stmt.span != Span::NONE;
                for var in vars
                    .iter()
                    .filter(|_| is_written)
                    .map(|&id| &program.vars[id])
                {
                    let first = first_noted
                        .entry(space_of(program, var))
                        .or_insert(u32::MAX);
                    *first = slot_of(var).unwrap_or(u32::MAX).min(*first);
                }
                !vars.is_empty()
            }
            StmtKind::Note(Note::Const(id)) => {
                super::is_number(program.constants[*id].value) && constants.insert(*id)
            }
            _ => true,
        };
        block.extend(is_kept.then_some(stmt));
    };
    if contents.has_declarations {
        let declares = |_: &Program, stmt: &Stmt| {
            matches!(stmt.kind, StmtKind::Note(Note::Vars(_) | Note::Const(_)))
        };
        passes::rewrite_where(program, declares, prune);
    }

    let mut missing: FxHashMap<Space, Vec<VarId>> = FxHashMap::default();
    for (id, var) in program
        .vars
        .iter()
        .filter(|&(id, var)| is_wanted(id, var) && !noted.contains(&id))
    {
        missing.entry(space_of(program, var)).or_default().push(id);
    }
    missing
        .values_mut()
        .for_each(|vars| vars.sort_by_key(|&id| slot_of(&program.vars[id]).unwrap_or(u32::MAX)));
    let mut declarer = Declarer {
        dialect,
        globals,
        has_inner_work: contents.has_declarations || contents.has_inner_scopes,
        missing,
        first_noted,
        counters: FxHashMap::default(),
        order: Vec::new(),
    };
    for script in program.scripts.ids() {
        let mut body = std::mem::take(&mut program.scripts[script].body);
        let mut opening = Vec::new();
        if script.0 == 0 {
            let unnoted = program
                .constants
                .iter()
                .filter(|(id, it)| super::is_number(it.value) && !constants.contains(id));
            opening.extend(unnoted.map(|(id, _)| StmtKind::Note(Note::Const(id)).at(Span::NONE)));
        }
        let space = if script.0 == 0 {
            Space::Globals
        } else {
            Space::Mission(script)
        };
        declarer.add_missing(program, script, space, &mut opening);
        declarer.block(program, script, &mut body);
        let start = body
            .iter()
            .take_while(|it| {
                matches!(
                    it.kind,
                    StmtKind::Note(Note::Comment { .. } | Note::BlankLine)
                )
            })
            .count();
        body.splice(start..start, opening);
        program.scripts[script].body = body;
    }
    declarer.free_slots(program);
}

struct Declarer<'d> {
    dialect: &'d Dialect,
    globals: GlobalSpace,
    /// Some block may hold a declaration or a scope.
    has_inner_work: bool,
    /// The variables with no declaration, by slot.
    missing: FxHashMap<Space, Vec<VarId>>,
    /// The lowest slot that the source's own declarations have. Missing ones leave it to them.
    first_noted: FxHashMap<Space, u32>,
    /// The slot that the next plain declaration gets.
    counters: FxHashMap<Space, u32>,
    /// Every declared variable, and whether its declaration is plain.
    order: Vec<(VarId, bool)>,
}

impl Declarer<'_> {
    fn block(&mut self, program: &mut Program, script: ScriptId, block: &mut Block) {
        if !block
            .iter()
            .any(|it| matches!(it.kind, StmtKind::EnterScope(_)))
        {
            return block
                .iter_mut()
                .for_each(|stmt| self.statement(program, script, stmt));
        }
        let mut waiting = None;
        let mut own_declarations = 0;
        let mut rest = std::mem::replace(block, Vec::with_capacity(block.len() + 8)).into_iter();
        while let Some(mut stmt) = rest.next() {
            let is_opening = match stmt.kind {
                _ if own_declarations > 0 => {
                    own_declarations -= 1;
                    true
                }
                StmtKind::Label(_) => block
                    .last()
                    .is_some_and(|it| matches!(it.kind, StmtKind::EnterScope(_))),
                StmtKind::Note(Note::Vars(_)) => stmt.span == Span::NONE,
                _ => false,
            };
            if let Some(scope) = waiting.take_if(|_| !is_opening) {
                self.add_missing(program, script, Space::Locals(scope), block);
            }
            if let StmtKind::EnterScope(scope) = stmt.kind {
                waiting = Some(scope);
                if self.are_missing_last(program, Space::Locals(scope)) {
                    own_declarations = opening_declarations(rest.as_slice());
                }
            }
            self.statement(program, script, &mut stmt);
            block.push(stmt);
        }
        if let Some(scope) = waiting {
            self.add_missing(program, script, Space::Locals(scope), block);
        }
    }

    /// Whether no undeclared variable lies before the source's own, which may be parameters.
    fn are_missing_last(&self, program: &Program, space: Space) -> bool {
        let lowest = self.missing.get(&space).and_then(|it| it.first());
        let lowest = lowest.and_then(|&it| slot_of(&program.vars[it]));
        lowest
            .zip(self.first_noted.get(&space))
            .is_some_and(|(lowest, &noted)| lowest >= noted)
    }

    #[inline]
    fn statement(&mut self, program: &mut Program, script: ScriptId, stmt: &mut Stmt) {
        match &stmt.kind {
            StmtKind::Note(Note::Vars(vars)) => {
                vars.iter().for_each(|&id| self.count(program, script, id))
            }
            _ if self.has_inner_work => {
                stmt.each_block_mut(|inner| self.block(program, script, inner))
            }
            _ => {}
        }
    }

    fn counter(&mut self, program: &Program, space: Space) -> &mut u32 {
        self.counters.entry(space).or_insert_with(|| match space {
            Space::Globals => FIRST_GLOBAL,
            Space::Mission(_) => self.globals.permanent_end,
            Space::Locals(scope) => analysis::first_local(program, self.dialect, scope),
        })
    }

    fn end_of(&self, program: &Program, space: Space) -> u32 {
        match space {
            Space::Locals(scope) => analysis::locals_end(program, self.dialect, scope),
            _ if program.kind == ProgramKind::Main => u32::MAX,
            _ => 0,
        }
    }

    /// Fills the gaps with unused variables.
    fn add_missing(
        &mut self,
        program: &mut Program,
        script: ScriptId,
        space: Space,
        block: &mut Block,
    ) {
        let mut vars = Vec::new();
        for id in self.missing.remove(&space).unwrap_or_default() {
            let (next, var) = (*self.counter(program, space), &program.vars[id]);
            let limit = self.first_noted.get(&space).copied().unwrap_or(u32::MAX);
            let end = self
                .end_of(program, space)
                .min(limit)
                .checked_sub(size_of(var, self.dialect));
            let follows_noted = next > limit && slot_of(var) == Some(next);
            if slot_of(var) > end && !follows_noted {
                self.order.push((id, false));
                vars.push(id);
                continue;
            }
            if let Some(slot) = slot_of(var).filter(|&it| next < it) {
                let mut storage = var.storage;
                if let Storage::Global { slot, .. } | Storage::Local { slot, .. } = &mut storage {
                    *slot = Slot::Fixed(next);
                }
                if let Storage::Global { saved, .. } = &mut storage {
                    *saved = false;
                }
                let name = Some(program.symbols.intern(format!("unused_{next}")));
                let length = Some(slot - next).filter(|&it| it > 1);
                let filler = program.vars.push(Var {
                    name,
                    typing: Type::Int.into(),
                    length,
                    storage,
                    span: Span::NONE,
                });
                self.count(program, script, filler);
                vars.push(filler);
            }
            self.count(program, script, id);
            vars.push(id);
        }
        if !vars.is_empty() {
            block.extend(
                [Note::Vars(vars), Note::BlankLine]
                    .map(|it| -> Stmt { StmtKind::Note(it).at(Span::NONE) }),
            );
        }
    }

    fn count(&mut self, program: &mut Program, script: ScriptId, id: VarId) {
        let head = program.head_of(script);
        let is_mission = matches!(program.scripts[head].kind, ScriptKind::Mission { .. });
        if let Storage::Global { mission, .. } = &mut program.vars[id].storage {
            *mission = is_mission.then_some(head);
        }
        let var = &program.vars[id];
        let space = match var.storage {
            Storage::Local { scope, .. } => Space::Locals(scope),
            _ => {
                analysis::sharing_mission(var, self.dialect).map_or(Space::Globals, Space::Mission)
            }
        };
        let (size, end) = (size_of(var, self.dialect), self.end_of(program, space));
        let counter = self.counter(program, space);
        let is_plain = slot_of(var) == Some(*counter) && counter.saturating_add(size) <= end;
        *counter += if is_plain { size } else { 0 };
        self.order.push((id, is_plain));
    }

    /// Leaves the variable table with the size that the printed source will have.
    fn free_slots(self, program: &mut Program) {
        let mut is_declared: IdVec<VarId, bool> = program.vars.ids().map(|_| false).collect();
        for (id, is_plain) in self.order {
            is_declared[id] = true;
            let name = program.vars[id].name;
            program.vars[id].name =
                name.or_else(|| Some(program.symbols.intern(made_name(&program.vars[id]))));
            if let (Storage::Global { slot, .. } | Storage::Local { slot, .. }, true) =
                (&mut program.vars[id].storage, is_plain)
            {
                *slot = Slot::Next;
            }
        }
        for (id, _) in is_declared.iter().filter(|(_, is_declared)| !**is_declared) {
            if !matches!(program.vars[id].storage, Storage::Timer(_)) {
                program.vars[id] = Var {
                    name: None,
                    storage: Storage::Address(0),
                    ..program.vars[id]
                };
            }
        }
        (
            program.pins.first_free_global,
            program.pins.reserved_globals,
        ) = (0, Vec::new());
    }
}

/// How many statements it takes to pass the declarations that come before a scope's first operand.
fn opening_declarations(scope: &[Stmt]) -> usize {
    let is_idle = |it: &&Stmt| match &it.kind {
        StmtKind::Do(action) => {
            matches!(&action.kind, ActionKind::Command { args, .. } if args.is_empty())
        }
        kind => matches!(kind, StmtKind::Note(_) | StmtKind::Label(_)),
    };
    let opening = &scope[..scope.iter().take_while(is_idle).count()];
    let is_declaration = |it: &Stmt| matches!(it.kind, StmtKind::Note(Note::Vars(_)));
    let Some(last) = opening.iter().rposition(is_declaration) else {
        return 0;
    };
    last + 1
        + usize::from(
            opening
                .get(last + 1)
                .is_some_and(scmc_ir::is_trailing_comment),
        )
}

fn made_name(var: &Var) -> String {
    let kind = match (var.typing.ty, var.length) {
        (_, Some(_)) => "array",
        (Type::Int, _) => "int",
        (Type::Float, _) => "float",
        _ => "text",
    };
    match (var.storage, slot_of(var).unwrap_or(0)) {
        (Storage::Address(offset), _) => format!("{kind}_at_{offset}"),
        (Storage::Local { .. }, slot) => format!("{kind}_{slot}"),
        (_, slot) => format!("global_{kind}_{slot}"),
    }
}
