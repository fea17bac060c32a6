//! The variables that a port adds, and those of a type that the target lacks.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, TextVariables};
use scmc_ir::analysis::{first_local, locals_end, size_of, slot_of};
use scmc_ir::passes::place_with_temporaries;
use scmc_ir::{
    Diagnostic, Note, Program, ProgramKind, ScopeId, Slot, StmtKind, Storage, Type, Value, Var,
    VarId,
};

use crate::classes::cell_count;
use crate::codes;
use crate::lack::Lack;
use crate::pass::Pass;

/// What a temporary is for: its scope, the name asked for, its type and what it is made from.
pub type Purpose = (Option<ScopeId>, String, Type, Option<Value>);

/// Makes them integers, so that their declarations build, and returns why they cannot be used.
pub fn retire_text(program: &mut Program, to: &Dialect) -> FxHashMap<VarId, Lack> {
    let mut retired = FxHashMap::default();
    if to.features().text_variables != TextVariables::None {
        return retired;
    }
    for id in program.vars.ids() {
        if matches!(program.vars[id].typing.ty, Type::Text8 | Type::Text16) {
            program.vars[id].typing = Type::Int.into();
            let message = format!("{} has no text variables", to.title());
            retired.insert(id, Lack::new(codes::VARIABLE, message));
        }
    }
    retired
}

/// The named locals of missions, if the target starts them lower, among those of other code.
/// A mission that has too many is left to the backend's error.
fn displaced_locals(program: &Program, from: &Dialect, to: &Dialect) -> Vec<VarId> {
    let mut scopes: IndexMap<ScopeId, (Vec<VarId>, u32)> = IndexMap::new();
    for (id, var) in program.vars.iter().filter(|(_, var)| var.name.is_some()) {
        if let Storage::Local {
            scope,
            slot: Slot::Next,
        } = var.storage
            && first_local(program, to, scope) < first_local(program, from, scope)
        {
            let (vars, cells) = scopes.entry(scope).or_default();
            vars.push(id);
            *cells = cells.saturating_add(size_of(var, to));
        }
    }
    scopes.retain(|&scope, (_, cells)| *cells <= locals_end(program, to, scope));
    scopes.into_values().flat_map(|(vars, _)| vars).collect()
}

impl Pass<'_> {
    /// Keeps the locals that the port has added or moved clear of all others in their frames.
    pub(crate) fn place_locals(&mut self) {
        let (from, to) = (self.rules.from, self.rules.to);
        let added = self
            .temporaries
            .iter()
            .filter(|((scope, ..), _)| scope.is_some());
        let mut locals = displaced_locals(self.program, from, to);
        locals.extend(added.map(|&(_, var)| var));
        locals.sort_unstable();
        locals.dedup();
        for var in place_with_temporaries(self.program, to, &locals) {
            if let Some(name) = self.program.vars[var].name {
                let (name, span) = (self.program.symbols.show(name), self.program.vars[var].span);
                let message = format!("{} has no free local for `{name}` here", to.title());
                let help =
                    "a subroutine shares its locals with the code that calls it; use a global";
                self.ledger
                    .flag(Diagnostic::error(codes::NO_FREE_LOCAL, span, message).with_help(help));
            }
        }
    }

    /// A variable that is set just before it is read. It is declared where it is first needed.
    pub(crate) fn temporary(&mut self, name: &str, ty: Type, source: Option<Value>) -> VarId {
        // A main script has few locals and many globals. A CLEO script has no globals of its own.
        let scope = (self.program.kind != ProgramKind::Main).then_some(self.scope);
        let purpose = (scope, name.to_owned(), ty, source);
        if let Some(&(_, var)) = self.temporaries.iter().find(|(known, _)| *known == purpose) {
            return var;
        }
        let var = self.new_variable(scope, name, ty);
        self.temporaries.push((purpose, var));
        self.prelude
            .push(StmtKind::Note(Note::Vars(vec![var])).at(self.current));
        var
    }

    /// A local of `scope`, or else a global.
    pub(crate) fn new_variable(&mut self, scope: Option<ScopeId>, name: &str, ty: Type) -> VarId {
        let program = &mut *self.program;
        let storage = match scope {
            Some(scope) => Storage::Local {
                scope,
                slot: Slot::Next,
            },
            None => {
                let globals = program.vars.as_slice().iter();
                let globals = globals.filter(|it| matches!(it.storage, Storage::Global { .. }));
                let end = |var: &Var| Some(slot_of(var)?.saturating_add(cell_count(var)));
                if let Some(ends) = globals.map(end).collect::<Option<Vec<u32>>>() {
                    let first_free = &mut program.pins.first_free_global;
                    *first_free = ends.into_iter().fold(*first_free, u32::max);
                }
                Storage::Global {
                    slot: Slot::Next,
                    saved: self.rules.to.features().saved_globals,
                    mission: None,
                }
            }
        };
        let is_taken = |name: &String| {
            let is_it = |symbol| program.symbols[symbol].eq_ignore_ascii_case(name.as_bytes());
            let is_visible = |var: &&Var| !matches!(var.storage, Storage::Local { scope: own, .. } if scope.is_some_and(|it| it != own));
            program
                .vars
                .as_slice()
                .iter()
                .filter(is_visible)
                .filter_map(|var| var.name)
                .any(is_it)
                || program.constants.as_slice().iter().any(|it| is_it(it.name))
        };
        let numbered = (2u32..).map(|number| format!("{name}{number}"));
        let name = [name.to_owned()]
            .into_iter()
            .chain(numbered)
            .find(|it| !is_taken(it));
        let name = name.map(|name| program.symbols.intern(name));
        program.vars.push(Var {
            name,
            typing: ty.into(),
            length: None,
            storage,
            span: self.current,
        })
    }
}
