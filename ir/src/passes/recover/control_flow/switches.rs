//! Switches, from a jump table or from a chain of comparisons.

use scmc_dialects::Role;

use super::regions::{Shape, TestAt};
use super::tables::JumpTable;
use super::{Builder, Within};
use crate::passes::recover::flat::is_var;
use crate::plan::andor_for;
use crate::*;

/// A link of a chain.
struct Arm {
    region: usize,
    test: TestAt,
    values: Vec<Operand>,
}

fn case(values: Vec<Operand>, body: Block) -> Case {
    Case {
        is_default: values.is_empty(),
        values,
        body,
        span: Span::NONE,
    }
}

fn switch(subject: Operand, cases: Vec<Case>, shape: SwitchShape) -> StmtKind {
    StmtKind::Switch(Box::new(Switch {
        ty: Type::Int,
        subject,
        cases,
        shape,
    }))
}

impl Builder<'_> {
    /// `None` if a case starts inside a block of another.
    pub(super) fn jump_table(&mut self, at: usize, within: Within) -> Option<(StmtKind, usize)> {
        let JumpTable {
            subject,
            cases: targets,
            end,
        } = JumpTable::at(&self.flat, at, self.facts.dialect)?;
        if targets
            .iter()
            .any(|&(start, _)| start < end && self.parents[start] != within.parent)
        {
            return None;
        }
        let within = Within {
            switch: Some(Some(end)),
            ..within
        };
        let ends = targets.iter().skip(1).map(|&(start, _)| start).chain([end]);
        let cases = (targets.iter().zip(ends)).map(|(&(start, value), end)| {
            case(value.into_iter().collect(), self.block(start, end, within))
        });
        Some((
            switch(subject, cases.collect(), SwitchShape::FallThrough),
            end,
        ))
    }

    /// The variable and the constants, if the test only asks whether it is one of them.
    fn arm(&self, region: usize, start: usize) -> Option<(Operand, Arm)> {
        let Shape::If(test) = self.region_at(region, start)?.shape else {
            return None;
        };
        let count = test.conditions().len();
        let andor = (count > 1).then(|| andor_for(Join::Or, count, self.facts.dialect));
        if test.andor != andor || self.flat.roles[test.jump] != Some(Role::GotoIfFalse) {
            return None;
        }
        let subject = self.comparison(test.conditions().start)?.left;
        let value = |at| {
            let fits = |it: &&Compare| {
                (it.op, it.ty, it.left) == (CompareOp::Equal, Type::Int, subject)
                    && !is_var(&it.right)
            };
            self.comparison(at).filter(fits).map(|it| it.right)
        };
        let values = test.conditions().map(value).collect::<Option<_>>()?;
        Some((
            subject,
            Arm {
                region,
                test,
                values,
            },
        ))
    }

    /// Two or more tests of one variable, whose bodies all end by jumping to one place.
    pub(super) fn chain(
        &mut self,
        at: usize,
        end: usize,
        within: Within,
    ) -> Option<(StmtKind, usize)> {
        let mut next = self.regions[self.next_region].end;
        let join = self
            .closing_jump(self.next_region)
            .filter(|&it| self.can_span(next, it, end, within))?;
        let (subject, first) = self.arm(self.next_region, at)?;
        let dialect = self.facts.dialect;
        let may_end_open =
            dialect.last_case_runs_to_end() && dialect.role(Role::SwitchStart).is_none();
        let (mut arms, mut is_open) = (vec![first], false);
        while next < join
            && self.flat.labels[next].is_some_and(|it| self.facts.labels[it].uses == 1)
        {
            let region = self.regions.partition_point(|it| it.start < next);
            let Some((_, arm)) = self
                .arm(region, next)
                .filter(|(tested, _)| *tested == subject)
            else {
                break;
            };
            let is_closed = self.closing_jump(region) == Some(join);
            is_open = !is_closed && may_end_open && self.regions[region].end == join;
            if !is_closed && !is_open {
                break;
            }
            next = self.regions[region].end;
            arms.push(arm);
        }
        let is_announced = |arm: &Arm| arm.test.andor.is_some();
        if arms.len() < 2
            || dialect.features().andor_before_one_condition && arms.iter().all(is_announced)
        {
            return None;
        }

        let within = Within {
            switch: Some(None),
            ..within
        };
        let mut cases = Vec::with_capacity(arms.len() + 1);
        for Arm {
            region,
            test,
            values,
        } in arms
        {
            self.next_region = region + 1;
            let (after, inner) = (self.regions[region].end, within.region(region));
            let mut body = if is_open && after == join {
                self.block(test.jump + 1, after, inner)
            } else {
                self.block_through(test.jump + 1, after - 1, inner)
            };
            body.extend(is_open.then(|| StmtKind::BreakSwitch.at(Span::NONE)));
            cases.push(case(values, body));
        }
        if next < join {
            cases.push(case(Vec::new(), self.block(next, join, within.deeper())));
        }
        let shape = if is_open {
            SwitchShape::FallThrough
        } else {
            SwitchShape::Chain
        };
        Some((switch(subject, cases, shape), join))
    }
}
