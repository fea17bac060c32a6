//! Reading and writing the variables that a CLEO script keeps in its own code.

use rustc_hash::FxHashMap;

use super::Fitter;
use super::code::{Code, number, place_of, variable};
use super::detours::{self, Detour, Lowering, Shuttle, shuttle_action};
use super::memory::{CELL_BYTES, Memory, address_of_element, address_query};
use super::subscripts::element_carrier;
use crate::analysis::subscript_of;
use crate::*;

#[derive(Clone, Copy)]
pub(super) struct Home {
    pub label: LabelId,
    /// Counted from the label.
    pub cell: u32,
}

pub(super) struct InCode {
    memory: Memory,
    pub homes: FxHashMap<VarId, Home>,
}

impl InCode {
    pub fn new(memory: Memory) -> Self {
        let homes = FxHashMap::default();
        Self { memory, homes }
    }

    /// Makes all code reach the variables at their homes.
    pub fn redirect(&self, program: &mut Program, fitter: &mut Fitter<'_>) {
        detours::apply(program, fitter, self);
    }

    pub fn put(&self, code: &mut Code<'_, '_>, home: Home, value: Operand) -> Block {
        let address = code.scratch("address");
        let mut steps = self.aim(code, home, address);
        steps.push(self.memory.write(code, address, CELL_BYTES, value));
        steps
    }

    pub fn clear(&self, code: &mut Code<'_, '_>, home: Home, cells: u32) -> Block {
        let address = code.scratch("address");
        let mut steps = self.aim(code, home, address);
        steps.extend(self.memory.clear(code, address, cells));
        steps
    }

    fn aim(&self, code: &Code<'_, '_>, home: Home, into: Operand) -> Block {
        let offset = number((home.cell * CELL_BYTES) as i32);
        let advance = (home.cell > 0).then(|| code.update(into, BinaryOp::Add, offset));
        let start = self.memory.address_of_label(code, home.label, into);
        [start].into_iter().chain(advance).collect()
    }

    fn address(&self, code: &mut Code<'_, '_>, place: Place, into: Operand) -> Block {
        let mut steps = self.fetch_subscript(code, place);
        let start = self.aim(code, self.homes[&place.var], into);
        steps.extend(address_of_element(code, place, 1, start, into));
        steps
    }

    fn stored_subscript(&self, place: Place, program: &Program) -> Option<Place> {
        subscript_of(place, program).filter(|it| self.homes.contains_key(&it.var))
    }

    fn fetch_subscript(&self, code: &mut Code<'_, '_>, place: Place) -> Block {
        let index = self.stored_subscript(place, code.program);
        index.map_or_else(Vec::new, |it| self.get(code, it, variable(it.var)))
    }

    fn get(&self, code: &mut Code<'_, '_>, place: Place, into: Operand) -> Block {
        let address = code.scratch("address");
        let mut steps = self.address(code, place, address);
        steps.push(self.memory.read(code, address, CELL_BYTES, into));
        steps
    }

    /// Those of an array that stays where it is.
    fn fetch_near_subscript(&self, code: &mut Code<'_, '_>, operand: &Operand) -> Block {
        let near = place_of(operand, code.program).filter(|it| !self.homes.contains_key(&it.var));
        near.map_or_else(Vec::new, |it| self.fetch_subscript(code, it))
    }

    /// An address is worked out in its variable, unless that is stored too.
    fn answer_query(
        &self,
        code: &mut Code<'_, '_>,
        place: Place,
        into: Operand,
    ) -> Result<Block, String> {
        let target = place_of(&into, code.program);
        let is_plain =
            |it: Place| it.subscript == Subscript::None && !self.is_far(it, code.program);
        if target.is_some_and(is_plain) {
            return Ok(self.address(code, place, into));
        }
        let address = code.holder("pointer", Type::Int.into());
        let mut steps = self.address(code, place, address);
        let mut copy = ActionKind::assign(AssignOp::Set, Type::Int, into, address).at(code.span);
        let detour = self.action(code, &mut copy, false)?;
        steps.extend(detour.before);
        steps.extend((copy.kind != ActionKind::Empty).then(|| copy.into()));
        steps.extend(detour.after);
        Ok(steps)
    }
}

impl Shuttle for InCode {
    fn is_far(&self, place: Place, _: &Program) -> bool {
        self.homes.contains_key(&place.var)
    }

    fn carrier(&self, code: &mut Code<'_, '_>, place: Place) -> Operand {
        match code.program.vars[place.var].length {
            None => variable(place.var),
            Some(_) => element_carrier(code, place.var),
        }
    }

    fn load(&self, code: &mut Code<'_, '_>, place: Place, into: Operand) -> Result<Block, String> {
        Ok(self.get(code, place, into))
    }

    fn store(
        &self,
        code: &mut Code<'_, '_>,
        place: Place,
        value: Operand,
    ) -> Result<Block, String> {
        let address = code.scratch("address");
        let mut steps = self.address(code, place, address);
        steps.push(self.memory.write(code, address, CELL_BYTES, value));
        Ok(steps)
    }
}

impl Lowering for InCode {
    fn touches(&self, operand: &Operand, program: &Program) -> bool {
        place_of(operand, program).is_some_and(|it| {
            self.is_far(it, program) || self.stored_subscript(it, program).is_some()
        })
    }

    fn action(
        &self,
        code: &mut Code<'_, '_>,
        action: &mut Action,
        is_tested: bool,
    ) -> Result<Detour, String> {
        if let Some([asked, into]) = address_query(action, code.fitter.games.to)
            && let Some(place) = place_of(&asked, code.program)
            && self.is_far(place, code.program)
        {
            action.kind = ActionKind::Empty;
            return Ok(Detour {
                before: self.answer_query(code, place, into)?,
                ..Detour::default()
            });
        }
        let mut before = Vec::new();
        action.each_operand(|it| before.extend(self.fetch_near_subscript(code, it)));
        let detour = shuttle_action(self, code, action, is_tested)?;
        before.extend(detour.before);
        Ok(Detour { before, ..detour })
    }

    fn read(&self, code: &mut Code<'_, '_>, operand: &mut Operand) -> Result<Block, String> {
        let mut steps = self.fetch_near_subscript(code, operand);
        steps.extend(self.fetch(code, operand)?);
        Ok(steps)
    }
}
