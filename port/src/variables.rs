//! The variables that a port adds.

use scmc_ir::analysis::slot_of;
use scmc_ir::{Note, ProgramKind, ScopeId, Slot, StmtKind, Storage, Type, Value, Var, VarId};

use crate::classes::cell_count;
use crate::pass::Pass;

/// What a temporary is for: its scope, the name asked for, its type and what it is made from.
pub type Purpose = (Option<ScopeId>, String, Type, Option<Value>);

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
