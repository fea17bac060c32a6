//! Commands as the assignments and comparisons that they stand for.

use scmc_dialects::Dialect;

use super::flat::is_var;
use super::name_opcodes::as_operator;
use crate::analysis::{is_text, type_of, width_of};
use crate::passes::driver::per_script::edit_blocks;
use crate::*;

pub(crate) fn recover_operators_in(body: &mut Block, program: &Program, dialect: &Dialect) {
    walk_mut(body, &mut |stmt| {
        stmt.each_action_mut(|action| {
            let raised = as_operator(action, program, dialect);
            if let Some(raised) = raised.filter(|it| {
                is_well_typed(it, program) && !has_text_as_number(it, program, dialect)
            }) {
                *action = raised;
            }
        });
    });
}

/// A command takes any literal, and an operation only one of its own type.
fn is_well_typed(action: &Action, program: &Program) -> bool {
    let fits = |operand: &Operand, ty: Type| {
        let own = type_of(operand.value, program);
        is_var(operand) || own == ty || is_text(own) && is_text(ty)
    };
    match &action.kind {
        ActionKind::Assign(it) if it.op == AssignOp::Convert => {
            is_var(&it.target) && is_var(&it.value)
        }
        ActionKind::Assign(it) => is_var(&it.target) && fits(&it.value, it.ty),
        ActionKind::Compare(it) => fits(&it.left, it.ty) && fits(&it.right, it.ty),
        _ => true,
    }
}

/// No view makes a number of a text variable that takes several cells.
fn has_text_as_number(action: &Action, program: &Program, dialect: &Dialect) -> bool {
    let is_on_text = match &action.kind {
        ActionKind::Assign(it) => is_text(it.ty),
        ActionKind::Compare(it) => is_text(it.ty),
        _ => false,
    };
    let mut has_text = false;
    action.each_operand(|it| {
        has_text |= is_var(it) && width_of(type_of(it.value, program), dialect) > 1;
    });
    has_text && !is_on_text
}

pub(crate) fn recover_expressions_in(body: &mut Block, program: &Program) {
    edit_blocks(body, &|block| {
        for stmt in block.iter_mut() {
            stmt.each_action_mut(put_variable_first);
        }
        block.dedup_by(|second, first| {
            let Some(compute) = computation(program, first, second) else {
                return false;
            };
            *first = ActionKind::Compute(Box::new(compute))
                .at(second.span)
                .into();
            true
        });
    });
}

fn put_variable_first(action: &mut Action) {
    if let ActionKind::Compare(it) = &mut action.kind
        && !is_var(&it.left)
        && is_var(&it.right)
    {
        it.op = match it.op {
            CompareOp::Greater => CompareOp::Less,
            CompareOp::GreaterOrEqual => CompareOp::LessOrEqual,
            _ => return,
        };
        it.shape = LessShape::Swapped;
        std::mem::swap(&mut it.left, &mut it.right);
    }
}

#[inline]
fn computation(program: &Program, first: &Stmt, second: &Stmt) -> Option<Compute> {
    use BinaryOp::{Add, Divide, Multiply, Subtract};
    let [set, update] = [first, second].map(|stmt| match &stmt.kind {
        StmtKind::Do(Action {
            kind: ActionKind::Assign(it),
            negated: false,
            ..
        }) => Some(it),
        _ => None,
    });
    let (set, update) = (set?, update?);
    let (
        AssignOp::Set,
        AssignOp::Update(op @ (Add | Subtract | Multiply | Divide)),
        Value::Var(target),
    ) = (set.op, update.op, set.target.value)
    else {
        return None;
    };
    // With an operand that reads the target, one line would mean something else.
    let is_apart = |operand: &Operand| match operand.value {
        Value::Var(place) => {
            let start = |var: VarId| program.vars[var].storage;
            let is_indexed = matches!(place.subscript, Subscript::Var(index) if start(index) == start(target.var));
            let is_alias = place.var != target.var
                && program.vars[place.var].typing.ty != program.vars[target.var].typing.ty;
            start(place.var) != start(target.var) && !is_indexed && !is_alias
        }
        Value::Int(..) | Value::Float(_) => true,
        _ => false,
    };
    let is_one = set.target == update.target
        && set.ty == update.ty
        && is_apart(&set.value)
        && is_apart(&update.value)
        && is_var(&set.value);
    is_one.then_some(Compute {
        op,
        ty: set.ty,
        target: set.target,
        left: set.value,
        right: update.value,
        shape: ComputeShape::InPlace,
    })
}
