//! Values and variables. `None` for a type means that the operand keeps its own.

use scmc_ir::{
    Diagnostic, Operand, Place, Refinement, Span, Storage, Subscript, Type, Typing, Value,
};

use super::emitter::Emitter;
use super::steps::{Access, Element, Mode, Step};
use crate::binary::Op;
use crate::codes;

pub const TEXT_HELP: &str = "text can only be a literal that is passed to a command";

pub fn known_type(typing: Typing) -> Option<Type> {
    (typing.refinement != Refinement::Untyped).then_some(typing.ty)
}

impl Emitter<'_> {
    pub fn float(&mut self, value: f32) {
        self.with_number(Op::FloatConst, value.to_bits() as i32);
    }

    pub fn value(&mut self, operand: &Operand, ty: Option<Type>) {
        let (value, span) = (self.program.resolve(operand.value), operand.span);
        match (value, self.program.int_value(value, self.dialect), ty) {
            (_, Some(0), Some(Type::Float)) => self.float(0.0),
            (_, Some(_), Some(Type::Float)) => self.other_type(span, "an integer", "a float"),
            (_, Some(number), _) => self.with_number(Op::IntConst, number),
            (Value::Float(number), _, Some(Type::Int)) if number.to_bits() == 0 => {
                self.with_number(Op::IntConst, 0);
            }
            (Value::Float(_), _, Some(Type::Int)) => self.other_type(span, "a float", "an integer"),
            (Value::Float(number), ..) => self.float(number),
            (Value::Var(_), ..) => self.variable(operand, ty, Mode::Read),
            (Value::Text(..), ..) => self.lacks(span, "text variables", TEXT_HELP),
            (Value::Model(_), ..) => self.lacks(span, "models", "write a number"),
            _ => self.lacks(
                span,
                "addresses",
                "a label or a function can only be jumped to or called",
            ),
        }
    }

    pub fn other_type(&mut self, span: Span, found: &str, wanted: &str) {
        let title = self.dialect.title();
        let message = format!("this is {found}, and {title} cannot read its bits as {wanted}");
        self.diagnostics
            .push(Diagnostic::error(codes::READS_BITS, span, message));
    }

    /// The type that an operand has where nothing else gives it one.
    pub fn own_type(&self, operand: &Operand) -> Option<Type> {
        match self.program.resolve(operand.value) {
            Value::Var(place) => known_type(self.program.vars[place.var].typing),
            Value::Float(_) => Some(Type::Float),
            _ => Some(Type::Int),
        }
    }

    pub fn variable(&mut self, operand: &Operand, ty: Option<Type>, mode: Mode) {
        if let Some(access) = self.access_of(operand, ty, mode) {
            self.push(Step::Variable(access));
        }
    }

    /// `None` after an error.
    pub fn access_of(
        &mut self,
        operand: &Operand,
        ty: Option<Type>,
        mode: Mode,
    ) -> Option<Box<Access>> {
        let Value::Var(place) = self.program.resolve(operand.value) else {
            let message = "only a variable can be stored into".to_owned();
            self.error(operand.span, message, "write a variable here");
            return None;
        };
        let ty = ty.or(self.own_type(operand));
        self.access(place, ty, mode, operand.span).map(Box::new)
    }

    fn access(&mut self, place: Place, ty: Option<Type>, mode: Mode, span: Span) -> Option<Access> {
        let (var, owner) = (
            &self.program.vars[place.var],
            self.program.owner_of(place.var),
        );
        let is_text = |ty| matches!(ty, Type::Text8 | Type::Text16);
        let lacking = match self.program.vars[owner].storage {
            Storage::Timer(_) => Some(("timers", "count the rounds of a loop that waits")),
            Storage::Address(_) => Some(("addresses", "declare a variable")),
            _ if is_text(var.typing.ty) || ty.is_some_and(is_text) => {
                Some(("text variables", TEXT_HELP))
            }
            _ => None,
        };
        if let Some((what, help)) = lacking {
            self.lacks(span, what, help);
            return None;
        }
        let (first, length) = (self.slots[owner], var.length.unwrap_or(1).max(1));
        let element = match place.subscript {
            Subscript::None => Some(Element::Fixed(0)),
            Subscript::Fixed(index) => (u32::try_from(index).ok())
                .filter(|&it| it < length)
                .map(Element::Fixed),
            Subscript::Const(id) => (self
                .program
                .int_value(self.program.constants[id].value, self.dialect))
            .and_then(|it| u32::try_from(it).ok())
            .filter(|&it| it < length)
            .map(Element::Fixed),
            Subscript::Var(var) => {
                let place = Place {
                    var,
                    subscript: Subscript::None,
                };
                Some(Element::Indexed(Box::new(self.access(
                    place,
                    Some(Type::Int),
                    Mode::Read,
                    span,
                )?)))
            }
        };
        let (Some(element), Some(end)) = (element, first.checked_add(length)) else {
            self.lacks(
                span,
                "cells past the end of an array",
                "make the array longer",
            );
            return None;
        };
        Some(Access {
            var: owner,
            is_global: self.program.is_global(owner),
            cells: first..end,
            is_array: var.length.is_some() || matches!(element, Element::Indexed(_)),
            element,
            ty,
            mode,
            span,
        })
    }
}
