//! Expressions to actions. What one action cannot do goes to the prelude, through temporaries.

use scmc_dialects::ParamKind;
use scmc_ir::{
    ActionKind, AssignOp, BinaryOp, Callee, Compute, ComputeShape, Diagnostic, Operand, Refinement,
    Span, Type, Typing, Value, VarId, codes,
};

use super::Lowerer;
use super::control::number;
use super::expression::Expression;
use crate::codes::UNTYPED;
use crate::syntax::{Item, Term};
use crate::token::{Atom, Cell};

impl<'a> Lowerer<'a> {
    /// `targets = items`
    pub(super) fn store(
        &mut self,
        targets: &[Operand],
        items: &'a [Item],
        span: Span,
    ) -> Option<ActionKind> {
        let expression = self.expression(items, span)?;
        let target = match (&expression, targets) {
            (Expression::Command(items, _), _) => {
                return self.keyword_command(items, targets, span);
            }
            (Expression::Term(term), _) if self.is_call(term) => {
                return self.call(term, None, targets.to_vec(), span);
            }
            (_, &[target]) => target,
            _ => {
                return self.fail(
                    codes::ARGUMENT_COUNT,
                    expression.span(),
                    format!("this is one value, for {} variables", targets.len()),
                );
            }
        };
        let wanted = self.type_of(target.value);
        let before = self.prelude.len();
        match &expression {
            Expression::Binary(op, operands, _) => {
                let [left, right] = self.evaluate_both(operands, wanted)?;
                if self.prelude.len() == before {
                    return self.three_operands(*op, target, left, right, span);
                }
                let (ty, left, right) = self.common_type(*op, left, right, wanted, span)?;
                self.as_number_of(ty, target)?;
                if !self.is_variable(right.value) {
                    return Some(compute(*op, ty, target, left, right, ComputeShape::InPlace));
                }
                // The target may be the right operand under another name.
                let value = self.combine(*op, ty, left, right, span);
                Some(ActionKind::assign(AssignOp::Set, ty, target, value))
            }
            Expression::Complement(operand, _) => {
                let value = self.evaluate(operand, Some(Type::Int))?;
                self.update(AssignOp::Complement, target, value, span)
            }
            _ => {
                let value = self.evaluate(&expression, wanted)?;
                self.update(AssignOp::Set, target, value, span)
            }
        }
    }

    /// `r = a + b`, which Sanny Builder compiles to one of CLEO's integer commands.
    fn three_operands(
        &mut self,
        op: BinaryOp,
        target: Operand,
        left: Operand,
        right: Operand,
        span: Span,
    ) -> Option<ActionKind> {
        let has = |this: &Self, ty| {
            [left, right]
                .iter()
                .any(|it| this.type_of(it.value) == Some(ty))
        };
        let is_float = has(self, Type::Float)
            || !has(self, Type::Int) && self.type_of(target.value) == Some(Type::Float);
        if !is_float || op.is_for_integers() {
            let operands = [target, left, right];
            if let Some(text) = operands
                .iter()
                .find(|it| matches!(self.type_of(it.value), Some(Type::Text8 | Type::Text16)))
            {
                return self.fail(
                    codes::TYPE_MISMATCH,
                    text.span,
                    "a number is needed here, not text",
                );
            }
            return Some(compute(
                op,
                Type::Int,
                target,
                left,
                right,
                ComputeShape::ThreeOperand,
            ));
        }
        self.extension(
            span,
            "`a = b + c` for floats: it would add them as integers",
        );
        let (ty, left, right) = self.common_type(op, left, right, Some(Type::Float), span)?;
        self.as_number_of(ty, target)?;
        Some(compute(
            op,
            ty,
            target,
            left,
            right,
            ComputeShape::ThreeOperand,
        ))
    }

    pub(super) fn evaluate_items(
        &mut self,
        items: &'a [Item],
        wanted: Option<Type>,
        place: Span,
    ) -> Option<Operand> {
        let expression = self.expression(items, place)?;
        self.evaluate(&expression, wanted)
    }

    /// `wanted` is the type to work in if the expression does not have one.
    pub(super) fn evaluate(
        &mut self,
        expression: &Expression<'a>,
        wanted: Option<Type>,
    ) -> Option<Operand> {
        let span = expression.span();
        self.nested(span, |this| match expression {
            Expression::Term(term) if this.is_call(term) => {
                this.result_of(span, wanted, |this, results| {
                    this.call(term, None, results, span)
                })
            }
            Expression::Term(term) => this.value(term),
            Expression::Unsigned(term) => {
                let value = this.value(term)?.value;
                let is_negative = this.bytes(span).starts_with(b"-");
                Some(
                    this.negated_literal(value)
                        .filter(|_| is_negative)
                        .unwrap_or(value)
                        .at(span),
                )
            }
            Expression::Command(items, _) => this.result_of(span, wanted, |this, results| {
                this.keyword_command(items, &results, span)
            }),
            Expression::Negate(operand, _) => this.negation(operand, wanted, span),
            Expression::Complement(operand, _) => {
                this.extension(span, "compound expressions");
                let value = this.evaluate(operand, Some(Type::Int))?;
                let value = this.as_number_of(Type::Int, value)?;
                let target = Value::var(this.temporary(Type::Int, span)).at(span);
                this.prelude.push(
                    ActionKind::assign(AssignOp::Complement, Type::Int, target, value)
                        .at(span)
                        .into(),
                );
                Some(target)
            }
            Expression::Binary(op, operands, _) => {
                this.extension(span, "compound expressions");
                let [left, right] = this.evaluate_both(operands, wanted)?;
                let (ty, left, right) = this.common_type(*op, left, right, wanted, span)?;
                Some(this.combine(*op, ty, left, right, span))
            }
        })
    }

    fn evaluate_both(
        &mut self,
        [left, right]: &[Expression<'a>; 2],
        wanted: Option<Type>,
    ) -> Option<[Operand; 2]> {
        let left = self.evaluate(left, wanted).map(|it| self.read_here(it));
        let right = self.evaluate(right, wanted);
        Some([self.as_read(left?), right?].map(|it| self.as_game_number(it)))
    }

    /// `-2@` and `-1@`, in the games whose timers they are.
    pub(super) fn negative_timer(&mut self, term: &Term) -> Option<Value> {
        match term.head {
            Atom::Cell(Cell::Local(slot @ 1..=2), None)
                if self.has_negative_timers() && term.suffixes.is_empty() =>
            {
                Some(Value::var(self.timer(2 - slot as u8, term.head_span)))
            }
            _ => None,
        }
    }

    fn negation(
        &mut self,
        operand: &Expression<'a>,
        wanted: Option<Type>,
        span: Span,
    ) -> Option<Operand> {
        // `-(1@)` negates the local.
        if let Expression::Term(term) = operand
            && term.span().end == span.end
            && let Some(timer) = self.negative_timer(term)
        {
            return Some(timer.at(span));
        }
        let value = self.evaluate(operand, wanted)?;
        if let Some(literal) = self.negated_literal(value.value) {
            return Some(literal.at(span));
        }
        self.extension(span, "a minus sign before a variable");
        let ty = self.type_of(value.value).or(wanted).unwrap_or_else(|| {
            let help = format!(
                "declare it: `int {0}` or `float {0}`",
                self.show(value.span)
            );
            let message = "this variable has no type, so it is negated as an integer";
            let warning = Diagnostic::warning(UNTYPED, span, message).with_help(help);
            self.diagnostics
                .push(self.with_declarations(warning, value.span));
            Type::Int
        });
        let value = self.as_number_of(ty, value)?;
        Some(self.combine(BinaryOp::Multiply, ty, value, number(ty, -1).at(span), span))
    }

    pub(super) fn copy_to_temporary(&mut self, value: Operand, ty: Type) -> VarId {
        let copy = self.temporary(ty, value.span);
        self.prelude.push(
            ActionKind::assign(AssignOp::Set, ty, Value::var(copy).at(value.span), value)
                .at(value.span)
                .into(),
        );
        copy
    }

    /// Works in the left operand if that is a temporary already.
    fn combine(
        &mut self,
        op: BinaryOp,
        ty: Type,
        left: Operand,
        right: Operand,
        span: Span,
    ) -> Operand {
        let frame = &self.scopes.frame;
        let (target, live) = match frame.live_up_to(&self.program, left.value) {
            Some(live) if self.type_of(left.value) == Some(ty) => (left, live),
            _ => (
                Value::var(self.copy_to_temporary(left, ty)).at(span),
                self.scopes.frame.live_temporaries,
            ),
        };
        self.prelude.push(
            ActionKind::assign(AssignOp::Update(op), ty, target, right)
                .at(span)
                .into(),
        );
        self.scopes.frame.live_temporaries = live;
        target.value.at(span)
    }

    /// Runs a call ahead, into a temporary of the type that it turns out to give.
    pub(super) fn result_of(
        &mut self,
        span: Span,
        wanted: Option<Type>,
        call: impl FnOnce(&mut Self, Vec<Operand>) -> Option<ActionKind>,
    ) -> Option<Operand> {
        self.extension(span, "a call inside an expression or as an argument");
        let var = self.temporary(Type::Int, span);
        self.program.vars[var].typing.refinement = Refinement::Untyped;
        let (result, live) = (Value::var(var).at(span), self.scopes.frame.live_temporaries);
        let mut kind = call(self, vec![result])?;
        self.scopes.frame.live_temporaries = live;
        let typing = self
            .result_typing(&kind, result)
            .or(wanted.map(Into::into))
            .unwrap_or(self.program.vars[var].typing);
        if matches!(typing.ty, Type::Text8 | Type::Text16) {
            return self.fail(
                codes::TYPE_MISMATCH,
                span,
                "this gives text, which needs a string variable of its own",
            );
        }
        self.program.vars[var].typing = typing;
        let result = match &mut kind {
            ActionKind::Call(call) => {
                self.make_room_for_text(call);
                call.results.first().copied().unwrap_or(result)
            }
            _ => result,
        };
        self.run_ahead(kind.at(span));
        Some(result)
    }

    fn result_typing(&self, kind: &ActionKind, result: Operand) -> Option<Typing> {
        let (command, args) = match kind {
            ActionKind::Call(call) => {
                return match call.callee {
                    Callee::Function(id) => {
                        self.program.functions[id].results.values().first().copied()
                    }
                    Callee::Foreign { function, .. } => self.program.foreigns[function].result,
                    _ => None,
                };
            }
            ActionKind::Command { command, args } => (*command, args),
            ActionKind::Opcode(it) => (it.command?, &it.args),
            _ => return None,
        };
        let position = args.iter().position(|arg| arg.value == result.value)?;
        match self.dialect.command(command).param(position)?.kind {
            ParamKind::Any => None,
            ParamKind::Float => Some(Type::Float.into()),
            ParamKind::Int | ParamKind::Label | ParamKind::Constant => Some(Type::Int.into()),
            _ => Some(Type::Text16.into()),
        }
    }
}

fn compute(
    op: BinaryOp,
    ty: Type,
    target: Operand,
    left: Operand,
    right: Operand,
    shape: ComputeShape,
) -> ActionKind {
    ActionKind::Compute(Box::new(Compute {
        op,
        ty,
        target,
        left,
        right,
        shape,
    }))
}
