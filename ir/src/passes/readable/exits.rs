//! Jumps that go where `break`, `continue`, an `else` or nothing at all would.

use rustc_hash::FxHashMap;

use super::negation::Negator;
use super::{DEEPEST, depth_of, last_code, take_last_code};
use crate::*;

/// The labels that stand at the places to which a statement can go by itself.
#[derive(Clone, Copy, Default)]
struct Exits<'l> {
    /// After the end of the block.
    onwards: &'l [LabelId],
    next_round: &'l [LabelId],
    after_loop: &'l [LabelId],
    after_switch: &'l [LabelId],
}

fn label_in(stmt: &Stmt) -> Option<LabelId> {
    match stmt.kind {
        StmtKind::Label(label) => Some(label),
        _ => None,
    }
}

/// The labels that control is at when it enters `rest`, or after that if it is empty.
fn labels_at(rest: &[Stmt], onwards: &[LabelId]) -> Vec<LabelId> {
    let mut labels = Vec::new();
    for stmt in rest.iter().filter(|it| is_code(it)) {
        match stmt.kind {
            StmtKind::Label(label) => labels.push(label),
            StmtKind::Goto(label) => {
                labels.push(label);
                return labels;
            }
            _ => return labels,
        }
    }
    labels.extend(onwards);
    labels
}

fn closing_labels(block: &[Stmt]) -> impl Iterator<Item = LabelId> {
    block
        .iter()
        .rev()
        .filter(|it| is_code(it))
        .map_while(label_in)
}

pub(super) fn name_exits(block: &mut Block) {
    name_within(block, Exits::default());
}

fn name_within(block: &mut Block, exits: Exits<'_>) {
    for index in (0..block.len()).rev() {
        let (earlier, rest) = block.split_at_mut(index);
        let Some((stmt, rest)) = rest.split_first_mut() else {
            continue;
        };
        if matches!(
            stmt.kind,
            StmtKind::Do(_) | StmtKind::Note(_) | StmtKind::Label(_)
        ) {
            continue;
        }
        let after = labels_at(rest, exits.onwards);
        match &mut stmt.kind {
            StmtKind::Goto(label) if after.contains(label) => drop(block.remove(index)),
            StmtKind::Goto(label) if exits.after_switch.contains(label) => {
                stmt.kind = StmtKind::BreakSwitch
            }
            StmtKind::Goto(label) if exits.next_round.contains(label) => {
                stmt.kind = StmtKind::Continue
            }
            StmtKind::Goto(label) if exits.after_loop.contains(label) => {
                stmt.kind = StmtKind::Break
            }
            StmtKind::If(it) => {
                let onwards = &after;
                name_within(&mut it.then, Exits { onwards, ..exits });
                if let Some(otherwise) = &mut it.otherwise {
                    name_within(otherwise, Exits { onwards, ..exits });
                }
                it.otherwise.take_if(|it| it.is_empty());
            }
            StmtKind::Switch(it) => {
                let onwards = if it.shape == SwitchShape::Chain {
                    &after[..]
                } else {
                    &[]
                };
                let inner = Exits {
                    onwards,
                    after_switch: &after,
                    ..exits
                };
                it.cases
                    .iter_mut()
                    .for_each(|case| name_within(&mut case.body, inner));
            }
            StmtKind::Function(it) => name_exits(&mut it.body),
            _ => name_in_loop(stmt, earlier, &after),
        }
    }
}

fn name_in_loop(stmt: &mut Stmt, earlier: &[Stmt], after_loop: &[LabelId]) {
    let tests_first = matches!(stmt.kind, StmtKind::While(_));
    stmt.each_block_mut(|body| {
        let mut next_round: Vec<LabelId> = closing_labels(body).collect();
        next_round.extend(closing_labels(earlier).filter(|_| tests_first));
        let exits = Exits {
            onwards: &next_round,
            next_round: &next_round,
            after_loop,
            after_switch: &[],
        };
        name_within(body, exits);
        if last_code(body) == Some(&StmtKind::Continue) {
            take_last_code(body);
        }
    });
}

/// An `if` that ends by jumping over the code after it gets that code as its `else`.
pub(super) fn skips_to_ifs(
    block: &mut Block,
    uses: &mut IdVec<LabelId, u32>,
    negator: Negator<'_>,
) {
    skips_within(block, &[], 0, uses, negator);
}

fn skips_within(
    block: &mut Block,
    onwards: &[LabelId],
    depth: usize,
    uses: &mut IdVec<LabelId, u32>,
    negator: Negator<'_>,
) {
    // `later` has the statements after the current one, from the last. A label's place in it stays.
    let mut from_end: FxHashMap<LabelId, usize> = onwards.iter().map(|&it| (it, 0)).collect();
    let mut later: Block = Vec::new();
    while let Some(mut stmt) = block.pop() {
        let after: Vec<LabelId> = match stmt.kind {
            StmtKind::If(_) => {
                let labels = closing_labels(&later);
                let is_last = later
                    .iter()
                    .rev()
                    .all(|it| !is_code(it) || label_in(it).is_some());
                labels
                    .chain(onwards.iter().copied().filter(|_| is_last))
                    .collect()
            }
            _ => Vec::new(),
        };
        stmt.each_block_mut(|inner| skips_within(inner, &after, depth + 1, uses, negator));
        if let StmtKind::If(it) = &mut stmt.kind
            && let (Some(&StmtKind::Goto(label)), None) = (last_code(&it.then), &it.otherwise)
            && let Some(&kept) = from_end.get(&label)
            && later
                .get(kept..)
                .is_some_and(|it| can_nest(it, depth, uses))
            && (it.then.len() > 1 || negator.can_negate(&it.test))
        {
            let skipped: Block = later.drain(kept..).rev().collect();
            skipped
                .iter()
                .filter_map(label_in)
                .for_each(|it| _ = from_end.remove(&it));
            take_last_code(&mut it.then);
            uses[label] -= 1;
            if it.then.is_empty() {
                stmt = negator.unless(it.test.clone(), skipped, stmt.span);
            } else {
                it.otherwise = Some(skipped);
            }
        }
        let label = label_in(&stmt);
        later.push(stmt);
        from_end.extend(label.map(|it| (it, later.len())));
    }
    block.extend(later.into_iter().rev());
}

/// Whether the statements make a block that nothing jumps into.
fn can_nest(skipped: &[Stmt], depth: usize, uses: &IdVec<LabelId, u32>) -> bool {
    // Looking at more would take too long, and so much code in an `else` hides its `if`.
    const LONGEST: usize = 400;
    if skipped.is_empty() || skipped.len() > LONGEST || depth + depth_of(skipped) >= DEEPEST {
        return false;
    }
    let (mut inner_uses, mut is_plain) = (FxHashMap::<LabelId, u32>::default(), true);
    let mut placed = Vec::new();
    walk(skipped, &mut |stmt| match stmt.kind {
        StmtKind::Label(label) => placed.push(label),
        StmtKind::Goto(label) => *inner_uses.entry(label).or_default() += 1,
        _ => is_plain &= !super::jump_loops::is_border(stmt),
    });
    let is_inner = |it: &LabelId| inner_uses.get(it).copied().unwrap_or(0) == uses[*it];
    is_plain && placed.iter().all(is_inner)
}
