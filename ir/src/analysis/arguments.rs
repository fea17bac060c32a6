//! How many arguments a call gives. Some give a function's last parameter, an array, fewer values than it has elements.

use scmc_dialects::{Dialect, Role};

use super::{Graph, Mark, Step, role_of};
use crate::{ActionKind, Call, Callee, Program, Span, Type, Value};

/// Whether a call may stay short. CLEO 5 clears the rest, and tells the function how many it got.
pub fn takes_short_calls(dialect: &Dialect) -> bool {
    dialect.role(Role::CleoReturnWith).is_some()
}

/// How many values the call leaves out of such an array, and their type.
pub fn left_out_arguments(call: &Call, program: &Program) -> Option<(usize, Type)> {
    let params: Vec<(Option<u32>, Type)> = match call.callee {
        Callee::Function(id) => (program.functions[id].params.iter())
            .map(|&it| (program.vars[it].length, program.vars[it].typing.ty))
            .collect(),
        Callee::Foreign { function, .. } => (program.foreigns[function].params.iter())
            .map(|it| (it.length, it.typing.ty))
            .collect(),
        Callee::Routine(_) | Callee::Imported { .. } => return None,
    };
    let &(length, ty) = params.last()?;
    let cells: usize = params.iter().map(|it| it.0.unwrap_or(1) as usize).sum();
    let missing = cells.checked_sub(call.args.len())?;
    (1..=length? as usize)
        .contains(&missing)
        .then_some((missing, ty))
}

/// Passes zeros for what the call leaves out.
pub fn fill_arguments(call: &mut Call, program: &Program, span: Span) {
    if let Some((missing, ty)) = left_out_arguments(call, program) {
        let zero = match ty {
            Type::Float => Value::Float(0.0),
            _ => Value::int(0),
        };
        call.args.resize(call.args.len() + missing, zero.at(span));
    }
}

/// How many arguments the call that ends the node gives. `None` for the game's own CALL, written
/// as a command, which also takes its results from the callee's slots.
pub(crate) fn arguments_at(graph: &Graph<'_>, mark: Mark) -> Option<u32> {
    let Some(Step::Action(action)) = graph.steps(mark).last() else {
        return None;
    };
    if let ActionKind::Call(call) = &action.kind {
        return Some(call.args.len() as u32);
    }
    let count = graph
        .program
        .int_value(action.operands().get(1)?.value, graph.dialect)?;
    let is_cleos = role_of(action, graph.dialect) == Some(Role::CleoCall);
    u32::try_from(count).ok().filter(|_| is_cleos)
}
