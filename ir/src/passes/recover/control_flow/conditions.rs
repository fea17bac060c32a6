//! The lists of conditions that open and close blocks.

use scmc_dialects::Role;

use super::Builder;
use super::regions::TestAt;
use crate::plan::andor_for;
use crate::*;

impl Builder<'_> {
    pub(super) fn test(&mut self, at: TestAt) -> Test {
        let take = |index| match self.flat.take(index).kind {
            StmtKind::Do(action) => Some(action),
            _ => None,
        };
        let mut conditions = Vec::with_capacity(at.conditions().len());
        conditions.extend(at.conditions().filter_map(take));
        if conditions.is_empty() {
            conditions.push(ActionKind::Empty.at(Span::NONE));
        }
        let dialect = self.facts.dialect;
        let join = if at.andor >= Some(20) {
            Join::Or
        } else {
            Join::And
        };
        let announce = match (at.andor, dialect.features().andor_before_one_condition) {
            (Some(operand), _) if operand != andor_for(join, conditions.len(), dialect) => {
                Announce::Exactly(operand)
            }
            (Some(_), false) if conditions.len() == 1 => Announce::Always,
            (None, true) => Announce::Never,
            _ => Announce::AsTheGame,
        };
        Test {
            join,
            conditions,
            inverted: self.flat.roles[at.jump] == Some(Role::GotoIfTrue),
            announce,
        }
    }

    /// The comparison, if that is the whole test and no ANDOR precedes it.
    pub(super) fn bare_comparison(&self, test: TestAt) -> Option<&Compare> {
        self.comparison(test.start).filter(|_| {
            test.andor.is_none() && self.flat.roles[test.jump] == Some(Role::GotoIfFalse)
        })
    }

    pub(super) fn comparison(&self, at: usize) -> Option<&Compare> {
        match self.flat.action(at)? {
            Action {
                kind: ActionKind::Compare(it),
                negated: false,
                ..
            } => Some(it),
            _ => None,
        }
    }
}
