//! The type that each use of a variable wants it at.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{Dialect, ParamKind};

use crate::analysis::{label_scopes, size_of, slot_of};
use crate::passes::reduce::functions_to_routines::has_routine_scope;
use crate::*;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Use {
    pub(super) place: Place,
    pub(super) wanted: Option<Type>,
}

/// What commands and routines want of their operands.
pub struct Demands<'d> {
    pub(super) dialect: &'d Dialect,
    /// Empty if there are no routines.
    label_scopes: IdVec<LabelId, Option<ScopeId>>,
    input_types: FxHashMap<(ScopeId, u32), Type>,
}

impl<'d> Demands<'d> {
    pub fn of(program: &Program, dialect: &'d Dialect) -> Self {
        let mut input_types = FxHashMap::default();
        for var in program.vars.as_slice().iter().rev() {
            if let (Storage::Local { scope, .. }, Some(slot)) = (var.storage, slot_of(var))
                && var.typing.refinement != Refinement::Untyped
                && let ScopeKind::Routine { inputs, .. } = program.scopes[scope].kind
            {
                let cells = slot..slot.saturating_add(size_of(var, dialect)).min(inputs);
                input_types.extend(cells.map(|cell| ((scope, cell), var.typing.ty)));
            }
        }
        Self {
            dialect,
            label_scopes: if has_routine_scope(program) {
                label_scopes(program)
            } else {
                IdVec::default()
            },
            input_types,
        }
    }

    /// Each once, in the order in which they first come.
    pub fn uses_in(&self, body: &mut Block, script: ScriptId, program: &Program) -> Vec<Use> {
        let (mut uses, mut seen) = (Vec::new(), FxHashSet::default());
        self.each_use(body, script, program, |it, _| {
            if seen.insert(it) {
                uses.push(it);
            }
        });
        uses
    }

    /// Visits the uses in each statement after those in the ones inside it.
    pub(super) fn each_use(
        &self,
        body: &mut Block,
        script: ScriptId,
        program: &Program,
        mut visit: impl FnMut(Use, &mut Place),
    ) {
        fn each_stmt(block: &mut Block, visit: &mut impl FnMut(&mut Stmt)) {
            for stmt in block {
                stmt.each_block_mut(|inner| each_stmt(inner, visit));
                visit(stmt);
            }
        }
        let own = program.scripts[script].scope;
        let (mut scope, mut types) = (own, Vec::new());
        each_stmt(body, &mut |stmt| {
            match stmt.kind {
                StmtKind::Label(_) | StmtKind::Goto(_) => return,
                StmtKind::EnterScope(entered) => return scope = entered,
                StmtKind::LeaveScope => return scope = own,
                _ => self.wanted_types(program, scope, stmt, &mut types),
            }
            let mut types = types.iter().copied();
            stmt.each_operand_mut(|operand| {
                let wanted = types.next().flatten();
                if let Value::Var(place) = &mut operand.value {
                    visit(
                        Use {
                            place: *place,
                            wanted,
                        },
                        place,
                    );
                }
            });
        });
    }

    /// In the order of the statement's operands.
    fn wanted_types(
        &self,
        program: &Program,
        scope: ScopeId,
        stmt: &Stmt,
        types: &mut Vec<Option<Type>>,
    ) {
        types.clear();
        stmt.each_action(|action| {
            let mut count = types.len();
            action.each_operand(|_| count += 1);
            self.action_types(program, action, types);
            types.resize(count, None);
        });
        match (&stmt.kind, &program.scopes[scope].kind) {
            (StmtKind::Repeat(_), _) => types.push(Some(Type::Int)),
            (StmtKind::Switch(it), _) => types.push(Some(it.ty)),
            (StmtKind::Return(_), ScopeKind::Routine { outputs, .. }) => {
                types.extend(outputs.iter().copied().map(Some))
            }
            _ => {}
        }
    }

    fn action_types(&self, program: &Program, action: &Action, types: &mut Vec<Option<Type>>) {
        match &action.kind {
            ActionKind::Command { command, .. } => {
                types.extend(self.dialect.params_of(*command).iter().map(
                    |param| match param.kind {
                        ParamKind::Any => None,
                        ParamKind::Float => Some(Type::Float),
                        _ => Some(Type::Int),
                    },
                ));
            }
            ActionKind::Assign(it) if it.op == AssignOp::Convert => {
                types.extend(
                    [
                        it.ty,
                        if it.ty == Type::Float {
                            Type::Int
                        } else {
                            Type::Float
                        },
                    ]
                    .map(Some),
                );
            }
            ActionKind::Assign(it) => types.extend([Some(it.ty); 2]),
            ActionKind::Compare(it) => types.extend([Some(it.ty); 2]),
            ActionKind::Compute(it) => types.extend([Some(it.ty); 3]),
            ActionKind::Unary(it) => types.push(Some(it.ty)),
            ActionKind::Call(call) => {
                if let Callee::Routine(Operand {
                    value: Value::Label(label),
                    ..
                }) = call.callee
                    && let Some(&Some(scope)) = self.label_scopes.get(label)
                    && let ScopeKind::Routine { outputs, .. } = &program.scopes[scope].kind
                {
                    let input = |cell| self.input_types.get(&(scope, cell)).copied();
                    types.push(None);
                    types.extend((0..call.args.len() as u32).map(input));
                    types.extend(outputs.iter().copied().map(Some));
                }
            }
            _ => {}
        }
    }
}
