//! A variable that is used as a handle before it has one.

use std::ops::ControlFlow;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{Attribute, EntityId};

use super::{Flow, StaleHandle};
use crate::analysis::Mark;
use crate::lints::codes::UNSET_HANDLE;
use crate::lints::contents::Kinds;
use crate::lints::holders::scope_of;
use crate::lints::uses::{Content, Effect, Use};
use crate::*;

/// A use of a holder that nothing ever sets.
pub(super) struct Unset {
    holder: VarId,
    operand: Operand,
    kind: EntityId,
    handling: StaleHandle,
}

fn is_needed_as_handle(flow: &Flow, holder: VarId) -> bool {
    flow.contents
        .needed(holder)
        .iter()
        .any(|it| matches!(it, Content::Handle(_)))
}

pub(super) fn is_suspect(flow: &Flow, holder: VarId) -> bool {
    flow.contents.held(holder) == Kinds::NONE && is_needed_as_handle(flow, holder)
}

pub(super) fn note(flow: &Flow, action: &Action, used: Use, place: Place) -> Option<Unset> {
    let holder = flow.holders.of_var(place.var);
    let Effect::Needs(Content::Handle(kind)) = used.effect else {
        return None;
    };
    is_suspect(flow, holder).then(|| Unset {
        holder,
        operand: *used.operand,
        kind,
        handling: flow.stale_handle_in(action),
    })
}

pub(super) fn check(flow: &Flow, mut never_set: Vec<Unset>) -> Vec<Diagnostic> {
    let program = flow.context.program;
    let inputs = program
        .functions
        .as_slice()
        .iter()
        .flat_map(|it| &it.params);
    let tested = never_set
        .iter()
        .filter(|it| it.handling == StaleHandle::Tested);
    let mut settled: FxHashSet<VarId> = (inputs.map(|&it| flow.holders.of_var(it)))
        .chain(tested.map(|it| it.holder))
        .collect();
    never_set.retain(|it| it.handling == StaleHandle::Fatal);
    never_set.sort_by_key(|it| it.operand.span);
    let too_early = used_too_early(flow, &settled);

    let mut can_be_deleted = FxHashMap::default();
    let mut found = Vec::new();
    for (uses, when) in [
        (never_set, "nothing sets it"),
        (too_early, "it is not set yet"),
    ] {
        for it in uses {
            // Players and garages are numbered from 0, so an unset variable names the first.
            let dialect = flow.context.dialect;
            let is_made = *can_be_deleted.entry(it.kind).or_insert_with(|| {
                let mut deleters = dialect
                    .commands()
                    .filter(|it| dialect.has_attribute(it.id, Attribute::DeletesHandle));
                deleters.any(|command| {
                    command
                        .params
                        .first()
                        .is_some_and(|param| param.entity == Some(it.kind))
                })
            });
            if is_made && !may_be_argument(program, it.holder) && settled.insert(it.holder) {
                let (name, kind) = (
                    flow.context.quote(&it.operand),
                    dialect.entity_name(it.kind),
                );
                let message = format!("{name} is used as a {kind} handle, but {when}");
                let help = format!("create or get the {kind} into it first");
                found.push(
                    Diagnostic::warning(UNSET_HANDLE, it.operand.span, message).with_help(help),
                );
            }
        }
    }
    found
}

/// CLEO does not start a file such as a `.s` by itself. Another script does, and may fill its locals.
fn may_be_argument(program: &Program, var: VarId) -> bool {
    let is_started_by_cleo = |name: &[u8]| name.to_ascii_lowercase().starts_with(b"cs");
    let extension = program.pins.extension;
    program.kind != ProgramKind::Main
        && extension.is_some_and(|it| !is_started_by_cleo(&program.symbols[it]))
        && scope_of(var, program).is_some_and(|it| !analysis::is_called(program, it))
}

/// The locals that are set somewhere, but not on the way from where their frame starts.
fn used_too_early(flow: &Flow, inputs: &FxHashSet<VarId>) -> Vec<Unset> {
    let program = flow.context.program;
    let starts = frame_starts(flow);
    let mut found = Vec::new();
    for (var, declared) in program.vars.iter() {
        let holder = flow.holders.of_var(var);
        let Some(&(start, passed)) = scope_of(var, program).and_then(|it| starts.get(&it)) else {
            continue;
        };
        let is_plain = holder == var
            && declared.length.is_none()
            && flow.holders.placement.whole(var).first >= passed;
        if !is_plain
            || inputs.contains(&holder)
            || flow.contents.escapes(holder)
            || !is_needed_as_handle(flow, holder)
        {
            continue;
        }
        let place = Place {
            var,
            subscript: Subscript::None,
        };
        found.extend(flow.trails.follow((start, 0), place, |action, used| {
            match (used.effect, flow.stale_handle_in(action)) {
                (Effect::Needs(Content::Handle(kind)), handling @ StaleHandle::Fatal) => {
                    let operand = *used.operand;
                    ControlFlow::Break(Some(Unset {
                        holder,
                        operand,
                        kind,
                        handling,
                    }))
                }
                (_, StaleHandle::Tested) => ControlFlow::Break(None),
                _ => ControlFlow::Continue(()),
            }
        }));
    }
    found
}

/// By scope: a node that runs with fresh locals, and how many of them get arguments.
fn frame_starts(flow: &Flow) -> FxHashMap<ScopeId, (Mark, u32)> {
    use crate::analysis::Transfer;
    let (graph, program) = (flow.graph, flow.context.program);
    let scripts = program
        .scripts
        .iter()
        .filter(|it| matches!(it.1.kind, ScriptKind::Main | ScriptKind::Mission { .. }));
    let functions = program
        .functions
        .ids()
        .map(|it| Mark::function(program, it));
    let fresh = scripts
        .map(|it| Mark::script(program, it.0))
        .chain(functions)
        .map(|it| (it, 0));
    let started = graph
        .live_edges()
        .filter_map(|(_, edge)| match edge.transfer {
            Transfer::Start { inputs } => Some((edge.to, inputs)),
            _ => None,
        });
    let mut starts = FxHashMap::default();
    for (mark, passed) in fresh.chain(started) {
        if let Some((mark, scope)) = crate::lints::contents::first_in_scope(mark, graph)
            && !flow.contents.is_open(scope)
        {
            let known = starts.entry(scope).or_insert((mark, passed));
            known.1 = known.1.max(if known.0 == mark { passed } else { 0 });
        }
    }
    starts
}
