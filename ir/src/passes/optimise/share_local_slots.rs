//! Gives one slot to locals that never hold a value at the same time.
//!
//! That saves no bytes, and other scripts can read a script's locals by number. So apart from
//! functions, it is only done where the locals may otherwise not fit.

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;

use super::FixedLayouts;
use super::frames::{Frame, survey};
use crate::analysis::{
    CellSet, Graph, Liveness, Mark, Outcomes, Transfer, first_local, locals_end, size_of,
};
use crate::plan::Scheme;
use crate::plan::temporaries::calls_share_frame;
use crate::*;

/// Liveness follows this many locals of each scope at once, and they only share among themselves.
const GROUP: usize = CellSet::BITS as usize;
/// Past this many, no sharing would make them fit.
const MOST_LOCALS: usize = 4096;

pub fn share_local_slots(program: &mut Program, dialect: &Dialect, fixed: &FixedLayouts) {
    let graph = Graph::of(program, dialect);
    let (frames, outcomes) = (survey(&graph, fixed), Outcomes::of(&graph));
    let mut locals: IdVec<ScopeId, Vec<VarId>> = program.scopes.ids().map(|_| Vec::new()).collect();
    for (id, var) in program.vars.iter() {
        if let Storage::Local { scope, .. } = var.storage {
            locals[scope].push(id);
        }
    }
    let sharing: Vec<(ScopeId, &[VarId])> = (locals.iter())
        .map(|(scope, locals)| (scope, &locals[..]))
        .filter(|&(scope, locals)| is_worth_sharing(program, dialect, scope, frames[scope], locals))
        .collect();
    let groups = sharing
        .iter()
        .map(|it| it.1.len().div_ceil(GROUP))
        .max()
        .unwrap_or(0);
    let mut clashes = FxHashMap::default();
    for group in 0..groups {
        let members = sharing
            .iter()
            .filter_map(|&(scope, locals)| Some((scope, locals.chunks(GROUP).nth(group)?)));
        clashes.extend(find_clashes(
            &graph,
            &outcomes,
            &members.collect::<Vec<_>>(),
        ));
    }
    let mut moves = Vec::new();
    for (scope, locals) in sharing {
        let kept = kept_in_place(program, scope, frames[scope], locals, &clashes);
        for (group, vars) in locals.chunks(GROUP).enumerate() {
            // Each with the variables that live in its cell.
            let mut hosts: Vec<(VarId, CellSet)> = Vec::new();
            for (index, var) in vars
                .iter()
                .enumerate()
                .skip(kept.saturating_sub(group * GROUP))
            {
                let Some(clashes) = clashes.get(var) else {
                    continue;
                };
                match hosts.iter_mut().find(|(_, guests)| guests & clashes == 0) {
                    Some((host, guests)) => {
                        *guests |= 1 << index;
                        moves.push((*var, *host));
                    }
                    None => hosts.push((*var, 1 << index)),
                }
            }
        }
    }
    for (var, host) in moves {
        program.vars[var].storage = Storage::View(host);
    }
}

fn is_worth_sharing(
    program: &Program,
    dialect: &Dialect,
    scope: ScopeId,
    frame: Frame,
    locals: &[VarId],
) -> bool {
    if frame.is_exposed || locals.len() > MOST_LOCALS {
        return false;
    }
    match program.scopes[scope].kind {
        ScopeKind::Function(_) => true,
        // The CALL of LCS and VCS takes a routine's results from its slots.
        ScopeKind::Routine { .. } => false,
        ScopeKind::Script => {
            let cells = locals
                .iter()
                .map(|&var| size_of(&program.vars[var], dialect));
            let end = cells.fold(first_local(program, dialect, scope), u32::saturating_add);
            end > locals_end(program, dialect, scope)
                || frame.calls_functions && Scheme::of(program, dialect) == Scheme::Static
        }
    }
}

/// How many of the first locals may receive arguments.
fn kept_in_place(
    program: &Program,
    scope: ScopeId,
    frame: Frame,
    locals: &[VarId],
    clashes: &FxHashMap<VarId, CellSet>,
) -> usize {
    if let ScopeKind::Function(function) = program.scopes[scope].kind {
        return program.functions[function].params.len();
    }
    let head = &program.scripts[program.head_of(program.scopes[scope].script)];
    let is_started_from_outside =
        program.kind != ProgramKind::Main || matches!(head.kind, ScriptKind::Streamed { .. });
    let last_input = locals.iter().rposition(|it| !clashes.contains_key(it));
    let from_outside = last_input
        .filter(|_| is_started_from_outside)
        .map_or(0, |it| it + 1);
    from_outside.max(frame.inputs as usize)
}

/// For each local that can share its cell, the others of its list that it must not share with.
fn find_clashes(
    graph: &Graph<'_>,
    outcomes: &Outcomes,
    lists: &[(ScopeId, &[VarId])],
) -> FxHashMap<VarId, CellSet> {
    let program = graph.program;
    let is_number =
        |var: &Var| var.length.is_none() && matches!(var.typing.ty, Type::Int | Type::Float);
    let mut bits: FxHashMap<VarId, (usize, CellSet)> = FxHashMap::default();
    for (list, (_, vars)) in lists.iter().enumerate() {
        let numbers = vars
            .iter()
            .enumerate()
            .filter(|(_, var)| is_number(&program.vars[**var]));
        bits.extend(numbers.map(|(index, &var)| (var, (list, 1 << index))));
    }
    let bit_of = |place: Place| bits.get(&program.owner_of(place.var)).copied();
    let liveness = Liveness::of(graph, outcomes, |place| bit_of(place).map_or(0, |it| it.1));
    let lists_by_scope: FxHashMap<ScopeId, usize> = lists
        .iter()
        .enumerate()
        .map(|(list, it)| (it.0, list))
        .collect();
    let mut clashes = vec![[0; GROUP]; lists.len()];
    let (mut used, mut pinned) = (vec![0; lists.len()], vec![0; lists.len()]);

    // A value that is there from the start, or lasts through a subroutine, keeps its cell.
    let is_entry =
        |mark: Mark| mark.index() >= program.labels.len() && mark.index() < Mark::count(program);
    let mut lasting: Vec<Mark> = graph
        .roots()
        .chain(graph.marks().filter(|&it| is_entry(it)))
        .collect();
    let calls_share_frame = calls_share_frame(graph);
    let runs_subroutines = |edge: &analysis::Edge| {
        edge.transfer == Transfer::Gosub || edge.transfer == Transfer::Call && calls_share_frame
    };
    for mark in graph.marks() {
        let edges = graph.edges(mark);
        let changes_scope =
            |edge: &analysis::Edge| graph.node(edge.to).scope != graph.node(mark).scope;
        if edges.iter().any(runs_subroutines) {
            lasting.extend(edges.iter().map(|it| it.to));
        }
        lasting.extend(
            edges
                .iter()
                .filter(|it| it.transfer == Transfer::Jump && changes_scope(it))
                .map(|it| it.to),
        );
        liveness.walk_back(mark, |step, live_after| {
            let mut list = None;
            step.each_variable(program, |place| {
                list = list.or(bit_of(place).map(|it| it.0))
            });
            let Some(list) = list else { return };
            let (read, written) = liveness.effect(step);
            used[list] |= read | written;
            for index in (0..GROUP).filter(|index| written >> index & 1 == 1) {
                clashes[list][index] |= live_after | read | written;
            }
        });
    }
    for mark in lasting {
        if let Some(&list) = graph
            .node(mark)
            .scope
            .and_then(|it| lists_by_scope.get(&it))
        {
            pinned[list] |= liveness.at_start(mark);
        }
    }
    let both_ways = |list: usize, bit: CellSet| {
        let others = (0..GROUP).filter(|&other| clashes[list][other] & bit != 0);
        others.fold(
            clashes[list][bit.trailing_zeros() as usize],
            |all, other| all | 1 << other,
        )
    };
    let free = bits
        .iter()
        .filter(|&(_, &(list, bit))| used[list] & !pinned[list] & bit != 0);
    free.map(|(&var, &(list, bit))| (var, both_ways(list, bit)))
        .collect()
}
