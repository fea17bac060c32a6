//! The cells of each frame, and when they hold a value.

use super::Fitter;
use super::frames::{Entry, FrameId, Partition, entries};
use super::runners::{Interruptions, Pauses, Runners, runners};
use super::units::{Unit, units_of};
use crate::analysis::{
    CellSet, Graph, Liveness, Mark, Outcomes, Transfer, cell_run, run_by, stays_in_frame,
};
use crate::*;

/// The cells that a script keeps clear of its arguments, to move them with.
const WORKING_CELLS: u32 = 4;
/// A longer array at the start of a script is not taken for its arguments.
const LONGEST_ARGUMENT: u32 = 4;

#[derive(Default)]
pub(super) struct Frame {
    pub units: Vec<Unit>,
    pub entries: Vec<Entry>,
    /// How many of the first cells may get arguments.
    pub inputs: u32,
    /// Those of all its code.
    interruptions: Interruptions,
    /// Its entries that run once, while all storage is still zero.
    pub first_runs: Vec<Mark>,
}

pub(super) fn survey(graph: &Graph<'_>, partition: &Partition, fitter: &Fitter<'_>) -> Vec<Frame> {
    let runners = runners(graph);
    let into_frame = |units| Frame {
        units,
        ..Frame::default()
    };
    let units = units_of(graph, fitter, partition, &runners);
    let mut frames: Vec<Frame> = units.into_iter().map(into_frame).collect();
    for entry in entries(graph) {
        if let Some(FrameId(frame)) = partition.nodes[entry.mark] {
            frames[frame].entries.push(entry);
            let is_first = runners[entry.mark] == Runners::One(entry.mark) && !entry.is_called;
            frames[frame]
                .first_runs
                .extend(is_first.then_some(entry.mark));
        }
    }
    follow_lives(graph, partition, &mut frames);
    for frame in &mut frames {
        frame.settle_inputs();
        frame.settle_storage(graph);
    }
    frames
}

/// Visits the index of each bit.
fn each_bit(mut bits: CellSet, mut visit: impl FnMut(usize)) {
    while bits != 0 {
        visit(bits.trailing_zeros() as usize);
        bits &= bits - 1;
    }
}

/// The sets of one frame. The bit of a unit is its index.
#[derive(Clone, Default)]
struct Lives {
    clashes: Vec<CellSet>,
    over_waits: CellSet,
    over_calls: CellSet,
}

fn follow_lives(graph: &Graph<'_>, partition: &Partition, frames: &mut [Frame]) {
    let mut bits: IdVec<VarId, CellSet> = graph.program.vars.ids().map(|_| 0).collect();
    for frame in frames.iter_mut() {
        for (index, unit) in frame.units.iter_mut().enumerate() {
            unit.bit = cell_run(index as u32, unit.is_plain().into());
            unit.vars.iter().for_each(|&it| bits[it] = unit.bit);
        }
    }
    let (outcomes, pauses) = (Outcomes::of(graph), Pauses::of(graph));
    let marks = partition.members().map(|(mark, _)| mark);
    let liveness = Liveness::among(graph, marks, &outcomes, |place: Place| bits[place.var]);

    // What a caller reads after a subroutine lives through all of that subroutine.
    let mut of_callers = graph.table(0);
    for (from, edge) in graph.live_edges() {
        if edge.transfer == Transfer::Gosub {
            let returns = graph
                .edges(from)
                .iter()
                .filter(|it| it.transfer == Transfer::Jump);
            returns.for_each(|it| of_callers[edge.to] |= liveness.at_start(it.to));
        }
    }
    let links = graph.links(|edge| stays_in_frame(edge.transfer));
    (links.after).spread(&mut of_callers, |_, own, other| own | other);

    let empty = |frame: &Frame| Lives {
        clashes: vec![0; frame.units.len()],
        ..Lives::default()
    };
    let mut all_lives: Vec<Lives> = frames.iter().map(empty).collect();
    for (mark, FrameId(frame)) in partition.members() {
        let (lives, all) = (&mut all_lives[frame], &mut frames[frame].interruptions);
        // Code that nothing reaches may run on into another frame.
        let own = cell_run(0, lives.clashes.len() as u32);
        liveness.walk_back_with_effects(mark, |step, live_after, (read, written)| {
            let (named, live) = (read | written, (live_after | of_callers[mark]) & own);
            each_bit(named, |index| lives.clashes[index] |= live | named);
            let Interruptions { waits, calls } = pauses.during(step, mark);
            let kept = live & !written;
            lives.over_waits |= if waits { kept } else { 0 };
            lives.over_calls |= if calls { kept } else { 0 };
            (all.waits, all.calls) = (all.waits || waits, all.calls || calls);
        });
    }
    for (frame, lives) in frames.iter_mut().zip(all_lives) {
        let starts = frame.entries.iter().map(|it| liveness.at_start(it.mark));
        frame.record(&lives, starts.fold(0, |all, own| all | own));
    }
}

impl Frame {
    fn record(&mut self, lives: &Lives, at_entries: CellSet) {
        for (index, &others) in lives.clashes.iter().enumerate() {
            let bit = self.units[index].bit;
            self.units[index].clashes |= others;
            each_bit(others, |other| self.units[other].clashes |= bit);
        }
        for unit in &mut self.units {
            let is_among = |set: CellSet| unit.bit & !set == 0;
            unit.is_read_first = is_among(at_entries);
            unit.outlasts = Interruptions {
                waits: self.interruptions.waits && is_among(lives.over_waits),
                calls: self.interruptions.calls && is_among(lives.over_calls),
            };
        }
    }

    /// Arguments arrive in the first cells, which therefore keep their slots.
    fn settle_inputs(&mut self) {
        let may_be_argument = |it: &&Unit| {
            let end = it.first.saturating_add(it.size);
            it.is_read_first
                && it.slack.is_none()
                && it.size <= LONGEST_ARGUMENT
                && end.saturating_add(WORKING_CELLS) <= it.room
        };
        let arguments = self.units.iter().filter(may_be_argument);
        let public_inputs = arguments.map(|it| it.first + it.size).max().unwrap_or(0);
        let inputs_of = |it: &Entry| it.inputs.max(if it.is_public { public_inputs } else { 0 });
        self.inputs = self.entries.iter().map(inputs_of).max().unwrap_or(0);
        for entry in &mut self.entries {
            entry.inputs = inputs_of(entry);
        }
        let is_open = self.entries.iter().any(|it| it.is_open);
        let is_rigid = self.entries.iter().any(|it| it.is_rigid);
        for unit in &mut self.units {
            let is_fixed = is_rigid && unit.is_the_sources() || is_open && unit.is_read_first;
            // Nothing says what arrives at an open entry, but it cannot arrive beyond the frame.
            unit.is_pinned =
                unit.first < self.inputs || is_fixed && (is_rigid || unit.first < unit.room);
            unit.can_be_stored &= !is_fixed;
        }
    }

    /// Storage is one for all who run the code, so no other run may meet a value in it.
    fn settle_storage(&mut self, graph: &Graph<'_>) {
        let is_called = self.entries.iter().any(|it| it.is_called);
        let is_recursive = is_called && self.interruptions.calls && self.is_recursive(graph);
        for unit in &mut self.units {
            let meets_other_script = unit.runners == Runners::Many && unit.outlasts.waits;
            let meets_itself = is_recursive && unit.outlasts.calls;
            unit.is_shared = meets_other_script || meets_itself;
            unit.can_be_stored &= !unit.is_shared;
        }
    }

    fn is_recursive(&self, graph: &Graph<'_>) -> bool {
        let is_run = run_by(graph, self.entries.iter().map(|it| it.mark));
        let is_entry = |mark: Mark| self.entries.iter().any(|it| it.mark == mark);
        let calls_itself = graph.live_edges().any(|(from, edge)| {
            edge.transfer == Transfer::Call && is_run[from] && is_entry(edge.to)
        });
        // A call through a variable may lead to anything whose address is taken.

        calls_itself
            || graph
                .addresses()
                .iter()
                .any(|&it| !graph.starts_with_data(it))
    }
}
