//! The shapes that each compiler gives to what its users write.

use super::branches::has_open_list;
use super::negation::Negator;
use super::{loops, switches};
use crate::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Idiom {
    Rockstar,
    SannyBuilder,
}

pub(super) fn adopt(idiom: Idiom, block: &mut Block, program: &mut Program, negator: Negator<'_>) {
    for mut stmt in std::mem::take(block) {
        // Such a test is the last of a list that an earlier ANDOR has opened.
        if !matches!(stmt.kind, StmtKind::Do(_)) && has_open_list(block, negator.dialect) {
            stmt.each_block_mut(|inner| adopt(idiom, inner, program, negator));
            block.push(stmt);
            continue;
        }
        let first = block.len();
        match &mut stmt.kind {
            StmtKind::Switch(it) => {
                switches::adopt(idiom, it, program, negator.dialect);
                block.push(stmt);
            }
            kind if is_loop(kind) => loops::adopt(idiom, stmt, program, negator, block),
            _ => block.push(stmt),
        }
        for stmt in &mut block[first..] {
            adopt_tests(idiom, stmt, negator);
            stmt.each_action_mut(|action| adopt_action(idiom, action));
            if idiom == Idiom::SannyBuilder {
                stmt.each_operand_mut(as_number);
            }
            stmt.each_block_mut(|inner| adopt(idiom, inner, program, negator));
        }
    }
}

fn adopt_tests(idiom: Idiom, stmt: &mut Stmt, negator: Negator<'_>) {
    let (test, sanny_builders) = match &mut stmt.kind {
        StmtKind::If(it) => {
            if it.test.inverted {
                set_upright(it, negator);
            }
            (Some(&mut it.test), Announce::Always)
        }
        StmtKind::While(it) => (it.test.as_mut(), Announce::Never),
        StmtKind::Until(it) => (it.test.as_mut(), Announce::Never),
        _ => return,
    };
    if let Some(test) = test.filter(|it| negator.is_regular(it)) {
        test.announce = match idiom {
            Idiom::Rockstar => Announce::AsTheGame,
            Idiom::SannyBuilder => sanny_builders,
        };
    }
}

fn set_upright(it: &mut If, negator: Negator<'_>) {
    if let Some(test) = negator.upright(&it.test) {
        it.test = test;
    } else if !matches!(&it.then[..], [only] if matches!(only.kind, StmtKind::Goto(_))) {
        it.test.inverted = false;
        let otherwise = it.otherwise.take().unwrap_or_default();
        it.otherwise = Some(std::mem::replace(&mut it.then, otherwise));
    }
}

fn adopt_action(idiom: Idiom, action: &mut Action) {
    match &mut action.kind {
        ActionKind::Compare(it) => {
            let is_variable = |it: &Operand| matches!(it.value, Value::Var(_));
            // People write the variable first, and only a binary has it the other way.
            if !is_variable(&it.left) && is_variable(&it.right) && it.left.span == Span::NONE {
                std::mem::swap(&mut it.left, &mut it.right);
                it.op = mirrored(it.op);
            }
            if action.negated && it.op == CompareOp::NotEqual {
                (action.negated, it.op) = (false, CompareOp::Equal);
            }
            it.shape = match idiom {
                Idiom::Rockstar => LessShape::Swapped,
                Idiom::SannyBuilder => LessShape::Negated,
            };
        }
        ActionKind::Compute(it) if idiom == Idiom::Rockstar && is_simple(it.op) => {
            it.shape = ComputeShape::InPlace;
        }
        _ => {}
    }
}

/// It needs no spare cell, whichever operand the target is.
fn is_simple(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply)
}

fn mirrored(op: CompareOp) -> CompareOp {
    match op {
        CompareOp::Less => CompareOp::Greater,
        CompareOp::LessOrEqual => CompareOp::GreaterOrEqual,
        CompareOp::Greater => CompareOp::Less,
        CompareOp::GreaterOrEqual => CompareOp::LessOrEqual,
        CompareOp::Equal | CompareOp::NotEqual => op,
    }
}

/// Sanny Builder's operators never pick the commands for named constants.
fn as_number(operand: &mut Operand) {
    if let Value::Const(_, form) | Value::Builtin(_, form) = &mut operand.value {
        *form = ConstantForm::Number;
    }
}
