//! A function that is started as a script.

use scmc_dialects::Role;
use scmc_ir::analysis::{Mark, Step, Transfer};
use scmc_ir::plan::Scheme;
use scmc_ir::{Diagnostic, role_of};

use super::emitter::Emitter;
use super::operands::Arg;
use crate::codes;

impl<'p> Emitter<'p> {
    /// A started function has no caller, so one that can only return is certain to crash.
    pub fn warn_of_started_returns(&mut self) {
        let program = self.program;
        if program.functions.is_empty() {
            return;
        }
        let graph = self.frames.graph();
        let first = program.labels.len();
        let functions = first..first + program.functions.len();
        let edges = graph.live_edges().map(|(_, edge)| edge);
        let starts: Vec<_> = edges
            .filter(|it| {
                matches!(it.transfer, Transfer::Start { .. }) && functions.contains(&it.to.index())
            })
            .collect();
        if starts.is_empty() {
            return;
        }
        let terminates = |step: &Step<'_>| matches!(step, Step::Action(it) if matches!(role_of(it, self.dialect), Some(Role::Terminate | Role::TerminateCustom)));
        let (mut returns, mut ends) = (graph.table(false), graph.table(false));
        for mark in graph.marks() {
            (returns[mark], ends[mark]) = (
                graph.node(mark).returns,
                graph.steps(mark).iter().any(terminates),
            );
        }
        let by_jumps = graph.links(|edge| edge.transfer == Transfer::Jump).before;
        by_jumps.spread(&mut returns, |_, own, later| own || later);
        let in_same_script = graph
            .links(|edge| !matches!(edge.transfer, Transfer::Start { .. }))
            .before;
        in_same_script.spread(&mut ends, |_, own, later| own || later);
        for start in starts.iter().filter(|it| returns[it.to] && !ends[it.to]) {
            let name = start.to.name(program);
            let message =
                format!("`{name}` is started as a script, and crashes the game when it returns");
            let warning = Diagnostic::warning(codes::UNSUPPORTED_CALL, start.span, message);
            self.diagnostics
                .push(warning.with_help("end it with `terminate_this_script`"));
        }
    }

    /// The game puts a new script's arguments in its first locals, and a static frame lies higher.
    pub fn aim_arguments_at_frame(&self, args: &mut Vec<Arg<'p>>) {
        let has_static_frames = || self.frames.bases.as_slice().iter().any(|&base| base > 0);
        if let [Arg::Label(entry, _), _, ..] = args[..]
            && entry.index() < Mark::count(self.program)
            && self.frames.scheme == Scheme::Static
            && has_static_frames()
            && let Some(scope) = self.frames.scope_at(entry)
        {
            let below = self.frames.bases[scope] as usize;
            args.splice(1..1, std::iter::repeat_n(Arg::Int(0), below));
        }
    }
}
