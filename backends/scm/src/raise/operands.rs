//! Operands as values, if lowering those gives the same bytes.

use scmc_dialects::{Param, ParamKind, TextLiterals, TextVariables};
use scmc_ir::{
    Place, Refinement, ScriptId, ScriptKind, Slot, Span, Storage, Subscript, TextForm, Type,
    Typing, Value, Var, VarId, passes,
};

use super::code::Raiser;
use crate::binary::{Cell, Operand, TextEncoding, Variable, Width};

/// One way in which cells are used. The unit is 0 for the cells that all units share, and the type
/// is `None` where the bytes do not say.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Shape {
    unit: usize,
    cell: Cell,
    ty: Option<Type>,
    length: Option<u8>,
}

impl<'a> Raiser<'_, 'a> {
    pub fn operand(&mut self, operand: Operand<'a>, param: Option<&Param>) -> Option<Value> {
        let kind = param.map(|it| it.kind);
        let is_label = kind == Some(ParamKind::Label);
        match operand {
            Operand::Int { value, size: 4 } | Operand::MistypedLabel(value) if is_label => Some(self.label(value).map_or(Value::int(value), Value::Label)),
            Operand::Int { value, .. } if !is_label && self.encoding.int(value) == operand => Some(Value::int(value)),
            // Only a label is ever wider than its value needs.
            Operand::Int { value, size: 4 } => self.label(value).map(Value::Label),
            Operand::Int { .. } | Operand::MistypedLabel(_) => None,
            Operand::Byte(count) => Some(Value::int(count.into())),
            Operand::Float { value, size } => matches!(self.encoding.float(value), Operand::Float { size: usual, .. } if usual == size).then_some(Value::Float(value)),
            Operand::Var(variable) => self.place(variable).map(Value::Var),
            Operand::Text { form, .. } => {
                let text = operand.text()?;
                let form = match form {
                    TextEncoding::Bare | TextEncoding::Tagged8 => TextForm::Label,
                    TextEncoding::Tagged16 if self.encoding.text == TextLiterals::Tagged => TextForm::Label16,
                    TextEncoding::Tagged16 => return None,
                    TextEncoding::Terminated if kind == Some(ParamKind::TextLabel) && text.len() < 8 => TextForm::Label,
                    TextEncoding::Counted | TextEncoding::Terminated => TextForm::String,
                    TextEncoding::Buffer => TextForm::Buffer,
                };
                Some(Value::Text(self.program.symbols.intern(text), form))
            }
        }
    }

    fn place(
        &mut self,
        Variable {
            cell,
            width,
            element,
        }: Variable,
    ) -> Option<Place> {
        let features = self.dialect.features();
        let own_type = match width {
            Width::Cell => None,
            _ if features.text_variables != TextVariables::Inline => return None,
            Width::Text8 => Some(Type::Text8),
            Width::Text16 => Some(Type::Text16),
        };
        let Some(element) = element else {
            return Some(Place {
                var: self.var(cell, own_type, None),
                subscript: Subscript::None,
            });
        };
        let ty = match (own_type, element.type_code) {
            _ if !features.indexed_arrays
                || !(1..=self.dialect.limits().array_length).contains(&element.length.into()) =>
            {
                return None;
            }
            _ if self.encoding.is_packed => None,
            (None, 0) => Some(Type::Int),
            (None, 1) => Some(Type::Float),
            (Some(Type::Text8), 2) | (Some(Type::Text16), 3) => own_type,
            _ => return None,
        };
        let subscript = Subscript::Var(self.var(element.subscript, None, None));
        Some(Place {
            var: self.var(cell, ty, Some(element.length)),
            subscript,
        })
    }

    pub fn declare_saved_globals(&mut self) {
        for &offset in self.binary.header.iter().flat_map(|it| &it.saved_globals) {
            let id = self.var(Cell::Global(offset), None, None);
            let var = &mut self.program.vars[id];
            if let Storage::Global { saved, .. } = &mut var.storage {
                *saved = true;
                // Sanny Builder marks a saved global in its name.
                let name = || self.program.symbols.intern(format!("saved_{}", offset / 4));
                var.name.get_or_insert_with(name);
            }
        }
    }

    fn var(&mut self, cell: Cell, ty: Option<Type>, length: Option<u8>) -> VarId {
        let is_own = match cell {
            Cell::Global(offset) => self.is_in_shared_area(u32::from(offset) / 4),
            Cell::Local(_) => true,
            Cell::Timer(_) => false,
        };
        let shape = Shape {
            unit: if is_own { self.unit } else { 0 },
            cell,
            ty,
            length,
        };
        if let Some(&id) = self.vars.get(&shape) {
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
            Cell::Global(offset) => self.global(offset.into(), passes::size_of(&var, self.dialect)),
            Cell::Local(slot) => Storage::Local {
                scope: self.program.scripts[ScriptId(self.unit as u32)].scope,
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
                .map(|name| self.program.symbols.intern(name));
        }
        let id = self.program.vars.push(var);
        self.vars.insert(shape, id);
        id
    }

    fn is_in_shared_area(&self, slot: u32) -> bool {
        (self.binary.header.as_ref()).is_some_and(|it| {
            it.mission_globals > 0 && slot >= passes::FIRST_GLOBAL + u32::from(it.permanent_globals)
        })
    }

    /// What lies outside the variable space is an address, which does not grow it.
    fn global(&self, offset: u32, cells: u32) -> Storage {
        let (slot, script) = (offset / 4, ScriptId(self.unit as u32));
        let limit = self
            .dialect
            .limits()
            .global_cells
            .min(0x4000 - passes::FIRST_GLOBAL);
        let space = self
            .binary
            .header
            .as_ref()
            .map_or(limit, |it| limit.min(it.globals.len() as u32 / 4));
        let is_shared = self.is_in_shared_area(slot);
        let is_mission = matches!(
            self.program.scripts[script].kind,
            ScriptKind::Mission { .. }
        );
        let is_variable = offset.is_multiple_of(4)
            && slot >= passes::FIRST_GLOBAL
            && slot + cells <= passes::FIRST_GLOBAL + space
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
