//! Assignments and comparisons, and the type at which each is done.

use scmc_dialects::Naming;
use scmc_ir::{
    Action, ActionKind, AssignOp, BinaryOp, Compare, CompareOp, Diagnostic, LessShape, Operand,
    Refinement, Span, Storage, Type, Value, codes,
};

use super::Lowerer;
use crate::codes::UNTYPED;
use crate::syntax::Item;
use crate::token::Sign;

pub(super) fn compare(op: CompareOp, ty: Type, left: Operand, right: Operand) -> ActionKind {
    ActionKind::Compare(Box::new(Compare {
        op,
        ty,
        left,
        right,
        shape: LessShape::Negated,
    }))
}

fn is_text(ty: Option<Type>) -> bool {
    matches!(ty, Some(Type::Text8 | Type::Text16))
}

impl<'a> Lowerer<'a> {
    pub(super) fn assignment(
        &mut self,
        targets: &[Operand],
        sign: &Item,
        value: &'a [Item],
        span: Span,
    ) -> Option<ActionKind> {
        match (sign.sign(), targets) {
            (Some(Sign::EQUALS), _) => self.store(targets, value, span),
            (Some(Sign::Assign(op)), &[target]) => {
                let wanted = self
                    .type_of(target.value)
                    .filter(|_| op != AssignOp::Convert);
                let value = self.evaluate_items(value, wanted, sign.span())?;
                self.update(op, target, value, span)
            }
            _ => self.unexpected(sign),
        }
    }

    pub(super) fn update(
        &mut self,
        op: AssignOp,
        target: Operand,
        value: Operand,
        span: Span,
    ) -> Option<ActionKind> {
        let is_integer = self.type_of(target.value) == Some(Type::Int)
            && self.refinement_of(target.value) != Refinement::TextPointer;
        let value = match is_integer || op != AssignOp::Set {
            true => self.as_game_number(value),
            false => value,
        };
        let types = (self.type_of(target.value), self.type_of(value.value));
        if is_text(types.0) || is_text(types.1) {
            if op != AssignOp::Set {
                return self.fail(
                    codes::TYPE_MISMATCH,
                    span,
                    "text can only be assigned and compared",
                );
            }
            return Some(ActionKind::assign(
                op,
                self.text_type(target, value, span)?,
                target,
                value,
            ));
        }
        let ty = match op {
            AssignOp::Convert => return self.conversion(target, value, span),
            AssignOp::Complement => Type::Int,
            AssignOp::Update(op) if op.is_for_integers() => Type::Int,
            AssignOp::Update(timed @ (BinaryOp::AddTimed | BinaryOp::SubtractTimed)) => {
                if let Some(command) = self.crossed_timed_command(timed, target, value) {
                    return Some(command);
                }
                Type::Float
            }
            _ => self.number_type(target, value, span)?,
        };
        Some(ActionKind::assign(op, ty, target, value))
    }

    /// Some games have the two commands for a global and a local under each other's names, and
    /// Sanny Builder picks by name. They run alike.
    fn crossed_timed_command(
        &self,
        op: BinaryOp,
        target: Operand,
        value: Operand,
    ) -> Option<ActionKind> {
        let (Value::Var(left), Value::Var(right)) = (target.value, value.value) else {
            return None;
        };
        let is_global = self.program.is_global(left.var);
        let name = match (op, is_global) {
            _ if is_global == self.program.is_global(right.var) => return None,
            (BinaryOp::AddTimed, true) => "ADD_TIMED_FLOAT_LVAR_TO_FLOAT_VAR",
            (BinaryOp::AddTimed, false) => "ADD_TIMED_FLOAT_VAR_TO_FLOAT_LVAR",
            (_, true) => "SUB_TIMED_FLOAT_LVAR_FROM_FLOAT_VAR",
            (_, false) => "SUB_TIMED_FLOAT_VAR_FROM_FLOAT_LVAR",
        };
        let command = self
            .dialect
            .find_command(name.as_bytes(), Naming::SannyLibrary)?;
        let first = self.dialect.command(command).param(0)?;
        let takes_target = if is_global {
            first.takes_global
        } else {
            first.takes_local
        };
        (!takes_target).then(|| ActionKind::Command {
            command,
            args: vec![target, value],
        })
    }

    fn conversion(&mut self, target: Operand, value: Operand, span: Span) -> Option<ActionKind> {
        self.writable(value)?;
        let ty = match (self.type_of(target.value), self.type_of(value.value)) {
            (Some(ty), _) => ty,
            (None, Some(Type::Float)) => Type::Int,
            (None, Some(_)) => Type::Float,
            (None, None) => return self.untyped(target, span),
        };
        Some(ActionKind::assign(AssignOp::Convert, ty, target, value))
    }

    pub(super) fn comparison(
        &mut self,
        op: CompareOp,
        left: Operand,
        right: Operand,
        span: Span,
    ) -> Option<Action> {
        if !self.is_variable(left.value) && !self.is_variable(right.value) {
            return self.constant_comparison(op, [left, right], span);
        }
        let is_equality = matches!(op, CompareOp::Equal | CompareOp::NotEqual);
        let is_pointer =
            [left, right].map(|it| self.refinement_of(it.value) == Refinement::TextPointer);
        let is_text = [left, right].map(|it| is_text(self.type_of(it.value)));
        if is_equality
            && is_pointer.contains(&true)
            && (is_pointer[0] || is_text[0])
            && (is_pointer[1] || is_text[1])
        {
            let mut action = self.text_equality([left, right], span)?.at(span);
            action.negated = op == CompareOp::NotEqual;
            return Some(action);
        }
        let ty = match is_text.contains(&true) {
            true if !is_equality => {
                return self.fail(
                    codes::TYPE_MISMATCH,
                    span,
                    "text can only be compared with == and <>",
                );
            }
            true if self.is_variable(left.value) => self.text_type(left, right, span)?,
            true => self.text_type(right, left, span)?,
            false => self.number_type(left, right, span)?,
        };
        Some(compare(op, ty, left, right).at(span))
    }

    fn text_type(&mut self, variable: Operand, other: Operand, span: Span) -> Option<Type> {
        let (own, others) = (self.type_of(variable.value), self.type_of(other.value));
        let is_address = self.is_variable(other.value) && others != Some(Type::Float);
        match own {
            Some(ty @ (Type::Text8 | Type::Text16)) if is_text(others) || is_address => {
                let room = if ty == Type::Text8 { 7 } else { 15 };
                if let Value::Text(text, _) = self.program.resolve(other.value)
                    && let length = self.program.symbols[text].len()
                    && length > room + 1
                {
                    let message =
                        format!("this text has {length} characters, and the variable holds {room}");
                    self.warn(
                        codes::TEXT_TOO_LONG,
                        other.span,
                        message,
                        "a string holds 7 characters, and a longstring 15",
                    );
                }
                Some(ty)
            }
            None => others,
            Some(Type::Int) if self.refinement_of(variable.value) != Refinement::TextPointer => {
                others
            }
            _ => self.fail(
                codes::TYPE_MISMATCH,
                span,
                "one side is text and the other is a number or an address",
            ),
        }
    }

    /// A literal's spelling decides, whatever the variable was declared as.
    fn number_type(&mut self, left: Operand, right: Operand, span: Span) -> Option<Type> {
        let (deciding, other) = if self.is_variable(right.value) {
            (left, right)
        } else {
            (right, left)
        };
        let is_address = |it: &Operand| {
            matches!(it.value, Value::Var(place)
                if matches!(self.program.vars[self.program.owner_of(place.var)].storage, Storage::Address(_)))
        };
        (self.type_of(deciding.value))
            .or(self.type_of(other.value))
            .or([left, right].iter().any(is_address).then_some(Type::Int))
            .or_else(|| self.untyped(left, span))
    }

    pub(super) fn untyped<T>(&mut self, variable: Operand, span: Span) -> Option<T> {
        let error = Diagnostic::error(
            UNTYPED,
            span,
            "neither variable has a type, so this could be for integers or for floats",
        );
        let name = self.show(variable.span);
        let error = error.with_help(format!("declare one first: `int {name}` or `float {name}`"));
        self.report(self.with_declarations(error, variable.span))
    }
}
