//! Warns of calls that CLEO runs otherwise than the source suggests.

use rustc_hash::FxHashSet;
use scmc_dialects::{Naming, Role, TextVariables};
use scmc_ir::analysis::{
    self, Access, Graph, Mark, Outcomes, Step, Transfer, command_of, is_called, role_of,
};
use scmc_ir::{
    Action, ActionKind, AssignOp, Callee, Diagnostic, FunctionId, Return, ScopeId, ScopeKind,
    ScriptId, Value, VarId,
};

use super::emitter::Emitter;
use super::old_locals::routines_reading_old_locals;
use crate::codes;

impl Emitter<'_> {
    pub fn find_cleo_traps(&mut self) {
        let program = self.program;
        if !self.frames.scheme.is_cleo() || !program.scopes.ids().any(|it| is_called(program, it)) {
            return;
        }
        let (graph, outcomes) = (self.frames.graph(), self.frames.outcomes());
        let found = [
            waits_in_functions(graph),
            routines_reading_old_locals(&self.frames, &self.slots.placement),
            text_through_unset_variables(graph, outcomes),
        ];
        self.diagnostics.extend(found.into_iter().flatten());
    }
}

pub(super) fn steps<'g, 'p>(
    graph: &'g Graph<'p>,
) -> impl Iterator<Item = (Mark, ScopeId, Step<'p>)> + 'g {
    let placed = graph
        .marks()
        .filter_map(|it| Some((it, graph.node(it).scope?)));
    placed.flat_map(|(mark, scope)| graph.steps(mark).iter().map(move |&it| (mark, scope, it)))
}

pub(super) fn actions<'g, 'p>(
    graph: &'g Graph<'p>,
) -> impl Iterator<Item = (Mark, ScopeId, &'p Action)> + 'g {
    steps(graph).filter_map(|(mark, scope, step)| match step {
        Step::Action(action) => Some((mark, scope, action)),
        _ => None,
    })
}

/// Where the scripts begin that death and arrest unwind.
fn unwound_scripts(graph: &Graph<'_>) -> Vec<Mark> {
    let (program, dialect) = (graph.program, graph.dialect);
    let switch = dialect.find_command(b"SET_DEATHARREST_STATE", Naming::Gta3script);
    let (mut starts, mut exempt) = (Vec::new(), FxHashSet::<ScriptId>::default());
    for (_, scope, action) in actions(graph) {
        if role_of(action, dialect) == Some(Role::LaunchSubscript) {
            action.each_operand(|it| starts.extend(Mark::of(program, it.value)));
        } else if switch.is_some() && command_of(action) == switch {
            action.each_operand(|it| {
                if program.int_value(it.value, dialect) == Some(0) {
                    exempt.insert(program.head_of(program.scopes[scope].script));
                }
            });
        }
    }
    starts.extend(analysis::mission_heads(program).map(|it| Mark::script(program, it)));
    let head = |scope: ScopeId| program.head_of(program.scopes[scope].script);
    starts.retain(|&it| {
        graph
            .node(it)
            .scope
            .is_some_and(|it| !exempt.contains(&head(it)))
    });
    starts
}

/// The game unwinds its own stack and knows nothing of CLEO's. One warning for each function.
fn waits_in_functions(graph: &Graph<'_>) -> Vec<Diagnostic> {
    let starts = unwound_scripts(graph);
    if starts.is_empty() {
        return Vec::new();
    }
    let is_unwound = analysis::run_by(graph, starts);
    let calls = graph.live_edges();
    let calls = calls.filter(|(from, edge)| is_unwound[*from] && edge.transfer == Transfer::Call);
    let is_in_call = analysis::run_by(graph, calls.map(|(_, edge)| edge.to));
    // CLEO 5 gives a function an empty GOSUB stack, so the game has nothing to return from.
    let result = match graph.dialect.role(Role::CleoReturnWith) {
        Some(_) => "the game may crash",
        None => "its clean-up gets this function's locals",
    };
    let mut seen = FxHashSet::default();
    let waits = actions(graph).filter(|&(mark, scope, action)| {
        is_in_call[mark] && role_of(action, graph.dialect) == Some(Role::Wait) && seen.insert(scope)
    });
    let warning = |(_, _, wait): (_, _, &Action)| {
        let message = format!(
            "a mission waits here inside a function; if the player dies or is arrested, {result}"
        );
        Diagnostic::warning(codes::WAIT_IN_FUNCTION, wait.span, message).with_help(
            "wait in the mission's own code or in a GOSUB, and call the function between waits",
        )
    };
    waits.map(warning).collect()
}

/// CLEO 5 takes an integer that receives text for the address of a buffer.
fn text_through_unset_variables(graph: &Graph<'_>, outcomes: &Outcomes) -> Vec<Diagnostic> {
    let (program, dialect) = (graph.program, graph.dialect);
    let is_text = |value: Value| analysis::is_text(analysis::type_of(value, program));
    let mut texts: FxHashSet<(FunctionId, usize)> = FxHashSet::default();
    for (_, scope, step) in steps(graph) {
        if let Step::Return(Return::Values(values) | Return::KeepingFlag(values)) = step
            && let ScopeKind::Function(function) = program.scopes[scope].kind
        {
            let given = values
                .iter()
                .enumerate()
                .filter(|(_, it)| is_text(it.value));
            texts.extend(given.map(|(index, _)| (function, index)));
        }
    }
    let is_inline = dialect.features().text_variables == TextVariables::Inline;
    if texts.is_empty() || !is_inline || !dialect.cleo_returns_text() {
        return Vec::new();
    }
    let params = program
        .functions
        .as_slice()
        .iter()
        .flat_map(|it| &it.params);
    let (mut set, mut targets) = (params.copied().collect::<FxHashSet<VarId>>(), Vec::new());
    for (_, _, step) in steps(graph) {
        let before = targets.len();
        match step {
            Step::Action(Action {
                kind: ActionKind::Assign(it),
                ..
            }) if it.op == AssignOp::Set
                && program.int_value(it.value.value, dialect) == Some(0) =>
            {
                continue;
            }
            Step::Action(Action {
                kind: ActionKind::Call(call),
                ..
            }) => {
                let gives_text = |index| matches!(call.callee, Callee::Function(id) if texts.contains(&(id, index)));
                let results = call.results.iter().enumerate();
                targets.extend(
                    results
                        .filter(|(index, it)| gives_text(*index) && !is_text(it.value))
                        .map(|(_, it)| *it),
                );
            }
            _ => {}
        }
        step.each_access(program, dialect, outcomes, |place, span, access| {
            if access != Access::Read && targets[before..].iter().all(|it| it.span != span) {
                set.insert(program.owner_of(place.var));
            }
        });
    }
    targets.retain(|it| matches!(program.resolve(it.value), Value::Var(place) if !set.contains(&program.owner_of(place.var))));
    let warning = |target: scmc_ir::Operand| {
        let message =
            "CLEO 5 writes the text to where this variable points, and nothing gives it an address";
        Diagnostic::warning(codes::TEXT_THROUGH_INTEGER, target.span, message).with_help(
            "take the result in a `string` or `longstring` variable, or allocate a buffer first",
        )
    };
    targets.into_iter().map(warning).collect()
}
