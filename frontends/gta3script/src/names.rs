//! What each name of a project stands for.

use std::ops::Range;

use rustc_hash::FxHashMap;
use scmc_dialects::{AlternatorId, CommandId, Dialect, Naming, Support};
use scmc_ir::{ConstId, FileId, IdVec, LabelId, ScopeId, ScriptId, Symbol, VarId};

/// Every symbol here is the upper-case form of a name.
#[derive(Default)]
pub struct Names {
    /// By symbol.
    pub meanings: Vec<Meaning>,
    pub locals: FxHashMap<(ScopeId, Symbol), VarId>,
    /// The locals that took an earlier one's name in a later block, in the order of the source.
    pub redeclared: FxHashMap<(ScopeId, Symbol), Vec<Redeclared>>,
    pub scopes: IdVec<ScopeId, ScopeFacts>,
    /// The scope that a new script or a call enters at each label.
    pub label_scopes: IdVec<LabelId, Option<ScopeId>>,
    pub files: IdVec<ScriptId, FileId>,
}

pub struct Redeclared {
    pub var: VarId,
    /// From its declaration to the end of its block.
    pub visible: Range<u32>,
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
    /// A built-in constant that is not just a plugin's.
    pub is_game_constant: bool,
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

    /// The variable that a name means at an offset of its scope's file.
    pub fn var_at(&self, name: Symbol, scope: Option<ScopeId>, at: u32) -> Option<VarId> {
        let redeclared = || {
            let all = self.redeclared.get(&(scope?, name))?;
            let last = all[..all.partition_point(|it| it.visible.start <= at)].last()?;
            last.visible.contains(&at).then_some(last.var)
        };
        redeclared().or_else(|| self.var(name, scope))
    }
}

/// The command that a name means. One that the target runs comes before one that it lacks, and with
/// arguments, a plugin's working command comes before one that the game ignores.
pub fn command_named(dialect: &Dialect, name: &[u8], has_args: bool) -> Option<CommandId> {
    let named = dialect.commands_named(name, Naming::Gta3script);
    named.min_by_key(|&id| {
        let command = dialect.command(id);
        let is_stub = command.support == Support::Ignored && command.params.is_empty();
        (!dialect.is_available(id), is_stub && has_args)
    })
}
