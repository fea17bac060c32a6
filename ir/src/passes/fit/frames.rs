//! Parts the code into frames, so that the locals of each can move by themselves.

use rustc_hash::FxHashMap;

use super::cells::Cells;
use crate::analysis::{Graph, Mark, Step, Transfer, arguments_at, signature, stays_in_frame};
use crate::*;

/// Code that may run with the same locals. A subroutine that names none joins no frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct FrameId(pub usize);

pub(super) struct Partition {
    /// `None` where no local can be reached.
    pub nodes: IdVec<Mark, Option<FrameId>>,
    pub count: usize,
}

impl Partition {
    /// Leaves out the frames that have none of the locals that `counts`.
    pub fn of(graph: &Graph<'_>, counts: impl Fn(VarId) -> bool) -> Self {
        let program = graph.program;
        let mut needs_locals = graph.table(false);
        for mark in graph.marks() {
            needs_locals[mark] = graph.steps(mark).iter().any(|step| {
                let mut found = false;
                step.each_variable(program, |it| found |= counts(it.var));
                found
            });
        }
        let links = graph.links(|edge| stays_in_frame(edge.transfer));
        (links.before).spread(&mut needs_locals, |_, own, later| own || later);
        let (mut nodes, mut count) = (graph.table(None), 0);
        for start in graph.marks() {
            if !needs_locals[start] || nodes[start].is_some() {
                continue;
            }
            let mut pending = vec![start];
            while let Some(mark) = pending.pop() {
                if needs_locals[mark] && nodes[mark].replace(FrameId(count)).is_none() {
                    pending.extend(links.before.at(mark).iter().chain(links.after.at(mark)));
                }
            }
            count += 1;
        }
        Self { nodes, count }
    }

    /// The nodes that are in a frame.
    pub fn members(&self) -> impl Iterator<Item = (Mark, FrameId)> {
        (self.nodes.iter()).filter_map(|(mark, &frame)| Some((mark, frame?)))
    }

    fn steps<'p>(&self, graph: &Graph<'p>) -> impl Iterator<Item = (Step<'p>, FrameId)> {
        self.members()
            .flat_map(|(mark, frame)| graph.steps(mark).iter().map(move |&step| (step, frame)))
    }
}

/// Tells the holders of operands apart while no statement moves.
fn address<T>(holder: &T) -> usize {
    std::ptr::from_ref(holder).addr()
}

fn holder_of_step(step: Step<'_>) -> Option<usize> {
    match step {
        Step::Action(it) => Some(address(it)),
        Step::StartCounting(it) => Some(address(it)),
        Step::Select(it) => Some(address(it)),
        Step::Return(it) => Some(address(it)),
        _ => None,
    }
}

fn holder_of_statement(stmt: &Stmt) -> Option<usize> {
    let mut holder = match &stmt.kind {
        StmtKind::For(_) | StmtKind::Repeat(_) => Some(address(stmt)),
        StmtKind::Switch(it) => Some(address(&**it)),
        StmtKind::Return(it) => Some(address(&**it)),
        _ => None,
    };
    // The conditions of a list run one after another, and so in one frame.
    stmt.each_action(|it| holder = holder.or(Some(address(it))));
    holder
}

/// What it takes to give each frame its own copy of a local that several name, as `0@` in two
/// routines.
pub(super) struct Separation {
    /// By the holders of operands.
    frames: FxHashMap<usize, FrameId>,
    /// The frame that keeps the original.
    homes: FxHashMap<VarId, FrameId>,
}

impl Separation {
    /// `None` if no two frames name one local.
    pub fn plan(graph: &Graph<'_>, partition: &Partition, cells: &Cells) -> Option<Self> {
        let program = graph.program;
        let mut homes: FxHashMap<VarId, FrameId> = FxHashMap::default();
        for (id, function) in program.functions.iter() {
            if let Some(frame) = partition.nodes[Mark::function(program, id)] {
                homes.extend(function.params.iter().map(|&it| (it, frame)));
            }
        }
        let mut first_seen = homes.clone();
        let names_foreign_local = |(step, frame): (Step<'_>, FrameId)| {
            let mut found = false;
            step.each_variable(program, |Place { var, .. }| {
                found |= cells.is_local(var, program)
                    && *first_seen.entry(var).or_insert(frame) != frame;
            });
            found
        };
        if !partition.steps(graph).any(names_foreign_local) {
            return None;
        }
        let frames = (partition.steps(graph))
            .filter_map(|(step, frame)| Some((holder_of_step(step)?, frame)))
            .collect();
        Some(Self { frames, homes })
    }

    /// The partition stays as it is.
    pub fn apply(self, program: &mut Program, cells: &mut Cells) {
        let Self { frames, mut homes } = self;
        let mut copies: FxHashMap<(VarId, FrameId), VarId> = FxHashMap::default();
        each_stmt_mut(program, |program, stmt| {
            let Some(&frame) = holder_of_statement(stmt).and_then(|it| frames.get(&it)) else {
                return;
            };
            each_var_mut(stmt, |var| {
                if cells.is_local(*var, program) && *homes.entry(*var).or_insert(frame) != frame {
                    *var =
                        *(copies.entry((*var, frame))).or_insert_with(|| cells.copy(program, *var));
                }
            });
        });
    }
}

/// A place where a frame begins its life.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub mark: Mark,
    /// How many of the first cells get arguments.
    pub inputs: u32,
    /// Another script may start this one, with any number of arguments.
    pub is_public: bool,
    /// Control gets here in other ways too, so that no step can be added.
    pub is_open: bool,
    /// The game takes results from its slots, or nothing is known of the caller.
    pub is_rigid: bool,
    pub is_called: bool,
}

pub(super) fn entries(graph: &Graph<'_>) -> Vec<Entry> {
    let (program, dialect) = (graph.program, graph.dialect);
    let mut found: IdVec<Mark, Option<Entry>> = graph.table(None);
    let mut enter = |mark: Mark, describe: &dyn Fn(&mut Entry)| {
        describe(found[mark].get_or_insert(Entry {
            mark,
            inputs: 0,
            is_public: false,
            is_open: false,
            is_rigid: false,
            is_called: false,
        }));
    };
    for (id, script) in program.scripts.iter() {
        let is_public = match script.kind {
            ScriptKind::Main => program.kind != ProgramKind::Main,
            ScriptKind::Mission { .. } => false,
            ScriptKind::Streamed { .. } => true,
            _ => continue,
        };
        enter(Mark::script(program, id), &|it| it.is_public = is_public);
    }
    for (id, function) in program.functions.iter() {
        let inputs = signature(program, dialect, function.scope).0;
        enter(Mark::function(program, id), &|it| {
            (it.inputs, it.is_called) = (inputs, true);
        });
    }
    for &mark in graph.addresses() {
        if mark.index() < program.labels.len() && !graph.starts_with_data(mark) {
            enter(mark, &|it| (it.is_open, it.is_called) = (true, true));
        }
    }
    for (from, edge) in graph.live_edges() {
        match edge.transfer {
            Transfer::Start { inputs } => {
                enter(edge.to, &|it| it.inputs = it.inputs.max(inputs));
            }
            Transfer::Call => {
                let inputs = arguments_at(graph, from);
                enter(edge.to, &|it| {
                    it.is_called = true;
                    it.is_rigid |= inputs.is_none();
                    it.inputs = it.inputs.max(inputs.unwrap_or(0));
                });
            }
            _ => {}
        }
    }
    // A jump to an entry's label can be sent past its steps, but code that runs into it cannot.
    let is_data = |mark| matches!(graph.steps(mark).last(), Some(Step::Data(_)));
    for (_, edge) in graph.live_edges().filter(|it| !is_data(it.0)) {
        let is_label = edge.to.index() < program.labels.len();
        if let Some(entry) = &mut found[edge.to] {
            entry.is_open |=
                stays_in_frame(edge.transfer) && (edge.span == Span::NONE || !is_label);
        }
    }
    found.as_slice().iter().flatten().copied().collect()
}
