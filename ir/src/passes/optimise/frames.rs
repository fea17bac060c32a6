//! Finds the scopes whose locals are only ever reached by name, so that their slots can change.

use scmc_dialects::{Attribute, Role};

use super::FixedLayouts;
use crate::analysis::{
    Frames, Graph, LocalsInUse, Mark, Placement, Step, Transfer, is_called, size_of,
};
use crate::plan::temporaries::calls_share_frame;
use crate::*;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Frame {
    /// Something may reach its locals by their slots.
    pub is_exposed: bool,
    /// The most values that the start of a script copies into it.
    pub inputs: u32,
    pub calls_functions: bool,
    locals: LocalsInUse,
}

impl Frame {
    fn with(self, other: Self) -> Self {
        Self {
            is_exposed: self.is_exposed || other.is_exposed,
            inputs: self.inputs.max(other.inputs),
            calls_functions: self.calls_functions || other.calls_functions,
            locals: self.locals.with(other.locals),
        }
    }
}

/// The frames in which each scope runs.
pub fn survey(graph: &Graph<'_>, fixed: &FixedLayouts) -> IdVec<ScopeId, Frame> {
    let frames = match calls_share_frame(graph) {
        true => Frames::through_calls(graph),
        false => Frames::of(graph),
    };
    let program = graph.program;
    let named = frames.locals_named(&Placement::of(program, graph.dialect), |_, _| true);
    let named = named.as_slice().iter();
    let mut nodes: IdVec<Mark, Frame> = named
        .map(|&locals| Frame {
            locals,
            ..Frame::default()
        })
        .collect();
    let mut is_all_exposed = false;
    for mark in graph.marks() {
        for &step in graph.steps(mark) {
            is_all_exposed |= reaches_any_local(step, graph);
            nodes[mark].is_exposed |= reaches_past_a_name(step, graph);
            nodes[mark].calls_functions |= matches!(step, Step::Action(it) if is_call(it, graph));
        }
    }
    let is_function = |mark: Mark| {
        graph
            .node(mark)
            .scope
            .is_some_and(|it| is_called(program, it))
    };
    for (_, edge) in graph.live_edges() {
        let target = &mut nodes[edge.to];
        match edge.transfer {
            Transfer::Start { inputs } => {
                target.inputs = target.inputs.max(inputs);
                target.is_exposed |= is_function(edge.to);
            }
            // Only a function says which of its locals get the arguments.
            Transfer::Call => target.is_exposed |= edge.to.index() < program.labels.len(),
            _ => {}
        }
    }
    for &address in graph.addresses() {
        nodes[address].is_exposed |= !graph.starts_with_data(address);
    }
    let mut scopes = frames.share_by_scope(nodes, Frame::with);
    for (id, scope) in program.scopes.iter() {
        let frame = &mut scopes[id];
        frame.is_exposed |=
            is_all_exposed || fixed[scope.script].is_some() || frame.locals.are_of_several_scopes();
    }
    for (id, var) in program.vars.iter() {
        let owner = &program.vars[program.owner_of(id)];
        if let Storage::Local { scope, slot } = owner.storage {
            scopes[scope].is_exposed |=
                slot != Slot::Next || size_of(var, graph.dialect) > size_of(owner, graph.dialect);
        }
    }
    scopes
}

fn is_call(action: &Action, graph: &Graph<'_>) -> bool {
    matches!(action.kind, ActionKind::Call(_))
        || matches!(
            role_of(action, graph.dialect),
            Some(Role::CleoCall | Role::Call | Role::CallNot)
        )
}

/// Of any script. An unknown opcode may do anything.
fn reaches_any_local(step: Step<'_>, graph: &Graph<'_>) -> bool {
    let Step::Action(action) = step else {
        return false;
    };
    match command_of(action) {
        Some(command) => graph
            .dialect
            .has_attribute(command, Attribute::ReachesLocals),
        None => matches!(action.kind, ActionKind::Opcode(_)),
    }
}

/// A plugin's command may take a variable's address or fill the cells after it, and the games do
/// not keep a subscript within its array.
fn reaches_past_a_name(step: Step<'_>, graph: &Graph<'_>) -> bool {
    let (program, dialect) = (graph.program, graph.dialect);
    let is_plugins = |action: &Action| {
        command_of(action)
            .is_some_and(|it| dialect.is_extension(it) && dialect.operator_of(it).is_none())
            && role_of(action, dialect).is_none()
    };
    let is_unbounded = matches!(step, Step::Action(action) if is_plugins(action));
    let mut found = false;
    step.each_variable(program, |Place { var, subscript }| {
        let is_within = match subscript {
            Subscript::None => true,
            Subscript::Fixed(index) => (index as u32) < program.vars[var].length.unwrap_or(1),
            _ => false,
        };
        let is_local = matches!(
            program.vars[program.owner_of(var)].storage,
            Storage::Local { .. }
        );
        found |= is_local && (is_unbounded || !is_within);
    });
    found
}
