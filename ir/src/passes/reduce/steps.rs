//! The steps of a plan as actions, and the variables for its spare cells.

use scmc_dialects::{Dialect, Role};

use crate::analysis::{Graph, Placement, is_called};
use crate::model::build::{UNPLACED, global_at, in_role, new_local};
use crate::passes::driver::expand::expand_actions;
use crate::plan::{Operations, SpareCells, extents, has_high_locals, is_moved};
use crate::*;

/// A variable that keeps a value within one statement, which may have several.
pub(super) struct Spare {
    pub var: VarId,
    pub scope: ScopeId,
    pub index: u32,
}

/// Each gets a local, or else a global: nothing interrupts a script between a store and its use.
pub(super) fn place_spares(program: &mut Program, dialect: &Dialect, spares: Vec<Spare>) {
    if spares.is_empty() {
        return;
    }
    let placement = Placement::of(program, dialect);
    let spare_cells = SpareCells::of(&Graph::of(program, dialect), &placement);
    let own = extents(program, dialect, &placement);
    for Spare { var, scope, index } in spares {
        let taken = match is_moved(scope, program, dialect) {
            true => own[scope],
            false => own[scope].max(spare_cells.taken(scope)),
        };
        let is_high = has_high_locals(program, dialect, scope) && !is_called(program, scope);
        let room = taken.room_above(is_high, dialect);
        let slot = room.start + index;
        program.vars[var].storage = if room.contains(&slot) || program.kind != ProgramKind::Main {
            let slot = Slot::Fixed(slot);
            Storage::Local { scope, slot }
        } else {
            global_at(placement.space().permanent_end + index)
        };
    }
}

pub(super) struct Steps<'d> {
    dialect: &'d Dialect,
    span: Span,
    pub actions: Vec<Action>,
    /// The types of the variables that the actions name beyond the program's.
    spares: Vec<Type>,
    first_spare: usize,
}

impl<'d> Steps<'d> {
    pub fn new(program: &Program, dialect: &'d Dialect, span: Span) -> Self {
        Self {
            dialect,
            span,
            actions: Vec::new(),
            spares: Vec::new(),
            first_spare: program.vars.len(),
        }
    }

    fn push(&mut self, kind: ActionKind, negated: bool) {
        self.actions.push(Action {
            kind,
            negated,
            span: self.span,
        });
    }
}

impl Operations for Steps<'_> {
    type Term = Operand;

    fn store(&mut self, op: AssignOp, ty: Type, [target, value]: [Operand; 2], is_negated: bool) {
        self.push(ActionKind::assign(op, ty, target, value), is_negated);
    }

    fn test_equal(&mut self, ty: Type, [left, right]: [Operand; 2], is_negated: bool) {
        self.push(
            ActionKind::compare(CompareOp::Equal, ty, left, right),
            is_negated,
        );
    }

    fn command(&mut self, role: Role, args: Vec<Operand>, is_negated: bool) {
        self.push(in_role(self.dialect, role, args), is_negated);
    }

    fn spare(&mut self, ty: Type) -> Operand {
        let var = VarId::from_index(self.first_spare + self.spares.len());
        self.spares.push(ty);
        Value::var(var).at(Span::NONE)
    }
}

/// Replaces each action for which `plan` gives steps. It is told whether the action is a condition.
pub(super) fn expand_by_plan(
    program: &mut Program,
    dialect: &Dialect,
    may_expand: impl Fn(&ActionKind) -> bool + Sync,
    plan: impl Fn(&Program, &Action, bool, &mut Steps<'_>),
) {
    let mut spares = Vec::new();
    expand_actions(
        program,
        dialect,
        may_expand,
        |program, scope, action, is_condition| {
            let mut steps = Steps::new(program, dialect, action.span);
            plan(program, action, is_condition, &mut steps);
            for (&ty, index) in steps.spares.iter().zip(0..) {
                let var = new_local(program, scope, UNPLACED, ty);
                spares.push(Spare { var, scope, index });
            }
            (!steps.actions.is_empty()).then_some(steps.actions)
        },
    );
    place_spares(program, dialect, spares);
}
