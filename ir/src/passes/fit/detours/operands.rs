//! Operands that an instruction cannot name, and whose values therefore travel through a local.

use scmc_dialects::{Attribute, Dialect, Role};

use super::Detour;
use crate::analysis::{Access, each_operand_of, subscript_of};
use crate::passes::fit::code::{Code, place_of, variable};
use crate::*;

pub(in crate::passes::fit) trait Shuttle {
    fn is_far(&self, place: Place, program: &Program) -> bool;

    /// The local that stands for `place` in the instruction.
    fn carrier(&self, code: &mut Code<'_, '_>, place: Place) -> Operand;

    fn load(&self, code: &mut Code<'_, '_>, place: Place, into: Operand) -> Result<Block, String>;

    fn store(&self, code: &mut Code<'_, '_>, place: Place, value: Operand)
    -> Result<Block, String>;

    /// The steps that bring an operand's value near, for reading.
    fn fetch(&self, code: &mut Code<'_, '_>, operand: &mut Operand) -> Result<Block, String> {
        let place = place_of(operand, code.program).filter(|&it| self.is_far(it, code.program));
        let Some(place) = place else {
            return Ok(Vec::new());
        };
        *operand = self.carrier(code, place);
        self.load(code, place, *operand)
    }
}

/// What an action does with its operands.
pub(in crate::passes::fit) struct Uses {
    /// In the order of [`Action::each_operand`].
    pub accesses: Vec<Access>,
    /// It is a call that stores nothing if it fails.
    pub may_fail: bool,
}

pub(in crate::passes::fit) fn uses_of(
    action: &Action,
    program: &Program,
    dialect: &Dialect,
) -> Uses {
    let mut found: Vec<(*const Operand, Access)> = Vec::new();
    each_operand_of(action, program, dialect, &|_| false, &mut |it, access| {
        found.push((it, access));
    });
    let listed_inputs = listed_inputs(action, found.len(), program, dialect);
    let mut accesses = Vec::new();
    action.each_operand(|operand| {
        let own = found.iter().find(|it| std::ptr::eq(it.0, operand));
        let is_input = accesses.len() < listed_inputs;
        accesses.push(own.filter(|_| !is_input).map_or(Access::Read, |it| it.1));
    });
    let may_fail = matches!(&action.kind, ActionKind::Call(call)
        if matches!(call.callee, Callee::Function(id)
            if matches!(program.functions[id].results, Results::Optional(_))));
    Uses { accesses, may_fail }
}

/// How many of the first operands of a command with a list are surely no results.
fn listed_inputs(action: &Action, count: usize, program: &Program, dialect: &Dialect) -> usize {
    let Some(id) = command_of(action) else {
        return 0;
    };
    let command = dialect.command(id);
    let is_input_list = |it: &scmc_dialects::Param| it.is_variadic && !it.is_output;
    let stores_first = command.params.iter().any(|it| !it.takes_literal);
    if stores_first || !command.params.iter().any(is_input_list) {
        return 0;
    }
    match role_of(action, dialect) {
        Some(Role::CleoCall) => {
            let given = action.operands().get(1).copied();
            let given = given.and_then(|it| program.int_value(it.value, dialect));
            2 + given.map_or(0, |it| it.max(0) as usize)
        }
        Some(Role::CallFunctionReturn | Role::CallMethodReturn) => count.saturating_sub(1),
        Some(_) => count,
        None if dialect.has_attribute(id, Attribute::TakesFormat) => count,
        None => 0,
    }
}

/// One far place of an action.
struct Passenger {
    place: Place,
    carrier: Operand,
    is_read: bool,
}

pub(in crate::passes::fit) fn shuttle_action(
    shuttle: &impl Shuttle,
    code: &mut Code<'_, '_>,
    action: &mut Action,
    is_tested: bool,
) -> Result<Detour, String> {
    if let Some(before) = plain_copy(shuttle, code, action).filter(|_| !is_tested) {
        action.kind = ActionKind::Empty;
        return Ok(Detour {
            before: before?,
            ..Detour::default()
        });
    }
    let Uses { accesses, may_fail } = uses_of(action, code.program, code.fitter.games.to);
    let mut accesses = accesses.into_iter();
    let mut passengers: Vec<Passenger> = Vec::new();
    let mut written: Vec<(Place, Operand)> = Vec::new();
    action.each_operand_mut(|operand| {
        let access = accesses.next().unwrap_or(Access::Read);
        let Some(place) = place_of(operand, code.program) else {
            return;
        };
        // Results are stored from left to right, so a later one waits if it is an earlier's subscript.
        let picks_earlier = |(earlier, _): &(Place, Operand)| {
            subscript_of(*earlier, code.program).is_some_and(|it| it.var == place.var)
        };
        let has_to_wait = access != Access::Read && written.iter().any(picks_earlier);
        if !shuttle.is_far(place, code.program) && !has_to_wait {
            return;
        }
        let known = passengers.iter().position(|it| it.place == place);
        let index = known.unwrap_or_else(|| {
            let carrier = match shuttle.is_far(place, code.program) {
                true => shuttle.carrier(code, place),
                false => code.holder("later", code.program.vars[place.var].typing),
            };
            passengers.push(Passenger {
                place,
                carrier,
                is_read: false,
            });
            passengers.len() - 1
        });
        passengers[index].is_read |= access != Access::Write;
        operand.value = passengers[index].carrier.value;
        written.extend((access != Access::Read).then_some((place, *operand)));
    });
    let mut detour = Detour::default();
    for it in passengers.iter().filter(|it| it.is_read) {
        match shuttle.is_far(it.place, code.program) {
            true => (detour.before).extend(shuttle.load(code, it.place, it.carrier)?),
            false => (detour.before).push(code.set(Type::Int, it.carrier, variable(it.place.var))),
        }
    }
    for (place, carrier) in written {
        // The callee may have changed a global, which its old value must not overwrite.
        detour.needs_success |= may_fail && code.program.is_global(place.var);
        match shuttle.is_far(place, code.program) {
            true => detour.after.extend(shuttle.store(code, place, carrier)?),
            false => (detour.after).push(code.set(Type::Int, variable(place.var), carrier)),
        }
    }
    Ok(detour)
}

/// `far = near` and `near = far` need no carrier.
fn plain_copy(
    shuttle: &impl Shuttle,
    code: &mut Code<'_, '_>,
    action: &Action,
) -> Option<Result<Block, String>> {
    let ActionKind::Assign(it) = &action.kind else {
        return None;
    };
    let far =
        |operand| place_of(operand, code.program).filter(|&it| shuttle.is_far(it, code.program));
    let is_own_type = |place: Place| code.program.vars[place.var].typing.ty == it.ty;
    match (far(&it.target), far(&it.value)) {
        _ if it.op != AssignOp::Set => None,
        (Some(target), None) if is_own_type(target) => Some(shuttle.store(code, target, it.value)),
        (None, Some(value)) if is_own_type(value) => Some(shuttle.load(code, value, it.target)),
        _ => None,
    }
}
