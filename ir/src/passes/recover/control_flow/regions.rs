//! The stretches of code that branches span, and the ones among them that nest.

use std::cmp::Reverse;

use scmc_dialects::{Dialect, Role};

use super::tables::JumpTable;
use crate::passes::recover::flat::{Flat, int_in};

/// The rest of the limit on nesting is for `else` and endless loops.
pub const MAX_DEPTH: usize = crate::MAX_NESTING / 2 - 8;

/// Where a list of conditions stands.
#[derive(Clone, Copy)]
pub struct TestAt {
    pub start: usize,
    pub andor: Option<i32>,
    /// The branch that closes it.
    pub jump: usize,
}

impl TestAt {
    pub fn conditions(self) -> std::ops::Range<usize> {
        self.start + usize::from(self.andor.is_some())..self.jump
    }
}

#[derive(Clone, Copy)]
pub enum Shape {
    /// The test opens the region.
    If(TestAt),
    /// The test closes it.
    Until(TestAt),
    Table,
}

#[derive(Clone, Copy)]
pub struct Region {
    pub start: usize,
    pub end: usize,
    pub shape: Shape,
}

/// The index of a region.
pub type Parent = Option<u32>;

pub struct Regions {
    /// In the order of their starts, outer ones first.
    pub all: Vec<Region>,
    /// For each position, the innermost region that starts before it and ends after it.
    pub parents: Vec<Parent>,
}

impl Regions {
    /// Where two cross, a forward branch wins over a backward one, and else the earlier wins.
    pub fn of(flat: &Flat, dialect: &Dialect) -> Self {
        let found = (0..flat.items.len())
            .filter(|&at| flat.is_branch(at))
            .filter_map(|at| region_of(flat, at, dialect));
        let (backward, forward): (Vec<_>, Vec<_>) =
            found.partition(|it| matches!(it.shape, Shape::Until(_)));
        let Self { mut all, parents } = Self::nest(forward, flat.items.len());
        if backward.is_empty() {
            return Self { all, parents };
        }
        all.extend(
            backward
                .into_iter()
                .filter(|it| parents[it.start] == parents[it.end - 1]),
        );
        Self::nest(all, flat.items.len())
    }

    fn nest(mut found: Vec<Region>, length: usize) -> Self {
        found.sort_by_key(|it| (it.start, Reverse(it.end)));
        let (mut all, mut parents) = (
            Vec::with_capacity(found.len()),
            Vec::with_capacity(length + 1),
        );
        let mut open: Vec<(u32, usize)> = Vec::new();
        let mut advance_to = |at: usize, open: &mut Vec<(u32, usize)>| {
            while let Some((index, end)) = open.pop_if(|(_, end)| *end <= at) {
                parents.resize(parents.len().max(end), Some(index));
            }
            parents.resize(at + 1, open.last().map(|&(index, _)| index));
        };
        for region in found {
            advance_to(region.start, &mut open);
            if open.len() < MAX_DEPTH && open.last().is_none_or(|&(_, end)| region.end <= end) {
                open.push((all.len() as u32, region.end));
                all.push(region);
            }
        }
        advance_to(length, &mut open);
        Self { all, parents }
    }
}

fn region_of(flat: &Flat, at: usize, dialect: &Dialect) -> Option<Region> {
    let role = flat.roles[at]?;
    if role == Role::SwitchStart {
        return JumpTable::at(flat, at, dialect).map(|table| Region {
            start: at,
            end: table.end,
            shape: Shape::Table,
        });
    }
    let ([target], Role::GotoIfFalse | Role::GotoIfTrue) = (flat.args(at, role)?, role) else {
        return None;
    };
    let (target, test) = (
        flat.position(target.value)?,
        test_before(flat, at, dialect)?,
    );
    if target > at {
        Some(Region {
            start: test.start,
            end: target,
            shape: Shape::If(test),
        })
    } else {
        (role == Role::GotoIfFalse).then_some(Region {
            start: target,
            end: at + 1,
            shape: Shape::Until(test),
        })
    }
}

/// No label may stand inside a list.
fn test_before(flat: &Flat, jump: usize, dialect: &Dialect) -> Option<TestAt> {
    let mut unannounced = None;
    for start in (0..jump)
        .rev()
        .take(dialect.limits().conditions as usize + 1)
    {
        if flat.labels[start + 1].is_some()
            || flat.action(start).is_none()
            || flat.is_branch(start)
            || flat.ends_flow(start)
        {
            break;
        } else if flat.roles[start] == Some(Role::AndOr) {
            let andor = flat
                .args(start, Role::AndOr)
                .and_then(|args| int_in(args.first()?));
            return andor.map(|_| TestAt { start, andor, jump }).or(unannounced);
        }
        unannounced.get_or_insert(TestAt {
            start,
            andor: None,
            jump,
        });
    }
    unannounced
}
