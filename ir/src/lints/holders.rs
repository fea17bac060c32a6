//! Which variables are the same storage. `0@`, a named local in its slot and an array over both
//! have one holder, and a store through any of them counts for all.

use crate::analysis::{Area, Placement, slot_of};
use crate::*;

pub(super) struct Holders {
    pub placement: Placement,
    /// One of the variables that overlap stands for them all.
    of_var: IdVec<VarId, VarId>,
}

impl Holders {
    pub fn of(program: &Program, placement: Placement) -> Self {
        let mut of_var: IdVec<VarId, VarId> = program.vars.ids().collect();
        let may_overlap =
            |var: &Var| slot_of(var).is_some() || matches!(var.storage, Storage::View(_));
        if program.vars.as_slice().iter().any(may_overlap) {
            let mut runs: Vec<_> = (program.vars.ids())
                .map(|var| {
                    let cells = placement.whole(var);
                    let frame = (cells.area as u8, scope_of(var, program));
                    (frame, cells.first, cells.end(), var)
                })
                .collect();
            runs.sort_unstable();
            let mut open = None;
            for (frame, first, end, var) in runs {
                let (holder, end) = match open {
                    Some((own, reach, holder)) if own == frame && first < reach => {
                        (holder, end.max(reach))
                    }
                    _ => (var, end),
                };
                of_var[var] = holder;
                open = Some((frame, end, holder));
            }
        }
        Self { placement, of_var }
    }

    #[inline]
    pub fn of_var(&self, var: VarId) -> VarId {
        self.of_var[var]
    }

    pub fn is_timer(&self, var: VarId) -> bool {
        self.placement.whole(var).area == Area::Timers
    }
}

/// `None` for all but a local.
pub(super) fn scope_of(var: VarId, program: &Program) -> Option<ScopeId> {
    match program.vars[program.owner_of(var)].storage {
        Storage::Local { scope, .. } => Some(scope),
        _ => None,
    }
}
