//! The ways out of a routine, with only the return that keeps the compare flag.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, Naming, Role};

use super::functions_to_routines::has_routine_scope;
use crate::model::build::{bare_test, in_role, int, new_local, when};
use crate::model::fidelity::Fidelity;
use crate::passes::driver::rewrite::rewrite_where;
use crate::passes::is_for_pc;
use crate::*;

/// Where the game's own CALL or a GOSUB stands in for CLEO's call, this only keeps the behaviour.
pub fn plain_returns(program: &mut Program, dialect: &Dialect) {
    make_returns_plain(program, dialect, Fidelity::Bytes);
}

/// The condition that people write for a fixed answer, where it does nothing else.
fn fixed_answer(flag: bool, dialect: &Dialect) -> Option<Action> {
    let name = if flag { "RETURN_TRUE" } else { "RETURN_FALSE" };
    let command = dialect.find_command(name.as_bytes(), Naming::Gta3script)?;
    let is_plain =
        is_for_pc(dialect) && dialect.is_available(command) && dialect.role_of(command).is_none();
    let args = Vec::new();
    is_plain.then(|| ActionKind::Command { command, args }.at(Span::NONE))
}

/// GTA3script has no good words for a comparison that stands by itself.
fn branch_on_comparisons(program: &mut Program) {
    let is_wanted = |_: &Program, stmt: &Stmt| matches!(stmt.kind, StmtKind::Return(_));
    rewrite_where(program, is_wanted, |program, scope, stmt, block| {
        if let StmtKind::Return(exit) = &stmt.kind
            && let Return::Condition(condition) = &**exit
            && matches!(condition.kind, ActionKind::Compare(_))
            && matches!(program.scopes[scope].kind, ScopeKind::Routine { .. })
        {
            let answer = |flag| StmtKind::Return(Box::new(Return::Bool(flag))).at(stmt.span);
            let test = Test {
                announce: Announce::AsTheGame,
                ..bare_test(vec![condition.clone()])
            };
            block.extend([when(test, vec![answer(true)], stmt.span), answer(false)]);
        } else {
            block.push(stmt);
        }
    });
}

pub(super) fn make_returns_plain(program: &mut Program, dialect: &Dialect, fidelity: Fidelity) {
    if !has_routine_scope(program) {
        return;
    }
    let is_free = fidelity == Fidelity::Behaviour;
    let has_outcomes = dialect.role(Role::CleoReturnWith).is_some();
    if is_free && (has_outcomes || fixed_answer(true, dialect).is_some()) {
        branch_on_comparisons(program);
    }
    let is_native = plan::Scheme::of(program, dialect) == plan::Scheme::Native;
    let mut first_cells: FxHashMap<ScopeId, VarId> = FxHashMap::default();
    for (id, var) in program.vars.iter().rev() {
        if let Storage::Local {
            scope,
            slot: Slot::Fixed(0),
        } = var.storage
            && (var.typing.ty, var.length) == (Type::Int, None)
        {
            first_cells.insert(scope, id);
        }
    }
    let is_return = |_: &Program, stmt: &Stmt| matches!(stmt.kind, StmtKind::Return(_));
    rewrite_where(program, is_return, |program, scope, stmt, block| {
        let (StmtKind::Return(exit), ScopeKind::Routine { outputs, .. }) =
            (&stmt.kind, &program.scopes[scope].kind)
        else {
            return block.push(stmt);
        };
        let span = stmt.span;
        let command = |role, args| Stmt::from(in_role(dialect, role, args).at(span));
        let leave = |values| StmtKind::Return(Box::new(Return::KeepingFlag(values))).at(span);
        let zero = |&ty: &Type| {
            if ty == Type::Float {
                Value::Float(0.0).at(Span::NONE)
            } else {
                int(0)
            }
        };
        let (flag, values) = match (**exit).clone() {
            Return::KeepingFlag(_) => return block.push(stmt),
            Return::Condition(condition) => {
                return block.extend([condition.into(), leave(Vec::new())]);
            }
            Return::Nothing if has_outcomes => {
                return block.push(command(Role::Return, Vec::new()));
            }
            Return::Nothing => (false, outputs.iter().map(zero).collect()),
            Return::Bool(flag) => (flag, Vec::new()),
            Return::Values(values) => (true, values),
        };
        let native = if flag {
            Role::ReturnTrue
        } else {
            Role::ReturnFalse
        };
        if has_outcomes {
            let named = dialect
                .constants_named(if flag { b"TRUE" } else { b"FALSE" })
                .next();
            let flag = named.map_or(int(flag.into()), |it| {
                Value::Builtin(it.id, ConstantForm::Number).at(Span::NONE)
            });
            block.push(command(
                Role::CleoReturnWith,
                [&[flag], &values[..]].concat(),
            ));
        } else if is_native && values.is_empty() && dialect.role(native).is_some() {
            block.push(command(native, Vec::new()));
        } else if let Some(answer) = fixed_answer(flag, dialect).filter(|_| is_free) {
            block.extend([answer.into(), leave(values)]);
        } else {
            let cell = *first_cells
                .entry(scope)
                .or_insert_with(|| new_local(program, scope, 0, Type::Int));
            let cell = Value::var(cell).at(Span::NONE);
            let kind = ActionKind::compare(CompareOp::Equal, Type::Int, cell, cell);
            block.extend([
                Action {
                    kind,
                    negated: !flag,
                    span: Span::NONE,
                }
                .into(),
                leave(values),
            ]);
        }
    });
}
