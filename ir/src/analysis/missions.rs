//! Which code runs as part of a mission. A mission may call functions of the main code.

use super::{Graph, Mark, Transfer};
use crate::*;

/// The first script of each mission.
pub fn mission_heads(program: &Program) -> impl Iterator<Item = ScriptId> {
    let is_head = |id: ScriptId| match program.scripts[id].kind {
        ScriptKind::Mission { .. } => true,
        ScriptKind::Main => program.kind == ProgramKind::CleoMission,
        _ => false,
    };
    program.scripts.ids().filter(move |&id| is_head(id))
}

/// The nodes that the scripts which begin at `starts` can run, with all that they call.
pub fn run_by(graph: &Graph<'_>, starts: impl IntoIterator<Item = Mark>) -> IdVec<Mark, bool> {
    graph.reach(starts, |_, edge| {
        !matches!(edge.transfer, Transfer::Start { .. })
    })
}

/// For each scope, whether CLEO's call may enter it with the caller's values still in its locals.
pub fn keeping_old_locals(graph: &Graph<'_>) -> IdVec<ScopeId, bool> {
    let (program, dialect) = (graph.program, graph.dialect);
    let is_custom = program.kind != ProgramKind::Main;
    let extension = program.pins.extension.map(|it| &program.symbols[it]);
    // CLEO runs such a file as CLEO 3 did, which cleared nothing.
    let is_for_cleo_3 = extension.is_some_and(|it| it.eq_ignore_ascii_case(b"cs3"));
    let everywhere = is_for_cleo_3 || !dialect.cleo_call_clears_locals(is_custom, false);
    let mut keeps: IdVec<ScopeId, bool> = program.scopes.ids().map(|_| everywhere).collect();
    if dialect.cleo_call_clears_locals(is_custom, true) {
        return keeps;
    }
    let starts = mission_heads(program).map(|it| Mark::script(program, it));
    for (mark, _) in run_by(graph, starts).iter().filter(|it| *it.1) {
        if let Some(scope) = graph.node(mark).scope {
            keeps[scope] = true;
        }
    }
    // A mission's own function may be called through a variable, which the graph cannot follow.
    for scope in program.scopes.ids() {
        keeps[scope] |= super::is_in_mission(program, scope);
    }
    keeps
}
