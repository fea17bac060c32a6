//! The names that the code declares and uses, found in one visit of each script.

use rustc_hash::FxHashSet;
use scmc_dialects::ConstantId;
use scmc_ir::{
    ActionKind, Block, Callee, ConstId, ForeignId, FunctionId, Note, StmtKind, Subscript, Symbol,
    Value, VarId,
};

#[derive(Clone, Copy)]
pub enum Mention {
    /// Only its first use in the script.
    Var(VarId),
    /// Only its first use in the script.
    Builtin(ConstantId),
    Const(ConstId),
    Import {
        name: Symbol,
        module: Symbol,
    },
    VarDeclaration(VarId),
    ConstDeclaration(ConstId),
    ForeignDeclaration(ForeignId),
    FunctionStart(FunctionId),
    FunctionEnd,
}

/// In the order of the code.
pub fn mentions_in(body: &Block) -> Vec<Mention> {
    let mut finder = Finder {
        found: Vec::new(),
        vars: FxHashSet::default(),
        builtins: FxHashSet::default(),
    };
    finder.block(body);
    finder.found
}

struct Finder {
    found: Vec<Mention>,
    vars: FxHashSet<VarId>,
    builtins: FxHashSet<ConstantId>,
}

impl Finder {
    fn block(&mut self, block: &Block) {
        for stmt in block {
            stmt.each_operand(|operand| self.value(operand.value));
            stmt.each_action(|action| {
                if let ActionKind::Call(call) = &action.kind
                    && let Callee::Imported { name, module } = call.callee
                {
                    self.found.push(Mention::Import { name, module });
                }
            });
            match &stmt.kind {
                StmtKind::Note(Note::Vars(vars)) => self
                    .found
                    .extend(vars.iter().copied().map(Mention::VarDeclaration)),
                StmtKind::Note(Note::Const(id)) => self.found.push(Mention::ConstDeclaration(*id)),
                StmtKind::Note(Note::Foreign(id)) => {
                    self.found.push(Mention::ForeignDeclaration(*id))
                }
                StmtKind::Function(it) => {
                    self.found.push(Mention::FunctionStart(it.function));
                    self.block(&it.body);
                    self.found.push(Mention::FunctionEnd);
                }
                _ => stmt.each_block(|inner| self.block(inner)),
            }
        }
    }

    #[inline]
    fn value(&mut self, value: Value) {
        match value {
            Value::Var(place) => {
                self.var(place.var);
                match place.subscript {
                    Subscript::Var(index) => self.var(index),
                    Subscript::Const(id) => self.found.push(Mention::Const(id)),
                    _ => {}
                }
            }
            Value::Builtin(id, _) if self.builtins.insert(id) => {
                self.found.push(Mention::Builtin(id))
            }
            Value::Const(id, _) => self.found.push(Mention::Const(id)),
            _ => {}
        }
    }

    #[inline]
    fn var(&mut self, id: VarId) {
        if self.vars.insert(id) {
            self.found.push(Mention::Var(id));
        }
    }
}
