//! Finds where scripts start, and the code of each function.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{CommandId, Dialect, Role};

use crate::analysis::twin_role;
use crate::parallel::map_each;
use crate::passes::driver::per_script::{put_bodies, take_bodies};
use crate::passes::recover::flat::{Flat, command_in, int_in, is_var};
use crate::*;

/// Moves the body of each script that is wanted to its place in `flats`.
pub fn flatten_where(
    program: &mut Program,
    dialect: &Dialect,
    flats: &mut [Flat],
    is_wanted: impl Fn(ScriptId) -> bool + Sync,
) {
    let pairs = (program.scripts.ids().zip(take_bodies(program)))
        .zip(flats)
        .collect();
    let kept = map_each(program, pairs, |((script, body), flat): (_, &mut Flat)| {
        if !is_wanted(script) {
            return body;
        }
        *flat = Flat::new(body, dialect);
        Vec::new()
    });
    put_bodies(program, kept);
}

/// What one script has that bears on scopes.
#[derive(Default)]
pub struct Outline {
    pub labels: Vec<LabelId>,
    /// The labels at which it starts threads.
    pub threads: Vec<LabelId>,
    pub has_calls: bool,
}

impl Outline {
    pub fn of(body: &Block, dialect: &Dialect) -> Self {
        use Role::*;
        let mut outline = Self::default();
        for stmt in body {
            if let StmtKind::Label(label) = stmt.kind {
                outline.labels.push(label);
            } else if let Some((command, args)) = command_in(stmt) {
                match twin_role(command, dialect) {
                    Some(CleoCall | Call | CallNot) => outline.has_calls = true,
                    Some(StartScript | LaunchSubscript | GosubFile) => {
                        if let Some(Value::Label(label)) = args.first().map(|it| it.value) {
                            outline.threads.push(label);
                        }
                    }
                    _ => {}
                }
            }
        }
        outline
    }
}

/// A call instruction, taken apart.
pub struct RawCall<'a> {
    pub command: CommandId,
    pub target: LabelId,
    pub args: &'a [Operand],
    pub results: &'a [Operand],
    /// For the game's own call, the locals that the caller keeps.
    pub shift: Option<u32>,
}

#[inline]
pub fn raw_call(flat: &Flat, at: usize) -> Option<RawCall<'_>> {
    let role =
        flat.roles[at].filter(|it| matches!(it, Role::CleoCall | Role::Call | Role::CallNot))?;
    let (command, operands) = command_in(&flat.items[at])?;
    let (target, inputs, rest, shift) = match (role, operands) {
        (Role::CleoCall, [target, inputs, rest @ ..]) => (target, inputs, rest, None),
        (Role::Call | Role::CallNot, [inputs, _, shift, target, rest @ ..]) => {
            (target, inputs, rest, Some(int_in(shift)? as u32))
        }
        _ => return None,
    };
    let (args, results) = rest.split_at_checked(usize::try_from(int_in(inputs)?).ok()?)?;
    match target.value {
        Value::Label(target) if results.iter().all(is_var) => Some(RawCall {
            command,
            target,
            args,
            results,
            shift,
        }),
        _ => None,
    }
}

/// What the calls of a label have in common.
#[derive(Clone, Copy)]
pub struct Signature {
    pub inputs: usize,
    pub outputs: usize,
    /// That of its first call.
    pub command: Option<CommandId>,
    pub is_agreed: bool,
    pub is_always_tested: bool,
}

#[derive(Default)]
pub struct Entries {
    pub threads: FxHashSet<LabelId>,
    pub called: FxHashMap<LabelId, Signature>,
}

impl Entries {
    pub fn contains(&self, label: LabelId) -> bool {
        self.threads.contains(&label) || self.called.contains_key(&label)
    }

    pub fn add_calls_from(&mut self, flat: &Flat) {
        for at in 0..flat.items.len() {
            if let Some(call) = raw_call(flat, at) {
                let (inputs, outputs) = (call.args.len(), call.results.len());
                let first = Signature {
                    inputs,
                    outputs,
                    command: None,
                    is_agreed: true,
                    is_always_tested: true,
                };
                let signature = self.called.entry(call.target).or_insert(first);
                signature.command.get_or_insert(call.command);
                signature.is_agreed &= (signature.inputs, signature.outputs) == (inputs, outputs);
                signature.is_always_tested &= at + 1 < flat.items.len() && flat.is_branch(at + 1);
            }
        }
    }

    /// The places where a thread starts, and the code that each called label runs, in order.
    pub fn regions(&self, flat: &Flat) -> Vec<Region> {
        let starts = flat.labels[..flat.items.len()].iter().enumerate();
        let mut starts: Vec<(usize, LabelId)> = starts
            .filter_map(|(at, label)| Some((at, label.filter(|&it| self.contains(it))?)))
            .collect();
        if starts.is_empty() {
            return Vec::new();
        }
        let is_cut = cuts(flat);
        starts.retain(|&(at, _)| is_cut[at]);
        let limits = starts
            .iter()
            .skip(1)
            .map(|&(at, _)| at)
            .chain([flat.items.len()]);
        let regions = starts.iter().zip(limits).map(|(&(start, label), limit)| {
            let end = self
                .called
                .contains_key(&label)
                .then(|| end_of_routine(flat, start..limit, &is_cut));
            end.flatten().map_or(Region::Thread(start), |end| {
                Region::Called(label, start..end)
            })
        });
        regions.collect()
    }
}

pub enum Region {
    Thread(usize),
    Called(LabelId, Range<usize>),
}

/// For each position, whether control neither runs into it nor branches across it.
fn cuts(flat: &Flat) -> Vec<bool> {
    let mut opened = vec![0i32; flat.items.len() + 2];
    for at in (0..flat.items.len()).filter(|&at| flat.is_branch(at)) {
        flat.each_target(at, |target| {
            opened[at.min(target) + 1] += 1;
            opened[at.max(target) + 1] -= 1;
        });
    }
    let mut open = 0;
    let is_cut = |at: usize| {
        open += opened[at];
        open == 0
            && (at == 0
                || flat.ends_flow(at - 1)
                || matches!(flat.items[at - 1].kind, StmtKind::Data(_)))
    };
    (0..=flat.items.len()).map(is_cut).collect()
}

/// The return of no values, with which Sanny Builder closes every function.
pub fn is_closing(flat: &Flat, at: usize) -> bool {
    matches!(flat.args(at, Role::CleoReturn), Some([count]) if int_in(count) == Some(0))
}

fn end_of_routine(flat: &Flat, room: Range<usize>, is_cut: &[bool]) -> Option<usize> {
    let (mut reach, mut first_end) = (room.start, None);
    for at in room.clone() {
        if flat.is_branch(at) || matches!(flat.roles[at], Some(Role::Goto | Role::Gosub)) {
            flat.each_target(at, |target| {
                reach = if target < room.end {
                    reach.max(target)
                } else {
                    reach
                }
            });
        }
        let next = at + 1;
        if reach > at || !is_cut[next] {
            continue;
        }
        // Dead code may follow the last return, up to the closing one.
        let has_more = next < room.end
            && flat.labels[next].is_none()
            && !matches!(flat.items[next].kind, StmtKind::Data(_));
        if is_closing(flat, at) && !(has_more && is_closing(flat, next)) {
            return Some(next);
        }
        first_end.get_or_insert(next);
        if !has_more {
            break;
        }
    }
    first_end
}
