//! Warns of a routine that counts on its locals being zero where CLEO does not clear them.

use scmc_dialects::{Attribute, Operator};
use scmc_ir::analysis::{
    Access, CellSet, Graph, Mark, Outcomes, Placement, Step, Transfer, cell_run, command_of,
    is_called, subscript_of,
};
use scmc_ir::{ActionKind, Callee, Diagnostic, IdVec, Place, ScopeId};

use super::cleo_traps::{actions, steps};
use super::frames::Frames;
use crate::codes;

/// A declared function clears its own locals. A routine's code stays as it was written.
pub(super) fn routines_reading_old_locals(
    frames: &Frames<'_>,
    placement: &Placement,
) -> Vec<Diagnostic> {
    let (graph, program) = (frames.graph(), frames.graph().program);
    let entries: Vec<(Mark, usize)> = actions(graph)
        .filter_map(|(_, _, action)| match &action.kind {
            ActionKind::Call(call) => match &call.callee {
                Callee::Routine(label) => Some((Mark::of(program, label.value)?, call.args.len())),
                _ => None,
            },
            _ => None,
        })
        .filter(|&(entry, _)| {
            graph
                .node(entry)
                .scope
                .is_some_and(|it| is_called(program, it) && frames.keeps_old_locals(it))
        })
        .collect();
    if entries.is_empty() {
        return Vec::new();
    }
    let read_first = plainly_read_first(graph, frames.outcomes(), placement);
    let mut unset = program
        .scopes
        .ids()
        .map(|_| 0)
        .collect::<IdVec<ScopeId, _>>();
    for (entry, inputs) in entries {
        if let Some(scope) = graph.node(entry).scope {
            unset[scope] |= read_first[entry] & !cell_run(0, inputs as u32);
        }
    }
    let mut found = Vec::new();
    for (_, scope, step) in steps(graph) {
        step.each_variable(program, |place| {
            let (var, cells) = (
                &program.vars[place.var],
                placement.whole(place.var).local_set(),
            );
            if unset[scope] & cells != 0 {
                unset[scope] &= !cells;
                let span = match step {
                    Step::Action(action) if var.name.is_none() => action.span,
                    _ => var.span,
                };
                let message =
                    "this may be read before it is set, and here CLEO_CALL does not clear it";
                let warning = Diagnostic::warning(codes::LOCAL_NOT_CLEARED, span, message);
                found.push(warning.with_help("set it to 0 at the start of the routine"));
            }
        });
    }
    found
}

/// For each node, the locals that are read on some way on which nothing could have set them.
/// Liveness doubts every store that may fail, which is right for code and too noisy for a warning.
fn plainly_read_first(
    graph: &Graph<'_>,
    outcomes: &Outcomes,
    placement: &Placement,
) -> IdVec<Mark, CellSet> {
    let (mut read, mut set) = (graph.table(0), graph.table(0));
    for mark in graph.marks() {
        for &step in graph.steps(mark).iter().rev() {
            let (reads, may_set) = effect(step, graph, outcomes, placement);
            read[mark] = read[mark] & !may_set | reads;
            set[mark] |= may_set;
        }
    }
    let links = graph.links(|edge| matches!(edge.transfer, Transfer::Jump | Transfer::Gosub));
    let mut set_later = set.clone();
    (links.before).spread(&mut set_later, |_, own, after| own | after);
    for (from, edge) in graph.live_edges() {
        if edge.transfer == Transfer::Gosub {
            set[from] |= set_later[edge.to];
        }
    }
    (links.before).spread(&mut read, |mark, own, after| own | after & !set[mark]);
    read
}

/// The locals that a step is sure to read, and those that it may give a new value.
fn effect(
    step: Step<'_>,
    graph: &Graph<'_>,
    outcomes: &Outcomes,
    placement: &Placement,
) -> (CellSet, CellSet) {
    let (program, dialect) = (graph.program, graph.dialect);
    let cells = |place: Place| placement.cells(place, program).local_set();
    let (mut takes_address, mut calculates) = (false, true);
    if let Step::Action(action) = step {
        let command = command_of(action);
        takes_address =
            command.is_some_and(|it| dialect.has_attribute(it, Attribute::TakesAddress));
        calculates = matches!(action.kind, ActionKind::Assign(_) | ActionKind::Unary(_))
            || command
                .and_then(|it| dialect.operator_of(it))
                .is_some_and(|it| {
                    use Operator::*;
                    matches!(it, Add | Subtract | Multiply | Divide)
                });
    }
    let (mut read, mut set) = (0, 0);
    step.each_access(program, dialect, outcomes, |place, _, access| {
        read |= subscript_of(place, program).map_or(0, cells);
        match access {
            // An address also leads to the next cells, as that of a vector does.
            _ if takes_address => set |= cell_run(cells(place).trailing_zeros(), CellSet::BITS),
            Access::Read => read |= cells(place),
            Access::Update if calculates => read |= cells(place),
            _ => set |= cells(place),
        }
    });
    (read, set)
}
