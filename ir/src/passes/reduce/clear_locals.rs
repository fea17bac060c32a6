//! Zeros for the locals that a routine reads first, where the game's call leaves old values in them.

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;

use super::fix_slots::fix_slots;
use crate::analysis::{
    CellSet, Graph, Mark, Outcomes, Placement, Transfer, cell_run, label_scopes, label_uses,
    locals_read_first, signature, slot_of,
};
use crate::model::build::{int, new_label, new_local, place};
use crate::*;

/// For a program that was written for a call that clears them, and is to run under one that may not. It changes
/// the bytes, and keeps the behaviour.
pub fn clear_routine_locals(program: &mut Program, dialect: &Dialect) {
    let graph = Graph::of(program, dialect);
    let placement = Placement::of(program, dialect);
    let read_first = locals_read_first(&graph, &Outcomes::of(&graph), &placement);
    let (scopes, mut other_uses) = (label_scopes(program), label_uses(program));
    let is_cleo = plan::Scheme::of(program, dialect).is_cleo();
    let keeps_old_locals = analysis::keeping_old_locals(&graph);
    let mut entries: FxHashMap<LabelId, (ScopeId, CellSet)> = FxHashMap::default();
    for (_, call) in graph
        .live_edges()
        .filter(|it| it.1.transfer == Transfer::Call)
    {
        let label = LabelId(call.to.0);
        if let Some(&Some(scope)) = scopes.get(label) {
            other_uses[label] = other_uses[label].saturating_sub(1);
            let inputs = cell_run(0, signature(program, dialect, scope).0);
            let cells = read_first[Mark::label(label)] & !inputs;
            let is_cleared = is_cleo && !keeps_old_locals[scope];
            entries.extend((cells != 0 && !is_cleared).then_some((label, (scope, cells))));
        }
    }
    if entries.is_empty() {
        return;
    }
    fix_slots(program, dialect);
    let mut locals: IdVec<ScopeId, Vec<VarId>> = program.scopes.ids().map(|_| Vec::new()).collect();
    for (id, var) in program.vars.iter() {
        if let Storage::Local { scope, .. } = var.storage {
            locals[scope].push(id);
        }
    }
    // A label that also heads a loop is left to the calls, and the jumps get one after the zeros.
    let mut loop_labels: FxHashMap<LabelId, LabelId> = FxHashMap::default();
    for label in program
        .labels
        .ids()
        .filter(|it| entries.contains_key(it) && other_uses[*it] > 0)
    {
        loop_labels.insert(label, new_label(program, "again"));
    }
    let redirect = |label: &mut LabelId| *label = *loop_labels.get(label).unwrap_or(label);
    each_stmt_mut(program, |_, stmt| match &mut stmt.kind {
        StmtKind::Goto(label) => redirect(label),
        _ => stmt.each_action_mut(|action| {
            use scmc_dialects::Role::{Gosub, Goto, GotoIfFalse, GotoIfTrue};
            if let Some(Goto | GotoIfFalse | GotoIfTrue | Gosub) = role_of(action, dialect) {
                action.each_operand_mut(|operand| {
                    if let Value::Label(label) = &mut operand.value {
                        redirect(label);
                    }
                });
            }
        }),
    });
    let opening = |program: &mut Program, label: LabelId| {
        let (scope, cells) = *entries.get(&label)?;
        let mut steps = zeros(program, dialect, scope, &locals[scope], cells);
        steps.extend(loop_labels.get(&label).copied().map(place));
        Some(steps)
    };
    for script in program.scripts.ids() {
        let mut body = std::mem::take(&mut program.scripts[script].body);
        insert_after_labels(&mut body, &mut |label| opening(program, label));
        program.scripts[script].body = body;
    }
}

/// The steps follow the declarations, and the start of a scope that the label stands before.
fn insert_after_labels(block: &mut Block, steps_at: &mut impl FnMut(LabelId) -> Option<Block>) {
    let mut waiting = Vec::new();
    for mut stmt in std::mem::take(block) {
        if !matches!(stmt.kind, StmtKind::Note(_) | StmtKind::EnterScope(_)) {
            block.append(&mut waiting);
        }
        if let StmtKind::Label(label) = stmt.kind {
            waiting = steps_at(label).unwrap_or_default();
        }
        stmt.each_block_mut(|inner| insert_after_labels(inner, steps_at));
        block.push(stmt);
    }
    block.append(&mut waiting);
}

/// Clears those of `cells` that belong to `locals` and are no inputs. The slots have to be fixed.
pub(super) fn zeros(
    program: &mut Program,
    dialect: &Dialect,
    scope: ScopeId,
    locals: &[VarId],
    cells: CellSet,
) -> Block {
    let mut left = cells & !cell_run(0, signature(program, dialect, scope).0);
    let mut block = Vec::new();
    for &var in locals {
        let Var { typing, length, .. } = program.vars[var];
        let first = slot_of(&program.vars[var]).unwrap_or(0);
        let size = analysis::size_of(&program.vars[var], dialect);
        for index in 0..size.min(CellSet::BITS) {
            let cell = cell_run(first.saturating_add(index), 1);
            if left & cell == 0 {
                continue;
            }
            left &= !cell;
            let subscript = length.map_or(Subscript::None, |_| Subscript::Fixed(index as i32));
            let element = Value::Var(Place { var, subscript });
            let (ty, target, zero) = match typing.ty {
                Type::Int => (Type::Int, element, int(0)),
                Type::Float => (Type::Float, element, Value::Float(0.0).at(Span::NONE)),
                _ => (
                    Type::Int,
                    Value::var(new_local(program, scope, first + index, Type::Int)),
                    int(0),
                ),
            };
            let kind = ActionKind::assign(AssignOp::Set, ty, target.at(Span::NONE), zero);
            block.push(kind.at(Span::NONE).into());
        }
    }
    block
}
