//! The counts in a call or a return that is written as a command.

use scmc_dialects::Role;

use crate::analysis::{Graph, Mark, Step, Transfer};
use crate::lints::codes::CALL_COUNT;
use crate::lints::{CommandCall, Context, counted};
use crate::*;

/// The count that the command states, where it stands, and how many operands its list has.
#[inline]
fn counts(context: Context, call: CommandCall) -> Option<(usize, Span, usize)> {
    let index = match call.command.role? {
        Role::CleoReturn => 0,
        Role::CleoCall | Role::CallFunction | Role::CallFunctionReturn => 1,
        Role::CallMethod | Role::CallMethodReturn => 2,
        _ => return None,
    };
    let count = call.args.get(index)?;
    let stated = usize::try_from(context.program.int_value(count.value, context.dialect)?).ok()?;
    let listed = call.args.len().checked_sub(call.command.required_args())?;
    Some((stated, count.span, listed))
}

/// What one line shows by itself.
#[inline]
pub(in crate::lints) fn check_line(
    context: Context,
    call: CommandCall,
    found: &mut Vec<Diagnostic>,
) {
    let Some((stated, span, listed)) = counts(context, call) else {
        return;
    };
    let has_result = matches!(
        call.command.role,
        Some(Role::CallFunctionReturn | Role::CallMethodReturn)
    );
    let needed = stated + usize::from(has_result);
    if listed == needed || listed > needed && call.command.role == Some(Role::CleoCall) {
        return;
    }
    let (values, result) = (
        counted(stated, "value"),
        if has_result {
            " and a variable for the result"
        } else {
            ""
        },
    );
    let message = format!("this count asks for {values}{result}, but the list has {listed}");
    let help = format!("change the count, or list {values}{result}");
    let warning = Diagnostic::warning(CALL_COUNT, span, message).with_help(help);
    // In CLEO_CALL's list, nothing tells the inputs from the results.
    let count = listed.checked_sub(usize::from(has_result));
    found.push(
        match count.filter(|_| call.command.role != Some(Role::CleoCall)) {
            Some(count) => warning.with_fix(span, count.to_string()),
            None => warning,
        },
    );
}

/// For [`check_results`]: where a CLEO_CALL goes, and how many results it has room for.
pub(in crate::lints) fn raw_call(
    context: Context,
    call: CommandCall,
) -> Option<(Mark, usize, Span)> {
    let (inputs, _, listed) = counts(context, call)?;
    let entry = Mark::of(context.program, call.args[0].value)?;
    Some((entry, listed.checked_sub(inputs)?, call.span))
}

pub(in crate::lints) fn check_results(
    context: Context,
    graph: &Graph,
    calls: &[(Mark, usize, Span)],
) -> Vec<Diagnostic> {
    if calls.is_empty() {
        return Vec::new();
    }
    // A bit for each count that the code from a node on can return.
    let mut returned = graph.table(0u64);
    for mark in graph.marks().filter(|&it| graph.node(it).returns) {
        let count = graph
            .steps(mark)
            .last()
            .and_then(|&it| count_returned(context, it));
        returned[mark] = count.map_or(0, |it| 1 << it.min(63));
    }
    let links = graph.links(|edge| edge.transfer == Transfer::Jump);
    links
        .before
        .spread(&mut returned, |_, own, other| own | other);
    let mut found = Vec::new();
    for &(entry, room, span) in calls {
        // A way out with fewer values is how such code fails.
        let Some(most) = returned[entry]
            .checked_ilog2()
            .map(|it| it as usize)
            .filter(|&it| it != room)
        else {
            continue;
        };
        let (gives, takes) = (counted(most, "value"), counted(room, "variable"));
        let message =
            format!("the called code returns {gives}, but this call has {takes} for results");
        let help = "check the count of inputs, and give one variable for each result";
        found.push(Diagnostic::warning(CALL_COUNT, span, message).with_help(help));
    }
    found
}

fn count_returned(context: Context, step: Step) -> Option<usize> {
    match step {
        Step::Return(Return::Values(values) | Return::KeepingFlag(values)) => Some(values.len()),
        Step::Action(action) => {
            let call = context.command_in(action)?;
            match call.command.role? {
                Role::CleoReturn => Some(counts(context, call)?.0),
                Role::CleoReturnWith => call.args.len().checked_sub(1),
                _ => None,
            }
        }
        _ => None,
    }
}
