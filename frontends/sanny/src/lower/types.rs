//! What a value is: its type, and the number behind a constant.

use super::Lowerer;

use crate::syntax::{Term, Word};
use scmc_ir::{
    BinaryOp, Diagnostic, Operand, Radix, Refinement, Span, TextForm, Type, Value, codes,
};
use scmc_modes::Mode;

/// The modes whose classes are types in a mode that has none of its own.
const MODES_WITH_CLASSES: [&str; 2] = ["sa_sbl", "sa"];

impl<'a> Lowerer<'a> {
    /// What a constant stands for, with a known integer as a plain one.
    pub(super) fn literal(&self, value: Value) -> Value {
        match self.program.resolve(value) {
            Value::Builtin(id, _) => Value::int(self.dialect.constant(id).value),
            Value::Int(number, _) => Value::int(number),
            other => other,
        }
    }

    /// Only looks: `None` for anything but a number.
    pub(super) fn negated_literal(&self, value: Value) -> Option<Value> {
        match self.literal(value) {
            Value::Int(number, _) => Some(Value::Int(number.wrapping_neg(), Radix::Decimal)),
            Value::Float(number) => Some(Value::Float(-number)),
            _ => None,
        }
    }

    pub(super) fn is_variable(&self, value: Value) -> bool {
        matches!(value, Value::Var(_))
    }

    /// `None` for a variable that has not been given a type.
    pub(super) fn type_of(&self, value: Value) -> Option<Type> {
        match self.program.resolve(value) {
            Value::Var(place) => {
                let typing = self.program.vars[place.var].typing;
                (typing.refinement != Refinement::Untyped).then_some(typing.ty)
            }
            Value::Float(_) => Some(Type::Float),
            Value::Text(_, TextForm::Label) => Some(Type::Text8),
            Value::Text(..) => Some(Type::Text16),
            _ => Some(Type::Int),
        }
    }

    pub(super) fn refinement_of(&self, value: Value) -> Refinement {
        match value {
            Value::Var(place) => self.program.vars[place.var].typing.refinement,
            _ => Refinement::None,
        }
    }

    /// Only looks the word up.
    pub(super) fn borrowed_class(&mut self, word: Word) -> Option<Refinement> {
        let has_classes = |mode: &Mode| mode.classes().next().is_some();
        if self.scopes.find(word.name).is_some() || self.modes.active.iter().any(has_classes) {
            return None;
        }
        let mut lenders = MODES_WITH_CLASSES.into_iter().filter_map(Mode::builtin);
        let name = lenders.find_map(|mode| {
            let class = mode.class(&self.names[word.name.0])?;
            Some(self.program.symbols.intern(class.name()))
        })?;
        self.extension(word.span, "classes in this edit mode");
        Some(Refinement::Class(name))
    }

    pub(super) fn target(&mut self, term: &'a Term) -> Option<Operand> {
        let target = self.value(term)?;
        self.writable(target)
    }

    pub(super) fn writable(&mut self, operand: Operand) -> Option<Operand> {
        if self.is_variable(operand.value) {
            return Some(operand);
        }
        self.fail(
            codes::NEEDS_VARIABLE,
            operand.span,
            format!(
                "a variable is needed here, and `{}` is not one",
                self.show(operand.span)
            ),
        )
    }

    pub(super) fn common_type(
        &mut self,
        op: BinaryOp,
        left: Operand,
        right: Operand,
        wanted: Option<Type>,
        span: Span,
    ) -> Option<(Type, Operand, Operand)> {
        let types = [left, right].map(|it| self.type_of(it.value));
        let is_variable = [left, right].map(|it| self.is_variable(it.value));
        let ty = if op.is_for_integers() {
            Type::Int
        } else if types.contains(&Some(Type::Float)) {
            Type::Float
        } else if types
            .iter()
            .zip(is_variable)
            .any(|(ty, is_variable)| is_variable && ty.is_some())
        {
            Type::Int
        } else {
            match wanted
                .filter(|ty| matches!(ty, Type::Int | Type::Float))
                .or(types[0])
                .or(types[1])
            {
                Some(Type::Float) => Type::Float,
                Some(_) => Type::Int,
                None => return self.untyped(left, span),
            }
        };
        Some((
            ty,
            self.as_number_of(ty, left)?,
            self.as_number_of(ty, right)?,
        ))
    }

    /// An integer literal becomes a float where one is needed. Nothing else is converted.
    pub(super) fn as_number_of(&mut self, ty: Type, operand: Operand) -> Option<Operand> {
        let describe = |ty| match ty {
            Type::Int => "an integer",
            Type::Float => "a float",
            Type::Text8 | Type::Text16 => "text",
        };
        match (ty, self.type_of(operand.value), self.literal(operand.value)) {
            (Type::Text8 | Type::Text16, ..) => self.fail(
                codes::TYPE_MISMATCH,
                operand.span,
                "text and numbers do not mix here",
            ),
            (Type::Float, _, Value::Int(whole, _)) => {
                Some(Value::Float(whole as f32).at(operand.span))
            }
            (_, Some(own), _) if own != ty => {
                let message = format!(
                    "this is {}, but the calculation needs {}",
                    describe(own),
                    describe(ty)
                );
                self.report(
                    Diagnostic::error(codes::TYPE_MISMATCH, operand.span, message)
                        .with_help("convert between integers and floats with =#"),
                )
            }
            _ => Some(operand),
        }
    }
}
