//! Stacks frames along the chains of calls, and reports a chain that the game cannot hold.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::Dialect;
use scmc_ir::{Code, Diagnostic, IdVec, Program, ScopeId, Span};

use super::frames::Frames;
use super::slots::Slots;
use crate::codes;
use scmc_ir::analysis::{Graph, Mark, Transfer, is_called};
use scmc_ir::plan::{Extent, Scheme, SpareCells};

pub struct Layout {
    pub bases: IdVec<ScopeId, u32>,
    /// The cells that are taken while code of each scope runs.
    pub floors: IdVec<ScopeId, Extent>,
}

#[derive(Clone, Copy)]
struct Entry {
    to: Mark,
    transfer: Transfer,
    span: Span,
}

/// The code that runs from an entry point until it returns.
#[derive(Default)]
struct Procedure {
    /// Without those that close a cycle.
    calls: Vec<Entry>,
    is_on_path: bool,
    is_function: bool,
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
    procedures: FxHashMap<Mark, Procedure>,
    /// Callees before their callers.
    order: Vec<Mark>,
}

pub fn lay_out(
    frames: &Frames<'_>,
    program: &Program,
    dialect: &Dialect,
    slots: &Slots,
    diagnostics: &mut Vec<Diagnostic>,
) -> Layout {
    let graph = frames.graph();
    let mut planner = Planner {
        frames,
        graph,
        program,
        dialect,
        diagnostics,
        procedures: FxHashMap::default(),
        order: Vec::new(),
    };
    let functions = program
        .functions
        .ids()
        .map(|id| Mark::function(program, id));
    for root in graph.roots().chain(functions) {
        planner.explore(root);
    }
    let layout = planner.stack(slots);
    planner.check_depth();
    layout
}

impl Planner<'_, '_> {
    fn calls_from(&self, entry: Mark) -> Vec<Entry> {
        let (mut seen, mut pending) = (FxHashSet::from_iter([entry]), vec![entry]);
        let (mut callees, mut calls) = (FxHashSet::default(), Vec::new());
        while let Some(node) = pending.pop() {
            for edge in self.graph.edges(node) {
                if edge.transfer == Transfer::Jump {
                    pending.extend(seen.insert(edge.to).then_some(edge.to));
                } else if matches!(edge.transfer, Transfer::Gosub | Transfer::Call)
                    && callees.insert(edge.to)
                {
                    calls.push(Entry {
                        to: edge.to,
                        transfer: edge.transfer,
                        span: edge.span,
                    });
                }
            }
        }
        calls
    }

    /// Depth first, with a stack of its own, because a chain can be as long as the program.
    fn explore(&mut self, root: Mark) {
        let mut path: Vec<(Entry, std::vec::IntoIter<Entry>)> = Vec::new();
        let mut next = Some(Entry {
            to: root,
            transfer: Transfer::Jump,
            span: Span::NONE,
        });
        loop {
            match next {
                Some(edge)
                    if self
                        .procedures
                        .get(&edge.to)
                        .is_some_and(|it| it.is_on_path) =>
                {
                    let start = path
                        .iter()
                        .position(|(it, _)| it.to == edge.to)
                        .unwrap_or(0);
                    let cycle = path[start + 1..].iter().map(|(it, _)| *it).chain([edge]);
                    self.report_cycle(edge.to, &cycle.collect::<Vec<Entry>>());
                }
                Some(edge) => {
                    if let Some((caller, _)) = path.last() {
                        self.procedure(caller.to).calls.push(edge);
                    }
                    if !self.procedures.contains_key(&edge.to) {
                        self.procedure(edge.to).is_on_path = true;
                        path.push((edge, self.calls_from(edge.to).into_iter()));
                    }
                    let scope = self.graph.node(edge.to).scope;
                    let owns_frame = scope.is_some_and(|it| is_called(self.program, it));
                    self.procedure(edge.to).is_function |=
                        owns_frame && edge.transfer != Transfer::Gosub;
                }
                None => {
                    if let Some((done, _)) = path.pop() {
                        self.procedure(done.to).is_on_path = false;
                        self.order.push(done.to);
                    }
                }
            }
            let Some((_, calls)) = path.last_mut() else {
                return;
            };
            next = calls.next();
        }
    }

    fn procedure(&mut self, entry: Mark) -> &mut Procedure {
        self.procedures.entry(entry).or_default()
    }

    fn report_cycle(&mut self, start: Mark, cycle: &[Entry]) {
        if self.frames.scheme == Scheme::Static
            && cycle.iter().any(|it| it.transfer == Transfer::Call)
        {
            let steps: Vec<(Mark, Span)> = cycle.iter().map(|it| (it.to, it.span)).collect();
            let message = "recursion cannot work where each function has one place for its locals";
            self.report(codes::RECURSION, message.to_owned(), start, &steps)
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
            for entry in self.order.clone().into_iter().rev() {
                let Some(scope) = self.graph.node(entry).scope else {
                    continue;
                };
                let mut taken = self.procedures[&entry].taken;
                if !self.procedures[&entry].is_function {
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
                self.pass_on(entry, taken);
            }
        }
        layout
    }

    fn pass_on(&mut self, caller: Mark, taken: Extent) {
        for call in self.procedures[&caller].calls.clone() {
            let callee = self.procedure(call.to);
            if callee.widest.is_none() || callee.taken.max(taken) != callee.taken {
                callee.taken = callee.taken.max(taken);
                callee.widest = Some((caller, call.span));
            }
        }
    }

    fn report_overflow(&mut self, entry: Mark, cells: u32, room: u32) {
        let (start, steps) = self.chain(entry, |it| it.widest);
        let title = self.dialect.title();
        let message =
            format!("the locals along a chain of calls take {cells} cells, and {title} has {room}");
        self.report(codes::FRAMES_TOO_LARGE, message, start, &steps);
    }

    fn check_depth(&mut self) {
        for caller in self.order.clone().into_iter().rev() {
            let Procedure {
                depth,
                is_below_function,
                ..
            } = self.procedures[&caller];
            let depth = depth + 1;
            for call in self.procedures[&caller].calls.clone() {
                let callee = self.procedure(call.to);
                if depth > callee.depth {
                    (callee.depth, callee.deepest) = (depth, Some((caller, call.span)));
                    callee.is_below_function = is_below_function || callee.is_function;
                }
            }
        }
        let limit = self.dialect.limits().gosub_depth;
        // A chain of plain GOSUBs is the author's own, and may never be taken to its end.
        let too_deep = self.order.iter().copied().filter(|entry| {
            self.procedures[entry].depth > limit && self.procedures[entry].is_below_function
        });
        if let Some(entry) = too_deep.min_by_key(|it| std::cmp::Reverse(self.procedures[it].depth))
        {
            let (start, steps) = self.chain(entry, |it| it.deepest);
            let (depth, title) = (steps.len(), self.dialect.title());
            let message =
                format!("calls nest {depth} deep, and the GOSUB stack of {title} holds {limit}");
            self.report(codes::CALLS_TOO_DEEP, message, start, &steps);
        }
    }

    /// Where the chain that ends in `entry` starts, and each callee with the place of its call.
    fn chain(
        &self,
        mut entry: Mark,
        caller_of: impl Fn(&Procedure) -> Option<(Mark, Span)>,
    ) -> (Mark, Vec<(Mark, Span)>) {
        let mut steps = Vec::new();
        while let Some((caller, span)) = caller_of(&self.procedures[&entry]) {
            steps.push((entry, span));
            entry = caller;
        }
        steps.reverse();
        (entry, steps)
    }

    fn report(
        &mut self,
        code: &'static Code,
        message: String,
        start: Mark,
        steps: &[(Mark, Span)],
    ) -> &mut Diagnostic {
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
