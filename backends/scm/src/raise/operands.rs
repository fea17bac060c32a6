//! Operands as values, if lowering those gives the same bytes.

use scmc_dialects::{Param, ParamKind, TextLiterals, TextVariables};
use scmc_ir::{Place, Subscript, TextForm, Type, Value, VarId};

use super::code::UnitRaiser;
use super::variables::Shape;
use crate::binary::{Cell, Operand, TextEncoding, Variable, Width};

impl<'a> UnitRaiser<'_, 'a> {
    #[inline(always)]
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
                Some(Value::Text(self.names.texts.intern(text), form))
            }
        }
    }

    #[inline(always)]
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

    #[inline(always)]
    pub fn var(&mut self, cell: Cell, ty: Option<Type>, length: Option<u8>) -> VarId {
        let (shape, vars) = (Shape { cell, ty, length }, &mut self.names.vars);
        VarId(vars.find(shape).unwrap_or_else(|| vars.add(shape)))
    }
}
