//! Assignments, arithmetic and comparisons.

use scmc_dialects::{ArgClass, ArgForm, Operator, Param, ParamKind};
use scmc_ir::{
    ActionKind, AssignOp, BinaryOp, CompareOp, Compute, ComputeShape, Diagnostic, Operand,
    ScriptKind, Span, Subscript, Type, Unary, UnaryOp, Value, VarId, codes,
};

use super::faults::{Fault, as_float, describe};
use super::operand::ANY;
use super::{Lowering, Reported};
use crate::codes::BAD_EXPRESSION;
use crate::syntax::{Arg, Form, Sigil, TokenKind};

/// An operand and its type.
type Typed = (Operand, Type);

fn is_text(ty: Type) -> bool {
    matches!(ty, Type::Text8 | Type::Text16)
}

fn is_variable(operand: Operand) -> bool {
    matches!(operand.value, Value::Var(_))
}

/// Two elements of one array, written differently, of which only the run can tell if they are one.
fn may_be_one_element(a: Operand, b: Operand) -> bool {
    let (Value::Var(a), Value::Var(b)) = (a.value, b.value) else {
        return false;
    };
    a.var == b.var
        && a != b
        && [a, b]
            .iter()
            .any(|place| matches!(place.subscript, Subscript::Var(_)))
}

/// The expression that an alternator such as SET or ADD_THING_TO_THING spells out.
pub fn form_of(operator: Operator) -> Option<Form> {
    let update = |op| Form::Assign(AssignOp::Update(op));
    Some(match operator {
        Operator::Set => Form::Assign(AssignOp::Set),
        Operator::Convert => Form::Assign(AssignOp::Convert),
        Operator::Add => update(BinaryOp::Add),
        Operator::Subtract => update(BinaryOp::Subtract),
        Operator::Multiply => update(BinaryOp::Multiply),
        Operator::Divide => update(BinaryOp::Divide),
        Operator::AddTimed => update(BinaryOp::AddTimed),
        Operator::SubtractTimed => update(BinaryOp::SubtractTimed),
        Operator::Equal => Form::Compare(CompareOp::Equal),
        Operator::Greater => Form::Compare(CompareOp::Greater),
        Operator::GreaterOrEqual => Form::Compare(CompareOp::GreaterOrEqual),
        _ => return None,
    })
}

impl Lowering<'_> {
    pub(super) fn expression(
        &mut self,
        form: Form,
        mut args: impl Iterator<Item = Arg>,
        span: Span,
        is_condition: bool,
    ) -> Result<ActionKind, Reported> {
        let (first, second, third) = (args.next().ok_or(Reported)?, args.next(), args.next());
        match (form, second, third) {
            (Form::Equals, Some(right), _) if is_condition => {
                self.compare(CompareOp::Equal, first, right, span)
            }
            (Form::Compare(op), Some(right), _) => self.compare(op, first, right, span),
            _ if is_condition => {
                let error = Diagnostic::error(
                    BAD_EXPRESSION,
                    span,
                    "a condition cannot calculate or assign",
                );
                Err(self.report(
                    error.with_help("store the result in a variable first, then compare that"),
                ))
            }
            (Form::Equals, Some(value), _) => self.assign(AssignOp::Set, first, value, span),
            (Form::Assign(op), Some(value), _) => self.assign(op, first, value, span),
            (Form::Compute(op), Some(left), Some(right)) => {
                self.compute(op, first, left, right, span)
            }
            (Form::ByOne(op), ..) => self.by_one(op, first, span),
            _ => Err(Reported),
        }
    }

    pub(super) fn abs(&mut self, arg: Arg, span: Span) -> Result<ActionKind, Reported> {
        let (target, ty) = self.target(arg)?;
        self.check_arithmetic(BinaryOp::Add, ty, span)?;
        Ok(ActionKind::Unary(Box::new(Unary {
            op: UnaryOp::Abs,
            ty,
            target,
        })))
    }

    fn target(&mut self, arg: Arg) -> Result<Typed, Reported> {
        let operand = self.argument(
            arg,
            &Param {
                takes_literal: false,
                takes_text: true,
                ..ANY
            },
        )?;
        let Value::Var(place) = operand.value else {
            return Err(Reported);
        };
        Ok((operand, self.context.program.vars[place.var].typing.ty))
    }

    /// A number, constant or variable. On the right, TRUE and its like win over a variable's name.
    fn term(&mut self, arg: Arg, is_left: bool) -> Result<Typed, Reported> {
        let found = match arg.kind {
            TokenKind::Int(value, radix) => Ok((Value::Int(value, radix), Type::Int)),
            TokenKind::Float(value) => Ok((Value::Float(value), Type::Float)),
            TokenKind::Name(name, Sigil::None | Sigil::Variable, _) => {
                let var = self.var_named(name);
                let constant = arg
                    .bare_name()
                    .filter(|_| var.is_none() || !is_left)
                    .and_then(|name| self.constant(name, None, var.is_none()));
                match (constant, var) {
                    (Some(constant), _) => Ok(constant),
                    (None, Some(var)) => self
                        .place(arg, var)
                        .map(|place| (Value::Var(place), self.context.program.vars[var].typing.ty)),
                    (None, None) => self.level_model(name).ok_or(Fault::UnknownName),
                }
            }
            TokenKind::OutOfRange => Err(Fault::OutOfRange),
            _ => match self.game_number(arg) {
                Some(number) => Ok((number?.value, Type::Int)),
                None => Err(Fault::WrongType(Type::Text8)),
            },
        };
        let (value, ty) = found.map_err(|fault| self.report_fault(fault, arg, &ANY))?;
        self.record(arg, value);
        if let Value::Var(place) = value {
            self.check_subscript(arg, place);
        }
        Ok((self.as_compared(value.at(arg.span)), ty))
    }

    fn level_model(&self, name: scmc_ir::Symbol) -> Option<(Value, Type)> {
        self.is_level_model(name)
            .then(|| (Value::Model(self.unit.symbol(name)), Type::Int))
    }

    /// An operand that has to be of type `ty`, like the one at `other`.
    fn matching(&mut self, arg: Arg, ty: Type, other: Span) -> Result<Operand, Reported> {
        if is_text(ty) {
            let kind = if ty == Type::Text8 {
                ParamKind::TextLabel
            } else {
                ParamKind::TextLabel16
            };
            return self.argument(arg, &Param { kind, ..ANY });
        }
        let (operand, found) = self.term(arg, false)?;
        if found == ty {
            return Ok(operand);
        }
        let message = format!(
            "{} is {}, but {} is {}",
            self.written(arg.span),
            describe(found),
            self.written(other),
            describe(ty)
        );
        let error = Diagnostic::error(codes::TYPE_MISMATCH, arg.span, message);
        Err(self.report(match operand.value {
            Value::Int(value, _) => as_float(error, value),
            Value::Var(_) if !is_text(found) => {
                error.with_help("convert one of them first, with `a =# b`")
            }
            _ => error,
        }))
    }

    fn check_arithmetic(&mut self, op: BinaryOp, ty: Type, span: Span) -> Result<(), Reported> {
        let message = match (op, ty) {
            (_, Type::Text8 | Type::Text16) => "text can only be assigned, or tested for equality",
            (BinaryOp::AddTimed | BinaryOp::SubtractTimed, Type::Int) => {
                "timed addition and subtraction work on floats only"
            }
            (_, Type::Float) if op.is_for_integers() => "this operator works on integers only",
            _ if op.is_for_integers() => {
                self.extension("this operator", span);
                return Ok(());
            }
            _ => return Ok(()),
        };
        Err(self.report(Diagnostic::error(codes::TYPE_MISMATCH, span, message)))
    }

    fn assign(
        &mut self,
        op: AssignOp,
        target: Arg,
        value: Arg,
        span: Span,
    ) -> Result<ActionKind, Reported> {
        let (target, ty) = self.target(target)?;
        let value = match op {
            AssignOp::Convert => {
                let (value, found) = self.target(value)?;
                if !matches!(
                    (ty, found),
                    (Type::Int, Type::Float) | (Type::Float, Type::Int)
                ) {
                    let error = Diagnostic::error(
                        codes::TYPE_MISMATCH,
                        span,
                        "`=#` converts between an integer and a float",
                    );
                    let error = error.with_help("assign with `=` where the types are the same");
                    let sign = target.span.gap_to(value.span);
                    return Err(self.report(match self.written(sign).trim() {
                        "=#" => error.with_fix(sign, " = "),
                        _ => error,
                    }));
                }
                value
            }
            AssignOp::Update(op) => {
                self.check_arithmetic(op, ty, span)?;
                self.matching(value, ty, target.span)?
            }
            _ => (self.matching(value, ty, target.span))
                .inspect_err(|_| self.offer_conversion(ty, target.span, value))?,
        };
        let with_model = self
            .with_level_model(Operator::Set, target, value)
            .filter(|_| op == AssignOp::Set);
        Ok(with_model.unwrap_or_else(|| ActionKind::assign(op, ty, target, value)))
    }

    fn class_of(&self, var: VarId, ty: Type) -> ArgClass {
        ArgClass {
            ty,
            form: if self.context.program.is_global(var) {
                ArgForm::Global
            } else {
                ArgForm::Local
            },
        }
    }

    /// In a streamed script, and only there, Rockstar's compiler takes a level model for a named constant.
    fn with_level_model(
        &self,
        operator: Operator,
        left: Operand,
        right: Operand,
    ) -> Option<ActionKind> {
        let (Value::Var(place), Value::Model(_)) = (left.value, right.value) else {
            return None;
        };
        let program = self.context.program;
        if !matches!(
            program.scripts[program.head_of(self.unit.script)].kind,
            ScriptKind::Streamed { .. }
        ) {
            return None;
        }
        let classes = [
            self.class_of(place.var, Type::Int),
            ArgClass {
                ty: Type::Int,
                form: ArgForm::Constant,
            },
        ];
        let command = self
            .context
            .dialect
            .pick(self.context.dialect.operator(operator)?, &classes)?;
        Some(ActionKind::Command {
            command,
            args: vec![left, right],
        })
    }

    fn by_one(&mut self, op: BinaryOp, target: Arg, span: Span) -> Result<ActionKind, Reported> {
        let (target, ty) = self.target(target)?;
        if ty != Type::Int {
            let error = Diagnostic::error(
                codes::TYPE_MISMATCH,
                span,
                "`++` and `--` work on integers only",
            );
            let sign = if op == BinaryOp::Add { '+' } else { '-' };
            let fix = format!("{} {sign}= 1.0", self.written(target.span));
            let error = error.with_help("for a float, write `+= 1.0` or `-= 1.0`");
            return Err(self.report(error.with_fix(span, fix)));
        }
        Ok(ActionKind::assign(
            AssignOp::Update(op),
            ty,
            target,
            Value::int(1).at(span),
        ))
    }

    fn compute(
        &mut self,
        op: BinaryOp,
        target: Arg,
        left: Arg,
        right: Arg,
        span: Span,
    ) -> Result<ActionKind, Reported> {
        let (target, ty) = self.target(target)?;
        self.check_arithmetic(op, ty, span)?;
        let (left, right) = (
            self.matching(left, ty, target.span),
            self.matching(right, ty, target.span),
        );
        let (left, right) = (left?, right?);
        if target.value != left.value && may_be_one_element(target, right) {
            let warning = Diagnostic::warning(
                BAD_EXPRESSION,
                right.span,
                "if this is the same element as the target, it is overwritten before it is read",
            );
            self.report(warning.with_help("copy it to another variable first"));
        }
        let overwrites_right = target.value == right.value && target.value != left.value;
        if overwrites_right && !matches!(op, BinaryOp::Add | BinaryOp::Multiply) {
            if self.context.options.is_strict() {
                let error = Diagnostic::error(
                    BAD_EXPRESSION,
                    span,
                    "gta3sc cannot store this operation's result in its right operand",
                );
                return Err(self.report(error.with_help("use another variable, or `scmc build`")));
            }
            self.extension("an operation that stores into its right operand", span);
        }
        Ok(ActionKind::Compute(Box::new(Compute {
            op,
            ty,
            target,
            left,
            right,
            shape: ComputeShape::InPlace,
        })))
    }

    fn compare(
        &mut self,
        op: CompareOp,
        left: Arg,
        right: Arg,
        span: Span,
    ) -> Result<ActionKind, Reported> {
        let (left, ty) = self.term(left, true)?;
        if !matches!(op, CompareOp::Equal | CompareOp::NotEqual) {
            self.check_arithmetic(BinaryOp::Add, ty, span)?;
        }
        let right = self.matching(right, ty, left.span)?;
        match (left.value, right.value) {
            (Value::Var(a), Value::Var(b)) if op == CompareOp::Equal && !is_text(ty) => {
                let class = |var| self.class_of(var, ty);
                let dialect = self.context.dialect;
                if self.context.options.pedantic
                    && dialect.operator(Operator::Equal).is_some_and(|equal| {
                        dialect.pick(equal, &[class(a.var), class(b.var)]).is_none()
                    })
                {
                    self.extension("`local = global` as a test; swap the two", span);
                }
            }
            _ if is_variable(left) || is_variable(right) => {}
            _ => {
                return Err(self.report(Diagnostic::error(
                    BAD_EXPRESSION,
                    span,
                    "one side of a comparison has to be a variable",
                )));
            }
        }
        let with_model = self
            .with_level_model(Operator::Equal, left, right)
            .filter(|_| op == CompareOp::Equal);
        Ok(with_model.unwrap_or_else(|| ActionKind::compare(op, ty, left, right)))
    }
}
