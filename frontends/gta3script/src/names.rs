//! What each name of a project stands for.

use rustc_hash::FxHashMap;
use scmc_dialects::{AlternatorId, CommandId};
use scmc_ir::{ConstId, IdVec, LabelId, ScopeId, ScriptId, Symbol, VarId};

/// Every symbol here is the upper-case form of a name.
#[derive(Default)]
pub struct Names {
    /// By symbol.
    pub meanings: Vec<Meaning>,
    pub locals: FxHashMap<(ScopeId, Symbol), VarId>,
    pub scopes: IdVec<ScopeId, ScopeFacts>,
    /// The scope that a new script or a call enters at each label.
    pub label_scopes: IdVec<LabelId, Option<ScopeId>>,
}

/// One name can be several of these at once. The argument's place picks one.
#[derive(Clone, Copy, Default)]
pub struct Meaning {
    /// A global or a timer.
    pub var: Option<VarId>,
    pub constant: Option<ConstId>,
    pub label: Option<LabelId>,
    pub script: Option<ScriptId>,
    pub callable: Option<Callable>,
    pub is_builtin_constant: bool,
}

#[derive(Clone, Copy)]
pub enum Callable {
    Command(CommandId),
    Alternator(AlternatorId),
}

#[derive(Default)]
pub struct ScopeFacts {
    pub locals: Vec<VarId>,
    /// The number of values in its first CLEO_RETURN.
    pub returned_values: Option<usize>,
    /// A CLEO_RETURN_WITH gives that number instead, and a CLEO_RETURN may have no values.
    pub returns_outcomes: bool,
}

impl Names {
    pub fn meaning(&self, name: Symbol) -> &Meaning {
        &self.meanings[name.index()]
    }

    pub fn var(&self, name: Symbol, scope: Option<ScopeId>) -> Option<VarId> {
        self.meaning(name)
            .var
            .or_else(|| self.locals.get(&(scope?, name)).copied())
    }
}
