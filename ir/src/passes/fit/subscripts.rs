//! An element that a variable picks, in a game whose operands cannot say that.
//!
//! With CLEO its address is worked out. Without, a chain of tests finds it.

use scmc_dialects::{Attribute, Dialect};

use super::Fitter;
use super::code::{Code, element, name_of, number, place_of, variable};
use super::detours::{self, Detour, Lowering, Shuttle, shuttle_action};
use super::memory::{CELL_BYTES, Memory, address_of_element, address_query};
use crate::analysis::{is_text, subscript_of};
use crate::*;

/// A chain has a test for each element.
const LONGEST_CHAIN: u32 = 255;

pub(super) fn is_lacking(operand: &Operand, program: &Program, dialect: &Dialect) -> bool {
    !dialect.features().indexed_arrays
        && place_of(operand, program).is_some_and(|it| subscript_of(it, program).is_some())
}

pub(super) fn lower(program: &mut Program, fitter: &mut Fitter<'_>) {
    if !fitter.games.to.features().indexed_arrays {
        let memory = fitter.memory.filter(|it| it.variable_address.is_some());
        detours::apply(program, fitter, &Subscripts { memory });
    }
}

struct Subscripts {
    memory: Option<Memory>,
}

/// The local that stands for an element of an array.
pub(super) fn element_carrier(code: &mut Code<'_, '_>, array: VarId) -> Operand {
    let name = name_of(array, code.program).map_or("item".to_owned(), |it| it + "_item");
    code.holder(&name, code.program.vars[array].typing)
}

/// Puts the address of `place` in `into`. An element has `width` cells.
pub(super) fn address_in_array(
    code: &mut Code<'_, '_>,
    memory: Memory,
    place: Place,
    width: u32,
    into: Operand,
) -> Block {
    let first = match code.program.vars[place.var].length {
        Some(_) => element(place.var, 0),
        None => variable(place.var),
    };
    let start = (memory.variable_address).map(|it| code.command(it, vec![first, into]));
    address_of_element(code, place, width, start.into_iter().collect(), into)
}

/// `step` gives the statement for one element.
fn chain(
    code: &Code<'_, '_>,
    place: Place,
    step: impl Fn(Type, Operand) -> Stmt,
) -> Result<Block, String> {
    let (array, title) = (&code.program.vars[place.var], code.fitter.games.to.title());
    let length = array.length.unwrap_or(1);
    // A length of 1 is how scripts say that they reach past the array.
    let is_bounded = (2..=LONGEST_CHAIN).contains(&length) || length == 1 && array.name.is_some();
    let Some(index) = subscript_of(place, code.program).filter(|_| is_bounded) else {
        return Err(format!(
            "without CLEO, {title} can only subscript a declared array of up to {LONGEST_CHAIN} elements"
        ));
    };
    let link = |at: i32| {
        let then = vec![step(array.typing.ty, element(place.var, at))];
        code.when(code.equals(variable(index.var), number(at)), then)
    };
    Ok((0..length as i32).map(link).collect())
}

impl Shuttle for Subscripts {
    fn is_far(&self, place: Place, program: &Program) -> bool {
        subscript_of(place, program).is_some() && !is_text(program.vars[place.var].typing.ty)
    }

    fn carrier(&self, code: &mut Code<'_, '_>, place: Place) -> Operand {
        element_carrier(code, place.var)
    }

    fn load(&self, code: &mut Code<'_, '_>, place: Place, into: Operand) -> Result<Block, String> {
        if let Some(memory) = self.memory {
            let address = code.scratch("address");
            let mut steps = address_in_array(code, memory, place, 1, address);
            steps.push(memory.read(code, address, CELL_BYTES, into));
            return Ok(steps);
        }
        // The later tests read the subscript again, so `into` has to wait for them.
        let is_carrier = place_of(&into, code.program)
            .is_some_and(|it| code.fitter.cells.carriers.contains(&it.var));
        let carrier = match is_carrier {
            true => into,
            false => self.carrier(code, place),
        };
        let ty = code.program.vars[place.var].typing.ty;
        // Starting with the first element tells liveness that the old value is gone.
        let mut steps = chain(code, place, |ty, it| code.set(ty, carrier, it))?;
        steps[0] = code.set(ty, carrier, element(place.var, 0));
        steps.extend((!is_carrier).then(|| code.set(ty, into, carrier)));
        Ok(steps)
    }

    fn store(
        &self,
        code: &mut Code<'_, '_>,
        place: Place,
        value: Operand,
    ) -> Result<Block, String> {
        let Some(memory) = self.memory else {
            return chain(code, place, |ty, it| code.set(ty, it, value));
        };
        let address = code.scratch("address");
        let mut steps = address_in_array(code, memory, place, 1, address);
        steps.push(memory.write(code, address, CELL_BYTES, value));
        Ok(steps)
    }
}

impl Lowering for Subscripts {
    fn touches(&self, operand: &Operand, program: &Program) -> bool {
        place_of(operand, program).is_some_and(|it| self.is_far(it, program))
    }

    fn action(
        &self,
        code: &mut Code<'_, '_>,
        action: &mut Action,
        is_tested: bool,
    ) -> Result<Detour, String> {
        let dialect = code.fitter.games.to;
        if let (Some(memory), Some([array, into])) = (self.memory, address_query(action, dialect))
            && let Some(place) = place_of(&array, code.program)
            && self.is_far(place, code.program)
        {
            let address = code.holder("item_address", Type::Int.into());
            let mut before = address_in_array(code, memory, place, 1, address);
            action.kind = ActionKind::assign(AssignOp::Set, Type::Int, into, address);
            let rest = shuttle_action(self, code, action, is_tested)?;
            before.extend(rest.before);
            return Ok(Detour { before, ..rest });
        }
        let mut is_touched = false;
        action.each_operand(|it| is_touched |= self.touches(it, code.program));
        let keeps_place = command_of(action).is_some_and(|id| {
            let attributes = [Attribute::KeepsGlobal, Attribute::TakesAddress];
            attributes.iter().any(|&it| dialect.has_attribute(id, it))
        });
        if is_touched && keeps_place && address_query(action, dialect).is_none() {
            let title = dialect.title();
            return Err(format!(
                "this command keeps the place of its variable, and {title} needs a constant subscript for that"
            ));
        }
        shuttle_action(self, code, action, is_tested)
    }

    fn read(&self, code: &mut Code<'_, '_>, operand: &mut Operand) -> Result<Block, String> {
        self.fetch(code, operand)
    }
}
