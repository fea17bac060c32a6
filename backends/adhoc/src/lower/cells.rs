//! Turns untyped cells into typed variables, and finds the reads that would need a cell's bits.

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_ir::{Diagnostic, Span, Type, VarId};

use super::flow::Flow;
use super::steps::{Access, Mode, Step};
use crate::codes;

/// Of the globals, and of each frame. Every element of an array takes two instructions to clear.
const MOST_CELLS: u32 = 65_536;

/// One variable of the script: a number, or an array of all the cells that overlap.
pub struct Group {
    pub cells: Range<u32>,
    pub is_array: bool,
    /// The variable that gives it its name.
    pub var: VarId,
    /// Nothing can read it before it is written.
    pub is_set_first: bool,
}

pub struct Cells<'c> {
    /// In ascending order.
    pub groups: Vec<Group>,
    /// The cells that start as 0.0, not as 0.
    pub floats: FxHashSet<u32>,
    /// For each cell that is used as both types, its first use as an integer and as a float.
    mixed: Vec<(u32, [&'c Access; 2])>,
}

fn noun(ty: Option<Type>) -> &'static str {
    if ty == Some(Type::Float) {
        "a float"
    } else {
        "an integer"
    }
}

fn conflict(read: &Access, other: Option<Type>, other_span: Span) -> Diagnostic {
    let (here, there) = (noun(read.ty), noun(other));
    let message = format!("this variable is used as {here}, but may hold {there}");
    Diagnostic::error(codes::READS_BITS, read.span, message)
        .with_related(other_span, format!("it is {there} here"))
        .with_help("a value keeps its type in this game: use two variables, and convert with `=#`")
}

impl<'c> Cells<'c> {
    /// `opening` is the code that runs first.
    pub fn of(
        steps: impl Iterator<Item = &'c Step>,
        opening: impl Iterator<Item = &'c Step>,
        are_global: bool,
    ) -> Result<Self, Box<Diagnostic>> {
        let is_ours = |it: &&Access| it.is_global == are_global;
        let (mut extents, mut uses) = (BTreeMap::new(), BTreeMap::new());
        for access in steps.flat_map(Step::accesses).filter(is_ours) {
            let (cells, touched) = (&access.cells, access.touched());
            extents
                .entry((cells.start, cells.end, access.is_array))
                .or_insert(access);
            if let Some(ty) = access.ty {
                uses.entry((ty == Type::Float, touched.start, touched.end))
                    .or_insert(access);
            }
        }
        let (mut groups, mut count) = (Vec::<Group>::new(), 0);
        for ((start, end, is_array), access) in extents {
            let counted = groups.last().map_or(0, |it| it.cells.end).max(start);
            count = end.saturating_sub(counted).saturating_add(count);
            if count > MOST_CELLS {
                let message =
                    format!("with this one, the variables hold more than {MOST_CELLS} numbers");
                return Err(Box::new(Diagnostic::error(
                    codes::TOO_LARGE,
                    access.span,
                    message,
                )));
            }
            match groups.last_mut().filter(|it| start < it.cells.end) {
                Some(group) => (group.cells.end, group.is_array) = (group.cells.end.max(end), true),
                None => groups.push(Group {
                    cells: start..end,
                    is_array,
                    var: access.var,
                    is_set_first: false,
                }),
            }
        }
        let mut cells = Self {
            groups,
            floats: FxHashSet::default(),
            mixed: Vec::new(),
        };
        // The integers come first, and each type's ranges ascend, so a cell is visited once per type.
        let (mut ints, mut done) = (FxHashMap::default(), [0, 0]);
        for ((is_float, start, end), access) in uses {
            let done = &mut done[usize::from(is_float)];
            for cell in start.max(*done)..end {
                match (is_float, ints.get(&cell)) {
                    (false, _) => drop(ints.insert(cell, access)),
                    (true, Some(&int)) => cells.mixed.push((cell, [int, access])),
                    (true, None) => drop(cells.floats.insert(cell)),
                }
            }
            *done = end.max(*done);
        }
        let mut seen = FxHashSet::default();
        for access in opening.flat_map(Step::accesses).filter(is_ours) {
            let index = cells.index_of(access);
            if seen.insert(index) {
                cells.groups[index].is_set_first =
                    access.mode == Mode::Write && !cells.groups[index].is_array;
            }
        }
        Ok(cells)
    }

    pub fn index_of(&self, access: &Access) -> usize {
        self.groups
            .partition_point(|it| it.cells.end <= access.cells.start)
    }

    /// Any frame may write a global at any time, so it has to keep one type.
    pub fn check_globals(&self, diagnostics: &mut Vec<Diagnostic>) {
        for (_, uses) in &self.mixed {
            let [earlier, later] = if uses[0].span <= uses[1].span {
                *uses
            } else {
                [uses[1], uses[0]]
            };
            diagnostics.push(conflict(later, earlier.ty, earlier.span));
        }
    }

    /// A local may change its type, as those of different scopes do, if each read finds its own.
    /// `budget` is the number of steps that may still be followed.
    pub fn follow_mixed_locals(
        &mut self,
        flow: &Flow<'c>,
        (parameters, declaration): (&[Option<Type>], Span),
        budget: &mut usize,
    ) -> Result<(), Box<Diagnostic>> {
        for &(cell, [first_use, _]) in &self.mixed {
            let mut reads_after = |starts| {
                let message = "too many variables change their type for scmc to follow them";
                reads_after(flow, cell, starts, budget).ok_or_else(|| {
                    Box::new(Diagnostic::error(codes::TOO_LARGE, first_use.span, message))
                })
            };
            let reads = reads_after(vec![(flow.entry, declaration)])?;
            let initial = match parameters.get(cell as usize) {
                Some(&Some(ty)) => Some((Some(ty), declaration)),
                _ => reads.first().map(|it| (it.0.ty, it.0.span)),
            };
            if let Some((ty, span)) = initial {
                if let Some((read, _)) = reads.iter().find(|it| it.0.ty != ty) {
                    return Err(Box::new(conflict(read, ty, span)));
                }
                self.floats
                    .extend((ty == Some(Type::Float)).then_some(cell));
            }
            for ty in [Some(Type::Int), Some(Type::Float)] {
                let is_write = |it: &&Access| {
                    !it.is_global
                        && it.mode == Mode::Write
                        && it.ty == ty
                        && it.touched().contains(&cell)
                };
                let writes = flow.reached.iter().filter_map(|&index| {
                    Some((
                        index + 1,
                        flow.code.steps[index].0.accesses().find(is_write)?.span,
                    ))
                });
                if let Some(&(read, write)) = reads_after(writes.collect())?
                    .iter()
                    .find(|it| it.0.ty != ty)
                {
                    return Err(Box::new(conflict(read, ty, write)));
                }
            }
        }
        Ok(())
    }
}

/// The typed reads of a local that control reaches with no write in between, each with the span of
/// where it started. `None` if the budget runs out.
fn reads_after<'c>(
    flow: &Flow<'c>,
    cell: u32,
    mut waiting: Vec<(usize, Span)>,
    budget: &mut usize,
) -> Option<Vec<(&'c Access, Span)>> {
    *budget = budget.checked_sub(flow.reached.len())?;
    let (mut seen, mut reads, mut next) = (FxHashSet::default(), Vec::new(), Vec::new());
    let mut sites = flow.gosubs.iter().map(|site| site + 1);
    while let Some((index, start)) = waiting.pop() {
        if !seen.insert(index) {
            continue;
        }
        let (step, mut is_overwritten) = (&flow.code.steps[index].0, false);
        for access in step
            .accesses()
            .filter(|it| !it.is_global && it.touched().contains(&cell))
        {
            is_overwritten |= access.overwrites();
            if access.mode != Mode::Write && access.ty.is_some() {
                reads.push((access, start));
            }
        }
        if matches!(step, Step::Resume | Step::ResumeIfAny) {
            next.extend(&mut sites);
        }
        if !is_overwritten {
            flow.successors(index, &mut next);
        }
        waiting.extend(next.drain(..).map(|it| (it, start)));
    }
    Some(reads)
}
