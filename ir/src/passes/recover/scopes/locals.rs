//! A variable for each scope that uses a local of a script. The new ones take over the ids of the
//! old, so that the scripts with only one scope need no change.

use rustc_hash::FxHashMap;

use crate::analysis::slot_of;
use crate::*;

/// A local by its scope, slot, type and length.
type Local = (ScopeId, u32, Type, Option<u32>);

pub struct Locals {
    old: IdVec<VarId, Var>,
    free: std::vec::IntoIter<VarId>,
    /// What each old local last became, and in which scope.
    latest: IdVec<VarId, Option<(VarId, ScopeId)>>,
    new: FxHashMap<Local, VarId>,
}

impl Locals {
    pub fn of(program: &Program, is_rewritten: impl Fn(ScriptId) -> bool) -> Self {
        let is_free = |&id: &VarId| {
            matches!(program.vars[id].storage, Storage::Local { scope, slot: Slot::Fixed(_) }
                if is_rewritten(program.scopes[scope].script))
        };
        let free: Vec<VarId> = program.vars.ids().filter(is_free).collect();
        Self {
            old: program.vars.clone(),
            free: free.into_iter(),
            latest: program.vars.ids().map(|_| None).collect(),
            new: FxHashMap::default(),
        }
    }

    /// What stands for an old variable in the scope.
    #[inline]
    pub fn in_scope(&mut self, program: &mut Program, id: VarId, scope: ScopeId) -> VarId {
        let old = &self.old[id];
        let (Storage::Local { slot, .. }, Some(first)) = (old.storage, slot_of(old)) else {
            return id;
        };
        if let Some((var, _)) = self.latest[id].filter(|&(_, it)| it == scope) {
            return var;
        }
        let var = Var {
            storage: Storage::Local { scope, slot },
            ..old.clone()
        };
        let var = self.find_or_add(program, (scope, first, var.typing.ty, var.length), var);
        self.latest[id] = Some((var, scope));
        var
    }

    pub fn cell(&mut self, program: &mut Program, scope: ScopeId, slot: u32) -> VarId {
        let var = Var {
            name: None,
            typing: Typing {
                ty: Type::Int,
                refinement: Refinement::Untyped,
            },
            length: None,
            storage: Storage::Local {
                scope,
                slot: Slot::Fixed(slot),
            },
            span: Span::NONE,
        };
        self.find_or_add(program, (scope, slot, Type::Int, None), var)
    }

    fn find_or_add(&mut self, program: &mut Program, local: Local, var: Var) -> VarId {
        *self
            .new
            .entry(local)
            .or_insert_with(|| match self.free.next() {
                Some(id) => {
                    program.vars[id] = var;
                    id
                }
                None => program.vars.push(var),
            })
    }
}
