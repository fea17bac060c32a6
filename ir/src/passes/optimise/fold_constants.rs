//! Works out operations on literals, joins steps on one variable, and drops those that change nothing.

use scmc_dialects::Dialect;

use super::FixedLayouts;
use super::literals::{Literals, Number, apply, convert};
use crate::*;

pub fn fold_constants(program: &mut Program, dialect: &Dialect, fixed: &FixedLayouts) {
    for script in program.scripts.ids().filter(|&it| fixed[it].is_none()) {
        let mut body = std::mem::take(&mut program.scripts[script].body);
        fold_block(&mut body, true, Literals { program, dialect });
        program.scripts[script].body = body;
    }
}

/// A script keeps its first instruction, so that no label moves to offset 0.
fn fold_block(block: &mut Block, mut is_at_start: bool, literals: Literals<'_>) {
    let mut previous: Option<usize> = None;
    for mut stmt in std::mem::replace(block, Vec::with_capacity(block.len())) {
        stmt.each_block_mut(|inner| fold_block(inner, is_at_start, literals));
        if let StmtKind::Do(action) = &mut stmt.kind
            && let Some(simpler) = simplify(&action.kind, literals)
        {
            action.kind = simpler;
        }
        if let Some(step) = assignment(&mut stmt) {
            let earlier = previous.and_then(|index| assignment(&mut block[index]));
            if earlier.is_some_and(|it| join(it, step, literals).is_some())
                || !is_at_start && changes_nothing(step, literals)
            {
                continue;
            }
        }
        if is_code(&stmt) {
            previous = Some(block.len());
            is_at_start &= !matches!(stmt.kind, StmtKind::Do(_) | StmtKind::If(_));
        }
        block.push(stmt);
    }
}

fn assignment(stmt: &mut Stmt) -> Option<&mut Assign> {
    match &mut stmt.kind {
        StmtKind::Do(Action {
            kind: ActionKind::Assign(it),
            ..
        }) => Some(it),
        _ => None,
    }
}

fn simplify(action: &ActionKind, literals: Literals<'_>) -> Option<ActionKind> {
    let (ty, target, result) = match action {
        ActionKind::Compute(it) => {
            let right = literals.read(&it.right, it.ty)?;
            if is_neutral(it.op, right) && matches!(it.left.value, Value::Var(_)) {
                return Some(ActionKind::assign(AssignOp::Set, it.ty, it.target, it.left));
            }
            (
                it.ty,
                it.target,
                apply(literals.read(&it.left, it.ty)?, it.op, right)?,
            )
        }
        ActionKind::Assign(it) => {
            let other_type = if it.ty == Type::Int {
                Type::Float
            } else {
                Type::Int
            };
            let result = match it.op {
                AssignOp::Convert => convert(literals.read(&it.value, other_type)?),
                AssignOp::Complement => apply(
                    literals.read(&it.value, it.ty)?,
                    BinaryOp::BitXor,
                    Number::Int(-1),
                ),
                _ => None,
            };
            (it.ty, it.target, result?)
        }
        _ => return None,
    };
    Some(ActionKind::assign(
        AssignOp::Set,
        ty,
        target,
        literals.write(result)?.at(target.span),
    ))
}

/// Makes `earlier` do the work of both.
fn join(earlier: &mut Assign, later: &Assign, literals: Literals<'_>) -> Option<()> {
    use BinaryOp::{Add, Multiply, Subtract};
    let target = literals.program.resolve(earlier.target.value);
    // A subscript may be the very cell that is written.
    let Value::Var(Place {
        subscript: Subscript::None | Subscript::Fixed(_),
        ..
    }) = target
    else {
        return None;
    };
    if earlier.ty != later.ty || target != literals.program.resolve(later.target.value) {
        return None;
    }
    let op = match (earlier.op, later.op, later.ty) {
        (AssignOp::Set, AssignOp::Update(op), _) => op,
        (
            AssignOp::Update(first @ (Add | Subtract)),
            AssignOp::Update(second @ (Add | Subtract)),
            Type::Int,
        ) => {
            if first == second {
                Add
            } else {
                Subtract
            }
        }
        (AssignOp::Update(Multiply), AssignOp::Update(Multiply), Type::Int) => Multiply,
        _ => return None,
    };
    let [first, second] = [&earlier.value, &later.value].map(|it| literals.read(it, later.ty));
    earlier.value.value = literals.write(apply(first?, op, second?)?)?;
    Some(())
}

fn changes_nothing(it: &Assign, literals: Literals<'_>) -> bool {
    literals.can_drop(&it.target)
        && match it.op {
            AssignOp::Set => {
                it.target.value == it.value.value && matches!(it.ty, Type::Int | Type::Float)
            }
            AssignOp::Update(op) => literals
                .read(&it.value, it.ty)
                .is_some_and(|it| is_neutral(op, it)),
            _ => false,
        }
}

/// No float is: adding 0.0 changes the sign of a negative zero.
fn is_neutral(op: BinaryOp, right: Number) -> bool {
    use BinaryOp::*;
    matches!(
        (op, right),
        (
            Add | Subtract | BitOr | BitXor | ShiftLeft | ShiftRight,
            Number::Int(0)
        ) | (Multiply | Divide, Number::Int(1))
            | (BitAnd, Number::Int(-1))
    )
}
