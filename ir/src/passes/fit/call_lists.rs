//! A CLEO_CALL that is negated or stands in a list, for a CLEO whose call forgets both.

use scmc_dialects::Role;

use super::code::Code;
use super::detours::{self, Detour, Lowering};
use super::{Fitter, Fitting};
use crate::*;

/// A declared function needs none of this, as the backend knows how to call it.
pub(super) fn is_misread(stmt: &Stmt, games: &Fitting<'_>) -> bool {
    let saves_state = [games.from, games.to].map(|it| it.features().cleo_call_saves_state);
    if saves_state != [true, false] || matches!(stmt.kind, StmtKind::Do(_)) {
        return false;
    }
    let (mut count, mut has_call, mut has_negated_call) = (0, false, false);
    stmt.each_action(|action| {
        let is_call = role_of(action, games.to) == Some(Role::CleoCall);
        count += 1;
        has_call |= is_call;
        has_negated_call |= is_call && action.negated;
    });
    has_negated_call || has_call && count > 1
}

pub(super) fn lower(program: &mut Program, fitter: &mut Fitter<'_>) {
    let games = fitter.games;
    detours::apply(program, fitter, &CallLists { games });
}

struct CallLists<'a> {
    games: Fitting<'a>,
}

impl Lowering for CallLists<'_> {
    fn touches(&self, _: &Operand, _: &Program) -> bool {
        false
    }

    fn touches_statement(&self, stmt: &Stmt, _: &Program) -> bool {
        is_misread(stmt, &self.games)
    }

    fn action(&self, _: &mut Code<'_, '_>, it: &mut Action, _: bool) -> Result<Detour, String> {
        Ok(Detour {
            stands_alone: role_of(it, self.games.to) == Some(Role::CleoCall),
            ..Detour::default()
        })
    }

    fn read(&self, _: &mut Code<'_, '_>, _: &mut Operand) -> Result<Block, String> {
        Ok(Vec::new())
    }
}
