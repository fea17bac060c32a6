//! How a script's own functions are called on the target, and what that means for conditions.

use scmc_dialects::{CleoKind, Dialect, Role};

use crate::analysis::{Graph, keeping_old_locals};
use crate::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scheme {
    /// CLEO's call, with returns that can fail and that set the compare flag.
    CleoWithOutcomes,
    /// CLEO's call, whose only return stores every result.
    Cleo,
    /// The game's own CALL, which moves the base of the locals.
    Native,
    /// GOSUB, with a fixed place among the script's locals for each function.
    Static,
}

impl Scheme {
    pub fn of(program: &Program, dialect: &Dialect) -> Self {
        let has = |role: Role| dialect.role(role).is_some();
        // CLEO on the PSP replaces RETURN with one that knows nothing of CALL's frames.
        if has(Role::Call) && program.kind == ProgramKind::Main {
            Self::Native
        } else if !has(Role::CleoCall) {
            Self::Static
        } else if has(Role::CleoReturnWith) {
            Self::CleoWithOutcomes
        } else {
            Self::Cleo
        }
    }

    pub fn is_cleo(self) -> bool {
        matches!(self, Self::Cleo | Self::CleoWithOutcomes)
    }

    /// Whether a routine starts with zeros in its locals. With GOSUB, the caller sees to that.
    pub fn clears_routines(self) -> bool {
        self != Self::Native
    }
}

/// For each scope, whether a call that enters it leaves zeros in the locals that get no argument.
pub fn zeroed_by_calls(graph: &Graph<'_>) -> IdVec<ScopeId, bool> {
    let scheme = Scheme::of(graph.program, graph.dialect);
    let keeps = keeping_old_locals(graph);
    let is_zeroed = |&keeps: &bool| scheme.clears_routines() && !(scheme.is_cleo() && keeps);
    keeps.as_slice().iter().map(is_zeroed).collect()
}

/// Where a method takes `can_fail`, that says it of a function.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Calls<'d> {
    pub dialect: &'d Dialect,
    pub scheme: Scheme,
}

impl<'d> Calls<'d> {
    pub fn of(program: &Program, dialect: &'d Dialect) -> Self {
        let scheme = Scheme::of(program, dialect);
        Self { dialect, scheme }
    }

    /// Whether the caller has to keep a failed call from storing its results.
    pub fn guards_results(self, call: &Call, can_fail: impl Fn(FunctionId) -> bool) -> bool {
        self.scheme != Scheme::CleoWithOutcomes
            && !call.results.is_empty()
            && matches!(call.callee, Callee::Function(id) if can_fail(id))
    }

    /// Whether the game sees the call as a single condition, which it can negate and join.
    pub fn is_one_condition(self, call: &Call, can_fail: impl Fn(FunctionId) -> bool) -> bool {
        matches!(call.callee, Callee::Foreign { .. })
            || self.scheme.is_cleo()
                && self.dialect.features().cleo_call_saves_state
                && !self.guards_results(call, can_fail)
    }

    /// CLEO 4 needs a test after such a call. Its scripts also run on CLEO 5, which would count both.
    pub fn lists_take_foreign_calls(self) -> bool {
        self.scheme != Scheme::Cleo || self.dialect.cleo_versions().last() < Some(&5)
    }

    /// Whether the game would fold something other than the condition's result into an open list.
    pub fn breaks_list(self, condition: &Action, can_fail: impl Fn(FunctionId) -> bool) -> bool {
        match &condition.kind {
            ActionKind::Call(call) if matches!(call.callee, Callee::Foreign { .. }) => {
                !self.lists_take_foreign_calls()
            }
            ActionKind::Call(call) => !self.is_one_condition(call, can_fail),
            _ => self.loses_negation(condition, can_fail),
        }
    }

    /// Whether it is negated, and the game cannot do that. It then runs without, and leaves the
    /// opposite of its result in the compare flag.
    #[inline]
    pub fn loses_negation(self, condition: &Action, can_fail: impl Fn(FunctionId) -> bool) -> bool {
        condition.negated
            && match &condition.kind {
                // The subroutine's first instruction overwrites the game's note of the negation.
                ActionKind::Command { command, .. } => matches!(
                    self.dialect.role_of(*command),
                    Some(Role::Gosub | Role::GosubFile)
                ),
                ActionKind::Call(call) => {
                    let has_own_negation = self.scheme == Scheme::Native
                        && self.dialect.role(Role::CallNot).is_some()
                        && !self.guards_results(call, &can_fail);
                    !has_own_negation && !self.is_one_condition(call, can_fail)
                }
                _ => false,
            }
    }
}

/// Whether the game's own commands run the program without knowing where it lies.
pub fn is_portable_script(program: &Program, dialect: &Dialect) -> bool {
    program.kind != ProgramKind::Main && dialect.cleo_kind() == CleoKind::Portable
}
