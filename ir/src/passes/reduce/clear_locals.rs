//! Zeros for the locals that a routine reads first, where the game's call leaves old values in them.

use std::collections::BTreeMap;

use scmc_dialects::Dialect;

use super::fix_slots::fix_slots;
use super::openings::open_with;
use crate::analysis::{
    CellSet, Graph, Mark, Outcomes, Placement, Transfer, arguments_at, cell_run, label_scopes,
    locals_read_first, signature, slot_of,
};
use crate::model::build::{int, new_local};
use crate::*;

/// For a program that was written for a call that clears them, and is to run under one that may not. It changes
/// the bytes, and keeps the behaviour.
pub fn clear_routine_locals(program: &mut Program, dialect: &Dialect) {
    let graph = Graph::of(program, dialect);
    let placement = Placement::of(program, dialect);
    let read_first = locals_read_first(&graph, &Outcomes::of(&graph), &placement);
    let (scopes, is_zeroed) = (label_scopes(program), plan::zeroed_by_calls(&graph));
    let mut entries: BTreeMap<LabelId, (ScopeId, CellSet)> = BTreeMap::new();
    let calls = graph
        .live_edges()
        .filter(|it| it.1.transfer == Transfer::Call);
    for (from, call) in calls {
        let label = LabelId(call.to.0);
        if let Some(&Some(scope)) = scopes.get(label) {
            let given = arguments_at(&graph, from).unwrap_or(0);
            let inputs = cell_run(0, signature(program, dialect, scope).0.max(given));
            let cells = read_first[Mark::label(label)] & !inputs;
            entries.extend((cells != 0 && !is_zeroed[scope]).then_some((label, (scope, cells))));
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
    let opening = |(label, (scope, cells))| {
        let steps = zeros(program, dialect, scope, &locals[scope], cells);
        (Value::Label(label), steps)
    };
    let openings = entries.into_iter().map(opening).collect();
    open_with(program, dialect, openings);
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
