//! What depends on where a statement stands: scopes, loops, returns and definitions.

use rustc_hash::FxHashSet;
use scmc_dialects::Dialect;

use super::{Faults, actions};
use crate::*;

pub(super) fn check(program: &Program, dialect: &Dialect, faults: &mut Faults) {
    let mut defined = FxHashSet::default();
    for script in program.scripts.as_slice() {
        walk(&script.body, &mut |stmt| {
            let target = match &stmt.kind {
                StmtKind::Label(label) => Target::Label(*label),
                StmtKind::Function(definition) => Target::Function(definition.function),
                _ => return,
            };
            faults.unless(defined.insert(target), stmt.span, "this is defined twice");
        });
    }
    for (id, function) in program.functions.iter() {
        let has_body = defined.contains(&Target::Function(id));
        faults.unless(has_body, function.span, "the function has no body");
    }
    for script in program.scripts.as_slice() {
        let mut walker = Walker {
            program,
            dialect,
            faults,
            defined: &defined,
            scope: script.scope,
        };
        walker.block(&script.body, Context::of(script.scope));
    }
}

#[derive(PartialEq, Eq, Hash)]
enum Target {
    Label(LabelId),
    Function(FunctionId),
}

#[derive(Clone, Copy)]
struct Context {
    /// The script's or the function's, which is in force where no other has been entered.
    own_scope: ScopeId,
    in_loop: bool,
    in_switch: bool,
}

impl Context {
    fn of(own_scope: ScopeId) -> Self {
        Self {
            own_scope,
            in_loop: false,
            in_switch: false,
        }
    }
}

struct Walker<'w> {
    program: &'w Program,
    dialect: &'w Dialect,
    faults: &'w mut Faults,
    defined: &'w FxHashSet<Target>,
    scope: ScopeId,
}

impl Walker<'_> {
    fn block(&mut self, block: &Block, context: Context) {
        for stmt in block {
            let mut inner = context;
            match &stmt.kind {
                StmtKind::While(_)
                | StmtKind::Until(_)
                | StmtKind::Repeat(_)
                | StmtKind::For(_) => {
                    inner.in_loop = true;
                }
                StmtKind::Switch(_) => inner.in_switch = true,
                _ => {}
            }
            match &stmt.kind {
                StmtKind::Function(definition) => {
                    let own = self.program.functions[definition.function].scope;
                    let outer = std::mem::replace(&mut self.scope, own);
                    self.block(&definition.body, Context::of(own));
                    self.scope = outer;
                }
                StmtKind::Until(until) => {
                    self.block(&until.body, inner);
                    self.statement(stmt, inner);
                }
                _ => {
                    self.statement(stmt, inner);
                    stmt.each_block(|block| self.block(block, inner));
                }
            }
        }
    }

    fn statement(&mut self, stmt: &Stmt, context: Context) {
        let span = stmt.span;
        actions::check(stmt, self.program, self.dialect, self.faults);
        stmt.each_operand(|operand| self.operand(operand, context));
        match &stmt.kind {
            StmtKind::Goto(label) => self.label(*label, span),
            StmtKind::Break | StmtKind::Continue => {
                self.faults
                    .unless(context.in_loop, span, "this is outside any loop");
            }
            StmtKind::BreakSwitch => {
                self.faults
                    .unless(context.in_switch, span, "this is outside any switch");
            }
            StmtKind::EnterScope(scope) => {
                let is_function =
                    matches!(self.program.scopes[*scope].kind, ScopeKind::Function(_));
                self.faults.unless(
                    !is_function,
                    span,
                    "only its body enters a function's scope",
                );
                self.scope = *scope;
            }
            StmtKind::LeaveScope => self.scope = context.own_scope,
            StmtKind::Return(exit) => self.exit(exit, span),
            _ => {}
        }
    }

    fn label(&mut self, label: LabelId, span: Span) {
        let is_defined = self.defined.contains(&Target::Label(label));
        self.faults
            .unless(is_defined, span, "the label is never defined");
    }

    fn operand(&mut self, operand: &Operand, context: Context) {
        if let Value::Var(Place { var, subscript }) = operand.value {
            self.var(var, operand.span);
            if let Subscript::Var(index) = subscript {
                self.var(index, operand.span);
            }
        }
        match self.program.resolve(operand.value) {
            Value::Label(label) => self.label(label, operand.span),
            Value::LoopEnd | Value::LoopNext => {
                self.faults
                    .unless(context.in_loop, operand.span, "this is outside any loop");
            }
            _ => {}
        }
    }

    fn var(&mut self, var: VarId, span: Span) {
        if let Storage::Local { scope, .. } = self.program.vars[self.program.owner_of(var)].storage
        {
            self.faults.unless(
                scope == self.scope,
                span,
                "the local belongs to another scope",
            );
        }
    }

    fn exit(&mut self, exit: &Return, span: Span) {
        let expected = match &self.program.scopes[self.scope].kind {
            ScopeKind::Script => {
                return self
                    .faults
                    .add(span, "this is outside any function or routine");
            }
            ScopeKind::Function(function) => {
                self.program.functions[*function].results.values().len()
            }
            ScopeKind::Routine { outputs, .. } => outputs.len(),
        };
        if let Return::Values(values) | Return::KeepingFlag(values) = exit {
            actions::count("returned values", values.len(), expected, span, self.faults);
        }
    }
}
