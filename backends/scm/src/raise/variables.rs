//! A variable for each way in which the code uses a cell.

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;
use scmc_ir::{
    Program, Refinement, ScriptId, ScriptKind, Slot, Span, Storage, Type, Typing, Var, VarId,
    analysis,
};

use super::names::Key;
use crate::binary::{Binary, Cell};

/// The type is `None` where the bytes do not say.
#[derive(Clone, Copy)]
pub struct Shape {
    pub cell: Cell,
    pub ty: Option<Type>,
    pub length: Option<u8>,
}

impl Key for Shape {
    #[inline]
    fn key(self) -> u64 {
        let (space, number) = match self.cell {
            Cell::Global(offset) => (0, offset),
            Cell::Local(slot) => (1, slot),
            Cell::Timer(timer) => (2, timer.into()),
        };
        let ty = self.ty.map_or(0, |it| it as u16 + 1);
        let length = self.length.map_or(0, |it| u16::from(it) + 1);
        [length, ty, space, number]
            .into_iter()
            .fold(0, |key, part| key << 16 | u64::from(part))
    }
}

pub struct Variables<'r, 'a> {
    binary: &'r Binary<'a>,
    dialect: &'r Dialect,
    /// The script is the first for the cells that all scripts share.
    ids: FxHashMap<(ScriptId, u64), VarId>,
    /// By slot, from Sanny Builder's trailer.
    names: FxHashMap<u32, &'a [u8]>,
}

impl<'r, 'a> Variables<'r, 'a> {
    /// Declares the saved globals.
    pub fn new(binary: &'r Binary<'a>, dialect: &'r Dialect, program: &mut Program) -> Self {
        let globals = binary.trailer.iter().flat_map(|it| it.globals.iter().rev());
        let mut variables = Self {
            binary,
            dialect,
            ids: FxHashMap::default(),
            names: globals
                .filter(|(name, _)| !name.is_empty())
                .map(|&(name, slot)| (slot, name))
                .collect(),
        };
        for &offset in binary.header.iter().flat_map(|it| &it.saved_globals) {
            let shape = Shape {
                cell: Cell::Global(offset),
                ty: None,
                length: None,
            };
            let id = variables.declare(program, ScriptId(0), shape);
            let var = &mut program.vars[id];
            if let Storage::Global { saved, .. } = &mut var.storage {
                *saved = true;
                // Sanny Builder marks a saved global in its name.
                let name = || program.symbols.intern(format!("saved_{}", offset / 4));
                var.name.get_or_insert_with(name);
            }
        }
        variables
    }

    /// Gives the same variable for the same cells in the same shape.
    pub fn declare(&mut self, program: &mut Program, script: ScriptId, mut shape: Shape) -> VarId {
        // No syntax can subscript a timer by its name, but the timers are the slots after the locals.
        if let (Cell::Timer(timer), Some(_)) = (shape.cell, shape.length) {
            shape.cell = Cell::Local((self.dialect.limits().locals + u32::from(timer)) as u16);
        }
        let Shape { cell, ty, length } = shape;
        let is_own = match cell {
            Cell::Global(offset) => self.is_in_shared_area(u32::from(offset) / 4),
            Cell::Local(_) => true,
            Cell::Timer(_) => false,
        };
        let key = (if is_own { script } else { ScriptId(0) }, shape.key());
        if let Some(&id) = self.ids.get(&key) {
            return id;
        }
        let untyped = Typing {
            ty: Type::Int,
            refinement: Refinement::Untyped,
        };
        let typing = ty
            .or(matches!(cell, Cell::Timer(_)).then_some(Type::Int))
            .map_or(untyped, Typing::from);
        let mut var = Var {
            name: None,
            typing,
            length: length.map(u32::from),
            storage: Storage::Timer(0),
            span: Span::NONE,
        };
        var.storage = match cell {
            Cell::Global(offset) => self.global(
                program,
                script,
                offset.into(),
                analysis::size_of(&var, self.dialect),
            ),
            Cell::Local(slot) => Storage::Local {
                scope: program.scripts[script].scope,
                slot: Slot::Fixed(slot.into()),
            },
            Cell::Timer(timer) => Storage::Timer(timer),
        };
        if let Storage::Global {
            slot: Slot::Fixed(slot),
            ..
        } = var.storage
        {
            var.name = self
                .names
                .get(&slot)
                .map(|name| program.symbols.intern(name));
        }
        let id = program.vars.push(var);
        self.ids.insert(key, id);
        id
    }

    fn is_in_shared_area(&self, slot: u32) -> bool {
        (self.binary.header.as_ref()).is_some_and(|it| {
            it.mission_globals > 0
                && slot >= analysis::FIRST_GLOBAL + u32::from(it.permanent_globals)
        })
    }

    /// What lies outside the variable space is an address, which does not grow it.
    fn global(&self, program: &Program, script: ScriptId, offset: u32, cells: u32) -> Storage {
        let slot = offset / 4;
        let limit = self
            .dialect
            .limits()
            .global_cells
            .min(0x4000 - analysis::FIRST_GLOBAL);
        let space = self
            .binary
            .header
            .as_ref()
            .map_or(limit, |it| limit.min(it.globals.len() as u32 / 4));
        let is_shared = self.is_in_shared_area(slot);
        let is_mission = matches!(program.scripts[script].kind, ScriptKind::Mission { .. });
        let is_variable = offset.is_multiple_of(4)
            && slot >= analysis::FIRST_GLOBAL
            && slot + cells <= analysis::FIRST_GLOBAL + space
            && if is_shared {
                is_mission
            } else {
                !self.is_in_shared_area(slot + cells - 1)
            };
        if is_variable {
            Storage::Global {
                slot: Slot::Fixed(slot),
                saved: false,
                mission: is_shared.then_some(script),
            }
        } else {
            Storage::Address(offset)
        }
    }
}
