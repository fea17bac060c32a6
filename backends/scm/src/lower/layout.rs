//! Stacks frames along the chains of calls, and reports a chain that the game cannot hold.

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;
use scmc_ir::{Code, Diagnostic, IdVec, Program, ScopeId, Span};

use super::call_graph::{CallGraph, Chain, Vertex};
use super::frames::Frames;
use super::slots::Slots;
use crate::codes;
use scmc_ir::analysis::{Graph, Mark, is_called};
use scmc_ir::plan::{Extent, Scheme, SpareCells};

pub struct Layout {
    pub bases: IdVec<ScopeId, u32>,
    /// The cells that are taken while code of each scope runs.
    pub floors: IdVec<ScopeId, Extent>,
}

/// What the callers of a [`Vertex`] have on the stacks.
#[derive(Clone, Copy, Default)]
struct Load {
    /// Return addresses on the stack, with the caller that gives the most.
    depth: u32,
    deepest: Option<(Mark, Span)>,
    /// A function is among the callees on the way to that depth.
    is_below_function: bool,
    /// The cells that its callers hold, with the caller that holds the most.
    taken: Extent,
    widest: Option<(Mark, Span)>,
}

struct Planner<'a, 'p> {
    frames: &'a Frames<'p>,
    graph: &'a Graph<'a>,
    program: &'a Program,
    dialect: &'a Dialect,
    diagnostics: &'a mut Vec<Diagnostic>,
    calls: &'a CallGraph,
    loads: FxHashMap<Vertex, Load>,
}

pub fn lay_out(
    frames: &Frames<'_>,
    program: &Program,
    dialect: &Dialect,
    slots: &Slots,
    diagnostics: &mut Vec<Diagnostic>,
) -> Layout {
    let graph = frames.graph();
    let calls = CallGraph::of(graph);
    let mut planner = Planner {
        frames,
        graph,
        program,
        dialect,
        diagnostics,
        calls: &calls,
        loads: FxHashMap::default(),
    };
    if frames.scheme == Scheme::Static {
        planner.report_recursions();
    }
    let layout = planner.stack(slots);
    planner.check_depth();
    layout
}

impl Planner<'_, '_> {
    fn load(&self, vertex: Vertex) -> Load {
        self.loads.get(&vertex).copied().unwrap_or_default()
    }

    fn report_recursions(&mut self) {
        for cycle in &self.calls.recursions {
            let message = "recursion cannot work where each function has one place for its locals";
            self.report(codes::RECURSION, message.to_owned(), cycle)
                .help = Some(
                "write a loop, or build for a target with CLEO's call or the game's own".to_owned(),
            );
        }
    }

    fn stack(&mut self, slots: &Slots) -> Layout {
        let tops = &slots.tops;
        let is_static = self.frames.scheme == Scheme::Static;
        // A static frame has cells of its own, so a subroutine that it enters shares none of them.
        let spare_cells = SpareCells::of(self.graph, &slots.placement);
        let shared: IdVec<ScopeId, Extent> = (tops.iter())
            .map(
                |(scope, own)| match is_static && is_called(self.program, scope) {
                    true => spare_cells.taken(scope),
                    false => spare_cells.taken(scope).max(*own),
                },
            )
            .collect();
        let mut layout = Layout {
            bases: self.program.scopes.ids().map(|_| 0).collect(),
            // A routine that nothing calls is not visited below, and still needs its own cells.
            floors: (shared.iter())
                .map(|(scope, shared)| shared.max(tops[scope]))
                .collect(),
        };
        // The entry points of one routine share its base, so raising it can take another round.
        let mut is_settled = false;
        while !is_settled {
            is_settled = true;
            for vertex in self.calls.callers_first() {
                let mut taken = self.load(vertex).taken;
                let Vertex::Entry(entry) = vertex else {
                    is_settled &= self.pass_on(vertex, taken);
                    continue;
                };
                let Some(scope) = self.graph.node(entry).scope else {
                    continue;
                };
                if !self.calls.is_function(vertex) {
                    taken = taken.max(shared[scope]);
                } else if is_static {
                    taken = taken.max(shared[scope]);
                    let room = self.frames.room_above(scope, taken);
                    let base = room.start.max(layout.bases[scope]);
                    let end = base + tops[scope].high;
                    if end > room.end {
                        self.report_overflow(entry, end, room.end);
                        return layout;
                    }
                    is_settled &= base == std::mem::replace(&mut layout.bases[scope], base);
                    taken.high = taken.high.max(end);
                    if !self.frames.is_high(scope) {
                        taken.low = end;
                    }
                } else {
                    taken = Extent::of(taken.low + shared[scope].low);
                    let room = self.dialect.limits().frame_cells.unwrap_or(u32::MAX);
                    if taken.low > room {
                        self.report_overflow(entry, taken.low, room);
                        return layout;
                    }
                }
                if is_static {
                    layout.floors[scope] = layout.floors[scope].max(taken);
                }
                is_settled &= self.pass_on(vertex, taken);
            }
        }
        layout
    }

    /// Returns whether all the vertices that were visited earlier keep their loads.
    fn pass_on(&mut self, from: Vertex, taken: Extent) -> bool {
        let caller = caller_at(from, self.load(from).widest);
        for link in self.calls.links(from) {
            let load = self.loads.entry(link.to).or_default();
            if load.widest.is_none() || load.taken.max(taken) != load.taken {
                load.taken = load.taken.max(taken);
                load.widest = caller.map(|it| (it, link.span));
            }
        }
        let mut is_settled = true;
        // The game's own frames may recurse, and would grow with each round.
        if self.frames.scheme == Scheme::Static {
            for &earlier in self.calls.ways_back(from) {
                let load = self.loads.entry(earlier).or_default();
                is_settled &= load.taken.max(taken) == load.taken;
                load.taken = load.taken.max(taken);
            }
        }
        is_settled
    }

    fn report_overflow(&mut self, entry: Mark, cells: u32, room: u32) {
        let chain = self.chain(entry, |it| it.widest);
        let title = self.dialect.title();
        let message =
            format!("the locals along a chain of calls take {cells} cells, and {title} has {room}");
        self.report(codes::FRAMES_TOO_LARGE, message, &chain);
    }

    fn check_depth(&mut self) {
        for from in self.calls.callers_first() {
            let own = self.load(from);
            let caller = caller_at(from, own.deepest);
            // Code has the depth of what it calls.
            let depth = own.depth + u32::from(from.entry().is_some());
            for link in self.calls.links(from) {
                let load = self.loads.entry(link.to).or_default();
                if depth > load.depth {
                    (load.depth, load.deepest) = (depth, caller.map(|it| (it, link.span)));
                    load.is_below_function =
                        own.is_below_function || self.calls.is_function(link.to);
                }
            }
        }
        let limit = self.dialect.limits().gosub_depth;
        let load_of = |entry: &Mark| self.load(Vertex::Entry(*entry));
        // A chain of plain GOSUBs is the author's own, and may never be taken to its end.
        let too_deep = (self.calls.callers_first().filter_map(Vertex::entry))
            .filter(|it| load_of(it).depth > limit && load_of(it).is_below_function);
        if let Some(entry) = too_deep.max_by_key(|it| load_of(it).depth) {
            let chain = self.chain(entry, |it| it.deepest);
            let (depth, title) = (chain.steps.len(), self.dialect.title());
            let message =
                format!("calls nest {depth} deep, and the GOSUB stack of {title} holds {limit}");
            self.report(codes::CALLS_TOO_DEEP, message, &chain);
        }
    }

    /// The chain that ends in `entry`.
    fn chain(&self, mut entry: Mark, caller_of: impl Fn(Load) -> Option<(Mark, Span)>) -> Chain {
        let mut steps = Vec::new();
        while let Some((caller, span)) = caller_of(self.load(Vertex::Entry(entry))) {
            steps.push((entry, span));
            entry = caller;
        }
        steps.reverse();
        Chain {
            start: entry,
            steps,
        }
    }

    fn report(&mut self, code: &'static Code, message: String, chain: &Chain) -> &mut Diagnostic {
        let (start, steps) = (chain.start, &chain.steps);
        let marks = std::iter::once(start).chain(steps.iter().map(|(mark, _)| *mark));
        let names: Vec<String> = marks.map(|mark| mark.name(self.program)).collect();
        let uncalled = || {
            let mut functions = self.program.functions.iter();
            let found = functions.find(|(id, _)| Mark::function(self.program, *id) == start);
            found.map_or(Span::NONE, |(_, function)| function.span)
        };
        let span = steps.last().map_or_else(uncalled, |(_, span)| *span);
        let mut error = Diagnostic::error(code, span, format!("{message}: {}", names.join(" -> ")));
        for (pair, (_, span)) in names.windows(2).zip(steps).rev().skip(1).rev() {
            error = error.with_related(*span, format!("{} calls {}", pair[0], pair[1]));
        }
        self.diagnostics.push(error);
        let last = self.diagnostics.len() - 1;
        &mut self.diagnostics[last]
    }
}

/// Code calls on behalf of the entry point that has reached it.
fn caller_at(vertex: Vertex, reached_from: Option<(Mark, Span)>) -> Option<Mark> {
    vertex.entry().or(reached_from.map(|(caller, _)| caller))
}
