//! Flat code as the blocks that are lowered to the same instructions.
//!
//! Branches that nest become `if`, `until` and `switch`. The jumps between them then become `else`,
//! `while`, `break` and `continue`. Labels may be left inside blocks, so any other jump can stay.

mod conditions;
mod counted_loops;
mod label_facts;
mod regions;
mod switches;
mod tables;

use scmc_dialects::Dialect;

pub(crate) use self::label_facts::LabelUses;
pub use self::label_facts::drop_unused_labels;
use self::label_facts::{LabelFacts, drop_spent_labels, label_facts};
use self::regions::{MAX_DEPTH, Parent, Region, Regions, Shape, TestAt};
use crate::passes::recover::flat::Flat;
use crate::*;

/// [`recover_control_flow`], for one script at a time.
pub(crate) struct ControlFlow<'d> {
    dialect: &'d Dialect,
    labels: IdVec<LabelId, LabelFacts>,
}

impl<'d> ControlFlow<'d> {
    pub fn new(program: &Program, dialect: &'d Dialect, uses: Vec<LabelUses>) -> Self {
        let labels = label_facts(program, uses);
        Self { dialect, labels }
    }

    pub fn recover_in(&self, body: &mut Block) {
        *body = self.structure_scopes(std::mem::take(body));
        drop_spent_labels(body, &self.labels);
    }

    fn structure_scopes(&self, block: Block) -> Block {
        let is_border = |stmt: &Stmt| {
            matches!(
                stmt.kind,
                StmtKind::EnterScope(_) | StmtKind::LeaveScope | StmtKind::Function(_)
            )
        };
        let mut done = Vec::new();
        if !block.iter().any(is_border) {
            self.structure(block, &mut done);
            return done;
        }
        let mut rest = block.into_iter();
        while let Some(length) = rest.as_slice().iter().position(is_border) {
            self.structure(rest.by_ref().take(length).collect(), &mut done);
            done.extend(rest.next());
            if let Some(StmtKind::Function(it)) = done.last_mut().map(|it| &mut it.kind) {
                self.structure(std::mem::take(&mut it.body), &mut it.body);
            }
        }
        self.structure(rest.collect(), &mut done);
        done
    }

    /// Appends the blocks to `done`.
    fn structure(&self, code: Block, done: &mut Block) {
        let flat = Flat::new(code, self.dialect);
        let (Regions { all, parents }, length) =
            (Regions::of(&flat, self.dialect), flat.items.len());
        let mut last_jump_back = vec![None; length + 1];
        for at in 0..length {
            if let Some(top) = flat
                .goto_target(at)
                .filter(|&top| top <= at && parents[top] == parents[at])
            {
                last_jump_back[top] = Some(at as u32);
            }
        }
        let mut entries = 0;
        let entries_before = flat.labels.iter().map(|label| {
            let is_entry = label.is_some_and(|it| self.labels[it].is_entry);
            entries += u32::from(is_entry);
            entries - u32::from(is_entry)
        });
        let mut builder = Builder {
            facts: self,
            entries_before: entries_before.collect(),
            flat,
            regions: all,
            parents,
            next_region: 0,
            last_jump_back,
            loops: Vec::new(),
            open: std::mem::take(done),
        };
        builder.append(0, length, Within::default());
        builder.flat.place_label(length, &mut builder.open);
        *done = builder.open;
    }
}

/// What surrounds a stretch of code.
#[derive(Clone, Copy, Default)]
struct Within {
    parent: Parent,
    /// The blocks around it that are no region.
    depth: usize,
    /// Set if a switch is nearer than any loop, with the place that leaves it if a `break` can.
    switch: Option<Option<usize>>,
}

impl Within {
    fn region(self, index: usize) -> Self {
        Self {
            parent: Some(index as u32),
            ..self
        }
    }

    fn deeper(self) -> Self {
        Self {
            depth: self.depth + 1,
            ..self
        }
    }
}

struct Loop {
    /// Where a `while` tests.
    top: Option<usize>,
    /// Just after the body.
    closing: usize,
    end: usize,
    continues_at: Option<ContinueAt>,
}

struct Builder<'f> {
    facts: &'f ControlFlow<'f>,
    flat: Flat,
    regions: Vec<Region>,
    parents: Vec<Parent>,
    /// The regions are met in their order.
    next_region: usize,
    /// For each position, the last `goto` to it from later in the same region.
    last_jump_back: Vec<Option<u32>>,
    entries_before: Vec<u32>,
    loops: Vec<Loop>,
    /// The statements of all unfinished blocks, so that each block is allocated once.
    open: Block,
}

impl Builder<'_> {
    fn append(&mut self, mut at: usize, end: usize, within: Within) {
        while at < end {
            self.flat.place_label(at, &mut self.open);
            let span = self.flat.items[at].span;
            let kind;
            (kind, at) = self.statement(at, end, within);
            self.open.push(kind.at(span));
        }
    }

    fn block(&mut self, start: usize, end: usize, within: Within) -> Block {
        let first = self.open.len();
        self.append(start, end, within);
        self.open.split_off(first)
    }

    /// With the label at its end, for a block that an instruction of its statement follows.
    fn block_through(&mut self, start: usize, end: usize, within: Within) -> Block {
        let first = self.open.len();
        self.append(start, end, within);
        self.flat.place_label(end, &mut self.open);
        self.open.split_off(first)
    }

    fn region_at(&self, index: usize, start: usize) -> Option<Region> {
        self.regions
            .get(index)
            .copied()
            .filter(|it| it.start == start)
    }

    /// Whether a block that holds the code from `start` can end at `at`, and still within `end`.
    fn can_span(&self, start: usize, at: usize, end: usize, within: Within) -> bool {
        (start..=end).contains(&at)
            && (at == end || self.parents[at] == within.parent)
            && self.entries_before[at] == self.entries_before[start]
            && within.depth < MAX_DEPTH
    }

    /// The statement that starts here, and the position after it.
    fn statement(&mut self, at: usize, end: usize, within: Within) -> (StmtKind, usize) {
        if let Some(closing) = self.last_jump_back[at]
            .map(|it| it as usize)
            .filter(|&it| it > at && self.can_span(at + 1, it + 1, end, within))
        {
            return (
                self.while_loop(LoopTest::True, at, at..closing, within.deeper()),
                closing + 1,
            );
        }
        let index = self.next_region;
        let Some(region) = self.region_at(index, at) else {
            return self
                .counted_loop(at, end, within)
                .unwrap_or_else(|| (self.plain(at, within), at + 1));
        };
        match region.shape {
            Shape::If(test) => self
                .chain(at, end, within)
                .unwrap_or_else(|| self.conditional(test, end, within)),
            Shape::Until(test) => {
                self.next_region += 1;
                let (body, _) =
                    self.loop_body(None, at..test.start, region.end, within.region(index));
                let test = LoopTest::When(self.test(test));
                (StmtKind::Until(Box::new(Until { body, test })), region.end)
            }
            Shape::Table => {
                self.next_region += 1;
                self.jump_table(at, within.region(index))
                    .unwrap_or_else(|| (self.plain(at, within), at + 1))
            }
        }
    }

    fn plain(&mut self, at: usize, within: Within) -> StmtKind {
        let target = self.flat.goto_target(at);
        if target.is_some() && within.switch == Some(target) {
            return StmtKind::BreakSwitch;
        }
        if let (Some(target), Some(innermost)) = (target, self.loops.last_mut()) {
            let ways = [
                (innermost.top, ContinueAt::Test),
                (Some(innermost.closing), ContinueAt::ClosingJump),
            ];
            if target == innermost.end && within.switch.is_none() {
                return StmtKind::Break;
            } else if let Some(&(_, way)) = ways.iter().find(|it| it.0 == Some(target))
                && *innermost.continues_at.get_or_insert(way) == way
            {
                return StmtKind::Continue;
            }
        }
        self.flat.take(at).kind
    }

    /// Where the `goto` that is the last statement of a region leads.
    fn closing_jump(&self, index: usize) -> Option<usize> {
        let last = self.regions[index].end - 1;
        self.flat
            .goto_target(last)
            .filter(|_| self.parents[last] == Some(index as u32))
    }

    fn conditional(&mut self, at: TestAt, end: usize, within: Within) -> (StmtKind, usize) {
        let index = self.next_region;
        self.next_region += 1;
        let (body, after, inner) = (at.jump + 1, self.regions[index].end, within.region(index));
        let (test, closing) = (self.test(at), self.closing_jump(index));
        if closing == Some(at.start) {
            return (
                self.while_loop(LoopTest::When(test), at.start, body..after - 1, inner),
                after,
            );
        }
        let (then, otherwise, after) = match closing.filter(|&it| {
            self.can_span(after, it, end, within) && self.is_else(index, body, it, end)
        }) {
            Some(join) => (
                self.block_through(body, after - 1, inner),
                Some(self.block(after, join, within.deeper())),
                join,
            ),
            None => (self.block(body, after, inner), None, after),
        };
        (
            StmtKind::If(Box::new(If {
                test,
                then,
                otherwise,
            })),
            after,
        )
    }

    /// Whether the `goto` that closes a region reads better as an `else` than as itself.
    fn is_else(&self, index: usize, body: usize, join: usize, end: usize) -> bool {
        let after = self.regions[index].end;
        if body + 1 == after {
            return join == end
                || self.flat.labels[join].is_some_and(|it| self.facts.labels[it].uses == 1);
        }
        // An inner `else` that runs to the region's end holds the `goto`.
        let inner = self
            .regions
            .iter()
            .enumerate()
            .skip(index + 1)
            .take_while(|(_, it)| it.start < after);
        let mut children = inner.filter(|(_, it)| self.parents[it.start] == Some(index as u32));
        !children.any(|(child, _)| self.closing_jump(child) == Some(after))
    }

    fn while_loop(
        &mut self,
        test: LoopTest,
        top: usize,
        body: std::ops::Range<usize>,
        within: Within,
    ) -> StmtKind {
        let end = body.end + 1;
        let (body, continues_at) = self.loop_body(Some(top), body, end, within);
        StmtKind::While(Box::new(While {
            test,
            body,
            continues_at,
        }))
    }

    fn loop_body(
        &mut self,
        top: Option<usize>,
        body: std::ops::Range<usize>,
        end: usize,
        within: Within,
    ) -> (Block, ContinueAt) {
        self.loops.push(Loop {
            top,
            closing: body.end,
            end,
            continues_at: None,
        });
        let block = self.block_through(
            body.start,
            body.end,
            Within {
                switch: None,
                ..within
            },
        );
        (
            block,
            self.loops
                .pop()
                .and_then(|it| it.continues_at)
                .unwrap_or(ContinueAt::Test),
        )
    }
}
