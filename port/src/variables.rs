//! The variables that a port adds, and those of a type that the target lacks.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, TextVariables};
use scmc_ir::{
    Note, Program, ProgramKind, ScopeId, Slot, StmtKind, Storage, Type, Value, Var, VarId,
};

use crate::classes::cell_count;
use crate::codes;
use crate::constants::Lack;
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
            retired.insert(
                id,
                Lack {
                    code: codes::VARIABLE,
                    message,
                    help: None,
                },
            );
        }
    }
    retired
}

impl Pass<'_> {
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
        let (mut next, mut fixed_end) = (0u32, None);
        for var in program.vars.as_slice() {
            let slot = match var.storage {
                Storage::Local { scope: own, slot } if Some(own) == scope => slot,
                Storage::Global { slot, .. } if scope.is_none() => slot,
                _ => continue,
            };
            let cells = cell_count(var);
            match slot {
                Slot::Next => next = next.saturating_add(cells),
                Slot::Fixed(first) => fixed_end = fixed_end.max(Some(first.saturating_add(cells))),
            }
        }
        let storage = match scope {
            Some(scope) => Storage::Local {
                scope,
                slot: fixed_end
                    .filter(|&end| end > next)
                    .map_or(Slot::Next, Slot::Fixed),
            },
            None => {
                if next == 0 {
                    program.pins.first_free_global =
                        program.pins.first_free_global.max(fixed_end.unwrap_or(0));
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
