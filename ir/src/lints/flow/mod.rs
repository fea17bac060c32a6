//! The lints that follow control, and their one visit of the graph.

mod deleted_handle;
pub(super) mod division_by_zero;
mod loop_without_wait;
pub(super) mod unrequested_model;
mod unset_handle;

use rustc_hash::FxHashSet;
use scmc_dialects::{Attribute, Role};

use super::contents::Contents;
use super::holders::Holders;
use super::trail::Trails;
use super::types::{call_count, stored_value};
use super::{Context, Visit, uses};
use crate::analysis::{Graph, Mark, Step};
use crate::*;

pub(super) struct Flow<'g> {
    pub context: Context<'g>,
    pub graph: &'g Graph<'g>,
    pub holders: &'g Holders,
    pub contents: Contents,
    pub trails: Trails<'g>,
    /// The holders whose stores and uses do not plainly agree. There are few.
    is_suspect: IdVec<VarId, bool>,
    careful_scopes: FxHashSet<ScopeId>,
}

/// What a run of nodes gives.
#[derive(Default)]
struct Findings {
    warnings: Vec<Diagnostic>,
    raw_calls: Vec<(Mark, usize, Span)>,
    unset: Vec<unset_handle::Unset>,
}

pub(super) fn check(
    context: Context,
    graph: &Graph,
    holders: &Holders,
    visits: &[Visit],
) -> Vec<Diagnostic> {
    const NODES_PER_JOB: usize = 4096;
    let program = context.program;
    let surveys = visits.iter().map(|it| &it.contents);
    let (contents, (trails, is_run)) = parallel::side_by_side(
        program,
        || Contents::of(context, graph, holders, surveys),
        || (Trails::new(context, graph, holders), code_that_runs(graph)),
    );
    let mut flow = Flow {
        context,
        graph,
        holders,
        contents,
        trails,
        is_suspect: IdVec::default(),
        careful_scopes: visits
            .iter()
            .flat_map(|it| it.careful_scopes.iter().copied())
            .collect(),
    };
    let is_suspect =
        |it| stored_value::is_suspect(&flow, it) || unset_handle::is_suspect(&flow, it);
    flow.is_suspect = program.vars.ids().map(is_suspect).collect();

    let marks: Vec<Mark> = graph.marks().filter(|&it| is_run[it]).collect();
    let (endless_loops, by_job) = parallel::side_by_side(
        program,
        || loop_without_wait::check(&flow, &marks),
        || {
            parallel::map_each(program, marks.chunks(NODES_PER_JOB).collect(), |it| {
                flow.visit(it)
            })
        },
    );
    let mut all = Findings::default();
    for findings in by_job {
        all.warnings.extend(findings.warnings);
        all.raw_calls.extend(findings.raw_calls);
        all.unset.extend(findings.unset);
    }
    let mut found = all.warnings;
    // The temporary for `-0@` stands where `0@` does, and would repeat its warning the other way round.
    found.sort_by_key(|it| it.span);
    found.dedup_by_key(|it| (it.span, it.code.id));
    found.extend(unset_handle::check(&flow, all.unset));
    found.extend(call_count::check_results(context, graph, &all.raw_calls));
    found.extend(endless_loops);
    found.extend(unrequested_model::check(context, visits));
    found
}

/// A mistake in code that nothing reaches harms nobody. A function may be called from anywhere yet.
fn code_that_runs(graph: &Graph) -> IdVec<Mark, bool> {
    let functions = graph.program.functions.ids();
    let starts = graph
        .roots()
        .chain(functions.map(|it| Mark::function(graph.program, it)));
    graph.reach(starts, |_, _| true)
}

impl Flow<'_> {
    fn visit(&self, marks: &[Mark]) -> Findings {
        let mut findings = Findings::default();
        for &mark in marks {
            for (index, step) in self.graph.steps(mark).iter().enumerate() {
                if let Step::Action(action) = step {
                    self.action(action, (mark, index + 1), &mut findings);
                }
            }
        }
        findings
    }

    fn action(&self, action: &Action, after: (Mark, usize), findings: &mut Findings) {
        let (context, program) = (self.context, self.context.program);
        if let Some(call) = context.command_in(action) {
            if call.command.role == Some(Role::CleoCall) {
                findings
                    .raw_calls
                    .extend(call_count::raw_call(context, call));
            } else if context.has(call, Attribute::DeletesHandle) {
                deleted_handle::check(self, call, after, &mut findings.warnings);
            }
        }
        let suspect = |operand: &Operand| match program.resolve(operand.value) {
            Value::Var(place) if self.is_suspect[self.holders.of_var(place.var)] => Some(place),
            _ => None,
        };
        let mut has_suspect = false;
        action.each_operand(|it| has_suspect |= suspect(it).is_some());
        if has_suspect {
            uses::each_in_action(context, action, &mut |used| {
                if let Some(place) = suspect(used.operand) {
                    stored_value::check(self, used, place, after, &mut findings.warnings);
                    findings
                        .unset
                        .extend(unset_handle::note(self, action, used, place));
                }
            });
        }
    }

    fn stale_handle_in(&self, action: &Action) -> StaleHandle {
        if let ActionKind::Call(call) = &action.kind
            && let Callee::Function(function) = call.callee
            && !(self.careful_scopes).contains(&self.context.program.functions[function].scope)
        {
            return StaleHandle::Fatal;
        }
        stale_handle_in(self.context, action).unwrap_or(StaleHandle::Harmless)
    }
}

/// What becomes of a handle whose thing is gone.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum StaleHandle {
    Fatal,
    Harmless,
    Tested,
}

/// `None` for an assignment or a comparison.
#[inline]
pub(super) fn stale_handle_in(context: Context, action: &Action) -> Option<StaleHandle> {
    let Some(command) = command_of(action) else {
        return matches!(action.kind, ActionKind::Call(_)).then_some(StaleHandle::Tested);
    };
    Some(
        match context
            .dialect
            .has_attribute(command, Attribute::TakesStaleHandle)
        {
            true if context.dialect.command(command).is_condition => StaleHandle::Tested,
            true => StaleHandle::Harmless,
            false => StaleHandle::Fatal,
        },
    )
}
